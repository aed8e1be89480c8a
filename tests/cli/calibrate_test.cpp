#include "app/batch/learned_limits.h"
#include "app/batch/margins.h"
#include "app/compare/judging.h"
#include "app/io/write/outputs.h"
#include "tests/support/exr_files.h"

#include <numbers>

using namespace flipside;
using namespace flipside::test;

class CalibrateTest : public QObject {
    Q_OBJECT

    static constexpr QSize size{64, 48};
    std::unique_ptr<Folder> folder_;

    static double normal(Random& random)
    {
        return std::sqrt(-2 * std::log(1 - random.unit() * 0.9999999)) * std::cos(2 * std::numbers::pi * random.unit());
    }
    static double gumbel(Random& random) { return -std::log(-std::log(1e-9 + random.unit() * (1 - 2e-9))); }

    static Image render(unsigned seed, double gain = 1, double noise = 0.2)
    {
        Random random(seed);
        Image image(size);
        for (int c = 0; c < 3; ++c) {
            for (float& value : image[c].values())
                value = float(gain * (0.5 + noise * (random.unit() - 0.5)));
        }
        return image;
    }

    /// A noisy test, and one that never varies.
    void renderSuite(const QString& name, unsigned seed) const
    {
        folder_->save(name + "/glass [1].exr", render(seed));
        folder_->save(name + "/ui/hud.png", scene(size, 1));
    }
    QString path(const QString& name) const { return *folder_ / name; }
    QStringList runs(const QString& below = {}) const
    {
        QStringList paths;
        for (int run = 1; run <= 5; ++run)
            paths << path("run" + QString::number(run) + below);
        return paths;
    }
    ProgramResult calibrate(const QStringList& more = {}) const
    {
        return runCli(QStringList{"calibrate", path("golden")} + runs() + more);
    }
    int statusOf(const Image& test, const QString& name = "glass [1].exr") const
    {
        return runCli({"compare", path("golden/" + name), folder_->save("try/" + name, test)}).status;
    }
    QByteArray rules() const { return readFile(path("golden/flipside.toml")); }

private Q_SLOTS:
    void init()
    {
        folder_ = std::make_unique<Folder>();
        renderSuite("golden", 0);
        for (unsigned run = 1; run <= 5; ++run)
            renderSuite("run" + QString::number(run), run);
    }

    void studentsQuantilesAreThoseOfTheTables()
    {
        COMPARE_NEAR(studentQuantile(0.025, 1), 12.706, 1e-3);
        COMPARE_NEAR(studentQuantile(0.001, 4), 7.173, 1e-3);
        COMPARE_NEAR(studentQuantile(0.0005, 9), 4.781, 1e-3);
        COMPARE_NEAR(studentQuantile(0.05, 120), 1.658, 1e-3);
    }

    void aMarginIsExceededByItsChance()
    {
        Random random(1);
        const std::vector<std::pair<Spread, std::function<double()>>> kinds{
            {Spread::Normal, [&] { return normal(random) - 3; }},
            {Spread::LogNormal, [&] { return std::exp(normal(random)); }},
            {Spread::Extreme, [&] { return 1 / (1 + std::exp(2 - 0.2 * gumbel(random))); }}};
        for (const auto& [spread, draw] : kinds) {
            int exceeded = 0;
            for (int round = 0; round < 3000; ++round) {
                const double limit = upperLimit(std::array{draw(), draw(), draw(), draw(), draw()}, spread, 0.05);
                for (int rerun = 0; rerun < 20; ++rerun)
                    exceeded += draw() > limit;
            }
            COMPARE_NEAR(exceeded / 60000.0, 0.05, 0.007);
        }
        QCOMPARE(upperLimit(std::array{0.0, 0.0}, Spread::Extreme, 0.01), 0.0);
        QCOMPARE(upperLimit(std::array{0.25, 0.25}, Spread::Extreme, 0.01), 0.25);
        COMPARE_NEAR(upperLimit(std::array{0.0, 1.0, 0.0, 3.0}, Spread::LogNormal, 0.01), 36, 1e-9);
    }

