#include "app/gui/view/canvas.h"

#include "app/compare/wording.h"

#include <QMouseEvent>
#include <QPainter>

#include <cmath>

namespace flipside::gui {
namespace {

constexpr double leastZoom = 1.0 / 512;
constexpr double mostZoom = 256;

QPoint pixelAt(const Pane& pane, QPointF device)
{
    // The middle of the device pixel decides, as it does when drawing.
    const QPointF position =
        pane.toImage(QPointF(std::floor(device.x() + 1e-6) + 0.5, std::floor(device.y() + 1e-6) + 0.5));
    return {int(std::floor(position.x())), int(std::floor(position.y()))};
}

} // namespace

Canvas::Canvas(const Session& session, const FrameCache& frames, const CauseFinder& causes, ViewState& view,
               const Reviewer& reviewer, Renderer renderer)
    : session_(session), frames_(frames), causes_(causes), view_(view), reviewer_(reviewer), overlay_(new QWidget(this))
{
    setObjectName("canvas");
    setAccessibleName(tr("Image view"));
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(240, 160);
    overlay_->setAttribute(Qt::WA_TransparentForMouseEvents);
    overlay_->installEventFilter(this);
    useRenderer(renderer);
    connect(&causes, &CauseFinder::onViewChanged, this, &Canvas::rebuild);
    connect(&frames, &FrameCache::frameAdded, this, &Canvas::rebuild);
    connect(&view, &ViewState::changed, this, &Canvas::rebuild);
    connect(&view, &ViewState::cursorMoved, overlay_, qOverload<>(&QWidget::update));
    connect(&reviewer, &Reviewer::changed, overlay_, qOverload<>(&QWidget::update));
    connect(&session, &Session::invalidated, overlay_, qOverload<>(&QWidget::update));
    connect(&session, &Session::selectionChanged, overlay_, qOverload<>(&QWidget::update));
}

void Canvas::useRenderer(Renderer renderer)
{
    renderer_ = renderer;
    surface_ = makeSurface(renderer, [this](const QString& reason) {
        QTimer::singleShot(0, this, [this, reason] {
            useRenderer(Renderer::Cpu);
            Q_EMIT fellBack(reason);
        });
    });
    QWidget& widget = surface_->widget();
    widget.setParent(this);
    widget.setAttribute(Qt::WA_TransparentForMouseEvents);
    widget.setGeometry(rect());
    widget.lower();
    widget.show();
    surface_->show(scene_);
}

std::vector<Peer> Canvas::peers() const
{
    const auto& shown = causes_.onView();
    std::vector<Peer> peers;
    if (!shown || shown->comparison.result.pair.version >= session_.pairing().versions.size())
        return peers;
    const Pair& pair = shown->comparison.result.pair;
    for (const QString& name : varyingParts(session_.pairing().versions)) {
        const int index = session_.indexAt(pair.frame, int(peers.size()));
        peers.push_back({name, int(peers.size()) == pair.version ? shown : index >= 0 ? frames_.find(index) : nullptr});
    }
    return peers;
}

void Canvas::rebuild()
{
    Scene scene = buildScene(causes_.onView().get(), *view_, session_.engine().registry(),
                             (size() * devicePixelRatio()).expandedTo({1, 1}),
                             qRound((fontMetrics().height() + 2) * devicePixelRatio()), peers());
    if (scene != scene_) {
        scene_ = std::move(scene);
        surface_->show(scene_);
        trackPointer();
        Q_EMIT sceneChanged();
    }
    insets_ = insetsOf(scene_, spotsOf(causes_.onView().get(), view_->metric), insets_);
    overlay_->update();
}

Annotations Canvas::annotations() const
{
    Annotations annotations{.legend = legendOf(causes_.onView().get(), *view_, session_.engine().registry(), peers()),
                            .cursor = view_.cursor(),
                            .status = session_.isOpen() ? tr("Loading…") : tr("Nothing is open."),
                            .insets = insets_};
    const Frame* frame = frames_.shown().get();
    if (!frame)
        return annotations;
    const PairResult& result = frame->comparison.result;
    annotations.key = keyToMarks();
    annotations.ignored = causes_.onView()->ignored;
    annotations.isAltered = causes_.isUndone();
    const auto hasOwnExposure = [&](const Inset& inset) { return inset.scene.display != scene_.display; };
    annotations.aboutInsets = std::ranges::any_of(insets_, hasOwnExposure)
                                  ? tr("reference above, test below, exposed to show")
                                  : tr("reference above, test below");
    for (const ReviewNote& note : reviewer_.review().of(result.pair).notes) {
        if (result.pair.layer || note.layer == session_.layerOnView())
            annotations.pins.emplace_back(note.pixel, note.text);
    }
    return annotations;
}

QString Canvas::keyToMarks() const
{
    QStringList parts;
    if (causes_.isUndone())
        parts << tr("Shown without the causes");
    if (!causes_.onView()->ignored.isNull())
        parts << tr("Striped: ignored, shows the reference");
    if (std::ranges::any_of(scene_.panes, [](const Pane& pane) { return bool(pane.picture[3]); }))
        parts << tr("Magenta: NaN, cyan: infinity");
    if (view_->check == Check::Clipping)
        parts << tr("Red: above 1, blue: below 0");
    return parts.join(" · ");
}

QImage Canvas::snapshot() const
{
    QImage image = pixels().convertToFormat(QImage::Format_RGB32);
    image.setDevicePixelRatio(devicePixelRatio());
    image.setDotsPerMeterX(qRound(logicalDpiX() / 0.0254));
    image.setDotsPerMeterY(qRound(logicalDpiY() / 0.0254));
    Annotations shown = annotations();
    shown.cursor.reset();
    QPainter painter(&image);
    painter.setFont(font());
    drawAnnotations(painter, scene_, *view_, shown, devicePixelRatio());
    return image;
}

bool Canvas::event(QEvent* event)
{
    if (event->type() == QEvent::ScreenChangeInternal)
        rebuild();
#if QT_VERSION >= QT_VERSION_CHECK(6, 6, 0)
    if (event->type() == QEvent::DevicePixelRatioChange) // On Wayland the scale can change on one screen.
        rebuild();
#endif
    if (event->type() == QEvent::NativeGesture) {
        const auto* gesture = static_cast<QNativeGestureEvent*>(event);
        if (gesture->gestureType() == Qt::ZoomNativeGesture)
            zoomAbout(scene_.zoom * (1 + gesture->value()), toDevice(gesture->position()));
    }
    return QWidget::event(event);
}

bool Canvas::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() != QEvent::Paint)
        return QWidget::eventFilter(watched, event);
    QPainter painter(overlay_);
    drawAnnotations(painter, scene_, *view_, annotations(), devicePixelRatio());
    return true;
}

