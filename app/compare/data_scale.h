#pragma once

#include "app/compare/image_store.h"

namespace flipside {

/// How a data layer's values become greys, for people and results.
struct DataRange {
    std::array<double, 2> whole{}; ///< What becomes black and white.
    /// Set where far values would have flattened the rest. These get three quarters of the greys.
    std::optional<std::array<double, 2>> nearValues{};

    Text describe() const;
};

/// Maps two data layers of one size, such as depth, to greys from 0 to 1 in which their differences show.
///
/// That is linear from the least value to the greatest, unless some values are far: a far plane, a sky or an outlier.
/// Then the rest is linear, the far ones are logarithmic, and a far value's change counts relative to its distance.
class DataScale {
public:
    /// The images must outlive it.
    DataScale(const SourceImage& reference, const SourceImage& test, const Execution& execution);

    const DataRange& range() const { return range_; }
    /// Of the reference and the test.
    std::array<double, 2> greysAt(size_t pixel, int channel) const;
    /// Whether there is a change that far values hide if the layers are scored as they are, as HDR pictures.
    bool showsWhatFarValuesHide() const;

private:
    double greyOf(double value) const;
    /// In widths of the near values: linear among those, and logarithmic beyond.
    double distanceOf(double value) const;
    std::array<double, 2> greysOfHits(double reference, double test) const;

    std::array<const SourceImage*, 2> images_;
    DataRange range_;
    std::array<double, 2> nearGreys_{0, 1};
    double rounding_ = 0; ///< Values that differ by no more than this share look equal.
    bool isMostlyFar_ = false;
};

} // namespace flipside
