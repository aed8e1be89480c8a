#pragma once

#include "app/compare/pair_result.h"
#include "app/compare/settings/settings.h"

namespace flipside {

/// A metric's first value, by which pairs and versions are ranked.
class Ranking {
public:
    explicit Ranking(const MetricInfo& metric) : metric_(&metric), value_(&metric.values.front()) {}

    /// "flip.mean".
    QString name() const { return metric_->id + u'.' + value_->key; }
    /// "FLIP · Mean", translated.
    QString label() const { return metric_->name.translated() + " · " + value_->label.translated(); }
    const QString& key() const { return value_->key; }
    bool higherIsBetter() const { return value_->higherIsBetter; }

    std::optional<double> of(const Scores& scores) const { return valueOf(scores, metric_->id, value_->key); }
    /// The worse of the colour's and the matte's.
    std::optional<double> worstOf(const PairResult& result) const;
    /// Signed so that higher is worse. Minus infinity if there is no score.
    double badness(std::optional<double> score) const;
    double badness(const PairResult& result) const { return badness(worstOf(result)); }
    /// Likewise for the worst place in the picture: the value `worst_tile`, or the score of a metric that has none.
    double localBadness(const PairResult& result) const;

    bool isLimitedBy(const Threshold& threshold) const
    {
        return threshold.metric == metric_->id && threshold.value == value_->key;
    }
    /// The limit that fails scores worse than this one.
    Threshold limitAt(double score) const
    {
        return {metric_->id, key(), higherIsBetter() ? Threshold::Side::Below : Threshold::Side::Above, score};
    }

private:
    const MetricInfo* metric_;
    const ValueInfo* value_;
};

} // namespace flipside
