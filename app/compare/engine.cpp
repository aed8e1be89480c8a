#include "app/compare/engine.h"

#include "app/compare/pair_checks.h"

#include <QFileInfo>

namespace flipside {
namespace {

QString sizeText(QSize size)
{
    return QStringLiteral("%1×%2").arg(size.width()).arg(size.height());
}

void describeInputs(Comparison& comparison, Mode mode)
{
    PairResult& result = comparison.result;
    const SourceImage& reference = *comparison.reference;
    const SourceImage& test = *comparison.test;
    result.layer = reference.layer.isEmpty() ? test.layer : reference.layer;
    result.hdr = mode == Mode::Auto ? reference.storesFloats || test.storesFloats : mode == Mode::Hdr;
    if (reference.rgb.size() != test.rgb.size())
        throw Error(Text("Comparing", "The sizes differ: %1 is %2 and %3 is %4. Render both at one size.")
                        .arg(result.pair.reference)
                        .arg(sizeText(reference.rgb.size()))
                        .arg(result.pair.test)
                        .arg(sizeText(test.rgb.size())));
    result.size = reference.rgb.size();
    result.nonFinite = {reference.nonFinite.pixelCount(), test.nonFinite.pixelCount()};
    result.warnings = inputWarnings(result.pair, reference, test);
}

} // namespace

const Plane* Comparison::map(const QString& metric, const MapInfo* info) const
{
    const auto found = maps.find(metric);
    return info && found != maps.end() && found->second.contains(info->key) ? &found->second.at(info->key) : nullptr;
}

Comparison Engine::compare(const Pair& pair, const Settings& settings, const CompareOptions& options,
                           const Execution& execution)
{
    Comparison comparison;
    PairResult& result = comparison.result;
    result.pair = pair;
    try {
        if (!pair.isComplete()) {
            result.status = QFileInfo(pair.reference + pair.test).isDir() ? PairResult::Status::Error
                                                                          : PairResult::Status::Unpaired;
            result.message = pair.problem;
            if (options.readUnpaired)
                read(comparison, settings.read, execution.quiet());
            return comparison;
        }
        read(comparison, settings.read, execution.quiet());
        describeInputs(comparison, settings.mode);
        measure(comparison, settings, options, execution);
        result.failures = missedThresholds(result, settings.thresholds);
        if (!settings.thresholds.empty() && comparison.test->nonFinite.hasAnyNotIn(comparison.reference->nonFinite))
            result.failures.emplace_back(
                Text("Comparing", "The test has NaN or infinite pixels where the reference has none."));
    } catch (const Cancelled&) {
        throw;
    } catch (const std::exception& error) {
        comparison.ranOutOfMemory =
            dynamic_cast<const OutOfMemoryError*>(&error) || dynamic_cast<const std::bad_alloc*>(&error);
        if (pair.isComplete()) {
            result.status = PairResult::Status::Error;
            result.message =
                dynamic_cast<const Error*>(&error)
                    ? describeCurrentException()
                    : Text("Comparing", "Cannot compare %1: %2.").arg(pair.test).arg(describeCurrentException());
        }
    }
    return comparison;
}

void Engine::read(Comparison& comparison, const ReadOptions& options, const Execution& execution)
{
    const std::array paths{comparison.result.pair.reference, comparison.result.pair.test};
    const std::array images{&comparison.reference, &comparison.test};
    std::array<std::exception_ptr, 2> errors;
    parallelFor(2, execution, [&](int side) {
        try {
            if (!paths[side].isEmpty())
                *images[side] = images_.get(paths[side], options, execution);
        } catch (const Error&) {
            errors[side] = std::current_exception();
        }
    });
    for (const std::exception_ptr& error : errors) {
        if (error)
            std::rethrow_exception(error);
    }
}

void Engine::measure(Comparison& comparison, const Settings& settings, const CompareOptions& options,
                     const Execution& execution)
{
    PairResult& result = comparison.result;
    for (const QString& id : settings.metrics) {
        const Metric& metric = requireMetric(registry_, id);
        Request request{
            &comparison.reference->rgb, &comparison.test->rgb, result.hdr, settings.parametersFor(id, result.hdr),
            options.detailMaps,         settings.backend,      &device_,   execution};
        if (options.onExposure)
            request.onExposure = [&](const ExposureStep& step) { options.onExposure(id, step); };
        Result outcome = metric.evaluate(request);
        if (outcome.status == Result::Status::Cancelled)
            throw Cancelled();
        if (outcome.status == Result::Status::Failed) {
            const Text message = Text("Comparing", "%1 failed on %2: %3.")
                                     .arg(metric.info().name)
                                     .arg(result.pair.test)
                                     .arg(outcome.error);
            if (outcome.ranOutOfMemory)
                throw OutOfMemoryError(message);
            throw Error(message);
        }
        result.warnings.insert(result.warnings.end(), outcome.warnings.begin(), outcome.warnings.end());
        if (outcome.values.empty())
            continue;
        result.metrics[id] = {outcome.backend, outcome.seconds, outcome.parameters, outcome.values, outcome.exposures};
        comparison.maps[id] = std::move(outcome.maps);
    }
}

QMap<QString, Parameters> Engine::lockedParameters(const std::vector<Pair>& pairs, const Settings& settings,
                                                   const Execution& execution)
{
    QStringList references;
    for (const Pair& pair : pairs) {
        if (pair.isComplete() && settings.mode != Mode::Ldr)
            references << pair.reference;
    }
    references.removeDuplicates();

    std::mutex mutex;
    std::map<QString, std::vector<ExposureRange>> ranges;
    forEachPair(int(references.size()), execution, [&](int i) {
        try {
            const SharedImage reference = images_.get(references.at(i), settings.read, execution.quiet());
            if (!reference->storesFloats && settings.mode != Mode::Hdr)
                return;
            for (const QString& id : settings.metrics) {
                const Metric& metric = requireMetric(registry_, id);
                const ExposureRange range =
                    metric.exposuresFor(reference->rgb, metric.resolve(settings.parameters[id]), execution.quiet());
                const std::scoped_lock lock(mutex);
                if (range.count > 0)
                    ranges[id].push_back(range);
            }
        } catch (const Error&) {
            // The file's own pair reports this.
        }
    });
    QMap<QString, Parameters> locked;
    for (const auto& [id, frames] : ranges) {
        const Metric& metric = requireMetric(registry_, id);
        locked[id] = metric.lockExposures(metric.resolve(settings.parameters[id]), frames);
    }
    return locked;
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
