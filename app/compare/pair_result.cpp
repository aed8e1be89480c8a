#include "app/compare/pair_result.h"

#include <cmath>

namespace flipside {

std::optional<double> PairResult::value(const QString& metric, const QString& key) const
{
    const auto found = metrics.find(metric);
    if (found == metrics.end() || !found->second.values.contains(key))
        return {};
    return found->second.values.at(key);
}

double PairResult::badness(const MetricInfo& info) const
{
    const auto first = score(info);
    if (!first || std::isnan(*first))
        return -HUGE_VAL;
    return info.values.front().higherIsBetter ? -*first : *first;
}

Text describeFailure(const Pair& pair)
{
    try {
        throw;
    } catch (const Error& error) {
        return error.text();
    } catch (...) {
        return Text("Comparing", "Cannot compare %1: %2.").arg(pair.test).arg(describeCurrentException());
    }
}

QString formatValue(double value)
{
    const double size = std::abs(value);
    if (value == 0 || !std::isfinite(value))
        return QString::number(value);
    return size < 0.001 || size >= 1e5 ? QString::number(value, 'e', 2)
                                       : QString::number(value, 'f', size < 10 ? 4 : 2);
}

} // namespace flipside
