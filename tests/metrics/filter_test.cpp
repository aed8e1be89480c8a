#include "metrics/filter/convolve.h"
#include "metrics/filter/separability.h"
#include "tests/support/fixtures.h"
#include "tests/support/plain_metrics.h"

using namespace flipside;
using namespace flipside::test;

class FilterTest : public QObject {
    Q_OBJECT

    static Kernel randomKernel(Random& random, int rows, int columns, int rank)
    {
        std::vector<SeparableTerm> terms(rank, {std::vector<double>(rows), std::vector<double>(columns)});
        for (SeparableTerm& term : terms) {
            for (std::vector<double>* part : {&term.column, &term.row})
                std::ranges::generate(*part, [&] { return random.unit() - 0.4; });
        }
        return sumOfTerms(terms);
    }

private Q_SLOTS:
    void termsRebuildTheKernel()
    {
        Random random(1);
        for (int round = 0; round < 60; ++round) {
            const int rows = random.between(1, 40);
            const int columns = random.between(1, 40);
            const int rank = random.between(1, std::min({rows, columns, 6}));
            Kernel kernel = randomKernel(random, rows, columns, rank);
            const double scale = std::pow(10, random.between(-100, 100));
            for (double& value : kernel.values())
                value *= scale;
            const Separation separation(kernel);
            QCOMPARE(separation.rank(), rank);
            for (int count = 1; count <= rank; ++count) {
                COMPARE_NEAR(separation.relativeError(count),
                             (kernel - sumOfTerms(separation.terms(count))).norm() / kernel.norm(), 1e-12);
                QVERIFY(std::ranges::max(separation.terms(count).back().column, {},
                                         [](double value) { return std::abs(value); }) > 0);
            }
            COMPARE_NEAR(separation.relativeError(rank), 0, 1e-12);
            COMPARE_NEAR(separation.share(rank), 1, 1e-12);
        }
    }

    void everyConvolutionMatchesThePlainOne()
    {
        gl::Device device({.textureSide = 48});
        Random random(2);
        for (int round = 0; round < 14; ++round) {
            const Kernel kernel = randomKernel(random, random.between(1, 12), random.between(1, 12), 3);
            const Separation separation(kernel);
            const std::span terms = separation.terms(separation.rank());
            const Image image = scene({random.between(1, round < 10 ? 90 : 600), random.between(1, 70)}, round);
            const Image plain = plainConvolution(image, kernel);
            COMPARE_NEAR(largestDifference(convolve(image, kernel), plain), 0, 2e-5);
            COMPARE_NEAR(largestDifference(convolve(image, terms), plain), 0, 2e-5);
            COMPARE_NEAR(largestDifference(convolve(device, image, kernel), plain), 0, 2e-5);
            COMPARE_NEAR(largestDifference(convolve(device, image, terms), plain), 0, 2e-5);
        }
    }

    void aBrightPixelBecomesTheKernelUpright()
    {
        Kernel kernel(2, 3);
        std::iota(kernel.values().begin(), kernel.values().end(), 1);
        const Image result = convolve(painted(Image({9, 9}, {0, 0, 0}), {4, 4, 1, 1}, {1, 1, 1}), kernel);
        QCOMPARE(result[0].at(3, 3), 1.0F);
        QCOMPARE(result[0].at(5, 3), 3.0F);
        QCOMPARE(result[0].at(3, 4), 4.0F);
    }

    void refusesWhatHasNoDecomposition()
    {
        Kernel kernel(2, 2);
        VERIFY_CONTAINS(errorOf([&] { checkKernel(kernel); }), "zero");
        kernel.at(0, 0) = NAN;
        VERIFY_CONTAINS(errorOf([&] { checkKernel(kernel); }), "NaN");
    }
};

QTEST_GUILESS_MAIN(FilterTest)
#include "filter_test.moc"
