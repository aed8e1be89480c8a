#pragma once

#include "metrics/api/text.h"

#include <QVariantMap>

#include <vector>

namespace flipside {

/// Values by parameter key: a double, an int, a choice's key, or a list of doubles.
using Parameters = QVariantMap;

/// The values that a number may take.
struct NumberRange {
    double minimum = 0;
    double maximum = 1;
    double step = 0.1; ///< One click of a spin box.
};

/// One of the numbers of a Tuple parameter.
struct TuplePart {
    /// Parts with a monitor role let the window offer "this monitor".
    enum class Role { None, MonitorWidthMetres, MonitorWidthPixels };

    QString key{};
    Text label{};
    NumberRange range{};
    Role role = Role::None;
};

/// A choice of a Choice parameter, or a preset of any other.
struct NamedValue {
    Text label{};
    QVariant value{};
};

/// A setting of a metric. Both programs build their options and controls from this.
struct ParameterInfo {
    enum class Type { Number, Integer, Choice, Tuple };

    QString key{};
    QString option{}; ///< A short command-line name without its dashes. `METRIC-KEY` always works.
    Text label{};
    Text description{};
    Type type = Type::Number;
    QVariant defaultValue{}; ///< Null means automatic: the metric works the value out and reports it.
    NumberRange range{};
    std::vector<NamedValue> choices{};
    std::vector<TuplePart> parts{};
    bool hdrOnly = false;
};

/// Brings a value, typed or as text, to the parameter's type. Throws an Error that says what would be valid.
QVariant checkedValue(const ParameterInfo& parameter, const QVariant& value);

/// Checks each of `given` and adds the defaults. Automatic parameters that are not given stay absent.
Parameters withDefaults(const std::vector<ParameterInfo>& declared, const Parameters& given);

} // namespace flipside
