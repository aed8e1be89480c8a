#include "app/io/source_image.h"
#include "metrics/gl/device.h"
#include "tests/support/fixtures.h"
#include "tests/support/plain_metrics.h"
#include "tests/support/simd_targets.h"

using namespace flipside;
using namespace flipside::test;

class FlipTest : public QObject {
    Q_OBJECT

    /// The error is a root of small differences, which magnifies float rounding near 0.
    static constexpr double tolerance = 2e-4;

    gl::Device device_;

    void forEachPath(Request request, const std::function<void(const char*, const Result&)>& check)
    {
        request.backend = Backend::Cpu;
        forEachSimdTarget([&](const char* name) { check(name, evaluate("flip", request)); });
        request.backend = Backend::Gl;
        request.device = &device_;
        const Result result = evaluate("flip", request);
        QCOMPARE(result.backend, "gl");
        check("gl", result);
    }

    static void compareMaps(const char* path, const Plane& actual, const Plane& expected, double limit)
    {
        const double difference = largestDifference(actual, expected);
        QVERIFY2(difference <= limit, qPrintable(path + QString(": ") + QString::number(difference)));
    }

    static Plane squared(const Plane& plane)
    {
        Plane result = plane.clone();
        for (float& value : result.values())
            value *= value;
        return result;
    }

private Q_SLOTS:
    void ldrMatchesUnseparatedFilters_data()
    {
        QTest::addColumn<QSize>("size");
        QTest::addColumn<double>("ppd");
        for (const auto& [size, ppd] : {std::pair(QSize(1, 1), 67.0206),
                                        {{1, 40}, 67.0206},
                                        {{40, 1}, 67.0206},
                                        {{3, 2}, 20},
                                        {{17, 15}, 67.0206},
                                        {{64, 48}, 67.0206},
                                        {{300, 37}, 8},
                                        {{131, 70}, 31.5},
                                        {{23, 19}, 200},
                                        {{5, 4}, 1000}})
            QTest::addRow("%dx%d at %g", size.width(), size.height(), ppd) << size << ppd;
    }

    void ldrMatchesUnseparatedFilters()
    {
        QFETCH(QSize, size);
        QFETCH(double, ppd);
        const Image reference = scene(size, 1);
        const Image test = noisy(scene(size, 2), 0.5F, 3);
        const PlainFlip plain = plainFlip(reference, test, ppd);
        forEachPath({&reference, &test, false, {{"pixels_per_degree", ppd}}, true},
                    [&](const char* path, const Result& result) {
                        compareMaps(path, result.maps.at("error"), plain.error, tolerance);
                        compareMaps(path, result.maps.at("color"), plain.color, tolerance);
                        compareMaps(path, squared(result.maps.at("edge")), squared(plain.edge), 1e-5);
                        compareMaps(path, squared(result.maps.at("point")), squared(plain.point), 1e-5);
                    });
    }

    void hdrIsTheWorstExposure_data()
    {
        QTest::addColumn<QString>("mapper");
        for (const char* mapper : {"aces", "hable", "reinhard"})
            QTest::newRow(mapper) << mapper;
    }

    void hdrIsTheWorstExposure()
    {
        QFETCH(QString, mapper);
        const Image reference = scene({45, 33}, 1, 8);
        const Image test = painted(noisy(reference, 0.6F, 2), {3, 3, 2, 2}, {1e9F, -1, 0});
        std::vector<Plane> errors;
        Plane worst(test.size(), 0);
        for (const double stops : {-3, -1, 1, 3}) {
            errors.push_back(
                plainFlip(plainToneMap(reference, mapper, stops), plainToneMap(test, mapper, stops), 40).error);
            std::ranges::transform(worst.values(), errors.back().values(), worst.values().begin(),
                                   [](float a, float b) { return std::max(a, b); });
        }
        const Parameters parameters{{"pixels_per_degree", 40},
                                    {"tone_mapper", mapper},
                                    {"start_exposure", -3},
                                    {"stop_exposure", 3},
                                    {"num_exposures", 4}};
        forEachPath({&reference, &test, true, parameters}, [&](const char* path, const Result& result) {
            compareMaps(path, result.maps.at("error"), worst, tolerance);
            Plane atChosen(test.size());
            for (size_t i = 0; i < atChosen.values().size(); ++i)
                atChosen.values()[i] = errors.at(qRound(3 * result.maps.at("exposure").values()[i])).values()[i];
            compareMaps(path, atChosen, worst, tolerance);
        });
    }

    void givesNvidiasNumbers_data()
    {
        QTest::addColumn<QString>("mapper");
        QTest::addColumn<QList<double>>("printed");
        // What NVIDIA's FLIP 1.6 prints for the orbit's first frame: the range, the mean, the weighted quartiles, the
        // maximum.
        QTest::newRow("aces") << "aces" << QList{-4.1257, 4.0181, 0.158911, 0.128811, 0.197400, 0.302703, 0.814750};
        QTest::newRow("hable") << "hable" << QList{-3.5638, 4.5799, 0.134708, 0.107940, 0.166559, 0.264850, 0.776541};
        QTest::newRow("reinhard") << "reinhard"
                                  << QList{-2.7065, 5.4373, 0.150258, 0.120255, 0.182062, 0.287431, 0.795502};
    }

