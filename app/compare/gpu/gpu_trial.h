#pragma once

#include "metrics/api/metric.h"

namespace flipside {

/// A kind of work that a GPU may be better or worse at.
struct Workload {
    const Metric* metric;
    bool hdr;
    bool isLarge;

    static Workload of(const Metric& metric, const Request& request);
    /// The size of the pair that it is timed on.
    QSize size() const { return isLarge ? QSize(1920, 1080) : QSize(480, 270); }
    QString key() const { return metric->info().id + (hdr ? " hdr" : " ldr") + (isLarge ? " large" : " small"); }
};

/// How a renderer did against the CPU.
struct GpuTrial {
    static constexpr double tolerance = 1e-3;

    double difference = 0; ///< The largest in any pixel of the error map of a small pair.
    double cpuSeconds = 0;
    double glSeconds = 0;
    QString failure{};

    bool agrees() const { return failure.isEmpty() && difference <= tolerance; }
};

/// Throws only Cancelled.
GpuTrial runTrial(const Workload& work, gl::Device& device, const Execution& execution);

} // namespace flipside
