#include "app/report/summary.h"

#include "app/batch/omissions.h"
#include "app/batch/rating.h"
#include "app/batch/shared_causes.h"
#include "app/compare/judging.h"
#include "app/compare/wording.h"
#include "app/report/facts.h"
#include "metrics/api/plural.h"

#include <cmath>

namespace flipside {
namespace {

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

RunSummary summaryOf(const ReportContent& content)
{
    const Run& run = content.run;
    const std::vector<PairAssets>& assets = content.assets;
    const Ranking ranking(content.lead());
    std::vector<Visibility> looks;
    std::ranges::transform(assets, std::back_inserter(looks), &PairAssets::visibility);
    const Verdict verdict = verdictOf(run, looks);
    RunSummary summary{verdict.tone, verdict.headline.translated()};
    const std::vector<VersionStanding> standings = run.standings(content.lead());
    const auto addFindings = [&](bool passing) {
        for (const Finding& finding : verdict.findings) {
            if ((finding.outcome == Outcome::Pass) == passing)
                summary.details << withoutFolders(finding.withOutcome().translated(), run.inputs);
        }
    };
    addFindings(false);
    for (const Text& sentence : sharedCausesOf(run))
        summary.details << sentence.translated();
    if (run.pairs.size() == 1 && !run.pairs.front().causesInWords().isEmpty())
        summary.details << run.pairs.front().causesInWords().translated();
    if (outcomeOfSkipped(run) != Outcome::Pass)
        summary.details << Text("Report", "Skipped files fail the run, as asked.").translated();
    if (const auto count = std::ranges::count(run.reviews, Mark::NeedsWork, &PairReview::mark))
        summary.details << Plural("Report", "%n pair is marked as needing work.|%n pairs are marked as needing work.")
                               .of(count)
                               .translated();
    if (hasWinner(standings)) {
        const QString averages = Text("Report", "%1 averages %2 against %3.")
                                     .arg(ranking.label())
                                     .arg(formatValue(standings[0].mean))
                                     .arg(formatValue(standings[1].mean))
                                     .translated();
        // Which version won is the news, unless the run failed.
        if (verdict.outcome == Outcome::Pass)
            summary.details << averages << std::exchange(summary.headline, winnerLine(standings, ranking));
        else
            summary.details << winnerLine(standings, ranking) << averages;
    }
    for (const int i : run.winnerFirst(content.lead())) {
        if (assets[i].crops.empty())
            continue;
        summary.worst = i;
        summary.details << (hasWinner(standings) && run.pairs[i].pair.version == standings[0].version
                                ? Text("Report", "Its most visible flaw is in %1: %2.")
                                : Text("Report", "Look first at %1: %2."))
                               .arg(run.pairs[i].pair.label())
                               .arg(describeCrop(assets[i].crops[0]))
                               .translated();
        break;
    }
    for (const VersionStanding& standing : standings) {
        if (!standing.lacking.isEmpty())
            summary.details << Text("Report", "Missing from %1: %2.")
                                   .arg(standing.name)
                                   .arg(listOf(standing.lacking, 8))
                                   .translated();
    }
    for (const Text& line : averagesOf(run, content.registry))
        summary.details << line.translated();
    for (const auto& [status, text] :
         {std::pair(PairResult::Status::Error,
                    Plural("Report", "%n pair could not be compared.|%n pairs could not be compared.")),
          {PairResult::Status::Unpaired,
           Plural("Report", "%n image or layer has no partner.|%n images or layers have no partner.")}}) {
        if (const auto count = std::ranges::count(run.pairs, status, &PairResult::status))
            summary.details << text.of(count).translated();
    }
    for (const Omission& omission : omissionsOf(run))
        summary.details << withoutFolders(omission.withOption().translated(), run.inputs);
    addFindings(true);
    if (const auto warned =
            std::ranges::count_if(run.pairs, [](const PairResult& result) { return !result.warnings.empty(); }))
        summary.details << Plural("Report", "%n pair has a warning.|%n pairs have warnings.").of(warned).translated();
    if (run.shard.count > 1)
        summary.details << Text("Report", "This is shard %1 of %2, not the whole comparison.")
                               .arg(run.shard.number)
                               .arg(run.shard.count)
                               .translated();
    return summary;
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
    for (const Text& problem : readableProblems(result, content.run.settings))
        lines << withoutFolders(problem.translated(), content.run.inputs);
    return lines;
}

QStringList remarksOf(const PairResult& result, const Run& run)
{
    QStringList lines;
    for (const Text& remark : result.remarks)
        lines << withoutFolders(remark.translated(), run.inputs);
    return lines;
}

QStringList warningsOf(const PairResult& result, const Run& run)
{
    QStringList lines;
    for (const Warning& warning : result.furtherWarnings())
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

std::pair<QString, Tone> rating(const ReportContent& content, size_t pair)
{
    const Rating rated = ratingOf(content.run.pairs[pair], content.assets[pair].visibility,
                                  content.run.settings.forResult(content.run.pairs[pair]));
    return {rated.words.translated(), rated.tone};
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
    if (!crop.exposure || std::abs(*crop.exposure) < 0.05)
        return Text("Report", "around x %1, y %2").arg(centre.x()).arg(centre.y()).translated();
    return Text("Report", "around x %1, y %2, best seen with the display at %3 stops")
        .arg(centre.x())
        .arg(centre.y())
        .arg(stopsText(*crop.exposure))
        .translated();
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
