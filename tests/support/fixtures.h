#pragma once

#include "app/compare/settings/settings_stack.h"

#include <QJsonObject>
#include <QTemporaryDir>
#include <QTest>

#include <random>

/// Fails unless two numbers are within `tolerance`. NaN fails.
#define COMPARE_NEAR(actual, expected, tolerance)                                                                      \
    do {                                                                                                               \
        const double actualValue = (actual);                                                                           \
        QVERIFY2(                                                                                                      \
            std::abs(actualValue - (expected)) <= (tolerance),                                                         \
            qPrintable(QString::number(actualValue, 'g', 10) + " against " + QString::number((expected), 'g', 10)));   \
    } while (false)

#define VERIFY_CONTAINS(text, part)                                                                                    \
    do {                                                                                                               \
        const QString& wholeText(text);                                                                                \
        QVERIFY2(wholeText.contains(part), qPrintable(wholeText.left(2000)));                                          \
    } while (false)

namespace flipside::test {

const MetricRegistry& plugins();
/// Flipside's defaults, and these options.
SettingsStack settingsWith(const Options& options = {});
Result evaluate(const QString& metric, const Request& request);

/// Four frames, rendered with 128 and with 8 samples per pixel.
inline const Inputs orbit{SOURCE_DIR "/tests/data/orbit/reference", {SOURCE_DIR "/tests/data/orbit/test"}};

/// The same numbers on every run.
class Random {
public:
    explicit Random(unsigned seed) : engine_(seed) {}
    /// Both ends included.
    int between(int low, int high) { return low + int(engine_() % unsigned(high - low + 1)); }
    float unit() { return float(engine_() >> 8) * 0x1p-24F; }

private:
    std::mt19937 engine_;
};

/// Smooth colour, hard edges and single points. With `stops`, its brightness spans that many.
Image scene(QSize size, unsigned seed, float stops = 0);
/// Each sample scaled by up to `amount` either way.
Image noisy(const Image& image, float amount, unsigned seed);
Image painted(const Image& image, const QRect& area, Rgb color);

/// Infinite if either has a NaN or their sizes differ.
double largestDifference(const Plane& a, const Plane& b);
double largestDifference(const Image& a, const Image& b);

/// Truncated, or with a few bytes changed.
QByteArray mutated(QByteArray bytes, Random& random);

/// A temporary folder. Each function takes a relative path, makes its folders, and returns the full one.
class Folder {
public:
    QString operator/(const QString& name) const { return folder_.filePath(name); }
    QString path() const { return folder_.path(); }
    QString write(const QString& name, const QByteArray& bytes = {}) const;
    /// Float EXR or 8-bit PNG, by the extension.
    QString save(const QString& name, const Image& image) const;
    /// reference/f.N and test/f.N from 1, each test noisier than the last.
    void saveSequences(int frames, const QString& extension = "exr", QSize size = {96, 64}) const;
    /// Every file below, hidden ones too, sorted.
    QStringList files(const QString& name = ".") const;

private:
    QTemporaryDir folder_;
};

QStringList codesOf(const std::vector<Warning>& warnings);

/// The message of the Error that `action` throws, or an empty string.
QString errorOf(const std::function<void()>& action);

struct ProgramResult {
    int status = -1; ///< -1 for a crash or a hang.
    QString out;
    QString err;

    QJsonObject json() const;
    QJsonValue pair(int index = 0) const { return json().value("pairs")[index]; }
};

/// `environment` holds NAME=VALUE. There is no display unless it names one.
ProgramResult runProgram(const QString& program, const QStringList& arguments, const QStringList& environment = {});
QString cliPath();
ProgramResult runCli(const QStringList& arguments, const QStringList& environment = {});

} // namespace flipside::test
