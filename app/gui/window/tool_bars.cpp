#include "app/gui/window/tool_bars.h"

#include "app/compare/wording.h"
#include "app/gui/widgets/controls.h"
#include "app/gui/window/view_actions.h"

#include <QListView>
#include <QToolButton>

namespace flipside::gui {
namespace {

void setUp(QToolBar& bar, const QString& id, const QString& title)
{
    bar.setObjectName(id);
    bar.setWindowTitle(title);
    bar.setMovable(false);
    bar.setIconSize({20, 20});
}

QWidget* labelled(const QWidgetList& controls)
{
    QWidget* row = makeRow(QWidgetList{makeLabel(u' ' + controls.front()->accessibleName(), "dim")} + controls);
    row->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    return row;
}

QWidget* spacer()
{
    auto* widget = new QWidget;
    widget->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    return widget;
}

void addButtons(QToolBar& bar, const ActionRegistry& actions, const QStringList& ids,
                Qt::ToolButtonStyle style = Qt::ToolButtonIconOnly)
{
    for (const QString& id : ids) {
        bar.addAction(actions[id]);
        auto* button = qobject_cast<QToolButton*>(bar.widgetForAction(actions[id]));
        button->setAccessibleName(actions[id]->iconText());
        button->setFocusPolicy(Qt::TabFocus);
        button->setToolButtonStyle(style);
    }
}

/// Calls `show` now and whenever the view changes.
void follow(ViewState& view, QObject& context, const std::function<void()>& show)
{
    QObject::connect(&view, &ViewState::changed, &context, show);
    show();
}

} // namespace

MainToolBar::MainToolBar(Workspace& workspace, const ActionRegistry& actions) : workspace_(workspace)
{
    setUp(*this, "mainToolBar", tr("Toolbar"));
    const bool isOfMainWindow = actions["file.open"] != nullptr;
    if (isOfMainWindow) {
        addButtons(*this, actions, {"file.open", "file.export"});
        addSeparator();
    }
    addButtons(*this, actions, modeActionIds);
    addSeparator();
    addPickers();
    addButtons(*this, actions, {"go.nextRegion"}, Qt::ToolButtonTextBesideIcon);
    addSeparator();
    addViewControls(actions);
    addWidget(spacer());
    if (isOfMainWindow)
        addButtons(*this, actions, {"window.kernel"});
}

void MainToolBar::addPickers()
{
    QComboBox* version =
        makeCombo({"version", tr("Version"), tr("The test version on view. The digit keys switch too.")});
    QComboBox* rival =
        makeCombo({"rival", tr("Against"), tr("What the version is flipped, wiped and set side by side with")});
    QComboBox* metric =
        makeCombo({"metric", tr("Metric"), tr("The metric of the heat map, the timeline and the statistics")});
    QComboBox* map = makeCombo({"map", tr("Map"), tr("Which of the metric's maps to show")});
    for (QComboBox* combo : {version, rival, metric, map}) {
        combo->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        combo->setMaximumWidth(220);
        combo->setFocusPolicy(Qt::TabFocus);
    }
    QAction* versionSlot = addWidget(version);
    QAction* rivalSlot = addWidget(rival);
    const std::array scoreSlots{addWidget(metric), addWidget(map)};

    const auto showChoice = [=, this] {
        const MetricInfo* info = workspace_.metric();
        showValue(*rival, workspace_.view->rivalOf(workspace_.session.version(), version->count()) + 1);
        rivalSlot->setVisible(version->count() > 1 && workspace_.view->takesRival());
        showValue(*metric, metric->findData(workspace_.view->metric));
        if (info && map->property("metric") != info->id) {
            map->setProperty("metric", info->id);
            map->clear();
            for (const MapInfo& entry : info->maps)
                map->addItem(entry.label.translated(), entry.key);
        }
        showValue(*map, map->findData(workspace_.view->map));
    };
    const auto listChoices = [=, this] {
        const Session& session = workspace_.session;
        metric->clear();
        for (const QString& id : session.isArchive() ? session.settings().metrics : workspace_.registry.ids())
            metric->addItem(requireMetric(workspace_.registry, id).info().name.translated(), id);
        version->clear();
        rival->clear();
        rival->addItem(tr("against the reference"));
        for (const QString& name : varyingParts(session.pairing().versions)) {
            version->addItem(QString::number(version->count() + 1) + ": " + name);
            rival->addItem(tr("against %1").arg(name));
        }
        showValue(*version, session.version());
        versionSlot->setVisible(version->count() > 1);
        for (QAction* slot : scoreSlots)
            slot->setVisible(!session.isAlone());
        showChoice();
    };
    listChoices();
    follow(workspace_.view, *this, showChoice);
    connect(&workspace_.session, &Session::pairsChanged, this, listChoices);
    connect(&workspace_.session, &Session::selectionChanged, this, [=, this] {
        showValue(*version, workspace_.session.version());
        showChoice();
    });
    connect(rival, &QComboBox::activated, this, [this](int index) { workspace_.view.set(&View::rival, index - 1); });
    connect(version, &QComboBox::activated, &workspace_.session, &Session::selectVersion);
    connect(metric, &QComboBox::activated, this,
            [=, this] { workspace_.showMetric(metric->currentData().toString()); });
    connect(map, &QComboBox::activated, this, [=, this] { workspace_.showMap(map->currentData().toString()); });
}

void MainToolBar::addViewControls(const ActionRegistry& actions)
{
    ViewState& view = workspace_.view;
    QWidgetList flipping;
    for (const char* id : {"view.flip", "view.alternate"}) {
        auto* button = make<QToolButton>({{}, actions[id]->text()});
        button->setDefaultAction(actions[id]);
        button->setIconSize(iconSize());
        button->setFocusPolicy(Qt::TabFocus);
        flipping << button;
    }
    QDoubleSpinBox* rate = makeSpin({"flipRate", tr("Flips per second")}, {0.5, 30, 0.5}, 1);
    QSlider* opacity = makeSlider({"opacity", tr("Opacity"), tr("How much the heat map covers the image")}, 0, 100);
    QDoubleSpinBox* threshold =
        makeSpin({"threshold", tr("Hide below"), tr("Hides the errors below this part of the heat map's scale")},
                 {0, 100, 5}, 0, "%");
    opacity->setFixedWidth(90);
    QWidget* flipRow = makeRow(flipping << labelled({rate}));
    flipRow->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    QAction* flipSlot = addWidget(flipRow);
    QAction* thresholdSlot = addWidget(labelled({threshold}));
    QAction* opacitySlot = addWidget(labelled({opacity}));
    follow(view, *this, [=, this, &view] {
        flipSlot->setVisible(view->mode == ViewMode::FlipBook);
        thresholdSlot->setVisible(view->showsMap() && !workspace_.session.isAlone());
        opacitySlot->setVisible(view->mode == ViewMode::Overlay);
        showValue(*rate, view->flipsPerSecond);
        showValue(*opacity, qRound(100 * view->opacity));
        showValue(*threshold, 100 * view->threshold);
    });
    connect(rate, &QDoubleSpinBox::valueChanged, this,
            [&view](double value) { view.set(&View::flipsPerSecond, value); });
    connect(opacity, &QSlider::valueChanged, this, [&view](int value) { view.set(&View::opacity, value / 100.0); });
    connect(threshold, &QDoubleSpinBox::valueChanged, this,
            [&view](double value) { view.set(&View::threshold, value / 100); });
}

DisplayToolBar::DisplayToolBar(Workspace& workspace, const ActionRegistry& actions) : workspace_(workspace)
{
    setUp(*this, "displayToolBar", tr("Display controls"));
    setIconSize({18, 18});
    ViewState& view = workspace.view;
    QComboBox* channel = makeCombo({"channel", tr("Channel")},
                                   {"RGB", tr("Red"), tr("Green"), tr("Blue"), tr("Alpha"), tr("Luminance")});
    const Description wording{"exposure", tr("Exposure"), tr("In stops, for both sides alike. It changes no score.")};
    QSlider* slider = makeSlider({"exposureSlider", wording.name, wording.help}, -100, 100);
    QDoubleSpinBox* exposure = makeSpin(wording, {-exposureLimit, exposureLimit, 0.5}, 1);
    QDoubleSpinBox* gamma = makeSpin({"gamma", tr("Gamma"), tr("2.2 is the sRGB curve")}, {0.2, 5, 0.1}, 1);
    QComboBox* tone =
        makeCombo({"tone", tr("Tone mapper"), tr("How HDR is brought to the screen. LDR is shown as it is.")},
                  {tr("Automatic"), tr("None"), tr("ACES curve"), "Hable", "Reinhard", {}, tr("OpenColorIO view…")});
    tone->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    tone->setMinimumContentsLength(19);
    slider->setFixedWidth(150);
    for (QWidget* control : QWidgetList{slider, channel, tone})
        control->setFocusPolicy(Qt::TabFocus); // After a click, the keys still drive the view.

    addWidget(labelled({slider, exposure}));
    addWidget(labelled({gamma}));
    addWidget(labelled({tone}));
    addWidget(labelled({channel}));
    addButtons(*this, actions, {"display.reset"});
    addLayerPicker();
    addWidget(spacer());
    addButtons(*this, actions, {"view.fit", "view.actualSize"});

    const auto nameChoices = [=, &view, &frames = workspace.frames] {
        const Frame* frame = frames.shown().get();
        const QString automatic = frame && !frame->isScene() ? tr("None")
                                  : view->automaticView      ? view->automaticView->name()
                                                             : tr("ACES curve");
        tone->setItemText(int(ToneChoice::Automatic), tr("Automatic: %1").arg(automatic));
        tone->setItemText(int(ToneChoice::ColorView), view->chosenView ? view->chosenView->name() : QString());
        static_cast<QListView*>(tone->view())->setRowHidden(int(ToneChoice::ColorView), !view->chosenView);
        const SourceImage* image = frame ? frame->anyImage() : nullptr;
        const QStringList colors{tr("Red"), tr("Green"), tr("Blue")};
        for (int c = 0; c < 3; ++c) {
            const QString name = image ? image->channelName(c) : QString();
            channel->setItemText(int(Channel::Red) + c,
                                 name.isEmpty() || name.toUpper() == QLatin1Char("RGB"[c]) ? colors[c] : name);
        }
    };
    connect(&workspace.frames, &FrameCache::shownChanged, this, nameChoices);
    follow(view, *this, [=, &view] {
        nameChoices();
        showValue(*slider, qRound(10 * view->exposure));
        showValue(*exposure, view->exposure);
        showValue(*gamma, view->gamma);
        showValue(*tone, int(view->tone));
        showValue(*channel, int(view->channel));
    });
    connect(slider, &QSlider::valueChanged, this, [&view](int value) { view.set(&View::exposure, value / 10.0); });
    connect(exposure, &QDoubleSpinBox::valueChanged, this, [&view](double value) { view.set(&View::exposure, value); });
    connect(gamma, &QDoubleSpinBox::valueChanged, this, [&view](double value) { view.set(&View::gamma, value); });
    connect(tone, &QComboBox::currentIndexChanged, this,
            [&view, tone, choose = actions["display.colorView"]](int index) {
                if (index < int(ToneChoice::ColorView) + int(bool(view->chosenView))) {
                    view.set(&View::tone, ToneChoice(index));
                } else {
                    showValue(*tone, int(view->tone));
                    choose->trigger();
                }
            });
    connect(channel, &QComboBox::currentIndexChanged, this,
            [&view](int index) { view.set(&View::channel, Channel(index)); });
}

void DisplayToolBar::addLayerPicker()
{
    QComboBox* layer = makeCombo({"layer", tr("Layer"), tr("The EXR layer to show and to score")});
    layer->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    layer->setMinimumContentsLength(20);
    layer->setFocusPolicy(Qt::TabFocus);
    QAction* slot = addWidget(labelled({layer}));
    slot->setVisible(false);
    constexpr int allItem = 0;
    connect(&workspace_.frames, &FrameCache::shownChanged, this, [=, this] {
        const Settings& settings = workspace_.session.settings();
        const Frame* frame = workspace_.frames.shown().get();
        QStringList names;
        bool hasAlpha = false;
        for (int side = 0; frame && side < 2; ++side) {
            names << (frame->image(side) ? frame->image(side)->layerNames() : QStringList());
            hasAlpha |= frame->image(side) && !frame->image(side)->alpha.isEmpty();
        }
        if (hasAlpha)
            names << "A";
        if (settings.read.layer)
            names << *settings.read.layer;
        names.removeDuplicates();
        slot->setVisible(names.size() > 1 || settings.read.layer || settings.allLayers);
        if (layer->property("names") != names) {
            layer->setProperty("names", names);
            layer->clear();
            layer->addItem(tr("All layers"));
            for (const QString& name : std::as_const(names))
                layer->addItem(name.isEmpty() ? tr("Main") : name == "A" ? tr("Matte") : name, name);
        }
        const SourceImage* image = !frame ? nullptr : frame->image(0) ? frame->image(0) : frame->image(1);
        const auto usual =
            image ? std::ranges::find(image->layers, true, &LayerInfo::isDefault) : QList<LayerInfo>::const_iterator();
        if (image && usual != image->layers.end())
            layer->setProperty("usual", usual->name);
        showValue(
            *layer,
            settings.allLayers
                ? allItem
                : int(names.indexOf(workspace_.session.layerOnView().value_or(image ? image->layer : QString()))) + 1);
    });
    connect(layer, &QComboBox::activated, this, [=, this](int index) {
        if (index == allItem)
            workspace_.showAllLayers();
        else
            workspace_.scoreLayer(layer->currentData() == layer->property("usual")
                                      ? std::nullopt
                                      : std::optional(layer->currentData().toString()));
    });
}

} // namespace flipside::gui
