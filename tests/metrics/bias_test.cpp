#include "metrics/pooling/regions.h"
#include "tests/support/fixtures.h"

using namespace flipside;
using namespace flipside::test;

/// Bias, and the values of MSE and Pixels that are for noisy renders.
class BiasTest : public QObject {
    Q_OBJECT

    using Field = std::function<double(int x, int y, int c)>;

    static Image imageOf(QSize size, const Field& field)
    {
        Image image(size);
        for (int c = 0; c < 3; ++c) {
            for (int y = 0; y < size.height(); ++y) {
                for (int x = 0; x < size.width(); ++x)
                    image[c].at(x, y) = float(field(x, y, c));
            }
        }
        return image;
    }
    static Image noisy(QSize size, Random& random, double gain = 1, const QRect& area = {})
    {
        return imageOf(size, [&](int x, int y, int) {
            return (0.4 + 0.2 * random.unit()) * (area.isNull() || area.contains(x, y) ? gain : 1);
        });
    }
    static Result biasOf(const Image& reference, const Image& test, double falseAlarms = 0.001, bool isHdr = true)
    {
        return evaluate("bias", {&reference, &test, isHdr, {{"false_alarms", falseAlarms}}});
    }

private Q_SLOTS:
    void theBoundHoldsOnHeavyTailedNoise()
    {
        Random random(1);
        constexpr int rounds = 400;
        // Pareto's distribution with this index has no variance, and with the lower one no mean.
        for (const double index : {0.8, 1.5}) {
            const Field fireflies = [&](int, int, int) { return std::pow(1 - random.unit() * 0.999999, -1 / index); };
            std::array<int, 2> alarms{};
            for (int round = 0; round < rounds; ++round) {
                const std::array images{imageOf({64, 48}, fireflies), imageOf({64, 48}, fireflies)};
                alarms[0] += biasOf(images[0], images[1], 0.5).values.at("max") > 0;
                alarms[1] += biasOf(images[0], images[1], 0.01).values.at("max") > 0;
            }
            QVERIFY(alarms[0] <= 0.5 * rounds && alarms[1] <= 0.01 * rounds);
        }
    }

    void theValuesAreThoseOfTheDefinition()
    {
        Random random(2);
        for (const QSize size : {QSize(32, 32), QSize(70, 45), QSize(129, 33)}) {
            const Image reference = noisy(size, random);
            const Image test = noisy(size, random, 1.002);
            double cells = 0;
            for (int side = 32; side / 2 < std::max(size.width(), size.height()) || side == 32; side *= 2)
                cells += std::ceil(double(size.width()) / side) * std::ceil(double(size.height()) / side);
            double sum = 0, magnitudes = 0, detectable = 0;
            for (int c = 0; c < 3; ++c) {
                std::map<std::pair<int, int>, double> blocks;
                double magnitude = 0, squares = 0;
                for (int i = 0; i < size.width() * size.height(); ++i) {
                    blocks[{i % size.width() / 4, i / size.width() / 4}] +=
                        double(test[c].values()[i]) - reference[c].values()[i];
                    magnitude += reference[c].values()[i] + 0.001;
                }
                for (const auto& [place, block] : blocks) {
                    sum += block;
                    squares += block * block;
                }
                magnitudes += magnitude;
                detectable = std::max(detectable, std::sqrt(2 * std::log(6 * cells / 0.001) * squares) / magnitude);
            }
            const Result result = biasOf(reference, test);
            QCOMPARE(result.values.at("max"), 0.0);
            COMPARE_NEAR(result.values.at("overall"), sum / magnitudes, 1e-9);
            COMPARE_NEAR(result.values.at("detectable"), detectable, 1e-9);
            QCOMPARE(codesOf(result.warnings), QStringList());
        }
    }

    void aChangeIsFoundWhereItIsWithItsSign()
    {
        Random random(3);
        const QRect cell(64, 32, 32, 32);
        const Image reference = noisy({160, 96}, random);
        for (const double gain : {0.8, 1.2}) {
            const Result result = biasOf(reference, noisy({160, 96}, random, gain, cell));
            const Plane& map = result.maps.at("change");
            COMPARE_NEAR(result.values.at("max"), 0.2, 0.02);
            COMPARE_NEAR(map.at(70, 40), gain - 1, 0.02);
            QCOMPARE(std::ranges::count(map.values(), 0.0F), 160 * 96 - 32 * 32); // It is left out of larger cells.
            const MapInfo& info = *plugins().find("bias")->info().map(MapInfo::Role::Error);
            QVERIFY(cell.contains(worstRegions(map, info, 1, {}).at(0).rect));
            QCOMPARE(info.severity(0), 0.0F);
        }
        const double shows = biasOf(reference, noisy({160, 96}, random)).values.at("detectable");
        QVERIFY(biasOf(reference, noisy({160, 96}, random, 1 + 1.5 * shows)).values.at("max") > shows);
    }

