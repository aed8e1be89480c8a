#pragma once

#include "metrics/api/metric.h"

#define FLIPSIDE_METRIC_REMARKS_IID "org.flipside.MetricRemarks/1"

namespace flipside {

/// An optional interface beside Metric, for one whose values need a sentence.
class MetricRemarks {
public:
    virtual ~MetricRemarks() = default;

    /// What a pair's values mean, for beside its verdict. There is one for each of MetricInfo::values. It may be empty.
    virtual Text remarkOn(const std::map<QString, double>& values, bool hasPassed) const = 0;
};

} // namespace flipside

Q_DECLARE_INTERFACE(flipside::MetricRemarks, FLIPSIDE_METRIC_REMARKS_IID)
