#include "app/compare/engine.h"

#include "app/compare/headers.h"
#include "app/compare/judging.h"
#include "app/compare/metric_after.h"
#include "app/compare/pair_checks.h"
#include "app/io/matte.h"

#include <QFileInfo>

namespace flipside {
namespace {

QString sizeText(QSize size)
{
    return QStringLiteral("%1×%2").arg(size.width()).arg(size.height());
}

void leaveUnpaired(PairResult& result, const Treatments& treatments)
{
    const Pair& pair = result.pair;
    const bool isFolder = QFileInfo(pair.reference + pair.test).isDir();
    result.status = isFolder ? PairResult::Status::Error : PairResult::Status::Unpaired;
    result.message = pair.problem;
    result.outcome =
        isFolder || pair.isAmbiguous ? Outcome::Error : treatments.of(pair.test.isEmpty() ? "missing" : "new");
}

bool checkSizes(Comparison& comparison, const Settings& settings, const Execution& execution)
{
    PairResult& result = comparison.result;
    const QSize reference = comparison.reference->rgb.size();
    const QSize test = comparison.test->rgb.size();
    if (reference == test)
        return true;
    if (settings.resize && haveSameShape(reference, test)) {
        comparison.test = resampled(*comparison.test, reference, execution);
        result.warnings.push_back(
            {"resampled", Text("Comparing", "The test was resized from %1 to %2, so the scores are approximate.")
                              .arg(sizeText(test))
                              .arg(sizeText(reference))});
        return true;
    }
    result.status = PairResult::Status::Error;
    result.differsInSize = true;
    result.outcome = settings.treatments.of("resized");
    result.message = Text("Comparing", "The sizes differ: %1 is %2 and %3 is %4. Render both at one size.")
                         .arg(result.pair.reference)
                         .arg(sizeText(reference))
                         .arg(result.pair.test)
                         .arg(sizeText(test));
    return false;
}

} // namespace

const Plane* Comparison::map(const QString& metric, const MapInfo* info) const
{
    if (!info || !measurements.contains(metric))
        return nullptr;
    const auto& maps = measurements.at(metric)->result.maps;
    return maps.contains(info->key) ? &maps.at(info->key) : nullptr;
}

Comparison Engine::compare(const Pair& pair, const Settings& general, const CompareOptions& options,
                           const Execution& execution)
{
    Comparison comparison;
    PairResult& result = comparison.result;
    result.pair = pair;
    result.layer = pair.layer.value_or(QString());
    result.rules = general.rulesFor(pair);
    try {
        const Settings settings = general.withRules(result.rules, registry_);
        if (pair.isAlone) {
            read(comparison, settings, execution.quiet());
            result.status = PairResult::Status::Unpaired;
            addFileWarnings(result.warnings, pair.reference, *comparison.reference);
            return comparison;
        }
        if (!pair.isComplete()) {
            leaveUnpaired(result, settings.treatments);
            if (options.readUnpaired)
                read(comparison, settings, execution.quiet());
            return comparison;
        }
        read(comparison, settings, execution.quiet());
        if (settings.read.layer)
            checkLayerFound(pair, *settings.read.layer, *comparison.reference, *comparison.test);
        if (!pair.layer)
            result.layer = comparison.reference->layer.isEmpty() ? comparison.test->layer : comparison.reference->layer;
        result.headerDifferences = headerDifferences(*comparison.reference, *comparison.test);
        if (!checkSizes(comparison, settings, execution.quiet()))
            return comparison;
        findIgnored(comparison, settings, execution.quiet());
        prepare(comparison, settings, options, execution.quiet());
        inspectInputs(result, *comparison.reference, *comparison.test, execution.quiet());
        const ImagePair& before = comparison.beforeView;
        for (int c = 0; c < 3; ++c)
            result.isIdentical &=
                !result.hasWarning("resampled") && (!before[0] || areEqual(before[0]->rgb[c], before[1]->rgb[c]));
        measure(comparison, settings, options, execution);
        measureMatte(comparison, settings, options, execution.quiet());
        result.newNonFinite =
            comparison.test->nonFinite.firstNotIn(comparison.reference->nonFinite, result.size.width());
        judge(result, settings, registry_);
    } catch (const Cancelled&) {
        throw;
    } catch (const std::exception& error) {
        comparison.ranOutOfMemory =
            dynamic_cast<const OutOfMemoryError*>(&error) || dynamic_cast<const std::bad_alloc*>(&error);
        if (pair.isComplete()) {
            const PairResult failed = PairResult::ofCurrentException(pair);
            std::tie(result.status, result.outcome, result.message) =
                std::tie(failed.status, failed.outcome, failed.message);
        }
    }
    return comparison;
}

void Engine::read(Comparison& comparison, const Settings& settings, const Execution& execution)
{
    const Pair& pair = comparison.result.pair;
    const std::array paths{pair.reference, pair.test};
    ImagePair& images = comparison.read;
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
    if (images[0] && images[1] && images[0]->isAlphaEmpty && images[1]->isAlphaEmpty) {
        readBoth(true);
        comparison.result.warnings.push_back(
            {"alpha-empty",
             Text("Comparing", "Alpha is 0 everywhere in both files, so their stored colour was compared.")});
    }
    comparison.reference = images[0];
    comparison.test = images[1];
    for (const SharedImage& image : images)
        comparison.result.digests << (image ? QString::fromLatin1(image->digest.toHex()) : QString());
    for (const std::exception_ptr& error : errors) {
        if (error)
            std::rethrow_exception(error);
    }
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
                held[side] = images_.getLayers(path, names, settings.readOptions({}, side), execution);
        } catch (const Error&) {
            // Each layer is tried by itself, which takes less memory and names the one that is at fault.
        }
    });
    held[0].insert(held[0].end(), held[1].begin(), held[1].end());
    return held[0];
}

