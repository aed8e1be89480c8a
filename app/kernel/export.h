#pragma once

#include "app/kernel/approximation.h"

#include <QJsonObject>

namespace flipside {

enum class ExportFormat { Json, C, Glsl, Hlsl, Wgsl, Npy };

/// The names of ExportFormat's values, in their order.
inline const QStringList exportFormatNames{"json", "c", "glsl", "hlsl", "wgsl", "npy"};

QJsonObject kernelJson(const KernelAnalysis& analysis, const Approximation& approximation, double tolerance,
                       TapOptions options = {});

/// Ready to use. Plain terms come as columns and rows, and all else as lists of bilinear taps.
QByteArray exportApproximation(const KernelAnalysis& analysis, const Approximation& approximation, double tolerance,
                               ExportFormat format, TapOptions options = {});

} // namespace flipside
