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
    if (!info || !measurements.contains(metric))
        return nullptr;
    const auto& maps = measurements.at(metric)->result.maps;
    return maps.contains(info->key) ? &maps.at(info->key) : nullptr;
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
            result.message = describeFailure(pair);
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

std::shared_ptr<const Measurement> Engine::ask(const Metric& metric, const Comparison& comparison,
                                               const Measurement::Question& question, const CompareOptions& options,
                                               const Execution& execution)
{
    const QString& id = metric.info().id;
    const Comparison* earlier = options.earlier;
    if (earlier && earlier->reference == comparison.reference && earlier->test == comparison.test &&
        earlier->measurements.contains(id) && earlier->measurements.at(id)->question == question)
        return earlier->measurements.at(id);

    Request request{&comparison.reference->rgb, &comparison.test->rgb, question.hdr, question.parameters,
                    question.detailMaps,        question.backend,      &device_,     execution};
    if (options.onExposure)
        request.onExposure = [&](const ExposureStep& step) { options.onExposure(id, step); };
    Result result = metric.evaluate(request);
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
    return std::make_shared<const Measurement>(Measurement{question, std::move(result)});
}

void Engine::measure(Comparison& comparison, const Settings& settings, const CompareOptions& options,
                     const Execution& execution)
{
    PairResult& result = comparison.result;
    for (const QString& id : settings.metrics) {
        const auto measurement =
            ask(requireMetric(registry_, id), comparison,
                {settings.parametersFor(id, result.hdr), result.hdr, options.detailMaps, settings.backend}, options,
                execution);
        const Result& answer = measurement->result;
        result.warnings.insert(result.warnings.end(), answer.warnings.begin(), answer.warnings.end());
        if (answer.values.empty())
            continue;
        result.metrics[id] = {answer.backend, answer.seconds, answer.parameters, answer.values, answer.exposures};
        comparison.measurements[id] = measurement;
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
