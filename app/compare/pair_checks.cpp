#include "app/compare/pair_checks.h"

#include "app/compare/pairing/layer_pairing.h"
#include "app/compare/wording.h"
#include "metrics/system/simd.h"

#include <QFile>

#include <cmath>
#include <cstring>
#include <filesystem>
#include <numeric>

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

/// Over some rows: in all, and once values are clamped to [0, top].
FLIPSIDE_WIDE_LOOPS std::array<double, 2> squaredDifferences(const Image& reference, const Image& test, float top,
                                                             int first, int end)
{
    // Each column has its own sums, so that the loop vectorises.
    const int width = reference.width();
    std::vector<float> whole(width), kept(width);
    const auto square = [](float difference) { return std::min(difference * difference, 1e30F); };
    for (int row = 3 * first; row < 3 * end; ++row) {
        const float* a = reference[row % 3].row(row / 3);
        const float* b = test[row % 3].row(row / 3);
        for (int x = 0; x < width; ++x) {
            whole[x] += square(a[x] - b[x]);
            kept[x] += square(std::min(std::max(a[x], 0.0F), top) - std::min(std::max(b[x], 0.0F), top));
        }
    }
    return {std::accumulate(whole.begin(), whole.end(), 0.0), std::accumulate(kept.begin(), kept.end(), 0.0)};
}

/// Whether over half of the squared difference is lost when values are clamped to [0, top].
bool isMostlyClipped(const Image& reference, const Image& test, float top, const Execution& execution)
{
    constexpr int band = 64;
    std::vector<std::array<double, 2>> sums((reference.height() + band - 1) / band);
    parallelRows(reference.height(), band, execution, [&](int first, int end) {
        sums[first / band] = squaredDifferences(reference, test, top, first, end);
    });
    return std::accumulate(sums.begin(), sums.end(), 0.0,
                           [](double sum, const auto& part) { return sum + part[0] - 2 * part[1]; }) > 0;
}

/// How far the data reaches beyond each side of the display window.
std::array<int, 4> overscanOf(const SourceImage& image)
{
    const QRect display(image.origin, image.rgb.size());
    const QRect all = display | image.dataWindow;
    return {display.left() - all.left(), display.top() - all.top(), all.right() - display.right(),
            all.bottom() - display.bottom()};
}

void inspectColors(PairResult& result, const SourceImage& reference, const SourceImage& test,
                   const Execution& execution)
{
    std::vector<Warning>& warnings = result.warnings;
    const ColorSpace& first = reference.colorSpace;
    const ColorSpace& second = test.colorSpace;
    result.spaces = {SpaceNote{first.name, first.origin}, SpaceNote{second.name, second.origin}};
    if (reference.isHdr != test.isHdr)
        warnings.push_back({"mixed-range", Text("Comparing", "One file is HDR and the other ends at white. Compare in "
                                                             "LDR mode to clamp both alike.")});
    if (const std::vector<Text> parts = first.differencesFrom(second);
        !parts.empty() && !first.isForced && !second.isForced)
        warnings.push_back(
            {"color-tags-differ",
             Text("Comparing", "The colour tags differ in their %1: the reference is %2 (%3) and the test is %4 (%5). "
                               "Both were converted. If a tag is wrong, name that side's colour space.")
                 .arg(listOf(parts))
                 .arg(first.name)
                 .arg(first.origin)
                 .arg(second.name)
                 .arg(second.origin)});
    if (!result.isIdentical && !(reference.isWithinWhite && test.isWithinWhite) &&
        isMostlyClipped(reference.rgb, test.rgb, result.hdr ? maxRadiance : 1, execution))
        warnings.push_back(
            {"clipped",
             reference.content == SourceImage::Content::Data
                 ? Text("Comparing", "Most of the difference is in values that are clamped away. This layer is "
                                     "not colour; normalise the data to score it.")
                 : Text("Comparing", "Most of the difference is in values that are clamped away: negative ones, as "
                                     "outside Rec.709, or ones too bright for this mode. The scores understate it.")});
}

