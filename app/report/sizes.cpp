#include "app/report/sizes.h"

#include "app/batch/results_json.h"
#include "app/io/file_errors.h"
#include "app/report/html_report.h"
#include "app/report/tables.h"

#include <QBuffer>
#include <QFileInfo>
#include <QRegularExpression>

#include <cmath>

namespace flipside {
namespace {

constexpr qint64 pageBytes = 50'000;

} // namespace

qint64 parseSize(const QString& text)
{
    static const QRegularExpression form(R"(^(\d+\.?\d*|\.\d+) *(?:([kmgt])(i?)b?|(b))?$)");
    const auto match = form.match(text.trimmed().toLower());
    const bool hasUnit = match.hasCaptured(2) || match.hasCaptured(4);
    const double power = match.hasCaptured(2) ? double(QStringView(u"kmgt").indexOf(match.captured(2)) + 1)
                         : hasUnit            ? 0
                                              : 2;
    const double number = match.captured(1).toDouble();
    const double bytes = number * std::pow(match.captured(3).isEmpty() ? 1000 : 1024, power);
    // A large number alone was meant as bytes, and would be no limit at all.
    if (bytes < 1 || bytes > 1e18 || (!hasUnit && number >= 1e5))
        throw Error(Text::verbatim("'%1' is not a size such as 20MB or 1.5GB").arg(text));
    return std::llround(bytes);
}

QString sizeInWords(qint64 bytes)
{
    const int power = bytes >= 999'500'000 ? 3 : bytes >= 999'500 ? 2 : 1;
    const double number = double(bytes) / std::pow(1000, power);
    return QString::number(number, 'f', number < 9.95 ? 1 : 0).remove(".0") +
           std::array{" kB", " MB", " GB"}[power - 1];
}

qint64 PairSizes::ofFolder(qint64 pairs, qint64 pictured, bool exr) const
{
    return pageBytes + pairs * (12'000 + (*this)[AssetKind::Thumbnail]) + pictured * ofFullPair(exr);
}

qint64 PairSizes::ofSingleFile(qint64 pairs) const
{
    // The heat map adds a fifth to the images, and base64 a third to all.
    return pageBytes + pairs * (15'000 + ((*this)[AssetKind::Crop] + shown * 6 / 5) * 4 / 3);
}

qint64 PairSizes::ofPdf(qint64 pages) const
{
    // A page's pictures have a fixed size, so what counts is how well the images pack.
    return pageBytes + pages * (60'000 + 130'000 * shown / std::max<qint64>(1, pixels));
}

PairSizes measurePair(Engine& engine, const Pair& pair, const SettingsStack& settings, const Execution& execution)
{
    const Comparison comparison = engine.compare(pair, settings.forPair(pair), {}, execution.quiet());
    PairSizes sizes{.pixels = qint64(comparison.result.size.width()) * comparison.result.size.height()};
    std::mutex mutex;
    const AssetWriter count = [&](const QString& name, const std::function<void(QIODevice&)>& fill) {
        QBuffer buffer;
        buffer.open(QIODevice::WriteOnly);
        fill(buffer);
        const std::scoped_lock lock(mutex);
        sizes.ofKind[size_t(kindOf(name))] += buffer.size();
        sizes.shown += name == "reference.png" || name == "test.png" ? buffer.size() : 0;
    };
    makeAssets(comparison, settings, {}, count, execution.quiet());
    return sizes;
}

Error scoresDoNotFit(const QString& path, qint64 needed, qint64 most)
{
    return cannotWrite(path, Text("Report", "the scores alone take %1, and the size is limited to %2")
                                 .arg(sizeInWords(needed))
                                 .arg(sizeInWords(most)));
}

qint64 fitFolder(const ReportContent& content, std::vector<PairAssets>& assets, const ReportFolder& folder, qint64 most)
{
    const Run& run = content.run;
    qint64 used = htmlText(content).size() + jsonText(toJson(run)).size() + csvText(run, content.registry).size();
    const auto sizeOf = [&](const PairAssets& pair, const QString& file) {
        return QFileInfo(folder.filePath(pair, file)).size();
    };
    for (const PairAssets& pair : assets)
        used += pair.folder.isEmpty() ? 0 : sizeOf(pair, "pair.json");
    const std::vector<int> order = run.winnerFirst(content.lead());
    for (const AssetKind kind : {AssetKind::Note, AssetKind::Thumbnail, AssetKind::Preview, AssetKind::Crop,
                                 AssetKind::Picture, AssetKind::Exr}) {
        const auto isOfKind = [kind](const QString& file) { return kindOf(file) == kind; };
        for (const int i : order) {
            qint64 size = 0;
            for (const QString& file : std::as_const(assets[i].files))
                size += isOfKind(file) ? sizeOf(assets[i], file) : 0;
            if (used + size <= most)
                used += size;
            else
                assets[i].files.removeIf(isOfKind);
        }
    }
    return used;
}

} // namespace flipside