    void fiveHundredTestsAreGreenOnNearlyEveryRun()
    {
        Random random(2);
        const auto rerun = [&] {
            const auto extreme = [&](double place) { return 1 / (1 + std::exp(-place - 0.1 * gumbel(random))); };
            return PairResult{.metrics = {{"mse", {.values = {{"smape", 0.04 * std::exp(0.01 * normal(random))}}}},
                                          {"pixels", {.values = {{"changed", 9}, {"patch", extreme(-2)}}}},
                                          {"flip", {.values = {{"max", extreme(0)}}}},
                                          {"bias", {.values = {{"max", 0}, {"overall", 0.002 * normal(random)}}}}}};
        };
        const OptionTable table(plugins());
        std::vector<bool> isRed(200);
        for (int test = 0; test < 500; ++test) {
            const std::array five{rerun(), rerun(), rerun(), rerun(), rerun()};
            Settings settings;
            table.apply(learnLimits({&five[0], &five[1], &five[2], &five[3], &five[4]}, {}, 500).options, settings);
            QVERIFY(std::ranges::count(settings.thresholds, "smape", &Threshold::value) == 1);
            for (auto&& red : isRed) {
                PairResult result = rerun();
                judge(result, settings, plugins());
                red = red || !result.passed();
            }
        }
        QVERIFY(std::ranges::count(isRed, true) <= 6); // 2 are expected.
    }

    void rerunsPassAndChangesFail()
    {
        QCOMPARE(calibrate({"--dry-run"}).status, 0);
        QVERIFY(!QFile::exists(path("golden/flipside.toml")));
        const ProgramResult run = calibrate();
        VERIFY_CONTAINS(run.out, "ui/hud: never varies");
        QCOMPARE(run.err, "");
        for (unsigned seed = 6; seed <= 10; ++seed)
            QCOMPARE(statusOf(render(seed)), 0);
        QCOMPARE(statusOf(render(11, 1.03)), 1);
        QCOMPARE(statusOf(render(12, 1, 0.28)), 1);
        QCOMPARE(statusOf(painted(render(13), {9, 9, 4, 4}, {0, 0, 0})), 1);
        QCOMPARE(statusOf(scene(size, 1), "ui/hud.png"), 0);
        QCOMPARE(statusOf(painted(scene(size, 1), {9, 9, 1, 1}, {1, 0, 1}), "ui/hud.png"), 1);
        const ProgramResult whole = runCli({"compare", path("golden"), path("run1")});
        VERIFY_CONTAINS(whole.out, "No change beyond noise. An even change of");
        QVERIFY2(!whole.err.contains("warning"), qPrintable(whole.err));
    }

    void theUsersPartStaysAndTheLearnedPartIsReplaced()
    {
        const QByteArray own = "# Mine.\r\n[[rule]]\r\nmatch = 'glass*' # why\r\nfail-above = { mse.smape = 0.001 }";
        folder_->write("golden/flipside.toml", own);
        VERIFY_CONTAINS(calibrate().err, "would still fail: mse.smape");
        const QByteArray first = rules();
        QVERIFY(first.startsWith(own) && first.count("smape") == 1 && first.count('\n') == first.count("\r\n"));
        calibrate();
        QCOMPARE(rules(), first);

        const QByteArray later = "[[rule]]\r\nmatch = 'ui/*'\r\nignore-region = [0, 0, 1, 1]\r\n";
        folder_->write("golden/flipside.toml", QByteArray(first).replace("= 0 }", "= 0 } # a note") + later);
        QCOMPARE(runCli(QStringList{"calibrate", path("golden/ui")} + runs("/ui")).status, 0);
        QVERIFY(rules().endsWith(later) && rules().contains("# a note") && rules().count("[[rule]]") == 4);
        QVERIFY(!QFile::exists(path("golden/ui/flipside.toml")));

        const QByteArray damaged = rules().replace("# End of", "# ");
        folder_->write("golden/flipside.toml", damaged);
        VERIFY_CONTAINS(calibrate().err, "damaged");
        QCOMPARE(rules(), damaged);
    }

