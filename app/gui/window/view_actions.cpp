#include "app/gui/window/view_actions.h"

#include "app/gui/panels/pair_panel.h"
#include "app/gui/view/canvas.h"
#include "app/gui/window/view_dialog.h"

#include <QCoreApplication>

namespace flipside::gui {
namespace {

template <typename List, typename Item>
Item following(const List& items, const Item& current, int step)
{
    return items[(std::max<qsizetype>(0, items.indexOf(current)) + step + items.size()) % items.size()];
}

class ViewActions {
    Q_DECLARE_TR_FUNCTIONS(Actions)

public:
    static void addViews(ActionRegistry& actions, Workspace& workspace)
    {
        ViewState& view = workspace.view;
        actions.beginMenu(tr("&View"));
        const std::array<std::array<QString, 3>, 8> modes{{{tr("Side by side"), "S", "two-up"},
                                                           {tr("Side by side with the map"), "T", "three-up"},
                                                           {tr("Flip-book"), "B", "flip-book"},
                                                           {tr("Wipe"), "W", "wipe"},
                                                           {tr("Absolute difference"), "D", "absolute"},
                                                           {tr("Signed difference"), "Shift+D", "signed"},
                                                           {tr("Heat map"), "H", "heat-map"},
                                                           {tr("Heat map over the image"), "O", "overlay"}}};
        for (int i = 0; i < int(modes.size()); ++i)
            actions.add({modeActionIds[i],
                         modes[i][0],
                         {modes[i][1]},
                         modes[i][2],
                         [&view, i] { view.set(&View::mode, ViewMode(i)); },
                         [&view, i] { return view->mode == ViewMode(i); }});
        actions.addSeparator();
        actions.add({"view.flip", tr("Flip between reference and test"), {"X"}, "swap", [&view] {
                         view.change([](View& state) {
                             state.showsTest = !state.showsTest;
                             state.mode = ViewMode::FlipBook;
                             state.alternates = false;
                         });
                     }});
        actions.add({"view.alternate",
                     tr("Flip automatically"),
                     {"A"},
                     "alternate",
                     [&view] {
                         view.change([](View& state) {
                             state.alternates = std::exchange(state.mode, ViewMode::FlipBook) != ViewMode::FlipBook ||
                                                !state.alternates;
                         });
                     },
                     [&view] { return view->mode == ViewMode::FlipBook && view->alternates; }});
        actions.addSeparator();
        actions.add({"view.nextMetric", tr("Next metric"), {"M"}, {}, [&workspace] {
                         if (workspace.metric())
                             workspace.showMetric(
                                 following(workspace.session.settings().metrics, workspace.view->metric, 1));
                     }});
        actions.add({"view.nextMap", tr("Next map of the metric"), {"Shift+M"}, {}, [&workspace] {
                         QStringList keys;
                         for (const MapInfo& map :
                              workspace.metric() ? workspace.metric()->maps : std::vector<MapInfo>())
                             keys << map.key;
                         if (!keys.isEmpty())
                             workspace.showMap(following(keys, workspace.view->map, 1));
                     }});
    }

    static void addZoom(ActionRegistry& actions, ViewState& view, Canvas& canvas)
    {
        actions.addSeparator();
        actions.add({"view.fit", tr("Fit"), {"F"}, "fit", [&view] { view.set(&View::zoom, std::nullopt); }});
        actions.add({"view.actualSize", tr("100%"), {"Ctrl+0"}, "actual-size", [&canvas] { canvas.zoomTo(1); }});
        actions.add({"view.zoomIn", tr("Zoom in"), {"+", "=", "Ctrl++"}, {}, [&canvas] { canvas.zoomBy(2); }});
        actions.add({"view.zoomOut", tr("Zoom out"), {"-", "Ctrl+-"}, {}, [&canvas] { canvas.zoomBy(0.5); }});
        actions.add({"view.clearRegion", tr("Clear the region"), {"Esc"}, {}, [&view, &canvas] {
                         canvas.setFocus();
                         view.change([](View& state) {
                             state.selection = state.spot = {};
                             state.spotNumber = 0;
                         });
                     }});
    }

