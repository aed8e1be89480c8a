#include "app/kernel/search.h"

#include "metrics/pooling/regions.h"

#include <cmath>

namespace flipside {
namespace {

class Searcher {
public:
    Searcher(const Trial& trial, const KernelAnalysis& analysis, const SearchGoal& goal, const Execution& execution)
        : trial_(trial), analysis_(analysis), goal_(goal), execution_(execution)
    {
    }

    /// Tries 1, 2, … for as long as `goesOn(count so far, the first count that looked the same or 0)`.
    void tryMethod(Fit::Method method, const std::function<bool(int, int)>& goesOn)
    {
        const int most =
            usefulCount(analysis_, method, method == Fit::Method::Svd ? 1e-9 : Separation::defaultTolerance);
        int count = 0;
        Image filtered = trial_.blank();
        for (int lowest = 0; count < most && (count == 0 || goesOn(count, lowest));) {
            const Approximation approximation(analysis_, {method, ++count}, execution_.quiet());
            if (method == Fit::Method::Svd) { // Each of these has all the terms of the one before.
                const Image part = trial_.ofTerm(approximation.terms.back(), execution_.quiet());
                for (int c = 0; c < 3; ++c)
                    std::ranges::transform(filtered[c].values(), part[c].values(), filtered[c].values().begin(),
                                           std::plus());
            } else {
                filtered = method == Fit::Method::Direct ? trial_.full().image.clone()
                                                         : trial_.run(approximation, nullptr, execution_.quiet()).image;
            }
            const Candidate& candidate = search.candidates.emplace_back(judge(approximation, filtered));
            if (candidate.looksSame && lowest == 0)
                lowest = count;
            if (candidate.looksSame && (!search.best || candidate.cost() < search.best->cost()))
                search.best = candidate;
            // The end is not known in advance.
            if (execution_.progress)
                execution_.progress(1 - std::exp(-double(search.candidates.size()) / 10));
        }
    }

    Search search;

private:
    Candidate judge(const Approximation& approximation, const Image& filtered) const
    {
        const MetricInfo& info = goal_.metric->info();
        const ValueInfo& value = info.values.front();
        const Result result = goal_.metric->evaluate({.reference = &trial_.full().image,
                                                      .test = &filtered,
                                                      .hdr = goal_.hdr,
                                                      .parameters = goal_.parameters,
                                                      .execution = execution_.quiet()});
        execution_.throwIfStopped();
        if (!result.values.contains(value.key))
            throw Error(result.error.isEmpty() && !result.warnings.empty() ? result.warnings.front().message
                                                                           : result.error);
        const FetchPlan plan(approximation, {true, true});
        Candidate candidate{approximation.fit, plan.fetches(), plan.passes(), result.values.at(value.key)};
        candidate.looksSame = value.higherIsBetter ? candidate.score >= goal_.limit : candidate.score <= goal_.limit;
        if (const MapInfo* map = info.map(MapInfo::Role::Error); map && result.maps.contains(map->key)) {
            const std::vector<Region> regions = worstRegions(result.maps.at(map->key), *map, 1, execution_.quiet());
            const double worst = regions.empty() ? map->best : regions.front().value;
            const double limit = goal_.regionLimit.value_or(worst);
            candidate.worstRegion = worst;
            candidate.looksSame &= map->worst > map->best ? worst <= limit : worst >= limit;
        }
        candidate.looksSame |= approximation.fit.method == Fit::Method::Direct;
        return candidate;
    }

    const Trial& trial_;
    const KernelAnalysis& analysis_;
    const SearchGoal& goal_;
    const Execution& execution_;
};

constexpr int countsBeyond = 2;

} // namespace

std::optional<double> usualRegionLimit(const MetricInfo& metric)
{
    const MapInfo* map = metric.map(MapInfo::Role::Error);
    if (!map)
        return {};
    return QString::number(std::lerp(map->best, map->worst, map->noticeable), 'g', 4).toDouble();
}

Search findLowestCount(const Trial& trial, const KernelAnalysis& analysis, Fit::Method method, const SearchGoal& goal,
                       const Execution& execution)
{
    Searcher searcher(trial, analysis, goal, execution);
    searcher.tryMethod(method, [](int count, int lowest) { return lowest == 0 || count < lowest + countsBeyond; });
    Search search = std::move(searcher.search);
    if (const auto first = std::ranges::find(search.candidates, true, &Candidate::looksSame);
        first != search.candidates.end())
        search.best = *first;
    return search;
}

Search findCheapest(const Trial& trial, const KernelAnalysis& analysis, const SearchGoal& goal,
                    const Execution& execution)
{
    Searcher searcher(trial, analysis, goal, execution);
    Search& search = searcher.search;
    for (const Fit::Method method : {Fit::Method::Direct, Fit::Method::Directional})
        searcher.tryMethod(method, [](int, int) { return true; });
    // Both kinds of terms go far enough to be plotted together, and then for as long as they may still win.
    constexpr int plotted = 8;
    const auto goesOn = [&](int count, int lowest) {
        return count < plotted || (lowest == 0 && search.best && search.candidates.back().cost() < search.best->cost());
    };
    searcher.tryMethod(Fit::Method::Svd, goesOn);
    if (analysis.whyNotNonNegative.isEmpty())
        searcher.tryMethod(Fit::Method::NonNegative, goesOn);
    std::ranges::sort(search.candidates, {}, &Candidate::fit);
    return std::move(search);
}

} // namespace flipside
