#include "app/compare/pairing/matching.h"

#include "app/compare/pairing/folder_scan.h"
#include "app/compare/pairing/name_tokens.h"
#include "app/compare/pairing/natural_order.h"

#include <QHash>
#include <QMap>
#include <QSet>

#include <array>
#include <functional>

namespace flipside {
namespace {

using MatchRule = Match::Rule;
using TokenTest = std::function<bool(const QString&)>;

constexpr QChar numberMark(0);

struct File {
    explicit File(const QString& relative)
        : path(relative), loose(withoutCaseAndPadding(withoutExtension(relative))),
          isOptional(flipside::isOptional(relative))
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

    QStringList nameTokens() const { return tokensOf(loose.sliced(folder.size())); }

    QString path;
    QString loose;
    bool isOptional;
    QString folder;
    QString sequence; ///< The loose name around its frame number. Empty if there is no number.
    qint64 frame = 0;
    QString position = path;
    bool settled = false;
    QStringList rivals; ///< Of an ambiguous match, which a later rule may yet decide.
};

struct Sequence {
    qint64 start = std::numeric_limits<qint64>::max();
    QString folder;
    int count = 0;
    int open = 0; ///< Frames that are not settled.
};

using Sequences = std::array<QMap<QString, Sequence>, 2>;

QString keyWithout(QStringList tokens, const TokenTest& isDropped)
{
    tokens.removeIf(isDropped);
    return u'/' + tokens.join(u' ');
}

bool isRoleOrVersion(const QString& token)
{
    return isRoleToken(token) || isVersionToken(token);
}

class Matcher {
public:
    /// With `sharesReferences`, a reference stays free when it is matched.
    Matcher(const QStringList& references, const QStringList& tests, bool sharesReferences)
        : sides_{std::vector<File>(references.begin(), references.end()),
                 std::vector<File>(tests.begin(), tests.end())},
          sharesReferences_(sharesReferences)
    {
        for (File& test : sides_[1])
            test.isOptional &= !sharesReferences;
        for (const auto& side : sides_)
            hasOptional_ |= std::ranges::any_of(side, &File::isOptional);
    }

    std::vector<Match> run(bool alignStart)
    {
        // Sequences that overlap share most of their names, so aligning has to come before matching by name.
        if (alignStart)
            apply([&] { matchFrames(true); });
        apply([&] { matchBy(MatchRule::Name, [](int, const File& file) { return file.path; }); });
        apply([&] { matchBy(MatchRule::Name, [](int, const File& file) { return file.loose; }); });
        for (const auto isDropped : {isRoleToken, isVersionToken, isRoleOrVersion})
            apply([&] {
                matchBy(MatchRule::Tokens,
                        [&](int, const File& file) { return keyWithout(tokensOf(file.loose), isDropped); });
            });
        apply([&] { matchWithoutSideTokens(); });
        apply([&] { matchFrames(alignStart); });
        apply([&] { noteRivalSequences(); });
        for (int side = sharesReferences_; side < 2; ++side) {
            for (File& file : sides_[side]) {
                // A frame with no reference sorts among those of its sequence that have one.
                if (side == 1 && !file.sequence.isEmpty() &&
                    partnerSeen_.value(file.sequence, file.sequence) != file.sequence)
                    file.position = file.nameIn(partnerSeen_[file.sequence]);
                if (!file.settled)
                    matches_.push_back({side == 0 ? file.path : QString(), side == 1 ? file.path : QString(),
                                        file.rivals, file.position});
            }
        }
        return matches_;
    }

private:
    using Group = std::array<std::vector<File*>, 2>;
    using KeyOf = std::function<QString(int side, File&)>;

    /// A stray source file must not spoil the match of two renders, so those get the first go at each rule.
    void apply(const std::function<void()>& rule)
    {
        for (const bool withOptional : {false, true}) {
            withOptional_ = withOptional;
            const auto hasOpen = [&](const auto& side) { return !std::ranges::all_of(side, &File::settled); };
            if ((!withOptional || hasOptional_) && std::ranges::all_of(sides_, hasOpen))
                rule();
        }
    }

    bool takesPart(const File& file) const { return withOptional_ || !file.isOptional; }

