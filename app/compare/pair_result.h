#pragma once

#include "app/compare/pairing.h"
#include "metrics/api/metric.h"

namespace flipside {

/// What one metric said about a pair, without its maps.
struct Score {
    QString backend{};
    double seconds = 0;
    Parameters parameters{};
    std::map<QString, double> values{};
    ExposureRange exposures{};
};

struct PairResult {
    enum class Status { Compared, Error, Unpaired };

    Pair pair{};
    Status status = Status::Compared;
    Text message{};
    std::vector<Text> failures{}; ///< The thresholds that it misses.
    QSize size{0, 0};
    bool hdr = false;
    QString layer{};
    std::array<qint64, 2> nonFinite{}; ///< Pixels of the reference and of the test.
    std::vector<Warning> warnings{};
    std::map<QString, Score> metrics{};
    QString fingerprint{}; ///< Changes with the files and the settings.

    bool isCompared() const { return status == Status::Compared; }
    bool passed() const { return isCompared() && failures.empty(); }

    std::optional<double> value(const QString& metric, const QString& key) const;
    /// The metric's first value.
    std::optional<double> score(const MetricInfo& info) const { return value(info.id, info.values.front().key); }
    /// The score, signed so that higher is worse. Minus infinity if there is none.
    double badness(const MetricInfo& info) const;
    /// The message, or the failures.
    std::vector<Text> problems() const { return message.isEmpty() ? failures : std::vector{message}; }
};

/// Why a pair has no result, from the exception that is being handled. Call it only inside a catch block.
Text describeFailure(const Pair& pair);

/// The names of PairResult::Status's values, in their order.
inline const QStringList statusNames{"compared", "error", "unpaired"};

/// A value to the precision that people compare, the same in every locale.
QString formatValue(double value);

} // namespace flipside
