#pragma once

#include "app/gui/session/playback.h"
#include "app/gui/session/reviewer.h"
#include "app/gui/session/scorer.h"

namespace flipside::gui {

/// All of a window's state, apart from its widgets.
class Workspace {
public:
    explicit Workspace(const MetricRegistry& registry);

    /// The metric on view.
    const MetricInfo* metric() const;
    void showMetric(const QString& id);
    /// Turns to a view that has a map, if need be.
    void showMap(const QString& key);
    /// Unset is each file's default layer.
    void showLayer(const std::optional<QString>& name);
    /// Gives each layer a row of its own.
    void showAllLayers();

    const MetricRegistry& registry;
    Engine engine;
    Session session;
    FrameCache frames;
    Scorer scorer;
    ViewState view;
    Playback playback;
    Reviewer reviewer;
};

} // namespace flipside::gui