    /// The files that are not settled, by their keys. An empty key leaves a file out.
    QHash<QString, Group> groupBy(const KeyOf& keyOf)
    {
        QHash<QString, Group> groups;
        for (int side = 0; side < 2; ++side) {
            for (File& file : sides_[side]) {
                if (const QString key = file.settled || !takesPart(file) ? QString() : keyOf(side, file);
                    !key.isEmpty())
                    groups[key][side].push_back(&file);
            }
        }
        return groups;
    }

    void matchBy(MatchRule rule, const KeyOf& keyOf)
    {
        for (const Group& group : groupBy(keyOf)) {
            if (group[0].size() != 1 || (group[1].size() != 1 && !sharesReferences_)) {
                noteRivals(group, rule != MatchRule::Tokens);
                continue;
            }
            File& reference = *group[0][0];
            for (File* test : group[1]) {
                matches_.push_back({reference.path,
                                    test->path,
                                    {},
                                    reference.path,
                                    test->loose == reference.loose ? MatchRule::Name : rule});
                if (!reference.sequence.isEmpty() && reference.frame == test->frame)
                    partnerSeen_[test->sequence] = reference.sequence;
                test->settled = true;
                reference.settled = !sharesReferences_;
            }
        }
    }

    /// `isFinal` keeps later rules from guessing.
    void noteRivals(const Group& group, bool isFinal)
    {
        if (group[0].empty() || group[1].empty())
            return;
        constexpr qsizetype mostNamed = 8;
        QStringList rivals;
        for (int side = 0; side < 2 - sharesReferences_; ++side) {
            for (const File* file : group[side]) {
                if (group[side].size() > 1 && rivals.size() < mostNamed)
                    rivals << file->path;
            }
        }
        for (int side = sharesReferences_; side < 2; ++side) {
            for (File* file : group[side]) {
                if (file->rivals.isEmpty())
                    file->rivals = rivals;
                if (isFinal && !withOptional_) {
                    matches_.push_back({side == 0 ? file->path : QString(), side == 1 ? file->path : QString(), rivals,
                                        file->position});
                    file->settled = true;
                }
            }
        }
    }

    /// Leaves out the tokens that all of one side's leftovers in a folder share, and that the other side's lack.
    void matchWithoutSideTokens()
    {
        const Sequences sequences = findSequences();
        std::array<QHash<QString, QSet<QString>>, 2> dropped;
        const QHash<QString, Group> folders = groupBy([](int, const File& file) { return u'/' + file.folder; });
        for (const Group& group : folders) {
            if (group[0].size() < 2 || group[1].size() < 2)
                continue;
            std::array<QHash<QString, size_t>, 2> uses;
            std::array<QSet<QString>, 2> frames;
            for (int side = 0; side < 2; ++side) {
                for (const File* file : group[side]) {
                    const QStringList tokens = file->nameTokens();
                    for (const QString& token : QSet(tokens.begin(), tokens.end()))
                        ++uses[side][token];
                    // What is left of sequences with a gap on each side has one frame number in common.
                    const Sequence sequence = sequences[side].value(file->sequence);
                    if (sequence.open < sequence.count || file->sequence.endsWith(u'.' + QString(numberMark)))
                        frames[side] << QString::number(file->frame);
                }
            }
            for (int side = 0; side < 2; ++side) {
                for (auto use = uses[side].cbegin(); use != uses[side].cend(); ++use) {
                    if (*use == group[side].size() && !uses[1 - side].contains(use.key()) &&
                        !frames[side].contains(use.key()))
                        dropped[side][group[side][0]->folder] << use.key();
                }
            }
        }
        matchBy(MatchRule::Tokens, [&](int side, const File& file) {
            const QSet<QString> tokens = dropped[side].value(file.folder);
            const QString key =
                keyWithout(file.nameTokens(), [&](const QString& token) { return tokens.contains(token); });
            const bool applies = dropped[0].contains(file.folder) || dropped[1].contains(file.folder);
            return applies && key.size() > 1 ? file.folder + key : QString();
        });
    }

    /// Frames that would pair by number, if their folder did not hold several sequences with no namesake.
    void noteRivalSequences()
    {
        const Sequences sequences = findSequences();
        const auto keyOf = [&](int side, const File& file) {
            const bool isStranger = !file.sequence.isEmpty() && !sequences[1 - side].contains(file.sequence);
            return isStranger ? file.folder + QString::number(file.frame) : QString();
        };
        for (const Group& group : groupBy(keyOf)) {
            // Lone files that happen to end in one number are not rivals, but new tests and deleted ones.
            const auto hasFrame = [&](int side) {
                return std::ranges::any_of(group[side],
                                           [&](const File* file) { return sequences[side][file->sequence].count > 1; });
            };
            if (hasFrame(0) || hasFrame(1))
                noteRivals(group, false);
        }
    }

