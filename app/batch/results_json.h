#pragma once

#include "app/batch/run.h"

#include <QJsonObject>

// The JSON of docs/json.md. It is never localised.
namespace flipside {

constexpr int resultsSchema = 1;

QJsonObject toJson(const Settings& settings);
QJsonObject toJson(const PairResult& result, const QStringList& versions);
QJsonObject toJson(const Run& run);

Settings settingsFromJson(const QJsonObject& json);
PairResult pairFromJson(const QJsonObject& json, const QStringList& versions);

/// Throws an Error that names the file if it is not results of Flipside's, or is from a later version.
Run readRun(const QString& path);

QByteArray jsonText(const QJsonObject& json);

} // namespace flipside
