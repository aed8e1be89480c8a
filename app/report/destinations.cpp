#include "app/report/destinations.h"

#include "app/batch/results_json.h"
#include "app/io/modules.h"
#include "app/report/pdf_module.h"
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
    int left = count;
    for (const int i : run.worstFirst(lead)) {
        const PairResult& result = run.pairs[i];
        selected[i] =
            result.isCompared() && (kind == Kind::All || (kind == Kind::Failing ? !result.passed() : left-- > 0));
    }
    return selected;
}

void PicturePolicy::trim(PairAssets& assets, bool isSelected) const
{
    assets.files.removeIf(
        [&](const QString& file) { return isSelected ? !exr && file == "layers.exr" : !isThumbnail(file); });
}

std::unique_ptr<ReportFolder> Destinations::assetFolder(const Outputs& outputs) const
{
    if (!report.isEmpty())
        return std::make_unique<ReportFolder>(report, outputs);
    return pdf.isEmpty() ? nullptr : ReportFolder::temporary(outputs);
}

PicturePolicy Destinations::neededPictures() const
{
    return report.isEmpty() ? PicturePolicy{PicturePolicy::Kind::Worst, pdfPairs, false} : pictures;
}

void Destinations::check(const Outputs& outputs) const
{
    for (const QString& path : {pdf, json, csv, junit}) {
        if (isFile(path))
            OutputFailures().prepare(OutputFailures::Kind::Other, [&] { outputs.check(path); });
    }
}

void Destinations::write(Run& run, const std::vector<PairAssets>& assets, const ReportFolder* folder,
                         const MetricRegistry& registry, const Outputs& outputs, OutputFailures& failures) const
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
    attempt(!report.isEmpty(), Kind::Report, [&] { folder->commit(run, assets, registry); });
    attempt(!pdf.isEmpty() && folder, Kind::Other,
            [&] { outputs.write(pdf, module<PdfModule>().report(run, assets, *folder, registry, pdfPairs)); });
}

} // namespace flipside
