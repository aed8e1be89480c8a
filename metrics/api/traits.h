#pragma once

#include "metrics/api/metric.h"

#include <cmath>

#define FLIPSIDE_METRIC_TRAITS_IID "org.flipside.MetricTraits/1"

namespace flipside {

/// The least and the greatest that a value can be.
struct ValueBounds {
    double least = -HUGE_VAL;
    double greatest = HUGE_VAL;
};

/// More that a metric can say about itself. A plugin that does not gets these defaults.
struct Traits {
    std::map<QString, ValueBounds> bounds{}; ///< By value, so that a limit that can never fail is pointed out.
    QStringList warningCodes{};              ///< Of Result::warnings, so that `--treat` knows them.
    bool mayUseOpenGl = true;
    bool isOnByDefault = true; ///< If not, it runs only where it is named, or has a limit.
    /// Newer than the plugin's first release. They go last in a CSV, so that no column moves. Those after an empty
    /// entry are newer still, and go behind those of every plugin that has no such entry.
    QStringList addedValues{};
    QStringList averagedValues{}; ///< Whose mean over the frames goes into a run's summary.
};

/// An optional interface beside Metric.
class MetricTraits {
public:
    virtual ~MetricTraits() = default;
    virtual Traits traits() const = 0;
};

Traits traitsOf(const Metric& metric);

} // namespace flipside

Q_DECLARE_INTERFACE(flipside::MetricTraits, FLIPSIDE_METRIC_TRAITS_IID)
