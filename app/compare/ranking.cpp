#include "app/compare/ranking.h"

#include <cmath>

namespace flipside {

std::optional<double> Ranking::worstOf(const PairResult& result) const
{
    return badness(of(result.matte)) > badness(of(result.metrics)) ? of(result.matte) : of(result.metrics);
}

double Ranking::badness(std::optional<double> score) const
{
    if (!score || std::isnan(*score))
        return -HUGE_VAL;
    return higherIsBetter() ? -*score : *score;
}

double Ranking::localBadness(const PairResult& result) const
{
    const auto tileOf = [&](const Scores& scores) { return valueOf(scores, metric_->id, "worst_tile"); };
    return tileOf(result.metrics) ? std::max(badness(tileOf(result.metrics)), badness(tileOf(result.matte)))
                                  : badness(result);
}

} // namespace flipside
