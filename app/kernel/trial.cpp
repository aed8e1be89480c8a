#include "app/kernel/trial.h"

#include "metrics/filter/convolve.h"

#include <cmath>

namespace flipside {

Trial::Trial(Image image, const Kernel& kernel, const Execution& execution)
    : image_(std::move(image)), normalized_(kernel.normalized()), offset_(std::abs(normalized_.sum()) < 0.5 ? 0.18F : 0)
{
    const auto values = kernel.values();
    const auto largest = std::ranges::max_element(values, {}, [](double value) { return std::abs(value); });
    scale_ = normalized_.values()[largest - values.begin()] / *largest;
    const Stopwatch stopwatch;
    full_ = {withOffset(convolve(image_, normalized_, execution)), stopwatch.seconds()};
}

Image Trial::withOffset(Image image) const
{
    for (int c = 0; offset_ != 0 && c < 3; ++c) {
        for (float& value : image[c].values())
            value += offset_;
    }
    return image;
}

std::vector<SeparableTerm> Trial::scaled(std::vector<SeparableTerm> terms) const
{
    for (SeparableTerm& term : terms) {
        for (double& weight : term.row)
            weight *= std::sqrt(std::abs(scale_));
        for (double& weight : term.column)
            weight *= std::copysign(std::sqrt(std::abs(scale_)), scale_);
    }
    return terms;
}

Image Trial::filter(const Image& image, const Approximation& approximation, gl::Device* device,
                    const Execution& execution) const
{
    if (approximation.fit.method == Fit::Method::Direct)
        return device ? convolve(*device, image, normalized_, execution) : convolve(image, normalized_, execution);
    if (approximation.fit.hasTerms()) {
        const std::vector<SeparableTerm> terms = scaled(approximation.terms);
        return device ? convolve(*device, image, terms, execution) : convolve(image, terms, execution);
    }
    std::vector<TapPass> passes = approximation.directionalTaps();
    for (Tap& tap : passes.back())
        tap.weight *= scale_;
    return device ? convolveInTurn(*device, image, passes, execution) : convolveInTurn(image, passes, execution);
}

Trial::Run Trial::run(const Approximation& approximation, gl::Device* device, const Execution& execution) const
{
    if (device) // Compiling the shaders is not part of the time.
        filter(Image({1, 1}, {}), approximation, device, execution.quiet());
    const Stopwatch stopwatch;
    return {withOffset(filter(image_, approximation, device, execution)), stopwatch.seconds()};
}

Image Trial::ofTerm(const SeparableTerm& term, const Execution& execution) const
{
    return convolve(image_, scaled({term}), execution);
}

} // namespace flipside
