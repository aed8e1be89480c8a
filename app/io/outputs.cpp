#include "app/io/outputs.h"

#include "app/io/file_errors.h"

#include <QDir>
#include <QSaveFile>

#include <filesystem>
#include <list>

namespace flipside {
namespace {

Error writeErrorOf(const QFileDevice& file)
{
    return cannotWrite(file.fileName(), Text::verbatim(file.errorString()));
}

/// Fills a file that is not yet in place.
void stage(QFileDevice& file, const std::function<void(QIODevice&)>& fill)
{
    if (!file.open(QIODevice::WriteOnly))
        throw writeErrorOf(file);
    try {
        fill(file);
    } catch (const std::runtime_error& error) {
        throw cannotWrite(file.fileName(), Text::verbatim(QString::fromUtf8(error.what())));
    }
    if (file.error() != QFile::NoError || !file.flush())
        throw writeErrorOf(file);
}

} // namespace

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
    const QFileInfo info(path);
    if (info.exists() && !info.isFile() && !info.isDir())
        return;
    makeFolder(info.path());
    if (isInput(path)) // A path through a folder that was just made resolves only now.
        throw cannotWrite(path, Text("Writing", "it is one of the inputs"));
    if (QFileInfo(path).isDir())
        throw cannotWrite(path, Text("Writing", "it is a folder"));
}

void Outputs::write(const QString& path, const std::function<void(QIODevice&)>& fill) const
{
    check(path);
    if (const QFileInfo info(path); info.exists() && !info.isFile()) {
        QFile stream(path); // A pipe or a device, which a rename would destroy.
        stage(stream, fill);
        return;
    }
    QSaveFile file(path);
    stage(file, fill);
    if (!file.commit())
        throw writeErrorOf(file);
}

void Outputs::write(const QString& path, const QByteArray& content) const
{
    write(path, [&](QIODevice& file) { file.write(content); });
}

void Outputs::writeTogether(const std::vector<std::pair<QString, QByteArray>>& files) const
{
    std::list<QSaveFile> staged;
    for (const auto& entry : files) {
        check(entry.first);
        stage(staged.emplace_back(entry.first), [&](QIODevice& file) { file.write(entry.second); });
    }
    for (QSaveFile& file : staged) {
        if (!file.commit())
            throw writeErrorOf(file);
    }
}

void makeFolder(const QString& path)
{
    std::error_code error;
    std::filesystem::create_directories(QFile::encodeName(path).toStdString(), error);
    const QFileInfo info(path);
    if (!info.isDir())
        throw cannotWrite(path, Text::verbatim(QString::fromStdString(error.message())));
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