    void learnedLimitsOverrideNothingOfTheUsers()
    {
        for (unsigned run = 0; run <= 5; ++run)
            folder_->save((run == 0 ? "golden" : "run" + QString::number(run)) + "/shown.png", render(run));
        calibrate();
        const QStringList rerun{"compare", path("golden/shown.png"), path("run1/shown.png")};
        QCOMPARE(runCli(rerun + QStringList{"--fail-above", "mse.smape=0.001"}).status, 1);
        const QString darker = folder_->save("shown.png", render(7, 0.9));
        VERIFY_CONTAINS(runCli(rerun.first(2) << darker << "--fail-above"
                                              << "bias.max=0.01")
                            .err,
                        "bias.max is");

        const QByteArray learned = rules();
        for (const QByteArray& edited : {learned + "ignore-region = [0, 0, 1, 1]\n",
                                         QByteArray(learned).replace("{ \"mse", "{ flip.mean = 0.5, \"mse"),
                                         QByteArray(learned).replace("rules.\n", "rules.\nresize = true\n")}) {
            folder_->write("golden/flipside.toml", edited);
            VERIFY_CONTAINS(calibrate().err, "would be lost");
            QCOMPARE(rules(), edited);
        }
    }

    void twoOddRunsAndEqualRunsAreNamed()
    {
        folder_->save("run2/glass [1].exr", render(2, 0.9));
        folder_->save("run3/glass [1].exr", render(3, 1.05));
        QCOMPARE(calibrate().err.count("stands out"), 2);
        for (const QString& run : runs())
            folder_->save(run.section(u'/', -1) + "/glass [1].exr", render(1));
        VERIFY_CONTAINS(calibrate().err, "runs-equal");
    }

    void oddRunsAreNamed()
    {
        folder_->save("run3/glass [1].exr", render(3, 1.05));
        folder_->save("run4/ui/hud.png", scene(size, 2));
        const ProgramResult run = calibrate();
        VERIFY_CONTAINS(run.err, "run3/glass [1].exr stands out");
        VERIFY_CONTAINS(run.err, "run4/ui/hud.png stands out");
        QCOMPARE(statusOf(render(11, 1.05)), 1);
    }

    void whatCannotBeLearnedIsSaid()
    {
        const ProgramResult few = runCli(QStringList{"calibrate", path("golden")} + runs().first(4));
        QCOMPARE(few.status, 2);
        VERIFY_CONTAINS(few.err, "Too few runs");
        VERIFY_CONTAINS(calibrate({path("run1")}).err, "given twice");
        calibrate();
        QFile::remove(path("run2/ui/hud.png"));
        for (unsigned run = 0; run <= 5; ++run)
            folder_->save((run == 0 ? "golden" : "run" + QString::number(run)) + "/glass [1].exr", render(run, 1, 4));
        const ProgramResult run = calibrate();
        QCOMPARE(run.status, 3);
        VERIFY_CONTAINS(run.err, "too noisy");
        VERIFY_CONTAINS(run.err, "its limits stay as they are");
        VERIFY_CONTAINS(rules(), "pixels.changed");
    }

    void eachLayerGetsItsOwnLimits()
    {
        for (unsigned run = 0; run <= 6; ++run)
            saveExr(*folder_, (run == 0 ? "golden" : "run" + QString::number(run)) + "/layers.exr",
                    {ExrPartSpec(size).add("", scene(size, 1)).add("diffuse", render(run))});
        folder_->write("golden/flipside.toml", "all-layers = true");
        renderSuite("run6", 6);
        QCOMPARE(calibrate().status, 0);
        const ProgramResult run = runCli({"compare", path("golden"), path("run6")});
        QVERIFY2(run.status == 0 && run.out.count("  ok  ") == 4 && !run.err.contains("warning"),
                 qPrintable(run.out + run.err));
        QFile::remove(path("golden/flipside.toml"));
        QCOMPARE(calibrate({"--all-layers"}).status, 0);
        const QStringList oneLayer{
            "compare", path("golden/layers.exr"), path("run6/layers.exr"), "--layer", "diffuse", "--json", "-"};
        QCOMPARE(runCli(oneLayer).pair()["layer"], "diffuse");
    }

    void toneMappedOutputNeedsNoCellsOfBias()
    {
        for (unsigned run = 0; run <= 5; ++run)
            folder_->save((run == 0 ? "golden" : "run" + QString::number(run)) + "/shown.png", render(run));
        calibrate();
        const ProgramResult run = runCli({"compare", path("golden/shown.png"), folder_->save("shown.png", render(6))});
        QVERIFY2(run.status == 0 && !run.err.contains("warning"), qPrintable(run.err));
        QCOMPARE(statusOf(render(7, 0.95), "shown.png"), 1);
    }
};

QTEST_GUILESS_MAIN(CalibrateTest)
#include "calibrate_test.moc"
