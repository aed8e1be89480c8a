#include "metrics/image/color.h"
#include "metrics/pooling/regions.h"
#include "metrics/pooling/statistics.h"
#include "tests/support/fixtures.h"

using namespace flipside;
using namespace flipside::test;

class PoolingTest : public QObject {
    Q_OBJECT

    /// Spread out, mostly zero, of a few levels, or bunched together.
    static Plane randomMap(Random& random, int kind, QSize size)
    {
        Plane map(size);
        for (float& value : map.values()) {
            const float u = random.unit();
            value = std::array{u * u * u, u > 0.97F ? u : 0, std::floor(4 * u) / 4, 0.3F + 1e-5F * u}[kind % 4];
        }
        return map;
    }

private Q_SLOTS:
    void quartilesEqualThoseOfASort()
    {
        Random random(1);
        for (int round = 0; round < 60; ++round) {
            const Plane map =
                randomMap(random, round, {random.between(1, round < 50 ? 60 : 700), random.between(1, 300)});
            std::vector<float> sorted(map.values().begin(), map.values().end());
            std::ranges::sort(sorted);
            const double total = std::accumulate(sorted.begin(), sorted.end(), 0.0);
            std::array<double, 3> expected{};
            for (int q = 0; q < 3; ++q) {
                double sum = 0;
                const auto found =
                    std::ranges::find_if(sorted, [&](float value) { return (sum += value) > total * (q + 1) / 4; });
                expected[q] = found == sorted.end() ? 0 : *found;
            }
            QVERIFY2(weightedQuartiles(map) == expected, qPrintable(QString::number(round)));
            const Summary summary = summarize(map, map.rect());
            COMPARE_NEAR(summary.mean, total / double(sorted.size()), 1e-12);
            QCOMPARE(summary.min, sorted.front());
            QCOMPARE(summary.max, sorted.back());
        }
    }

    void medianLuminanceEqualsThatOfASort()
    {
        Random random(2);
        for (int round = 0; round < 40; ++round) {
            const QSize size(random.between(1, round < 30 ? 40 : 900), random.between(1, 300));
            Image image;
            for (int c = 0; c < 3; ++c)
                image[c] = randomMap(random, round, size);
            std::vector<float> sorted(image[0].values().size());
            for (size_t i = 0; i < sorted.size(); ++i)
                sorted[i] = luminance(image[0].values()[i], image[1].values()[i], image[2].values()[i]);
            std::ranges::sort(sorted);
            const LuminanceRange range = luminanceRange(image);
            COMPARE_NEAR(range.median, sorted[sorted.size() / 2], 0);
            COMPARE_NEAR(range.max, sorted.back(), 0);
        }
    }

    void histogramWeighsByBinCentre()
    {
        Plane map({64, 32}, 0.255F);
        std::fill_n(map.row(0), 64 * 8, 1.0F);
        const Histogram bins = weightedHistogram(map, {}, map.rect());
        COMPARE_NEAR(bins[25], 0.75 * 1024 * 1024 * 0.255, 1e-3);
        COMPARE_NEAR(bins[99], 0.25 * 1024 * 1024 * 0.995, 1e-3);
        QCOMPARE(std::ranges::count(bins, 0), 98);
    }

    void regionsComeWorstFirstAndApart()
    {
        Plane map({200, 100}, 0);
        map.at(199, 99) = 1; // In a tile of 8×4
        map.at(40, 40) = 0.9F;
        map.at(70, 40) = 0.8F; // A neighbour of the last
        const std::vector<Region> regions = worstRegions(map, {}, 5);
        QCOMPARE(regions.size(), 2U);
        QCOMPARE(regions[0].rect, QRect(192, 96, 8, 4));
        COMPARE_NEAR(regions[0].value, 1.0 / 32, 1e-7);
        QCOMPARE(regions[1].rect, QRect(32, 32, 32, 32));
    }

    void loopsNestAndPassFailuresOn()
    {
        std::atomic<int> sum = 0;
        parallelFor(20, {4}, [&](int i) { parallelFor(50, {4}, [&](int j) { sum += i * j; }); });
        QCOMPARE(sum, 190 * 1225);
        QCOMPARE(errorOf([] {
                     parallelFor(100, {4}, [](int i) { return i == 57 ? throw Error(Text::verbatim("57")) : void(); });
                 }),
                 "57");
    }
};

QTEST_GUILESS_MAIN(PoolingTest)
#include "pooling_test.moc"
