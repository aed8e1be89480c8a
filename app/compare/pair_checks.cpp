#include "app/compare/pair_checks.h"

#include <cmath>

namespace flipside {
namespace {

qint64 differingAlphaCount(const Plane& a, const Plane& b)
{
    constexpr float tolerance = 1.0F / 255 + 1e-6F;
    if (a.isEmpty())
        return std::ranges::count_if(b.values(), [](float value) { return std::abs(value - 1) > tolerance; });
    if (b.isEmpty())
        return differingAlphaCount(b, a);
    const std::span first = a.values();
    const std::span second = b.values();
    qint64 count = 0;
    for (size_t i = 0; i < first.size(); ++i)
        count += std::abs(first[i] - second[i]) > tolerance;
    return count;
}

void addFileWarnings(std::vector<Warning>& warnings, const QString& path, const SourceImage& image)
{
    for (const Warning& warning : image.warnings)
        warnings.push_back({warning.code, Text::verbatim("%1: %2.").arg(path).arg(warning.message)});
    if (image.nonFinite.pixelCount() > 0)
        warnings.push_back(
            {"non-finite",
             Text("Comparing", "%1 has NaN or infinite pixels (%2). They count as 0; the viewer marks where they are.")
                 .arg(path)
                 .arg(double(image.nonFinite.pixelCount()))});
}

} // namespace

std::vector<Warning> inputWarnings(const Pair& pair, const SourceImage& reference, const SourceImage& test)
{
    std::vector<Warning> warnings;
    addFileWarnings(warnings, pair.reference, reference);
    addFileWarnings(warnings, pair.test, test);
    if (reference.storesFloats != test.storesFloats)
        warnings.push_back({"mixed-range", Text("Comparing", "One file stores floats and the other integers, which end "
                                                             "at white. Compare in LDR mode to clamp both alike.")});
    if (!reference.colorSpace.matches(test.colorSpace))
        warnings.push_back(
            {"color-tags-differ", Text("Comparing", "The colour tags differ: the reference is %1 and the test is %2. "
                                                    "Both were converted. If a tag is wrong, ignore the colour tags.")
                                      .arg(reference.colorSpace.name)
                                      .arg(test.colorSpace.name)});
    if (const qint64 count = differingAlphaCount(reference.alpha, test.alpha))
        warnings.push_back({"alpha-differs", Text("Comparing", "Alpha differs in some pixels (%1). The scores cover "
                                                               "only the colour over black, so check the matte too.")
                                                 .arg(double(count))});
    if (reference.guessedLayer && test.guessedLayer && reference.guessedLayer != test.guessedLayer)
        warnings.push_back(
            {"layers-differ", Text("Comparing", "The reference's layer '%1' was compared with the test's layer '%2'. "
                                                "Choose a layer if these are not the same pass.")
                                  .arg(*reference.guessedLayer)
                                  .arg(*test.guessedLayer)});
    return warnings;
}

std::vector<Text> missedThresholds(const PairResult& result, const std::vector<Threshold>& thresholds)
{
    std::vector<Text> misses;
    for (const Threshold& threshold : thresholds) {
        const QString name = threshold.metric + u'.' + threshold.value;
        const double value = result.value(threshold.metric, threshold.value).value_or(NAN);
        const bool above = threshold.failsWhen == Threshold::Side::Above;
        if (std::isnan(value))
            misses.push_back(Text("Comparing", "%1 could not be measured, so its threshold does not hold.").arg(name));
        else if (above ? value > threshold.limit : value < threshold.limit)
            misses.push_back((above ? Text("Comparing", "%1 is %2, above the limit of %3.")
                                    : Text("Comparing", "%1 is %2, below the limit of %3."))
                                 .arg(name)
                                 .arg(QString::number(value, 'g', 6))
                                 .arg(threshold.limit));
    }
    return misses;
}

} // namespace flipside