void Engine::findIgnored(Comparison& comparison, const Settings& settings, const Execution& execution)
{
    if (settings.ignoredRegions.empty() && settings.ignoredMask.isEmpty())
        return;
    PairResult& result = comparison.result;
    auto area = std::make_shared<IgnoredArea>(comparison.test->rgb.size());
    for (const QRect& region : settings.ignoredRegions)
        area->add(region);
    if (!settings.ignoredMask.isEmpty()) {
        const ImagePair mask{
            images_.get(settings.ignoredMask, {.ignoreAlpha = true, .ignoreColorTags = true}, execution),
            images_.get(settings.ignoredMask, {.ignoreColorTags = true}, execution)};
        if (mask[0]->rgb.size() != area->size() || mask[1]->rgb.size() != area->size())
            throw Error(Text("Comparing", "The mask %1 is %2, but %3 is %4.")
                            .arg(settings.ignoredMask)
                            .arg(sizeText(mask[0]->rgb.size()))
                            .arg(result.pair.test)
                            .arg(sizeText(area->size())));
        area->add(*mask[0], mask[1]->alpha);
        const std::scoped_lock lock(maskMutex_);
        lastMask_ = mask;
    }
    result.ignoredPixels = area->count();
    if (result.ignoredPixels == qint64(area->size().width()) * area->size().height())
        result.warnings.push_back(
            {"all-ignored", Text("Comparing", "Every pixel is ignored, so no change can be found.")});
    if (result.ignoredPixels > 0)
        comparison.ignored = std::move(area);
}

void Engine::prepare(Comparison& comparison, const Settings& settings, const CompareOptions& options,
                     const Execution& execution)
{
    PairResult& result = comparison.result;
    ImagePair images{comparison.reference, comparison.test};
    if (comparison.ignored)
        images[1] = comparison.ignored->patch(images);
    const bool areIds = settings.picturesAsIds(*images[0]) && settings.picturesAsIds(*images[1]);
    const bool areData = !areIds && (settings.normalizes(*images[0]) || settings.normalizes(*images[1]));
    const Comparison* earlier = options.earlier;
    if (earlier && !earlier->ignored && earlier->read == images && earlier->result.isCompared() && areData &&
        earlier->result.dataRange) {
        images = {earlier->reference, earlier->test};
        result.dataRange = earlier->result.dataRange;
    } else if (areData) {
        result.dataRange = normalizeData(images, execution);
    } else if (areIds) {
        pictureIds(images, execution);
    } else if (const auto view = settings.scoringView(); view && images[0]->content == SourceImage::Content::Color) {
        comparison.beforeView = images;
        images[0] = seenThrough(*view, images[0], execution);
        images[1] = images[1] == comparison.beforeView[0] ? images[0] : seenThrough(*view, images[1], execution);
    }
    comparison.reference = images[0];
    comparison.test = images[1];
    const bool isAlwaysLdr =
        comparison.beforeView[0] || areIds || areData || images[0]->content == SourceImage::Content::Matte;
    result.hdr = !isAlwaysLdr &&
                 (settings.mode == Mode::Auto ? images[0]->isHdr || images[1]->isHdr : settings.mode == Mode::Hdr);
    result.size = images[0]->rgb.size();
    result.nonFinite = {images[0]->nonFinite.pixelCount(), images[1]->nonFinite.pixelCount()};
}

