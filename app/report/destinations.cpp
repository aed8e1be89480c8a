#include "app/report/destinations.h"

#include "app/batch/results_json.h"
#include "app/io/modules.h"
#include "app/report/markdown.h"
#include "app/report/pdf_module.h"
#include "app/report/single_file.h"
#include "app/report/tables.h"

namespace flipside {
namespace {

bool isFile(const QString& path)
{
    return !path.isEmpty() && path != "-";
}

} // namespace

std::vector<bool> PicturePolicy::select(const Run& run, const MetricInfo& lead) const
{
    std::vector<bool> selected(run.pairs.size());
    int left = most();
    for (const int i : winnerFirst ? run.winnerFirst(lead) : run.worstFirst(lead)) {
        const PairResult& result = run.pairs[i];
        selected[i] = result.isCompared() && (kind != Kind::Failing || !result.passed()) && left-- > 0;
    }
    return selected;
}

void PicturePolicy::trim(PairAssets& assets, bool isSelected) const
{
    assets.files.removeIf([&](const QString& file) {
        return kindOf(file) > (isSelected   ? (exr ? AssetKind::Exr : AssetKind::Picture)
                               : cropsOfAll ? AssetKind::Crop
                                            : AssetKind::Preview);
    });
}

std::unique_ptr<ReportFolder> Destinations::assetFolder(const Outputs& outputs) const
{
    if (!report.isEmpty())
        return std::make_unique<ReportFolder>(report, outputs);
    return hasPictures() ? ReportFolder::temporary(outputs) : nullptr;
}

PicturePolicy Destinations::neededPictures(qint64 pairBytes) const
{
    PicturePolicy policy = pictures;
    if (report.isEmpty()) {
        const auto fitting = int(std::clamp<qint64>(htmlSize() / std::max<qint64>(1, pairBytes), 1, 1'000'000));
        policy = {PicturePolicy::Kind::Worst, std::max(pdf.isEmpty() ? 0 : pdfPairs, html.isEmpty() ? 0 : fitting),
                  false};
        policy.cropsOfAll = !html.isEmpty();
    }
    policy.winnerFirst = report.isEmpty() || maxSize;
    return policy;
}

void Destinations::check(const Outputs& outputs) const
{
    for (const QString& path : {pdf, json, csv, junit, html, markdown}) {
        if (isFile(path))
            OutputFailures().prepare(OutputFailures::Kind::Other, [&] { outputs.check(path); });
    }
}

void Destinations::write(Run& run, std::vector<PairAssets> assets, const ReportFolder* folder,
                         const MetricRegistry& registry, const Outputs& outputs, OutputFailures& failures,
                         const Execution& execution) const
{
    using Kind = OutputFailures::Kind;
    const auto attempt = [&](bool isWanted, Kind kind, const std::function<void()>& writeIt) {
        failures.noteIn(run);
        if (isWanted)
            failures.attempt(kind, writeIt);
    };
    attempt(isFile(json), Kind::Other, [&] { outputs.write(json, jsonText(toJson(run))); });
    attempt(isFile(csv), Kind::Other, [&] { outputs.write(csv, csvText(run, registry)); });
    attempt(isFile(junit), Kind::Other, [&] { outputs.write(junit, junitText(run)); });
    const ReportContent content{run, assets, registry, heading};
    attempt(isFile(markdown), Kind::Other, [&] { outputs.write(markdown, markdownText(content)); });
    attempt(!html.isEmpty() && folder, Kind::Other,
            [&] { outputs.write(html, singleFileText(content, *folder, htmlSize(), html, execution)); });
    attempt(!pdf.isEmpty() && folder, Kind::Other,
            [&] { outputs.write(pdf, module<PdfModule>().report(content, *folder, pdfPairs)); });
    attempt(!report.isEmpty(), Kind::Report, [&] {
        const qint64 size = maxSize ? fitFolder(content, assets, *folder, *maxSize) : 0;
        folder->commit(content);
        if (size > maxSize.value_or(0))
            throw scoresDoNotFit(report, size, *maxSize);
    });
}

} // namespace flipside
