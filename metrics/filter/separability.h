#pragma once

#include "metrics/filter/kernel.h"

#include <optional>

namespace flipside {

/// A kernel's singular value decomposition, as a sum of separable terms.
class Separation {
public:
    static constexpr double defaultTolerance = 1e-6;

    Separation() = default;
    /// Throws Error for a kernel that is empty, too large, all zeros or not finite.
    explicit Separation(const Kernel& kernel);

    /// Largest first; as many as the kernel's shorter side.
    const std::vector<double>& singularValues() const { return singularValues_; }
    /// The first `count` terms, √σ·u and √σ·v, signed so that the column's largest entry in magnitude is positive.
    std::span<const SeparableTerm> terms(int count) const;

    /// How many singular values exceed `tolerance` times the first.
    int rank(double tolerance = defaultTolerance) const;
    /// The first `count` singular values' part of their sum.
    double share(int count) const;
    /// The Frobenius norm of what `count` terms leave over, over that of the kernel.
    double relativeError(int count) const;

private:
    std::vector<double> singularValues_;
    std::vector<SeparableTerm> terms_;
};

/// Throws the Error that Separation would.
void checkKernel(const Kernel& kernel);

struct RotatedAxes {
    double degrees;       ///< Of the kernel's long axis, anticlockwise from the image's x axis, in (-90, 90].
    double relativeError; ///< Of one term along those axes.
};

/// Finds rotated axes along which one term nearly makes the kernel, if the image's own axes do clearly worse.
std::optional<RotatedAxes> findRotatedAxes(const Kernel& kernel, const Separation& separation);

} // namespace flipside
