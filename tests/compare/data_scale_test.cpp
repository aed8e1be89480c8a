#include "app/batch/results_json.h"
#include "tests/support/gate_fixture.h"

using namespace flipside;
using namespace flipside::test;

/// No value, however far, hides a change in the rest of a data layer.
class DataScaleTest : public QObject, GateFixture {
    Q_OBJECT

    using Field = std::function<double(int x, int y)>;

    static Plane planeOf(const Field& field)
    {
        Plane values(size);
        for (int y = 0; y < size.height(); ++y) {
            for (int x = 0; x < size.width(); ++x)
                values.at(x, y) = float(field(x, y));
        }
        return values;
    }
    static SourceImage layerOf(const Field& field)
    {
        SourceImage image{{.content = SourceImage::Content::Data}};
        for (int c = 0; c < 3; ++c)
            image.rgb[c] = planeOf(field);
        return image;
    }
    /// From the reference's grey to the test's, at a pixel; and the largest such step anywhere.
    static double stepAt(const Field& reference, const Field& test, QPoint pixel, double* largest = nullptr)
    {
        const std::array images{layerOf(reference), layerOf(test)};
        const DataScale scale(images[0], images[1], {});
        const auto step = [&](size_t index) {
            const auto greys = scale.greysAt(index, 0);
            return std::ranges::min(greys) >= 0 && std::ranges::max(greys) <= 1 ? greys[1] - greys[0] : NAN;
        };
        for (size_t index = 0; largest && index < images[0].rgb[0].values().size(); ++index)
            *largest = std::abs(step(index)) <= *largest ? *largest : std::abs(step(index));
        return step(size_t(pixel.y()) * size.width() + pixel.x());
    }
    static bool hasFarValues(const Field& field)
    {
        const SourceImage image = layerOf(field);
        return DataScale(image, image, {}).range().nearValues.has_value();
    }
    static Field scaledIn(const QRect& area, double factor, const Field& field)
    {
        return [=](int x, int y) { return field(x, y) * (area.contains(x, y) ? factor : 1); };
    }

private Q_SLOTS:
    void init() { folder_ = std::make_unique<Folder>(); }

    void farValuesHideNothingAndRoundingDoesNotShow()
    {
        Random random(1);
        for (int round = 0; round < 300; ++round) {
            const double unit = std::pow(10, 3 * random.unit() - 1);
            const double distant = unit * std::pow(10, 2.5 + 4 * random.unit()) * (random.between(0, 3) ? 1 : -1);
            const int farPixels = std::array{1, 48, 512, 1400}[random.between(0, 3)];
            const bool hasOutlier = random.between(0, 1);
            const Field depth = [=](int x, int y) {
                const int index = y * size.width() + x;
                return index == 1 && hasOutlier ? 9e8 : index < farPixels ? distant : unit * (2 + x / 16.0);
            };
            const QPoint nearby(20, 31);
            QVERIFY(stepAt(depth, scaledIn({nearby, QSize(1, 1)}, 1.25, depth), nearby) > 0.1);
            QVERIFY(stepAt(depth, scaledIn({0, 0, 1, 1}, 1.25, depth), {0, 0}) * std::copysign(1, distant) > 0.1);
            double largest = 0;
            stepAt(depth, scaledIn({QPoint(), size}, 1 + 1e-6, depth), {}, &largest);
            QVERIFY(largest < 2e-6);
        }
    }

    void otherShapesOfDepth()
    {
        const std::vector<Field> fields{
            [](int x, int y) { return 5000 / (0.01 + y + x / 48.0); },          // Ground, to the horizon.
            [](int x, int y) { return std::pow(10, (31 - y + x / 48.0) / 5); }, // Every scale alike.
            [](int x, int y) { return y < 10    ? 1e5
                                      : y == 10 ? 5 + x * 2000.0
                                                : 5; }, // A filtered edge.
            [](int x, int y) { return y < 8    ? 1e8
                                      : y < 24 ? 3000.0 + 20 * x
                                               : 5.0; }, // Sky, hills and a card.
            [](int x, int y) { return y < 10 ? 0 : 1000 + x / 4.0; }};                 // A background of 0.
        for (const Field& field : fields)
            QVERIFY(stepAt(field, scaledIn({0, 30, 48, 2}, 1.25, field), {20, 31}) > 0.01);
        QVERIFY(std::ranges::all_of(fields, hasFarValues));
        const Field space = [](int, int y) { return y < 10 ? 5e9 : 5; };
        QVERIFY(stepAt(space, scaledIn({0, 0, 48, 10}, 1.25, space), {}) > 0.1);
        const auto marked = [](double miss) { return [=](int, int y) { return y < 10 ? miss : 5; }; };
        QCOMPARE(stepAt(marked(1e10), marked(1e20), {}), 0.0);
        QCOMPARE(stepAt(marked(-3e9), marked(3e9), {}), 1.0);
    }