    static void addDisplay(ActionRegistry& actions, Workspace& workspace)
    {
        ViewState& view = workspace.view;
        const auto expose = [&view](double stops) {
            return [&view, stops] {
                view.set(&View::exposure, std::clamp(view->exposure + stops, -exposureLimit, exposureLimit));
            };
        };
        const auto bend = [&view](double step) {
            return [&view, step] {
                view.set(&View::gamma, std::clamp(std::round(10 * (view->gamma + step)) / 10, 0.2, 5.0));
            };
        };
        actions.beginMenu(tr("&Display"));
        actions.add({"display.brighter", tr("Raise the exposure"), {"E"}, {}, expose(0.5)});
        actions.add({"display.darker", tr("Lower the exposure"), {"Shift+E"}, {}, expose(-0.5)});
        actions.add({"display.moreGamma", tr("Raise the gamma"), {"G"}, {}, bend(0.1)});
        actions.add({"display.lessGamma", tr("Lower the gamma"), {"Shift+G"}, {}, bend(-0.1)});
        actions.add({"display.automaticExposure", tr("Expose automatically"), {"Shift+A"}, {}, [&workspace] {
                         workspace.exposeAutomatically();
                     }});
        for (const auto& [id, text, key, check] :
             {std::tuple("display.falseColor", tr("False colour"), "V", Check::FalseColor),
              {"display.clipping", tr("Mark clipping"), "K", Check::Clipping}})
            actions.add({id,
                         text,
                         {key},
                         {},
                         [&view, check = check] { view.set(&View::check, view->check == check ? Check::None : check); },
                         [&view, check = check] { return view->check == check; }});
        actions.add({"display.checkerboard",
                     tr("Checkerboard behind alpha"),
                     {"Shift+K"},
                     {},
                     [&view] { view.set(&View::showsCheckerboard, !view->showsCheckerboard); },
                     [&view] { return view->showsCheckerboard; }});
        actions.add({"display.reset", tr("Reset the display"), {"R"}, "reset", [&view] {
                         view.change([](View& state) {
                             std::tie(state.exposure, state.gamma, state.tone, state.channel, state.threshold) =
                                 std::tuple(0, defaultGamma,
                                            state.tone == ToneChoice::ColorView ? state.tone : ToneChoice::Automatic,
                                            Channel::Rgb, 0);
                             state.check = Check::None;
                             state.undoesCauses = false;
                         });
                     }});
        actions.addSeparator();
        for (const auto& [id, text, channel] : {std::tuple("display.red", tr("Red"), Channel::Red),
                                                {"display.green", tr("Green"), Channel::Green},
                                                {"display.blue", tr("Blue"), Channel::Blue},
                                                {"display.alpha", tr("Alpha"), Channel::Alpha},
                                                {"display.luminance", tr("Luminance"), Channel::Luminance}})
            actions.add({id,
                         text,
                         {},
                         {},
                         [&view, channel = channel] {
                             view.set(&View::channel, view->channel == channel ? Channel::Rgb : channel);
                         },
                         [&view, channel = channel] { return view->channel == channel; }});
        actions.add({"display.nextChannel", tr("Next channel"), {"C"}, {}, [&view] {
                         view.set(&View::channel, Channel((int(view->channel) + 1) % (int(Channel::Luminance) + 1)));
                     }});
    }

    static void addRegions(ActionRegistry& actions, const Session& session, Canvas& canvas)
    {
        const auto isOpen = [&session] { return session.isOpen(); };
        actions.beginMenu(tr("&Go"));
        actions.add(
            {"go.nextRegion", tr("Next worst region"), {"N"}, "worst", [&canvas] { canvas.stepSpot(1); }, {}, isOpen});
        actions.add({"go.previousRegion",
                     tr("Previous worst region"),
                     {"Shift+N"},
                     {},
                     [&canvas] { canvas.stepSpot(-1); },
                     {},
                     isOpen});
    }

