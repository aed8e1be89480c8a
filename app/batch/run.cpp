#include "app/batch/run.h"

#include "app/compare/pairing/sequences.h"

#include <QHash>
#include <QRegularExpression>

#include <cmath>
#include <numeric>

namespace flipside {

Text Run::failure() const
{
    const auto found = std::ranges::find(notes, "run-failed", &Warning::code);
    return found == notes.end() ? Text() : found->message;
}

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

std::optional<double> Run::averageOf(const QString& name, int version) const
{
    std::optional<double> infinite;
    double sum = 0;
    int count = 0;
    for (const PairResult& result : pairs) {
        const auto value = result.pair.version == version
                               ? result.value(name.section(u'.', 0, 0), name.section(u'.', 1))
                               : std::nullopt;
        if (value && std::isfinite(*value))
            std::tie(sum, count) = std::pair(sum + *value, count + 1);
        else if (value)
            infinite = value;
    }
    return count > 0 ? sum / count : infinite;
}

std::optional<Efforts> Efforts::of(const QStringList& versions)
{
    static const QRegularExpression amount(
        R"((?<![\d.])(\d+(?:\.\d+)?)[ _]?(spp|samples|ms|sec|s|min|h)(?![a-z\d])|(?<![a-z])(spp|samples)[ _=-]?(\d+))");
    const QHash<QString, double> seconds{{"ms", 0.001}, {"s", 1}, {"sec", 1}, {"min", 60}, {"h", 3600}};
    Efforts efforts;
    for (const QString& name : versions) {
        const auto match = amount.match(name.toLower());
        const bool isTime = seconds.contains(match.captured(2));
        const double value = (match.captured(1) + match.captured(4)).toDouble() * seconds.value(match.captured(2), 1);
        if (!(value > 0 && value < 1e12) || std::ranges::count(efforts.amounts, value) > 0 ||
            (!efforts.amounts.empty() && isTime != efforts.areSeconds))
            return {};
        efforts.amounts.push_back(value);
        efforts.areSeconds = isTime;
    }
    return versions.size() > 1 ? std::optional(efforts) : std::nullopt;
}

QList<QPointF> Efforts::pointsOf(const std::vector<VersionStanding>& standings) const
{
    QList<QPointF> points;
    for (const VersionStanding& standing : standings) {
        if (standing.compared > 0 && standing.mean > 0)
            points << QPointF(amounts[standing.version], standing.mean);
    }
    return points;
}

Urgency urgencyOf(const PairResult& result, const MetricInfo& metric)
{
    const Ranking ranking(metric);
    return {!result.passed(), result.nonFinite[1] > result.nonFinite[0], ranking.localBadness(result),
            ranking.badness(result)};
}

bool hasWinner(const std::vector<VersionStanding>& standings)
{
    return standings.size() > 1 && standings[1].compared > 0 && standings[0].mean != standings[1].mean;
}

std::vector<int> Run::worstFirst(const MetricInfo& metric) const
{
    std::vector<int> order(pairs.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](int i) { return urgencyOf(pairs[i], metric); });
    return order;
}

std::vector<int> Run::winnerFirst(const MetricInfo& metric) const
{
    std::vector<int> order = worstFirst(metric);
    const std::vector<VersionStanding> ranked = standings(metric);
    if (!hasWinner(ranked))
        return order;
    const int frame = pairs[*std::ranges::find_if(order, [&](int i) {
                          return pairs[i].pair.version == ranked[0].version && pairs[i].isCompared();
                      })].pair.frame;
    std::ranges::stable_sort(order, std::less(), [&](int i) {
        const Pair& pair = pairs[i].pair;
        return (pair.frame == frame ? std::ranges::find(ranked, pair.version, &VersionStanding::version)
                                    : ranked.end()) -
               ranked.begin();
    });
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
        standings.push_back({.name = name, .version = int(standings.size())});
    for (const PairResult& result : pairs) {
        VersionStanding& standing = standings.at(result.pair.version);
        standing.notPassed += !result.passed();
        if (result.pair.test.isEmpty()) {
            const std::optional<FrameName> name = FrameName::of(result.pair.name);
            standing.lacking << (name ? QString::number(name->number) : result.pair.name.section(u'/', -1));
        }
        const auto score = Ranking(metric).of(result.metrics);
        if (!score || scoresOfFrame[result.pair.frame] < most)
            continue;
        if (standing.compared == 0 || sign * *score > sign * standing.worst)
            standing.worst = *score;
        standing.mean += *score;
        ++standing.compared;
    }
    for (VersionStanding& standing : standings) {
        standing.mean /= std::max(1, standing.compared);
        standing.lacking.removeDuplicates();
    }
    std::ranges::stable_sort(standings, std::less(), [&](const VersionStanding& standing) {
        return std::pair(standing.compared == 0, sign * standing.mean);
    });
    return standings;
}

} // namespace flipside
