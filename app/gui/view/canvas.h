#pragma once

#include "app/gui/session/cause_finder.h"
#include "app/gui/session/reviewer.h"
#include "app/gui/view/annotations.h"
#include "app/gui/view/surface.h"

#include <QWidget>

namespace flipside::gui {

/// Shows the frame as the view says, and turns the pointer's work into changes of the view.
class Canvas : public QWidget {
    Q_OBJECT

public:
    Canvas(const Session& session, const FrameCache& frames, const CauseFinder& causes, ViewState& view,
           const Reviewer& reviewer, Renderer renderer);

    Renderer renderer() const { return renderer_; }
    const Scene& scene() const { return scene_; }
    const std::vector<Inset>& insets() const { return insets_; }

    /// The device pixels as drawn, without labels.
    QImage pixels() const { return surface_->pixels(); }
    /// The view as it is shown, with its labels and legend.
    QImage snapshot() const;

    void zoomBy(double factor);
    void zoomTo(double zoom);
    /// Zooms to the next or the previous of the NaN pixels and then the worst regions, and sets the exposure at which
    /// it shows.
    void stepSpot(int step);

Q_SIGNALS:
    void sceneChanged();
    /// The user has let go of a dragged region.
    void regionSelected();
    /// OpenGL failed, and the CPU paints from now on.
    void fellBack(const QString& reason);

protected:
    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    enum class Drag { None, Pan, Wipe, Select };

    void useRenderer(Renderer renderer);
    void rebuild();
    std::vector<Peer> peers() const;
    Annotations annotations() const;
    QString keyToMarks() const;
    QPointF toDevice(QPointF position) const { return position * devicePixelRatio(); }
    bool isOnWipeLine(QPointF device) const;
    void moveTo(double zoom, QPointF centre);
    void goToSpot(int index);
    const Inset* insetAt(QPointF device) const;
    void zoomAbout(double zoom, QPointF device);
    void trackPointer();

    const Session& session_;
    const FrameCache& frames_;
    const CauseFinder& causes_;
    ViewState& view_;
    const Reviewer& reviewer_;
    Renderer renderer_ = Renderer::Cpu;
    Scene scene_;
    std::vector<Inset> insets_;
    std::unique_ptr<Surface> surface_;
    QWidget* overlay_;
    std::optional<QPointF> pointer_; ///< In device pixels.
    Drag drag_ = Drag::None;
    Pane dragPane_;
    QPointF dragStart_;
    QPointF dragCentre_;
};

} // namespace flipside::gui
