#include "app/compare/pairing/sequences.h"

#include "app/compare/pairing/folder_scan.h"
#include "app/compare/pairing/natural_order.h"

#include <QRegularExpression>

#include <algorithm>

namespace flipside {
namespace {

using Frames = std::map<qint64, Pair*>;

/// The commonest distance between neighbours, such as 2 for a sequence on twos. It is 1 unless the names bear it out.
qint64 stepOf(const Frames& frames, const FrameName& name)
{
    std::map<qint64, int> distances;
    for (auto frame = frames.begin(); std::next(frame) != frames.end(); ++frame)
        ++distances[std::next(frame)->first - frame->first];
    const auto commonest = std::ranges::max_element(distances, {}, [](const auto& entry) { return entry.second; });
    if (commonest == distances.end() || name.certainty == FrameName::Certainty::Doubtful)
        return 1;
    // Shots are numbered in tens, and sizes and amounts are not padded.
    static const QRegularExpression shot(R"((shot|scene|(?<![a-z])(sq|seq|sc|ep)\d+)[_ -]?$)",
                                         QRegularExpression::CaseInsensitiveOption);
    const auto [step, uses] = *commonest;
    const bool areOther = (step % 10 == 0 && name.before.contains(shot)) || (step > 4 && !name.isPadded);
    return name.certainty == FrameName::Certainty::Clear || (uses > 1 && !areOther) ? step : 1;
}

void noteSequence(const Frames& frames)
{
    const auto references = std::make_shared<std::map<qint64, QString>>();
    for (const auto& [number, pair] : frames) {
        if (!pair->reference.isEmpty())
            (*references)[number] = pair->reference;
        pair->sequence = references;
        pair->frameNumber = number;
    }
}

} // namespace

std::optional<FrameName> FrameName::of(const QString& path)
{
    static const QRegularExpression form(R"((?<![a-z])([a-z]*)([._ -]{0,2}?)(\d{1,18})(?!\d)([^\d/]*)\z)",
                                         QRegularExpression::CaseInsensitiveOption);
    static const QStringList neverFrames = QString("sh sq v ver version rev lod mip spp").split(u' ');
    static const QStringList seldomFrames = QString("seq sc ep tk take cam samples seed").split(u' ');
    static const QRegularExpression unit("^(spp|samples|[kxp]|px|bits?|fps|ms|s|sec|min|mm|deg)(?![a-z])");
    const QRegularExpressionMatch match = form.match(withoutExtension(path));
    if (!match.hasMatch())
        return {};
    const QString word = match.captured(1).toLower();
    const QString gap = match.captured(2);
    const QString rest = match.captured(4).toLower();
    const bool isInsideName = !word.isEmpty() && gap.isEmpty() && !rest.isEmpty() && word != "frame" && word != "f";
    if (rest.contains(unit) || (neverFrames.contains(word) && gap.isEmpty()) || (isInsideName && word == "shot"))
        return {};
    const bool countsOther = (neverFrames + seldomFrames).contains(word) && !gap.startsWith(u'.');
    const qsizetype start = match.capturedStart(3) - endsWithSign(gap);
    return FrameName{path.first(start), path.sliced(start, match.capturedEnd(3) - start).toLongLong(),
                     path.sliced(match.capturedEnd(3)),
                     countsOther || isInsideName                            ? Certainty::Doubtful
                     : gap.startsWith(u'.') && match.capturedLength(3) >= 3 ? Certainty::Clear
                                                                            : Certainty::Likely,
                     match.captured(3).startsWith(u'0') || match.capturedLength(3) >= 4};
}

QString axisLabelOf(const QString& name)
{
    static const QRegularExpression word(R"(([a-z]{0,3}\d+[a-z]{0,3})[^\d/]*\z)",
                                         QRegularExpression::CaseInsensitiveOption);
    const std::optional<FrameName> frame = FrameName::of(name);
    return frame ? QString::number(frame->number) : word.match(withoutExtension(name)).captured(1);
}

void linkFrames(std::vector<Pair>& pairs)
{
    std::map<std::tuple<int, QString, QString, QString>, Frames> sequences;
    for (Pair& pair : pairs) {
        if (const std::optional<FrameName> name = FrameName::of(pair.name))
            sequences[{pair.version, pair.layer.value_or(QString()), name->before, name->after}].emplace(name->number,
                                                                                                         &pair);
    }
    for (const auto& [key, frames] : sequences) {
        const std::optional<FrameName> name = FrameName::of(frames.begin()->second->name);
        const qint64 step = name ? stepOf(frames, *name) : 1;
        if (name && name->certainty != FrameName::Certainty::Doubtful && frames.size() > 1)
            noteSequence(frames);
        for (auto frame = frames.begin(), next = std::next(frame); next != frames.end(); frame = next++) {
            next->second->followsGap = next->second->sequence && next->first - frame->first > step;
            if (next->first - frame->first > step || !frame->second->isComplete() || frame->second->isAlone)
                continue;
            Pair before = *frame->second;
            before.previous.reset();
            next->second->previous = std::make_shared<const Pair>(before);
        }
    }
}

} // namespace flipside
