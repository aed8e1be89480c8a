#pragma once

#include "app/compare/ignoring.h"
#include "app/compare/settings/settings.h"

// From two decoded images to the two that the metrics see.
namespace flipside {

struct PreparedImages {
    ImagePair scored{};
    ImagePair beforeView{}; ///< Set where `scored` went through a view.
    std::shared_ptr<const IgnoredArea> ignored{};
    std::optional<DataRange> dataRange{}; ///< For a layer that was normalised.
    bool isHdr = false;
    bool farValuesHideChange = false; ///< In a data layer that is scored as it is.
    bool wereEqual = true;            ///< False if colours that a view or a scale made equal were not so before.
};

/// The images at the reference's size. Unset if their sizes differ and the settings do not mend that.
std::optional<ImagePair> atOneSize(const ImagePair& images, const Settings& settings, const Execution& execution);

/// Takes images of one size. `ignored` may be null.
PreparedImages prepareImages(const ImagePair& images, std::shared_ptr<const IgnoredArea> ignored,
                             const Settings& settings, const Execution& execution);

/// Whether prepareImages() maps these to [0, 1].
bool areNormalized(const ImagePair& images, const Settings& settings);

} // namespace flipside
