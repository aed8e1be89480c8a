#include "app/compare/engine.h"

namespace flipside {

QMap<QString, Parameters> Engine::lockedParameters(const std::vector<Pair>& pairs, const Settings& settings,
                                                   const Execution& execution)
{
    QStringList paths;
    QHash<QString, std::vector<Pair>> layersOf;
    for (const Pair& pair : pairs) {
        if (!pair.isComplete() || settings.mode == Mode::Ldr)
            continue;
        if (!layersOf.contains(pair.reference))
            paths << pair.reference;
        if (auto& layers = layersOf[pair.reference]; std::ranges::count(layers, pair.layer, &Pair::layer) == 0)
            layers.push_back(pair);
    }

    std::mutex mutex;
    std::map<QString, std::vector<ExposureRange>> ranges;
    const auto addRanges = [&](SharedImage image) {
        if (settings.normalizes(*image) || settings.picturesAsIds(*image) ||
            image->content == SourceImage::Content::Matte)
            return;
        if (const auto view = settings.scoringView();
            view && view->isHdr && image->content == SourceImage::Content::Color)
            image = seenThrough(*view, image, execution.quiet());
        const SourceImage& reference = *image;
        if (!reference.isHdr && settings.mode != Mode::Hdr)
            return;
        for (const QString& id : settings.metrics) {
            const Metric& metric = requireMetric(registry_, id);
            const ExposureRange range =
                metric.exposuresFor(reference.rgb, metric.resolve(settings.parameters[id]), execution.quiet());
            const std::scoped_lock lock(mutex);
            if (range.count > 0)
                ranges[id].push_back(range);
        }
    };
    forEachPair(int(paths.size()), execution, [&](int i) {
        QStringList layers;
        for (const Pair& pair : std::as_const(layersOf)[paths.at(i)]) {
            if (pair.layer)
                layers << *pair.layer;
        }
        try {
            const ReadOptions options = settings.readOptions({.reference = paths.at(i)}, 0);
            for (const SharedImage& image : layers.isEmpty()
                                                ? std::vector{images_.get(paths.at(i), options, execution.quiet())}
                                                : images_.getLayers(paths.at(i), layers, options, execution.quiet()))
                addRanges(image);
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

} // namespace flipside
