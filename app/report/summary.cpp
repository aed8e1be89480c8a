#include "app/report/summary.h"

#include "app/batch/omissions.h"
#include "app/compare/judging.h"
#include "app/compare/rectangles.h"
#include "app/compare/wording.h"

#include <cmath>

namespace flipside {
namespace {

QString stops(double value)
{
    return QString::asprintf("%+.1f", value);
}

QString parameterText(const ParameterInfo& info, const QVariant& value)
{
    for (const NamedValue& choice : info.choices) {
        if (info.type == ParameterInfo::Type::Choice && choice.value == value)
            return choice.label.translated();
    }
    if (info.type != ParameterInfo::Type::Tuple)
        return QString::number(value.toDouble(), 'g', 6);
    QStringList parts;
    for (const TuplePart& part : info.parts)
        parts << part.label.translated() + u' ' +
                     QString::number(value.toList().value(parts.size()).toDouble(), 'g', 6);
    return parts.join(", ");
}

void addParameters(Facts& facts, const MetricInfo& metric, const Parameters& parameters, bool hdr)
{
    for (const ParameterInfo& info : metric.parameters) {
        if (parameters.contains(info.key) && (hdr || !info.hdrOnly))
            facts.emplace_back(metric.name.translated() + ": " + info.label.translated(),
                               parameterText(info, parameters[info.key]));
    }
}

void addGates(Facts& facts, const Settings& settings, const MetricRegistry& registry)
{
    for (const Threshold& threshold : settings.thresholds)
        facts.emplace_back(
            (threshold.failsWhen == Threshold::Side::Above ? Text("Report", "Fails above")
                                                           : Text("Report", "Fails below"))
                .translated(),
            Text::verbatim("%1: %2").arg(labelOf(threshold, registry)).arg(threshold.limit).translated());
    for (const QRect& region : settings.ignoredRegions)
        facts.emplace_back(Text("Report", "Ignored region").translated(), rectText(region));
    if (QStringList names{settings.view.display, settings.view.view, settings.view.look};
        names.removeAll(QString()) < 3)
        facts.emplace_back(Text("Report", "Scored through").translated(), names.join(" / "));
    if (!settings.ignoredMask.isEmpty())
        facts.emplace_back(Text("Report", "Mask").translated(), settings.ignoredMask.section(u'/', -1));
}

QString exposureNote(const Run& run)
{
    for (const PairResult& result : run.pairs) {
        for (const auto& entry : result.metrics) {
            const ExposureRange& range = entry.second.exposures;
            if (range.count > 0 && run.settings.locked.contains(entry.first))
                return Text("Report", "Locked: every frame is judged at %1 exposures from %2 to %3 stops.")
                    .arg(range.count)
                    .arg(stops(range.start))
                    .arg(stops(range.stop))
                    .translated();
            if (range.count > 0)
                return Text("Report", "Not locked: each frame has its own range, which its page gives.").translated();
        }
    }
    return {};
}

Verdict headlineOn(const ReportContent& content)
{
    const Run& run = content.run;
    const std::vector<PairAssets>& assets = content.assets;
    const int compared = run.tally().compared;
    const auto failed = int(std::ranges::count_if(
        run.pairs, [](const PairResult& result) { return result.isCompared() && !result.passed(); }));
    const auto count = [&](Visibility visibility) {
        return int(std::ranges::count(assets, visibility, &PairAssets::visibility));
    };
    const auto ofAll = [&](const Text& text, int number) { return text.arg(number).arg(compared).translated(); };
    if (std::ranges::count(run.notes, "no-reference", &Warning::code) > 0)
        return {Tone::Caution, Text("Report", "There are no references yet.").translated()};
    if (compared == 0)
        return {Tone::Bad, Text("Report", "Nothing could be compared.").translated()};
    if (failed > 0)
        return {Tone::Bad, compared == 1 ? Text("Report", "The test failed.").translated()
                                         : ofAll(Text("Report", "%1 of %2 pairs failed."), failed)};
    if (std::ranges::all_of(run.pairs, [&](const PairResult& result) {
            return !result.isCompared() || run.settings.hasLimit(result.rules);
        }))
        return {Tone::Good, Text("Report", "Everything that was compared is within the limits.").translated()};
    if (const int visible = count(Visibility::Visible))
        return {Tone::Caution,
                compared == 1
                    ? Text("Report", "People are likely to see the difference.").translated()
                    : ofAll(Text("Report", "People are likely to see a difference in %1 of %2 pairs."), visible)};
    if (count(Visibility::None) == compared || std::ranges::count_if(run.pairs, &PairResult::isIdentical) == compared)
        return omissionsOf(run).empty() && size_t(compared) == run.pairs.size()
                   ? Verdict{Tone::Good, Text("Report", "No difference was found.").translated()}
                   : Verdict{Tone::Caution,
                             Text("Report", "What was compared is the same, but not everything was compared.")
                                 .translated()};
    if (count(Visibility::Unseen) > 0)
        return {Tone::Caution,
                Text("Report", "The images differ in values that the score does not cover.").translated()};
    if (count(Visibility::Subtle) > 0)
        return {Tone::Good, Text("Report", "The images differ, but the differences are hard to see.").translated()};
    return {Tone::Caution, ofAll(Text("Report", "%1 of %2 pairs differ."),
                                 compared - int(std::ranges::count_if(run.pairs, &PairResult::isIdentical)))};
}

QString winnerLine(const std::vector<VersionStanding>& standings, const Ranking& ranking)
{
    const VersionStanding& first = standings[0];
    const VersionStanding& second = standings[1];
    if (ranking.higherIsBetter() || second.mean <= 0 || !std::isfinite(second.mean))
        return Text("Report", "%1 is closest to the reference, ahead of %2.")
            .arg(first.name)
            .arg(second.name)
            .translated();
    const double percent = 100 * (1 - first.mean / second.mean);
    return Text("Report", "%1 is closest to the reference, with %2% less error than %3.")
        .arg(first.name)
        .arg(QString::number(percent, 'g', percent < 99.5 ? 2 : 3))
        .arg(second.name)
        .translated();
}

} // namespace

Verdict verdictOn(const ReportContent& content)
{
    const Run& run = content.run;
    const std::vector<PairAssets>& assets = content.assets;
    const Ranking ranking(content.lead());
    Verdict verdict = headlineOn(content);
    const std::vector<VersionStanding> standings = run.standings(content.lead());
    if (hasWinner(standings))
        verdict.details << Text("Report", "%1 averages %2 against %3.")
                               .arg(ranking.label())
                               .arg(formatValue(standings[0].mean))
                               .arg(formatValue(standings[1].mean))
                               .translated()
                        << std::exchange(verdict.headline, winnerLine(standings, ranking));
    for (const int i : run.winnerFirst(content.lead())) {
        if (assets[i].crops.empty())
            continue;
        verdict.worst = i;
        verdict.details << (hasWinner(standings) && run.pairs[i].pair.version == standings[0].version
                                ? Text("Report", "Its most visible flaw is in %1: %2.")
                                : Text("Report", "Look first at %1: %2."))
                               .arg(run.pairs[i].pair.label())
                               .arg(describeCrop(assets[i].crops[0]))
                               .translated();
        break;
    }
    for (const VersionStanding& standing : standings) {
        if (!standing.lacking.isEmpty())
            verdict.details << Text("Report", "Missing from %1: %2.")
                                   .arg(standing.name)
                                   .arg(listOf(standing.lacking, 8))
                                   .translated();
    }
    for (const Text& line : averagesOf(run, content.registry))
        verdict.details << line.translated();
    if (run.outcome() != Outcome::Pass)
        verdict.tone = Tone::Bad;
    for (const auto& [status, text] :
         {std::pair(PairResult::Status::Error, Text("Report", "Pairs that could not be compared: %1.")),
          {PairResult::Status::Unpaired, Text("Report", "Images or layers without a partner: %1.")}}) {
        if (const auto count = std::ranges::count(run.pairs, status, &PairResult::status))
            verdict.details << text.arg(double(count)).translated();
    }
    for (const Omission& omission : omissionsOf(run))
        verdict.details << withoutFolders(omission.withOption().translated(), run.inputs);
    for (const Warning& note : run.notes)
        verdict.details << withoutFolders(note.message.translated(), run.inputs);
    if (const auto warned =
            std::ranges::count_if(run.pairs, [](const PairResult& result) { return !result.warnings.empty(); }))
        verdict.details << Text("Report", "Pairs with warnings: %1.").arg(double(warned)).translated();
    if (const auto count =
            std::ranges::count(assets, Mark::NeedsWork, [](const PairAssets& pair) { return pair.review.mark; })) {
        verdict.details << Text("Report", "Pairs marked as needing work: %1.").arg(double(count)).translated();
        verdict.tone = std::max(verdict.tone, Tone::Caution);
    }
    if (run.shard.count > 1)
        verdict.details << Text("Report", "This is shard %1 of %2, not the whole comparison.")
                               .arg(run.shard.number)
                               .arg(run.shard.count)
                               .translated();
    return verdict;
}

std::vector<Text> averagesOf(const Run& run, const MetricRegistry& registry)
{
    std::vector<Text> lines;
    for (const QString& name : run.averaged) {
        for (int version = 0; version < run.versions.size(); ++version) {
            if (const auto average = run.averageOf(name, version))
                lines.push_back(Text("Report", "%1 averages %2 in %3.")
                                    .arg(labelOf({name.section(u'.', 0, 0), name.section(u'.', 1)}, registry))
                                    .arg(formatValue(*average))
                                    .arg(run.versions[version]));
        }
    }
    return lines;
}

QStringList problemsOf(const PairResult& result, const ReportContent& content)
{
    QStringList lines;
    for (const Text& problem : readableProblems(result, content.run.settings, content.registry))
        lines << withoutFolders(problem.translated(), content.run.inputs);
    return lines;
}

QStringList warningsOf(const PairResult& result, const Run& run)
{
    QStringList lines;
    for (const Warning& warning : result.warnings)
        lines << withoutFolders(warning.message.translated(), run.inputs);
    return lines;
}

QString reviewLine(const PairResult& result, const PairReview& review)
{
    QString mark = wordsFor(review.mark).translated();
    if (!review.isOutdatedBy(result))
        return mark;
    return (mark + u' ' + Text("Report", "(a file has changed since the review)").translated()).trimmed();
}

QString describeNote(const ReviewNote& note, bool isHdr)
{
    const QString place =
        describeCrop({QRect(note.pixel, QSize(1, 1)), {}, 0, isHdr ? std::optional(note.exposure) : std::nullopt});
    return note.layer && !note.layer->isEmpty() ? *note.layer + ", " + place : place;
}

QString lossNote(QSize original, QSize shown, bool isJpeg)
{
    if (original.isEmpty() || (shown == original && !isJpeg))
        return {};
    const Text how =
        shown == original ? Text("Report", "These pictures are JPEG-compressed.")
        : isJpeg          ? Text("Report", "These pictures are shrunk to %1 × %2 and JPEG-compressed.")
                       .arg(shown.width())
                       .arg(shown.height())
                 : Text("Report", "These pictures are shrunk to %1 × %2.").arg(shown.width()).arg(shown.height());
    return Text("Report",
                "%1 Judge fine detail by the crops, which are lossless. The scores are of the original files.")
        .arg(how)
        .translated();
}

std::pair<QString, Tone> rating(const PairResult& result, const PairAssets& assets)
{
    if (!result.isCompared())
        return {(result.status == PairResult::Status::Error ? Text("Report", "Error")
                 : result.pair.isAmbiguous                  ? Text("Report", "Unpaired")
                 : result.pair.test.isEmpty()               ? Text("Report", "Missing")
                                                            : Text("Report", "New"))
                    .translated(),
                result.passed() ? Tone::Caution : Tone::Bad};
    if (!result.passed())
        return {Text("Report", "Failed").translated(), Tone::Bad};
    if (assets.visibility == Visibility::None && !omissionsOf({&result}, {}, {}).empty())
        return {Text("Report", "Same where compared").translated(), Tone::Good};
    const std::array words{Text("Report", "Compared"), Text("Report", "No difference"), Text("Report", "Hard to see"),
                           Text("Report", "Visible"), Text("Report", "Differs beyond the score")};
    return {words[size_t(assets.visibility)].translated(),
            assets.visibility >= Visibility::Visible ? Tone::Caution : Tone::Good};
}

QString describeCrop(const Crop& crop)
{
    const QPoint centre = crop.region.topLeft() + QPoint(crop.region.width() / 2, crop.region.height() / 2);
    if (crop.nonFinite)
        return Text("Report", "a NaN or infinite pixel at x %1, y %2")
            .arg(crop.nonFinite->x())
            .arg(crop.nonFinite->y())
            .translated();
    if (crop.isOfMatte)
        return Text("Report", "in the matte, around x %1, y %2").arg(centre.x()).arg(centre.y()).translated();
    if (!crop.exposure)
        return Text("Report", "around x %1, y %2").arg(centre.x()).arg(centre.y()).translated();
    return Text("Report", "around x %1, y %2, at an exposure of %3 stops")
        .arg(centre.x())
        .arg(centre.y())
        .arg(stops(*crop.exposure))
        .translated();
}

Facts settingsFacts(const Run& run, const MetricRegistry& registry)
{
    const Settings& settings = run.settings;
    Facts facts{
        {Text("Report", "Reference").translated(), withoutFolders(run.inputs.reference, run.inputs)},
        {Text("Report", "Test").translated(), withoutFolders(listOf(run.inputs.tests, 12).translated(), run.inputs)}};
    if (const QString folder = sharedFolder(run.inputs); !folder.isEmpty())
        facts.emplace_back(Text("Report", "Both are in").translated(), folder);
    const bool hdr = std::ranges::any_of(run.pairs, &PairResult::hdr);
    for (const QString& id : settings.metrics) {
        const Metric& metric = requireMetric(registry, id);
        addParameters(facts, metric.info(), metric.resolve(settings.parameters[id]), hdr);
    }
    if (const QString note = exposureNote(run); !note.isEmpty())
        facts.emplace_back(Text("Report", "Exposure range").translated(), note);
    addGates(facts, settings, registry);
    for (const Rule& rule : settings.rules)
        facts.emplace_back(Text("Report", "Rule").translated(), rule.match);
    if (settings.read.layer)
        facts.emplace_back(Text("Report", "Layer").translated(), *settings.read.layer);
    for (const auto& [isSet, label] :
         {std::pair(settings.read.ignoreAlpha, Text("Report", "Alpha is ignored")),
          {settings.read.ignoreColorTags, Text("Report", "Colour tags are ignored")},
          {settings.allLayers, Text("Report", "All layers are compared")},
          {settings.normalizesData(), Text("Report", "Data layers are normalised")},
          {settings.alignStart, Text("Report", "Sequences are aligned at their starts")}}) {
        if (isSet)
            facts.emplace_back(Text("Report", "Option").translated(), label.translated());
    }
    return facts;
}

Facts headerFacts(const PairResult& result)
{
    Facts facts;
    for (const auto& [key, reference, test] : result.headerDifferences)
        facts.emplace_back(key, (reference.isEmpty() ? "–" : reference.simplified()) + " → " +
                                    (test.isEmpty() ? "–" : test.simplified()));
    return facts;
}

Facts pairFacts(const PairResult& result, const PairAssets& assets, const ReportContent& content)
{
    const MetricRegistry& registry = content.registry;
    const Settings settings = content.run.settings.withRules(result.rules, registry);
    Facts facts{{Text("Report", "Reference").translated(), withoutFolders(result.pair.reference, content.run.inputs)},
                {Text("Report", "Test").translated(), withoutFolders(result.pair.test, content.run.inputs)}};
    if (!result.rules.empty())
        facts.emplace_back(Text("Report", "Rule").translated(),
                           content.run.settings.matchesOf(result.rules).join(", "));
    addGates(facts, settings, registry);
    if (!result.isCompared())
        return facts;
    if (!assets.view.isEmpty())
        facts.emplace_back(Text("Report", "Shown through").translated(), assets.view);
    if (result.ignoredPixels > 0)
        facts.emplace_back(Text("Report", "Pixels ignored (striped)").translated(),
                           QString::number(result.ignoredPixels));
    facts.emplace_back(Text("Report", "Size").translated(), QStringLiteral("%1 × %2, %3")
                                                                .arg(result.size.width())
                                                                .arg(result.size.height())
                                                                .arg(result.hdr ? "HDR" : "LDR"));
    if (!result.layer.isEmpty())
        facts.emplace_back(Text("Report", "Layer").translated(), result.layer);
    if (!result.uncheckedLayers.isEmpty())
        facts.emplace_back(Text("Report", "Layers not compared").translated(),
                           listOfLayers(result.uncheckedLayers).translated());
    if (result.dataRange)
        facts.emplace_back(Text("Report", "Normalised").translated(), Text("Report", "%1 is black and %2 is white")
                                                                          .arg(formatValue((*result.dataRange)[0]))
                                                                          .arg(formatValue((*result.dataRange)[1]))
                                                                          .translated());
    for (int side = 0; side < 2; ++side) {
        if (const SpaceNote& space = result.spaces[side]; !space.name.isEmpty())
            facts.emplace_back(
                (side == 0 ? Text("Report", "Reference's colours") : Text("Report", "Test's colours")).translated(),
                space.name.translated() + " (" + space.origin.translated() + u')');
    }
    for (const QString& id : settings.metrics) {
        const MetricInfo& metric = requireMetric(registry, id).info();
        if (const auto score = Ranking(metric).of(result.matte))
            facts.emplace_back(Text("Report", "Matte: %1").arg(Ranking(metric).label()).translated(),
                               formatValue(*score));
    }
    for (const QString& id : settings.metrics) {
        if (result.metrics.contains(id))
            addParameters(facts, requireMetric(registry, id).info(), result.metrics.at(id).parameters, result.hdr);
    }
    return facts;
}

QStringList readingGuide(bool hdr)
{
    QStringList guide{Text("Report", "The heat map is black where the images look the same, purple where they differ "
                                     "slightly, and orange to pale yellow where the difference is plain.")
                          .translated(),
                      Text("Report", "A small flaw barely moves the mean, so check the worst regions too. Coordinates "
                                     "count pixels from the top left.")
                          .translated(),
                      Text("Report", "The histogram shows where the total error comes from: many slight differences on "
                                     "the left, or strong ones on the right.")
                          .translated()};
    if (hdr)
        guide << Text("Report", "HDR images are judged at several exposures, and each pixel keeps its worst. The "
                                "exposure map says which that was: dark blue errors show in the highlights when you "
                                "darken the image, and yellow ones in the shadows when you brighten it.")
                     .translated();
    return guide;
}

} // namespace flipside
