#include "app/batch/run.h"

#include <QHash>

#include <numeric>

namespace flipside {

Tally Run::tally() const
{
    Tally tally;
    for (const PairResult& result : pairs) {
        tally.compared += result.isCompared();
        ++(result.status == PairResult::Status::Unpaired ? tally.unpaired
           : result.outcome == Outcome::Pass             ? tally.passed
           : result.outcome == Outcome::Fail             ? tally.failed
                                                         : tally.errors);
    }
    return tally;
}

Outcome Run::outcome() const
{
    Outcome gravest = outcomeOfSkipped();
    for (const PairResult& result : pairs)
        gravest = std::max(gravest, result.outcome);
    return gravest;
}

Urgency urgencyOf(const PairResult& result, const MetricInfo& metric)
{
    return {!result.passed(), Ranking(metric).badness(result)};
}

std::vector<int> Run::worstFirst(const MetricInfo& metric) const
{
    std::vector<int> order(pairs.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](int i) { return urgencyOf(pairs[i], metric); });
    return order;
}

std::vector<VersionStanding> Run::standings(const MetricInfo& metric) const
{
    // A version must not win by lacking its hardest frame.
    QHash<int, int> scoresOfFrame;
    for (const PairResult& result : pairs)
        scoresOfFrame[result.pair.frame] += Ranking(metric).of(result.metrics).has_value();
    int most = 1;
    for (const int count : std::as_const(scoresOfFrame))
        most = std::max(most, count);

    const double sign = Ranking(metric).higherIsBetter() ? -1 : 1;
    std::vector<VersionStanding> standings;
    for (const QString& name : versions)
        standings.push_back({name});
    for (const PairResult& result : pairs) {
        VersionStanding& standing = standings.at(result.pair.version);
        standing.notPassed += !result.passed();
        const auto score = Ranking(metric).of(result.metrics);
        if (!score || scoresOfFrame[result.pair.frame] < most)
            continue;
        if (standing.compared == 0 || sign * *score > sign * standing.worst)
            standing.worst = *score;
        standing.mean += *score;
        ++standing.compared;
    }
    for (VersionStanding& standing : standings)
        standing.mean /= std::max(1, standing.compared);
    std::ranges::stable_sort(standings, std::less(), [&](const VersionStanding& standing) {
        return std::pair(standing.compared == 0, sign * standing.mean);
    });
    return standings;
}

} // namespace flipside
