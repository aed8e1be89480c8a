#include "app/kernel/export.h"
#include "app/kernel/formula.h"
#include "app/kernel/kernel_text.h"
#include "app/kernel/npy.h"
#include "metrics/gl/pass.h"
#include "tests/support/fixtures.h"
#include "tests/support/plain_metrics.h"

#include <QRegularExpression>

using namespace flipside;
using namespace flipside::test;

/// tests/python/test_kernels.py runs the WGSL, and checks the .npy files against NumPy.
class KernelExportTest : public QObject {
    Q_OBJECT

    using Method = Fit::Method;

    const KernelAnalysis lopsided_{kernelFromFormula("exp(-4(x - 0.3)² - 9(y + 0.5x)²) + 0.2(x > y)", 6, 9)};
    const std::array<Fit, 5> fits_{{{Method::Svd, 6},
                                    {Method::NonNegative, 3},
                                    {Method::Directional, 1},
                                    {Method::Directional, 2},
                                    {Method::Direct}}};

    QByteArray exported(Fit fit, ExportFormat format, TapOptions options = {}) const
    {
        return exportApproximation(lopsided_, {lopsided_, fit}, 1e-6, format, options);
    }

    /// Does what the shader's first comment says, with only what the shader declares.
    static Plane runShader(gl::Device& device, const QByteArray& source, const Plane& image)
    {
        const auto constant = [&](const QString& name) {
            return QRegularExpression("const int " + name + R"( = (\d+);)").match(QString(source)).captured(1).toInt();
        };
        const bool hasTaps = constant("STEPS") > 0;
        const int steps = hasTaps ? constant("STEPS") : 2;
        Plane sum(image.size(), 0);
        device.run([&](gl::Context& context) {
            gl::Pass pass(context, source.mid(source.indexOf('\n')));
            std::array<gl::Texture, 3> textures;
            textures[0].upload(context, image, image.rect());
            for (gl::Texture& texture : textures) {
                texture.reserve(context, image.size(), 1);
                texture.interpolate(context);
            }
            for (int term = 0; term < constant("TERMS"); ++term) {
                for (int step = 0; step < steps; ++step) {
                    if (hasTaps)
                        pass.set("passIndex", term * steps + step);
                    else
                        pass.set("term", term).set("vertical", step);
                    pass.set("source", textures[step]).run({&textures[step + 1]});
                }
                const Buffer part = textures[steps].read(context, image.rect());
                std::transform(sum.values().begin(), sum.values().end(), part.as<float>(), sum.values().begin(),
                               std::plus());
            }
        });
        return sum;
    }

private Q_SLOTS:
    void theExportedShaderIsTheConvolution()
    {
        // Passes along directions repeat the edge twice, so the image has a plain border.
        const Image middle = scene({31, 22}, 1);
        Image image({71, 62}, {0.5F, 0.5F, 0.5F});
        for (int y = 0; y < middle.height(); ++y)
            std::copy_n(middle[0].row(y), middle.width(), image[0].row(y + 20) + 20);
        gl::Device device;
        for (const Fit fit : fits_) {
            const Image& input = fit.method == Method::Directional ? image : middle;
            const Image direct =
                plainConvolution(input, fit.count == 6 ? lopsided_.kernel : Approximation(lopsided_, fit).kernel);
            for (const TapOptions options : {TapOptions(), {true, false}, {false, true}, {true, true}}) {
                const QByteArray source = exported(fit, ExportFormat::Glsl, options);
                QVERIFY(source.startsWith("#version 330 core\n"));
                // Dropping taps may lose 1e-5 of each pass, and the weights sum to 14.
                COMPARE_NEAR(largestDifference(runShader(device, source, input[0]), direct[0]), 0,
                             options.drop ? 3e-4 : 5e-5);
            }
        }
    }

    void mergingHalvesTheFetches()
    {
        const KernelAnalysis box(kernelFromFormula("|x| < 0.6 and |y| < 0.6", 21, 21));
        const auto fetches = [&](TapOptions options) { return FetchPlan({box, 1}, options).fetches(); };
        QCOMPARE(fetches({}), 42);
        QCOMPARE(fetches({.merge = true}), 22);
        QCOMPARE(fetches({.drop = true}), 22);
        QCOMPARE(fetches({true, true}), 12);
    }

    void theOtherExportsCompileAndLoad()
    {
        const Folder folder;
        for (const Fit fit : fits_) {
            for (const TapOptions options : {TapOptions(), {true, true}}) {
                const QByteArray hlsl = exported(fit, ExportFormat::Hlsl, options);
                for (const QString& entry : fit.hasTerms() && !options.merge
                                                ? QStringList{"HorizontalPass", "VerticalPass"}
                                                : QStringList("FilterPass")) {
                    VERIFY_CONTAINS(hlsl, "float4 " + entry);
                    QCOMPARE(runProgram("glslangValidator", {"-V", "-D", "-S", "frag", "-e", entry, "-o",
                                                             folder / "k.spv", folder.write("k.hlsl", hlsl)})
                                 .status,
                             0);
                }
                QCOMPARE(runProgram("cc", {"-fsyntax-only", "-pedantic-errors",
                                           folder.write("k.c", exported(fit, ExportFormat::C, options))})
                             .status,
                         0);
                COMPARE_NEAR(
                    (parseKernel(exported(fit, ExportFormat::Json, options)) - Approximation(lopsided_, fit).kernel)
                        .norm(),
                    0, 1e-12);
            }
        }
        COMPARE_NEAR((parseNpy(exported(fits_[0], ExportFormat::Npy)) - lopsided_.kernel).norm(), 0, 1e-12);
    }

    void aDamagedArrayIsRefusedOrRead()
    {
        QVERIFY(parseNpy(npyOf(lopsided_.kernel)) == lopsided_.kernel);
        Random random(1);
        int refused = 0;
        for (int i = 0; i < 2000; ++i) {
            const QByteArray bytes =
                mutated(i % 2 == 0 ? npyOf(lopsided_.kernel) : npyOf(lopsided_.separation.terms(1)), random);
            refused += !errorOf([&] { QVERIFY(!parseNpy(bytes).isEmpty()); }).isEmpty();
        }
        QVERIFY(refused > 200 && refused < 2000);
    }
};

QTEST_GUILESS_MAIN(KernelExportTest)
#include "kernel_export_test.moc"
