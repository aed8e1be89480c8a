#include "app/gui/panels/pair_panel.h"
#include "app/gui/widgets/chart_view.h"
#include "app/gui/widgets/frame_bars.h"
#include "app/io/write/outputs.h"
#include "tests/gui/window_fixture.h"

#include <QLineEdit>
#include <QTableView>
#include <QTreeWidget>

using namespace flipside;
using namespace flipside::gui;
using namespace flipside::test;

class SequenceTest : public QObject {
    Q_OBJECT

    Folder folder_;
    std::unique_ptr<Window> window_;

    QString path(const QString& version) const { return folder_ / "sq010_lgt_" + version; }

    /// The next frames that are shown.
    QList<int> played(int count)
    {
        QList<int> frames;
        const QObject context;
        connect(&window_->session, &Session::selectionChanged, &context, [&] { frames << window_->session.frame(); });
        window_->workspace.playback.setPlaying(true);
        waitUntil([&] { return frames.size() >= count; });
        window_->workspace.playback.setPlaying(false);
        return frames.first(count);
    }

private Q_SLOTS:
    void initTestCase()
    {
        // 64spp pops in frame 1008, and 256spp lacks 1002.
        const Image reference = painted(scene({96, 64}, 1, 2), {0, 0, 48, 64}, {0.2F, 0.2F, 0.2F});
        for (int frame = 1001; frame <= 1012; ++frame) {
            const QString name = QStringLiteral("/sq010_sh0420_lgt_beauty.%1.exr").arg(frame);
            folder_.save("sq010_lgt_ref" + name, reference);
            folder_.save("sq010_lgt_16spp" + name, noisy(reference, 0.5F, frame));
            folder_.save("sq010_lgt_64spp" + name,
                         frame == 1008 ? painted(reference, {8, 8, 32, 32}, {2, 2, 2}) : noisy(reference, 0.1F, frame));
            if (frame != 1002)
                folder_.save("sq010_lgt_256spp" + name, noisy(reference, 0.02F, frame));
        }
    }

    void init()
    {
        QFile::remove(folder_ / "flipside.ini");
        window_ = std::make_unique<Window>(folder_, Renderer::Cpu);
        window_->open({path("ref"), path("16spp"), path("64spp"), path("256spp")});
        window_->view.set(&View::framesPerSecond, 120);
        window_->waitForScores();
    }

    void cleanup() { window_.reset(); }

    void playingKeepsToItsRangeAndHoldsOneSide()
    {
        window_->press("B, ., ., [");
        window_->press("., ., ], .");
        QCOMPARE(window_->session.frame(), 2);
        QCOMPARE(played(5), QList({3, 4, 2, 3, 4}));
        window_->session.selectFrame(2);
        window_->press("Shift+P");
        QCOMPARE(played(6), QList({3, 4, 3, 2, 3, 4}));
        window_->workspace.playback.setPlaying(true);
        QVERIFY(!window_->view->alternates);
        window_->workspace.playback.setPlaying(false);
        QVERIFY(window_->view->alternates);
    }

    void theTimelineTakesANumberAndMarksGapsAndFailures()
    {
        for (const int frame : {10, 12, 14, 20, 22}) {
            folder_.save(QStringLiteral("gaps/a/f.00%1.exr").arg(frame), scene({32, 24}, 1));
            folder_.save(QStringLiteral("gaps/b/f.00%1.exr").arg(frame), scene({32, 24}, frame == 12 ? 2 : 1));
        }
        window_->open({folder_ / "gaps/a", folder_ / "gaps/b"});
        window_->session.choose({{"fail-above", {"flip.mean=0.01"}}});
        const auto& timeline = window_->find<FrameBars>("timelinePlot");
        const auto marks = [&] {
            QString letters;
            for (const FrameBars::Bar& bar : timeline.content().bars)
                letters += QString(bar.followsGap ? " " : "") + (bar.hasFailed ? u'F' : u'p');
            return letters;
        };
        QTRY_COMPARE_WITH_TIMEOUT(marks(), "pFp pp", patience);
        QCOMPARE(timeline.content().limit, 0.01);
        QCOMPARE(timeline.top(), window_->session.results()[1]->value("flip", "mean"));

        auto& field = window_->find<QLineEdit>("frameNumber");
        QCOMPARE(field.text(), "10");
        for (const char* typed : {"19", "nonsense"}) {
            field.setFocus();
            field.selectAll();
            QTest::keyClicks(&field, typed);
            QTest::keyClick(&field, Qt::Key_Return);
            QCOMPARE(window_->session.frame(), 3);
            QCOMPARE(field.text(), "20");
        }
        window_->press(".");
        QCOMPARE(field.text(), "22");
    }

