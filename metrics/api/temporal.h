#pragma once

#include "metrics/api/metric.h"

#define FLIPSIDE_TEMPORAL_METRIC_IID "org.flipside.TemporalMetric/1"

namespace flipside {

/// An optional interface beside Metric, for one that needs the frame before. Where a pair has none, Metric::compute()
/// is called, and may give no values; a limit then does not apply.
class TemporalMetric {
public:
    virtual ~TemporalMetric() = default;

    /// As Metric::compute(). The earlier images have the request's size, and are prepared alike.
    virtual Result computeAfter(const Image& earlierReference, const Image& earlierTest,
                                const Request& request) const = 0;
};

inline const TemporalMetric* asTemporal(const Metric& metric)
{
    return dynamic_cast<const TemporalMetric*>(&metric);
}

} // namespace flipside

Q_DECLARE_INTERFACE(flipside::TemporalMetric, FLIPSIDE_TEMPORAL_METRIC_IID)
