#pragma once

#include "app/batch/run.h"

// Results for spreadsheets and CI servers. They are never localised.
namespace flipside {

/// With an apostrophe in front if a spreadsheet would run it as a formula, as it does even in quotes.
QString withoutFormula(QString text);

/// RFC 4180, in UTF-8: a row for each pair, and a column for each value of each metric.
QByteArray csvText(const Run& run, const MetricRegistry& registry);

/// A test suite for each version, and a test case for each pair.
QByteArray junitText(const Run& run);

} // namespace flipside
