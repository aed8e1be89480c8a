#include "app/compare/matching.h"

#include "app/compare/folder_scan.h"
#include "app/compare/natural_order.h"

#include <QHash>
#include <QMap>
#include <QSet>

#include <array>
#include <functional>

namespace flipside {
namespace {

constexpr QChar numberMark(0);

struct File {
    explicit File(const QString& relative) : path(relative), loose(withoutCaseAndPadding(withoutExtension(relative)))
    {
        const qsizetype nameStart = loose.lastIndexOf(u'/') + 1;
        folder = loose.first(nameStart);
        qsizetype end = loose.size();
        while (end > nameStart && !isAsciiDigit(loose.at(end - 1)))
            --end;
        qsizetype start = end;
        while (start > nameStart && isAsciiDigit(loose.at(start - 1)))
            --start;
        if (start < end && end - start < 18) {
            start -= endsWithSign(QStringView(loose).first(start));
            frame = QStringView(loose).sliced(start, end - start).toLongLong();
            sequence = loose.first(start) + numberMark + loose.sliced(end);
        }
    }

    /// The loose name that this frame has in another sequence.
    QString nameIn(QString other, qint64 shift = 0) const
    {
        return other.replace(numberMark, QString::number(frame + shift));
    }

    QString path;
    QString loose;
    QString folder;
    QString sequence; ///< The loose name around its frame number. Empty if there is no number.
    qint64 frame = 0;
    QString position = path;
    bool settled = false;
};

struct Sequence {
    qint64 start = std::numeric_limits<qint64>::max();
    QString folder;
    bool open = false; ///< Some frame is not settled.
};

class Matcher {
public:
    Matcher(const QStringList& references, const QStringList& tests)
    {
        sides_[0] = std::vector<File>(references.begin(), references.end());
        sides_[1] = std::vector<File>(tests.begin(), tests.end());
    }

    std::vector<Match> run(bool alignStart)
    {
        // Sequences that overlap share most of their names, so aligning has to come before matching by name.
        if (alignStart)
            matchFrames(true);
        matchBy([](int, const File& file) { return file.path; });
        matchBy([](int, const File& file) { return file.loose; });
        matchFrames(alignStart);
        reportRivalSequences();
        for (int side = 0; side < 2; ++side) {
            for (File& file : sides_[side]) {
                if (!file.settled)
                    leaveAlone(side, file, {});
            }
        }
        return matches_;
    }

private:
    using Group = std::array<std::vector<File*>, 2>;
    using KeyOf = std::function<QString(int side, File&)>;

    void leaveAlone(int side, File& file, const QStringList& rivals)
    {
        matches_.push_back(
            {side == 0 ? file.path : QString(), side == 1 ? file.path : QString(), rivals, file.position});
        file.settled = true;
    }

    /// The files that are not settled, by their keys. An empty key leaves a file out.
    QHash<QString, Group> groupBy(const KeyOf& keyOf)
    {
        QHash<QString, Group> groups;
        for (int side = 0; side < 2; ++side) {
            for (File& file : sides_[side]) {
                if (const QString key = file.settled ? QString() : keyOf(side, file); !key.isEmpty())
                    groups[key][side].push_back(&file);
            }
        }
        return groups;
    }

    void matchBy(const KeyOf& keyOf)
    {
        for (const Group& group : groupBy(keyOf)) {
            if (group[0].size() == 1 && group[1].size() == 1) {
                matches_.push_back({group[0][0]->path, group[1][0]->path, {}, group[0][0]->path});
                group[0][0]->settled = group[1][0]->settled = true;
            } else if (!group[0].empty() && !group[1].empty()) {
                reportAmbiguous(group);
            }
        }
    }

    /// Frames that would pair by number, if their folder did not hold several sequences with no namesake.
    void reportRivalSequences()
    {
        const std::array sequences{sequencesOf(0), sequencesOf(1)};
        const auto keyOf = [&](int side, const File& file) {
            return file.sequence.isEmpty() || sequences[1 - side].contains(file.sequence)
                       ? QString()
                       : file.folder + QString::number(file.frame);
        };
        for (const Group& group : groupBy(keyOf)) {
            if (!group[0].empty() && !group[1].empty())
                reportAmbiguous(group);
        }
    }

