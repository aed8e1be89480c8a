#pragma once

#include "app/compare/causes/subject.h"
#include "app/compare/causes/tiles.h"

#include <cmath>

namespace flipside::causes {

/// Which pixel of which picture lies under each of the test's. It is turned over first, and then moved.
struct Placement {
    SharedImage image{};
    std::shared_ptr<const Outline> outline{};
    bool isMirrored = false;
    bool isUpsideDown = false;
    QPoint shift{};

    bool isMoved() const { return isMirrored || isUpsideDown || !shift.isNull(); }
    QPoint sourceOf(QPoint pixel) const
    {
        pixel -= shift;
        return {isMirrored ? image->rgb.width() - 1 - pixel.x() : pixel.x(),
                isUpsideDown ? image->rgb.height() - 1 - pixel.y() : pixel.y()};
    }
    /// The outline's value under one of the test's patches, leaving out the shift.
    float outlineAt(int column, int row) const
    {
        const Plane& patches = outline->logarithms;
        return patches.at(isMirrored ? patches.width() - 1 - column : column,
                          isUpsideDown ? patches.height() - 1 - row : row);
    }
    bool operator==(const Placement&) const = default;
};

/// How coarsely a picture's values were stored.
struct Rounding {
    float ofCurve = 0; ///< For the steps of integers on the sRGB curve.
    /// For the steps of floats. Colours count as halves, which they often were.
    float relative = 0.001F;

    bool isCoarse() const { return ofCurve > 0.001F; }
    /// From a stored value to the next.
    float stepAt(float value) const
    {
        const float root = std::sqrt(std::abs(value));
        return ofCurve * (root > 0.034F ? root : 0.034F) + relative * std::abs(value);
    }
};

/// A pair, and what is known about it before any cause is tried.
class Evidence {
public:
    /// The pictures must hold a patch.
    Evidence(Subject subject, const Execution& execution);

    const Subject& subject() const { return subject_; }
    const SourceImage& reference() const { return *subject_.images[0]; }
    const SourceImage& test() const { return *subject_.images[1]; }
    QSize size() const { return test().rgb.size(); }

    /// The reference (0) or the test (1) as it is.
    const Placement& unmoved(int side) const { return unmoved_[side]; }
    const Rounding& rounding(int side) const { return rounding_[side]; }
    /// The relative step of the coarser side. Fits are expected to be about that exact.
    float precision() const { return std::max(rounding_[0].relative, rounding_[1].relative); }
    /// The test's usual magnitude.
    float level() const { return unmoved_[1].outline->level; }
    /// Whether both files end at black and white, so that either may have been brighter where it is white.
    bool areBothClipped() const { return areBothClipped_; }
    /// Whether tiles are in the primaries that both files share, and not in Rec.709.
    bool usesOwnPrimaries() const { return toOwnPrimaries_.has_value(); }

    /// The tiles whose top left corners are at `corners`, with a margin around each. The edge pixel repeats.
    Tiles cut(const Placement& placement, std::span<const QPoint> corners, QSize size, int margin) const;
    /// Takes tiles back to the values that the metrics see.
    void convertBack(Tiles& tiles) const;
    /// For one channel of such tiles: 1 where the test is not ignored, and both sides have a pixel at least `border`
    /// pixels inside its picture, and else 0.
    std::vector<float> knownPixels(const Placement& placement, std::span<const QPoint> corners, QSize size,
                                   int border) const;

private:
    Rounding roundingOf(int side) const;

    Subject subject_;
    std::array<Placement, 2> unmoved_;
    std::optional<Matrix3> toOwnPrimaries_;
    std::array<Rounding, 2> rounding_;
    bool areBothClipped_ = false;
};

} // namespace flipside::causes
