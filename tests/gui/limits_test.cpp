#include "app/gui/panels/limits_panel.h"
#include "app/io/write/outputs.h"
#include "tests/gui/window_fixture.h"
#include "tests/support/exr_files.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QDir>
#include <QInputDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QToolButton>

using namespace flipside;
using namespace flipside::gui;
using namespace flipside::test;

/// In the window, a suite's verdict changes only when it is meant to, and no work is lost unasked.
class LimitsTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Folder> folder_;
    std::unique_ptr<Window> window_;

    QString path(const QString& name) const { return *folder_ / name; }
    void open(const QByteArray& rules)
    {
        folder_->write("reference/flipside.toml", rules);
        window_ = std::make_unique<Window>(*folder_, Renderer::Cpu);
        window_->open({path("reference"), path("test")});
    }
    /// A letter for each pair: p passes, F does not.
    QString outcomes() const
    {
        window_->settle();
        window_->waitForScores();
        QString letters;
        for (const PairResult* result : window_->session.results())
            letters += result->passed() ? u'p' : u'F';
        return letters;
    }
    void type(const QString& limit) const { Q_EMIT window_->find<QLineEdit>("limit.flip.mean").textEdited(limit); }
    void trigger(const char* action) const { window_->find<QAction>(action).trigger(); }
    void answer(const char* button) const
    {
        window_->find<QPushButton>(button).click();
        QCoreApplication::processEvents();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }

