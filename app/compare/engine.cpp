#include "app/compare/engine.h"

#include "app/compare/headers.h"
#include "app/compare/judging.h"
#include "app/compare/metric_after.h"
#include "app/compare/other_references.h"
#include "app/compare/pair_checks.h"
#include "app/compare/ranking.h"
#include "app/io/matte.h"

#include <QFileInfo>

namespace flipside {
namespace {

QString sizeText(QSize size)
{
    return QStringLiteral("%1×%2").arg(size.width()).arg(size.height());
}

void noteUnpaired(PairResult& result)
{
    const Pair& pair = result.pair;
    const bool isFolder = QFileInfo(pair.reference + pair.test).isDir();
    result.status = isFolder ? PairResult::Status::Error : PairResult::Status::Unpaired;
    result.message = pair.problem;
}

void noteSizes(PairResult& result, const ImagePair& decoded, bool areMended)
{
    const QString reference = sizeText(decoded[0]->rgb.size());
    const QString test = sizeText(decoded[1]->rgb.size());
    if (reference == test)
        return;
    if (areMended) {
        result.warnings.push_back(
            {"resampled", Text("Comparing", "The test was resized from %1 to %2, so the scores are approximate.")
                              .arg(test)
                              .arg(reference)});
        return;
    }
    result.status = PairResult::Status::Error;
    result.differsInSize = true;
    result.message = Text("Comparing", "The sizes differ: %1 is %2 and %3 is %4. Render both at one size.")
                         .arg(result.pair.reference)
                         .arg(reference)
                         .arg(result.pair.test)
                         .arg(test);
}

void notePreparation(PairResult& result, const PreparedImages& prepared, const Execution& execution)
{
    const SourceImage& reference = *prepared.scored[0];
    const SourceImage& test = *prepared.scored[1];
    result.size = reference.rgb.size();
    result.hdr = prepared.isHdr;
    result.dataRange = prepared.dataRange;
    result.nonFinite = {reference.nonFinite.pixelCount(), test.nonFinite.pixelCount()};
    result.newNonFinite = test.nonFinite.firstNotIn(reference.nonFinite, result.size.width());
    result.ignoredPixels = prepared.ignored ? prepared.ignored->count() : 0;
    if (result.ignoredPixels == qint64(result.size.width()) * result.size.height())
        result.warnings.push_back(
            {"all-ignored", Text("Comparing", "Every pixel is ignored, so no change can be found.")});
    inspectInputs(result, reference, test, execution);
    if (prepared.farValuesHideChange)
        result.warnings.push_back(
            {"unscored",
             Text("Comparing",
                  "Far values in this data layer hide a change from the scores. --normalize-data scores it.")});
    result.isIdentical &= prepared.wereEqual && !result.hasWarning("resampled");
}

} // namespace

const Plane* Comparison::map(const QString& metric, const MapInfo* info) const
{
    if (!info || !measurements.contains(metric))
        return nullptr;
    const auto& maps = measurements.at(metric)->result.maps;
    return maps.contains(info->key) ? &maps.at(info->key) : nullptr;
}

Comparison Engine::compare(const Pair& pair, const Settings& settings, const CompareOptions& options,
                           const Execution& execution)
{
    const std::vector<Pair> others = withOtherReferences(pair, settings);
    if (others.empty())
        return compareOnce(pair, settings, options, execution);
    const auto distanceOf = [&](const PairResult& result) {
        // The window asks for the pictures first, with no metric.
        const double score = settings.metrics.isEmpty() ? 0 : Ranking(settings.leadMetric(registry_)).badness(result);
        return std::tuple(!result.isCompared(), result.outcome, !result.isIdentical, score);
    };
    CompareOptions unheard = options;
    unheard.onExposure = {};
    Comparison closest = compareOnce(pair, settings, unheard, execution);
    for (const Pair& other : others) {
        if (closest.ranOutOfMemory || (closest.result.isIdentical && closest.result.passed()))
            break;
        Comparison next = compareOnce(other, settings, unheard, execution.quiet());
        if (next.ranOutOfMemory || distanceOf(next.result) < distanceOf(closest.result))
            closest = std::move(next);
    }
    if (options.onExposure)
        closest = compareOnce(Pair(closest.result.pair), settings, options, execution.quiet());
    if (closest.result.pair.reference != pair.reference) {
        closest.result.otherReference = closest.result.pair.reference;
        judge(closest.result, settings, registry_);
    }
    return closest;
}

Comparison Engine::compareOnce(const Pair& pair, const Settings& settings, const CompareOptions& options,
                               const Execution& execution)
{
    Comparison comparison{.result = {.pair = pair, .layer = pair.layer.value_or(QString())}};
    try {
        runStages(comparison, settings, options, execution);
    } catch (const Cancelled&) {
        throw;
    } catch (const std::exception& error) {
        comparison.ranOutOfMemory =
            dynamic_cast<const OutOfMemoryError*>(&error) || dynamic_cast<const std::bad_alloc*>(&error);
        if (pair.isComplete()) {
            comparison.result.status = PairResult::Status::Error;
            comparison.result.message = PairResult::ofCurrentException(pair).message;
        }
    }
    judge(comparison.result, settings, registry_);
    return comparison;
}

Comparison Engine::compareInstead(const Comparison& comparison, const ImagePair& images, const Settings& settings,
                                  const CompareOptions& options, const Execution& execution)
{
    const PairResult& own = comparison.result;
    Comparison other{.result = {.pair = own.pair, .size = own.size, .layer = own.layer}, .decoded = images};
    other.prepared = prepareImages(images, nullptr, settings, execution.quiet());
    other.result.hdr = other.prepared.isHdr;
    other.result.dataRange = other.prepared.dataRange;
    measure(other, {}, settings, options, execution);
    return other;
}

void Engine::runStages(Comparison& comparison, const Settings& settings, const CompareOptions& options,
                       const Execution& execution)
{
    PairResult& result = comparison.result;
    const Pair& pair = result.pair;
    const Execution quiet = execution.quiet();
    if (!pair.isComplete() || pair.isAlone)
        noteUnpaired(result);
    if (!pair.isComplete() && !options.readUnpaired)
        return;

    const Decoded decoded = decode(pair, settings, quiet);
    const ImagePair& images = comparison.decoded = decoded.images;
    result.digests = digestsOf(images);
    if (decoded.hasEmptyAlpha)
        result.warnings.push_back(
            {"alpha-empty",
             Text("Comparing", "Alpha is 0 everywhere in both files, so their stored colour was compared.")});
    if (decoded.error)
        std::rethrow_exception(decoded.error);
    if (pair.isAlone)
        addFileWarnings(result.warnings, pair.reference, *images[0]);
    if (!result.isCompared())
        return;
    if (settings.read.layer)
        checkLayerFound(pair, *settings.read.layer, *images[0], *images[1]);
    if (!pair.layer)
        result.layer = images[0]->layer.isEmpty() ? images[1]->layer : images[0]->layer;
    result.headerDifferences = headerDifferences(*images[0], *images[1]);

    const std::optional<ImagePair> sized = atOneSize(images, settings, quiet);
    noteSizes(result, images, sized.has_value());
    if (!sized)
        return;
    const auto ignored = ignoredArea(pair, images[0]->rgb.size(), settings, quiet);
    // Normalising anew would make other images, and the cached measurements are of the old ones.
    const Comparison* cached = options.cached;
    const bool isCached = cached && cached->prepared.dataRange && !cached->prepared.ignored && !ignored &&
                          cached->decoded == *sized && areNormalized(*sized, settings);
    comparison.prepared = isCached ? cached->prepared : prepareImages(*sized, ignored, settings, quiet);
    notePreparation(result, comparison.prepared, quiet);
    lookUnderAlpha(comparison, settings, quiet);

    const auto [previousDecoded, previousScored] = previousFrameOf(result, settings, quiet);
    comparison.previousFrame = previousDecoded;
    measure(comparison, previousScored, settings, options, execution);
    comparison.matte = compareMattes(comparison, settings, cached, quiet);
    if (comparison.matte)
        result.matte = comparison.matte->result.metrics;
}

Engine::Decoded Engine::decode(const Pair& pair, const Settings& settings, const Execution& execution)
{
    const std::array paths{pair.reference, pair.test};
    ImagePair images;
    std::array<std::exception_ptr, 2> errors;
    const auto readSide = [&](int side, bool ignoreAlpha) {
        ReadOptions options = settings.readOptions(pair, side);
        options.ignoreAlpha |= ignoreAlpha;
        try {
            if (!paths[side].isEmpty())
                images[side] = images_.get(paths[side], options, execution);
        } catch (const Error&) {
            errors[side] = std::current_exception();
        }
    };
    // In CI most pairs are equal byte for byte. One of them is still decoded, since both may be damaged.
    const bool areEqualFiles = !pair.layer && settings.readOptions(pair, 0) == settings.readOptions(pair, 1) &&
                               haveSameContent(paths[0], paths[1]);
    const auto readBoth = [&](bool ignoreAlpha) {
        parallelFor(areEqualFiles ? 1 : 2, execution, [&](int side) { readSide(side, ignoreAlpha); });
        if (areEqualFiles && images[0] && images[0]->digest == digestOfFile(paths[1]))
            images[1] = images[0];
        else if (areEqualFiles)
            readSide(1, ignoreAlpha);
    };
    readBoth(false);
    if (pair.isAlone && images[0] && images[0]->isAlphaEmpty)
        readBoth(true);
    const bool hasEmptyAlpha = images[0] && images[1] && images[0]->isAlphaEmpty && images[1]->isAlphaEmpty;
    if (hasEmptyAlpha)
        readBoth(true);
    return {images, hasEmptyAlpha, errors[0] ? errors[0] : errors[1]};
}

void Engine::lookUnderAlpha(Comparison& comparison, Settings settings, const Execution& execution)
{
    const auto& [reference, test] = comparison.decoded;
    const bool hideOneColor = reference->clearColor && reference->clearColor == test->clearColor;
    if (!reference->isMostlyClear || !test->isMostlyClear || reference == test || hideOneColor ||
        reference->rgb.size() != test->rgb.size())
        return;
    settings.read.ignoreAlpha = true;
    const Decoded stored = decode(comparison.result.pair, settings, execution);
    if (stored.error)
        std::rethrow_exception(stored.error);
    // A file may have been rewritten meanwhile.
    if (digestsOf(stored.images) == comparison.result.digests)
        inspectClearPixels(comparison.result, comparison.decoded, stored.images, comparison.prepared.ignored.get());
}

std::vector<SharedImage> Engine::preload(const std::vector<Pair>& layers, const Settings& settings,
                                         const Execution& execution)
{
    std::array<std::vector<SharedImage>, 2> held;
    parallelFor(2, execution, [&](int side) {
        QString path;
        QStringList names;
        for (const Pair& pair : layers) {
            if (const auto name = settings.readOptions(pair, side).layer;
                name && pair.layer && pair.isComplete() && (side == 0 || !pair.isAlone)) {
                path = side == 0 ? pair.reference : pair.test;
                names << *name;
            }
        }
        try {
            if (names.size() > 1)
                held[side] = images_.getLayers(
                    path, names, settings.readOptions({.reference = path, .test = path}, side), execution);
        } catch (const Error&) {
            // Each layer is tried by itself, which takes less memory and names the one that is at fault.
        }
    });
    held[0].insert(held[0].end(), held[1].begin(), held[1].end());
    return held[0];
}

std::shared_ptr<const IgnoredArea> Engine::ignoredArea(const Pair& pair, QSize size, const Settings& settings,
                                                       const Execution& execution)
{
    if (settings.ignoredRegions.empty() && settings.ignoredMask.isEmpty())
        return {};
    auto area = std::make_shared<IgnoredArea>(size);
    for (const QRect& region : settings.ignoredRegions)
        area->add(region);
    if (!settings.ignoredMask.isEmpty()) {
        ImagePair mask;
        try {
            for (const bool ignoreAlpha : {true, false}) {
                const ReadOptions options{.ignoreAlpha = ignoreAlpha, .ignoreColorTags = true, .requiredSize = size};
                mask[!ignoreAlpha] = images_.get(settings.ignoredMask, options, execution);
                checkRequiredSize(mask[!ignoreAlpha]->rgb.size(), options); // It may be an array.
            }
        } catch (const WrongSizeError& error) {
            throw Error(Text("Comparing", "The mask %1 is %2, but %3 is %4.")
                            .arg(settings.ignoredMask)
                            .arg(sizeText(error.size()))
                            .arg(pair.test)
                            .arg(sizeText(size)));
        }
        area->add(*mask[0], mask[1]->alpha);
        const std::scoped_lock lock(maskMutex_);
        lastMask_ = mask;
    }
    return area->count() > 0 ? area : nullptr;
}

std::shared_ptr<const Comparison> Engine::compareMattes(const Comparison& comparison, const Settings& settings,
                                                        const Comparison* cached, const Execution& execution)
{
    const Plane& first = comparison.reference().alpha;
    const Plane& second = comparison.test().alpha;
    if (areMattesEqual(first, second))
        return {};
    const Comparison* cachedMatte =
        cached && cached->prepared.scored == comparison.prepared.scored ? cached->matte.get() : nullptr;
    const auto pictureOf = [&](const Plane& alpha) {
        return std::make_shared<const SourceImage>(
            SourceImage{{.content = SourceImage::Content::Matte, .pixelAspect = comparison.test().pixelAspect},
                        mattePicture(alpha, comparison.result.size, execution)});
    };
    auto matte = std::make_shared<Comparison>();
    matte->isMatte = true;
    matte->result = {.pair = comparison.result.pair, .size = comparison.result.size};
    matte->prepared.scored =
        cachedMatte ? cachedMatte->prepared.scored : ImagePair{pictureOf(first), pictureOf(second)};
    measure(*matte, {}, settings, {.cached = cachedMatte}, execution);
    return matte;
}

std::array<ImagePair, 2> Engine::previousFrameOf(const PairResult& result, const Settings& settings,
                                                 const Execution& execution)
{
    if (!result.pair.previous || !settings.looksBack(registry_))
        return {};
    const Pair& pair = *result.pair.previous;
    const Decoded decoded = decode(pair, settings, execution);
    try {
        if (decoded.error)
            std::rethrow_exception(decoded.error);
    } catch (const OutOfMemoryError&) {
        throw;
    } catch (const Error&) {
        return {}; // Its own pair reports this.
    }
    const std::optional<ImagePair> sized = atOneSize(decoded.images, settings, execution);
    if (!sized || decoded.images[0]->rgb.size() != result.size)
        return {};
    return {decoded.images,
            prepareImages(*sized, ignoredArea(pair, result.size, settings, execution), settings, execution).scored};
}

std::shared_ptr<const Measurement> Engine::ask(const Metric& metric, const Comparison& comparison,
                                               const Measurement::Question& question, const CompareOptions& options,
                                               const Execution& execution)
{
    const QString& id = metric.info().id;
    const Comparison* cached = options.cached;
    if (cached && cached->prepared.scored == comparison.prepared.scored && !dynamic_cast<const MetricAfter*>(&metric) &&
        cached->measurements.contains(id) && cached->measurements.at(id)->question == question)
        return cached->measurements.at(id);

    Request request{&comparison.reference().rgb, &comparison.test().rgb, question.hdr, question.parameters,
                    question.detailMaps,         question.backend,       &device(),    execution};
    if (options.onExposure)
        request.onExposure = [&](const ExposureStep& step) { options.onExposure(id, step); };
    auto [result, renderer, fallback] = backends_.evaluate(metric, request);
    if (result.status == Result::Status::Cancelled)
        throw Cancelled();
    if (result.status == Result::Status::Failed) {
        const Text message = Text("Comparing", "%1 failed on %2: %3.")
                                 .arg(metric.info().name)
                                 .arg(comparison.result.pair.test)
                                 .arg(result.error);
        if (result.ranOutOfMemory)
            throw OutOfMemoryError(message);
        throw Error(message);
    }
    return std::make_shared<const Measurement>(Measurement{question, std::move(result), renderer, fallback});
}

void Engine::measure(Comparison& comparison, const ImagePair& previous, const Settings& settings,
                     const CompareOptions& options, const Execution& execution)
{
    PairResult& result = comparison.result;
    for (const QString& id : settings.metrics) {
        const Metric& metric = requireMetric(registry_, id);
        std::optional<MetricAfter> after;
        if (previous[0] && asTemporal(metric))
            after.emplace(metric, previous[0]->rgb, previous[1]->rgb);
        const auto measurement =
            ask(after ? *after : metric, comparison,
                {settings.parametersFor(id, result.hdr), result.hdr, options.detailMaps, settings.backend}, options,
                execution);
        const Result& answer = measurement->result;
        result.warnings.insert(result.warnings.end(), answer.warnings.begin(), answer.warnings.end());
        if (answer.values.empty())
            continue;
        result.metrics[id] = {answer.backend,   answer.seconds,        answer.parameters,    answer.values,
                              answer.exposures, measurement->renderer, measurement->fallback};
        comparison.measurements[id] = measurement;
    }
}

void forEachPair(int count, const Execution& execution, const std::function<void(int)>& work)
{
    constexpr int mostAtOnce = 8;
    std::atomic<int> next = 0;
    std::mutex mutex;
    int done = 0;
    parallelFor(std::min({count, execution.threadCount(), mostAtOnce}), execution.quiet(), [&](int) {
        try {
            for (int index = next++; index < count; index = next++) {
                execution.throwIfStopped();
                work(index);
                const std::scoped_lock lock(mutex);
                if (execution.progress)
                    execution.progress(double(++done) / count);
            }
        } catch (...) {
            next = count;
            throw;
        }
    });
}

} // namespace flipside
