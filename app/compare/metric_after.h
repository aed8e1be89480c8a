#pragma once

#include "metrics/api/temporal.h"
#include "metrics/api/traits.h"

namespace flipside {

/// A temporal metric together with the frame before, which makes it an ordinary one.
class MetricAfter : public Metric, public MetricTraits {
public:
    MetricAfter(const Metric& metric, const Image& reference, const Image& test)
        : metric_(metric), reference_(reference), test_(test)
    {
    }

    const MetricInfo& info() const override { return metric_.info(); }
    Traits traits() const override { return traitsOf(metric_); }

protected:
    Result compute(const Request& request) const override
    {
        return asTemporal(metric_)->computeAfter(reference_, test_, request);
    }

private:
    const Metric& metric_;
    const Image& reference_;
    const Image& test_;
};

} // namespace flipside