void Engine::measureMatte(Comparison& comparison, const Settings& settings, const CompareOptions& options,
                          const Execution& execution)
{
    const Plane& first = comparison.reference->alpha;
    const Plane& second = comparison.test->alpha;
    if (first.isEmpty() || second.isEmpty() || areEqual(first, second))
        return;
    const Comparison* earlier = options.earlier && options.earlier->reference == comparison.reference &&
                                        options.earlier->test == comparison.test
                                    ? options.earlier->matte.get()
                                    : nullptr;
    const auto pictureOf = [&](const Plane& alpha) {
        return std::make_shared<const SourceImage>(
            SourceImage{{.content = SourceImage::Content::Matte, .pixelAspect = comparison.test->pixelAspect},
                        mattePicture(alpha, alpha.size(), execution)});
    };
    auto matte = std::make_shared<Comparison>();
    matte->isMatte = true;
    matte->result = {.pair = comparison.result.pair, .size = comparison.result.size};
    matte->reference = earlier ? earlier->reference : pictureOf(first);
    matte->test = earlier ? earlier->test : pictureOf(second);
    measure(*matte, settings, {.earlier = earlier}, execution);
    comparison.result.matte = matte->result.metrics;
    comparison.matte = std::move(matte);
}

Comparison Engine::prepareEarlier(const Comparison& comparison, const Settings& settings, const Execution& execution)
{
    if (!comparison.result.pair.previous || comparison.isMatte || !settings.looksBack(registry_))
        return {};
    Comparison earlier;
    earlier.result.pair = *comparison.result.pair.previous;
    try {
        read(earlier, settings, execution);
        if (!checkSizes(earlier, settings, execution) || earlier.test->rgb.size() != comparison.result.size)
            return {};
    } catch (const OutOfMemoryError&) {
        throw;
    } catch (const Error&) {
        return {}; // Its own pair reports this.
    }
    findIgnored(earlier, settings, execution);
    prepare(earlier, settings, {}, execution);
    return earlier;
}

std::shared_ptr<const Measurement> Engine::ask(const Metric& metric, const Comparison& comparison,
                                               const Measurement::Question& question, const CompareOptions& options,
                                               const Execution& execution)
{
    const QString& id = metric.info().id;
    const Comparison* earlier = options.earlier;
    if (earlier && earlier->reference == comparison.reference && earlier->test == comparison.test &&
        !dynamic_cast<const MetricAfter*>(&metric) && earlier->measurements.contains(id) &&
        earlier->measurements.at(id)->question == question)
        return earlier->measurements.at(id);

    Request request{&comparison.reference->rgb, &comparison.test->rgb, question.hdr, question.parameters,
                    question.detailMaps,        question.backend,      &device(),    execution};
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

void Engine::measure(Comparison& comparison, const Settings& settings, const CompareOptions& options,
                     const Execution& execution)
{
    PairResult& result = comparison.result;
    const Comparison before = prepareEarlier(comparison, settings, execution.quiet());
    comparison.earlierRead = before.read;
    comparison.earlierDigests = before.result.digests;
    for (const QString& id : settings.metrics) {
        const Metric& metric = requireMetric(registry_, id);
        std::optional<MetricAfter> after;
        if (before.test && asTemporal(metric))
            after.emplace(metric, before.reference->rgb, before.test->rgb);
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