    void givesNvidiasNumbers()
    {
        QFETCH(QString, mapper);
        QFETCH(QList<double>, printed);
        const Image reference = readImage(orbit.reference + "/orbit.0001.exr").rgb;
        const Image test = readImage(orbit.tests[0] + "/orbit.0001.exr").rgb;
        forEachPath({&reference, &test, true, {{"tone_mapper", mapper}}}, [&](const char*, const Result& result) {
            COMPARE_NEAR(result.exposures.start, printed[0], 1e-4);
            COMPARE_NEAR(result.exposures.stop, printed[1], 1e-4);
            QCOMPARE(result.exposures.count, 9);
            int i = 2;
            for (const char* key : {"mean", "weighted_q1", "weighted_median", "weighted_q3", "max"}) {
                COMPARE_NEAR(result.values.at(key), printed[i], 1e-4);
                ++i;
            }
        });
    }

    void identicalImagesScoreExactlyZero()
    {
        const Image image = scene({70, 41}, 5, 6);
        for (const bool hdr : {false, true})
            forEachPath({&image, &image, hdr},
                        [](const char*, const Result& result) { QCOMPARE(result.values.at("max"), 0.0); });
    }

    void skippingUnchangedAreasLosesNothing()
    {
        Random random(11);
        const Image reference = scene({400, 150}, 1);
        for (int round = 0; round < 12; ++round) {
            const Image test = painted(reference, {random.between(0, 398), random.between(0, 148), 2, 2}, {1, 0, 1});
            const Result onGl =
                evaluate("flip", {.reference = &reference, .test = &test, .backend = Backend::Gl, .device = &device_});
            const Result onCpu = evaluate("flip", {&reference, &test});
            QVERIFY(onCpu.values.at("max") > 0.1);
            compareMaps("patch", onCpu.maps.at("error"), onGl.maps.at("error"), 1e-4);
        }
    }

    void threadsAndOrderChangeNothing()
    {
        const Image reference = scene({333, 301}, 1, 7);
        const Image test = noisy(reference, 0.3F, 2);
        for (const bool hdr : {false, true}) {
            const Result single =
                evaluate("flip", {.reference = &reference, .test = &test, .hdr = hdr, .execution = {1}});
            for (const int threads : {2, 7}) {
                const Result several =
                    evaluate("flip", {.reference = &reference, .test = &test, .hdr = hdr, .execution = {threads}});
                QVERIFY(several.values == single.values);
                compareMaps("threads", several.maps.at("error"), single.maps.at("error"), 0);
            }
        }
        compareMaps("swapped", evaluate("flip", {&test, &reference}).maps.at("error"),
                    evaluate("flip", {&reference, &test}).maps.at("error"), 0);
    }

    void tilesLeaveNoSeam()
    {
        const Image reference = scene({211, 157}, 1, 5);
        const Image test = noisy(reference, 0.4F, 2);
        const auto errorOn = [&](gl::Device& device) {
            return std::move(
                evaluate("flip", {&reference, &test, true, {}, false, Backend::Gl, &device}).maps.at("error"));
        };
        const Plane whole = errorOn(device_);
        for (const gl::Limits limits : {gl::Limits{.textureSide = 64}, {.textureBytes = 200'000}}) {
            gl::Device limited(limits);
            compareMaps("tiles", errorOn(limited), whole, 1e-6);
            limited.run([](gl::Context& context) { QVERIFY(context.counters.readbacks > 1); });
        }
    }

    void exposuresShareOneUploadAndPairsShareResources()
    {
        gl::Device device;
        const Image reference = scene({64, 64}, 1, 5);
        const Image test = noisy(reference, 0.4F, 2);
        const auto countersAfter = [&](int exposures) {
            device.run([](gl::Context& context) { context.counters = {}; });
            evaluate("flip", {&reference, &test, true, {{"num_exposures", exposures}}, false, Backend::Gl, &device});
            gl::Counters counters;
            device.run([&](gl::Context& context) { counters = context.counters; });
            return counters;
        };
        const gl::Counters first = countersAfter(2);
        const gl::Counters second = countersAfter(12);
        QCOMPARE(second.uploads, first.uploads);
        QCOMPARE(second.readbacks, 1);
        QCOMPARE(second.programsBuilt, 0);
        QCOMPARE(second.texturesAllocated, 0);
    }

    void blackReferenceWarnsAndStillScores()
    {
        const Image reference({32, 32}, {0, 0, 0});
        const Image test({32, 32}, {0.01F, 0.01F, 0.01F});
        const Result result = evaluate("flip", {&reference, &test, true});
        QCOMPARE(result.warnings.at(0).code, "dark-reference");
        QVERIFY(result.values.at("mean") > 0.9);
    }

    void stopsAndRefuses()
    {
        const Metric& flip = *plugins().find("flip");
        const Image image = scene({32, 32}, 1);
        const Image other = scene({32, 31}, 1);
        const std::stop_source stop;
        stop.request_stop();
        QVERIFY(flip.evaluate({.reference = &image, .test = &image, .execution = {0, stop.get_token()}}).status ==
                Result::Status::Cancelled);
        QVERIFY(flip.evaluate({&image, &other}).status == Result::Status::Failed);
        QVERIFY(flip.evaluate({.reference = &image, .test = &image, .backend = Backend::Gl}).status ==
                Result::Status::Failed);
        VERIFY_CONTAINS(errorOf([&] { flip.resolve({{"tone_mapper", "filmic"}}); }), "aces, hable, reinhard");
        VERIFY_CONTAINS(errorOf([&] { flip.resolve({{"start_exposure", 2}, {"stop_exposure", 1}}); }), "above");
    }
};

QTEST_GUILESS_MAIN(FlipTest)
#include "flip_test.moc"
