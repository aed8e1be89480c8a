#pragma once

#include "metrics/api/registry.h"

namespace flipside {

struct PresetShape {
    int size = 33;
    double amount = 0;  ///< What KernelPreset::amountLabel says.
    double degrees = 0; ///< Anticlockwise.
};

struct KernelPreset {
    QString key{};
    Text label{};
    PresetShape defaults{};
    Text amountLabel{}; ///< Empty if it has no such control.
    NumberRange amountRange{};
    bool hasSize = true;
    bool hasAngle = false;
    std::function<Kernel(const PresetShape&)> make{};
};

/// The built-in presets, then the metrics' own kernels, as METRIC.KEY, for these parameters by metric.
std::vector<KernelPreset> kernelPresets(const MetricRegistry& registry, const QMap<QString, Parameters>& parameters);

} // namespace flipside
