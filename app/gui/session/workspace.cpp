#include "app/gui/session/workspace.h"

#include "metrics/api/temporal.h"

#include <cmath>

namespace flipside::gui {
namespace {

/// In either of its files.
bool hasLayer(const Frame& frame, const std::optional<QString>& layer)
{
    return !layer || std::ranges::any_of(frame.comparison.decoded, [](const SharedImage& image) {
        return image && image->choice == SourceImage::Choice::Found;
    });
}

} // namespace

Workspace::Workspace(const MetricRegistry& registry)
    : registry(registry), engine(registry), session(engine), frames(session), scorer(session, frames),
      playback(session, frames, view), limits(session, history), reviewer(session, view, history),
      layers(session, frames), causes(session, frames, view)
{
    const auto forgetSpot = [](View& state) {
        state.spot = {};
        state.spotNumber = 0;
    };
    QObject::connect(&view, &ViewState::changed, &frames, [this, forgetSpot](const View& before) {
        tellNeeds();
        if (before.metric != view->metric || before.undoesCauses != view->undoesCauses)
            view.change(forgetSpot);
    });
    for (const auto signal : {&Session::selectionChanged, &Session::settingsChanged})
        QObject::connect(&session, signal, &view, [this, forgetSpot] { view.change(forgetSpot); });
    QObject::connect(&session, &Session::opened, &view, [this] {
        if (!session.settings().metrics.contains(view->metric))
            showMetric(session.settings().metrics.front());
        view.change([this](View& state) {
            if (state.mode >= ViewMode::Grid && session.pairing().versions.size() < 2)
                state.mode = ViewMode::ThreeUp;
            state.zoom.reset();
            state.selection = {};
            state.exposure = 0;
            state.inPoint = state.outPoint = {};
            state.rival = -1;
            state.undoesCauses = false;
        });
    });
    QObject::connect(&session, &Session::selectionChanged, &frames, [this] { tellNeeds(); });
    QObject::connect(
        &frames, &FrameCache::shownChanged, &session,
        [this] {
            if (session.isLookingAside() && frames.isUpToDate() && !hasLayer(*frames.shown(), session.layerOnView()))
                session.stopLooking();
        },
        Qt::QueuedConnection);
    QObject::connect(&session, &Session::scored, &playback, [this] { loopIfScored(); });
    QObject::connect(&session, &Session::opened, &playback, [this] { awaitsSpike_ = false; });
    QObject::connect(&playback, &Playback::playingChanged, &layers, &LayerSurvey::setPaused);
    QObject::connect(&session, &Session::opened, &frames, [this] { setMemoryCap(memoryCap_); });
    QObject::connect(&session, &Session::opened, &history, [this, last = Inputs()]() mutable {
        const Inputs before = std::exchange(last, session.inputs());
        const bool hasOtherVersions = before.tests != last.tests;
        if (before.reference != last.reference || (!hasOtherVersions && editedFiles(session.stack()).isEmpty()))
            history.clear();
    });
    showMetric(registry.ids().value(0));
}

void Workspace::tellNeeds()
{
    FrameCache::Needs needs;
    if (view->showsMap() && session.settings().metrics.contains(view->metric) && !session.isAlone())
        std::tie(needs.metric, needs.map) = std::tie(view->metric, view->map);
    needs.differences = view->mode == ViewMode::AbsoluteDifference || view->mode == ViewMode::SignedDifference;
    const int count = int(session.pairing().versions.size());
    for (int version = 0; version < count; ++version) {
        if (view->mode == ViewMode::Grid || view->mode == ViewMode::GridOfMaps ||
            version == view->rivalOf(session.version(), count))
            needs.versions.push_back(version);
    }
    frames.setNeeds(needs);
}

void Workspace::loopWorstSpike()
{
    const auto temporal =
        std::ranges::find_if(registry.metrics(), [](const Metric* metric) { return asTemporal(*metric) != nullptr; });
    if (temporal == registry.metrics().end())
        return;
    const bool isLooping = playback.isPlaying() && view->metric == (*temporal)->info().id;
    playback.setPlaying(false);
    if (isLooping)
        return;
    scorer.setPaused(false);
    showMetric((*temporal)->info().id);
    awaitsSpike_ = true;
    loopIfScored();
}

void Workspace::loopIfScored()
{
    constexpr int reach = 3;
    if (!awaitsSpike_ || session.scoredCount() < int(session.pairing().pairs.size()))
        return;
    awaitsSpike_ = false;
    const Ranking ranking(*metric());
    const std::vector<const PairResult*> results = session.results();
    const auto badness = [&](const PairResult* result) {
        return result->pair.version == session.version() ? ranking.localBadness(*result) : -HUGE_VAL;
    };
    const PairResult* worst = std::ranges::max(results, {}, badness);
    if (badness(worst) == -HUGE_VAL)
        return;
    const int frame = worst->pair.frame;
    view.change(
        [&](View& state) { std::tie(state.inPoint, state.outPoint) = std::pair(frame - reach, frame + reach); });
    session.selectFrame(frame);
    playback.setPlaying(true);
}

void Workspace::setMemoryCap(size_t bytes)
{
    constexpr size_t thumbnailBytes = size_t(84) * 48 * 4;
    memoryCap_ = bytes;
    const size_t others = Buffer::limitIdleBytes(bytes / 8) + session.pairing().pairs.size() * thumbnailBytes;
    frames.setCapacity(bytes - std::min(bytes, others));
}

void Workspace::findAutomaticView()
{
    const Settings& settings = session.settings();
    std::shared_ptr<const ColorView> found = settings.scoringView();
    if (const auto config = found ? nullptr : ColorConfig::open({}))
        found = config->view({});
    view.set(&View::automaticView, found);
}

void Workspace::exposeAutomatically()
{
    const Frame* frame = frames.shown().get();
    const SourceImage* image = !frame ? nullptr : (frame->pictured[0] ? frame->pictured[0] : frame->pictured[1]).get();
    if (!image)
        return;
    // Black is left out, or an element over nothing would be blown out.
    const QRect area =
        view->selection.intersects(image->rgb.rect()) ? view->selection & image->rgb.rect() : image->rgb.rect();
    const int step = std::max(1, std::max(area.width(), area.height()) / 256);
    std::vector<float> lights;
    for (int y = area.top(); y <= area.bottom(); y += step) {
        for (int x = area.left(); x <= area.right(); x += step) {
            if (const float light = std::ranges::max(image->rgb.pixel(x, y)); light > 1e-9F)
                lights.push_back(light);
        }
    }
    if (lights.empty())
        return;
    const auto middle = lights.begin() + std::ssize(lights) / 2;
    std::ranges::nth_element(lights, middle);
    view.set(&View::exposure,
             std::clamp(std::round(10 * std::log2(0.18 / *middle)) / 10, -exposureLimit, exposureLimit));
}

void Workspace::showSurveyedLayer(int place)
{
    const Pair wanted = layers.layers().at(place).pair;
    view.set(&View::undoesCauses, false); // It would hide the change that the user has come to see.
    if (!session.pairing().pairs[session.current()].layer) {
        session.lookAt(place == 0 ? std::nullopt : wanted.layer);
        return;
    }
    for (const Pair& pair : session.pairing().pairs) {
        if (pair.fileFrame == wanted.fileFrame && pair.layer == wanted.layer) {
            session.selectFrame(pair.frame);
            return;
        }
    }
}

void Workspace::showNextChangedLayer()
{
    const int count = int(layers.layers().size());
    for (int step = 1; step <= count; ++step) {
        if (const int place = (layers.shown() + step) % count; layers.layers()[place].differs()) {
            showSurveyedLayer(place);
            return;
        }
    }
}

const MetricInfo* Workspace::metric() const
{
    const Metric* found = registry.find(view->metric);
    return found ? &found->info() : nullptr;
}

void Workspace::showMetric(const QString& id)
{
    if (const Metric* found = registry.find(id)) {
        if (const QStringList metrics = session.settings().metrics;
            session.isOpen() && !session.isArchive() && !metrics.contains(id))
            session.choose({{"metrics", {metrics.join(u',') + u',' + id}}});
        const MapInfo* map = found->info().map(MapInfo::Role::Error);
        view.change([&](View& state) {
            state.metric = id;
            state.map = map ? map->key : QString();
        });
    }
}

void Workspace::showMap(const QString& key)
{
    view.change([&](View& state) {
        state.map = key;
        state.mode = state.showsMap() ? state.mode : ViewMode::ThreeUp;
    });
}

void Workspace::showAllLayers()
{
    session.choose({flagOption("all-layers", true)});
}

void Workspace::scoreLayer(const std::optional<QString>& name)
{
    Options options{layerOption(name)};
    if (session.settings().allLayers)
        options.push_back(flagOption("all-layers", false));
    session.choose(options);
    session.stopLooking();
}

} // namespace flipside::gui
