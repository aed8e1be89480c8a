#include "app/gui/window/main_window.h"

#include "app/compare/pairing/patterns.h"
#include "app/gui/view/canvas.h"
#include "app/gui/widgets/controls.h"
#include "app/gui/window/command_palette.h"
#include "app/gui/window/dialogs.h"
#include "app/gui/window/guide_dialog.h"
#include "app/gui/window/kernel_window.h"
#include "app/gui/window/keys_dialog.h"
#include "app/gui/window/review_actions.h"
#include "app/gui/window/start_page.h"
#include "app/gui/window/status_bar.h"
#include "app/gui/window/view_actions.h"
#include "app/gui/window/workbench.h"

#include <QDropEvent>
#include <QHBoxLayout>
#include <QMenuBar>
#include <QStackedWidget>

namespace flipside::gui {

MainWindow::MainWindow(const MetricRegistry& registry, Preferences preferences, Renderer renderer)
    : preferences_(std::move(preferences)), workspace_(registry), actions_(new ActionRegistry(*menuBar())),
      pages_(new QStackedWidget), startPage_(new StartPage), workbench_(new Workbench(workspace_, renderer))
{
    setAcceptDrops(true);
    setWindowTitle("Flipside");
    pages_->addWidget(makeScrolling(startPage_));
    pages_->addWidget(workbench_);
    setCentralWidget(new QWidget);
    auto* layout = new QVBoxLayout(centralWidget());
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(makeBanner());
    layout->addWidget(pages_, 1);
    setStatusBar(new StatusBar(workspace_, workbench_->canvas()));

    addFileActions();
    addViewActions(*actions_, workspace_, workbench_->canvas(), workbench_->pairs());
    addColorViewAction(*actions_, workspace_, preferences_.viewConfig, *this);
    addReviewActions(*actions_, workspace_, *workbench_);
    workbench_->finish(*actions_, preferences_.layout, preferences_.viewConfig);
    addHelpActions();
    applyKeys();

    Session& session = workspace_.session;
    connect(&session, &Session::opened, this, &MainWindow::onOpened);
    connect(&session, &Session::failed, this, [this](const QString& message) {
        notify(message);
        bannerEndsOnOpening_ = true;
    });
    connect(&workspace_.causes, &CauseFinder::failed, this, &MainWindow::notify);
    connect(&workspace_.reviewer, &Reviewer::said, this, &MainWindow::notify);
    connect(&session, &Session::selectionChanged, actions_, &ActionRegistry::refresh);
    connect(&workspace_.view, &ViewState::changed, actions_, &ActionRegistry::refresh);
    connect(&workspace_.playback, &Playback::playingChanged, actions_, &ActionRegistry::refresh);
    connect(startPage_, &StartPage::openRequested, this, qOverload<const Inputs&>(&MainWindow::open));
    connect(startPage_, &StartPage::pathsChosen, this, &MainWindow::takePaths);
    connect(startPage_, &StartPage::returnRequested, this, [this] { pages_->setCurrentWidget(workbench_); });
    connect(workbench_, &Workbench::failed, this, &MainWindow::notify);
    const auto fitStatusBar = [this] {
        statusBar()->setHidden(workbench_->isBare() && pages_->currentWidget() == workbench_);
    };
    QLabel* wayBack = makeLabel({}, "dim");
    menuBar()->setCornerWidget(wayBack);
    connect(workbench_, &Workbench::bareChanged, this, [this, fitStatusBar, wayBack] {
        fitStatusBar();
        const QString key = keysInWords((*actions_)["window.panels"]->shortcuts().mid(0, 1));
        wayBack->setText(tr("%1 brings the controls back").arg(key) + "  ");
        wayBack->setVisible(workbench_->isBare() && !key.isEmpty());
    });
    connect(pages_, &QStackedWidget::currentChanged, this, [this, fitStatusBar] {
        fitStatusBar();
        actions_->setComparisonHidden(pages_->currentWidget() != workbench_);
        if (pages_->currentWidget() == workbench_)
            workbench_->canvas().setFocus();
    });
    actions_->setComparisonHidden(true);
    connect(workbench_, &Workbench::inspectorWanted, this, &MainWindow::showInspector);
    connect(&workbench_->canvas(), &Canvas::fellBack, this, [this](const QString& reason) {
        notify(tr("OpenGL failed, so the CPU paints the images now: %1").arg(reason));
    });

    if (!restoreGeometry(preferences_.geometry))
        resizeWithinScreen(*this, {1680, 1000});
    const QString metric = preferences_.view.metric;
    workspace_.view.change([this](View& view) { view = preferences_.view; });
    workspace_.showMetric(registry.find(metric) ? metric : registry.ids().value(0));
    if (!registry.metrics().empty())
        session.setPreferences(preferences_.settings);
    const auto findViews = [this](bool isStarting) {
        try {
            if (isStarting && !preferences_.colorView.view.isEmpty())
                workspace_.view.change([this](View& view) {
                    view.chosenView =
                        ColorConfig::openForViewing(preferences_.viewConfig)->view(preferences_.colorView);
                    view.tone = ToneChoice::ColorView;
                });
            workspace_.findAutomaticView();
        } catch (const Error& error) {
            workspace_.view.set(&View::automaticView, nullptr);
            if (isStarting)
                notify(tr("The tone curve is used, since %1.").arg(error.text().translated()));
        }
    };
    findViews(true);
    connect(&session, &Session::settingsChanged, this, [findViews] { findViews(false); });
    applyPreferences();
    showStartPage();
    actions_->refresh();
    if (!registry.failures().empty())
        notify(tr("The plugin %1 was not loaded: %2")
                   .arg(registry.failures().front().path, registry.failures().front().reason.translated()));
}

MainWindow::~MainWindow()
{
    // The widgets refer to the workspace, which would otherwise go first.
    pages_->disconnect(this);
    delete inspector_;
    hide();
    delete actions_;
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
    delete statusBar();
    delete centralWidget();
}

QWidget* MainWindow::makeBanner()
{
    banner_ = new QFrame;
    banner_->setObjectName("banner");
    bannerText_ = makeLabel({}, "", true);
    bannerText_->setObjectName("bannerText");
    bannerText_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    QPushButton* dismiss = makeButton({"dismiss", tr("Dismiss")});
    connect(dismiss, &QPushButton::clicked, banner_, &QWidget::hide);
    auto* layout = new QHBoxLayout(banner_);
    layout->setContentsMargins(10, 4, 4, 4);
    layout->addWidget(bannerText_, 1);
    sequenceButton_ = makeButton({"openSequence", tr("Open the sequence")});
    connect(sequenceButton_, &QPushButton::clicked, this, [this] { open(sequence_); });
    layout->addWidget(sequenceButton_);
    layout->addWidget(dismiss);
    banner_->hide();
    return banner_;
}

void MainWindow::notify(const QString& message)
{
    bannerEndsOnOpening_ = false;
    bannerText_->setText(message);
    sequenceButton_->hide();
    banner_->show();
}

void MainWindow::addHelpActions()
{
    actions_->beginMenu(tr("&Help"));
    QAction* guide = actions_->add({.id = "help.guide",
                                    .text = tr("Guide: what does a score mean?"),
                                    .keys = {"Shift+F1"},
                                    .run =
                                        [this] {
                                            delete findChild<GuideDialog*>();
                                            (new GuideDialog(workspace_, *actions_, this))->show();
                                        },
                                    .otherWords = "scale manual"});
    connect(workbench_, &Workbench::guideWanted, guide, &QAction::trigger);
    connect(startPage_, &StartPage::guideWanted, guide, &QAction::trigger);
    actions_->add({"help.commands", tr("Find a command…"), {"Ctrl+P", "Ctrl+Shift+P"}, {}, [this] {
                       (new CommandPalette(*actions_, this))->open();
                   }});
    actions_->add({"help.shortcuts", tr("Keys and pointer"), {"F1", "?"}, {}, [this] { showKeys(); }});
    actions_->add({"help.about", tr("About Flipside and its plugins"), {}, {}, [this] {
                       Dialogs::about(workspace_.registry, this)->show();
                   }});
}

void MainWindow::open(const Inputs& inputs)
{
    onceLimitsAreSafe([this, inputs] {
        disconnect(reopening_);
        workspace_.session.open(inputs, workspace_.session.freshSettings());
    });
}

void MainWindow::openResults(const QString& path)
{
    onceLimitsAreSafe([this, path] { workspace_.session.openResults(path); });
}

void MainWindow::open(const QStringList& paths)
{
    if (paths.size() > 1)
        open(Inputs{paths.front(), paths.mid(1)});
    else if (!paths.isEmpty())
        takePaths(paths);
}

void MainWindow::reopen(const Inputs& inputs, int version)
{
    Session& session = workspace_.session;
    const auto restore = [this, &session, version, was = session.pairing().pairs[session.current()],
                          view = *workspace_.view] {
        const auto closeness = [&](const Pair& pair) {
            const bool sharesFile =
                !pair.reference.isEmpty() && (pair.reference == was.reference || pair.reference == was.test);
            return std::pair(sharesFile || (!pair.test.isEmpty() && pair.test == was.test), pair.layer == was.layer);
        };
        session.selectFrame(std::ranges::max_element(session.pairing().pairs, {}, closeness)->frame);
        session.selectVersion(version);
        workspace_.view.change([&](View& state) {
            state = view;
            state.rival = -1;
            state.mode =
                view.mode >= ViewMode::Grid && session.pairing().versions.size() < 2 ? ViewMode::ThreeUp : view.mode;
        });
    };
    const auto openWith = [this, &session, inputs, restore](const SettingsStack& settings) {
        disconnect(reopening_);
        reopening_ = connect(&session, &Session::opened, this, restore, Qt::SingleShotConnection);
        session.open(inputs, settings);
    };
    if (inputs.reference == session.inputs().reference) {
        openWith(session.stack());
        return;
    }
    // The rules were the old reference's.
    Options onView = session.stack().layers().chosen;
    std::erase_if(onView, [](const Option& option) { return option.name != "metrics" && option.name != "layer"; });
    onceLimitsAreSafe([openWith, settings = session.freshSettings().withChosen(onView)] { openWith(settings); });
}

void MainWindow::takeOver(const MainWindow& former)
{
    const Session& was = former.workspace_.session;
    Session& session = workspace_.session;
    if (former.inspector_ && former.inspector_->isVisible())
        showInspector();
    if (was.isOpen() && !was.isArchive()) {
        session.open(was.inputs(), was.stack());
        connect(
            &session, &Session::opened, this,
            [&session, frame = was.frame(), version = was.version()] {
                session.selectFrame(frame);
                session.selectVersion(version);
            },
            Qt::SingleShotConnection);
    }
}

void MainWindow::takePaths(const QStringList& paths)
{
    const Inputs& current = workspace_.session.inputs();
    if (paths.size() > 1)
        open(guessRoles(paths));
    else if (const QString results = resultsFileAt(paths.front()); !results.isEmpty())
        openResults(results);
    else if (pages_->currentWidget() == workbench_ && workspace_.session.isOpen())
        reopen(Inputs{current.reference, current.tests + paths}, int(current.tests.size()));
    else
        open(Inputs{paths.front()});
}

void MainWindow::onOpened()
{
    const Session& session = workspace_.session;
    pages_->setCurrentWidget(workbench_);
    setWindowTitle(shortTitle(session.inputs()).replace("[*]", "[*][*]") + " – Flipside");
    if (bannerEndsOnOpening_)
        banner_->hide();
    if (session.isArchive()) {
        notify(tr("These are stored results. Their images are not at %1.").arg(session.inputs().tests.front()));
        bannerEndsOnOpening_ = true;
    } else {
        workbench_->canvas().setFocus();
        preferences_.remember(session.inputs());
        savePreferences();
        offerSequence();
    }
}

void MainWindow::offerSequence()
{
    const Inputs& inputs = workspace_.session.inputs();
    sequence_ = {sequenceOf(inputs.reference)};
    std::ranges::transform(inputs.tests, std::back_inserter(sequence_.tests), sequenceOf);
    if (sequence_.reference.isEmpty() || sequence_.tests.contains(QString()) ||
        sequence_.tests.contains(sequence_.reference))
        return;
    notify(tr("This is one frame of %1.").arg(sequence_.reference.section(u'/', -1)));
    sequenceButton_->show();
    bannerEndsOnOpening_ = true;
}

void MainWindow::showKeys()
{
    auto* dialog = findChild<KeysDialog*>();
    if (!dialog) {
        dialog = new KeysDialog(*actions_, preferences_.keys, this);
        connect(dialog, &KeysDialog::changed, this, [this] {
            applyKeys();
            savePreferences();
        });
    }
    dialog->show();
    dialog->activateWindow();
}

void MainWindow::applyKeys()
{
    actions_->useKeys(preferences_.keys);
    if (inspector_)
        inspector_->actionRegistry().useKeys(preferences_.keys);
}

void MainWindow::showInspector()
{
    if (!inspector_) {
        inspector_ = new KernelWindow(workspace_, preferences_, workbench_->canvas().renderer(), this);
        connect(inspector_, &KernelWindow::closed, this, &MainWindow::savePreferences);
        connect(inspector_, &KernelWindow::passedOn, this, [this](const QString& id) { (*actions_)[id]->trigger(); });
        applyKeys();
    }
    inspector_->setWindowState(inspector_->windowState() & ~Qt::WindowMinimized);
    inspector_->show();
    inspector_->raise();
    inspector_->activateWindow();
}

void MainWindow::showStartPage()
{
    workspace_.playback.setPlaying(false);
    const Session& session = workspace_.session;
    startPage_->reset(preferences_.recent, session.isOpen());
    if (session.isAlone())
        startPage_->offerReference(session.inputs().reference);
    pages_->setCurrentIndex(0);
    startPage_->focusFirstEmpty();
}

void MainWindow::applyPreferences()
{
    workspace_.setMemoryCap(size_t(preferences_.cacheMegabytes) << 20);
    workspace_.session.setWatching(preferences_.watchesFolders);
}

void MainWindow::savePreferences()
{
    preferences_.settings = workspace_.session.preferences();
    preferences_.view = *workspace_.view;
    preferences_.colorView = workspace_.view->tone == ToneChoice::ColorView && workspace_.pictureView()
                                 ? workspace_.pictureView()->choice
                                 : ViewChoice();
    preferences_.geometry = saveGeometry();
    preferences_.layout = workbench_->saveLayout();
    try {
        if (inspector_)
            inspector_->remember();
    } catch (const Error& error) {
        notify(error.text().translated());
    }
    preferences_.save(workspace_.registry);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    event->setDropAction(Qt::CopyAction);
    event->setAccepted(!droppedPaths(*event->mimeData()).isEmpty());
}

void MainWindow::dropEvent(QDropEvent* event)
{
    const QStringList paths = droppedPaths(*event->mimeData());
    event->setDropAction(Qt::CopyAction);
    event->accept();
    if (!paths.isEmpty())
        takePaths(paths);
}

} // namespace flipside::gui
