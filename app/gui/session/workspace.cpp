#include "app/gui/session/workspace.h"

namespace flipside::gui {

Workspace::Workspace(const MetricRegistry& registry)
    : registry(registry), engine(registry), session(engine), frames(session), scorer(session, frames),
      playback(session, frames, view), reviewer(session, view)
{
    const auto forgetSpot = [](View& state) {
        state.spot = {};
        state.spotNumber = 0;
    };
    QObject::connect(&view, &ViewState::changed, &frames, [this, forgetSpot](const View& before) {
        frames.setMetricOnView(view->showsMap() ? view->metric : QString());
        if (before.metric != view->metric)
            view.change(forgetSpot);
    });
    for (const auto signal : {&Session::selectionChanged, &Session::settingsChanged})
        QObject::connect(&session, signal, &view, [this, forgetSpot] { view.change(forgetSpot); });
    QObject::connect(&session, &Session::opened, &view, [this] {
        if (!session.settings().metrics.contains(view->metric))
            showMetric(session.settings().metrics.front());
        view.change([](View& state) {
            state.zoom.reset();
            state.selection = {};
            state.exposure = 0;
        });
    });
    showMetric(registry.ids().value(0));
}

const MetricInfo* Workspace::metric() const
{
    const Metric* found = registry.find(view->metric);
    return found ? &found->info() : nullptr;
}

void Workspace::showMetric(const QString& id)
{
    if (const Metric* found = registry.find(id)) {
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
    Settings settings = session.settings();
    settings.read.layer.reset();
    settings.allLayers = true;
    session.setSettings(settings);
}

void Workspace::showLayer(const std::optional<QString>& name)
{
    Settings settings = session.settings();
    settings.read.layer = name;
    settings.allLayers = false;
    session.setSettings(settings);
}

} // namespace flipside::gui
