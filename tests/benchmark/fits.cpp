#include "app/io/source_image.h"
#include "app/kernel/formula.h"
#include "app/kernel/trial_images.h"
#include "metrics/filter/convolve.h"
#include "metrics/filter/directional.h"
#include "metrics/filter/non_negative.h"
#include "metrics/filter/separability.h"
#include "tests/benchmark/benchmark.h"

namespace flipside::bench {

void benchFits(const Setup& setup)
{
    heading("A 33×33 disc in five terms: relative error, and mean FLIP on the sample render and on the night lights");
    const Kernel disc = kernelFromFormula("r² < 0.8", 33, 33).normalized();
    const std::array images{readImage(SOURCE_DIR "/tests/data/orbit/reference/orbit.0001.exr").rgb, nightLights()};
    const auto score = [&](const QString& name, std::span<const SeparableTerm> terms) {
        QStringList cells{QString::number((disc - sumOfTerms(terms)).norm() / disc.norm(), 'f', 3)};
        for (const Image& image : images) {
            const Image full = convolve(image, disc);
            const Image filtered = convolve(image, terms);
            cells << QString::number(setup.registry.find("flip")->evaluate({&full, &filtered, true}).values.at("mean"),
                                     'f', 4);
        }
        row(name, cells);
    };
    score("SVD", Separation(disc).terms(5));
    score("non-negative, least squares", separateNonNegative(disc, 5, {}, FitError::Plain));
    score("non-negative, weighted", separateNonNegative(disc, 5));

    heading("Fitting: 5 non-negative terms of a lopsided disc, and two directions of a turned Gaussian");
    for (const int side : {33, 65, 129, 257}) {
        const auto timeOf = [&](const char* formula, const std::function<void(const Kernel&)>& fit) {
            const Kernel kernel = kernelFromFormula(formula, side, side);
            return milliseconds(medianOf(3, [&] {
                const Stopwatch stopwatch;
                fit(kernel);
                return stopwatch.seconds();
            }));
        };
        row(QStringLiteral("%1×%1").arg(side),
            {timeOf("r² + 0.5x y + 0.1x < 0.7", [](const Kernel& kernel) { separateNonNegative(kernel, 5); }),
             timeOf("exp(-5(0.87x - 0.5y)² - 45(0.5x + 0.87y)²)",
                    [](const Kernel& kernel) { fitDirections(kernel, 2); })});
    }
}

} // namespace flipside::bench
