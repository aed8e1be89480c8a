#include "app/gui/inspector/kernel_maps.h"
#include "app/gui/widgets/chart_view.h"
#include "app/gui/window/kernel_window.h"
#include "app/io/write/outputs.h"
#include "tests/gui/window_fixture.h"

#include <QAbstractItemModelTester>
#include <QtWidgets>

using namespace flipside;
using namespace flipside::gui;
using namespace flipside::test;

class InspectorTest : public QObject {
    Q_OBJECT

    Folder folder_;
    std::unique_ptr<Window> window_;

    KernelWindow& inspector() const { return window_->find<KernelWindow>("kernelWindow"); }
    Workspace& trial() const { return inspector().workspace(); }

    void openInspector() const
    {
        window_->find<QAction>("window.kernel").trigger();
        waitUntil([&] { return inspector().isActiveWindow(); });
    }
    void press(const QString& keys) const { QTest::keySequence(inspector().windowHandle(), QKeySequence(keys)); }
    void restart()
    {
        window_->mainWindow.close();
        window_.reset();
        window_ = std::make_unique<Window>(folder_, Renderer::Cpu);
        openInspector();
    }
    QJsonObject exportedJson() const
    {
        window_->find<QComboBox>("exportFormat").setCurrentText("JSON");
        waitUntil([&] { return window_->find<QPushButton>("copyTerms").isEnabled(); });
        click("copyTerms");
        return QJsonDocument::fromJson(QApplication::clipboard()->text().toUtf8()).object();
    }

    bool comesToSay(const char* label, const QString& text) const
    {
        return QTest::qWaitFor([&] { return window_->find<QLabel>(label).text().contains(text); }, patience);
    }

    void click(const char* button) const { window_->find<QAbstractButton>(button).click(); }

    double shownMean() const
    {
        waitUntil(
            [&] { return trial().session.isOpen() && !trial().session.isOpening() && trial().session.isScored(0); });
        return trial().session.results().at(0)->value("flip", "mean").value_or(1);
    }

    void paste(const QString& text) const
    {
        QApplication::clipboard()->setText(text);
        click("pasteKernel");
    }

private Q_SLOTS:
    void init()
    {
        QFile::remove(folder_ / "flipside.ini");
        window_ = std::make_unique<Window>(folder_, Renderer::Cpu);
        window_->press("Ctrl+K");
        waitUntil([&] { return inspector().isActiveWindow(); });
        QVERIFY(window_->find<QLabel>("verdict").isVisible());
        QVERIFY(comesToSay("verdict", "Rank"));
    }

    void cleanup() { window_.reset(); }

    void theRankSliderDrivesEverything()
    {
        window_->find<QDoubleSpinBox>("presetSize").setValue(50);
        QVERIFY(comesToSay("verdict", "Rank 14; 4 terms hold 75%"));
        QVERIFY(comesToSay("cost", "400 taps against 2500"));
        QVERIFY(comesToSay("remarks", "ring"));
        const KernelMaps::Maps& maps = window_->find<KernelMaps>("kernelMaps").maps();
        QVERIFY(maps[0].image != maps[1].image && maps[2].range > 0.1 * maps[0].range);
        QTest::keyClick(&window_->find<QSlider>("rank"), Qt::Key_End);
        QVERIFY(comesToSay("verdict", "14 terms hold 100%"));
        QVERIFY(maps[2].range < 1e-6 * maps[0].range && !window_->find<QLabel>("remarks").isVisible());
        window_->find<QComboBox>("plotKind").setCurrentIndex(2);
        QCOMPARE(window_->find<ChartView>("secondKernelPlot").chart().series.at(0).points.size(), 50);
    }

    void presetsToleranceAndNoise()
    {
        auto& preset = window_->find<QComboBox>("preset");
        preset.setCurrentText("Rotated anisotropic Gaussian");
        QVERIFY(comesToSay("remarks", "turned 30"));
        preset.setCurrentIndex(preset.findData("flip.cz"));
        QVERIFY(comesToSay("verdict", "Rank 2"));
        window_->find<QComboBox>("tolerance").setCurrentText("0.1");
        QVERIFY(comesToSay("verdict", "Separable"));
        window_->find<QDoubleSpinBox>("flip.pixels_per_degree").setValue(30);
        QVERIFY(comesToSay("cost", "against 121"));
        window_->find<QSlider>("noise").setValue(40);
        QVERIFY(comesToSay("remarks", "Rank 1 is closest to the clean kernel"));
    }

    void formulasAndPastedText()
    {
        QTest::keyClicks(&window_->find<QLineEdit>("formula"), "exp(-5r^2) - exp(-6r^2");
        QVERIFY(comesToSay("kernelProblem", "')' is missing"));
        QTest::keyClicks(&window_->find<QLineEdit>("formula"), ")");
        QVERIFY(comesToSay("verdict", "Rank 2"));
        QVERIFY(window_->find<QLabel>("kernelProblem").isHidden());
        paste("1;2\n3");
        QVERIFY(comesToSay("kernelProblem", "Line 2, column 2"));
        paste("0 0");
        QVERIFY(comesToSay("kernelProblem", "zero"));
    }