    Sequences findSequences() const
    {
        Sequences sequences;
        for (int side = 0; side < 2; ++side) {
            for (const File& file : sides_[side]) {
                if (file.sequence.isEmpty() || !takesPart(file))
                    continue;
                Sequence& sequence = sequences[side][file.sequence];
                sequence = {std::min(sequence.start, file.frame), file.folder, sequence.count + 1,
                            sequence.open + !file.settled};
            }
        }
        return sequences;
    }

    /// The reference sequence of each test sequence that has one: its namesake, or the only other one in its folder.
    QHash<QString, QString> partnersOf(const Sequences& sequences) const
    {
        std::array<QHash<QString, int>, 2> imagesIn;
        for (int side = 0; side < 2 - sharesReferences_; ++side) {
            for (const File& file : sides_[side])
                imagesIn[side][file.folder] += takesPart(file);
        }
        QHash<QString, QString> partners;
        QSet<QString> taken;
        const auto pairUp = [&](const std::function<QString(const QString& name, const Sequence&)>& keyOf,
                                bool isByNumber) {
            QHash<QString, std::array<QStringList, 2>> groups;
            for (int side = 0; side < 2; ++side) {
                for (auto entry = sequences[side].begin(); entry != sequences[side].end(); ++entry) {
                    const bool isFree =
                        side == 0 ? sharesReferences_ || !taken.contains(entry.key()) : !partners.contains(entry.key());
                    if (isFree && (entry->open > 0 || !isByNumber))
                        groups[keyOf(entry.key(), *entry)][side] << entry.key();
                }
            }
            for (const auto& names : std::as_const(groups)) {
                if (names[0].size() != 1 || (names[1].size() != 1 && !sharesReferences_))
                    continue;
                const Sequence reference = sequences[0][names[0][0]];
                for (const QString& name : names[1]) {
                    const Sequence test = sequences[1][name];
                    const bool areLone = reference.count == 1 && test.count == 1;
                    if (!isByNumber || !areLone ||
                        (imagesIn[0][reference.folder] == 1 && imagesIn[1][test.folder] <= 1)) {
                        partners[name] = names[0][0];
                        taken << names[0][0];
                    }
                }
            }
        };
        pairUp([](const QString& name, const Sequence&) { return name; }, false);
        pairUp([](const QString& name, const Sequence&) { return keyWithout(tokensOf(name), isRoleOrVersion); }, false);
        pairUp([](const QString&, const Sequence& sequence) { return sequence.folder; }, true);
        if (sequences[0].size() == 1 && (sequences[1].size() == 1 || sharesReferences_))
            pairUp([](const QString&, const Sequence&) { return QString(); }, true);
        return partners;
    }

    void matchFrames(bool alignStart)
    {
        const Sequences sequences = findSequences();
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
            matchBy(MatchRule::Frame, [&](int side, File& file) {
                const QString key = frameKey(side, file);
                return key.isEmpty() ? key : key + file.path.sliced(withoutExtension(file.path).size()).toLower();
            });
        }
        matchBy(MatchRule::Frame, frameKey);
    }

    std::array<std::vector<File>, 2> sides_;
    QHash<QString, QString> partnerSeen_; ///< By a test sequence, that of the references which its frames went with.
    bool sharesReferences_;
    bool hasOptional_ = false;
    bool withOptional_ = false;
    std::vector<Match> matches_;
};

} // namespace

std::vector<Match> matchFiles(const QStringList& references, const QStringList& tests, bool alignStart)
{
    return Matcher(references, tests, false).run(alignStart);
}

std::vector<Match> matchEach(const QStringList& references, const QStringList& tests)
{
    QHash<QString, Match> ofTest;
    for (const Match& match : Matcher(references, tests, true).run(false))
        ofTest[match.test] = match;
    std::vector<Match> matches;
    matches.reserve(tests.size());
    for (const QString& test : tests)
        matches.push_back(ofTest[test]);
    return matches;
}

} // namespace flipside
