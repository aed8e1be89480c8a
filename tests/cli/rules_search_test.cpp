#include "app/io/write/outputs.h"
#include "tests/support/exr_files.h"
#include "tests/support/fixtures.h"

#include <QJsonArray>

using namespace flipside;
using namespace flipside::test;

/// A pair's verdict does not depend on where the run starts.
class RulesSearchTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Folder> folder_;
    const Image ground_ = scene({48, 32}, 1);
    const Image lined_ = painted(ground_, {2, 9, 20, 1}, {0, 0, 0});

    /// Run in a folder of the suite, as people do.
    ProgramResult cli(const QString& command, const QString& folder = ".") const
    {
        return runProgram("sh", {"-c", R"(cd "$1"; "$0" )" + command, cliPath(), *folder_ / folder});
    }
    /// The last part of each name that did not pass.
    QString failing(const QString& arguments, const QString& folder = ".") const
    {
        const ProgramResult run = cli("compare --json - " + arguments, folder);
        QStringList names;
        for (const QJsonValue pair : run.json()["pairs"].toArray()) {
            if (!pair["passed"].toBool())
                names << pair["name"].toString().section(u'/', -1) + pair["layer"].toString();
        }
        return run.status > 1 ? run.err : names.join(u' ');
    }

private Q_SLOTS:
    void init()
    {
        folder_ = std::make_unique<Folder>();
        for (const QString name : {"sky", "ui/hud", "ui/menu", "ui/deep/icon"}) {
            folder_->save("golden/" + name + ".png", ground_);
            folder_->save("out/" + name + ".png", lined_);
        }
        folder_->write("golden/flipside.toml",
                       "fail-above.pixels.changed = 0\n[[rule]]\nmatch = 'ui/h*'\nfail-above.pixels.changed = 20\n"
                       "[[rule]]\nmatch = 'menu'\nfail-above.pixels.changed = 20\n");
    }

    void theFilesAboveApply()
    {
        QCOMPARE(failing("golden out"), "sky icon menu");
        QCOMPARE(failing("golden/ui out/ui"), "icon menu");
        QCOMPARE(failing(". ../../out/ui", "golden/ui"), "icon menu");
        QCOMPARE(failing("'golden/ui/*.png' 'out/ui/*.png'"), "menu");
        QCOMPARE(failing("golden/ui/hud.png out/ui/hud.png"), "");
        QCOMPARE(failing("golden/ui/hud.png out/sky.png"), "");
        QVERIFY(!failing("golden/ui out/ui --rules golden/flipside.toml").contains("hud"));
        // The rule for 'menu' is known to be unused only where the whole folder is compared.
        VERIFY_CONTAINS(cli("compare golden out").err, "rule-unused");
        QVERIFY(!cli("compare golden/ui out/ui").err.contains("rule-unused"));
    }

    void theFilesBelowApply()
    {
        folder_->write("golden/ui/deep/flipside.toml", "fail-above.pixels.changed = 20");
        folder_->write("golden/ui/flipside.toml", "[[rule]]\nmatch = 'menu'\nignore-region = [0, 9, 32, 1]");
        for (const char* start : {"golden out", "golden/ui out/ui", "golden/ui/deep out/ui/deep"})
            QCOMPARE(failing(start).remove("sky"), "");
        QCOMPARE(failing("'golden/*/*.png' 'out/*/*.png'"), "");
        QCOMPARE(failing("golden out --fail-above pixels.changed=0"), "sky icon");
        VERIFY_CONTAINS(cli("compare golden out --rules golden/flipside.toml").err, "ui/flipside.toml is not followed");

        for (const char* shard : {"1", "2"})
            cli(QString("compare golden out --shard %1/2 --json %1.json").arg(shard));
        QCOMPARE(cli("merge 1.json 2.json --markdown -").out, cli("compare golden out --markdown -").out);
    }

    void aRootStopsTheSearch()
    {
        folder_->write("golden/ui/flipside.toml", "root = true\nfail-above.mse.max = 0");
        QCOMPARE(failing("golden out"), "sky icon hud menu");
        QCOMPARE(failing("golden/ui out/ui"), "icon hud menu");
        folder_->write("golden/ui/flipside.toml", "root = true");
        QCOMPARE(failing("golden out"), "sky");
        QCOMPARE(failing("golden/ui out/ui"), "");
    }

    void aSubfolderMayHaveItsOwnLayersAndMetrics()
    {
        folder_->write("golden/flipside.toml", "metrics = 'flip'\nfail-above.flip.max = 1");
        folder_->write("golden/aov/flipside.toml",
                       "all-layers = true\nmetrics = 'flip,mse'\nfail-above.mse.max = 0\nlock-exposures = true");
        saveExr(*folder_, "golden/aov/a.exr", {ExrPartSpec().add("", ground_).add("diffuse", ground_)});
        saveExr(*folder_, "out/aov/a.exr", {ExrPartSpec().add("", ground_).add("diffuse", lined_)});
        QCOMPARE(failing("golden out"), "adiffuse");
        QCOMPARE(failing("golden/aov out/aov"), "adiffuse");
        VERIFY_CONTAINS(cli("compare golden out").err, "'lock-exposures' in golden/aov/flipside.toml is not followed");
    }

    void whatTheSuiteAsksElsewhereStopsNoRun()
    {
        folder_->write("golden/flipside.toml",
                       "fail-above.flip.max = 1\n[[rule]]\nmatch = 'anim/*'\nfail-below.flicker.psnr = 30");
        folder_->write("golden/ui/flipside.toml", "metrics = 'ssim'");
        for (const char* start : {"golden/ui out/ui", "golden/ui out/ui --metrics mse", "golden/sky.png out/sky.png"})
            QCOMPARE(failing(start), "");
        VERIFY_CONTAINS(failing("golden out"), "needs consecutive frames");
    }

    void aLinkLeadsToItsSuitesRules()
    {
        QVERIFY(QFile::link("golden/ui", *folder_ / "link"));
        QCOMPARE(failing("link out/ui"), "icon menu");
    }

    void aRuleKnowsAPairByEitherName()
    {
        folder_->save("golden/ui/help_v001.png", ground_);
        folder_->save("out/ui/help_v002.png", lined_);
        for (const QByteArray match : {"*v001", "ui/*v002.png"}) {
            folder_->write("golden/flipside.toml", "[[rule]]\nmatch = '" + match + "'\nfail-above.mse.max = 0");
            for (const char* start : {"golden out", "golden/ui out/ui", "golden/ui/help_v001.png out/ui/help_v002.png"})
                QCOMPARE(failing(start), "help_v002");
        }
    }

    void aSkippedFileFollowsItsFolder()
    {
        folder_->write("golden/flipside.toml");
        folder_->write("golden/ui/flipside.toml", "treat.skipped = 'fail'");
        folder_->write("out/film.mp4");
        QCOMPARE(cli("compare golden out").status, 0);
        folder_->write("out/ui/film.mp4");
        QCOMPARE(cli("compare golden out").status, 1);
    }

    void approvingASubfolderKeepsWhatPasses()
    {
        const QByteArray before = readFile(*folder_ / "golden/ui/hud.png");
        QCOMPARE(cli("approve golden/ui out/ui").status, 0);
        QVERIFY(readFile(*folder_ / "golden/ui/hud.png") == before);
        QCOMPARE(failing("golden out"), "sky");
    }

    void aDoubtfulBracketWarns()
    {
        folder_->save("golden/road.png", ground_);
        folder_->save("out/road.png", lined_);
        folder_->write("golden/flipside.toml",
                       "fail-above.pixels.changed = 0\n[[rule]]\nmatch = '*[depth]'\nfail-above.pixels.changed = 99");
        VERIFY_CONTAINS(failing("golden out"), "road");
        VERIFY_CONTAINS(cli("compare golden out").err, "write layer = \"depth\". [rule-doubtful]");
    }
};

QTEST_GUILESS_MAIN(RulesSearchTest)
#include "rules_search_test.moc"
