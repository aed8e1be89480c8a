#include "app/compare/causes/search.h"

#include <map>
#include <numeric>

namespace flipside::causes {
namespace {

using Stage = Kind::Stage;

constexpr int patchesForSearch = 96;
constexpr int patchesForAmounts = 384;
constexpr int mostAddedSteps = 3;
constexpr size_t finalistCount = 5;
constexpr size_t mostParents = 3;
/// The fall in the loss that a further assumption has to bring.
constexpr double leastGain = 0.08;
constexpr double leastGainOfFilter = 0.03; ///< It has been proved apart from that.
/// No filter gains this much by smoothing noise.
constexpr double mostGainFromNoise = 2.5;
/// A loss that rounding accounts for.
constexpr double lossOfRounding = 0.25;

bool applies(const Kind& kind, const Evidence& evidence)
{
    return evidence.subject().content <= kind.info().appliesUpTo;
}

std::pair<Stage, int> orderOf(const Step& step)
{
    return {step.kind->info().stage, step.kind->info().rank};
}

/// The chain with the step in each place where it could make a difference, the usual place first.
std::vector<Chain> withStep(Chain chain, const Step& step)
{
    std::erase_if(chain, [&](const Step& other) { return other.kind == step.kind; });
    const auto usual = std::ranges::find_if(chain, [&](const Step& other) { return orderOf(other) > orderOf(step); });
    std::vector<Chain> chains;
    const auto insertAt = [&](Chain::const_iterator place) {
        Chain& longer = chains.emplace_back(chain);
        longer.insert(longer.begin() + (place - chain.cbegin()), step);
    };
    insertAt(usual);
    const auto colors = std::find_if(chain.rbegin(), chain.rend(), [](const Step& other) {
                            return other.kind->info().stage != Stage::Color;
                        }).base();
    if (step.kind->info().stage == Stage::Color && !step.isOnTest) {
        for (ptrdiff_t offset = 0; offset <= chain.end() - colors; ++offset) {
            if (colors + offset != usual)
                insertAt(colors + offset);
        }
    }
    return chains;
}

/// Three changes of colour with amounts to fit can imitate most others, and a kind and its opposite can cancel.
bool isTooSupple(const Chain& chain)
{
    const auto hasOpposite = [&](const Step& step) {
        return changesValues(step) && std::ranges::count(chain, orderOf(step), orderOf) > 1;
    };
    return (colorStepCount(chain) > 2 && std::ranges::count_if(chain, fitsColor) > 1) ||
           std::ranges::any_of(chain, hasOpposite);
}

bool isStartingPoint(const Chain& chain)
{
    return std::ranges::count_if(chain, changesValues) == 1 && chain.back().kind->info().isStartingPoint;
}

/// For a picture that was filtered after its colours were changed. Empty if that would be the same.
Chain withFiltersLast(Chain chain)
{
    const Chain before = chain;
    std::stable_partition(chain.begin(), chain.end(), [](const Step& step) { return !isFilter(step); });
    return chain == before ? Chain() : chain;
}

/// The same for chains that differ only in their amounts and their order.
std::vector<std::pair<const Kind*, int>> ingredientsOf(const Chain& chain)
{
    std::vector<std::pair<const Kind*, int>> ingredients;
    for (const Step& step : chain)
        ingredients.emplace_back(step.kind, step.variant);
    std::ranges::sort(ingredients);
    return ingredients;
}

/// Its loss, and something for what it assumes. An unusual order has to be clearly better than the usual one.
double costOf(const Candidate& candidate)
{
    const bool isUsual = std::ranges::is_sorted(candidate.chain, {}, orderOf);
    return candidate.loss + 0.02 * complexityOf(candidate.chain) + (isUsual ? 0 : leastGain);
}

bool isGainOrCurve(const Step& step)
{
    return fitsColor(step) && !step.kind->info().isSparse;
}

/// In 8 bits, a change of one level fits any gain or curve about as well. One of two levels has to fit exactly.
bool explainsALevelOrTwo(const Candidate& simpler, const Candidate& fuller)
{
    return (simpler.usualEnergy < 15 || (simpler.usualEnergy < 40 && fuller.usualEnergy > 1.5)) &&
           colorStepCount(simpler.chain) == 0 && std::ranges::any_of(fuller.chain, isGainOrCurve);
}

/// The best few, each made of other steps.
std::vector<Candidate> bestOf(std::vector<Candidate> candidates, size_t count)
{
    std::ranges::stable_sort(candidates, {}, costOf);
    std::vector<Candidate> best;
    for (Candidate& candidate : candidates) {
        const auto isAlike = [&](const Candidate& other) {
            return ingredientsOf(other.chain) == ingredientsOf(candidate.chain);
        };
        if (best.size() < count && std::ranges::none_of(best, isAlike))
            best.push_back(std::move(candidate));
    }
    return best;
}

} // namespace

int complexityOf(const Chain& chain)
{
    int complexity = 0;
    for (const Step& step : chain)
        complexity += 3 + int(std::ranges::count_if(step.amounts, &Amount::isFree));
    return complexity;
}

Search::Search(const Evidence& evidence, const Execution& execution)
    : evidence_(evidence), execution_(execution), sample_(evidence, choosePatches(evidence, patchesForSearch))
{
}

/// Every combination is tried, since one wrong part of a placement hides the others. The likest few remain.
std::vector<Chain> Search::placements(bool inOtherFrames)
{
    const auto likenessesOf = [&](const std::vector<Chain>& chains) {
        std::vector<double> likenesses(chains.size());
        parallelFor(int(chains.size()), execution_,
                    [&](int i) { likenesses[i] = Sample(sample_).likenessOf(chains[i]); });
        return likenesses;
    };
    std::vector<Chain> chains(1);
    for (const auto& kind : allKinds()) {
        const bool isFrame = kind->info().stage == Stage::Frame;
        if (!applies(*kind, evidence_) || kind->info().stage > Stage::Move || (isFrame && !inOtherFrames))
            continue;
        std::vector<std::vector<Step>> proposals(chains.size());
        // Frames are read one at a time.
        parallelFor(int(chains.size()), isFrame ? Execution{1, execution_.stop} : execution_, [&](int i) {
            proposals[i] = kind->proposePlacements(evidence_, placementOf(chains[i], evidence_), execution_);
        });
        std::vector<Chain> longer = isFrame ? std::vector<Chain>() : chains;
        for (size_t i = 0; i < proposals.size(); ++i) {
            for (const Step& step : proposals[i])
                longer.emplace_back(chains[i]).push_back(step);
        }
        chains = std::move(longer);
    }
    const std::vector<double> likenesses = likenessesOf(chains);
    std::multimap<double, Chain, std::greater<>> ranked;
    for (size_t i = 0; i < chains.size(); ++i) {
        if (chains[i].empty() || likenesses[i] > 0.3)
            ranked.emplace(likenesses[i] - 0.002 * complexityOf(chains[i]), chains[i]);
    }
    std::vector<Chain> likest;
    for (const auto& [likeness, chain] : ranked) {
        if (likest.size() < 3 && likeness > ranked.begin()->first - 0.1)
            likest.push_back(chain);
    }
    return likest;
}

std::vector<Step> Search::stepsProposedFor(const Chain& chain, Wanted wanted)
{
    std::vector<Step> steps;
    sample_.withClues(chain, [&](const Clues& clues) {
        for (const auto& kind : allKinds()) {
            const auto isOfKind = [&](const Step& step) { return step.kind == kind.get() && changesValues(step); };
            if (applies(*kind, evidence_) && std::ranges::none_of(chain, isOfKind) &&
                (kind->info().stage == Stage::Color ? wanted.colors || kind->info().isSparse : wanted.filters))
                std::ranges::move(kind->propose(clues), std::back_inserter(steps));
        }
    });
    return steps;
}

std::vector<Chain> Search::proposalsFor(const Chain& chain, bool withFilters)
{
    const std::vector<Step> steps =
        stepsProposedFor(chain, {.filters = withFilters, .colors = hasRoomForColor(sample_, chain)});
    std::vector<Chain> chains;
    for (const Step& step : steps)
        std::ranges::move(withStep(chain, step), std::back_inserter(chains));
    std::erase_if(chains, isTooSupple);
    return chains;
}

/// The best chains with one more step. Each is first fitted roughly.
std::vector<Candidate> Search::extend(const std::vector<Candidate>& parents)
{
    struct Job {
        Sample sample;
        std::vector<Chain> guesses;
        bool holdsFilters;
        double lossOfParent;
    };
    std::vector<Job> jobs;
    for (const Candidate& parent : parents) {
        const size_t first = jobs.size();
        for (Chain& chain : proposalsFor(parent.chain, &parent == &parents.front())) {
            const auto isSameJob = [&](const Job& job) {
                return std::ranges::equal(job.guesses.front(), chain, [](const Step& a, const Step& b) {
                    return a.kind == b.kind && a.variant == b.variant;
                });
            };
            auto job = std::find_if(jobs.begin() + ptrdiff_t(first), jobs.end(), isSameJob);
            const bool addsFilter = filterCount(chain) > filterCount(parent.chain);
            if (job == jobs.end())
                job = jobs.insert(job, {sample_, {}, !addsFilter, parent.loss});
            job->guesses.push_back(std::move(chain));
        }
    }
    std::vector<Candidate> rough(jobs.size());
    parallelFor(int(jobs.size()), execution_, [&](int i) {
        Job job = std::move(jobs[i]);
        Candidate start{job.guesses.front()};
        for (size_t n = 0; n < job.guesses.size() && job.guesses.size() > 1; ++n) {
            if (Candidate guess = fit(job.sample, job.guesses[n], {}); guess.loss < start.loss)
                start = std::move(guess);
        }
        // Filters are slow to fit, and one whose best guess does harm is not the one.
        const bool isHopeless = !job.holdsFilters && start.loss < HUGE_VAL && start.loss > job.lossOfParent + 0.5;
        rough[i] = isHopeless ? start : fit(job.sample, start.chain, {.rounds = 2, .holdsFilters = job.holdsFilters});
    });
    std::vector<Candidate> best = bestOf(rough, finalistCount);
    std::erase_if(best,
                  [&](const Candidate& one) { return one.loss > parents.front().loss && filterCount(one.chain) > 0; });
    // Where two changes of colour are needed, the better half by itself is often neither.
    for (const Candidate& candidate : rough) {
        const auto isSame = [&](const Candidate& other) { return other.chain == candidate.chain; };
        if (isStartingPoint(candidate.chain) && std::ranges::none_of(best, isSame))
            best.push_back(candidate);
    }
    if (Chain turned = best.empty() ? Chain() : withFiltersLast(best.front().chain); !turned.empty())
        best.insert(best.begin() + 1, {std::move(turned)});
    parallelFor(int(best.size()), execution_, [&](int i) {
        Sample sample = sample_;
        best[i] = fit(sample, best[i].chain, {.rounds = 10, .holdsFilters = i > 2});
    });
    const size_t count = best.size();
    return bestOf(std::move(best), count);
}

/// Simpler chains that may do as well as the best one, now that its filters and its order are known.
std::vector<Candidate> Search::simplified(const Chain& chain)
{
    std::vector<Candidate> simpler;
    if (Chain usual = chain; !std::ranges::is_sorted(usual, {}, orderOf)) {
        std::ranges::stable_sort(usual, {}, orderOf);
        simpler.push_back(fit(sample_, usual, {.rounds = 10, .holdsFilters = true}));
    }
    for (size_t i = 0; i < chain.size() && std::ranges::count_if(chain, changesValues) > 1; ++i) {
        if (!changesValues(chain[i]))
            continue;
        Chain rest = chain;
        rest.erase(rest.begin() + ptrdiff_t(i));
        simpler.push_back(fit(sample_, rest, {.rounds = 4, .startsNear = true}));
        if (!fitsColor(chain[i]))
            continue;
        // Another kind with fewer amounts, in the same place.
        for (const Step& step : stepsProposedFor(rest, {.colors = true})) {
            if (step.amounts.size() < chain[i].amounts.size() && step.amounts.size() > 0 && !step.isOnTest) {
                Chain other = chain;
                other[i] = step;
                simpler.push_back(fit(sample_, other, {.rounds = 4, .holdsFilters = true}));
            }
        }
    }
    return simpler;
}

/// No amount has run into its limit, and each filter does more than smooth noise away.
bool Search::isPlausible(const Candidate& candidate)
{
    const auto isAstray = [](const Amount& amount) {
        return amount.isFree() && !amount.mayEndAtLimit &&
               (amount.value == amount.least || amount.value == amount.most);
    };
    for (const Step& step : candidate.chain) {
        if (std::ranges::any_of(step.amounts, isAstray))
            return false;
        if (!isFilter(step))
            continue;
        Chain rest = candidate.chain;
        if (const std::optional<Step> plainer = step.kind->withoutFilter(step))
            std::ranges::replace(rest, step, *plainer);
        else
            std::erase(rest, step);
        bool isProved = false;
        sample_.withClues(rest, [&](const Clues& clues) { isProved = step.kind->isProvedBy(clues); });
        if (!isProved && fit(sample_, rest, {}).loss < candidate.loss + mostGainFromNoise)
            return false;
    }
    return true;
}

void Search::explore(const Chain& placed, std::vector<Candidate>& found)
{
    std::vector parents{fit(sample_, placed, {})};
    const auto first = std::ssize(found);
    found.push_back(parents.front());
    for (int depth = 0; depth < mostAddedSteps && parents.front().loss > lossOfRounding; ++depth) {
        std::vector<Candidate> children = extend(parents);
        // One that is not plausible yet may become so with a further step.
        std::erase_if(children, [&](const Candidate& child) {
            const bool isFound = isPlausible(child);
            if (isFound)
                found.push_back(child);
            return !isFound && !isStartingPoint(child.chain) && child.loss > parents.front().loss - 0.6;
        });
        const double gain = children.empty() ? 0 : parents.front().loss - children.front().loss;
        if (gain < (depth == 0 ? leastGain / 2 : 0.3))
            break;
        parents.clear();
        for (Candidate& child : children) {
            if (parents.size() < (depth == 0 ? mostParents : 1) || isStartingPoint(child.chain))
                parents.push_back(std::move(child));
        }
    }
    const std::vector<Candidate> best = bestOf({found.begin() + first, found.end()}, 3);
    for (const Candidate& candidate : best) {
        if (candidate.loss > best.front().loss + leastGain)
            continue;
        for (Candidate& simpler : simplified(candidate.chain)) {
            if (isPlausible(simpler))
                found.push_back(std::move(simpler));
        }
    }
}

std::vector<Candidate> Search::run(bool inOtherFrames)
{
    std::vector<Candidate> found;
    for (const Chain& placed : placements(inOtherFrames)) {
        const auto isExactAndSimpler = [&](const Candidate& other) {
            return other.loss < 1 && complexityOf(other.chain) <= complexityOf(placed) + 3;
        };
        if (std::ranges::any_of(found, isExactAndSimpler))
            found.push_back(fit(sample_, placed, {}));
        else
            explore(placed, found);
    }
    std::ranges::stable_sort(found, {},
                             [](const Candidate& one) { return std::pair(complexityOf(one.chain), costOf(one)); });
    std::vector<Candidate> front;
    for (Candidate& candidate : found) {
        if (!front.empty() && evidence_.rounding(1).isCoarse() && explainsALevelOrTwo(front.back(), candidate))
            continue;
        const bool addsFilter =
            !front.empty() && filterCount(candidate.chain) == 1 && filterCount(front.back().chain) == 0;
        if (front.empty() || candidate.loss < front.back().loss - (addsFilter ? leastGainOfFilter : leastGain))
            front.push_back(std::move(candidate));
    }
    return front;
}

Chain Search::polished(const Chain& chain)
{
    if (std::ranges::all_of(chain, [](const Step& step) { return step.amounts.empty(); }))
        return chain;
    if (!larger_)
        larger_.emplace(evidence_, choosePatches(evidence_, patchesForAmounts));
    const Candidate whole = fit(*larger_, chain, {.rounds = 3, .startsNear = true});
    // A gain or a curve that only made up for another step's rough amount now does nothing.
    for (const Step& step : whole.chain) {
        if (!isGainOrCurve(step) || whole.chain.size() < 3)
            continue;
        Chain rest = whole.chain;
        std::erase(rest, step);
        if (const Candidate plainer = fit(*larger_, rest, {.rounds = 2, .startsNear = true});
            plainer.loss < whole.loss + leastGain)
            return plainer.chain;
    }
    return whole.chain;
}

bool Search::isEachStepWeighty(const Chain& chain)
{
    constexpr double leastWeight = 0.8;
    const double loss = fit(sample_, chain, {}).loss;
    return chain.size() == 1 || std::ranges::all_of(chain, [&](const Step& step) {
               Chain rest = chain;
               std::erase(rest, step);
               return fit(sample_, rest, {.rounds = 2, .holdsFilters = true}).loss > loss + leastWeight;
           });
}

std::vector<size_t> Search::byWeight(const Chain& chain)
{
    std::vector<size_t> order(chain.size());
    std::iota(order.begin(), order.end(), 0);
    for (auto next = order.begin(); order.end() - next > 1; ++next) {
        const auto lossWith = [&](size_t added) {
            Chain part;
            for (size_t i = 0; i < chain.size(); ++i) {
                if (i == added || std::find(order.begin(), next, i) != next)
                    part.push_back(chain[i]);
            }
            return fit(sample_, part, {}).loss;
        };
        std::iter_swap(next, std::ranges::min_element(next, order.end(), {}, lossWith));
    }
    return order;
}

bool Search::hasVariedChanges(bool isExact)
{
    std::map<Rgb, int> counts;
    int changed = 0;
    sample_.withClues({}, [&](const Clues& clues) {
        for (ptrdiff_t i = 0; i < clues.expected.channelLength(); ++i) {
            const auto colorOf = [i](const Tiles& tiles) {
                return Rgb{tiles.channel(0)[i], tiles.channel(1)[i], tiles.channel(2)[i]};
            };
            if (colorOf(clues.expected) != colorOf(clues.actual)) {
                ++counts[colorOf(clues.expected)];
                ++changed;
            }
        }
    });
    int commonest = 0;
    for (const auto& [color, count] : counts)
        commonest = std::max(commonest, count);
    return counts.size() >= 8 && (isExact || 2 * commonest < changed);
}

} // namespace flipside::causes
