#pragma once

#include "app/compare/causes/explanation.h"

#include <QJsonObject>

namespace flipside {

/// Adds `causes` and `explanation` to a pair's entry.
void addToJson(QJsonObject& pair, const std::optional<Explanation>& explanation);
std::optional<Explanation> explanationFromJson(const QJsonObject& pair);

} // namespace flipside
