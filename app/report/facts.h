#pragma once

#include "app/report/content.h"

// The reports' tables of what was compared, and how.
namespace flipside {

using Facts = std::vector<std::pair<QString, QString>>;

Facts settingsFacts(const Run& run);
/// How the two files' headers differ.
Facts headerFacts(const PairResult& result);
/// The files and the parameters that one pair was compared with.
Facts pairFacts(const PairResult& result, const PairAssets& assets, const ReportContent& content);

/// An exposure, with its sign.
QString stopsText(double value);

} // namespace flipside
