#pragma once

#include "app/batch/run.h"

#include <QJsonObject>

// The JSON of docs/json.md. It is never localised.
namespace flipside {

constexpr int resultsSchema = 1;

QJsonObject toJson(const PairResult& result, const QStringList& versions);
QJsonObject toJson(const Run& run);

PairResult pairFromJson(const QJsonObject& json, const QStringList& versions);

/// Throws an Error that names the file if it is not results of Flipside's, is from a later version, or needs a plugin
/// that is not loaded.
Run readRun(const QString& path, const MetricRegistry& registry);
/// The same without the settings, and so with any plugins.
Run readRunWithoutSettings(const QString& path);

QByteArray jsonText(const QJsonObject& json);

} // namespace flipside