    void reportAmbiguous(const Group& group)
    {
        QStringList rivals;
        for (const auto& side : group) {
            for (const File* file : side) {
                if (side.size() > 1)
                    rivals << file->path;
            }
        }
        for (int side = 0; side < 2; ++side) {
            for (File* file : group[side])
                leaveAlone(side, *file, rivals);
        }
    }

    QMap<QString, Sequence> sequencesOf(int side) const
    {
        QMap<QString, Sequence> sequences;
        for (const File& file : sides_[side]) {
            if (file.sequence.isEmpty())
                continue;
            Sequence& sequence = sequences[file.sequence];
            sequence = {std::min(sequence.start, file.frame), file.folder, sequence.open || !file.settled};
        }
        return sequences;
    }

    /// The reference sequence of each test sequence that has one: its namesake, or the only other one in its folder.
    static QHash<QString, QString> partnersOf(const std::array<QMap<QString, Sequence>, 2>& sequences)
    {
        if (sequences[0].size() == 1 && sequences[1].size() == 1)
            return {{sequences[1].firstKey(), sequences[0].firstKey()}};
        QHash<QString, QString> partners;
        QHash<QString, std::array<QStringList, 2>> strangers;
        for (int side = 0; side < 2; ++side) {
            for (auto entry = sequences[side].begin(); entry != sequences[side].end(); ++entry) {
                if (sequences[1 - side].contains(entry.key()))
                    partners[entry.key()] = entry.key();
                else if (entry->open)
                    strangers[entry->folder][side] << entry.key();
            }
        }
        for (const auto& folder : std::as_const(strangers)) {
            if (folder[0].size() == 1 && folder[1].size() == 1)
                partners[folder[1][0]] = folder[0][0];
        }
        return partners;
    }

    void matchFrames(bool alignStart)
    {
        const std::array sequences{sequencesOf(0), sequencesOf(1)};
        const QHash<QString, QString> partners = partnersOf(sequences);
        const auto frameKey = [&](int side, File& file) {
            const QString sequence = side == 0 ? file.sequence : partners.value(file.sequence);
            if (sequence.isEmpty())
                return QString();
            const qint64 shift =
                side == 1 && alignStart ? sequences[0][sequence].start - sequences[1][file.sequence].start : 0;
            QString key = file.nameIn(sequence, shift);
            if (side == 1 && (shift != 0 || sequence != file.sequence))
                file.position = key;
            return key;
        };
        // A frame that was saved in two formats keeps to its own when its sequence is aligned.
        if (alignStart) {
            matchBy([&](int side, File& file) {
                const QString key = frameKey(side, file);
                return key.isEmpty() ? key : key + file.path.sliced(withoutExtension(file.path).size()).toLower();
            });
        }
        matchBy(frameKey);
    }

    std::array<std::vector<File>, 2> sides_;
    std::vector<Match> matches_;
};

} // namespace

std::vector<Match> matchFiles(const QStringList& references, const QStringList& tests, bool alignStart)
{
    return Matcher(references, tests).run(alignStart);
}

std::vector<Match> matchEach(const QStringList& references, const QStringList& tests)
{
    QHash<QString, QStringList> byLooseName;
    QSet<QString> sequences;
    QSet<QString> topSequences;
    for (const QString& path : references) {
        const File file(path);
        byLooseName[file.loose] << path;
        if (file.sequence.isEmpty())
            continue;
        sequences << file.sequence;
        if (file.folder.isEmpty())
            topSequences << file.sequence;
    }
    const QSet<QString>& nearest = topSequences.isEmpty() ? sequences : topSequences;
    std::vector<Match> matches;
    for (const QString& path : tests) {
        const File file(path);
        QStringList found = byLooseName.value(file.loose);
        if (found.contains(path))
            found = {path};
        else if (found.isEmpty() && !file.sequence.isEmpty() && nearest.size() == 1)
            found = byLooseName.value(file.nameIn(*nearest.begin()));
        matches.push_back(found.size() == 1 ? Match{found[0], path, {}, found[0]} : Match{{}, path, found, path});
    }
    return matches;
}

} // namespace flipside
