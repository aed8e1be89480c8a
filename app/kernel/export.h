#pragma once

#include "app/kernel/analysis.h"

#include <QJsonObject>

namespace flipside {

enum class ExportFormat { Json, C, Glsl, Hlsl };

/// The names of ExportFormat's values, in their order.
inline const QStringList exportFormatNames{"json", "c", "glsl", "hlsl"};

QJsonObject kernelJson(const KernelAnalysis& analysis, int terms, double tolerance);

/// The first `terms` terms, ready to use.
QByteArray exportTerms(const KernelAnalysis& analysis, int terms, double tolerance, ExportFormat format);

} // namespace flipside
