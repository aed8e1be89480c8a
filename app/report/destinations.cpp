#include "app/report/destinations.h"

namespace flipside {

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

} // namespace flipside
