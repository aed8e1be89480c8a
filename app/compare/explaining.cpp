#include "app/compare/explaining.h"

#include "app/compare/causes/tiles.h"
#include "app/compare/pair_checks.h"
#include "app/compare/ranking.h"

namespace flipside {
namespace {

using Content = causes::Subject::Content;
using Preparation = std::function<SharedImage(const SharedImage&)>;

/// A colour for each id, since ids that are near in value have nothing to do with each other.
SharedImage withColorsForIds(const SharedImage& image, const Execution& execution)
{
    if (image->ids.empty())
        return image;
    ImagePair pictures{image, image};
    pictureIds(pictures, execution);
    auto colored = std::make_shared<SourceImage>(SourceImage{*image, pictures[0]->rgb.clone(), image->alpha.clone()});
    for (const Plane& ids : image->ids)
        colored->ids.push_back(ids.clone());
    return colored;
}

/// As an LDR score sees it.
SharedImage cutOffAtWhite(const SharedImage& image)
{
    auto cut = std::make_shared<SourceImage>(SourceImage{*image, image->rgb.clone(), image->alpha.clone()});
    for (int c = 0; c < 3; ++c)
        causes::limit(cut->rgb[c].values(), 0, 1);
    cut->isHdr = false;
    cut->isWithinWhite = true;
    return cut;
}

std::vector<causes::NearbyFrame> framesNear(Engine& engine, const PairResult& result, const Settings& settings,
                                            const Preparation& prepare, const Execution& execution)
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
                if (read->rgb.size() == size)
                    return prepare(read);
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
    } else if (const SourceImage& reference = *subject.images[0];
               reference.content != SourceImage::Content::Color || reference.colorSpace.isData) {
        subject.content = Content::Data;
    }
    const bool isScoredUpToWhite =
        subject.content == Content::Color && !comparison.result.hdr && !comparison.prepared.beforeView[0];
    const Preparation prepare = [ids = subject.content == Content::Ids, isScoredUpToWhite,
                                 execution](const SharedImage& image) {
        return ids                                 ? withColorsForIds(image, execution)
               : isScoredUpToWhite && image->isHdr ? cutOffAtWhite(image)
                                                   : image;
    };
    std::ranges::transform(subject.images, subject.images.begin(), prepare);
    subject.frames = framesNear(engine, comparison.result, settings, prepare, execution);
    return subject;
}

Explained explainDifference(Engine& engine, const Comparison& comparison, Settings settings, const Execution& execution)
{
    const causes::Diagnosis diagnosis(subjectOf(engine, comparison, settings, execution), execution);
    Explained explained{.explanation = diagnosis.explanation(), .movesPixels = diagnosis.movesPixels()};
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
    } catch (const Cancelled&) {
        throw;
    } catch (const std::exception&) {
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