void inspectLayers(PairResult& result, const SourceImage& reference, const SourceImage& test)
{
    using Choice = SourceImage::Choice;
    std::vector<Warning>& warnings = result.warnings;
    if (reference.choice == Choice::FormatHasNoLayers && test.choice == Choice::FormatHasNoLayers)
        warnings.push_back(
            {"layer-ignored", Text("Comparing", "These files have no layers, so their whole pictures were compared.")});
    if (result.pair.layer)
        return;
    if (reference.isLayerAGuess || test.isLayerAGuess)
        warnings.push_back(
            {"layer-guessed",
             Text("Comparing", "No layer is named as the beauty, so '%1' was taken. Choose a layer, or compare all.")
                 .arg((reference.isLayerAGuess ? reference : test).layer)});
    std::array<QStringList, 2> lone;
    const std::array images{&reference, &test};
    for (const LayerMatch& match : matchLayers(reference.layers, test.layers)) {
        const auto isScored = [&](int side) {
            return match[side] && (match[side]->name == images[side]->layer || images[side]->choice != Choice::Found);
        };
        for (int side = 0; side < 2; ++side) {
            if (match[side] && !isScored(side) && (side == 0 || !match[0] || isScored(0)))
                result.uncheckedLayers << match[side]->name;
            if (match[side] && !match[1 - side] &&
                (!isScored(side) || (reference.choice == Choice::Found && test.choice == Choice::Found)))
                lone[side] << match[side]->name;
        }
        const bool areOtherPasses =
            isScored(0) && match[0]->isDefault && (!isScored(1) || match[0]->view != match[1]->view);
        if (areOtherPasses && reference.layers.size() > 1 && test.layers.size() > 1 &&
            (!isScored(1) || (!match[0]->view.isEmpty() && !match[1]->view.isEmpty())))
            warnings.push_back(
                {"layers-differ",
                 Text("Comparing", "The reference's layer '%1' was compared with the test's layer '%2'. "
                                   "Choose a layer if these are not the same pass.")
                     .arg(reference.layer.isEmpty() ? match[0]->view : reference.layer)
                     .arg(test.layer.isEmpty() ? std::ranges::find(test.layers, true, &LayerInfo::isDefault)->view
                                               : test.layer)});
    }
    result.uncheckedLayers.removeDuplicates();
    for (int side = 0; side < 2; ++side) {
        if (!lone[side].isEmpty())
            warnings.push_back({"layer-sets-differ",
                                (side == 0 ? Text("Comparing", "The test lacks layers that the reference has: %1.")
                                           : Text("Comparing", "The test has layers that the reference lacks: %1."))
                                    .arg(listOfLayers(lone[side]))});
    }
}

void inspectFrames(PairResult& result, const SourceImage& reference, const SourceImage& test)
{
    std::vector<Warning>& warnings = result.warnings;
    if (std::abs(reference.pixelAspect - test.pixelAspect) > 1e-3 * reference.pixelAspect)
        warnings.push_back(
            {"aspect-differs",
             Text("Comparing", "The pixel aspect ratios differ: the reference's is %1 and the test's %2.")
                 .arg(QString::number(reference.pixelAspect, 'g', 4))
                 .arg(QString::number(test.pixelAspect, 'g', 4))});
    result.hasUncheckedOverscan =
        overscanOf(reference) != std::array<int, 4>{} || overscanOf(test) != std::array<int, 4>{};
    if (overscanOf(reference) != overscanOf(test))
        warnings.push_back(
            {"overscan-differs", Text("Comparing", "One file has pixels outside the display window that the "
                                                   "other lacks. Only the display window was compared.")});
    std::error_code error;
    if (std::filesystem::equivalent(QFile::encodeName(result.pair.reference).toStdString(),
                                    QFile::encodeName(result.pair.test).toStdString(), error))
        warnings.push_back({"same-file", Text("Comparing", "The reference and the test are the same file.")});
}

void inspectUnread(PairResult& result, const SourceImage& reference, const SourceImage& test)
{
    const std::vector<Text> parts = reference.unread.differencesFrom(test.unread);
    // An array is no file, has no digest, and can stand only for what is scored.
    if (parts.empty() || reference.digest.isEmpty() || test.digest.isEmpty())
        return;
    result.isIdentical = false;
    result.warnings.push_back(
        {"unscored", Text("Comparing", "The files differ in what no score covers: %1.").arg(listOf(parts, 8))});
}

} // namespace

