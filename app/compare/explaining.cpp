#include "app/compare/explaining.h"

#include "app/compare/pair_checks.h"
#include "app/compare/ranking.h"

namespace flipside {
namespace {

using Content = causes::Subject::Content;

/// A colour for each id, since ids that are near in value have nothing to do with each other.
SharedImage withColorsForIds(const SharedImage& image, const Execution& execution)
{
    ImagePair pictures{image, image};
    pictureIds(pictures, execution);
    auto colored = std::make_shared<SourceImage>(SourceImage{*image, pictures[0]->rgb.clone(), image->alpha.clone()});
    for (const Plane& ids : image->ids)
        colored->ids.push_back(ids.clone());
    return colored;
}

std::vector<causes::NearbyFrame> framesNear(Engine& engine, const PairResult& result, const Settings& settings,
                                            Content content, const Execution& execution)
{
    constexpr int framesEitherWay = 3;
    constexpr qint64 furthest = 100;
    const Pair& pair = result.pair;
    std::vector<causes::NearbyFrame> frames;
    if (!pair.sequence || !result.otherReference.isEmpty())
        return frames;
    const auto add = [&](qint64 number, const QString& path) {
        if (std::abs(number - pair.frameNumber) > furthest)
            return;
        Pair other = pair;
        other.reference = path;
        const ReadOptions options = settings.readOptions(other, 0);
        const QSize size = result.size;
        const auto image = [=, &engine]() -> SharedImage {
            try {
                const SharedImage read = engine.images().get(path, options, execution);
                if (read->rgb.size() == size && (content != Content::Ids || !read->ids.empty()))
                    return content == Content::Ids ? withColorsForIds(read, execution) : read;
            } catch (const Error&) {
                // Its own pair reports this.
            }
            return nullptr;
        };
        frames.push_back({int(number - pair.frameNumber),
                          [=, &engine] { return engine.outlines().get(path, options, image, execution); }, image});
    };
    auto before = pair.sequence->lower_bound(pair.frameNumber);
    auto after = pair.sequence->upper_bound(pair.frameNumber);
    for (int distance = 1; distance <= framesEitherWay; ++distance) {
        if (before != pair.sequence->begin())
            std::apply(add, *--before);
        if (after != pair.sequence->end())
            std::apply(add, *after++);
    }
    return frames;
}

causes::Subject subjectOf(Engine& engine, const Comparison& comparison, const Settings& settings,
                          const Execution& execution)
{
    causes::Subject subject{.images = atOneSize(comparison.decoded, settings, execution).value_or(comparison.images()),
                            .ignored = comparison.prepared.ignored};
    if (std::ranges::all_of(subject.images, [&](const SharedImage& image) { return settings.picturesAsIds(*image); })) {
        subject.content = Content::Ids;
        for (SharedImage& image : subject.images)
            image = withColorsForIds(image, execution);
    } else if (const SourceImage& reference = *subject.images[0];
               reference.content != SourceImage::Content::Color || reference.colorSpace.isData) {
        subject.content = Content::Data;
    }
    subject.frames = framesNear(engine, comparison.result, settings, subject.content, execution);
    return subject;
}

Explained explainDifference(Engine& engine, const Comparison& comparison, Settings settings, const Execution& execution)
{
    const causes::Diagnosis diagnosis(subjectOf(engine, comparison, settings, execution), execution);
    Explained explained{diagnosis.explanation()};
    const Ranking ranking(settings.leadMetric(engine.registry()));
    settings.metrics.resize(1);
    std::optional<double> remaining = ranking.of(comparison.result.metrics);
    for (size_t i = 0; i < explained.explanation.causes.size(); ++i) {
        if (i < diagnosis.stepCount()) {
            explained.without = {};
            explained.without = diagnosis.without(i + 1, execution);
            remaining = ranking.of(
                engine.compareInstead(comparison, explained.without, settings, {}, execution).result.metrics);
        }
        explained.explanation.causes[i].remaining = remaining;
    }
    const auto& [reference, test] = explained.without;
    explained.explanation.leavesMatte =
        comparison.matte && !(reference && areMattesEqual(reference->alpha, test->alpha));
    return explained;
}

} // namespace

bool wantsExplaining(const PairResult& result, const Settings& settings, bool isOnShow)
{
    return result.isCompared() && settings.explain.value_or(isOnShow || !result.passed());
}

std::optional<Explained> explain(Engine& engine, const Comparison& comparison, const Settings& settings,
                                 const Execution& execution)
{
    if (comparison.result.isIdentical)
        return Explained{{.rest = Explanation::Rest::Rounding}};
    try {
        return explainDifference(engine, comparison, settings, execution.quiet());
    } catch (const Error&) {
        return {};
    } catch (const std::bad_alloc&) {
        return {};
    }
}

void explainIfWanted(Engine& engine, Comparison& comparison, const Settings& settings, bool isOnShow,
                     const Execution& execution)
{
    if (comparison.result.explanation || !wantsExplaining(comparison.result, settings, isOnShow))
        return;
    if (const std::optional<Explained> explained = explain(engine, comparison, settings, execution))
        comparison.result.explanation = explained->explanation;
}

} // namespace flipside
