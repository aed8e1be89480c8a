#include "app/batch/review.h"
#include "app/io/file_stamp.h"
#include "app/io/write/outputs.h"
#include "tests/support/fixtures.h"

#include <QDir>
#include <QJsonDocument>

using namespace flipside;
using namespace flipside::test;

/// What is said of a run as a whole, and where.
class RunVerdictTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Folder> folder_;
    const Image ground_ = scene({64, 48}, 1);

    QString text(const QString& name) const { return readFile(*folder_ / name); }
    ProgramResult cli(const QString& command, const QStringList& environment = {}) const
    {
        return runProgram("sh", {"-c", R"(cd "$1"; "$0" )" + command, cliPath(), folder_->path()}, environment);
    }
    ProgramResult compare(const QString& options, const QStringList& environment = {}) const
    {
        return cli("compare golden out " + options, environment);
    }
    QString headline(const QString& options) const
    {
        return compare("--markdown - " + options).out.section(u'\n', 0, 0);
    }

    void writeConfig(const QString& folder, double gain) const
    {
        folder_->write(folder + "/gain.spi1d",
                       "Version 1\nFrom 0 1\nLength 2\nComponents 1\n{\n0\n" + QByteArray::number(gain) + "\n}\n");
        if (!QFile::exists(*folder_ / folder + "/config.ocio"))
            folder_->write(folder + "/config.ocio", R"(ocio_profile_version: 2
search_path: .
roles: {default: lin_rec709}
displays:
  Monitor:
    - !<View> {name: Film, colorspace: film}
colorspaces:
  - !<ColorSpace> {name: lin_rec709}
  - !<ColorSpace> {name: film, from_scene_reference: !<FileTransform> {src: gain.spi1d}}
  - !<ColorSpace> {name: camera, to_scene_reference: !<FileTransform> {src: gain.spi1d}}
)");
    }

