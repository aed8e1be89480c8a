#pragma once

#include "metrics/api/metric.h"

namespace flipside::flip {

constexpr NumberRange pixelsPerDegreeRange{8, 1000, 1};

/// FLIP's parameters, values and maps.
MetricInfo declaration();

/// See MetricGlossary.
std::map<QString, Text> meaningsOfValues();

} // namespace flipside::flip
