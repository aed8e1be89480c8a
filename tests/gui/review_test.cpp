#include "app/io/write/outputs.h"
#include "tests/gui/window_fixture.h"

#include <QComboBox>
#include <QInputDialog>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>

using namespace flipside;
using namespace flipside::gui;
using namespace flipside::test;

class ReviewTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aPinnedNoteReachesTheReport()
    {
        const Folder folder;
        folder.saveSequences(3);
        const QString words = "too <b>much</b> noise here";
        {
            Window window(folder, Renderer::Cpu);
            window.open({folder / "reference", folder / "test"});
            window.press("Y");
            QCOMPARE(window.session.frame(), 1);
            window.settle();
            window.press("W, E");
            window.view.setCursor(QPoint(70, 20));
            window.press("P");
            window.find<QInputDialog>({}).setTextValue(words);
            window.find<QInputDialog>({}).accept();
            window.find<QAction>("review.needsWork").trigger();
        }
        folder.save("test/f.1.exr", scene({96, 64}, 9));
        Window window(folder, Renderer::Cpu);
        window.open({folder / "reference", folder / "test"});
        window.waitForScores();
        Reviewer& reviewer = window.workspace.reviewer;
        QVERIFY(reviewer.isOutdated(0) && !reviewer.isOutdated(1));
        auto& list = window.find<QTreeWidget>("reviewList");
        window.view.set(&View::mode, ViewMode::TwoUp);
        Q_EMIT list.itemClicked(list.topLevelItem(1)->child(0), 0);
        QVERIFY(window.session.frame() == 1 && window.view->exposure == 0.5 && window.view->mode == ViewMode::Wipe);

        // The artist has the same files somewhere else.
        reviewer.saveAs(folder / "review.json");
        for (const QString& file : folder.files().filter(".exr"))
            folder.write("elsewhere/" + file, readFile(folder / file));
        runCli({"compare", folder / "elsewhere/reference", folder / "elsewhere/test", "--review",
                folder / "review.json", "--html", folder / "r.html", "--pdf", folder / "r.pdf"});
        const QString pdf = runProgram("pdftotext", {folder / "r.pdf", "-"}).out.simplified();
        for (const QString& text : {words + " (around x 70, y 20, best seen with the display at +0.5",
                                    QString("Needs work"), QString("changed since the review")})
            VERIFY_CONTAINS(pdf, text);
        VERIFY_CONTAINS(readFile(folder / "r.html"), R"(too \u003cb>much)");
        VERIFY_CONTAINS(readFile(folder / "r.html"), "\"note-1-test.png\":\"data:image/png");
    }

    void limitsJudgeAtOnceAndAreSavedForTheCommandLine()
    {
        const Folder folder;
        folder.saveSequences(3);
        folder.write("reference/flipside.toml", "# Ours\n");
        Window window(folder, Renderer::Cpu);
        window.open({folder / "reference", folder / "test"});
        window.waitForScores();
        Session& session = window.session;
        const auto passes = [&](int index) { return session.isScored(index) && session.entry(index).result->passed(); };
        auto& adder = window.find<QComboBox>("addLimit");
        adder.setCurrentIndex(adder.findData("flip.mean"));
        Q_EMIT adder.activated(adder.currentIndex());
        const QString between = QString::number(1.01 * session.entry(1).result->value("flip", "mean").value_or(0));
        Q_EMIT window.find<QLineEdit>("limit.flip.mean").textEdited(between);
        QVERIFY(passes(0) && passes(1) && !passes(2) && session.isScored(2));

        session.selectFrame(2);
        window.find<QComboBox>("limitScope").setCurrentIndex(1);
        window.view.set(&View::selection, QRect(0, 0, 90, 64));
        window.find<QAction>("review.ignore").trigger();
        window.waitForScores();
        QVERIFY(passes(2) && session.entry(1).result->ignoredPixels == 0);
        window.find<QPushButton>("saveRules").click();
        QCOMPARE(readFile(folder / "reference/flipside.toml"),
                 "# Ours\nfail-above = { \"flip.mean\" = " + between.toUtf8() +
                     " }\n\n[[rule]]\nmatch = \"f.3\"\nignore-region = [[0, 0, 90, 64]]\n");
        QCOMPARE(runCli({"compare", folder / "reference", folder / "test"}).status, 0);

        folder.write("reference/flipside.toml", "fail-above.flip.max = 0.5");
        window.press("F5");
        waitUntil(
            [&] { return session.stack().rules().empty() && session.settings().thresholds.at(0).value == "max"; });
    }

    void aRowIsApprovedAndTakenBack()
    {
        const Folder folder;
        folder.saveSequences(2);
        const QByteArray before = readFile(folder / "reference/f.1.exr");
        const QByteArray other = readFile(folder / "reference/f.2.exr");
        Window window(folder, Renderer::Cpu);
        window.open({folder / "reference", folder / "test"});
        window.find<QAction>("review.approve").trigger();
        waitUntil([&] { return window.session.entry(0).result && window.session.entry(0).result->isIdentical; });
        QVERIFY(readFile(folder / "reference/f.2.exr") == other);
        window.press("Ctrl+Z");
        waitUntil([&] { return readFile(folder / "reference/f.1.exr") == before; });
    }
};

QTEST_MAIN(ReviewTest)
#include "review_test.moc"
