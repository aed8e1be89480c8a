#pragma once

#include <QSet>
#include <QStringList>

#include <functional>
#include <vector>

class QIODevice;

namespace flipside {

/// Writes files whole or not at all, and never over an input. A path such as /dev/stdout is added to, not replaced.
/// Thread-safe. Failures throw an Error that names the file.
class Outputs {
public:
    explicit Outputs(const QStringList& inputs = {});

    /// Throws if `path` is an input or a folder, or if its own folder cannot be made or written to.
    void check(const QString& path) const;

    bool isInput(const QString& path) const;

    void write(const QString& path, const std::function<void(QIODevice&)>& fill) const;
    void write(const QString& path, const QByteArray& content) const;

    /// Adds all of `rows` or none, after `header` if the file is new. Other processes may be doing the same.
    void append(const QString& path, const QByteArray& header, const QByteArray& rows) const;

    /// Replaces none of the files until all are on disk.
    void writeTogether(const std::vector<std::pair<QString, QByteArray>>& files) const;

private:
    QSet<QString> inputs_;
};

/// A pipe, a device, or a file that someone holds open for this program. A rename would destroy it, or what is in it.
bool isStream(const QString& path);

/// Makes a folder and those above it, and checks that it can be written to.
void makeFolder(const QString& path);

/// A small file's content. Throws an Error that names the file.
QByteArray readFile(const QString& path, qint64 largest = qint64(1) << 30);

} // namespace flipside
