#include "metrics/image/color.h"
#include "tests/support/fixtures.h"
#include "tests/support/plain_metrics.h"
#include "tests/support/simd_targets.h"

using namespace flipside;
using namespace flipside::test;

class MseSsimTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void decodingSrgbIsExactOnEveryTarget()
    {
        std::vector<float> encoded{-0.5F, 1, 4};
        for (int level = 0; level < 4096; ++level)
            encoded.push_back(float(level) / 4095);
        forEachSimdTarget([&](const char*) {
            std::vector<float> decoded = encoded;
            decodeSrgb(decoded.data(), int(decoded.size()));
            QCOMPARE(decoded[1], 1.0F);
            for (size_t i = 0; i < encoded.size(); ++i)
                COMPARE_NEAR(decoded[i], srgbToLinear(encoded[i]), 3e-7 * std::max(1.0F, 2 * decoded[i]));
        });
    }

    void ssimMatchesTheUnseparatedWindow()
    {
        for (const QSize size : {QSize(11, 11), {12, 37}, {301, 13}, {19, 290}}) {
            for (const bool hdr : {false, true}) {
                const Image reference = scene(size, 1, hdr ? 6 : 0);
                const Image test = noisy(reference, 0.5F, 2);
                const auto shown = [&](const Image& image) {
                    return plainSrgb(hdr ? plainToneMap(image, "aces", 1) : image.clone());
                };
                const Plane plain = plainSsim(shown(reference), shown(test));
                double sum = 0;
                for (int y = 5; y < size.height() - 5; ++y)
                    sum = std::accumulate(plain.row(y) + 5, plain.row(y) + size.width() - 5, sum);
                forEachSimdTarget([&](const char*) {
                    const Result result = evaluate("ssim", {&reference, &test, hdr, {{"exposure", 1}}});
                    COMPARE_NEAR(largestDifference(result.maps.at("similarity"), plain), 0, 2e-4);
                    COMPARE_NEAR(result.values.at("mean"), sum / ((size.width() - 10) * (size.height() - 10)), 2e-5);
                });
            }
        }
    }

    void ssimOfIdenticalImagesIsOne()
    {
        const Image image = scene({50, 40}, 3);
        forEachSimdTarget([&](const char*) {
            const Result result = evaluate("ssim", {&image, &image});
            QCOMPARE(result.values.at("min"), 1.0);
            QCOMPARE(result.values.at("max"), 1.0);
        });
    }

    void ssimLeavesTinyImagesOut()
    {
        const Image image = scene({10, 40}, 3);
        const Result result = evaluate("ssim", {&image, &image});
        QVERIFY(result.values.empty());
        QCOMPARE(result.warnings.at(0).code, "too-small");
    }

    void mseOfHdrIsLinear()
    {
        const Image reference({5, 3}, {1, 2, 4});
        const Image test({5, 3}, {2, 2, 2});
        const auto values = evaluate("mse", {&reference, &test, true}).values;
        COMPARE_NEAR(values.at("mean"), 5.0 / 3, 1e-12);
        COMPARE_NEAR(values.at("rmse"), std::sqrt(5.0 / 3), 1e-12);
        COMPARE_NEAR(values.at("psnr"), -10 * std::log10(5.0 / 3), 1e-12);
        COMPARE_NEAR(values.at("mae"), 1, 1e-12);
        COMPARE_NEAR(values.at("relative"), (1 / 1.01 + 4 / 16.01) / 3, 1e-12);
    }

    void mseOfLdrIsOfClampedSrgb()
    {
        const Image reference = scene({37, 21}, 1, 3);
        const Image test = noisy(reference, 0.5F, 2);
        const Image encodedReference = plainSrgb(reference);
        const Image encodedTest = plainSrgb(test);
        const double expected = evaluate("mse", {&encodedReference, &encodedTest, true}).values.at("mean");
        forEachSimdTarget([&](const char*) {
            COMPARE_NEAR(evaluate("mse", {&reference, &test}).values.at("mean"), expected, 1e-8);
        });
    }

    void threadsChangeNothing()
    {
        const Image reference = scene({300, 400}, 1);
        const Image test = noisy(reference, 0.2F, 2);
        for (const char* id : {"mse", "ssim"})
            QVERIFY(evaluate(id, {.reference = &reference, .test = &test, .execution = {1}}).values ==
                    evaluate(id, {.reference = &reference, .test = &test, .execution = {5}}).values);
    }
};

QTEST_GUILESS_MAIN(MseSsimTest)
#include "mse_ssim_test.moc"
