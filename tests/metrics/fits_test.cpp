#include "metrics/filter/convolve.h"
#include "metrics/filter/directional.h"
#include "metrics/filter/non_negative.h"
#include "metrics/filter/separability.h"
#include "tests/support/fixtures.h"

#include <QtMath>

using namespace flipside;
using namespace flipside::test;

class FitsTest : public QObject {
    Q_OBJECT

    const Kernel disc_ = Kernel::fromOffsets(16, [](int x, int y) { return x * x + y * y < 0.8 * 256; });

    static Kernel randomKernel(Random& random, float lowest)
    {
        Kernel kernel(random.between(1, 12), random.between(1, 12));
        for (double& weight : kernel.values())
            weight = random.between(0, 3) == 0 ? 0 : lowest + random.unit();
        kernel.at(0, 0) = 1;
        const double scale = std::pow(10, random.between(-200, 200));
        std::ranges::transform(kernel.values(), kernel.values().begin(), [&](double weight) { return scale * weight; });
        return kernel;
    }

    static std::vector<TapPass> tapsOf(const std::vector<DirectionalPass>& passes)
    {
        std::vector<TapPass> taps;
        std::ranges::transform(passes, std::back_inserter(taps), &DirectionalPass::taps);
        return taps;
    }

    static double errorOfPasses(const Kernel& kernel, const std::vector<TapPass>& passes)
    {
        const Kernel made = kernelOfPasses(passes, {kernel.columns(), kernel.rows()});
        return (padded(kernel, {made.columns(), made.rows()}) - made).norm() / kernel.norm();
    }

private Q_SLOTS:
    void noWeightIsNegativeAndTheSumIsKept()
    {
        Random random(1);
        for (int i = 0; i < 30; ++i) {
            const Kernel kernel = randomKernel(random, 0);
            const int count = random.between(1, 5);
            const std::vector<SeparableTerm> terms = separateNonNegative(kernel, count);
            QCOMPARE(int(terms.size()), count);
            for (const SeparableTerm& term : terms)
                QVERIFY(std::ranges::min(term.column) >= 0 && std::ranges::min(term.row) >= 0);
            COMPARE_NEAR(sumOfTerms(terms).sum() / kernel.sum(), 1, 1e-12);
            const double error = (kernel - sumOfTerms(terms)).norm() / kernel.norm();
            QVERIFY(error >= Separation(kernel).relativeError(count) - 1e-9);
            QVERIFY(count < std::min(kernel.rows(), kernel.columns()) || error < 1e-5);
        }
    }

    void theFitIsRepeatableAndSymmetric()
    {
        const Kernel made = sumOfTerms(separateNonNegative(disc_, 4, {1}));
        QVERIFY(made == sumOfTerms(separateNonNegative(disc_, 4, {5})));
        QVERIFY(std::equal(made.values().begin(), made.values().end(), made.values().rbegin()));
        COMPARE_NEAR((disc_ - sumOfTerms(separateNonNegative(disc_, 9))).norm(), 0, 1e-6);
    }

    void aDiscComesNearlyAsCloseAsTheSvd()
    {
        for (const int radius : {24, 45}) {
            const Kernel disc =
                Kernel::fromOffsets(radius, [&](int x, int y) { return std::hypot(x, y) < 0.9 * radius; });
            for (const int count : {4, 8})
                QVERIFY((disc - sumOfTerms(separateNonNegative(disc, count))).norm() / disc.norm() <
                        1.25 * Separation(disc).relativeError(count));
        }
    }

    void weightingLowFrequenciesLooksBetterThanLeastSquares()
    {
        const Kernel kernel = disc_.normalized();
        const Image image = scene({160, 120}, 1, 8);
        const Image full = convolve(image, kernel);
        const auto flipOf = [&](FitError error) {
            const Image filtered = convolve(image, separateNonNegative(kernel, 5, {}, error));
            return evaluate("flip", {&full, &filtered, true}).values.at("mean");
        };
        QVERIFY(flipOf(FitError::LowFrequencies) < 0.7 * flipOf(FitError::Plain));
    }

    void negativeWeightsAreRefused()
    {
        Kernel kernel = disc_;
        kernel.at(2, 5) = -0.25;
        VERIFY_CONTAINS(errorOf([&] { separateNonNegative(kernel, 3); }), "-0.25 in row 3, column 6");
    }