    void theGridIsEditedWithUndo()
    {
        folder_.saveSequences(1); // With a pair open, the window has a Ctrl+Z of its own.
        window_->open({folder_ / "reference", folder_ / "test"});
        openInspector();
        auto& grid = window_->find<QTableView>("kernelGrid");
        paste("1 2 1\n2 4 2");
        QVERIFY(comesToSay("verdict", "Separable"));
        const QAbstractItemModelTester tester(grid.model());
        window_->find<QTabWidget>("kernelSource").setCurrentIndex(2);
        grid.setFocus();
        grid.setCurrentIndex(grid.model()->index(0, 0));
        press("1, /, 4, Return");
        QVERIFY(comesToSay("verdict", "Rank 2"));
        QCOMPARE(grid.model()->index(0, 0).data(), "0.25");
        press("Ctrl+Z");
        QVERIFY(comesToSay("verdict", "Separable"));
        click("normalizeKernel");
        QCOMPARE(grid.model()->index(1, 1).data(), "0.333");
        window_->find<QDoubleSpinBox>("gridColumns").setValue(5);
        QCOMPARE(grid.model()->index(1, 2).data(), "0.333");
        QVERIFY(comesToSay("cost", "against 10 "));
        click("copyTerms");
        VERIFY_CONTAINS(QApplication::clipboard()->text(), "#version 330");
    }

    void theTrialLeavesTheUsersComparisonAlone()
    {
        folder_.saveSequences(1, "png");
        window_->open({folder_ / "reference", folder_ / "test"});
        window_->find<QComboBox>("trialImage").setCurrentIndex(1);
        window_->find<QDoubleSpinBox>("highlightBoost").setValue(4);
        window_->find<QDoubleSpinBox>("trialLimit").setValue(0.01);
        click("findCheapest");
        QVERIFY(comesToSay("searchOutcome", "The cheapest"));
        const auto& table = window_->find<QTableWidget>("candidates");
        const double score = table.item(table.currentRow(), 3)->text().toDouble();
        QVERIFY(score <= 0.01);
        QVERIFY(comesToSay("cost", "Fetches in the export: " + table.item(table.currentRow(), 1)->text()));

        QVERIFY(comesToSay("trialOutcome", "OpenGL, "));
        COMPARE_NEAR(shownMean(), score, 1e-4);
        QCOMPARE(window_->session.inputs().reference, folder_ / "reference");
        QVERIFY(!trial().session.inputs().reference.startsWith(folder_.path()));
        window_->find<QDoubleSpinBox>("flip.pixels_per_degree").setValue(30);
        QVERIFY(std::abs(shownMean() - score) > 1e-4);
        openInspector();
        press("Ctrl+K");
        QVERIFY(!inspector().isVisible());
    }

    void thePictureFollowsTheTermsAndTheMethod()
    {
        waitUntil([&] { return window_->find<ChartView>("trialPlot").chart().series.size() == 2; });
        const std::vector<Series> plotted = window_->find<ChartView>("trialPlot").chart().series;
        QVERIFY(comesToSay("trialState", "SVD, 4 terms"));
        COMPARE_NEAR(shownMean(), plotted[0].points.at(3).y(), 1e-4);
        trial().view.change([](View& view) { view.exposure = 2; });
        for (int terms = 1; terms <= 6; ++terms)
            window_->find<QSlider>("rank").setValue(terms);
        QVERIFY(comesToSay("trialState", "SVD, 6 terms"));
        COMPARE_NEAR(shownMean(), plotted[0].points.at(5).y(), 1e-4);
        click("method.non-negative");
        QVERIFY(comesToSay("trialState", "Non-negative, 6 terms"));
        COMPARE_NEAR(shownMean(), plotted[1].points.at(5).y(), 1e-4);
        QVERIFY(window_->find<QLabel>("remarks").isHidden());
        QCOMPARE(trial().view->exposure, 2);
    }

    void aPasteIsNamedAndAnOldPictureIsMarked()
    {
        auto& preset = window_->find<QComboBox>("preset");
        QVERIFY(comesToSay("trialState", "SVD, 4 terms"));
        paste("1 2 1\n2 4 2");
        QVERIFY(comesToSay("trialState", "SVD, 1 term"));
        COMPARE_NEAR(shownMean(), 0, 1e-3);
        QVERIFY(preset.currentIndex() == -1 && preset.placeholderText() == "Pasted");
        QVERIFY(!window_->find<QDoubleSpinBox>("presetSize").isVisible());
        click("method.non-negative");
        paste("1 -2 1");
        QVERIFY(comesToSay("kernelProblem", "negative weights"));
        QVERIFY(comesToSay("trialState", "Out of date"));
        QVERIFY(!window_->find<QPushButton>("copyTerms").isEnabled());
        click("undoKernel");
        click("undoKernel");
        QTRY_COMPARE(preset.currentText(), "Disc");
    }

