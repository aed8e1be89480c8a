#pragma once

#include "app/gui/session/cause_finder.h"
#include "app/gui/session/layer_survey.h"
#include "app/gui/session/limits_editor.h"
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
    /// Shows it, and makes it the one that every pair is scored by. Unset is each file's default layer.
    void scoreLayer(const std::optional<QString>& name);
    /// Gives each layer a row of its own.
    void showAllLayers();
    /// By its place in the survey. It changes no score.
    void showSurveyedLayer(int place);
    void showNextChangedLayer();
    /// Brings the middle of the picture's tones to mid grey.
    void exposeAutomatically();

    /// Turns to the metric that looks at the frame before and, once all is scored, plays around its worst frame.
    /// A second call stops that.
    void loopWorstSpike();

    /// For frames, thumbnails and the blocks that are kept for reuse together.
    void setMemoryCap(size_t bytes);
    /// Throws Error if $OCIO or the view of the scores cannot be used.
    void findAutomaticView();
    /// The view that HDR pictures are shown through, or null.
    std::shared_ptr<const ColorView> pictureView() const { return view->colorView(true); }

    const MetricRegistry& registry;
    Engine engine;
    Session session;
    FrameCache frames;
    Scorer scorer;
    ViewState view;
    Playback playback;
    History history;
    LimitsEditor limits;
    Reviewer reviewer;
    LayerSurvey layers;
    CauseFinder causes;

private:
    void tellNeeds();
    void loopIfScored();

    bool awaitsSpike_ = false;
    size_t memoryCap_ = size_t(2) << 30;
};

} // namespace flipside::gui