    void aShallowSceneKeepsItsContrastWhereverItLies()
    {
        for (const auto& [start, depth, other] : {std::tuple(5.0, 7.0, 150.0),
                                                  {105, 7, 1000},
                                                  {5000, 7, 65504},
                                                  {5000, 7, 0},
                                                  {5000, 7, -5000},
                                                  {0.001, 0.007, 1},
                                                  {2e-4, 5e-4, 100},
                                                  {0.995, 4e-4, 1}}) {
            for (const int farPixels : {1, 512}) {
                const auto scene = [=, start = start, depth = depth, other = other](double shift) {
                    return [=](int x, int y) {
                        return y * size.width() + x < farPixels ? other
                                                                : start + depth * (x / 47.0 + (x == 20 ? shift : 0));
                    };
                };
                QVERIFY2(stepAt(scene(0), scene(0.1), {20, 31}) > 0.07, qPrintable(QString::number(start)));
            }
        }
    }

    void ordinaryLayersStayLinear()
    {
        Random random(2);
        const std::vector<Field> fields{[](int x, int y) { return 2 + x + y; },
                                        [](int x, int y) { return 100.0 / (2 + y + x / 48.0); },
                                        [](int x, int) { return x < 24 ? 0 : 8; },
                                        [](int x, int) { return x < 24 ? 2 : 20; },
                                        [](int x, int) { return x < 24 ? 0.01 : 1; },
                                        [&](int x, int) { return x < 40 ? 1e-5 * random.unit() : 5; },
                                        [&](int x, int) { return x < 40 ? 0.02 * random.unit() - 0.01 : 20; },
                                        [](int x, int) { return x < 12   ? 10
                                                                : x < 24 ? 50
                                                                         : 51; },
                                        [&](int, int) { return 2000 * random.unit() - 1000; }};
        for (int round = 0; round < 50; ++round)
            QVERIFY(std::ranges::none_of(fields, hasFarValues));
        COMPARE_NEAR(stepAt(fields[0], scaledIn({0, 0, 1, 1}, 2, fields[0]), {}), 2.0 / 78, 1e-12);
    }

    void roundingIsNoChangeWhereItIsAllThereIs()
    {
        const auto depth = [&](float value) { return beauty().add("Z", plane(value, 1e10F)); };
        const Run rounded = run(depth(5.8F), depth(5.800001F), gated(true));
        QCOMPARE(outcomes(rounded), ":pass Z:pass");
        QVERIFY(!rounded.pairs[1].isIdentical);
        QCOMPARE(outcomes(run(depth(5.8F), depth(5.801F), gated(true))), ":pass Z:fail");
        QCOMPARE(outcomes(run(depth(1e7F), depth(1e7F + 1), gated(true))), ":pass Z:fail");
    }

    void halvesAreForgivenTheirRounding()
    {
        const QString whole =
            saveExr(*folder_, "whole.exr",
                    {beauty().add("Z", planeOf([](int x, int y) { return y < 10 ? 60001.0 : 1000 + x / 7.0; }))});
        runProgram("oiiotool", {whole, "-d", "half", "-o", *folder_ / "half.exr"});
        const Run result = runFiles(whole, *folder_ / "half.exr", gated(true));
        COMPARE_NEAR(result.pairs[1].value("flip", "max").value_or(1), 0, 1e-3);
        Settings exact = gated(true);
        exact.thresholds = {{"mse", "max", Threshold::Side::Above, 0}};
        QVERIFY(!runFiles(whole, *folder_ / "half.exr", exact).pairs[1].passed());
        QVERIFY(result.pairs[1].dataRange.value_or(DataRange()).nearValues.has_value());
        QCOMPARE(toJson(readRun(folder_->write("r.json", jsonText(toJson(result))), plugins())), toJson(result));
    }

    void aChangeThatFarValuesHideInRawDataIsUnscored()
    {
        const auto isUnscored = [&](const Plane& reference, const Plane& test) {
            const PairResult result =
                run(ExrPartSpec().add("Z", reference), ExrPartSpec().add("Z", test), gated()).pairs[0];
            return result.hdr && !result.passed() && result.hasWarning("unscored");
        };
        QVERIFY(isUnscored(plane(60000, 5), plane(60000, 2)));
        QVERIFY(isUnscored(plane(1e10F, 5), plane(1e10F, 2)));
        QVERIFY(isUnscored(plane(5, 70000), plane(5, 90000)));
        QVERIFY(!isUnscored(plane(60000, 5), plane(60000, 5.000001F)));
        QVERIFY(!isUnscored(plane(5, 60000), plane(2, 60000)));
    }

    void anyFileThatIsCalledDataCanBeNormalised()
    {
        const auto depth = [](float inSpot) { return ExrPartSpec().add("Y", plane(1e8F, inSpot)); };
        Settings settings = gated();
        settings.read.untaggedSpace = "data";
        QVERIFY(!run(depth(5), depth(2), settings).pairs[0].dataRange);
        settings.normalizeData = true;
        QCOMPARE(outcomes(run(depth(5), depth(2), settings)), ":fail");
    }
};

QTEST_GUILESS_MAIN(DataScaleTest)
#include "data_scale_test.moc"
