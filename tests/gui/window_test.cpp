#include "app/batch/results_json.h"
#include "app/compare/resources.h"
#include "app/gui/widgets/chart_view.h"
#include "app/gui/widgets/folder_chooser.h"
#include "app/gui/widgets/frame_bars.h"
#include "app/gui/widgets/value_table.h"
#include "app/io/write/exr_writer.h"
#include "app/report/job.h"
#include "metrics/system/platform.h"
#include "tests/gui/window_fixture.h"

#include <QtWidgets>

using namespace flipside;
using namespace flipside::gui;
using namespace flipside::test;

class WindowTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Folder> folder_;

    QString path(const QString& name) const { return *folder_ / name; }

    static void drop(QWidget& target, const QStringList& paths)
    {
        QMimeData data;
        QList<QUrl> urls;
        for (const QString& file : paths)
            urls << QUrl::fromLocalFile(file);
        data.setUrls(urls);
        QDragEnterEvent enter({5, 5}, Qt::CopyAction, &data, {}, {});
        QDropEvent release({5, 5}, Qt::CopyAction, &data, {}, {});
        QCoreApplication::sendEvent(&target, &enter);
        QCoreApplication::sendEvent(&target, &release);
    }

    static QString valueIn(const ValueTable& table, const QString& label, int column = 1)
    {
        for (const QStringList& row : table.rows()) {
            if (row[0].trimmed() == label)
                return row.value(column);
        }
        return {};
    }