    void theFlickerColumnComesIntoSight()
    {
        window_->open({path("ref"), path("64spp")});
        window_->press("J");
        const QTableView* table = window_->mainWindow.findChild<PairPanel*>()->findChild<QTableView*>();
        const int last = table->model()->columnCount() - 2;
        QCOMPARE(table->model()->headerData(last, Qt::Horizontal), "Flicker");
        QVERIFY(!table->isColumnHidden(last));
        QVERIFY(table->columnViewportPosition(last) + table->columnWidth(last) <= table->viewport()->width());
    }

    void playedFramesAreCompactAndTrue()
    {
        window_->session.selectFrame(6);
        window_->settle();
        const QRgb exact = window_->drawnAt(1, {70, 30});
        window_->session.selectFrame(0);
        FrameCache& frames = window_->workspace.frames;
        frames.setCapacity(0);
        frames.setCapacity(size_t(1) << 30);
        window_->view.set(&View::framesPerSecond, 1);
        window_->workspace.playback.setPlaying(true);
        const int index = window_->session.indexAt(6, 0);
        waitUntil([&] { return frames.ready(index) != nullptr; });
        QVERIFY(frames.ready(index)->isCompact && frames.ready(index)->bytes() <= size_t(96) * 64 * 19);
        window_->session.selectFrame(6);
        COMPARE_NEAR(qGreen(window_->drawnAt(1, {70, 30})), qGreen(exact), 1);
        QVERIFY(window_->canvas.scene().panes[2].hasContent());
        waitUntil([&] {
            return std::ranges::all_of(window_->find<FrameBars>("timelinePlot").content().bars,
                                       &FrameBars::Bar::isInMemory);
        });
    }

    void oneKeyLoopsThePop()
    {
        window_->press("2, J");
        waitUntil([&] { return window_->workspace.playback.isPlaying(); });
        const auto [first, last] = window_->workspace.playback.range();
        QVERIFY(window_->view->metric == "flicker" && first < 7 && last > 7 && last - first <= 6);
    }

    void versionsAreRankedAndAllInSight()
    {
        auto& ranking = window_->find<QTreeWidget>("ranking");
        waitUntil([&] { return ranking.topLevelItemCount() == 3 && ranking.topLevelItem(0)->text(0) == "256spp"; });
        QCOMPARE(window_->find<ChartView>("convergence").chart().logXTicks.size(), 3);
        QCOMPARE(window_->find<QAction>("go.version2").text(), "sq010_lgt_64spp");
        const auto& table = window_->find<QTableView>("pairs");
        QCOMPARE(table.model()->index(1, 0).data().toString(), "1002");
        QCOMPARE(table.model()->index(1, 3).data().toString(), "missing");
        QVERIFY(table.visualRect(table.model()->index(1, 3)).right() <= table.viewport()->width());
        runCli({"compare", path("ref"), path("16spp"), path("64spp"), "--pdf", folder_ / "r.pdf"});
        VERIFY_CONTAINS(runProgram("pdftotext", {folder_ / "r.pdf", "-"}).out, "Samples per pixel");
    }

    void versionsAreSetAgainstEachOther()
    {
        window_->session.selectFrame(7);
        window_->press("2, Shift+Q");
        const std::vector<Pane>& panes = window_->canvas.scene().panes;
        waitUntil([&] {
            return panes.size() == 4 && std::ranges::all_of(panes, &Pane::hasContent) &&
                   window_->workspace.frames.isUpToDate();
        });
        window_->view.set(&View::rival, 0);
        window_->press("W");
        QCOMPARE(panes[0].role + panes[1].role, "16spp64spp");
        window_->press("Shift+H");
        waitUntil([&] { return panes[0].hasContent(); });
        const auto warmth = [&](QPoint pixel) {
            return qRed(window_->drawnAt(0, pixel)) - qBlue(window_->drawnAt(0, pixel));
        };
        QVERIFY(warmth({24, 24}) > 50 && warmth({80, 50}) < 0);
    }

    void changingTheVersionsKeepsThePlace()
    {
        window_->session.selectFrame(5);
        window_->press("E, +, 3, Ctrl+W");
        const View before = *window_->view;
        window_->settle();
        window_->open({path("256spp")});
        QVERIFY(window_->session.frame() == 5 && window_->session.version() == 2);
        QVERIFY(window_->view->zoom && window_->view->zoom == before.zoom && window_->view->exposure == 0.5);
    }
};

QTEST_MAIN(SequenceTest)
#include "sequence_test.moc"