void Canvas::resizeEvent(QResizeEvent*)
{
    rebuild();
    surface_->widget().setGeometry(rect());
    overlay_->setGeometry(rect());
}

void Canvas::moveTo(double zoom, QPointF centre)
{
    if (!frames_.shown() || !frames_.shown()->anyImage())
        return;
    QSize image(1, 1);
    for (const Pane& pane : scene_.panes)
        image = image.expandedTo(pane.imageSize);
    view_.change([&](View& view) {
        view.zoom = zoom;
        view.centre = {std::clamp<double>(centre.x(), 0, image.width()),
                       std::clamp<double>(centre.y(), 0, image.height())};
    });
}

void Canvas::zoomAbout(double zoom, QPointF device)
{
    const Pane* pane = scene_.paneAt(device);
    zoom = std::clamp(zoom, leastZoom, mostZoom);
    if (!pane) {
        moveTo(zoom, scene_.centre);
        return;
    }
    const QPointF offset = (device - QRectF(pane->viewport).center()) * scene_.zoom / zoom;
    moveTo(zoom, pane->toImage(device - offset));
}

void Canvas::zoomBy(double factor)
{
    zoomTo(scene_.zoom * factor);
}

void Canvas::zoomTo(double zoom)
{
    zoomAbout(zoom, pointer_.value_or(QPointF(-1, -1)));
}

void Canvas::stepSpot(int step)
{
    if (const int count = int(spotsOf(causes_.onView().get(), view_->metric).size()))
        goToSpot(view_->spotNumber == 0 && step < 0 ? count - 1 : (view_->spotNumber - 1 + step + count) % count);
}

const Inset* Canvas::insetAt(QPointF device) const
{
    const auto found =
        std::ranges::find_if(insets_, [&](const Inset& inset) { return QRectF(inset.box).contains(device); });
    return found == insets_.end() ? nullptr : &*found;
}

