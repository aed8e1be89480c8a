#include "app/gui/panels/pair_panel.h"
#include "app/gui/widgets/theme.h"
#include "tests/gui/window_fixture.h"
#include "tests/support/exr_files.h"

#include <QDir>
#include <QTableView>
#include <QToolButton>

using namespace flipside;
using namespace flipside::gui;
using namespace flipside::test;

class PairListTest : public QObject {
    Q_OBJECT

    const Image image_ = scene({48, 32}, 1);
    std::unique_ptr<Folder> folder_;
    std::unique_ptr<Window> window_;

    QTableView& table() const { return window_->find<QTableView>("pairs"); }
    QStringList column(int column, int role = Qt::DisplayRole) const
    {
        QStringList cells;
        for (int row = 0; row < table().model()->rowCount(); ++row)
            cells << table().model()->index(row, column).data(role).toString();
        return cells;
    }
    void open(const QString& reference = "r", const QString& test = "t") const
    {
        window_->open({*folder_ / reference, *folder_ / test});
        window_->waitForScores();
    }

private Q_SLOTS:
    void init()
    {
        folder_ = std::make_unique<Folder>();
        for (const QString name : {"a", "b", "c", "d"})
            folder_->save("r/" + name + ".exr", image_);
        folder_->save("t/a.exr", image_);
        folder_->save("t/b.exr", noisy(image_, 0.01F, 1));
        folder_->save("t/c.exr", scene({48, 32}, 2));
        folder_->write("r/flipside.toml", "fail-above.flip.mean = 0.1\ntreat.missing = 'pass'");
        window_ = std::make_unique<Window>(*folder_, Renderer::Cpu);
        open();
    }

    void cleanup() { window_.reset(); }

    void aRowHasOneVerdictOneScoreAndOneMark()
    {
        QCOMPARE(column(0, PairModel::iconRole), QStringList({"passed", "passed", "failed", "attention"}));
        QCOMPARE(column(1)[0], "same");
        QCOMPARE(column(1, Qt::ForegroundRole).mid(1, 2), QStringList({theme::text.name(), theme::error.name()}));
        QCOMPARE(column(2, Qt::ForegroundRole)[2], theme::text.name());
        QVERIFY(!table().isColumnHidden(1) && table().isColumnHidden(2) && table().isColumnHidden(3));
        window_->press("Y, U");
        QCOMPARE(column(4, PairModel::iconRole), QStringList({"fine", "needs-work", "", ""}));
    }

    void theButtonsCountAndFilter()
    {
        auto& failed = window_->find<QToolButton>("showFailed");
        waitUntil([&] { return failed.text() == "Failed 1"; });
        failed.click();
        QCOMPARE(column(0), QStringList("c"));
        QCOMPARE(window_->session.frame(), 2);
        window_->find<QToolButton>("showToDo").click();
        window_->press("Home, Y");
        QCOMPARE(column(0), QStringList({"b", "c", "d"}));
        QCOMPARE(window_->find<QToolButton>("showToDo").text(), "To do 3");
    }

    void withNoLimitAVisibleChangeIsToBeChecked()
    {
        window_->press("Ctrl+F, A, Return");
        QFile::remove(*folder_ / "r/flipside.toml");
        open();
        auto& flagged = window_->find<QToolButton>("showFlagged");
        waitUntil([&] { return flagged.isVisible() && flagged.text() == "Check 2"; });
        window_->press("Shift+Down");
        QCOMPARE(window_->session.frame(), 2);
        flagged.click();
        QCOMPARE(column(0), QStringList({"c", "d"}));
    }

    void markingAndSteppingFollowTheList()
    {
        table().sortByColumn(0, Qt::DescendingOrder);
        window_->find<QToolButton>("showToDo").click();
        window_->press("Home, Y");
        QCOMPARE(window_->session.frame(), 2);
        window_->press("Down, U, Down");
        QCOMPARE(window_->session.frame(), 0);
    }

    void enterInTheFilterGoesToWhatItFound()
    {
        window_->press("Ctrl+F, C, Return");
        QCOMPARE(window_->session.frame(), 2);
    }

    void aShardsStoredResultsHaveTheirOwnRows()
    {
        runCli({"compare", *folder_ / "r", *folder_ / "t", "--shard", "3/4", "--json", *folder_ / "shard.json"});
        QVERIFY(QDir(*folder_ / "t").removeRecursively());
        window_->mainWindow.open(QStringList(*folder_ / "shard.json"));
        waitUntil([&] { return window_->session.isArchive(); });
        QCOMPARE(window_->session.results().at(0)->pair.index, 0);
        VERIFY_CONTAINS(column(0, Qt::ToolTipRole).value(0), "Failed");
    }

    void furtherColumnsComeOnRequest()
    {
        window_->find<PairPanel>({}).setExtraColumns({"ssim"});
        window_->press("M");
        QVERIFY(table().isColumnHidden(1) && !table().isColumnHidden(2) && !table().isColumnHidden(3));
    }

    void reloadingKeepsTheSelectedPair()
    {
        table().sortByColumn(1, Qt::DescendingOrder);
        window_->session.selectFrame(1);
        const auto selected = [&] { return table().selectionModel()->selectedRows().value(0).data(); };
        window_->session.setWatching(false);
        for (const char* metrics : {"['flip', 'mse', 'ssim']", "['flip', 'ssim', 'mse']"}) {
            folder_->save("r/0.exr", image_);
            folder_->write("r/flipside.toml", QByteArray("metrics = ") + metrics);
            window_->press("F5");
            window_->settle();
            window_->waitForScores();
            QCOMPARE(window_->session.pairing().pairs[window_->session.current()].name, "b");
            QCOMPARE(selected(), "b");
        }
    }

    void aRowIsNotGreenWhileAnotherLayerMayDiffer()
    {
        for (const QString name : {"a", "b", "c"}) {
            const Image other = name == "c" ? image_.clone() : noisy(image_, 0.5F, name[0].unicode());
            saveExr(*folder_, "lr/" + name + ".exr", {ExrPartSpec().add("", image_).add("spec", image_)});
            saveExr(*folder_, "lt/" + name + ".exr", {ExrPartSpec().add("", image_).add("spec", other)});
        }
        open("lr", "lt");
        QTRY_COMPARE_WITH_TIMEOUT(column(1), QStringList({"1 layer", "same?", "same"}), patience);
        QCOMPARE(column(0, PairModel::iconRole), QStringList({"attention", "unsure", "passed"}));
    }
};

QTEST_MAIN(PairListTest)
#include "pair_list_test.moc"
