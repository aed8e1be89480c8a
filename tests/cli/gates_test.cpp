#include "app/batch/review.h"
#include "app/io/write/outputs.h"
#include "tests/support/fixtures.h"

#include <QJsonArray>

using namespace flipside;
using namespace flipside::test;

class GatesTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Folder> folder_;
    const Image ground_ = scene({64, 48}, 1);
    const Image lined_ = painted(ground_, {2, 9, 50, 1}, {0, 0, 0});

    QString path(const QString& name) const { return *folder_ / name; }
    ProgramResult cli(const QString& command, const QStringList& options = {})
    {
        return runCli(QStringList{command, path("it's golden"), path("out")} + options);
    }
    ProgramResult undo() { return runCli({"approve", path("it's golden"), "--undo"}); }
    static ProgramResult runPrinted(const ProgramResult& run)
    {
        const QString command = run.out.split(u'\n').filter("flipside-cli approve").value(0);
        return runProgram("sh", {"-c", command}, {"PATH=" + QFileInfo(cliPath()).path()});
    }

private Q_SLOTS:
    void init()
    {
        folder_ = std::make_unique<Folder>();
        folder_->save("out/a.png", ground_);
        folder_->save("out/ui/b.png", ground_);
    }

    void fromNoFolderToAGreenRun()
    {
        const QStringList limit{"--fail-above", "pixels.changed=0"};
        const ProgramResult first =
            cli("compare", limit + QStringList{"--junit", path("junit.xml"), "--html", path("r.html")});
        QCOMPARE(first.status, 3);
        VERIFY_CONTAINS(readFile(path("junit.xml")), R"(tests="2" failures="0" errors="2")");
        VERIFY_CONTAINS(readFile(path("r.html")), "flipside-cli approve '");
        QCOMPARE(runPrinted(first).status, 0);
        QCOMPARE(folder_->files("it's golden"), QStringList({"a.png", "ui/b.png"}));
        QCOMPARE(cli("compare", limit).status, 0);

        const QByteArray old = readFile(path("out/a.png"));
        folder_->save("out/a.png", lined_);
        const ProgramResult second = cli("compare", limit);
        QCOMPARE(second.status, 1);
        VERIFY_CONTAINS(runPrinted(second).out, "replaced " + path("it's golden/a.png"));
        QVERIFY(readFile(path("it's golden/a.png")) == readFile(path("out/a.png")));
        QCOMPARE(undo().status, 0);
        QVERIFY(readFile(path("it's golden/a.png")) == old);
        QCOMPARE(undo().status, 0);
        QCOMPARE(folder_->files("it's golden"), QStringList());
        VERIFY_CONTAINS(undo().err, "no approval");
    }

    void approvingIsCareful()
    {
        folder_->save("out/gone.png", ground_);
        cli("approve");
        QFile::remove(path("out/gone.png"));
        folder_->save("out/a.png", lined_);
        folder_->save("out/nan.exr", painted(ground_, {3, 4, 1, 1}, {NAN, 0, 0}));
        folder_->write("out/ui/b.png", "cut short");
        const QStringList before = folder_->files("it's golden");
        VERIFY_CONTAINS(cli("approve", {"--dry-run", "--prune"}).out, "would delete");
        QVERIFY(!cli("approve", {"--fail-above", "flip.mean=0.9"}).out.contains("replaced"));
        const ProgramResult run = cli("approve");
        QCOMPARE(run.status, 3);
        VERIFY_CONTAINS(run.err, "x 3, y 4");
        VERIFY_CONTAINS(run.err, "ui/b.png");
        VERIFY_CONTAINS(run.out, "replaced");
        QCOMPARE(folder_->files("it's golden"), before);

        QCOMPARE(cli("approve", {"--prune", "--only", "go*"}).status, 0);
        QVERIFY(!QFile::exists(path("it's golden/gone.png")));
        undo();
        QCOMPARE(folder_->files("it's golden"), before);
        folder_->write("it's golden/a.png", "edited since");
        QCOMPARE(undo().status, 3);
        QCOMPARE(readFile(path("it's golden/a.png")), "edited since");
    }

    void rulesAndMasksAreSeenByResumeAndMerge()
    {
        cli("approve");
        folder_->save("out/ui/b.png", lined_);
        folder_->save("it's golden/mask.png", painted(Image({64, 48}, {0, 0, 0}), {0, 9, 64, 1}, {1, 1, 1}));
        folder_->write("it's golden/flipside.toml", "fail-above.flip.max = 0.01\n[[rule]]\nmatch = "
                                                    "'no*'\n[[rule]]\nmatch = 'ui/*'\nignore-mask = 'mask.png'\n");
        const QStringList resume{"--json", path("r.json"), "--resume"};
        QCOMPARE(cli("compare", resume).status, 0);
        const ProgramResult run = cli("compare", {"--json", "-"});
        QCOMPARE(run.pair(1)["rules"].toArray(), QJsonArray{1});
        QCOMPARE(run.pair(1)["ignored_pixels"].toInt(), 64);
        VERIFY_CONTAINS(run.err, "'no*'");
        cli("compare", {"--shard", "1/2", "--json", path("1.json")});
        folder_->save("it's golden/mask.png", Image({64, 48}, {0, 0, 0}));
        QCOMPARE(cli("compare", resume).status, 1);
        cli("compare", {"--shard", "2/2", "--json", path("2.json")});
        VERIFY_CONTAINS(runCli({"merge", path("1.json"), path("2.json")}).err, "mask_digests");
    }

    void approvingTouchesNoOtherTestsReference()
    {
        const QByteArray before = readFile(folder_->save("it's golden/ui/button_1.png", ground_));
        folder_->save("it's golden/ui/button_2.png", ground_);
        QFile::rename(path("out/ui/b.png"), path("out/ui/dialog_2.png"));
        folder_->save("out/ui/dialog_1.png", lined_);
        folder_->save("out/a.png", lined_);
        QFile::link("ui/button_2.png", path("it's golden/a.png"));
        const ProgramResult run = cli("approve");
        VERIFY_CONTAINS(run.out, "added " + path("it's golden/ui/dialog_1.png"));
        VERIFY_CONTAINS(run.err, "through a link");
        QVERIFY(readFile(path("it's golden/ui/button_1.png")) == before &&
                readFile(path("it's golden/a.png")) == before);
    }

    void pruningDeletesOnlyWhatIsKnownToBeGone()
    {
        folder_->save("out/c.png", ground_);
        cli("approve");
        const QStringList all = folder_->files("it's golden");
        const auto prune = [&](const QString& tests) {
            const ProgramResult run = runCli({"approve", path("it's golden"), path(tests), "--prune"});
            return folder_->files("it's golden") == all ? run.out + run.err : "deleted";
        };
        folder_->write("dead/a.png");
        VERIFY_CONTAINS(prune("dead"), "no test that can be read");
        VERIFY_CONTAINS(prune("out/a*.png"), "took no part");

        folder_->save("part/a.png", ground_);
        VERIFY_CONTAINS(prune("part/a*.png"), "outside the pattern");
        folder_->save("part/c.png", ground_);
        QVERIFY(QFile::link("/not/mounted", path("part/ui")));
        VERIFY_CONTAINS(prune("part"), "which cannot be read");
        QFile::remove(path("part/ui"));
        // No permission keeps root out, but a name that is not UTF-8 cannot be read by anyone.
        runProgram("sh", {"-c", R"sh(mkdir "$0/$(printf 'u\351')")sh", path("part")});
        VERIFY_CONTAINS(prune("part"), "cannot be read, so nothing is pruned");
        runProgram("sh", {"-c", R"(rmdir "$0"/u*)", path("part")});

        folder_->save("part/c_v002.exr", ground_);
        QFile::remove(path("part/c.png"));
        VERIFY_CONTAINS(prune("part/*.png"), "c_v002.exr, which took no part");
        QFile::remove(path("part/c_v002.exr"));
        VERIFY_CONTAINS(runCli({"approve", path("it's golden/*.png"), path("part/a*.png"), "--prune"}).out,
                        "outside the pattern");
        QCOMPARE(prune("part/*.png"), "deleted");
        QCOMPARE(folder_->files("it's golden"), QStringList({"a.png", "ui/b.png"}));
    }

    void thePrintedCommandSparesWhatNeedsWork()
    {
        cli("approve");
        const QByteArray before = readFile(path("it's golden/a.png"));
        Review review;
        review.set({.test = folder_->save("out/a.png", lined_)}, {Mark::NeedsWork});
        const QStringList options{"--fail-above", "mse.max=0", "--review",
                                  folder_->write("review.json", review.text())};
        QVERIFY(!cli("compare", options).out.contains("approve"));
        folder_->save("out/ui/b.png", lined_);
        VERIFY_CONTAINS(runPrinted(cli("compare", options)).out, "replaced " + path("it's golden/ui/b.png"));
        QVERIFY(readFile(path("it's golden/a.png")) == before);

        // Also where the mark is on another layer, and the pair in another shard.
        review = {};
        review.set({.test = path("out/a.png"), .layer = "depth"}, {Mark::NeedsWork});
        folder_->write("review.json", review.text());
        folder_->save("out/ui/b.png", ground_);
        VERIFY_CONTAINS(runPrinted(cli("compare", options + QStringList{"--shard", "2/2"})).out, "left out, as asked");
        QVERIFY(readFile(path("it's golden/a.png")) == before);
    }

    void twinPatternsArePruned()
    {
        for (const char* name : {"shots/a-expected.png", "shots/b-expected.png", "shots/a-actual.png"})
            folder_->save(name, ground_);
        QCOMPARE(runCli({"approve", path("shots/*-expected.png"), path("shots/*-actual.png"), "--prune"}).status, 0);
        QCOMPARE(folder_->files("shots"), QStringList({"a-actual.png", "a-expected.png"}));
    }

    void thePrintedCommandFollowsARename()
    {
        cli("approve");
        for (const QString frame : {"1", "2"})
            folder_->save("it's golden/shot_v001." + frame + ".png", ground_);
        const QStringList before = folder_->files("it's golden");
        folder_->save("out/shot_v002.1.png", painted(ground_, {0, 0, 1, 1}, {0, 0, 0}));
        folder_->save("out/shot_v002.2.png", lined_);
        const QStringList limit{"--fail-above", "pixels.changed=5"};
        QCOMPARE(runPrinted(cli("compare", limit)).status, 0);
        QCOMPARE(cli("compare", limit).status, 0);
        QCOMPARE(folder_->files("it's golden"), folder_->files("out"));
        QVERIFY(readFile(path("it's golden/shot_v002.1.png")) == readFile(path("out/a.png")));
        QCOMPARE(undo().status, 0);
        QCOMPARE(folder_->files("it's golden"), before);
    }

    void noReleasedColumnMoves()
    {
        cli("approve");
        const QString header = cli("compare", {"--csv", "-"}).out.section("\r\n", 0, 0);
        VERIFY_CONTAINS(header, "flip.worst_tile,mse.mean");
        QVERIFY(header.endsWith("ssim.max,warnings,message,flip.p95,flip.p99,mse.smape,mse.mape,mse.relative_trimmed"));
    }

    void markdownIsShortAndKeepsNamesAsText()
    {
        for (int i = 0; i < 400; ++i)
            folder_->write(QStringLiteral("out/<b>|[x](y)`@me%1%2.png").arg(i).arg(QString(150, u'z')));
        const QString text = cli("compare", {"--markdown", "-", "--title", "# <img>"}).out;
        QVERIFY(text.size() > 1000 && text.toUtf8().size() < 60'000);
        VERIFY_CONTAINS(text, R"(| \<b\>\|\[x\](y)\`@)");
        QVERIFY(!text.contains("@me") && !text.contains("<img>"));
        VERIFY_CONTAINS(text, "more pairs are not listed.");
    }
};

QTEST_GUILESS_MAIN(GatesTest)
#include "gates_test.moc"
