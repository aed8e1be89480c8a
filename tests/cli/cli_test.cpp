#include "app/io/source_image.h"
#include "app/io/write/outputs.h"
#include "tests/support/fixtures.h"

#include <QJsonArray>
#include <QProcess>

using namespace flipside;
using namespace flipside::test;

class CliTest : public QObject {
    Q_OBJECT

    Folder folder_;

    ProgramResult compare(const QStringList& options, const QStringList& environment = {}) const
    {
        return runCli(QStringList{"compare", folder_ / "reference", folder_ / "test"} + options, environment);
    }
    static ProgramResult underLimit(const QString& limit, const QStringList& arguments)
    {
        return runProgram("sh", QStringList{"-c", "ulimit " + limit + R"(; exec "$0" "$@")", cliPath()} + arguments);
    }

private Q_SLOTS:
    void initTestCase() { folder_.saveSequences(3); }

    void needsNoWindowSystem()
    {
        const ProgramResult outcome =
            compare({"--report", folder_ / "bare", "--heatmaps", folder_ / "bare-maps", "--backend", "cpu"},
                    {"LD_DEBUG=files"});
        QCOMPARE(outcome.status, 0);
        VERIFY_CONTAINS(outcome.err, "libQt6Core");
        const QRegularExpression unwanted(
            "file=lib(Qt6(Gui|DBus)|X|xcb|xkb|wayland|E?GL|OpenGL|fontconfig|OpenImageIO|OpenColorIO)");
        QCOMPARE(unwanted.match(outcome.err).captured(), "");
    }

    void printsATable()
    {
        const ProgramResult outcome = compare({});
        QCOMPARE(outcome.status, 0);
        QCOMPARE(outcome.err, "");
        VERIFY_CONTAINS(outcome.out,
                        QRegularExpression(R"(^pair +mode +flip.mean +mse.mean +ssim.mean\nf.1 +HDR +0\.\d{4} )"));
        VERIFY_CONTAINS(outcome.out, "The worst is f.3");
    }

    void jsonHasTheSchemaInAnyLocale()
    {
        const ProgramResult outcome = compare({"--json", "-", "--viewing-conditions", "0.5", "0.6", "2560",
                                               "--start-exposure", "-2.5", "--tone-mapper", "Hable"},
                                              {"LC_ALL=de_DE.UTF-8", "LANGUAGE=de"});
        QCOMPARE(outcome.json()["schema"], 1);
        const QJsonValue pair = outcome.pair(1);
        QCOMPARE(pair["name"], "f.2");
        QCOMPARE(pair["status"], "compared");
        QCOMPARE(pair["mode"], "hdr");
        QCOMPARE(pair["width"], 96);
        const QJsonValue parameters = pair["metrics"]["flip"]["parameters"];
        COMPARE_NEAR(parameters["pixels_per_degree"].toDouble(), 37.2337, 1e-4);
        QCOMPARE(parameters["start_exposure"], -2.5);
        QCOMPARE(parameters["tone_mapper"], "hable");
        const QString same = folder_.save("ü 画像.png", scene({20, 20}, 1));
        QVERIFY(runCli({"compare", same, same, "--json", "-"}, {"LC_ALL=C"})
                    .pair()["metrics"]["mse"]["values"]["psnr"]
                    .isNull());
    }

    void theHighestStatusApplies()
    {
        QCOMPARE(compare({"--fail-above", "flip.mean=0.99", "--fail-below", "ssim.mean=0"}).status, 0);
        const ProgramResult failed =
            compare({"--fail-above", "flip.mean=0.99", "--fail-above", "flip.worst_tile=0.001"});
        QCOMPARE(failed.status, 1);
        VERIFY_CONTAINS(failed.err, "flip.worst_tile is");
        const Folder other;
        other.saveSequences(2);
        other.write("test/f.1.exr", "junk");
        const ProgramResult broken =
            runCli({"compare", other / "reference", other / "test", "--fail-above", "flip.mean=0", "--json", "-"});
        QCOMPARE(broken.status, 3);
        QCOMPARE(broken.pair(1)["status"], "compared");
    }

    void anOptionIsNotTakenForAPath()
    {
        const ProgramResult outcome = compare({"--json", "--quiet"});
        QCOMPARE(outcome.status, 2);
        VERIFY_CONTAINS(outcome.err, "--json: a value is needed");
    }

    void missingInputsStillGiveJson()
    {
        const ProgramResult file =
            runCli({"compare", folder_ / "reference/f.1.exr", folder_ / "absent.exr", "--json", "-"});
        QCOMPARE(file.status, 3);
        VERIFY_CONTAINS(file.pair()["message"].toString(), "absent.exr: there is no such file");
        const ProgramResult folder = runCli({"compare", folder_ / "reference", folder_ / "absent", "--json", "-"});
        QCOMPARE(folder.status, 3);
        VERIFY_CONTAINS(folder.json()["error"].toString(), "absent");
    }