    static void addVersionViews(ActionRegistry& actions, ViewState& view)
    {
        actions.continueMenu("view.twoUp");
        actions.addSeparator();
        for (const auto& [id, text, key, icon, mode] :
             {std::tuple("view.grid", tr("All versions"), "Q", "grid", ViewMode::Grid),
              {"view.gridOfMaps", tr("All versions' maps"), "Shift+Q", "grid-of-maps", ViewMode::GridOfMaps},
              {"view.advantage", tr("Where a version is better"), "Shift+H", "advantage", ViewMode::Advantage}})
            actions.add({id,
                         text,
                         {key},
                         icon,
                         [&view, mode = mode] { view.set(&View::mode, mode); },
                         [&view, mode = mode] { return view->mode == mode; }});
    }

    static void addLayersAndCauses(ActionRegistry& actions, Workspace& workspace)
    {
        ViewState& view = workspace.view;
        const auto stepLayer = [&workspace](int step) {
            return [&workspace, step] {
                const SourceImage* image = workspace.frames.shown() ? workspace.frames.shown()->anyImage() : nullptr;
                Session& session = workspace.session;
                if (session.isOpen() &&
                    (session.settings().allLayers || session.pairing().pairs[session.current()].layer)) {
                    session.selectFrame(session.frame() + step);
                } else if (image && image->layers.size() > 1) {
                    const QString next =
                        following(image->layerNames(), session.layerOnView().value_or(image->layer), step);
                    const bool isDefault = std::ranges::find(image->layers, next, &LayerInfo::name)->isDefault;
                    session.lookAt(isDefault ? std::nullopt : std::optional(next));
                }
            };
        };
        actions.continueMenu("display.reset");
        actions.addSeparator();
        actions.add({"display.nextLayer", tr("Next layer"), {"Right"}, {}, stepLayer(1)});
        actions.add({"display.previousLayer", tr("Previous layer"), {"Left"}, {}, stepLayer(-1)});
        actions.add({"display.nextChangedLayer", tr("Next changed layer"), {"L"}, {}, [&workspace] {
                         workspace.showNextChangedLayer();
                     }});
        actions.add({"display.withoutCauses",
                     tr("Show without the causes"),
                     {"Z"},
                     {},
                     [&view] { view.set(&View::undoesCauses, !view->undoesCauses); },
                     [&view] { return view->undoesCauses; }});
    }

    static void addColorView(ActionRegistry& actions, Workspace& workspace, QString& config, QWidget& window)
    {
        actions.continueMenu("display.reset");
        actions.addSeparator();
        actions.add({"display.colorView",
                     tr("OpenColorIO view…"),
                     {"Ctrl+D"},
                     {},
                     [&workspace, &config, &window] { (new ViewDialog(workspace, config, &window))->show(); },
                     {},
                     {},
                     "OCIO ACES LUT look"});
    }

    static void addPlaying(ActionRegistry& actions, Workspace& workspace)
    {
        const Session& session = workspace.session;
        ViewState& view = workspace.view;
        const auto isSequence = [&session] { return session.pairing().frames.size() > 1; };
        // Setting a point where it is already clears it.
        const auto setPoint = [&](std::optional<int> View::*point) {
            return [&view, &session, point] {
                view.change([&](View& state) {
                    state.*point = state.*point == session.frame() ? std::nullopt : std::optional(session.frame());
                    if (state.inPoint && state.outPoint && state.inPoint > state.outPoint)
                        (point == &View::inPoint ? state.outPoint : state.inPoint).reset();
                });
            };
        };
        actions.add({"go.nextFrame",
                     tr("Next frame"),
                     {"."},
                     "next",
                     [&workspace] { workspace.playback.step(1); },
                     {},
                     isSequence});
        actions.add({"go.previousFrame",
                     tr("Previous frame"),
                     {","},
                     "previous",
                     [&workspace] { workspace.playback.step(-1); },
                     {},
                     isSequence});
        actions.add({"go.in",
                     tr("Set the in point"),
                     {"[", "Shift+I"},
                     "in-point",
                     setPoint(&View::inPoint),
                     [&view] { return view->inPoint.has_value(); },
                     isSequence});
        actions.add({"go.out",
                     tr("Set the out point"),
                     {"]", "Shift+O"},
                     "out-point",
                     setPoint(&View::outPoint),
                     [&view] { return view->outPoint.has_value(); },
                     isSequence});
        actions.add({"go.clearRange",
                     tr("Clear the in and out points"),
                     {"\\"},
                     {},
                     [&view] { view.change([](View& state) { state.inPoint = state.outPoint = {}; }); },
                     {},
                     isSequence});
        actions.add({"go.pingPong",
                     tr("Ping-pong"),
                     {"Shift+P"},
                     "ping-pong",
                     [&view] { view.set(&View::pingPongs, !view->pingPongs); },
                     [&view] { return view->pingPongs; },
                     isSequence});
        actions.add({"go.flicker",
                     tr("Loop the worst flicker"),
                     {"J"},
                     {},
                     [&workspace] { workspace.loopWorstSpike(); },
                     {},
                     [&session, isSequence] { return isSequence() && !session.isAlone() && !session.isArchive(); }});
    }

