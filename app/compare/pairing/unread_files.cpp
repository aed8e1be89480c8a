#include "app/compare/pairing/unread_files.h"

#include "app/compare/pairing/folder_scan.h"
#include "app/compare/pairing/matching.h"
#include "app/io/file_stamp.h"
#include "app/io/formats/formats.h"

#include <QFileInfo>
#include <QHash>

#include <mutex>

namespace flipside {
namespace {

/// A list of exceptions: a kind that it lacks fails a run, where a list of pictures would let one pass.
bool isKnownAsNoPicture(const QString& name)
{
    static const QStringList extensions =
        QString(
            "log txt json xml html csv md toml yaml yml db sqlite lock bak tmp swp core dmp gcda gcno profraw pyc pkl "
            "o a so dll exe lib pdb jar class zip gz tgz tar xz zst bz2 7z blend blend1 abc usd usdc usdz fbx glb ply "
            "stl mb hip hipnc hiplc c4d max vdb bgeo sc spv icc icm ttf otf woff woff2 wav aif mp3 flac ogg docx xlsx")
            .split(u' ');
    const QString extension = name.section(u'/', -1).section(u'.', -1).toLower();
    const bool isPackedImage = QStringList{"gz", "xz", "zst", "bz2"}.contains(extension) &&
                               roleOf(name.section(u'.', 0, -2)) != FileRole::None;
    return extensions.contains(extension) && !isPackedImage;
}

bool isPictureInText(const QString& name)
{
    return QStringList{"xpm", "xbm", "eps", "ps", "pdf"}.contains(name.section(u'.', -1), Qt::CaseInsensitive);
}

bool isText(const QString& path)
{
    QFile file(path);
    const QByteArray start = file.open(QIODevice::ReadOnly) ? file.read(4096) : QByteArray();
    const auto isControl = [](uchar byte) { return byte < '\a' || (byte > '\r' && byte < ' ' && byte != 0x1B); };
    const bool isUtf16 = start.startsWith("\xFF\xFE") || start.startsWith("\xFE\xFF");
    return isUtf16 || std::ranges::none_of(start, isControl);
}

/// The window asks every second, and movies are large, so the answer holds until a file's stamp changes.
bool haveOtherPictures(const Pair& pair, bool isKindKnown, const Execution& execution)
{
    static std::mutex mutex;
    static QHash<QStringList, std::pair<std::array<FileStamp, 2>, bool>> answers;
    const QStringList paths{pair.reference, pair.test};
    const std::array stamps{FileStamp::of(pair.reference), FileStamp::of(pair.test)};
    if (stamps[0].size < 0 || stamps[1].size < 0) // A pipe, or a broken link.
        return isKindKnown;
    if (const std::scoped_lock lock(mutex); answers.contains(paths) && answers[paths].first == stamps)
        return answers[paths].second;
    const bool differ =
        (isKindKnown || !std::ranges::all_of(paths, isText)) && !haveSameContent(pair.reference, pair.test, execution);
    const std::scoped_lock lock(mutex);
    answers[paths] = {stamps, differ};
    return differ;
}

} // namespace

void compareUnreadFiles(const LeftOverFiles& reference, const LeftOverFiles& test, int version, bool alignStart,
                        Pairing& pairing, const Execution& execution)
{
    const auto add = [&](const QString& first, const QString& second, bool isKindKnown) {
        const Pair pair{.name = withoutExtension(second),
                        .reference = reference.prefix + first,
                        .test = test.prefix + second,
                        .version = version,
                        .place = withoutExtension(first)};
        (haveOtherPictures(pair, isKindKnown, execution) ? pairing.changedUnread : pairing.equalUnread).push_back(pair);
    };
    for (const Match& match : matchFiles(reference.skipped, test.skipped, alignStart)) {
        const bool isUnread = roleOf(match.reference) == FileRole::Unread || roleOf(match.test) == FileRole::Unread;
        if (isUnread && !match.reference.isEmpty() && !match.test.isEmpty())
            add(match.reference, match.test, true);
    }
    std::array others{reference.others, test.others};
    for (QStringList& files : others)
        files.removeIf(isKnownAsNoPicture);
    for (const Match& match : matchFiles(others[0], others[1], alignStart)) {
        if (!match.reference.isEmpty() && !match.test.isEmpty() &&
            QFileInfo(match.reference).suffix() == QFileInfo(match.test).suffix())
            add(match.reference, match.test, isPictureInText(match.test));
    }
}

} // namespace flipside