void Canvas::goToSpot(int index)
{
    const Spot spot = spotsOf(causes_.onView().get(), view_->metric).at(index);
    const QSize pane = scene_.panes.front().viewport.size();
    view_.change([&](View& view) {
        view.spot = spot.rect;
        view.spotNumber = index + 1;
        view.centre = QRectF(spot.rect).center();
        view.zoom = std::max(1, std::min(pane.width(), pane.height()) / 80);
        view.exposure = std::clamp(spot.exposure.value_or(view.exposure), -exposureLimit, exposureLimit);
    });
}

bool Canvas::isOnWipeLine(QPointF device) const
{
    return view_->mode == ViewMode::Wipe && scene_.panes.size() == 2 &&
           std::abs(device.x() - view_->wipe * scene_.size.width()) <= 14 * devicePixelRatio();
}

void Canvas::trackPointer()
{
    const Pane* pane = pointer_ ? scene_.paneAt(*pointer_) : nullptr;
    const bool isOnImage = pane && QRect(QPoint(), pane->imageSize).contains(pixelAt(*pane, *pointer_));
    if (pointer_)
        view_.setCursor(isOnImage ? std::optional(pixelAt(*pane, *pointer_)) : std::nullopt);
}

void Canvas::mousePressEvent(QMouseEvent* event)
{
    dragStart_ = toDevice(event->position());
    if (const Inset* inset = insetAt(dragStart_)) {
        goToSpot(inset->spot);
        return;
    }
    const Pane* pane = scene_.paneAt(dragStart_);
    if (!pane)
        return;
    dragCentre_ = view_->zoom ? scene_.centre : pane->toImage(QRectF(pane->viewport).center());
    dragPane_ = {.imageSize = pane->imageSize, .origin = pane->origin, .scale = pane->scale};
    const bool selects = event->button() == Qt::RightButton || event->modifiers().testFlag(Qt::ShiftModifier);
    drag_ = selects                                                         ? Drag::Select
            : event->button() == Qt::LeftButton && isOnWipeLine(dragStart_) ? Drag::Wipe
                                                                            : Drag::Pan;
    if (selects)
        view_.set(&View::selection, QRect());
}

void Canvas::mouseMoveEvent(QMouseEvent* event)
{
    const QPointF device = toDevice(event->position());
    pointer_ = device;
    if (drag_ == Drag::Pan) {
        const QPointF moved = device - dragStart_;
        moveTo(dragPane_.scale.y(),
               dragCentre_ - QPointF(moved.x() / dragPane_.scale.x(), moved.y() / dragPane_.scale.y()));
    } else if (drag_ == Drag::Wipe) {
        view_.set(&View::wipe, std::clamp(device.x() / scene_.size.width(), 0.0, 1.0));
    } else if (drag_ == Drag::Select) {
        view_.set(&View::selection, QRect::span(pixelAt(dragPane_, dragStart_), pixelAt(dragPane_, device)) &
                                        QRect(QPoint(), dragPane_.imageSize));
    }
    setCursor(drag_ == Drag::Pan                       ? Qt::ClosedHandCursor
              : drag_ == Drag::None && insetAt(device) ? Qt::PointingHandCursor
              : isOnWipeLine(device)                   ? Qt::SplitHCursor
                                                       : Qt::CrossCursor);
    trackPointer();
}

void Canvas::mouseReleaseEvent(QMouseEvent*)
{
    setCursor(Qt::CrossCursor);
    if (std::exchange(drag_, Drag::None) == Drag::Select && !view_->selection.isEmpty())
        Q_EMIT regionSelected();
}

void Canvas::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (insetAt(toDevice(event->position())))
        return;
    if (view_->zoom)
        view_.set(&View::zoom, std::nullopt);
    else
        zoomAbout(scene_.zoom < 1 ? 1 : std::ceil(3 * scene_.zoom), toDevice(event->position()));
}

void Canvas::wheelEvent(QWheelEvent* event)
{
    zoomAbout(scene_.zoom * std::exp2(event->angleDelta().y() / 360.0), toDevice(event->position()));
}

void Canvas::leaveEvent(QEvent*)
{
    pointer_.reset();
    view_.setCursor({});
}

} // namespace flipside::gui