    static void addGo(ActionRegistry& actions, Workspace& workspace, PairPanel& pairs)
    {
        const Session& session = workspace.session;
        const auto isOpen = [&session] { return session.isOpen(); };
        actions.continueMenu("go.nextRegion");
        actions.addSeparator();
        actions.add({"go.next", tr("Next pair"), {"Down", "PgDown"}, {}, [&pairs] { pairs.step(1); }, {}, isOpen});
        actions.add({"go.previous", tr("Previous pair"), {"Up", "PgUp"}, {}, [&pairs] { pairs.step(-1); }, {}, isOpen});
        actions.add({.id = "go.nextFailure",
                     .text = tr("Next failure"),
                     .keys = {"Shift+Down"},
                     .run = [&pairs] { pairs.goToNextConcern(); },
                     .isEnabled = isOpen});
        actions.add({"go.first", tr("First pair"), {"Home"}, {}, [&pairs] { pairs.step(INT_MIN); }, {}, isOpen});
        actions.add({"go.last", tr("Last pair"), {"End"}, {}, [&pairs] { pairs.step(INT_MAX); }, {}, isOpen});
        actions.add(
            {"go.filter", tr("Filter the pairs"), {"Ctrl+F"}, {}, [&pairs] { pairs.focusFilter(); }, {}, isOpen});
        actions.add({"go.play",
                     tr("Play or pause"),
                     {"Space"},
                     "play",
                     [&workspace] { workspace.playback.setPlaying(!workspace.playback.isPlaying()); },
                     [&workspace] { return workspace.playback.isPlaying(); },
                     [&session] { return session.pairing().frames.size() > 1; }});
        addPlaying(actions, workspace);
        actions.addSeparator();
        for (int i = 0; i < 9; ++i) {
            actions.add({"go.version" + QString::number(i + 1),
                         tr("Version %1").arg(i + 1),
                         {QString::number(i + 1)},
                         {},
                         [&workspace, i] { workspace.session.selectVersion(i); },
                         [&session, i] { return session.version() == i; },
                         [&session, i] { return i < session.pairing().versions.size(); }});
        }
        QObject::connect(&session, &Session::pairsChanged, &actions, [&actions, &session] {
            for (int i = 0; i < 9; ++i) {
                const QString name = session.pairing().versions.value(i).replace(u'&', "&&");
                actions["go.version" + QString::number(i + 1)]->setText(name.isEmpty() ? tr("Version %1").arg(i + 1)
                                                                                       : name);
            }
        });
    }
};

} // namespace

void addPictureActions(ActionRegistry& actions, Workspace& workspace, Canvas& canvas)
{
    ViewActions::addViews(actions, workspace);
    ViewActions::addZoom(actions, workspace.view, canvas);
    ViewActions::addDisplay(actions, workspace);
    ViewActions::addRegions(actions, workspace.session, canvas);
}

void addColorViewAction(ActionRegistry& actions, Workspace& workspace, QString& config, QWidget& window)
{
    ViewActions::addColorView(actions, workspace, config, window);
}

void addViewActions(ActionRegistry& actions, Workspace& workspace, Canvas& canvas, PairPanel& pairs)
{
    addPictureActions(actions, workspace, canvas);
    ViewActions::addVersionViews(actions, workspace.view);
    ViewActions::addLayersAndCauses(actions, workspace);
    ViewActions::addGo(actions, workspace, pairs);
}

} // namespace flipside::gui
