#include "app/compare/resources.h"
#include "app/io/write/outputs.h"
#include "tests/gui/window_fixture.h"
#include "tests/support/exr_files.h"

#include <QtWidgets>

using namespace flipside;
using namespace flipside::gui;
using namespace flipside::test;

/// What gets the window's room.
class LayoutTest : public QObject {
    Q_OBJECT

    Folder folder_;

    /// Of the whole window, with its menus.
    static double shareOfPictures(const Window& window)
    {
        Window::settleLayout();
        double area = 0;
        for (const Pane& pane : window.canvas.scene().panes)
            area += pane.covered().width() * pane.covered().height();
        for (const Inset& inset : window.canvas.insets())
            area += inset.box.width() * inset.box.height();
        return area / (window.mainWindow.width() * window.mainWindow.height());
    }

    static QStringList panelsOnView(const Window& window)
    {
        QStringList ids;
        for (const QDockWidget* dock : window.mainWindow.findChildren<QDockWidget*>()) {
            if (dock->isVisible() && dock->objectName().endsWith("Dock"))
                ids << dock->objectName().chopped(4);
        }
        ids.sort();
        return ids;
    }

    QStringList shot() const { return {folder_ / "v002", folder_ / "v003"}; }

private Q_SLOTS:
    void initTestCase()
    {
        const Image image = scene({320, 180}, 1);
        for (int frame = 1001; frame <= 1003; ++frame) {
            for (const char* version : {"v002", "v003", "v004"}) {
                const Image own = noisy(image, 0.2F, version[3]);
                saveExr(folder_, QStringLiteral("%1/sq010_sh0420_lgt_beauty.%2.exr").arg(version).arg(frame),
                        {ExrPartSpec(own.size()).add("", own).add("specular_indirect", own)});
            }
        }
        folder_.write("v002/flipside.toml", "fail-above.flip.mean = 0.01");
    }

    void init() { QFile::remove(folder_ / "flipside.ini"); }
    void cleanup() { installTranslations("en"); }

    void thePicturesGetTheWindow_data()
    {
        QTest::addColumn<QString>("language");
        for (const QString& language : languageCodes)
            QTest::newRow(qPrintable(language)) << language;
    }

    void thePicturesGetTheWindow()
    {
        QFETCH(QString, language);
        installTranslations(language);
        Window window(folder_, Renderer::Cpu);
        window.open(shot());
        window.waitForScores();
        QCOMPARE(window.mainWindow.size(), QSize(1366, 768));
        QCOMPARE_GE(shareOfPictures(window), 0.4);
        window.press("H");
        QCOMPARE_GE(shareOfPictures(window), 0.5);
        window.press("Tab");
        QCOMPARE_GE(shareOfPictures(window), 0.85);
        window.press("Tab, T");
        window.mainWindow.resize(960, 540); // 1920 × 1080 at scale 2.
        waitUntil([&] { return window.canvas.width() < 960; });
        QCOMPARE_GE(shareOfPictures(window), 0.3);
    }

    void noControlFallsOffASmallWindow_data() { thePicturesGetTheWindow_data(); }

    void noControlFallsOffASmallWindow()
    {
        QFETCH(QString, language);
        installTranslations(language);
        Window window(folder_, Renderer::Cpu);
        window.mainWindow.resize(960, 540);
        window.open(shot() << folder_ / "v004");
        waitUntil([&] { return window.find<QToolButton>("changedLayers").text().contains(u'2'); });
        for (const char* keys : {"T", "O", "B", "Shift+H", "Ctrl+3"}) {
            window.press(keys);
            Window::settleLayout();
            QCOMPARE(window.mainWindow.size(), QSize(960, 540));
            const QLabel& sentence = window.find<QLabel>("verdictText");
            QCOMPARE(sentence.width(), sentence.sizeHint().width());
            QCOMPARE_GE(window.find<QTableView>("pairs").columnWidth(0), 110);
            for (const QWidget* more : window.mainWindow.findChildren<QWidget*>("qt_toolbar_ext_button"))
                QVERIFY2(!more->isVisible(), qPrintable(keys + more->parent()->objectName()));
        }
    }

