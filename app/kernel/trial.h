#pragma once

#include "app/kernel/approximation.h"
#include "app/kernel/trial_images.h"
#include "metrics/api/metric.h"

namespace flipside {

/// An image under a kernel and under its approximations, all scaled as Kernel::normalized() scales the kernel, so that
/// they keep the brightness. Where the weights cancel, as an edge filter's do, mid grey is added: the metrics would
/// clamp half of the result away, and judge the rounding errors in the rest. Thread-safe.
class Trial {
public:
    struct Run {
        Image image;
        double seconds = 0; ///< On OpenGL, with upload and read-back.
    };

    /// Runs the full filter on the CPU.
    Trial(Image image, const Kernel& kernel, const Execution& execution = {});

    const Run& full() const { return full_; }
    /// On OpenGL if there is a device, else on the CPU. Throws Error if OpenGL fails.
    Run run(const Approximation& approximation, gl::Device* device = nullptr, const Execution& execution = {}) const;
    /// What no terms at all give.
    Image blank() const { return {image_.size(), {offset_, offset_, offset_}}; }
    /// What one term adds.
    Image ofTerm(const SeparableTerm& term, const Execution& execution) const;

private:
    std::vector<SeparableTerm> scaled(std::vector<SeparableTerm> terms) const;
    Image filter(const Image& image, const Approximation& approximation, gl::Device* device,
                 const Execution& execution) const;

    Image withOffset(Image image) const;

    Image image_;
    Kernel normalized_;
    float offset_;
    double scale_;
    Run full_;
};

} // namespace flipside