    void aTurnedKernelGetsTwoPasses()
    {
        window_->find<QComboBox>("preset").setCurrentText("Rotated anisotropic Gaussian");
        click("method.directional");
        QVERIFY(comesToSay("verdict", "Rank 17; two passes, along"));
        window_->find<QComboBox>("exportFormat").setCurrentText("WGSL");
        click("copyTerms");
        VERIFY_CONTAINS(QApplication::clipboard()->text(), "(Directional, 2 passes)");
        const auto& grid = window_->find<QTableView>("kernelGrid");
        QVERIFY(grid.columnWidth(0) >
                grid.fontMetrics().horizontalAdvance(grid.model()->index(0, 0).data().toString()) + 6);
    }

    void theTrialCanBeMeasuredAndKeepsItsPicture()
    {
        folder_.saveSequences(2, "png");
        window_->open({folder_ / "reference", folder_ / "test"});
        window_->find<QComboBox>("trialImage").setCurrentIndex(1);
        waitUntil([&] { return trial().frames.shown() && trial().frames.shown()->size() == QSize(96, 64); });
        QVERIFY(comesToSay("trialState", "FLIP · Mean " + formatValue(shownMean())));
        trial().view.set(&View::selection, QRect(4, 4, 9, 9));
        QVERIFY(window_->find<QDockWidget>("trialAnalysisDock").isVisible());
        window_->session.selectFrame(1);
        window_->settle();
        QVERIFY(!window_->find<QLabel>("trialState").text().contains("Filtering"));
        QCOMPARE(trial().view->selection, QRect(4, 4, 9, 9));
        QApplication::clipboard()->clear();
        inspector().findChild<QAction*>("file.copyView")->trigger();
        QVERIFY(!QApplication::clipboard()->image().isNull());
        inspector().findChild<QAction*>("file.quit")->trigger();
        QVERIFY(!window_->mainWindow.isVisible() && !inspector().isVisible());
    }

    void whatIsSavedIsWhatWasSeen()
    {
        const auto exportedSum = [&] {
            const QJsonValue term = exportedJson().value("terms")[0];
            double sum = 0;
            for (const QJsonValue down : term["column"].toArray()) {
                for (const QJsonValue across : term["row"].toArray())
                    sum += down.toDouble() * across.toDouble();
            }
            return sum;
        };
        paste("1 2 1\n2 4 2");
        QVERIFY(comesToSay("verdict", "Separable"));
        COMPARE_NEAR(exportedSum(), 1, 1e-9);
        click("keepScale");
        COMPARE_NEAR(exportedSum(), 12, 1e-9);
    }

    void theKernelOutlastsARestart()
    {
        window_->find<QComboBox>("preset").setCurrentText("Rotated anisotropic Gaussian");
        window_->find<QDoubleSpinBox>("presetSize").setValue(21);
        window_->find<QDoubleSpinBox>("presetAngle").setValue(60);
        QVERIFY(comesToSay("cost", "against 441"));
        const QJsonObject preset = exportedJson();
        restart();
        QCOMPARE(exportedJson(), preset);
        QCOMPARE(window_->find<QDoubleSpinBox>("presetAngle").value(), 60);

        paste("1 2 1\n2 5 2");
        QVERIFY(comesToSay("verdict", "Rank 2"));
        const QJsonObject pasted = exportedJson();
        restart();
        QCOMPARE(exportedJson(), pasted);
        QTRY_COMPARE(window_->find<QComboBox>("preset").placeholderText(), "Pasted");

        window_->mainWindow.close();
        window_.reset();
        folder_.write("kernel.npy", "damaged");
        window_ = std::make_unique<Window>(folder_, Renderer::Cpu);
        openInspector();
        QCOMPARE(exportedJson().value("rows"), 33);
    }

    void nothingThatMattersIsBelowTheFold()
    {
        inspector().resize(1366, 700);
        QTRY_COMPARE(inspector().size(), QSize(1366, 700));
        QVERIFY(comesToSay("searchOutcome", "The cheapest"));
        QVERIFY(comesToSay("trialOutcome", "OpenGL, "));
        for (const char* name : {"rank", "kernelMaps", "trialPlot", "candidates", "keepScale", "saveTerms"}) {
            const auto& widget = window_->find<QWidget>(name);
            QVERIFY2(widget.visibleRegion().boundingRect() == widget.rect(), name);
        }
        QVERIFY(inspector().findChild<Canvas*>()->width() > 500);
    }
};

QTEST_MAIN(InspectorTest)
#include "inspector_test.moc"
