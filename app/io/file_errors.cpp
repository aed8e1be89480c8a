#include "app/io/file_errors.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <cerrno>

namespace flipside {

Error cannotRead(const QString& path, const Text& reason)
{
    return Error(Text("Reading", "Cannot read %1: %2.").arg(path).arg(reason));
}

Error onlyDownloadsReadError(const Text& reason)
{
    return Error(
        Text("Reading", "%1; Flipside's tarball and wheel read it, and './dev package' makes those").arg(reason));
}

Error cannotWrite(const QString& path, const Text& reason)
{
    return Error(Text("Writing", "Cannot write %1: %2.").arg(path).arg(reason));
}

void throwWriteError(const QString& path, int errorNumber)
{
    if (errorNumber == ENOSPC)
        throw NoRoomError(cannotWrite(path, Text("Writing", "there is no space left on the disk")).text());
    if (errorNumber == EDQUOT)
        throw NoRoomError(cannotWrite(path, Text("Writing", "the disk quota is used up")).text());
    throw cannotWrite(path, Text::verbatim(qt_error_string(errorNumber)));
}

Text whyMissing(const QString& path, const Text& plainReason)
{
    static const QRegularExpression framePattern(R"([#@*]|%\d*d|\$F\d*)");
    const QFileInfo info(path);
    if (path.contains(QChar::ReplacementCharacter))
        return Text("Reading", "its name is not valid UTF-8; rename it");
    if (info.isSymLink())
        return Text("Reading", "it is a link to a file that does not exist");
    if (info.fileName().contains(framePattern))
        return Text("Reading", "there is no such file, and no image matches it as a pattern");
    return plainReason;
}

} // namespace flipside
