#include "app/report/batch.h"
#include "app/report/pdf_report.h"
#include "app/report/results_json.h"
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
            outputs.check(path);
    }
}

void Destinations::write(const Run& run, const std::vector<PairAssets>& assets, const ReportFolder* folder,
                         const MetricRegistry& registry, const Outputs& outputs) const
{
    std::exception_ptr failure;
    const auto attempt = [&](bool isWanted, const std::function<void()>& writeIt) {
        try {
            if (isWanted)
                writeIt();
        } catch (const Error&) {
            failure = failure ? failure : std::current_exception();
        }
    };
    attempt(isFile(json), [&] { outputs.write(json, jsonText(toJson(run))); });
    attempt(isFile(csv), [&] { outputs.write(csv, csvText(run, registry)); });
    attempt(isFile(junit), [&] { outputs.write(junit, junitText(run)); });
    attempt(!report.isEmpty(), [&] { folder->commit(run, assets, registry); });
    attempt(!pdf.isEmpty(), [&] { outputs.write(pdf, pdfContent(run, assets, *folder, registry, pdfPairs)); });
    if (failure)
        std::rethrow_exception(failure);
}

} // namespace flipside
