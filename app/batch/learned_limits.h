#pragma once

#include "app/compare/settings/settings_stack.h"

// One test's limits, from its reruns. This is the one place where the app names metrics of its own accord.
namespace flipside {

/// The chance that a run of a whole unchanged suite fails its learned limits.
inline constexpr double suiteFalseAlarms = 0.01;
inline constexpr int leastRuns = 5;

struct LearnedLimits {
    Options options{}; ///< For its rule.
    bool isExact = false;
    double evenChange = 0;          ///< About the smallest change of brightness that fails it, as a share.
    std::vector<int> runsLeftOut{}; ///< By their places among the reruns.
    std::vector<Warning> findings{};
};

/// Whether learnLimits() could have made it, or it names a rule's layer.
bool isLearnedOption(const Option& option);

/// What the reruns of a suite of this many tests are to be scored with.
Options optionsForReruns(const Settings& own, int testCount);

/// `own` are the user's settings for the test, whose limits are not replaced.
LearnedLimits learnLimits(const std::vector<const PairResult*>& reruns, const Settings& own, int testCount);

} // namespace flipside
