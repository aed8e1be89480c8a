#include "app/compare/pair_result.h"

#include <cmath>

namespace flipside {

std::optional<double> valueOf(const Scores& scores, const QString& metric, const QString& key)
{
    const auto found = scores.find(metric);
    if (found == scores.end() || !found->second.values.contains(key))
        return {};
    return found->second.values.at(key);
}

PairResult PairResult::ofCurrentException(const Pair& pair)
{
    PairResult result{.pair = pair, .status = Status::Error, .outcome = Outcome::Error};
    try {
        throw;
    } catch (const Error& error) {
        result.message = error.text();
    } catch (...) {
        result.message = Text("Comparing", "Cannot compare %1: %2.").arg(pair.test).arg(describeCurrentException());
    }
    return result;
}

std::vector<Warning> PairResult::furtherWarnings() const
{
    std::vector<Warning> further = warnings;
    std::erase_if(further, [&](const Warning& warning) {
        return std::ranges::any_of(
            failures, [&](const Text& failure) { return failure.english().startsWith(warning.message.english()); });
    });
    return further;
}

QString formatValue(double value)
{
    const double size = std::abs(value);
    if (value == 0 || !std::isfinite(value))
        return QString::number(value);
    if (size > 1 && size < 1e9 && value == std::round(value)) // A count.
        return QString::number(qint64(value));
    return size < 0.001 || size >= 1e5 ? QString::number(value, 'e', 2)
                                       : QString::number(value, 'f', size < 10 ? 4 : 2);
}

} // namespace flipside
