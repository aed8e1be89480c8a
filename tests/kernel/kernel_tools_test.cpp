#include "app/kernel/formula.h"
#include "app/kernel/presets.h"
#include "app/kernel/search.h"
#include "app/kernel/verdicts.h"
#include "metrics/gl/device.h"
#include "tests/support/fixtures.h"
#include "tests/support/plain_metrics.h"

using namespace flipside;
using namespace flipside::test;

class KernelToolsTest : public QObject {
    Q_OBJECT

    using Method = Fit::Method;

    const KernelAnalysis lopsided_{kernelFromFormula("exp(-4(x - 0.3)² - 9(y + 0.5x)²) + 0.2(x > y)", 6, 9)};

    static Kernel preset(const QString& key, int size = 33, std::optional<double> degrees = {})
    {
        const auto presets = kernelPresets(plugins(), {});
        const KernelPreset& found = presets.at(std::ranges::find(presets, key, &KernelPreset::key) - presets.begin());
        return found.make({size, found.defaults.amount, degrees.value_or(found.defaults.degrees)});
    }

private Q_SLOTS:
    void knownRanks()
    {
        for (const auto& [key, rank] : {std::pair("box", 1),
                                        {"gaussian", 1},
                                        {"disc", 14},
                                        {"difference-of-gaussians", 2},
                                        {"sobel", 1},
                                        {"laplacian", 2},
                                        {"sharpen", 2},
                                        {"flip.y", 1},
                                        {"flip.cx", 1},
                                        {"flip.cz", 2},
                                        {"flip.edge", 1},
                                        {"flip.point", 1},
                                        {"ssim.window", 1}})
            QVERIFY2(Separation(preset(key, 50)).rank() == rank, key);
        COMPARE_NEAR(Separation(kernelFromFormula("|x| < 0.7 and |y| < 0.7", 50, 50)).singularValues()[0], 34, 1e-9);
        const KernelAnalysis disc(kernelFromFormula("x² + y² < 0.8", 50, 50));
        QCOMPARE(verdictText(disc, {disc, 4}, 1e-6).english(), "Rank 14; 4 terms hold 75%");
        QVERIFY(Approximation(disc, 4).rings && !Approximation(disc, 14).rings);
        QCOMPARE(Approximation(disc, 4).taps, 400);
    }

    void rotatedAxesAreFound()
    {
        for (const double degrees : {-60, 20, 45}) {
            const auto axes = KernelAnalysis(preset("rotated-gaussian", 41, degrees)).rotatedAxes;
            COMPARE_NEAR(axes ? axes->degrees : NAN, degrees, 1);
        }
        for (const char* key : {"disc", "gaussian", "hexagon", "laplacian"})
            QVERIFY2(!KernelAnalysis(preset(key)).rotatedAxes, key);
    }

    void laterTermsOnlyAddNoise()
    {
        const std::vector<double> errors = KernelAnalysis(preset("difference-of-gaussians"), 0.02).errorAgainstClean;
        QCOMPARE(std::ranges::min_element(errors) - errors.begin(), 1);
    }

    void theTrialKeepsBrightnessOnBothBackEnds()
    {
        gl::Device device;
        const Image image = scene({40, 30}, 1);
        const Trial trial(image.clone(), lopsided_.kernel);
        const Image plain = plainConvolution(image, lopsided_.kernel.normalized());
        COMPARE_NEAR(largestDifference(trial.full().image, plain), 0, 1e-5);
        const Trial flat(Image({40, 30}, {1, 1, 1}), lopsided_.kernel);
        for (gl::Device* where : {&device, static_cast<gl::Device*>(nullptr)}) {
            for (const Fit fit : {Fit{Method::Svd, 6}, {Method::NonNegative, 6}, {Method::Direct}})
                COMPARE_NEAR(largestDifference(trial.run({lopsided_, fit}, where).image, plain), 0, 1e-5);
            COMPARE_NEAR(
                largestDifference(flat.run({lopsided_, {Method::Directional, 2}}, where).image, flat.full().image), 0,
                1e-5);
        }
    }

    void theLowestRankIsTheFirstUnderTheLimit()
    {
        const auto lowest = [](const KernelAnalysis& analysis, double limit) {
            const Trial trial(withHighlightBoost(scene({80, 60}, 1), 4), analysis.kernel);
            return findLowestCount(trial, analysis, Method::Svd, {plugins().find("flip"), {}, false, limit});
        };
        const Search found = lowest(KernelAnalysis(preset("disc", 21)), 0.02);
        const Candidate best = found.best.value_or(Candidate());
        QVERIFY(best.fit.count > 1);
        QVERIFY(best.score <= 0.02);
        QVERIFY(std::all_of(found.candidates.begin(), found.candidates.begin() + best.fit.count - 1,
                            [](const Candidate& candidate) { return candidate.score > 0.02; }));
        QCOMPARE(lowest(KernelAnalysis(preset("gaussian")), 0.001).best.value_or(Candidate{{{}, 0}}).fit.count, 1);
    }

    void theCheapestIsOfWhicheverMethodSuits()
    {
        for (const auto& [key, method] : {std::pair("disc", Method::NonNegative),
                                          {"rotated-gaussian", Method::Directional},
                                          {"laplacian", Method::Direct}}) {
            const KernelAnalysis analysis(preset(key));
            const Search found =
                findCheapest({nightLights(), analysis.kernel}, analysis, {plugins().find("flip"), {}, true, 0.02, 0.1});
            const Candidate best = found.best.value_or(Candidate());
            QVERIFY2(best.looksSame && best.fit.method == method, key);
            for (const Candidate& other : found.candidates)
                QVERIFY(!other.looksSame || other.cost() >= best.cost());
        }
    }

    void anExactEdgeFilterLooksTheSame()
    {
        for (const char* key : {"sobel", "laplacian"}) {
            const KernelAnalysis analysis(preset(key));
            const Search found = findLowestCount({nightLights(), analysis.kernel}, analysis, Method::Svd,
                                                 {plugins().find("flip"), {}, true, 0.001});
            QCOMPARE(found.best.value_or(Candidate{{{}, 0}}).fit.count, analysis.separation.rank());
        }
    }

    void aRingAroundOneLightIsNotTheSame()
    {
        const KernelAnalysis analysis(preset("disc"));
        const Trial trial(painted(Image({480, 320}, {0.02F, 0.02F, 0.02F}), {240, 176, 1, 1}, {500, 500, 500}),
                          analysis.kernel);
        SearchGoal goal{plugins().find("flip"), {}, true, 0.02};
        const Candidate byMean = findLowestCount(trial, analysis, Method::Svd, goal).best.value_or(Candidate());
        QVERIFY(byMean.fit.count == 2 && byMean.worstRegion > 0.1);
        goal.regionLimit = usualRegionLimit(goal.metric->info());
        QVERIFY(findLowestCount(trial, analysis, Method::Svd, goal).best.value_or(Candidate()).fit.count > 4);
    }
};

QTEST_GUILESS_MAIN(KernelToolsTest)
#include "kernel_tools_test.moc"