    void typosNameTheChoices()
    {
        for (const auto& [options, message] : {std::pair("--metrics flop", "flip, mse, ssim"),
                                               {"--backend gpu", "auto, gl, cpu"},
                                               {"--fail-above flip.avg=1", "weighted_median"},
                                               {"--fail-above flip.mean", "METRIC.VALUE=NUMBER"},
                                               {"--metrics mse --fail-above flip.mean=1", "needs the metric flip"},
                                               {"--tone-maper aces", "--tone-mapper"},
                                               {"--pixels-per-degree 7", "8 to 1000"},
                                               {"--num-exposures 2.5", "whole number"},
                                               {"--shard 0/2", "K/N"},
                                               {"--json - --csv -", "standard output"},
                                               {"--resume", "--report"},
                                               {"--viewing-conditions 1 1", "viewing-conditions"},
                                               {"--threads many", "not a number"}}) {
            const ProgramResult outcome = compare(QString(options).split(u' '));
            QVERIFY2(outcome.status == 2 && outcome.out.isEmpty() && outcome.err.contains(message),
                     qPrintable(options + outcome.err));
        }
        VERIFY_CONTAINS(runCli({"compair"}).err, "compare, approve, calibrate, merge, kernel, metrics");
        QCOMPARE(runCli({"compare", folder_ / "reference"}).status, 2);
    }

    void writesMaps()
    {
        const ProgramResult outcome =
            compare({"--metrics", "flip", "--maps", folder_ / "maps", "--heatmaps", folder_ / "heat",
                     "--exposure-images", folder_ / "steps", "--num-exposures", "2", "--json", "-"});
        QCOMPARE(folder_.files("maps"), QStringList({"f.1.flip.exr", "f.2.flip.exr", "f.3.flip.exr"}));
        QCOMPARE(folder_.files("heat").mid(0, 2), QStringList({"f.1.flip.exposure.png", "f.1.flip.png"}));
        QCOMPARE(folder_.files("steps").size(), 3 * 2 * 3);
        COMPARE_NEAR(std::ranges::max(readImage(folder_ / "maps/f.1.flip.exr").rgb[0].values()),
                     outcome.pair()["metrics"]["flip"]["values"]["max"].toDouble(), 0);
    }

    void neverWritesOverAnInput()
    {
        const QByteArray before = readFile(folder_ / "test/f.1.exr");
        QVERIFY(QFile::link(folder_ / "test/f.1.exr", folder_ / "link.json"));
        for (const QString& path : {folder_ / "reference/../test/f.1.exr", folder_ / "link.json"})
            QCOMPARE(compare({"--json", path}).status, 3);
        QCOMPARE(readFile(folder_ / "test/f.1.exr"), before);
    }

    void glNeverFallsBackButAutoDoes()
    {
        QCOMPARE(compare({"--backend", "gl", "--json", "-"}).pair()["metrics"]["flip"]["backend"], "gl");
        const QStringList noDriver{"__EGL_VENDOR_LIBRARY_FILENAMES=/absent.json"};
        const ProgramResult refused = compare({"--backend", "gl"}, noDriver);
        QCOMPARE(refused.status, 3);
        VERIFY_CONTAINS(refused.err, "OpenGL");
        QCOMPARE(compare({"--json", "-"}, noDriver).pair()["metrics"]["flip"]["backend"], "cpu");
    }

    void aFullDiskKeepsTheEarlierReport()
    {
        QCOMPARE(compare({"--report", folder_ / "full"}).status, 0);
        const QStringList files = folder_.files("full");
        const QByteArray page = readFile(folder_ / "full/index.html");
        const ProgramResult outcome = underLimit("-f 40", {"compare", folder_ / "reference", folder_ / "test",
                                                           "--report", folder_ / "full", "--tone-mapper", "hable"});
        QCOMPARE(outcome.status, 3);
        VERIFY_CONTAINS(outcome.err, "Cannot write");
        QCOMPARE(folder_.files("full"), files);
        QCOMPARE(readFile(folder_ / "full/index.html"), page);
    }

#ifndef FLIPSIDE_SANITIZED // A sanitizer reserves terabytes of addresses.
    void runningOutOfMemoryFailsOnePair()
    {
        const Folder other;
        other.saveSequences(2);
        const QByteArray header = "Pf\n10000 10000\n-1\n";
        for (const char* name : {"reference/big.pfm", "test/big.pfm"})
            QVERIFY(QFile::resize(other.write(name, header), header.size() + 400'000'000));
        const ProgramResult outcome = underLimit("-v 1200000", {"compare", other / "reference", other / "test",
                                                                "--threads", "2", "--backend", "cpu", "--json", "-"});
        QCOMPARE(outcome.status, 3);
        VERIFY_CONTAINS(outcome.pair(0)["message"].toString(), "memory");
        QCOMPARE(outcome.pair(2)["status"], "compared");
    }
#endif

