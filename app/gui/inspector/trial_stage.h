#pragma once

#include "app/compare/image_store.h"
#include "app/kernel/trial.h"

namespace flipside::gui {

/// A kernel and the image to try it on. The live trial and the search share the full filter's result through it.
class TrialStage {
public:
    /// A null image is the built-in one.
    TrialStage(std::shared_ptr<const KernelAnalysis> analysis, SharedImage image, double boost)
        : analysis(std::move(analysis)), image(std::move(image)), boost(boost)
    {
    }

    bool isHdr() const { return !image || image->isHdr; }

    /// For any thread. The first call filters the image.
    const Trial& trial(const Execution& execution)
    {
        const std::scoped_lock lock(mutex_);
        if (!trial_)
            trial_ = std::make_unique<const Trial>(image ? withHighlightBoost(image->rgb, boost)
                                                         : withHighlightBoost(nightLights(), boost),
                                                   analysis->kernel, execution);
        return *trial_;
    }

    const std::shared_ptr<const KernelAnalysis> analysis;
    const SharedImage image;
    const double boost;
    std::atomic<double> fullGlSeconds = 0; ///< 0 until it is measured.

private:
    std::mutex mutex_;
    std::unique_ptr<const Trial> trial_;
};

} // namespace flipside::gui
