#include "app/gui/window/main_tool_bar.h"

#include "app/compare/wording.h"
#include "app/gui/widgets/controls.h"
#include "app/gui/widgets/theme.h"
#include "app/gui/window/view_actions.h"
#include "metrics/api/plural.h"

#include <QDir>
#include <QHBoxLayout>
#include <QMenu>
#include <QToolButton>

namespace flipside::gui {
namespace {

constexpr int widestPicker = 168;

/// The reference and then each version, by as little as tells them apart.
QStringList shortNames(const Session& session)
{
    const Inputs& inputs = session.inputs();
    QStringList paths(QDir::cleanPath(inputs.reference));
    const QStringList& versions = session.pairing().versions;
    if (session.isAlone() || inputs.tests.size() != versions.size())
        return QStringList(paths.front().section(u'/', -1)) + varyingParts(versions);
    for (const QString& test : inputs.tests)
        paths << QDir::cleanPath(test);
    return varyingParts(paths);
}

} // namespace

MainToolBar::MainToolBar(Workspace& workspace, const ActionRegistry& actions)
    : FittingBar("mainToolBar", tr("Toolbar")), workspace_(workspace), actions_(actions)
{
    addInputs();
    const QWidgetList modes = addModes();
    addMetric();
    addLayer();
    QWidget* changedLayers = addChangedLayers();
    QToolButton* region = addCommand("go.nextRegion", tr("Worst region"));
    showOnlyForPairs(this->actions().back());
    addSpacer();
    mayShorten({region});
    if (actions["review.fine"]) {
        const QWidgetList marks{addCommand("review.fine", tr("Fine")), addCommand("review.needsWork", tr("Needs work")),
                                addCommand("review.pin", tr("Note"))};
        addSeparator();
        QToolButton* report = addCommand("file.export", tr("Report"));
        showOnlyForPairs(this->actions().back());
        report->setAutoRaise(false);
        report->setProperty("primary", true);
        mayShorten(marks);
        mayShorten(modes);
        mayShorten({report});
    }
    mayShorten({changedLayers});
    mayShorten({findChild<QToolButton*>("inputs")});
}

QToolButton* MainToolBar::addCommand(const char* id, const QString& text)
{
    QToolButton* button = makeActionButton(*actions_[id], text);
    addWidget(button);
    return button;
}

void MainToolBar::showOnlyForPairs(QAction* slot)
{
    connect(&workspace_.session, &Session::opened, this,
            [this, slot] { slot->setVisible(!workspace_.session.isAlone()); });
}

void MainToolBar::addInputs()
{
    QToolButton* button =
        makeMenuButton({"inputs", tr("What is compared")}, [this](QMenu& menu) { fillInputsMenu(menu); });
    button->setText(button->accessibleName());
    button->setIcon(theme::icon("open"));
    button->setAutoRaise(true);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    QAction* slot = addWidget(button);
    const auto show = [this, button, slot] {
        const Session& session = workspace_.session;
        const int count = int(session.pairing().versions.size());
        slot->setVisible(actions_["file.open"] || count > 1);
        if (!session.isOpen())
            return;
        const QStringList names = shortNames(session);
        const auto name = [&](int place) {
            return fontMetrics()
                .elidedText(names.value(place), Qt::ElideMiddle, widestPicker * 2 / 3)
                .replace(u'&', "&&");
        };
        button->setText(session.isAlone() ? name(0)
                                          : tr("%1 against %2")
                                                .arg(name(1 + session.version()),
                                                     name(1 + workspace_.view->rivalOf(session.version(), count))));
        button->setToolTip(
            asPlainTooltip((QStringList(session.inputs().reference) + session.inputs().tests).join(u'\n')));
    };
    connect(&workspace_.session, &Session::selectionChanged, this, show);
    connect(&workspace_.view, &ViewState::changed, this, [this, show](const View& before) {
        if (before.rival != workspace_.view->rival || before.mode != workspace_.view->mode)
            show();
    });
}

void MainToolBar::fillInputsMenu(QMenu& menu)
{
    Session& session = workspace_.session;
    const QStringList& versions = session.pairing().versions;
    if (const int count = int(versions.size()); count > 1) {
        for (int version = 0; version < count; ++version)
            addChoice(menu, versions[version], version == session.version(),
                      [&session, version] { session.selectVersion(version); });
        menu.addSeparator();
        for (int rival = -1; rival < count; ++rival) {
            const auto choose = [this, rival] {
                workspace_.view.change([rival](View& view) {
                    view.rival = rival;
                    view.mode = view.takesRival() || rival < 0 ? view.mode : ViewMode::TwoUp;
                });
            };
            addChoice(menu, rival < 0 ? tr("against the reference") : tr("against %1").arg(versions[rival]),
                      rival == workspace_.view->rivalOf(session.version(), count), choose)
                ->setEnabled(rival != session.version());
        }
        menu.addSeparator();
    }
    for (const char* id :
         {"file.compareWith", "file.addVersion", "file.swap", "file.closeVersion", "file.reload", "file.open"}) {
        if (QAction* action = actions_[id]; action && action->isEnabled())
            menu.addAction(action);
    }
}

/// The one in use has its name beside it.
QWidgetList MainToolBar::addModes()
{
    const QStringList names{tr("Side by side"), tr("With map"), tr("Flip-book"),      tr("Wipe"),
                            tr("Difference"),   tr("Signed"),   tr("Heat map"),       tr("Overlay"),
                            tr("All versions"), tr("All maps"), tr("Which is better")};
    auto* frame = new QFrame;
    frame->setObjectName("segments");
    frame->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    auto* layout = new QHBoxLayout(frame);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    QWidgetList buttons;
    for (int i = 0; i < modeActionIds.size() && actions_[modeActionIds[i]]; ++i) {
        QToolButton* button = makeActionButton(*actions_[modeActionIds[i]]);
        const auto name = [button, text = names[i]] {
            button->setText(button->isChecked() ? text : QString());
            button->setToolButtonStyle(button->isChecked() ? Qt::ToolButtonTextBesideIcon : Qt::ToolButtonIconOnly);
        };
        connect(button, &QToolButton::toggled, this, name);
        if (ViewMode(i) >= ViewMode::Grid)
            connect(&workspace_.session, &Session::pairsChanged, this,
                    [this, button] { button->setVisible(workspace_.session.pairing().versions.size() > 1); });
        layout->addWidget(buttons.emplace_back(button));
    }
    showOnlyForPairs(addWidget(frame));
    return buttons;
}

void MainToolBar::addMetric()
{
    const auto fill = [this](QMenu& menu) {
        const Session& session = workspace_.session;
        for (const QString& id : session.isArchive() ? session.settings().metrics : workspace_.registry.ids()) {
            const MetricInfo& info = requireMetric(workspace_.registry, id).info();
            addChoice(menu, info.name.translated(), id == workspace_.view->metric, [this, id] {
                workspace_.showMetric(id);
            })->setToolTip(asPlainTooltip(info.description.translated()));
        }
        menu.addSeparator();
        const MetricInfo* metric = workspace_.metric();
        for (const MapInfo& map : metric && metric->maps.size() > 1 ? metric->maps : std::vector<MapInfo>())
            addChoice(menu, tr("Map: %1").arg(map.label.translated()), map.key == workspace_.view->map,
                      [this, key = map.key] { workspace_.showMap(key); });
    };
    QToolButton* button = makeMenuButton(
        {"metric", tr("Metric"), tr("The metric of the heat map, the timeline and the statistics")}, fill);
    showOnlyForPairs(addWidget(button));
    const auto show = [this, button] {
        button->setText(workspace_.metric() ? workspace_.metric()->name.translated() : QString());
    };
    connect(&workspace_.view, &ViewState::changed, this, show);
    show();
}

void MainToolBar::addLayer()
{
    QComboBox* layer = makeCombo({"layer", tr("Layer"), tr("The EXR layer to show and to score")});
    layer->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    layer->setMaximumWidth(widestPicker);
    layer->setFocusPolicy(Qt::TabFocus);
    QAction* slot = addWidget(layer);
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
            fitPopup(*layer);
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

QWidget* MainToolBar::addChangedLayers()
{
    auto* button = make<QToolButton>({"changedLayers", tr("Layers")});
    button->setIcon(theme::icon("layers"));
    button->setAutoRaise(true);
    button->setFocusPolicy(Qt::TabFocus);
    button->setProperty("tone", "warning");
    QAction* slot = addWidget(button);
    slot->setVisible(false);
    if (QAction* open = actions_["window.layers"])
        connect(button, &QToolButton::clicked, open, &QAction::trigger);
    connect(&workspace_.playback, &Playback::playingChanged, button, &QWidget::setDisabled);
    connect(&workspace_.layers, &LayerSurvey::changed, this, [this, button, slot] {
        const std::vector<LayerSurvey::Layer>& layers = workspace_.layers.layers();
        const auto changed = std::ranges::count_if(layers, &LayerSurvey::Layer::differs);
        if (workspace_.layers.isBusy()) // The bar stays still while the next pair's are scored.
            return;
        button->setText(Plural("Window", "%1 of %n layer changed|%1 of %n layers changed")
                            .of(std::ssize(layers))
                            .arg(double(changed))
                            .translated());
        button->setToolTip(asPlainTooltip(button->text()));
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        slot->setVisible(changed > 0);
    });
    return button;
}

} // namespace flipside::gui