    void anInterruptedRunResumes()
    {
        const Folder other;
        other.saveSequences(1, "exr", {200, 150});
        for (int i = 2; i <= 150; ++i)
            QVERIFY(QFile::link("f.1.exr", other / QStringLiteral("test/f.%1.exr").arg(i)));
        QStringList arguments{
            "compare", other / "reference/f.1.exr", other / "test", "--report", other / "report", "--report-images",
            "0"};
        QProcess process;
        process.start(cliPath(), arguments);
        while (!process.readAll().contains("f.1") && process.waitForReadyRead()) {
        }
        process.terminate();
        QVERIFY(process.waitForFinished());
        QCOMPARE(process.exitCode(), 128 + 15);
        const QRegularExpression whole(R"(/(thumb-\w+\.png|pair\.json|\.flipside-output)$)");
        QCOMPARE(other.files("report").filter(whole), other.files("report"));
        VERIFY_CONTAINS(runCli(arguments << "--resume").out,
                        QRegularExpression(R"(150 compared, \d+ of them earlier)"));
    }

    void inspectsKernels()
    {
        const QJsonObject disc = runCli({"kernel", "disc", "--size", "50", "--rank", "4", "--json", "-"}).json();
        QCOMPARE(disc["rank"], 14);
        QCOMPARE(disc["terms"].toArray().size(), 4);
        VERIFY_CONTAINS(runCli({"kernel", folder_.write("k.txt", "1 2 1\n2 4 2")}).out, "Separable");
        VERIFY_CONTAINS(runCli({"kernel", "sobel", "--export", "hlsl"}).out, "VerticalPass");
        QVERIFY(runCli({"kernel", "disc", "--image", folder_ / "test/f.3.exr", "--max-flip", "0.02", "--json", "-"})
                    .json()
                    .value("search")["lowest_rank"]
                    .toInt() > 1);
        QCOMPARE(runCli({"kernel", "disk"}).status, 2);
        QCOMPARE(runCli({"kernel", "sobel", "--rank", "4"}).status, 2);
        QCOMPARE(runCli({"kernel", folder_.write("ragged.txt", "1 2\n3")}).status, 3);
    }

    void fitsKernels()
    {
        const auto json = [](const QString& arguments) {
            return runCli(("kernel --json - " + arguments).split(u' ')).json();
        };
        const QJsonObject disc = json("disc --non-negative --rank 4");
        QVERIFY(disc["terms"].toArray().size() == 4 && disc["rings"] == false);
        const ProgramResult refused = runCli({"kernel", "sobel", "--non-negative"});
        QCOMPARE(refused.status, 3);
        VERIFY_CONTAINS(refused.err, "sobel has no non-negative separation: the kernel has negative weights");
        const QJsonObject turned = json("rotated-gaussian --angle 30 --directional");
        QVERIFY(turned["passes"] == 2 && turned["relative_error"].toDouble(1) < 0.05);
        const QJsonObject cheapest = json("disc --cheapest --export glsl");
        QCOMPARE(cheapest["method"], "non-negative");
        VERIFY_CONTAINS(cheapest["export"].toString(),
                        QStringLiteral("in %1 fetches").arg(cheapest["fetches"].toInt()));
        VERIFY_CONTAINS(runCli({"kernel", "disc", "--cheapest"}).out, "Plain 2D");
        for (const QString wrong : {"--non-negative --directional", "--cheapest --rank 2", "--directional --rank 3",
                                    "--export npy", "--worst-region 0.1"})
            QCOMPARE(runCli(("kernel disc " + wrong).split(u' ')).status, 2);
    }

    void theManualsHaveEveryOption()
    {
        const QString page = readFile(SOURCE_DIR "/docs/command-line.md");
        const QString manual = readFile(SOURCE_DIR "/packaging/flipside-cli.1").replace("\\-", "-");
        for (const char* command : {"compare", "approve", "merge", "kernel", "metrics"}) {
            const QString help = runCli({command, "--help"}).out;
            const QRegularExpression option(R"(^  (?:-\w,)?(--[a-z-]+))", QRegularExpression::MultilineOption);
            int count = 0;
            for (const auto& match : option.globalMatch(help)) {
                const QString name = match.captured(1);
                QVERIFY2(name == "--help" || (page.contains(name) && manual.contains(name)), qPrintable(name));
                ++count;
            }
            QVERIFY2(count > 1 && count == help.count("\n  -"), qPrintable(help));
        }
    }
};

QTEST_GUILESS_MAIN(CliTest)
#include "cli_test.moc"
