#include "app/gui/window/display_tool_bar.h"

#include "app/gui/panels/view_picker.h"
#include "app/gui/view/canvas.h"
#include "app/gui/widgets/controls.h"

#include <QMenu>
#include <QToolButton>

namespace flipside::gui {

DisplayToolBar::DisplayToolBar(Workspace& workspace, const ActionRegistry& actions, const Canvas& canvas,
                               QString& viewConfig)
    : FittingBar("displayToolBar", tr("Display controls")), workspace_(workspace)
{
    addExposure();
    auto* picker = new ViewPicker(workspace, viewConfig);
    connect(picker, &ViewPicker::dialogWanted, actions["display.colorView"], &QAction::trigger);
    connect(picker, &ViewPicker::failed, this, &DisplayToolBar::failed);
    addLabelled({picker});
    addChannel();
    addWidget(makeActionButton(*actions["display.reset"]));
    addSpacer();
    addModeControls(actions);
    addZoom(actions, canvas);
    mayShorten({findChild<QSlider*>("exposureSlider")});
    for (QWidget* label : {labels_[2], labels_[0], labels_[1]})
        mayShorten({label});
    mayShorten(labels_.mid(3));
    for (QDoubleSpinBox* spin : findChildren<QDoubleSpinBox*>())
        spin->setButtonSymbols(QAbstractSpinBox::NoButtons);
    for (QWidget* control : findChildren<QWidget*>()) {
        if (control->inherits("QSlider") || control->inherits("QComboBox"))
            control->setFocusPolicy(Qt::TabFocus); // After a click, the keys still drive the view.
    }
}

QAction* DisplayToolBar::addLabelled(const QWidgetList& controls)
{
    labels_ << makeLabel(u' ' + controls.front()->accessibleName(), "dim");
    QWidget* row = makeRow(QWidgetList{labels_.back()} + controls);
    row->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    return addWidget(row);
}

void DisplayToolBar::follow(const std::function<void()>& show)
{
    connect(&workspace_.view, &ViewState::changed, this, show);
    show();
}

void DisplayToolBar::addExposure()
{
    ViewState& view = workspace_.view;
    const Description wording{"exposure", tr("Exposure"), tr("In stops, for both sides alike. It changes no score.")};
    QSlider* slider = makeSlider({"exposureSlider", wording.name, wording.help}, -100, 100);
    QDoubleSpinBox* exposure = makeSpin(wording, {-exposureLimit, exposureLimit, 0.5}, 1);
    QDoubleSpinBox* gamma = makeSpin({"gamma", tr("Gamma"), tr("2.2 is the sRGB curve")}, {0.2, 5, 0.1}, 1);
    slider->setFixedWidth(120);
    addLabelled({slider, exposure});
    addLabelled({gamma});
    follow([=, &view] {
        showValue(*slider, qRound(10 * view->exposure));
        showValue(*exposure, view->exposure);
        showValue(*gamma, view->gamma);
    });
    connect(slider, &QSlider::valueChanged, this, [&view](int value) { view.set(&View::exposure, value / 10.0); });
    connect(exposure, &QDoubleSpinBox::valueChanged, this, [&view](double value) { view.set(&View::exposure, value); });
    connect(gamma, &QDoubleSpinBox::valueChanged, this, [&view](double value) { view.set(&View::gamma, value); });
}

void DisplayToolBar::addChannel()
{
    ViewState& view = workspace_.view;
    const QStringList names{"RGB", tr("Red"), tr("Green"), tr("Blue"), tr("Alpha"), tr("Luminance")};
    QComboBox* channel = makeCombo({"channel", tr("Channel")}, names);
    addWidget(channel);
    connect(&workspace_.frames, &FrameCache::shownChanged, this, [this, channel, names] {
        const Frame* frame = workspace_.frames.shown().get();
        const SourceImage* image = frame ? frame->anyImage() : nullptr;
        for (int c = 0; c < 3; ++c) {
            const QString name = image ? image->channelName(c) : QString();
            const int item = int(Channel::Red) + c;
            channel->setItemText(item, name.isEmpty() || name.toUpper() == QLatin1Char("RGB"[c]) ? names[item] : name);
        }
    });
    follow([channel, &view] { showValue(*channel, int(view->channel)); });
    connect(channel, &QComboBox::currentIndexChanged, this,
            [&view](int index) { view.set(&View::channel, Channel(index)); });
}

void DisplayToolBar::addModeControls(const ActionRegistry& actions)
{
    ViewState& view = workspace_.view;
    QDoubleSpinBox* rate = makeSpin({"flipRate", tr("Flips per second")}, {0.5, 30, 0.5}, 1);
    QSlider* opacity = makeSlider({"opacity", tr("Opacity"), tr("How much the heat map covers the image")}, 0, 100);
    QDoubleSpinBox* threshold =
        makeSpin({"threshold", tr("Hide below"), tr("Hides the errors below this part of the heat map's scale")},
                 {0, 100, 5}, 0, "%");
    opacity->setFixedWidth(80);
    QAction* flipSlot =
        addLabelled({rate, makeActionButton(*actions["view.flip"]), makeActionButton(*actions["view.alternate"])});
    QAction* opacitySlot = addLabelled({opacity});
    QAction* thresholdSlot = addLabelled({threshold});
    const auto show = [=, this, &view] {
        const bool isPair = !workspace_.session.isAlone();
        flipSlot->setVisible(isPair && view->mode == ViewMode::FlipBook);
        thresholdSlot->setVisible(isPair && view->showsMap());
        opacitySlot->setVisible(isPair && view->mode == ViewMode::Overlay);
        showValue(*rate, view->flipsPerSecond);
        showValue(*opacity, qRound(100 * view->opacity));
        showValue(*threshold, 100 * view->threshold);
    };
    follow(show);
    connect(&workspace_.session, &Session::opened, this, show);
    connect(rate, &QDoubleSpinBox::valueChanged, this,
            [&view](double value) { view.set(&View::flipsPerSecond, value); });
    connect(opacity, &QSlider::valueChanged, this, [&view](int value) { view.set(&View::opacity, value / 100.0); });
    connect(threshold, &QDoubleSpinBox::valueChanged, this,
            [&view](double value) { view.set(&View::threshold, value / 100); });
}

void DisplayToolBar::addZoom(const ActionRegistry& actions, const Canvas& canvas)
{
    QToolButton* zoom = makeMenuButton({"zoom", tr("Zoom")}, [&actions](QMenu& menu) {
        for (const char* id : {"view.fit", "view.actualSize", "view.zoomIn", "view.zoomOut"})
            menu.addAction(actions[id]);
    });
    zoom->setText(tr("Fit %1%").arg(1000));
    zoom->setFixedWidth(zoom->sizeHint().width() + 16);
    addWidget(zoom);
    connect(&canvas, &Canvas::sceneChanged, this, [this, zoom, &canvas] {
        zoom->setText((workspace_.view->zoom ? QString("%1%") : tr("Fit %1%")).arg(qRound(100 * canvas.scene().zoom)));
    });
}

} // namespace flipside::gui
