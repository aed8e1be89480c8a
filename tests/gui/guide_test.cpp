#include "app/gui/widgets/value_table.h"
#include "tests/gui/window_fixture.h"

#include <QDialog>
#include <QLabel>
#include <QTabBar>
#include <QToolButton>

using namespace flipside;
using namespace flipside::gui;
using namespace flipside::test;

class GuideTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theScaleRunsFromNoDifferenceToVisible()
    {
        const Folder folder;
        folder.saveSequences(1);
        Window window(folder, Renderer::Cpu);
        window.open({folder / "reference", folder / "test"});
        window.find<QToolButton>("scoreName").click();
        const QList<QLabel*> scores = window.find<QDialog>("guide").findChildren<QLabel*>("scaleScore");
        const QList<QLabel*> ratings = window.find<QDialog>("guide").findChildren<QLabel*>("scaleRating");
        QString last;
        for (int kind = 0; kind < 3; ++kind) {
            window.find<QTabBar>("scaleKind").setCurrentIndex(kind);
            waitUntil([&] { return scores.back()->text() != last; });
            last = scores.back()->text();
            QCOMPARE(scores.front()->text(), "0");
            for (int i = 1; i < scores.size(); ++i)
                QCOMPARE_GT(scores[i]->text().toDouble(), scores[i - 1]->text().toDouble());
            QCOMPARE(ratings[0]->text() + ", " + ratings[1]->text() + ", " + ratings[4]->text(),
                     "No difference, Hard to see, Visible");
        }
    }

    void eachValueHasATooltip()
    {
        const Folder folder;
        folder.saveSequences(1);
        Window window(folder, Renderer::Cpu);
        window.open({folder / "reference", folder / "test"});
        const auto& table = window.find<ValueTable>("statistics");
        waitUntil([&] { return table.rows().size() == 9; });
        VERIFY_CONTAINS(table.meaningAt({5, table.height() - 2}), "One pixel in a hundred");
    }
};

QTEST_MAIN(GuideTest)
#include "guide_test.moc"
