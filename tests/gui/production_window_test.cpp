#include "app/gui/widgets/value_table.h"
#include "tests/gui/window_fixture.h"
#include "tests/support/exr_files.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTableView>

using namespace flipside;
using namespace flipside::gui;
using namespace flipside::test;

class ProductionWindowTest : public QObject {
    Q_OBJECT

    const Image image_ = scene({48, 32}, 1);

private Q_SLOTS:
    void notesLeadToAllLayers()
    {
        const Folder folder;
        saveExr(folder, "r/sh_v1.1.exr", {ExrPartSpec().add("", image_).add("spec", image_)});
        saveExr(folder, "t/sh_v2.1.exr", {ExrPartSpec().add("", image_).add("spec", noisy(image_, 0.5F, 1))});
        folder.write("t/sh.mov");
        Window window(folder);
        window.open({folder / "r", folder / "t"});
        const QLabel& notes = window.find<QLabel>("runWarnings");
        waitUntil([&] { return notes.text().contains("only for the pair on view: spec"); });
        VERIFY_CONTAINS(notes.text(), ": t/sh.mov");
        VERIFY_CONTAINS(notes.text(), "r/sh_v1.1.exr with t/sh_v2.1.exr");

        window.find<QPushButton>("compareAllLayers").click();
        waitUntil([&] { return window.session.pairing().frames.size() == 2; });
        window.waitForScores();
        QCOMPARE(window.session.pairing().frames[1], "sh_v2.1 [spec]");
        QVERIFY(window.session.results().at(1)->value("flip", "mean") > 0);
        waitUntil([&] { return !notes.text().contains("judged by one layer"); });
    }

    void eachSideSaysWhereItsSpaceCameFrom()
    {
        const Folder folder;
        Window window(folder);
        window.open({saveExr(folder, "r.exr", {ExrPartSpec().add("", image_).set("colorInteropID", "lin_ap1_scene")}),
                     folder.save("t.exr", image_)});
        QCOMPARE(window.find<QLabel>("referenceSpaceOrigin").text(), "ACEScg (from the file's colorInteropID)");
        QCOMPARE(window.find<QLabel>("testSpaceOrigin").text(), "linear Rec.709 (assumed, with no tag)");
        QLineEdit& name = *window.find<QComboBox>("test-color-space").lineEdit();
        name.setText("acescg");
        QTest::keyClick(&name, Qt::Key_Return);
        window.settle();
        QCOMPARE(window.find<QLabel>("testSpaceOrigin").text(), "ACEScg (your choice for this side)");
        QCOMPARE(window.workspace.frames.shown()->comparison.result.value("flip", "max"), 0.0);
        name.setText("nonsense");
        QTest::keyClick(&name, Qt::Key_Return);
        VERIFY_CONTAINS(window.find<QLabel>("settingsProblem").text(), "no colour space 'nonsense'");
    }

    void theMatteHasItsScores()
    {
        const Folder folder;
        const auto withAlpha = [&](const char* name, float alpha) {
            return saveExr(folder, name, {ExrPartSpec().add("", image_).add("A", Plane({48, 32}, alpha))});
        };
        Window window(folder);
        window.open({withAlpha("r.exr", 1), withAlpha("t.exr", 0.5F)});
        waitUntil([&] { return window.find<ValueTable>("statistics").rows().value(0).contains("Matte"); });
        QCOMPARE(window.find<QTableView>("pairs").model()->index(0, 2).data(), "0.2500");
    }

    void patternsCanBeTyped()
    {
        const Folder folder;
        folder.saveSequences(2);
        Window window(folder);
        for (const QString side : {"reference", "test"}) {
            auto& box = window.find<QLineEdit>(side + "Path");
            box.setText(u'"' + folder / (side + "/f.####.exr") + u'"');
            QTest::keyClick(&box, Qt::Key_Return);
        }
        waitUntil([&] { return window.session.pairing().pairs.size() == 2; });
    }
};

QTEST_MAIN(ProductionWindowTest)
#include "production_window_test.moc"
