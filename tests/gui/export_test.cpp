#include "app/gui/widgets/box_editor.h"
#include "app/gui/window/figure_dialog.h"
#include "tests/gui/window_fixture.h"

#include <QCheckBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

using namespace flipside;
using namespace flipside::gui;
using namespace flipside::test;

class ExportTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void oneFileComesFirstAndTheChoicesAreRemembered()
    {
        const Folder folder;
        folder.saveSequences(3);
        {
            Window window(folder, Renderer::Cpu);
            window.open({folder / "reference", folder / "test"});
            window.press("Ctrl+E");
            QVERIFY(window.find<QAbstractButton>("exportFile").isChecked());
            waitUntil([&] { return window.find<QLabel>("exportFolderSize").text().startsWith("about"); });
            window.find<QLineEdit>("reportPath").setText(folder / "sent");
            window.find<QLineEdit>("reportTitle").setText("Denoiser");
            window.find<QCheckBox>("reportLimited").setChecked(true);
            window.find<QLineEdit>("reportLimit").setText("0.002");
            window.find<QPushButton>("startExport").click();
            waitUntil([&] { return window.find<QPushButton>("openReport").isVisible(); });
        }
        QCOMPARE(runCli({"compare", folder / "reference", folder / "test", "--html", folder / "scripted.html",
                         "--title", "Denoiser", "--fail-above", "flip.mean=0.002"})
                     .status,
                 1);
        QVERIFY(readFile(folder / "sent.html") == readFile(folder / "scripted.html"));

        Window window(folder, Renderer::Cpu);
        window.open({folder / "reference", folder / "test"});
        window.press("Ctrl+E");
        QCOMPARE(window.find<QLineEdit>("reportPath").text(), folder / "sent.html");
        QCOMPARE(window.find<QLineEdit>("reportTitle").text(), "Denoiser");
        QVERIFY(window.find<QCheckBox>("reportLimited").isChecked());
        QCOMPARE(window.find<QLineEdit>("reportLimit").text(), "0.002");
    }

    void aDrawnBoxGoesIntoTheFigure()
    {
        const Folder folder;
        folder.saveSequences(1, "exr", {300, 200});
        Window window(folder, Renderer::Cpu);
        window.open({folder / "reference", folder / "test"});
        window.press("Ctrl+Shift+E");
        auto& editor = window.find<BoxEditor>("figureBoxes");
        const auto isReady = [&] {
            return window.find<QPushButton>("saveFigure").isEnabled() && !editor.boxes().empty();
        };
        waitUntil(isReady);
        const size_t before = editor.boxes().size();
        QTest::mousePress(&editor, Qt::LeftButton, {}, editor.rect().center());
        QTest::mouseRelease(&editor, Qt::LeftButton, {}, editor.rect().center() + QPoint(40, 30));
        waitUntil(isReady);
        QCOMPARE(editor.boxes().size(), before + 1);
        window.find<FigureDialog>({}).save(folder / "drawn.png");

        QStringList arguments{"compare", folder / "reference", folder / "test", "--figure", folder / "given.png"};
        for (const QRect& box : editor.boxes())
            arguments << "--figure-box"
                      << QStringLiteral("%1,%2,%3,%4").arg(box.x()).arg(box.y()).arg(box.width()).arg(box.height());
        QCOMPARE(runCli(arguments).status, 0);
        QVERIFY(!QImage(folder / "drawn.png").isNull());
        QCOMPARE(QImage(folder / "drawn.png").size(), QImage(folder / "given.png").size());
    }
};

QTEST_MAIN(ExportTest)
#include "export_test.moc"
