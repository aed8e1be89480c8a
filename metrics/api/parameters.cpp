#include "metrics/api/parameters.h"

#include <QStringList>

#include <algorithm>
#include <cmath>

namespace flipside {
namespace {

double checkedNumber(const QVariant& value, const NumberRange& range)
{
    bool isNumber = false;
    const double number = value.toDouble(&isNumber);
    if (!isNumber || !(number >= range.minimum && number <= range.maximum))
        throw Error(Text("Parameters", "'%1' is not a number from %2 to %3")
                        .arg(value.toString())
                        .arg(range.minimum)
                        .arg(range.maximum));
    return number;
}

QVariant checkedChoice(const ParameterInfo& parameter, const QString& value)
{
    QStringList keys;
    for (const NamedValue& choice : parameter.choices) {
        if (choice.value.toString().compare(value, Qt::CaseInsensitive) == 0)
            return choice.value;
        keys << choice.value.toString();
    }
    throw Error(Text("Parameters", "'%1' is not one of: %2").arg(value).arg(keys.join(", ")));
}

QVariant checkedTuple(const ParameterInfo& parameter, const QVariantList& values)
{
    if (size_t(values.size()) != parameter.parts.size())
        throw Error(Text("Parameters", "%1 numbers are needed").arg(double(parameter.parts.size())));
    QVariantList numbers;
    for (qsizetype i = 0; i < values.size(); ++i)
        numbers << checkedNumber(values[i], parameter.parts[i].range);
    return numbers;
}

} // namespace

QVariant checkedValue(const ParameterInfo& parameter, const QVariant& value)
{
    if (parameter.type == ParameterInfo::Type::Choice)
        return checkedChoice(parameter, value.toString());
    if (parameter.type == ParameterInfo::Type::Tuple)
        return checkedTuple(parameter, value.toList());
    const double number = checkedNumber(value, parameter.range);
    if (parameter.type == ParameterInfo::Type::Number)
        return number;
    if (number != std::floor(number))
        throw Error(Text("Parameters", "'%1' is not a whole number").arg(value.toString()));
    return int(number);
}

Parameters withDefaults(const std::vector<ParameterInfo>& declared, const Parameters& given)
{
    Parameters result;
    QStringList keys;
    for (const ParameterInfo& parameter : declared) {
        keys << parameter.key;
        const QVariant value = given.value(parameter.key);
        try {
            if (!value.isNull())
                result[parameter.key] = checkedValue(parameter, value);
            else if (!parameter.defaultValue.isNull())
                result[parameter.key] = parameter.defaultValue;
        } catch (const Error& error) {
            throw Error(Text::verbatim("%1: %2").arg(parameter.label).arg(error.text()));
        }
    }
    for (auto entry = given.begin(); entry != given.end(); ++entry) {
        if (!keys.contains(entry.key()))
            throw Error(Text("Parameters", "there is no parameter '%1'; the parameters are: %2")
                            .arg(entry.key())
                            .arg(keys.join(", ")));
    }
    return result;
}

} // namespace flipside