    void itWarnsWhereItsAssumptionsDoNotHold()
    {
        Random random(4);
        const QSize size(96, 64);
        const Image reference = noisy(size, random);
        const Image smooth = imageOf(size, [](int x, int y, int) { return 0.5 + 0.01 * std::sin(x / 5.0 + y / 7.0); });
        const Image flat(size, {0.55F, 0.55F, 0.55F});
        const auto doubtOf = [](const Result& result) { return result.warnings.at(0).message.english(); };
        VERIFY_CONTAINS(doubtOf(biasOf(reference, noisy(size, random), 0.001, false)), "tone-mapped");
        VERIFY_CONTAINS(doubtOf(biasOf(Image(size, {0.5F, 0.5F, 0.5F}), smooth)), "denoised");
        VERIFY_CONTAINS(doubtOf(biasOf(Image(size, {0.51F, 0.51F, 0.51F}), reference)), "far noisier");
        QVERIFY(biasOf(flat, flat, 0.001, false).warnings.empty() && biasOf(flat, smooth, 0).warnings.empty());
        const Result tiny = biasOf(noisy({16, 16}, random), noisy({16, 16}, random, 9));
        QCOMPARE(codesOf(tiny.warnings), QStringList("too-small"));
        QVERIFY(tiny.values.at("max") == 0 && std::isinf(tiny.values.at("detectable")));
    }

    void theValuesOfPapersMatchPlainSums()
    {
        Random random(5);
        const QSize size(400, 250);
        const Image reference = noisy(size, random);
        const std::vector<Field> tests{
            [&](int, int, int) { return random.between(0, 2000) == 0 ? 1e30 : random.unit() - 0.1; },
            [&](int x, int y, int c) { return reference[c].at(x, y) + (x == 7 && y < 20 ? 1 : 0); },
            // Only the pixels that the trimming samples differ much.
            [&](int x, int y, int c) { return (y * 400 + x) % 211 == c && y < 9 ? 50 + x : random.unit(); }};
        for (const Field& field : tests) {
            const Image test = imageOf(size, field);
            double smape = 0, mape = 0;
            std::vector<double> relative;
            for (int c = 0; c < 3; ++c) {
                for (size_t i = 0; i < test[c].values().size(); ++i) {
                    const double r = reference[c].values()[i], t = test[c].values()[i];
                    smape += std::abs(t - r) / (std::abs(t) + std::abs(r) + 0.01) / 300000;
                    mape += std::abs(t - r) / (std::abs(r) + 0.01) / 300000;
                    relative.push_back((t - r) * (t - r) / (r * r + 0.01));
                }
            }
            std::ranges::sort(relative);
            const double trimmed = std::accumulate(relative.begin(), relative.end() - 300, 0.0) / 299700;
            const auto values = evaluate("mse", {&reference, &test, true}).values;
            COMPARE_NEAR(values.at("smape"), smape, 1e-9 * smape);
            COMPARE_NEAR(values.at("mape"), mape, 1e-9 * mape);
            COMPARE_NEAR(values.at("relative_trimmed"), trimmed, 1e-9 * trimmed);
        }
    }

    void aPatchNeedsNinePixels()
    {
        const Image grey({40, 70}, {0.49F, 0.49F, 0.49F});
        const auto patchOf = [&](const QRect& area) {
            const Image test = painted(grey, area, {0, 0, 0});
            return evaluate("pixels", {&grey, &test, true}).values.at("patch");
        };
        for (const QPoint corner : {QPoint(0, 0), QPoint(5, 30), QPoint(5, 31), QPoint(37, 67)})
            COMPARE_NEAR(patchOf({corner, QSize(3, 3)}), 0.98, 1e-6);
        QCOMPARE(patchOf({0, 31, 40, 2}), 0.0);
        QCOMPARE(patchOf({9, 0, 2, 70}), 0.0);
    }
};

QTEST_GUILESS_MAIN(BiasTest)
#include "bias_test.moc"
