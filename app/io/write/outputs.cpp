#include "app/io/write/outputs.h"

#include "app/io/file_errors.h"
#include "metrics/system/platform.h"

#include <QBuffer>
#include <QDir>
#include <QSaveFile>

#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <list>
#include <thread>

namespace flipside {
namespace {

using Fill = std::function<void(QIODevice&)>;

constexpr QIODevice::OpenMode writing = QIODevice::WriteOnly | QIODevice::Unbuffered;

/// A file that is written beside its place. It keeps the first cause of failure, which Qt forgets at the next seek.
class StagedFile : public QSaveFile {
public:
    StagedFile(const QString& path, const Fill& fill) : QSaveFile(path)
    {
        errno = 0;
        if (!open(writing))
            fail(errno);
        try {
            fill(*this);
        } catch (const std::runtime_error& error) {
            if (cause_ == 0)
                throw cannotWrite(path, Text::verbatim(QString::fromUtf8(error.what())));
        }
        // A network file system may find out only now that it is full.
        if (const int cause = cause_ != 0 ? cause_ : platform::syncFile(handle()); cause != 0)
            fail(cause);
    }

    void putInPlace()
    {
        errno = 0;
        if (!commit())
            fail(errno);
    }

protected:
    qint64 writeData(const char* data, qint64 size) override
    {
        errno = 0;
        const qint64 written = cause_ == 0 ? QSaveFile::writeData(data, size) : -1;
        if (written != size && cause_ == 0)
            cause_ = errno != 0 ? errno : ENOSPC;
        return written;
    }

private:
    [[noreturn]] void fail(int cause) const
    {
        if (cause == ENOSPC || cause == EDQUOT || error() == NoError || cause == cause_)
            throwWriteError(fileName(), cause != 0 ? cause : EIO);
        throw cannotWrite(fileName(), Text::verbatim(errorString()));
    }

    int cause_ = 0;
};

void writeStream(const QString& path, const Fill& fill)
{
    QBuffer content; // A stream cannot seek.
    content.open(QIODevice::WriteOnly);
    fill(content);
    std::fflush(stdout);
    QFile stream(path);
    const std::optional<int> descriptor = platform::descriptorAt(path);
    errno = 0;
    if (!(descriptor ? stream.open(*descriptor, writing) : stream.open(writing)) ||
        stream.write(content.data()) != content.size())
        throwWriteError(path, errno != 0 ? errno : EIO);
}

} // namespace

bool isStream(const QString& path)
{
    const QFileInfo info(path);
    return info.exists() && !info.isDir() && (!info.isFile() || platform::descriptorAt(path));
}

Outputs::Outputs(const QStringList& inputs)
{
    for (const QString& input : inputs)
        inputs_ << QFileInfo(input).canonicalFilePath();
    inputs_.remove({});
}

bool Outputs::isInput(const QString& path) const
{
    return inputs_.contains(QFileInfo(path).canonicalFilePath());
}

void Outputs::check(const QString& path) const
{
    if (!isStream(path))
        makeFolder(QFileInfo(path).path());
    if (isInput(path)) // A path through a folder that was just made resolves only now.
        throw cannotWrite(path, Text("Writing", "it is one of the inputs"));
    if (QFileInfo(path).isDir())
        throw cannotWrite(path, Text("Writing", "it is a folder"));
}

void Outputs::write(const QString& path, const std::function<void(QIODevice&)>& fill) const
{
    check(path);
    if (isStream(path))
        writeStream(path, fill);
    else
        StagedFile(path, fill).putInPlace();
}

void Outputs::write(const QString& path, const QByteArray& content) const
{
    write(path, [&](QIODevice& file) { file.write(content); });
}

void Outputs::append(const QString& path, const QByteArray& header, const QByteArray& rows) const
{
    if (isStream(path))
        return write(path, header + rows);
    check(path);
    QFile file(path);
    // Whoever holds the lock is writing a few lines. If one does not let go, a single write is still whole.
    for (int tries = 400; tries > 0; --tries) {
        file.close();
        errno = 0;
        if (!file.open(writing | QIODevice::Append))
            throwWriteError(path, errno != 0 ? errno : EIO);
        if (platform::tryLock(file.handle(), path))
            break;
        std::this_thread::sleep_for(std::chrono::milliseconds(5));
    }
    const qint64 before = file.size();
    const QByteArray content = before == 0 ? header + rows : rows;
    errno = 0;
    if (file.write(content) != content.size()) {
        const int cause = errno != 0 ? errno : ENOSPC;
        file.resize(before);
        throwWriteError(path, cause);
    }
}

void Outputs::writeTogether(const std::vector<std::pair<QString, QByteArray>>& files) const
{
    std::list<StagedFile> staged;
    for (const auto& entry : files) {
        check(entry.first);
        staged.emplace_back(entry.first, [&](QIODevice& file) { file.write(entry.second); });
    }
    for (StagedFile& file : staged)
        file.putInPlace();
}

void makeFolder(const QString& path)
{
    std::error_code error;
    std::filesystem::create_directories(QFile::encodeName(path).toStdString(), error);
    const QFileInfo info(path);
    if (!info.isDir())
        throwWriteError(path, error ? error.value() : ENOTDIR);
    if (!info.isWritable())
        throw cannotWrite(path, Text("Writing", "the folder is read-only"));
}

QByteArray readFile(const QString& path, qint64 largest)
{
    QFile file(path);
    if (file.exists() && !QFileInfo(path).isFile())
        throw cannotRead(path, Text("Reading", "it is not a regular file"));
    if (!file.open(QIODevice::ReadOnly))
        throw cannotRead(path,
                         file.exists() ? Text::verbatim(file.errorString()) : Text("Reading", "there is no such file"));
    if (file.size() > largest)
        throw cannotRead(path, Text("Reading", "it is too large"));
    return file.readAll();
}

} // namespace flipside
