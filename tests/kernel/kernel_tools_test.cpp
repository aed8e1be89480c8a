#include "app/kernel/export.h"
#include "app/kernel/formula.h"
#include "app/kernel/kernel_text.h"
#include "app/kernel/presets.h"
#include "app/kernel/trial.h"
#include "metrics/gl/pass.h"
#include "tests/support/fixtures.h"
#include "tests/support/plain_metrics.h"

using namespace flipside;
using namespace flipside::test;

class KernelToolsTest : public QObject {
    Q_OBJECT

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
        QCOMPARE(verdictText(disc, 4, 1e-6).english(), "Rank 14; 4 terms hold 75%");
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

    void theExportedShaderIsTheConvolution()
    {
        const int terms = lopsided_.separation.rank();
        const QByteArray source = exportTerms(lopsided_, terms, 1e-6, ExportFormat::Glsl);
        QVERIFY(source.startsWith("#version 330 core\n"));
        const Image image = scene({31, 22}, 1);
        Plane sum(image.size(), 0);
        gl::Device().run([&](gl::Context& context) {
            gl::Pass pass(context, source.mid(source.indexOf('\n')));
            std::array<gl::Texture, 3> textures;
            textures[0].upload(context, image[0], image.rect());
            textures[1].reserve(context, image.size(), 1);
            textures[2].reserve(context, image.size(), 1);
            for (int term = 0; term < terms; ++term) {
                for (int vertical = 0; vertical < 2; ++vertical)
                    pass.set("source", textures[vertical])
                        .set("term", term)
                        .set("vertical", vertical)
                        .run({&textures[vertical + 1]});
                const Buffer part = textures[2].read(context, image.rect());
                std::transform(sum.values().begin(), sum.values().end(), part.as<float>(), sum.values().begin(),
                               std::plus());
            }
        });
        COMPARE_NEAR(largestDifference(sum, plainConvolution(image, lopsided_.kernel)[0]), 0, 5e-5);
    }

    void theOtherExportsCompileAndLoad()
    {
        const Folder folder;
        const QString hlsl = folder.write("k.hlsl", exportTerms(lopsided_, 3, 1e-6, ExportFormat::Hlsl));
        for (const char* entry : {"HorizontalPass", "VerticalPass"})
            QCOMPARE(
                runProgram("glslangValidator", {"-V", "-D", "-S", "frag", "-e", entry, "-o", folder / "k.spv", hlsl})
                    .status,
                0);
        QCOMPARE(runProgram("cc", {"-fsyntax-only", "-pedantic-errors",
                                   folder.write("k.c", exportTerms(lopsided_, 3, 1e-6, ExportFormat::C))})
                     .status,
                 0);
        COMPARE_NEAR((parseKernel(exportTerms(lopsided_, 6, 1e-6, ExportFormat::Json)) - lopsided_.kernel).norm(), 0,
                     1e-12);
    }

    void theTrialKeepsBrightnessOnBothBackEnds()
    {
        gl::Device device;
        const Image image = scene({40, 30}, 1);
        const Trial trial = tryKernel(image, lopsided_, 6, &device);
        QVERIFY2(trial.gl, qPrintable(trial.glNote.english()));
        const Image plain = plainConvolution(image, lopsided_.kernel.normalized());
        COMPARE_NEAR(largestDifference(trial.full, plain), 0, 1e-5);
        COMPARE_NEAR(largestDifference(trial.separable, plain), 0, 1e-5);
    }

    void theLowestRankIsTheFirstUnderTheLimit()
    {
        const Image image = withHighlightBoost(scene({80, 60}, 1), 4);
        const RankSearch found =
            findLowestRank(image, KernelAnalysis(preset("disc", 21)), {plugins().find("flip"), {}, false, 0.02});
        QVERIFY(found.lowest > 1);
        QVERIFY(found.scores[found.lowest - 1] <= 0.02);
        QVERIFY(std::all_of(found.scores.begin(), found.scores.begin() + found.lowest - 1,
                            [](double score) { return score > 0.02; }));
        QCOMPARE(findLowestRank(image, KernelAnalysis(preset("gaussian")), {plugins().find("flip"), {}, false, 0.001})
                     .lowest,
                 1);
    }
};

QTEST_GUILESS_MAIN(KernelToolsTest)
#include "kernel_tools_test.moc"
