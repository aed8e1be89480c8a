#include "app/compare/engine.h"
#include "app/io/write/exr_writer.h"
#include "app/io/write/outputs.h"
#include "tests/support/fixtures.h"

using namespace flipside;
using namespace flipside::test;

class EngineTest : public QObject {
    Q_OBJECT

    Folder folder_;
    Engine engine_{plugins()};
    const Settings settings_{.metrics = defaultMetrics(plugins())};
    const Image image_ = scene({40, 30}, 1);

    static QStringList codes(const PairResult& result) { return codesOf(result.warnings); }

    PairResult compare(const QString& reference, const QString& test, const Settings& settings)
    {
        return engine_.compare({"pair", reference, test}, settings).result;
    }

private Q_SLOTS:
    void differentSizesNameBoth()
    {
        const PairResult result =
            compare(folder_.save("a.png", image_), folder_.save("short.png", scene({40, 29}, 1)), settings_);
        QVERIFY(result.status == PairResult::Status::Error && !result.passed());
        VERIFY_CONTAINS(result.message.english(), "a.png is 40×30");
        VERIFY_CONTAINS(result.message.english(), "short.png is 40×29");
    }

    void floatsMakeAPairHdr()
    {
        const QString png = folder_.save("a.png", image_);
        const QString exr = folder_.save("a.exr", image_);
        QVERIFY(!compare(png, png, settings_).hdr);
        QVERIFY(compare(png, exr, settings_).hdr);
        QCOMPARE(codes(compare(png, exr, settings_)), QStringList("mixed-range"));
        QVERIFY(!compare(exr, exr, {.metrics = {"mse"}, .mode = Mode::Ldr}).hdr);
    }

    void differingAlphaWarns()
    {
        const auto withAlpha = [&](const QString& name, float value) {
            const Plane alpha(image_.size(), value);
            Outputs().write(folder_ / name, [&](QIODevice& file) {
                writeExr(file, {.channels = {{"R", &image_[0]}, {"G", &image_[1]}, {"B", &image_[2]}, {"A", &alpha}}});
            });
            return folder_ / name;
        };
        const QString opaque = folder_.save("a.exr", image_);
        QCOMPARE(codes(compare(opaque, withAlpha("near.exr", 254.0F / 255), settings_)), QStringList());
        const PairResult result = compare(opaque, withAlpha("clear.exr", 0), settings_);
        QCOMPARE(codes(result), QStringList("alpha-differs"));
        QCOMPARE(result.value("mse", "max"), 0.0);
    }

    void aNewNanFailsAnyThreshold()
    {
        const QString black = folder_.save("black.exr", painted(image_, {5, 5, 1, 1}, {0, 0, 0}));
        const QString nan = folder_.save("nan.exr", painted(image_, {5, 5, 1, 1}, {NAN, 0, 0}));
        Settings gated = settings_;
        gated.thresholds = {Threshold::parse("flip.mean=0.5", Threshold::Side::Above, plugins())};
        QVERIFY(compare(black, nan, settings_).passed());
        QCOMPARE(codes(compare(black, nan, settings_)), QStringList("non-finite"));
        QVERIFY(!compare(black, nan, gated).passed());
        QVERIFY(compare(nan, nan, gated).passed());
        QVERIFY(compare(nan, black, gated).passed());
    }

    void aValueThatIsMissingFailsItsThreshold()
    {
        const QString tiny = folder_.save("tiny.png", scene({4, 4}, 1));
        const auto gate = [&](const char* text) {
            return compare(tiny, tiny,
                           {.metrics = defaultMetrics(plugins()),
                            .thresholds = {Threshold::parse(text, Threshold::Side::Below, plugins())}});
        };
        QVERIFY(!gate("ssim.mean=0.5").passed());
        QVERIFY(gate("mse.psnr=40").passed());
    }

    void onlyChangedQuestionsAreAskedAgain()
    {
        const Pair pair{"pair", folder_.save("a.png", image_), folder_.save("b.png", noisy(image_, 0.2F, 1))};
        const Comparison first = engine_.compare(pair, settings_);
        const int decodes = engine_.images().decodeCount();
        Settings closer = settings_;
        closer.parameters["flip"]["pixels_per_degree"] = 20;
        const Comparison second = engine_.compare(pair, closer, {.cached = &first});
        QCOMPARE(engine_.images().decodeCount(), decodes);
        QVERIFY(second.measurements.at("ssim") == first.measurements.at("ssim"));
        QVERIFY(second.result.value("flip", "mean") > first.result.value("flip", "mean"));
    }

    void equalFilesAreDecodedOnce()
    {
        const QString file = folder_.save("a.png", image_);
        const int decodes = engine_.images().decodeCount();
        const PairResult same = compare(file, folder_.write("copy.png", readFile(file)), settings_);
        QCOMPARE(engine_.images().decodeCount(), decodes + 1);
        const PairResult alike = compare(file, folder_.write("padded.png", readFile(file) + '\0'), settings_);
        for (const QString& id : settings_.metrics)
            QCOMPARE(same.metrics.at(id).values, alike.metrics.at(id).values);
        const QByteArray damaged = readFile(file).chopped(20);
        QVERIFY(!compare(folder_.write("x.png", damaged), folder_.write("y.png", damaged), settings_).isCompared());
    }

    void lockingCoversEveryReference()
    {
        const QString calm = folder_.save("calm.exr", image_);
        const QString firefly = folder_.save("firefly.exr", painted(image_, {5, 5, 1, 1}, {500, 500, 500}));
        const QString black = folder_.save("dark.exr", Image(image_.size(), {0, 0, 0}));
        Settings locked = settings_;
        locked.locked =
            engine_.lockedParameters({{"a", calm, calm}, {"b", firefly, firefly}, {"c", black, black}}, settings_);
        const ExposureRange range = compare(calm, calm, locked).metrics.at("flip").exposures;
        QCOMPARE(range.start, compare(firefly, firefly, settings_).metrics.at("flip").exposures.start);
        COMPARE_NEAR(range.stop, compare(calm, calm, settings_).metrics.at("flip").exposures.stop, 0.01);
    }
};

QTEST_GUILESS_MAIN(EngineTest)
#include "engine_test.moc"
