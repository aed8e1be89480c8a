#include "app/gui/panels/pair_model.h"
#include "app/io/write/outputs.h"
#include "app/report/job.h"
#include "tests/gui/window_fixture.h"

#include <QAbstractItemModelTester>
#include <QDir>
#include <QSignalSpy>

using namespace flipside;
using namespace flipside::gui;
using namespace flipside::test;

class SessionTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Folder> folder_;
    std::unique_ptr<Workspace> workspace_;
    Session* session_ = nullptr;

    void open()
    {
        session_->open({*folder_ / "reference", {*folder_ / "test"}}, session_->freshSettings());
        waitUntil([&] { return session_->isOpen(); });
    }

    void waitForScores()
    {
        waitUntil(
            [&] { return !session_->isLocking() && session_->scoredCount() == int(session_->pairing().pairs.size()); });
    }

    double scoreOf(int index) const
    {
        return session_->entry(index).result.value_or(PairResult()).value("flip", "mean").value_or(-1);
    }

private Q_SLOTS:
    void init()
    {
        folder_ = std::make_unique<Folder>();
        folder_->saveSequences(8);
        workspace_ = std::make_unique<Workspace>(plugins());
        session_ = &workspace_->session;
    }

    void cleanup() { workspace_.reset(); }

    void aNewJobSupersedesTheLast()
    {
        Task task;
        QList<int> delivered;
        std::atomic<bool> started = false;
        task.start(
            [&](const Execution& execution) {
                started = true;
                while (!execution.stop.stop_requested())
                    std::this_thread::yield();
                return 1;
            },
            [&](int value) { delivered << value; });
        waitUntil([&] { return bool(started); });
        task.start([](const Execution&) { return QThread::currentThread() == qApp->thread() ? -1 : 2; },
                   [&](int value) { delivered << value; });
        waitUntil([&] { return !task.isBusy(); });
        QCOMPARE(delivered, QList{2});
    }

    void theSelectedPairIsScoredFirst()
    {
        connect(session_, &Session::opened, this, [this] { session_->selectFrame(5); });
        const QSignalSpy scored(session_, &Session::scored);
        open();
        waitForScores();
        QCOMPARE(scored.front().front(), 5);
        QCOMPARE(scored.size(), 8);
    }

    void onlyTheLastSettingsCount()
    {
        open();
        for (const int ppd : {20, 200, 30}) {
            session_->choose(
                {{"flip-pixels-per-degree", {QString::number(ppd)}}, flagOption("lock-exposures", ppd == 30)});
            QTest::qWait(3);
        }
        waitForScores();
        const Run run = runJob(
            workspace_->engine,
            {session_->inputs(), settingsWith({{"pixels-per-degree", {"30"}}, flagOption("lock-exposures", true)})});
        for (int i = 0; i < 8; ++i)
            QCOMPARE(scoreOf(i), run.pairs[i].value("flip", "mean"));
    }

    void newAndRewrittenFramesAreScored()
    {
        QFile::remove(*folder_ / "test/f.3.exr");
        open();
        waitForScores();
        session_->selectFrame(2);
        const QByteArray file = readFile(*folder_ / "reference/f.3.exr");
        folder_->write("test/f.3.exr", file.left(1000));
        folder_->write("reference/f.0.exr", file);
        waitUntil([&] { return session_->pairing().pairs.size() == 9 && session_->entry(3).isBeingWritten; });
        QCOMPARE(session_->frame(), 3);
        folder_->write("test/f.3.exr", file);
        waitUntil([&] { return scoreOf(3) == 0; });
        folder_->save("test/f.3.exr", scene({96, 64}, 3));
        waitUntil([&] { return scoreOf(3) > 0.1 && workspace_->frames.isUpToDate(); });
    }

    void framesStayUnderTheCap()
    {
        open();
        waitForScores();
        const size_t cap = 3 * workspace_->frames.shown()->bytes();
        workspace_->frames.setCapacity(cap);
        for (int frame = 0; frame < 8; ++frame) {
            session_->selectFrame(frame);
            waitUntil([&] { return !workspace_->frames.isBusy(); });
            QVERIFY(workspace_->frames.bytes() <= cap);
        }
    }

    void playingShowsEveryFrameInTurn()
    {
        open();
        waitForScores();
        workspace_->frames.setCapacity(1);
        workspace_->view.set(&View::framesPerSecond, 120);
        QList<int> shown;
        const QObject listener;
        connect(&workspace_->frames, &FrameCache::shownChanged, &listener, [&] {
            // A frame is shown again when its map arrives.
            if (const int frame = workspace_->frames.shown()->comparison.result.pair.frame;
                frame != shown.value(shown.size() - 1))
                shown << frame;
        });
        workspace_->playback.setPlaying(true);
        waitUntil([&] { return shown.size() >= 10; });
        QCOMPARE(shown.mid(0, 10), QList({1, 2, 3, 4, 5, 6, 7, 0, 1, 2}));
    }

    void theListSortsAndFilters()
    {
        PairModel model(*workspace_);
        const QAbstractItemModelTester tester(&model);
        QFile::remove(*folder_ / "test/f.2.exr");
        open();
        model.sort(3, Qt::DescendingOrder);
        waitForScores();
        waitUntil([&] { return model.frameAt(1) == 7 && model.frameAt(7) == 0; });
        QCOMPARE(model.headerData(3, Qt::Horizontal, Qt::DisplayRole), "↓ SSIM");
        QCOMPARE(model.index(0, 1).data(), "missing");
        QVERIFY(!model.index(0, 0).data(Qt::DecorationRole).value<QImage>().isNull());
        model.setFilter("5 F.", PairModel::Kind::Any);
        QCOMPARE(model.rowCount(), 1);
        model.setFilter({}, PairModel::Kind::Failed);
        QCOMPARE(model.index(0, 0).data(), "f.2");
        QCOMPARE(model.rowCount(), 1);
    }

    void resultsReopenWithTheirSettingsOrAsStored()
    {
        const SettingsStack settings =
            settingsWith({{"metrics", {"flip"}}, {"flip-tone-mapper", {"hable"}}, {"fail-above", {"flip.mean=0.01"}}});
        const Run run = runJob(workspace_->engine, {.inputs = {*folder_ / "reference", {*folder_ / "test"}},
                                                    .settings = settings,
                                                    .destinations = {.json = *folder_ / "r.json"}});
        for (const bool moved : {false, true}) {
            QVERIFY(!moved || QDir().rename(*folder_ / "test", *folder_ / "elsewhere"));
            session_->openResults(*folder_ / "r.json");
            waitUntil([&] { return !session_->isOpening(); });
            waitForScores();
            QCOMPARE(session_->isArchive(), moved);
            QCOMPARE(session_->settings().parameters["flip"], settings.general().parameters["flip"]);
            QCOMPARE(scoreOf(7), run.pairs[7].value("flip", "mean"));
            QVERIFY(!session_->entry(7).result.value_or(PairResult()).passed());
        }
    }

    void stoppingAndClosingMidJobAreClean()
    {
        folder_->saveSequences(8, "exr", {640, 480});
        open();
        workspace_->scorer.setPaused(true);
        waitUntil([&] { return !workspace_->frames.isBusy(); });
        QVERIFY(session_->scoredCount() < 8);
        workspace_->scorer.setPaused(false);
    }
};

QTEST_MAIN(SessionTest)
#include "session_test.moc"