private Q_SLOTS:
    void init()
    {
        folder_ = std::make_unique<Folder>();
        for (const QString name : {"golden/a.png", "golden/b.png", "out/a.png", "out/b.png"})
            folder_->save(name, ground_);
    }

    void aTestFolderWithNothingInItFails()
    {
        QFile::remove(*folder_ / "out/a.png");
        QCOMPARE(compare("--treat missing=pass").status, 0);
        QFile::remove(*folder_ / "out/b.png");
        QCOMPARE(compare("--treat missing=pass --junit r.xml").status, 3);
        VERIFY_CONTAINS(text("r.xml"), R"(<error type="no-test")");
        QCOMPARE(headline("--treat missing=pass"), "### ❌ There are no test images.");
        QCOMPARE(compare("--treat missing=pass --treat no-test=pass").status, 0);
        QCOMPARE(headline("--treat missing=pass --treat no-test=pass"), "### ⚠️ There are no test images.");
    }

    void theHeadlineSaysThatARunFailed()
    {
        folder_->save("out/b.png", scene({60, 48}, 1));
        QCOMPARE(headline("--fail-above flip.mean=0.1 --treat resized=fail"), "### ❌ 1 of 2 pairs failed.");
        folder_->save("better/a.png", noisy(ground_, 0.1F, 1));
        VERIFY_CONTAINS(cli("compare golden out better --markdown -").out, "### ❌ 2 of 4 pairs failed.");
    }

    void aNoteMayFailTheRun()
    {
        folder_->write("golden/flipside.toml", "[[rule]]\nmatch = 'gone'\nresize = true");
        QCOMPARE(compare("").status, 0);
        QCOMPARE(compare("--treat warning=error").status, 3);
        const ProgramResult run = compare("--treat rule-unused=fail --junit r.xml --json -");
        QCOMPARE(run.status, 1);
        QCOMPARE(run.json().value("summary")["outcome"], "fail");
        VERIFY_CONTAINS(run.err, "failed: The rule for 'gone'");
        VERIFY_CONTAINS(text("r.xml"), R"(<failure type="rule-unused")");
        QCOMPARE(headline("--treat rule-unused=fail"), "### ❌ The run failed, though no pair did.");
    }

    void noEarlierPassIsLeftToBePublished()
    {
        const QString outputs =
            " --junit r.xml --json r.json --csv r.csv --markdown r.md --html r.html --pdf r.pdf --report report";
        folder_->write("bad.toml", "fail-abve = 1");
        for (const auto& [command, status] : {std::pair("compare golden gone", 3),
                                              {"compare golden out --rules bad.toml", 2},
                                              {"compare golden out --review gone.json", 3},
                                              {"merge gone.json", 3}}) {
            QCOMPARE(compare(outputs).status, 0);
            QCOMPARE(cli(command + outputs).status, status);
            VERIFY_CONTAINS(text("r.xml"), R"(tests="1" failures="0" errors="1")");
            QCOMPARE(text("r.csv").count(u'\n'), 1);
            for (const char* name : {"r.json", "report/results.json"})
                VERIFY_CONTAINS(text(name), R"("outcome": "error")");
            for (const QString& shown : {text("r.md"), text("r.html"), text("report/index.html"),
                                         runProgram("pdftotext", {*folder_ / "r.pdf", "-"}).out.simplified()})
                VERIFY_CONTAINS(shown, "The comparison could not be run.");
        }
        VERIFY_CONTAINS(cli("merge r.json").err, "from a run that failed");
        VERIFY_CONTAINS(compare("--report report --resume").out, "2 of them earlier");
    }

    void aFailureIsNotWrittenOverAnInput()
    {
        const QByteArray image = readFile(*folder_ / "golden/a.png");
        folder_->write("rules.txt", "nonsense");
        QCOMPARE(cli("compare golden gone --json golden/a.png").status, 3);
        QCOMPARE(compare("--rules rules.txt --junit rules.txt").status, 2);
        QCOMPARE(compare("--resume --json rules.txt --junit r.xml").status, 3);
        VERIFY_CONTAINS(text("r.xml"), "not valid JSON");
        compare("--shard 1/2 --json 1.json");
        QCOMPARE(cli("merge 1.json --json 1.json").status, 3);
        QVERIFY(readFile(*folder_ / "golden/a.png") == image && text("rules.txt") == "nonsense");
        VERIFY_CONTAINS(text("1.json"), "golden/a.png");
    }

    void anOutputThatFailsIsInTheOthers()
    {
        QCOMPARE(compare("--junit r.xml --json r.json --csv /dev/full").status, 3);
        VERIFY_CONTAINS(text("r.xml"), R"(<error type="output-failed")");
        QCOMPARE(QJsonDocument::fromJson(text("r.json").toUtf8())["summary"]["outcome"], "error");
    }

    void twoOutputsNeverShareAPath()
    {
        QVERIFY(QDir(folder_->path()).mkdir("real") && QFile::link("real", *folder_ / "link"));
        for (const char* options : {"--report r --html r/index.html", "--report r --junit r/../r/results.json",
                                    "--json real/a --csv link/a", "--maps m --csv m", "--json - --csv -"})
            VERIFY_CONTAINS(compare(options).err, "two outputs would both go to");
        QCOMPARE(compare("--report r --json r/results.json --html r/one.html --maps m --heatmaps m").status, 0);
    }

    void theStepSummaryIsAddedTo()
    {
        const QString option = R"(--markdown "$GITHUB_STEP_SUMMARY")";
        const QString path = folder_->write("summary", "Built in 3 s");
        QCOMPARE(compare(option, {"GITHUB_STEP_SUMMARY=" + path}).status, 0);
        QVERIFY(text("summary").startsWith("Built in 3 s\n\n### "));
        QCOMPARE(compare(option, {"GITHUB_STEP_SUMMARY="}).status, 0);
        compare("--markdown summary", {"GITHUB_STEP_SUMMARY="});
        QCOMPARE(text("summary").count("### "), 1);
    }

    void markdownHasWholeNumbersTheReviewAndNoEscapeCodes()
    {
        const QString test = folder_->save("out/b.png", painted(ground_, {0, 0, 40, 40}, {1, 0, 1}));
        Review review;
        review.set({.test = test}, {Mark::NeedsWork,
                                    {digestOfFile(*folder_ / "golden/b.png").toHex(), digestOfFile(test).toHex()},
                                    {{{1, 2}, "too \x1b[31mpink"}}});
        folder_->write("review.json", review.text());
        const QString options = "--fail-above pixels.changed=0 --review review.json ";
        const QString markdown = compare(options + "--markdown -").out;
        VERIFY_CONTAINS(markdown, "is 1600, above the limit of 0. Needs work. Note: too \uFFFD\\[31mpink");
        for (const QString shard : {"1", "2"})
            compare(options + QString("--shard %1/2 --json %1.json").arg(shard));
        QCOMPARE(cli("merge 1.json 2.json --markdown -").out, markdown);

        QVERIFY(!compare(options).err.contains("review-unused"));
        VERIFY_CONTAINS(cli("compare golden/a.png out/a.png " + options).err, "[review-unused]");
    }

    void resumeAndMergeSeeAConfigsLuts()
    {
        folder_->save("out/b.png", painted(ground_, {0, 0, 9, 9}, {1, 0, 1}));
        for (const QString use : {"--view Film", "--reference-color-space camera --test-color-space camera"}) {
            const QString options = use + " --ocio show/config.ocio --fail-above mse.max=0 --resume --json r.json";
            writeConfig("show", 0);
            QCOMPARE(compare(options).status, 0);
            VERIFY_CONTAINS(compare(options).out, "2 of them earlier");
            writeConfig("show", 1);
            QCOMPARE(compare(options).status, 1);
        }
        writeConfig("copy", 1);
        writeConfig("other", 0.5);
        const auto merged = [&](const QString& config) {
            compare("--view Film --shard 1/2 --json 1.json", {"OCIO=show/config.ocio"});
            compare("--view Film --shard 2/2 --json 2.json", {"OCIO=" + config + "/config.ocio"});
            return cli("merge 1.json 2.json");
        };
        QCOMPARE(merged("copy").status, 0);
        VERIFY_CONTAINS(merged("other").err, "different OpenColorIO configs or LUTs");
    }

    void completionOffersOnlyRealValues()
    {
        const auto offered = [](const QString& words) {
            return runProgram("bash",
                              {"-c",
                               R"(. "$1"; COMP_WORDS=("$0" compare )" + words +
                                   R"(); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _flipside_cli; echo "${COMPREPLY[*]}")",
                               cliPath(), SOURCE_DIR "/packaging/completion.bash"})
                .out.trimmed();
        };
        QCOMPARE(offered("--treat ''"), "new= missing= resized= skipped= unscored= warning=");
        QCOMPARE(offered("--treat new ="), "pass fail error");
        QCOMPARE(offered("--treat new = f"), "fail");
        QCOMPARE(offered("--mode ''"), "auto ldr hdr");
        QCOMPARE(offered("--report-images ''"), "all failing");
        QCOMPARE(offered("--ignore-region ''"), "");
    }
};

QTEST_GUILESS_MAIN(RunVerdictTest)
#include "run_verdict_test.moc"
