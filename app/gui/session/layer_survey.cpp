#include "app/gui/session/layer_survey.h"

#include "app/compare/pairing/layer_pairing.h"

namespace flipside::gui {
namespace {

/// Every layer is scored alike, whichever is on view, and by the lead metric alone.
Settings forSurvey(Settings settings)
{
    settings.read.layer.reset();
    settings.allLayers = true;
    settings.normalizeData = false;
    settings.read.keepStored = false;
    settings.metrics = settings.metrics.mid(0, 1);
    settings.thresholds.clear();
    return settings;
}

bool surveyAlike(const SettingsStack& a, const SettingsStack& b)
{
    return forSurvey(a.general()) == forSurvey(b.general()) && a.layers().files == b.layers().files;
}

} // namespace

LayerSurvey::LayerSurvey(Session& session, const FrameCache& frames) : session_(session), frames_(frames)
{
    connect(&frames, &FrameCache::shownChanged, this, &LayerSurvey::follow);
}

void LayerSurvey::setPaused(bool paused)
{
    isPaused_ = paused;
    follow();
}

int LayerSurvey::shown() const
{
    const Frame* frame = frames_.shown().get();
    const SourceImage* image = !frame ? nullptr : frame->image(0) ? frame->image(0) : frame->image(1);
    const QString name = !frame ? QString()
                                : frame->comparison.result.pair.layer.value_or(
                                      session_.layerOnView().value_or(image ? image->layer : QString()));
    const auto found =
        std::ranges::find(layers_, std::optional(name), [](const Layer& layer) { return layer.pair.layer; });
    return found == layers_.end() ? -1 : int(found - layers_.begin());
}

QStringList LayerSurvey::othersThatDiffer() const
{
    QStringList names;
    for (int place = 0; isOfPairOnView() && place < int(layers_.size()); ++place) {
        if (layers_[place].differs() && place != shown())
            names << layers_[place].pair.layer.value_or(QString());
    }
    return names;
}

bool LayerSurvey::isOfPairOnView() const
{
    return !isPaused_ && frames_.isUpToDate();
}

HiddenChange LayerSurvey::hiddenIn(const PairResult& result) const
{
    if (!result.isIdentical || result.uncheckedLayers.isEmpty() || result.digests.value(0) == result.digests.value(1))
        return {};
    return {.layers = changedByDigests_.value(result.digests),
            .isUnknown = !changedByDigests_.contains(result.digests)};
}

void LayerSurvey::follow()
{
    const Frame* frame = frames_.shown().get();
    if (isPaused_) {
        task_.cancel();
        files_.clear();
    }
    if (isPaused_ || (frame && !frames_.isUpToDate()))
        return;
    Pair pair = frame ? frame->comparison.result.pair : Pair();
    const SettingsStack& settings = session_.stack();
    // A layer that one file lacks leaves that side unread, and the list as it is.
    const bool isPartial = frame && (!frame->image(0) || (!frame->image(1) && !pair.isAlone));
    const bool isOfListedFiles = isPartial && (files_.contains(pair.reference) || files_.contains(pair.test)) &&
                                 (pair.layer || session_.layerOnView());
    QStringList files =
        frame ? frame->comparison.result.digests + QStringList{pair.reference, pair.test} : QStringList();
    for (const QStringList& digests : session_.loadedContent())
        files << digests;
    if (isOfListedFiles || (files == files_ && surveyAlike(settings, settings_))) {
        Q_EMIT changed();
        return;
    }
    if (std::exchange(loaded_, session_.loadedContent()) != session_.loadedContent() ||
        !surveyAlike(settings, settings_))
        changedByDigests_.clear();
    digests_ = frame ? frame->comparison.result.digests : QStringList();
    std::tie(files_, settings_) = std::tie(files, settings);
    task_.cancel();
    const auto hasLayers = [&](int side) {
        return frame && frame->image(side) && frame->image(side)->layers.size() > 1;
    };
    if (isPartial || (!hasLayers(0) && !hasLayers(1))) {
        layers_.clear();
        Q_EMIT changed();
        return;
    }
    pair.layer.reset();
    pair.previous.reset();
    pair.testLayer.reset();
    for (Layer& layer : layers_)
        layer = {layer.pair};
    Q_EMIT changed();
    task_.start([pair](const Execution&) { return pairsOfLayers(pair); },
                [this](const std::vector<Pair>& pairs) {
                    layers_.clear();
                    for (const Pair& one : pairs)
                        layers_.push_back({one});
                    scoreNext();
                });
}

/// A few at a time, since those are decompressed together and held together.
void LayerSurvey::scoreNext()
{
    constexpr ptrdiff_t atOnce = 6;
    const auto first = std::ranges::find(layers_, Layer::State::Waiting, &Layer::state);
    std::vector<Pair> pairs;
    std::transform(first, first + std::min(atOnce, layers_.end() - first), std::back_inserter(pairs),
                   [](const Layer& layer) { return layer.pair; });
    if (const int count = int(std::ranges::count_if(layers_, &Layer::differs));
        pairs.empty() && changedByDigests_.value(digests_, -1) != count) {
        changedByDigests_[digests_] = count;
        Q_EMIT learned();
    }
    if (!pairs.empty())
        task_.start(
            [&engine = session_.engine(), pairs, settings = settings_](const Execution& execution) {
                using State = Layer::State;
                const std::vector<SharedImage> held =
                    engine.preload(pairs, forSurvey(settings.forPair(pairs.front())), execution.quiet());
                std::vector<Layer> scored;
                for (const Pair& pair : pairs) {
                    const Comparison comparison = engine.compare(pair, forSurvey(settings.forPair(pair)),
                                                                 {.readUnpaired = true}, execution.quiet());
                    scored.push_back({pair,
                                      pair.isAlone                    ? State::Alone
                                      : pair.test.isEmpty()           ? State::Missing
                                      : pair.reference.isEmpty()      ? State::New
                                      : comparison.result.isIdentical ? State::Identical
                                                                      : State::Changed,
                                      Ranking(settings.leadMetric()).worstOf(comparison.result),
                                      thumbnailOf(comparison)});
                }
                return scored;
            },
            [this, place = first - layers_.begin()](const std::vector<Layer>& scored) {
                std::ranges::copy(scored, layers_.begin() + place);
                scoreNext();
            });
    Q_EMIT changed();
}

} // namespace flipside::gui
