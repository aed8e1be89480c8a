#include "app/nvidia/flip_files.h"

#include "app/io/modules.h"
#include "app/io/write/png_writer.h"
#include "app/report/pdf_module.h"
#include "app/report/tables.h"
#include "metrics/image/tone_mapper.h"
#include "metrics/pooling/statistics.h"

#include <QFileInfo>

#include <cmath>

namespace flipside::nvidia {
namespace {

QString stemOf(const QString& path)
{
    return QFileInfo(path).completeBaseName();
}

QString portable(QString name)
{
    for (const QChar forbidden : QStringView(u"\\/:*?|\"<>"))
        name.replace(forbidden, u'_');
    return name;
}

QString stopsText(float stops, int decimals)
{
    return (stops < 0 ? u'm' : u'p') + QString::number(std::abs(stops), 'f', decimals);
}

const Plane& mapOf(const Comparison& comparison, const char* key)
{
    return comparison.measurements.at("flip")->result.maps.at(key);
}

QByteArray csvRow(const QStringList& cells)
{
    QStringList quoted;
    for (const QString& cell : cells)
        quoted << u'"' + withoutFormula(cell).replace("\"", "\"\"") + u'"';
    return quoted.join(u',').toUtf8() + '\n';
}

Palette greys()
{
    Palette colors{};
    for (int i = 0; i < 256; ++i)
        colors[i].fill(uint8_t(i));
    return colors;
}

} // namespace

Exposures Exposures::of(const FlipOptions& options, const ExposureRange& automatic)
{
    // The values that it finds to tone map to 0.85, measured from its output. They are a few last bits off.
    const auto [mapper, bright] = options.toneMapper == "hable"      ? std::pair(ToneMapper::Hable, 3.12775F)
                                  : options.toneMapper == "reinhard" ? std::pair(ToneMapper::Reinhard, 5.666668F)
                                                                     : std::pair(ToneMapper::Aces, 2.1188731F);
    const auto rounded = [exact = inverseToneCurve(mapper, 0.85), bright = bright](double stops) {
        return std::log2(bright / float(exact / std::exp2(stops)));
    };
    const auto start = float(options.startExposure.value_or(rounded(automatic.start)));
    const auto stop = float(options.stopExposure.value_or(rounded(automatic.stop)));
    return {start, stop, options.exposureCount.value_or(int(std::clamp(std::ceil(stop - start), 2.0F, 128.0F)))};
}

std::vector<std::pair<QString, QString>> statisticsOf(const Score& score)
{
    std::vector<std::pair<QString, QString>> lines;
    for (const auto& [label, key] : {std::pair("Mean", "mean"),
                                     {"Weighted median", "weighted_median"},
                                     {"1st weighted quartile", "weighted_q1"},
                                     {"3rd weighted quartile", "weighted_q3"},
                                     {"Min", "min"},
                                     {"Max", "max"}})
        lines.emplace_back(label, QString::number(score.values.at(key), 'f', 6));
    return lines;
}

FlipFiles::FlipFiles(const FlipOptions& options, const QString& test, Exposures exposures, const Outputs& outputs,
                     const Execution& execution)
    : options_(options), test_(test), exposures_(exposures), outputs_(outputs), execution_(execution),
      viewer_(QStringLiteral(".%1ppd").arg(std::lround(options.pixelsPerDegree))),
      conditions_(viewer_ + (exposures.count == 0 ? QString(".ldr")
                                                  : QStringLiteral(".hdr.%1.%2_to_%3.%4")
                                                        .arg(options.toneMapper, stopsText(exposures.start, 4),
                                                             stopsText(exposures.stop, 4))
                                                        .arg(exposures.count))),
      description_(stemOf(options.reference) + u'.' + stemOf(test) + conditions_)
{
}

QString FlipFiles::named(const QString& withBasename, const QString& without) const
{
    return options_.basename.isEmpty() ? without : withBasename;
}

QString FlipFiles::pathOf(const QString& name) const
{
    return options_.folder.value_or(".") + u'/' + portable(name);
}

QString FlipFiles::shownTest() const
{
    const QString folder = test_.left(test_.lastIndexOf(u'/') + 1);
    return named(folder + portable(options_.basename) + u'.' + QFileInfo(test_).suffix(), test_);
}

QString FlipFiles::exposureMapPath() const
{
    return pathOf(named(options_.basename + ".exposure_map", "exposure_map." + description_) + ".png");
}

void FlipFiles::writeError(const QString& path, const Plane& error) const
{
    const Picture indices = heatMap(error, {}, execution_);
    outputs_.write(path,
                   encodePng(inFullColor(indices, options_.usesMagma ? palette(ColorMap::Magma) : greys(), execution_),
                             execution_));
}

void FlipFiles::writeStep(const ExposureStep& step) const
{
    const QString number = QString::asprintf(".%03d", step.index);
    const QString ending = u'.' + options_.toneMapper + number + u'.' + stopsText(exposures_.at(step.index), 6);
    const QString& base = options_.basename;
    const auto writeImage = [&](const Image& image, const QString& side, const QString& source) {
        outputs_.write(pathOf(named(base + side + number, stemOf(source) + ending) + ".png"),
                       encodePng(picture(image, image.rect(), image.size(), {}), execution_));
    };
    if (options_.writesLdrImages) {
        writeImage(step.reference, ".reference.", options_.reference);
        writeImage(step.test, ".test.", test_);
    }
    const QString both = stemOf(options_.reference) + u'.' + stemOf(test_);
    if (options_.writesLdrErrors)
        writeError(pathOf(named(base + number, "flip." + both + viewer_ + ".ldr" + ending) + ".png"), step.error);
}

void FlipFiles::write(const Comparison& comparison) const
{
    if (options_.writesErrorMap)
        writeError(errorMapPath(), mapOf(comparison, "error"));
    if (options_.writesExposureMap && exposures_.count > 0) {
        const Picture indices = heatMap(mapOf(comparison, "exposure"), {}, execution_);
        outputs_.write(exposureMapPath(),
                       encodePng(inFullColor(indices, palette(ColorMap::Viridis), execution_), execution_));
    }
    const Score& score = comparison.result.metrics.at("flip");
    QString text;
    QStringList header{"Reference", "Test"};
    QStringList row{options_.reference, shownTest()};
    for (const auto& [label, value] : statisticsOf(score)) {
        text += label + ": " + value + u'\n';
        header << label;
        row << value;
    }
    if (options_.writesText)
        outputs_.write(pathOf(named(options_.basename, "pooled_values.flip." + description_) + ".txt"), text.toUtf8());
    if (!options_.csv.isEmpty())
        outputs_.append(options_.csv, csvRow(header << "Evaluation time"),
                        csvRow(row << QString::number(score.seconds, 'f', 4)));
}

void FlipFiles::writeHistogram(const std::vector<const Comparison*>& comparisons, const MapInfo& info) const
{
    HistogramSheet sheet{.map = info, .isLogarithmic = options_.isHistogramLogarithmic, .top = options_.histogramTop};
    QString tests;
    for (const Comparison* comparison : comparisons) {
        const Plane& error = mapOf(*comparison, "error");
        const Histogram bins = weightedHistogram(error, info, error.rect());
        const QString name = stemOf(comparison->result.pair.test);
        tests += u'.' + name;
        sheet.histograms.emplace_back(name, std::vector(bins.begin(), bins.end()));
        const auto& values = comparison->result.metrics.at("flip").values;
        if (options_.marksHistogram && comparisons.size() > 1)
            sheet.marks.emplace_back("Mean of " + name, values.at("mean"));
        else if (options_.marksHistogram)
            sheet.marks = {{"Mean", values.at("mean")},
                           {"1st weighted quartile", values.at("weighted_q1")},
                           {"Weighted median", values.at("weighted_median")},
                           {"3rd weighted quartile", values.at("weighted_q3")}};
    }
    const QString kind = QString(sheet.isLogarithmic ? "log_" : "") + (comparisons.size() > 1 ? "overlapping_" : "") +
                         "weighted_histogram";
    const QString name =
        named(options_.basename + u'.' + kind, kind + ".flip." + stemOf(options_.reference) + tests + conditions_);
    outputs_.write(pathOf(name + ".png"), module<PdfModule>().histogram(sheet));
}

} // namespace flipside::nvidia