private Q_SLOTS:
    void init()
    {
        folder_ = std::make_unique<Folder>();
        folder_->saveSequences(3);
    }

    void theSamplesOpenFromTheStartPage()
    {
        Window window(*folder_);
        QVERIFY(!window.canvas.isVisible());
        QTest::mouseClick(&window.find<QPushButton>("openSamples"), Qt::LeftButton);
        window.settle();
        QCOMPARE(window.canvas.scene().panes.size(), 3U);
        const auto comesToSay = [&](const char* rating, const char* words) {
            waitUntil([&] { return window.find<QLabel>("verdictText").text().contains(words); });
            QCOMPARE(window.find<QLabel>("rating").text(), rating);
        };
        comesToSay("Failed", "0.50 stops brighter");
        window.press("Down");
        comesToSay("Other layers differ", "GlossDir");
        window.press("Down, Down, Down");
        comesToSay("Failed", "No simple cause");
        VERIFY_CONTAINS(window.find<QToolButton>("scoreName").text(), "Worst tile");
        window.press("Up");
        comesToSay("Passed", "noise");
        QVERIFY(window.canvas.scene().panes[1].name.endsWith("test/orbit.0002.exr"));
        qint64 bytes = 0;
        for (const QString& file : window.session.pairing().files())
            bytes += QFileInfo(file).size();
        QCOMPARE_LT(bytes, 5'000'000);
        window.press("M");
        VERIFY_CONTAINS(window.canvas.scene().panes[2].role, "MSE");

        auto& timeline = window.find<FrameBars>("timelinePlot");
        QTest::mouseClick(&timeline, Qt::LeftButton, {}, timeline.columnOf(3).center().toPoint());
        QCOMPARE(window.find<QTableView>("pairs").currentIndex().row(), 3);
        window.press("Space");
        waitUntil([&] { return window.session.frame() == 1; });
    }

    void droppedFoldersFindTheirRoles()
    {
        Window window(*folder_);
        drop(window.mainWindow, {path("test"), path("reference")});
        window.settle();
        QCOMPARE(window.session.inputs().reference, path("reference"));
        window.press("Ctrl+O");
        const QList<QFrame*> zones = window.mainWindow.findChildren<QFrame*>("dropZone");
        drop(*zones[1], {path("reference/f.1.exr")});
        drop(*zones[0], {path("test/f.1.exr")});
        window.settle();
        QCOMPARE(window.session.inputs().reference, path("test/f.1.exr"));
    }

    void onTheStartPageKeysLeaveTheComparisonAlone()
    {
        Window window(*folder_, Renderer::Cpu);
        window.open({path("reference"), path("test")});
        window.press("Ctrl+O");
        QVERIFY(window.find<QLineEdit>("referencePath").hasFocus());
        window.find<QPushButton>("openSamples").setFocus();
        window.press("Y, W, Esc");
        QVERIFY(window.canvas.isVisible() && window.view->mode == ViewMode::ThreeUp);
        QVERIFY(window.workspace.reviewer.review().isEmpty());
    }

    void aTypedPathIsTheFolderChosen()
    {
        QVERIFY(QDir(path("reference")).mkpath("shot/take"));
        QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
        QTimer::singleShot(0, this, [&] {
            QWidget* dialog = QApplication::activeModalWidget();
            auto* name = dialog->findChild<QLineEdit*>("fileNameEdit");
            dialog->activateWindow();
            waitUntil([&] { return name->hasFocus(); });
            QTest::keyClicks(name, path("reference/shot/take"), {}, 5);
            QTest::keyClick(name, Qt::Key_Return);
        });
        QCOMPARE(chooseFolder(nullptr, "Folder", folder_->path()), path("reference/shot/take"));
    }

    void aTypedPathIsTheFileChosen()
    {
        QTimer::singleShot(0, this, [&] {
            auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
            auto* name = dialog->findChild<QLineEdit*>("fileNameEdit");
            dialog->activateWindow();
            waitUntil([&] { return name->hasFocus(); });
            QTest::keyClicks(name, path("reference/f.1.exr"), {}, 5);
            QTest::keyClick(name, Qt::Key_Return);
            dialog->close();
        });
        QCOMPARE(chooseFile(nullptr, "File", folder_->path()), path("reference/f.1.exr"));
    }

    void failuresAreSaidInPlainText()
    {
        Window window(*folder_);
        window.mainWindow.open({path("reference"), path("<b>absent")});
        auto& banner = window.find<QLabel>("bannerText");
        waitUntil([&] { return banner.isVisible(); });
        VERIFY_CONTAINS(banner.text(), "<b>absent");
        QCOMPARE(banner.textFormat(), Qt::PlainText);
        window.open({path("reference/f.1.exr"), folder_->write("<i>.exr", "junk")});
        QVERIFY(!banner.isVisible());
        QVERIFY(window.canvas.scene().panes[0].hasContent() && !window.canvas.scene().panes[1].hasContent());
        VERIFY_CONTAINS(window.find<QTableView>("pairs").model()->index(0, 0).data(Qt::ToolTipRole).toString(),
                        "&lt;i&gt;.exr: it is not");
    }

    void versionsSwitchByDigitAndOverlay()
    {
        Window window(*folder_);
        window.open({path("reference"), path("test"), path("reference")});
        QCOMPARE(window.find<QTableView>("pairs").model()->columnCount(), 4);
        window.press("2");
        window.settle();
        const auto& statistics = window.find<ValueTable>("statistics");
        waitUntil([&] { return valueIn(statistics, "Mean") == "0"; });
        window.find<QComboBox>("overlayVersion").setCurrentIndex(1);
        waitUntil([&] { return window.find<ChartView>("histogram").chart().series.size() == 2; });
        QVERIFY(valueIn(statistics, "Mean", 2).toDouble() > 0);
    }

    void aNewWindowCarriesOn()
    {
        Window former(*folder_);
        former.open({path("reference"), path("test"), path("reference")});
        former.press("Down, 2");
        Window window(*folder_);
        window.mainWindow.takeOver(former.mainWindow);
        window.settle();
        QCOMPARE(window.session.current(), 3);
        window.press("Ctrl+W");
        window.settle();
        QCOMPARE(window.session.inputs().tests, QStringList(path("test")));
    }

    void aDraggedRegionHasItsOwnStatistics()
    {
        Window window(*folder_);
        window.open({path("reference"), path("test")});
        const Pane pane = window.canvas.scene().panes[0];
        window.drag(pane.toDevice(QPointF(10.5, 20.5)), pane.toDevice(QPointF(29.5, 39.5)), Qt::ShiftModifier);
        QCOMPARE(window.view->selection, QRect(10, 20, 20, 20));
        const auto& maps = window.workspace.frames.shown()->comparison.measurements.at("flip")->result.maps;
        const QString expected = formatValue(summarize(maps.at("error"), window.view->selection).mean);
        waitUntil([&] { return valueIn(window.find<ValueTable>("statistics"), "Mean") == expected; });
        QVERIFY(window.find<ValueTable>("statistics").isVisible());
        window.view.setCursor(QPoint(29, 39));
        QCOMPARE(valueIn(window.find<ValueTable>("probe"), "Edge difference"), formatValue(maps.at("edge").at(29, 39)));
    }

    void parameterControlsRecompute()
    {
        Window window(*folder_);
        window.open({path("reference"), path("test")});
        const auto used = [&] {
            window.settle();
            return window.workspace.frames.shown()
                ->comparison.result.metrics.at("flip")
                .parameters["pixels_per_degree"]
                .toDouble();
        };
        window.find<QDoubleSpinBox>("flip.viewing_conditions.distance").setValue(1.4);
        COMPARE_NEAR(used(), 134.04, 0.01);
        COMPARE_NEAR(window.find<QDoubleSpinBox>("flip.pixels_per_degree").value(), 134.04, 0.01);
        window.find<QComboBox>("flip.viewing_conditions.choice").setCurrentText("This monitor");
        COMPARE_NEAR(used(), 1.4 * window.mainWindow.screen()->physicalDotsPerInchX() / 0.0254 * M_PI / 180, 0.5);
        window.find<QDoubleSpinBox>("flip.viewing_conditions.distance").setValue(900);
        VERIFY_CONTAINS(window.find<QLabel>("settingsProblem").text(), "FLIP needs 8 to 1000");
        QCOMPARE(window.find<QDoubleSpinBox>("flip.viewing_conditions.distance").value(), 1.4);
        window.find<QDoubleSpinBox>("flip.pixels_per_degree").setValue(25);
        QCOMPARE(used(), 25.0);
        window.find<QPushButton>("resetSettings").click();
        COMPARE_NEAR(used(), 67.02, 0.01);
    }

    void aFocusedNumberKeepsItsArrowsButNotTheLetters()
    {
        Window window(*folder_);
        window.open({path("reference"), path("test")});
        window.find<QDoubleSpinBox>("exposure").setFocus();
        window.press("Up, W");
        QCOMPARE(window.view->exposure, 0.5);
        QVERIFY(window.view->mode == ViewMode::Wipe);
    }

    void layersArePicked()
    {
        const Image image = scene({40, 30}, 1);
        Outputs().write(path("l.exr"), [&](QIODevice& file) {
            writeExr(file, {.channels = {{"R", &image[0]}, {"G", &image[1]}, {"AO.Y", &image[2]}}});
        });
        Window window(*folder_);
        window.open({path("l.exr"), path("l.exr")});
        window.press("Right");
        window.settle();
        QCOMPARE(window.find<QComboBox>("layer").currentText(), "AO");
        QCOMPARE(window.workspace.frames.shown()->image(1)->rgb[0].at(5, 5), image[2].at(5, 5));
    }

    void exportMakesWhatTheCommandLineMakes()
    {
        Window window(*folder_);
        window.open({path("reference"), path("test")});
        window.press("Ctrl+E");
        window.find<QAbstractButton>("exportFolder").click();
        window.find<QLineEdit>("reportPath").setText(path("exported"));
        window.find<QPushButton>("startExport").click();
        window.find<QDialog>({}).reject();
        VERIFY_CONTAINS(window.find<QLabel>("exportMessage").text(), "Cancelled");
        window.find<QPushButton>("startExport").click();
        waitUntil([&] { return window.find<QPushButton>("openReport").isVisible(); });
        QCOMPARE(runCli({"compare", path("reference"), path("test"), "--report", path("scripted")}).status, 0);
        QCOMPARE(folder_->files("exported"), folder_->files("scripted"));
        QCOMPARE(readFile(path("exported/index.html")), readFile(path("scripted/index.html")));
    }

    void habitsAreRemembered()
    {
        {
            Window window(*folder_);
            window.open({path("reference"), path("test")});
            window.press("W, M, Ctrl+4");
            window.find<QComboBox>("flip.tone_mapper.choice").setCurrentText("Hable");
            window.mainWindow.close();
        }
        Window window(*folder_);
        auto& recent = window.find<QListWidget>("recent");
        QTest::mouseClick(recent.viewport(), Qt::LeftButton, {}, recent.visualItemRect(recent.item(0)).center());
        window.settle();
        QVERIFY(window.view->mode == ViewMode::Wipe && window.view->metric == "mse");
        QCOMPARE(window.session.settings().parameters["flip"]["tone_mapper"], "hable");
        QVERIFY(!window.find<QDockWidget>("timelineDock").isVisible() &&
                window.find<QDockWidget>("pairsDock").isVisible());
    }

    void preferencesOfVersion1AndDamagedOnesLoad()
    {
        const Preferences stored = Preferences::load(
            folder_->write("v1.ini", readFile(SOURCE_DIR "/tests/data/preferences-1.ini")), plugins());
        QVERIFY(stored.language == "ja" && stored.cacheMegabytes == 512 && stored.view.mode == ViewMode::Overlay);
        QCOMPARE(stored.recent, QList<Inputs>({{"/shots/reference", {"/shots/v1", "/shots/v2"}}}));
        QVERIFY(stored.settings == Options({{"flip-pixels-per-degree", {"40"}}}));
        const Preferences damaged =
            Preferences::load(folder_->write("bad.ini", "cache_megabytes=-3\n[view]\nflips_per_second=0\n"), plugins());
        QVERIFY(damaged.cacheMegabytes >= 64 && damaged.view.flipsPerSecond > 0);
        QVERIFY(Preferences::load(folder_->write("odd.ini", readFile(path("v1.ini")).replace(":40", ":4")), plugins())
                    .settings.empty());
    }

    void everyKeyIsUniqueAndOnTheSheet()
    {
        Window window(*folder_);
        window.press("F1");
        const auto& sheet = window.find<QTreeWidget>("shortcutList");
        QSet<QKeySequence> keys;
        for (const QAction* action : window.find<QObject>("file.open").parent()->findChildren<QAction*>()) {
            for (const QKeySequence& key : action->shortcuts()) {
                QVERIFY2(!key.isEmpty() && !keys.contains(key), qPrintable(action->objectName()));
                keys << key;
                QVERIFY(!sheet.findItems(action->iconText(), Qt::MatchRecursive).isEmpty());
            }
        }
        QVERIFY(keys.size() > 50);
    }

    void everyControlHasANameATooltipAndATabStop()
    {
        const Window window(*folder_);
        int count = 0;
        for (const QWidget* widget : window.mainWindow.findChildren<QWidget*>()) {
            const bool isQts = widget->objectName().startsWith("qt_") || widget->parent()->inherits("QLineEdit") ||
                               widget->parent()->inherits("QTabBar") ||
                               widget->parent()->inherits("QAbstractSpinBox") || widget->inherits("QTableCornerButton");
            if (isQts || std::ranges::none_of(
                             std::array{"QAbstractButton", "QComboBox", "QAbstractSpinBox", "QSlider", "QLineEdit"},
                             [&](const char* type) { return widget->inherits(type); }))
                continue;
            QVERIFY2(!widget->accessibleName().isEmpty() && !widget->toolTip().isEmpty() &&
                         (widget->focusPolicy() & Qt::TabFocus),
                     qPrintable(widget->objectName() + widget->metaObject()->className()));
            ++count;
        }
        QVERIFY(count > 60);
    }

    void theWindowFitsASmallScreenInEveryLanguage()
    {
        for (const auto& [language, role] :
             {std::pair("de", "Referenz"), {"ja", "リファレンス"}, {"en", "Reference"}}) {
            installTranslations(language);
            QFile::remove(path("flipside.ini"));
            Window window(*folder_, Renderer::Cpu);
            window.open({path("reference"), path("test")});
            QCOMPARE(window.canvas.scene().panes[0].role, role);
            QCOMPARE(window.mainWindow.size(), QSize(1366, 768));
            QVERIFY(window.canvas.width() >= 700);
            QCOMPARE(QCoreApplication::translate("QPlatformTheme", "Cancel") == "Cancel", QString(language) == "en");
        }
    }

    void theProgramOpensWithoutOpenGl()
    {
        QProcess program;
        program.start("env", {"QT_XCB_GL_INTEGRATION=none", "XDG_CONFIG_HOME=" + folder_->path(),
                              platform::programFolder() + "/../bin/flipside", path("reference"), path("test")});
        const QStringList display{"DISPLAY=" + qEnvironmentVariable("DISPLAY")};
        waitUntil([&] {
            return program.state() == QProcess::NotRunning ||
                   runProgram("xdotool", {"search", "--onlyvisible", "--name", "test against"}, display).status == 0;
        });
        QCOMPARE(program.state(), QProcess::Running);
        program.kill();
        program.waitForFinished();
    }
};

QTEST_MAIN(WindowTest)
#include "window_test.moc"