    void aTurnedGaussianTakesTwoPasses()
    {
        for (const double degrees : {30, 45, -70, 4, 90}) {
            const double c = std::cos(qDegreesToRadians(degrees));
            const double s = std::sin(qDegreesToRadians(degrees));
            const Kernel kernel = Kernel::fromOffsets(16, [&](int x, int y) {
                return std::exp(-std::pow((c * x - s * y) / 5, 2) / 2 - std::pow((s * x + c * y) / 1.7, 2) / 2);
            });
            COMPARE_NEAR(errorOfPasses(kernel, tapsOf(fitDirections(kernel, 2))), 0, 0.05);
        }
    }

    void directionsNeedNotBeAtRightAngles()
    {
        std::vector<TapPass> truth(2);
        for (int i = -7; i <= 7; ++i) {
            truth[0].push_back({double(i), -std::tan(qDegreesToRadians(20.0)) * i, 1});
            truth[1].push_back({-i / std::tan(qDegreesToRadians(72.0)), double(i), 1 + 0.05 * i * i});
        }
        const Kernel kernel = kernelOfPasses(truth);
        const std::vector<DirectionalPass> found = fitDirections(kernel, 2);
        COMPARE_NEAR(std::min(found[0].degrees, found[1].degrees), 20, 0.5);
        COMPARE_NEAR(std::max(found[0].degrees, found[1].degrees), 72, 0.5);
        COMPARE_NEAR(errorOfPasses(kernel, tapsOf(found)), 0, 0.02);
        const Kernel line = kernelOfPasses({truth.data(), 1});
        COMPARE_NEAR(errorOfPasses(line, tapsOf(fitDirections(line, 1))), 0, 0.02);
    }

    void anyKernelGetsFinitePassesAndASeparableOneExactOnes()
    {
        Random random(2);
        for (int i = 0; i < 30; ++i) {
            const bool isSigned = i % 2 == 0;
            const Kernel kernel = randomKernel(random, isSigned ? -0.5F : 0);
            const std::vector<TapPass> passes = tapsOf(fitDirections(kernel, random.between(1, 2)));
            QVERIFY(std::isfinite(errorOfPasses(kernel, passes)));
            const Kernel made = kernelOfPasses(passes);
            QVERIFY(isSigned ||
                    (std::ranges::min(made.values()) >= 0 && std::abs(made.sum() / kernel.sum() - 1) < 1e-9));
            const Kernel separable = sumOfTerms(Separation(kernel).terms(1));
            COMPARE_NEAR(errorOfPasses(separable, tapsOf(fitDirections(separable, 2))), 0, 0.005);
        }
    }

    void mergingChangesNothingAndDroppingLittle()
    {
        Random random(3);
        for (int i = 0; i < 200; ++i) {
            TapPass pass;
            const double across = random.between(-4, 4) / 4.0;
            for (int along = -random.between(0, 8); along < 6; ++along) {
                const double weight = random.between(-1, 4) * std::pow(random.unit(), 4);
                pass.push_back(i % 2 == 0 ? Tap{double(along), across, weight} : Tap{across, double(along), weight});
            }
            const auto differenceOf = [&](const TapPass& other) {
                return kernelOfPasses({&pass, 1}, {21, 21}) - kernelOfPasses({&other, 1}, {21, 21});
            };
            COMPARE_NEAR(differenceOf(mergedTaps(pass)).norm(), 0, 1e-12);
            QVERIFY(differenceOf(withoutLightTaps(pass, 0.01)).norm() <= 0.05 * kernelOfPasses({&pass, 1}).norm());
        }
        QCOMPARE(mergedTaps({{-1, 0, 1}, {0, 0, 3}, {1, 0, -1}, {2, 0, 1}, {3, 1, 1}}).size(), 4);
        QCOMPARE(withoutLightTaps({{-1, 0, 1e-9}, {0, 0, 1}, {1, 0, 0}}, 1e-5).size(), 1);
    }

    void passesRunAlikeOnBothBackEnds()
    {
        const std::vector<TapPass> passes{{{-2, 0.7, 0.2}, {0, 0, 0.5}, {3.25, -1.5, 0.3}},
                                          {{0.4, -3, 0.6}, {-0.4, 2, 0.4}}};
        const Image image = scene({700, 640}, 1); // More than one tile.
        const Image cpu = convolveInTurn(image, passes);
        gl::Device device;
        // Texture coordinates are floats, and a GPU keeps only 8 bits of their fraction.
        COMPARE_NEAR(largestDifference(cpu, convolveInTurn(device, image, passes)), 0, 1.0 / 256);
        const Image direct = convolve(image, kernelOfPasses(passes));
        for (int y = 8; y < 632; y += 3) {
            for (int x = 8; x < 692; ++x)
                COMPARE_NEAR(cpu[1].at(x, y), direct[1].at(x, y), 1e-6);
        }
    }
};

QTEST_GUILESS_MAIN(FitsTest)
#include "fits_test.moc"
