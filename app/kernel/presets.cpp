#include "app/kernel/presets.h"

#include "app/kernel/formula.h"

#include <QtMath>

namespace flipside {
namespace {

using Shape = double (*)(double x, double y, double amount);

/// A shape over [-1, 1]². It can be turned if it has a default angle.
KernelPreset sampled(const char* key, const Text& label, const Text& amountLabel, double amount, NumberRange range,
                     std::optional<double> degrees, Shape shape)
{
    return {key,
            label,
            {.amount = amount, .degrees = degrees.value_or(0)},
            amountLabel,
            range,
            true,
            degrees.has_value(),
            [shape](const PresetShape& settings) {
                const double c = std::cos(qDegreesToRadians(settings.degrees));
                const double s = std::sin(qDegreesToRadians(settings.degrees));
                return sampleGrid(settings.size, settings.size, [&](double x, double y) {
                    return shape(c * x - s * y, s * x + c * y, settings.amount);
                });
            }};
}

Kernel threeByThree(const std::array<double, 9>& values)
{
    Kernel kernel(3, 3);
    std::ranges::copy(values, kernel.values().begin());
    return kernel;
}

Kernel motionLine(const PresetShape& shape)
{
    const double c = std::cos(qDegreesToRadians(shape.degrees));
    const double s = std::sin(qDegreesToRadians(shape.degrees));
    const double pixels = (shape.size - 1) / 2.0;
    return sampleGrid(shape.size, shape.size, [&](double x, double y) {
        return std::abs(c * x - s * y) > 1
                   ? 0
                   : std::clamp(shape.amount / 2 + 0.5 - std::abs(s * x + c * y) * pixels, 0.0, 1.0);
    });
}

Kernel sobel(const PresetShape& shape)
{
    // Whole right angles must give exact zeros.
    const double c = std::round(std::cos(qDegreesToRadians(shape.degrees)) * 1e12) / 1e12;
    const double s = std::round(std::sin(qDegreesToRadians(shape.degrees)) * 1e12) / 1e12;
    return threeByThree({s - c, 2 * s, s + c, -2 * c, 0, 2 * c, -s - c, -2 * s, c - s});
}

std::vector<KernelPreset> builtIn()
{
    const Text radius = Text("Presets", "Radius");
    const Text falloff = Text("Presets", "Falloff");
    constexpr NumberRange extent{0.05, 1.5, 0.05};
    constexpr NumberRange rate{0.1, 100, 0.5};
    return {
        sampled("box", Text("Presets", "Box"), radius, 0.7, extent, 0,
                [](double x, double y, double a) -> double { return std::abs(x) < a && std::abs(y) < a; }),
        sampled("gaussian", Text("Presets", "Gaussian"), falloff, 5, rate, {},
                [](double x, double y, double a) { return std::exp(-a * (x * x + y * y)); }),
        sampled("disc", Text("Presets", "Disc"), Text("Presets", "Radius squared"), 0.8, extent, {},
                [](double x, double y, double a) -> double { return x * x + y * y < a; }),
        sampled("hexagon", Text("Presets", "Hexagon"), radius, 0.95, extent, 0,
                [](double x, double y, double a) -> double {
                    const double root3 = std::sqrt(3.0);
                    return std::max(2 * std::abs(y) / root3, std::abs(x) + std::abs(y) / root3) < a;
                }),
        sampled("exponential", Text("Presets", "Exponential"), falloff, 3, rate, {},
                [](double x, double y, double a) { return std::exp(-a * std::hypot(x, y)); }),
        sampled("difference-of-gaussians", Text("Presets", "Difference of Gaussians"), Text("Presets", "Inner falloff"),
                6, {5.1, 100, 0.5}, {},
                [](double x, double y, double a) {
                    return std::exp(-5 * (x * x + y * y)) - std::exp(-a * (x * x + y * y));
                }),
        sampled("rotated-gaussian", Text("Presets", "Rotated anisotropic Gaussian"), Text("Presets", "Elongation"), 3,
                {1, 20, 0.5}, 30, [](double x, double y, double a) { return std::exp(-5 * (x * x + a * a * y * y)); }),
        sampled("skewed-box", Text("Presets", "Skewed box"), Text("Presets", "Skew"), 0.6, {-1, 1, 0.1}, 0,
                [](double x, double y, double a) -> double { return std::abs(x + a * y) < 0.5 && std::abs(y) < 0.5; }),
        {"motion-line",
         Text("Presets", "Motion line"),
         {.amount = 1.5, .degrees = 30},
         Text("Presets", "Width (pixels)"),
         {1, 64, 0.5},
         true,
         true,
         motionLine},
        {"sobel", Text("Presets", "Sobel"), {}, {}, {}, false, true, sobel},
        {"laplacian",
         Text("Presets", "Laplacian"),
         {},
         Text("Presets", "Diagonal weight"),
         {0, 1, 0.1},
         false,
         false,
         [](const PresetShape& shape) {
             const double d = shape.amount;
             return threeByThree({d, 1, d, 1, -4 - 4 * d, 1, d, 1, d});
         }},
        {"sharpen",
         Text("Presets", "Sharpen"),
         {.amount = 1},
         Text("Presets", "Strength"),
         {0, 10, 0.1},
         false,
         false,
         [](const PresetShape& shape) {
             const double a = shape.amount;
             return threeByThree({0, -a, 0, -a, 1 + 4 * a, -a, 0, -a, 0});
         }},
    };
}

} // namespace

std::vector<KernelPreset> kernelPresets(const MetricRegistry& registry, const QMap<QString, Parameters>& parameters)
{
    std::vector<KernelPreset> presets = builtIn();
    for (const Metric* metric : registry.metrics()) {
        const MetricInfo& info = metric->info();
        for (const NamedKernel& named : metric->kernels(metric->resolve(parameters[info.id]))) {
            presets.push_back({.key = info.id + u'.' + named.key,
                               .label = Text::verbatim("%1: %2").arg(info.name).arg(named.label),
                               .hasSize = false,
                               .make = [kernel = named.kernel](const PresetShape&) { return kernel; }});
        }
    }
    return presets;
}

} // namespace flipside