private Q_SLOTS:
    void init()
    {
        folder_ = std::make_unique<Folder>();
        folder_->saveSequences(3);
    }

    void cleanup() { window_.reset(); }

    void restoringDefaultsKeepsTheSuitesRules()
    {
        open("fail-above.flip.mean = 0\npixels-per-degree = 40\n[[rule]]\nmatch = 'f.2'\nfail-above.flip.mean = 0.9");
        window_->session.choose({{"flip-pixels-per-degree", {"20"}}, flagOption("resize", true)});
        window_->find<QPushButton>("resetSettings").click();
        QCOMPARE(outcomes(), "FpF");
        QCOMPARE(window_->session.settings().parameters["flip"]["pixels_per_degree"], 40);
        QVERIFY(!window_->session.settings().resize && window_->session.preferences().empty());
        VERIFY_CONTAINS(window_->find<QLabel>("limitsMessage").text(), "Saved");
        waitUntil([&] { return window_->find<QLabel>("runVerdict").text() == "2 of 3 pairs failed."; });
    }

    void aNewLimitLetsTheSelectedPairPass()
    {
        open("");
        outcomes();
        auto& adder = window_->find<QComboBox>("addLimit");
        for (const char* value : {"flip.mean", "flip.p95", "mse.mean", "mse.psnr", "ssim.mean"}) {
            adder.setCurrentIndex(adder.findData(value));
            Q_EMIT adder.activated(adder.currentIndex());
        }
        QCOMPARE(outcomes(), "pFF");
    }

    void aMaskIsUndoneAndSavedAsALimitIs()
    {
        open("fail-above.flip.mean = 0 # exact\n");
        QCOMPARE(outcomes(), "FFF");
        const QSize size = window_->workspace.frames.shown()->size();
        window_->find<LimitsPanel>({}).useMask(folder_->save("masks/all \"white\".png", Image(size, {1, 1, 1})));
        const auto ignored = [&] {
            outcomes();
            return window_->session.results()[0]->ignoredPixels;
        };
        QCOMPARE(ignored(), size.width() * size.height());
        trigger("edit.undo");
        QCOMPARE(ignored(), 0);
        trigger("edit.redo");
        trigger("review.saveLimits");
        QCOMPARE(readFile(path("reference/flipside.toml")),
                 "fail-above.flip.mean = 0 # exact\nignore-mask = \"../masks/all \\\"white\\\".png\"\n");
        window_->mainWindow.findChildren<QToolButton*>("removeLimit").back()->click();
        trigger("review.saveLimits");
        QCOMPARE(readFile(path("reference/flipside.toml")), "fail-above.flip.mean = 0 # exact\n");
    }

    void aMaskIsFoundWithOrWithoutTheLinkToTheReferences()
    {
        open("");
        QVERIFY(QDir(path("links")).mkpath(".") && QFile::link(path("reference"), path("links/latest")));
        window_->open({path("links/latest"), path("test")});
        window_->find<LimitsPanel>({}).useMask(folder_->save("links/mask.png", Image({96, 64}, {1, 1, 1})));
        trigger("review.saveLimits");
        QCOMPARE(runCli({"compare", path("reference"), path("test"), "--fail-above", "flip.max=0"}).status, 0);
    }

    void theExportKeepsEveryDigitAndAsksBeforeReplacing()
    {
        const double worst = runCli({"compare", path("reference"), path("test"), "--json", "-"})
                                 .pair(2)["metrics"]["flip"]["values"]["mean"]
                                 .toDouble();
        open("fail-above.flip.mean = " + QByteArray::number(worst + 1e-9, 'g', 12));
        QCOMPARE(outcomes(), "ppp");
        folder_->write("sent.html", "last week's");
        trigger("file.export");
        window_->find<QLineEdit>("reportPath").setText(path("sent.html"));
        window_->find<QPushButton>("startExport").click();
        answer("answerCancel");
        QCOMPARE(readFile(path("sent.html")), "last week's");
        window_->find<QPushButton>("startExport").click();
        answer("answerReplace");
        waitUntil([&] { return window_->find<QPushButton>("openReport").isVisible(); });
        VERIFY_CONTAINS(readFile(path("sent.html")), "is within the limits");
        QVERIFY(editedFiles(window_->session.stack()).isEmpty());

        window_->find<QLineEdit>("reportLimit").setText("0");
        window_->find<QPushButton>("startExport").click();
        answer("answerReplace");
        QCOMPARE(outcomes(), "FFF");
    }

    void lookingChangesNoScore()
    {
        const Image image = scene({48, 32}, 1);
        for (const auto& [name, depth] : {std::pair("a.exr", 50.0F), {"b.exr", 60.0F}})
            saveExr(*folder_, name, {ExrPartSpec().add("", image).add("Z", Plane({48, 32}, depth))});
        folder_->write("flipside.toml", "fail-above.flip.mean = 0");
        open({});
        window_->open({path("a.exr"), path("b.exr")});
        const Session& session = window_->session;
        const QString fingerprint = session.entry(0).fingerprint;
        waitUntil(
            [&] { return window_->workspace.layers.layers().size() == 2 && !window_->workspace.layers.isBusy(); });
        window_->press("L");
        QCOMPARE(outcomes(), "p");
        const PairResult& looked = window_->workspace.frames.shown()->comparison.result;
        QVERIFY(looked.layer == "Z" && looked.dataRange && session.entry(0).result->layer.isEmpty());
        QVERIFY(!session.settings().normalizeData && session.preferences().empty());
        window_->press("Left");
        window_->settle();
        QVERIFY(!session.isLookingAside() && window_->workspace.frames.shown()->comparison.result.isIdentical);

        const View before = *window_->view;
        trigger("display.colorView");
        Q_EMIT window_->find<QLineEdit>("ocioConfig").editingFinished();
        QVERIFY(*window_->view == before && session.preferences().empty());
        window_->find<QCheckBox>("ocioShows").setChecked(true);
        QVERIFY(window_->workspace.pictureView());
        QCOMPARE(session.entry(0).fingerprint, fingerprint);
    }

    void onePairMayDropAnInheritedRegion()
    {
        open("fail-above.flip.mean = 0\nignore-region = [0, 0, 96, 64]\n");
        QCOMPARE(outcomes(), "ppp");
        const Ticket other = window_->session.ticket(1);
        window_->find<QComboBox>("limitScope").setCurrentIndex(1);
        window_->mainWindow.findChildren<QToolButton*>("removeLimit").back()->click();
        QCOMPARE(outcomes(), "Fpp");
        QVERIFY(window_->session.ticket(1) == other);
        window_->find<QPushButton>("saveRules").click();
        VERIFY_CONTAINS(readFile(path("reference/flipside.toml")), "match = \"f.1\"\nignore-region = []\n");
        QCOMPARE(runCli({"compare", path("reference"), path("test")}).status, 1);

        trigger("edit.undo");
        QCOMPARE(outcomes(), "ppp");
        QCOMPARE(window_->find<QLabel>("limitsMessage").text(), "Not saved yet.");
        window_->find<QPushButton>("saveRules").click();
        QCOMPARE(runCli({"compare", path("reference"), path("test")}).status, 0);
    }

    void anEditInASubfolderLeavesTheSuiteAlone()
    {
        const QByteArray outer = "fail-above.flip.mean = 0\n";
        folder_->write("flipside.toml", outer);
        window_ = std::make_unique<Window>(*folder_, Renderer::Cpu);
        window_->open({path("reference"), path("test")});
        QCOMPARE(outcomes(), "FFF");
        type("0.9");
        window_->find<QPushButton>("saveRules").click();
        QCOMPARE(readFile(path("flipside.toml")), outer);
        QCOMPARE(runCli({"compare", path("reference"), path("test")}).status, 0);
    }

    void storedResultsKeepTheirRulesThroughAnEdit()
    {
        const QByteArray rule = "[[rule]]\nmatch = 'f.1'\nfail-above.flip.mean = 0\n";
        open("fail-above.flip.mean = 0.9\n" + rule);
        runCli({"compare", path("reference"), path("test"), "--json", path("r.json")});
        window_->open({path("r.json")});
        type("0.8");
        QCOMPARE(outcomes(), "Fpp");
        trigger("review.saveLimits");
        QCOMPARE(readFile(path("reference/flipside.toml")), "fail-above = { \"flip.mean\" = 0.8 }\n" + rule);
    }

    void theWindowSaysWhereItDepartsFromTheSuite()
    {
        open("fail-above.flip.mean = 0.9");
        window_->session.choose({{"flip-pixels-per-degree", {"200"}}});
        waitUntil(
            [&] { return window_->find<QLabel>("runWarnings").text().contains("flipside.toml: Pixels per degree"); });
    }

    void rewrittenRulesAreSeen()
    {
        open("fail-above.flip.mean = 0.9");
        QCOMPARE(outcomes(), "ppp");
        folder_->write("reference/flipside.toml", "fail-above.flip.mean = 0");
        waitUntil([&] { return outcomes() == "FFF"; });
    }

    void aRewrittenMaskIsSeen()
    {
        folder_->save("mask.png", Image({96, 64}, {1, 1, 1}));
        open("fail-above.flip.mean = 0\nignore-mask = '../mask.png'");
        QCOMPARE(outcomes(), "ppp");
        folder_->save("mask.png", Image({96, 64}, {0, 0, 0}));
        waitUntil([&] { return outcomes() == "FFF"; });
    }

    void undoTakesBackTheLastThingDoneHere()
    {
        QCOMPARE(runCli({"approve", path("reference"), path("test"), "--only", "f.3"}).status, 0);
        open("fail-above.flip.mean = 0");
        const Reviewer& reviewer = window_->workspace.reviewer;
        for (const char* digits : {"0.", "0.9", "0.95"})
            type(digits);
        window_->press("Y");
        window_->press("Ctrl+Z");
        QVERIFY(reviewer.review().isEmpty() && window_->session.frame() == 0);
        QCOMPARE(outcomes(), "ppp");
        window_->press("Ctrl+Z, Ctrl+Z");
        QCOMPARE(outcomes(), "FFp");
        QVERIFY(!reviewer.isApproving() && readFile(path("reference/f.3.exr")) == readFile(path("test/f.3.exr")));
        window_->press("Ctrl+Shift+Z, Ctrl+Shift+Z");
        QVERIFY(reviewer.of(0).mark == Mark::Fine && window_->session.settings().thresholds.at(0).limit == 0.95);
    }

    void aPairThatNeedsWorkGetsItsNoteAndIsNotApprovedUnasked()
    {
        open({});
        const Reviewer& reviewer = window_->workspace.reviewer;
        window_->press("U");
        trigger("review.pin");
        window_->find<QInputDialog>({}).setTextValue("too noisy");
        window_->find<QInputDialog>({}).accept();
        QVERIFY(reviewer.of(0).mark == Mark::NeedsWork && reviewer.of(0).notes.size() == 1);

        trigger("review.approve");
        QVERIFY(!reviewer.isApproving());
        answer("answerApprove");
        waitUntil([&] { return readFile(path("reference/f.1.exr")) == readFile(path("test/f.1.exr")); });
    }

    void unsavedLimitsAreAskedAbout()
    {
        open("fail-above.flip.mean = 0\n");
        type("0.9");
        QVERIFY(!window_->mainWindow.close());
        answer("answerCancel");
        window_->mainWindow.open(Inputs{path("test")});
        answer("answerCancel");
        trigger("file.reload");
        QCOMPARE(outcomes(), "ppp");

        folder_->write("reference/flipside.toml", "fail-above.flip.mean = 0.001\n");
        trigger("file.reload");
        answer("answerDiscard");
        QCOMPARE(outcomes(), "FFF");
        type("0.8");
        window_->mainWindow.close();
        answer("answerSave");
        QVERIFY(!window_->mainWindow.isVisible());
        VERIFY_CONTAINS(readFile(path("reference/flipside.toml")), "0.8");
    }
};

QTEST_MAIN(LimitsTest)
#include "limits_test.moc"
