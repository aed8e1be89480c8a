#pragma once

#include "app/compare/causes/outline.h"
#include "app/compare/ignoring.h"

namespace flipside::causes {

/// The reference of a frame near the pair's own.
struct NearbyFrame {
    int offset = 0; ///< Its number, less the pair's.
    /// Each gives null if the frame cannot be read, or has another size.
    std::function<std::shared_ptr<const Outline>()> outline{};
    std::function<SharedImage()> image{};
};

/// A pair that is to be explained.
struct Subject {
    /// Each allows fewer causes than the one before.
    enum class Content { Color, Data, Ids };

    ImagePair images{}; ///< Of one size, and before any view.
    Content content = Content::Color;
    std::shared_ptr<const IgnoredArea> ignored{};
    std::vector<NearbyFrame> frames{}; ///< The nearest first.
};

} // namespace flipside::causes
