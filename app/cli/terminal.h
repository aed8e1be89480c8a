#pragma once

#include "app/io/write/outputs.h"
#include "metrics/api/metric.h"

#include <mutex>

namespace flipside::cli {

/// To standard output. Throws Error if that fails.
void print(const QByteArray& bytes);
/// With any control character shown as a question mark, since a file's name may hold one.
void printLine(const QString& line);
/// To standard error, likewise.
void complain(const QString& line);

/// To a file, or to standard output if `path` is "-".
void deliver(const QString& path, const QByteArray& content, const Outputs& outputs);

/// A bar with the time left, on standard error if that is a terminal. Thread-safe.
class ProgressBar {
public:
    explicit ProgressBar(bool wanted);
    ~ProgressBar() { finish(); }
    Q_DISABLE_COPY_MOVE(ProgressBar)

    void start(const QString& step, int count);
    void advance(double done);
    void finish();
    /// Lets `printing` write lines above the bar.
    void above(const std::function<void()>& printing);

private:
    void draw() const;

    const bool shown_;
    std::mutex mutex_;
    QString step_;
    int count_ = 0;
    double done_ = 0;
    Stopwatch stopwatch_;
};

} // namespace flipside::cli
