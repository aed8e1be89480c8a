#pragma once

#include "metrics/api/metric.h"

#define FLIPSIDE_METRIC_GLOSSARY_IID "org.flipside.MetricGlossary/1"

namespace flipside {

/// An optional interface beside Metric, for the tooltips of its values.
class MetricGlossary {
public:
    virtual ~MetricGlossary() = default;

    /// A sentence or two for someone who does not know the metric, by the keys of MetricInfo::values.
    virtual std::map<QString, Text> glossary() const = 0;
};

/// The metric's own description, for a value of which it says nothing.
inline Text meaningOf(const Metric& metric, const QString& value)
{
    const auto* source = dynamic_cast<const MetricGlossary*>(&metric);
    const std::map<QString, Text> entries = source ? source->glossary() : std::map<QString, Text>();
    return entries.contains(value) ? entries.at(value) : metric.info().description;
}

} // namespace flipside

Q_DECLARE_INTERFACE(flipside::MetricGlossary, FLIPSIDE_METRIC_GLOSSARY_IID)
