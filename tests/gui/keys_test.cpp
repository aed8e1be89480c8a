#include "app/gui/window/action_registry.h"
#include "tests/gui/window_fixture.h"

#include <QtWidgets>

using namespace flipside;
using namespace flipside::gui;
using namespace flipside::test;

class KeysTest : public QObject {
    Q_OBJECT

    Folder folder_;
    std::unique_ptr<Window> window_;

    void start()
    {
        window_.reset();
        window_ = std::make_unique<Window>(folder_, Renderer::Cpu);
        window_->open({folder_ / "reference", folder_ / "test"});
    }

    /// Opens the dialog, does something there, and goes back to the window.
    void inDialog(const std::function<void()>& act) const
    {
        window_->find<QAction>("help.shortcuts").trigger();
        waitUntil([&] { return window_->find<QDialog>("shortcuts").isActiveWindow(); });
        act();
        window_->find<QDialog>("shortcuts").close();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        window_->mainWindow.activateWindow();
        waitUntil([&] { return window_->mainWindow.isActiveWindow(); });
    }

    void select(const QString& command) const
    {
        auto& list = window_->find<QTreeWidget>("shortcutList");
        list.setCurrentItem(list.findItems(command, Qt::MatchRecursive).at(0));
    }
    void record(Qt::Key key) const { QTest::keyClick(&window_->find<QLineEdit>("newKey"), key); }
    void click(const char* button) const { window_->find<QPushButton>(button).click(); }

    KeyMap keys() const
    {
        KeyMap all;
        for (const QAction* action : window_->find<QObject>("file.open").parent()->findChildren<QAction*>())
            all[action->objectName()] = action->shortcuts();
        return all;
    }

private Q_SLOTS:
    void initTestCase() { folder_.saveSequences(3); }

    void init()
    {
        QFile::remove(folder_ / "flipside.ini");
        start();
    }

    void cleanup() { window_.reset(); }

    void thePresetLeavesEveryCommandAKeyOfItsOwn()
    {
        const KeyMap before = keys();
        inDialog([&] { window_->find<QComboBox>("keyPreset").setCurrentIndex(1); });
        const KeyMap after = keys();
        QSet<QKeySequence> taken;
        for (const QString& command : after.keys()) {
            QVERIFY2(before[command].isEmpty() || !after[command].isEmpty(), qPrintable(command));
            for (const QKeySequence& key : after[command]) {
                QVERIFY2(!taken.contains(key), qPrintable(command));
                taken << key;
            }
        }
        start();
        window_->press("Right, Right, Left");
        QCOMPARE(window_->session.frame(), 1);
        window_->press("G");
        QCOMPARE(window_->view->channel, Channel::Green);
        QCOMPARE(window_->view->gamma, defaultGamma);
        window_->press("B, B");
        QCOMPARE(window_->view->channel, Channel::Rgb);
    }

    void aConflictIsShownBeforeAKeyIsTaken()
    {
        const KeyMap before = keys();
        inDialog([&] {
            select("Wipe");
            record(Qt::Key_H);
            VERIFY_CONTAINS(window_->find<QLabel>("keyNote").text(), "H is the key of \"Heat map\"");
            QCOMPARE(keys(), before);
            click("assignKey");
            select("Side by side");
            click("clearKeys");
        });
        for (int run = 0; run < 2; ++run) {
            window_->press("T, H, S");
            QCOMPARE(window_->view->mode, ViewMode::Wipe);
            QCOMPARE(window_->find<QAction>("view.heatMap").toolTip(), "Heat map");
            start();
        }
        inDialog([&] {
            select("Heat map");
            QCOMPARE(window_->find<QTreeWidget>("shortcutList").currentItem()->text(1), "(H went to \"Wipe\")");
            click("restoreKeys");
            QCOMPARE(keys()["view.wipe"], before["view.wipe"]);
            QCOMPARE(keys()["view.heatMap"], before["view.heatMap"]);
            QTest::keyClick(&window_->find<QLineEdit>("newKey"), Qt::Key_F, Qt::AltModifier);
            QVERIFY(!window_->find<QPushButton>("assignKey").isEnabled());
            click("restoreAllKeys");
        });
        QCOMPARE(keys(), before);
    }

    void storedKeysThatMakeNoSenseAreLeftOut()
    {
        window_.reset();
        folder_.write("flipside.ini",
                      "key_preset=emacs\n[keys]\nview.wipe=Hyperdrive, \"Ctrl+,\", F9\nview.fit=F9\nno.such=F8\n");
        start();
        const KeyMap all = keys();
        QCOMPARE(all["view.wipe"], keysNamed({"Ctrl+,", "F9"}));
        QVERIFY(all["view.fit"].isEmpty() && all["file.preferences"].isEmpty());
        QCOMPARE(all["display.reset"], keysNamed({"R"}));
    }

    void anyChoicesGiveEachKeyOneCommand()
    {
        const KeyMap defaults = keys();
        const QStringList commands = defaults.keys();
        Random random(1);
        KeyChoices choices;
        for (int step = 0; step < 200; ++step) {
            const QString& command = commands[random.between(0, int(commands.size()) - 1)];
            const QKeySequence key(Qt::Key_A + random.between(0, 25));
            choices.preset = KeyChoices::Preset(random.between(0, 1));
            choices.assign(command, {key});
            const KeyMap applied = choices.appliedTo(defaults);
            QCOMPARE(applied[command], QList{key});
            QList<QKeySequence> all;
            for (const QList<QKeySequence>& some : applied)
                all << some;
            QCOMPARE(QSet(all.begin(), all.end()).size(), all.size());
        }
    }
};

QTEST_MAIN(KeysTest)
#include "keys_test.moc"