void addFileWarnings(std::vector<Warning>& warnings, const QString& path, const SourceImage& image)
{
    for (const Warning& warning : image.warnings)
        warnings.push_back({warning.code, Text::verbatim("%1: %2.").arg(path).arg(warning.message)});
    if (const auto first = image.nonFinite.firstNotIn({}, image.rgb.width()))
        warnings.push_back(
            {"non-finite",
             Text("Comparing", "%1 has NaN or infinite pixels (%2), the first at x %3, y %4. They count as 0.")
                 .arg(path)
                 .arg(double(image.nonFinite.pixelCount()))
                 .arg(first->x())
                 .arg(first->y())});
}

bool areEqual(const Plane& a, const Plane& b)
{
    return a.size() == b.size() && (a.isEmpty() || &a == &b || std::memcmp(a.row(0), b.row(0), a.bytes()) == 0 ||
                                    std::ranges::equal(a.values(), b.values()));
}

bool areMattesEqual(const Plane& a, const Plane& b)
{
    if (a.isEmpty() == b.isEmpty())
        return areEqual(a, b);
    return std::ranges::all_of((a.isEmpty() ? b : a).values(), [](float alpha) { return alpha == 1; });
}

void inspectClearPixels(PairResult& result, const ImagePair& scored, const ImagePair& stored,
                        const IgnoredArea* ignored)
{
    qint64 count = 0;
    for (int y = 0; y < result.size.height(); ++y) {
        for (int x = 0; x < result.size.width(); ++x)
            count += scored[0]->alpha.at(x, y) == 0 && scored[1]->alpha.at(x, y) == 0 &&
                     stored[0]->rgb.pixel(x, y) != stored[1]->rgb.pixel(x, y) && !(ignored && ignored->contains(x, y));
    }
    if (count > 0)
        result.warnings.push_back(
            {"alpha-hides", Text("Comparing", "Alpha is 0 over most of the picture, and hides colour that differs in "
                                              "some pixels (%1). --ignore-alpha compares it.")
                                .arg(double(count))});
}

void checkLayerFound(const Pair& pair, const QString& layer, const SourceImage& reference, const SourceImage& test)
{
    using Choice = SourceImage::Choice;
    // A folder may hold PNGs beside its EXRs, and a layer's name is not meant for those.
    if (reference.choice != Choice::Found && test.choice != Choice::Found &&
        (reference.choice == Choice::Absent || test.choice == Choice::Absent))
        throw Error(
            Text("Comparing", "Neither %1 nor %2 has the layer '%3'.").arg(pair.reference).arg(pair.test).arg(layer));
}

void inspectInputs(PairResult& result, const SourceImage& reference, const SourceImage& test,
                   const Execution& execution)
{
    const bool isAlphaEqual = areMattesEqual(reference.alpha, test.alpha);
    const qint64 alphaCount = isAlphaEqual ? 0 : differingAlphaCount(reference.alpha, test.alpha);
    const bool hasBothMattes = !reference.alpha.isEmpty() && !test.alpha.isEmpty();
    result.isAlphaMissing = !isAlphaEqual && !hasBothMattes;
    result.isIdentical = isAlphaEqual && areEqual(reference.rgb[0], test.rgb[0]) &&
                         areEqual(reference.rgb[1], test.rgb[1]) && areEqual(reference.rgb[2], test.rgb[2]) &&
                         !reference.nonFinite.hasAnyNotIn(test.nonFinite) &&
                         !test.nonFinite.hasAnyNotIn(reference.nonFinite);
    addFileWarnings(result.warnings, result.pair.reference, reference);
    addFileWarnings(result.warnings, result.pair.test, test);
    inspectColors(result, reference, test, execution);
    if (alphaCount > 0)
        result.warnings.push_back(
            {"alpha-differs",
             (hasBothMattes ? Text("Comparing", "Alpha differs in some pixels (%1), so the matte was scored too.")
                            : Text("Comparing", "Only one file has alpha, and it is not opaque in some pixels (%1). "
                                                "The other counts as opaque, so the matte was scored too."))
                 .arg(double(alphaCount))});
    inspectLayers(result, reference, test);
    inspectFrames(result, reference, test);
    inspectUnread(result, reference, test);
}

} // namespace flipside
