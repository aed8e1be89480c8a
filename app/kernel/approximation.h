#pragma once

#include "app/kernel/analysis.h"
#include "metrics/filter/directional.h"

#include <map>
#include <mutex>

namespace flipside {

/// A way to run a kernel.
struct Fit {
    enum class Method { Svd, NonNegative, Directional, Direct };

    Method method = Method::Svd;
    int count = 1; ///< Of terms, or of directions.

    bool hasTerms() const { return method == Method::Svd || method == Method::NonNegative; }
    auto operator<=>(const Fit&) const = default;
};

/// The names of Fit::Method's values, in their order.
inline const QStringList fitMethodNames{"svd", "non-negative", "directional", "direct"};

/// Beyond this count, a method has nothing to gain.
int usefulCount(const KernelAnalysis& analysis, Fit::Method method, double tolerance = Separation::defaultTolerance);

/// With the count that was asked for, or else the rank, or two directions. Throws Error for a count out of range.
Fit chosenFit(const KernelAnalysis& analysis, Fit::Method method, std::optional<int> count, double tolerance);

struct FittedPasses {
    std::vector<SeparableTerm> terms{};
    std::vector<DirectionalPass> directions{};
};

/// A kernel's fits that took time to find. Thread-safe.
class FitCache {
public:
    FittedPasses get(const Kernel& kernel, Fit fit, const Execution& execution);

private:
    std::mutex mutex_;
    std::map<Fit, FittedPasses> found_;
};

/// A kernel in a cheaper form.
struct Approximation : FittedPasses {
    /// Throws Error if the method does not apply, or Cancelled.
    Approximation(const KernelAnalysis& analysis, Fit fit, const Execution& execution = {});
    Approximation(const KernelAnalysis& analysis, int terms) : Approximation(analysis, {Fit::Method::Svd, terms}) {}

    std::vector<TapPass> directionalTaps() const;

    Fit fit;
    Kernel kernel; ///< What it amounts to. Passes along directions may reach a little beyond the original.
    Kernel residual;
    int taps = 0;
    int fullTaps = 0;
    double largestError = 0;
    double relativeError = 0;
    bool rings = false; ///< It has negative weights where the kernel has none.
};

struct TapOptions {
    bool merge = false; ///< Two neighbours of one sign share a bilinear fetch.
    bool drop = false;  ///< The taps that weigh nothing are left out.
};

/// What a shader does: each term's passes run in turn, and the terms add up.
struct FetchPlan {
    FetchPlan(const Approximation& approximation, TapOptions options);

    int fetches() const;
    int passes() const;

    std::vector<std::vector<TapPass>> terms;
};

} // namespace flipside