    void whatCannotApplyIsHidden()
    {
        Window window(folder_, Renderer::Cpu);
        window.open(shot());
        QCOMPARE(panelsOnView(window), QStringList({"pairs", "timeline"}));
        QVERIFY(!window.find<QToolButton>("view.gridButton").isVisible());
        window.open(shot() << folder_ / "v004");
        window.find<QToolButton>("view.gridButton").click();
        QVERIFY(window.find<QToolButton>("view.gridButton").isVisible() && window.view->mode == ViewMode::Grid);
        for (const QString name : {"r/sky.png", "r/sea.png", "t/sky.png", "t/sea.png"})
            folder_.save(name, scene({16, 9}, 1));
        window.open({folder_ / "r", folder_ / "t"});
        QCOMPARE(panelsOnView(window), QStringList("pairs"));
        window.press("Ctrl+4");
        QCOMPARE(panelsOnView(window), QStringList({"pairs", "timeline"}));
        window.open({folder_ / "r/sky.png", folder_ / "t/sky.png"});
        QCOMPARE(panelsOnView(window), QStringList());
        QVERIFY(!window.find<QToolButton>("window.layersButton").isVisible());
    }

    void panelsOpenFromTheRailAndAreRemembered()
    {
        {
            Window window(folder_, Renderer::Cpu);
            window.open(shot());
            window.find<QToolButton>("window.reviewButton").click();
            window.find<QToolButton>("window.limitsButton").click();
            QCOMPARE(panelsOnView(window), QStringList({"limits", "pairs", "timeline"}));
            window.press("Ctrl+B");
            QCOMPARE(panelsOnView(window), QStringList());
            window.mainWindow.close();
        }
        Window window(folder_, Renderer::Cpu);
        window.open(shot());
        QCOMPARE(panelsOnView(window), QStringList({"limits", "pairs", "timeline"}));
        window.find<QDockWidget>("limitsDock").close();
        window.press("Down");
        window.settle();
        QCOMPARE(panelsOnView(window), QStringList({"pairs", "timeline"}));
    }

    void aFloatingPanelComesBackAndIsPainted()
    {
        {
            Window window(folder_, Renderer::Cpu);
            window.open(shot());
            window.press("Ctrl+2");
            window.find<QDockWidget>("analysisDock").setFloating(true);
            window.find<QAction>("window.limits").trigger();
            window.mainWindow.close();
        }
        Window window(folder_, Renderer::Cpu);
        QCOMPARE(panelsOnView(window), QStringList());
        window.open(shot());
        QCOMPARE(panelsOnView(window), QStringList({"analysis", "limits", "pairs", "timeline"}));
        QVERIFY(window.find<QDockWidget>("analysisDock").isFloating() &&
                window.find<QWidget>("statistics").updatesEnabled());
    }

    void tabStillReachesEveryControl()
    {
        Window window(folder_, Renderer::Cpu);
        window.open(shot());
        QTest::keyClick(window.mainWindow.windowHandle(), Qt::Key_Backtab, Qt::ShiftModifier);
        QSet<QString> visited;
        for (int i = 0; i < 80; ++i) {
            window.press("Tab");
            visited << QApplication::focusWidget()->objectName();
        }
        QVERIFY(visited.contains({"canvas", "pairs", "exposure", "window.limitsButton", "file.exportButton"}));
        window.press("Esc, Tab");
        QCOMPARE(panelsOnView(window), QStringList());
    }

    void theLayoutOfVersion1IsTakenOver()
    {
        folder_.write("flipside.ini", readFile(SOURCE_DIR "/tests/data/layout-1.ini")); // Its timeline is closed.
        Window window(folder_, Renderer::Cpu);
        window.open(shot());
        QCOMPARE(panelsOnView(window), QStringList("pairs"));
        QCOMPARE_GE(shareOfPictures(window), 0.4);
    }
};

QTEST_MAIN(LayoutTest)
#include "layout_test.moc"
