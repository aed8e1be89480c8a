#include "app/compare/causes/diagnosis.h"

#include "app/compare/causes/prediction.h"
#include "app/compare/causes/remainder.h"
#include "app/compare/causes/search.h"

namespace flipside::causes {
namespace {

using Depth = CellSurvey::Depth;
using Rest = Explanation::Rest;

/// A simpler chain whose loss is this much above the best one's cannot be the whole story.
constexpr double clearlyWorse = 0.5;

/// Up to this loss, rounding may be all that is left.
constexpr double nearRounding = 1.5;

/// A smaller picture has to be explained exactly.
constexpr int leastPixelsForStatistics = 1024;

struct Conclusion {
    Chain chain{};
    Rest rest = Rest::All;
    double loss = HUGE_VAL;
};

bool hasStage(const Chain& chain, Kind::Stage stage)
{
    return std::ranges::any_of(chain, [&](const Step& step) { return step.kind->info().stage == stage; });
}

bool fitsColors(const Chain& chain)
{
    return std::ranges::any_of(chain, fitsColor);
}

/// Anything at all turns into one flat colour, if it is exposed far enough.
bool isOnlyOneSideFlat(const Evidence& evidence)
{
    const auto stopsOf = [&](int side) {
        const auto [least, most] = std::ranges::minmax(evidence.unmoved(side).outline->logarithms.values());
        return most - least;
    };
    const auto [less, more] = std::ranges::minmax(std::array{stopsOf(0), stopsOf(1)});
    return evidence.unmoved(0).outline->level == 0 || evidence.level() == 0 || (less < 1e-4F && more > 5e-3F);
}

/// Checks the search's candidates on the whole picture.
class Judge {
public:
    Judge(const Evidence& evidence, const Execution& execution)
        : evidence_(evidence), execution_(execution), search_(evidence, execution)
    {
    }

    Conclusion conclude()
    {
        Conclusion own = choose(search_.run(false));
        // In a pan, another frame looks like a shift.
        const bool isSettled = own.rest >= Rest::Noise && !hasStage(own.chain, Kind::Stage::Move);
        if (isSettled || evidence_.subject().frames.empty())
            return own;
        Conclusion other = choose(search_.run(true));
        const bool isBetter = other.rest > own.rest || (other.rest == own.rest && other.loss < own.loss + clearlyWorse);
        return other.rest != Rest::All && isBetter ? other : own;
    }

    std::vector<size_t> weightiestFirst(const Chain& chain) { return search_.byWeight(chain); }

private:
    /// The simplest that explains everything, or else the simplest that explains enough.
    Conclusion choose(const std::vector<Candidate>& candidates)
    {
        std::optional<std::pair<Conclusion, Remainder>> partial;
        for (const Candidate& candidate : candidates) {
            const Candidate& best = candidates.back();
            // Filters were proved, and the test for noise is blind to some of them.
            const bool lacksFilter = filterCount(candidate.chain) < filterCount(best.chain);
            const bool isClose = candidate.loss < best.loss + clearlyWorse && !lacksFilter;
            if (!isClose && candidate.loss > nearRounding)
                continue;
            const Chain chain = candidate.loss < 1 ? candidate.chain : search_.polished(candidate.chain);
            const Remainder remainder = chain.empty() ? atFirst(Depth::Pattern) : remainderOf(chain, Depth::Pattern);
            if (remainder.isRounding && isFounded(chain, true))
                return {chain, Rest::Rounding, candidate.loss};
            if (qint64(evidence_.size().width()) * evidence_.size().height() < leastPixelsForStatistics)
                continue;
            if (isClose && remainder.isNoise && isFounded(chain, false))
                return {chain, Rest::Noise, candidate.loss};
            if (isClose && !chain.empty() && !partial)
                partial = {{chain, Rest::Some, candidate.loss}, remainder};
            // Under noise a further step may remove a slight bias. Else it has to come close to rounding.
            if (isClose && !chain.empty() && !remainder.isMostlyNoise && best.loss > nearRounding)
                break;
        }
        if (!partial)
            return {};
        const auto& [conclusion, remainder] = *partial;
        const Chain& chain = conclusion.chain;
        // Any two pictures of very different brightness lose most of their difference to an exposure.
        const bool isBelievable = search_.likenessOf(chain) > (remainder.isMostlyNoise ? 0.5 : 0.65) &&
                                  search_.isEachStepWeighty(chain) &&
                                  (!fitsColors(chain) || search_.hasVariedChanges(false));
        return isBelievable && removesEnough(chain, remainder) ? conclusion : Conclusion();
    }

    Remainder remainderOf(const Chain& chain, Depth depth) const
    {
        return Remainder::of(CellSurvey::of(evidence_, chain, depth, execution_));
    }

    /// The difference with no cause undone.
    Remainder atFirst(Depth depth)
    {
        if (!atFirst_ || atFirst_->first < depth)
            atFirst_ = {depth, remainderOf({}, depth)};
        return atFirst_->second;
    }

    bool removesEnough(const Chain& chain, const Remainder& after)
    {
        // Two changes of colour come near to many others, so they have to be right and not just near.
        if (colorStepCount(chain) > (fitsColors(chain) ? 1 : 2))
            return false;
        const Remainder before =
            atFirst(after.isMostlyNoise || hasStage(chain, Kind::Stage::Move) ? Depth::Pattern : Depth::Amount);
        const bool resamples = std::ranges::any_of(
            chain, [](const Step& step) { return step.kind->info().stage == Kind::Stage::Move && isFilter(step); });
        // If most of the picture is the same, the causes must not make other parts of it differ.
        if (after.difference <= before.difference / 5)
            return before.share > 0.5 || filterCount(chain) > 0 || after.share <= before.share / 3;
        // What lies between the pixels of a picture is unknown. Guessing it leaves a kind of noise, which lies on so
        // few pixels that it does not quite average out.
        if (resamples && after.difference < 0.9 * before.difference)
            return after.systematic <= before.systematic / 3;
        return after.isMostlyNoise && after.systematic <= before.systematic / 5;
    }

    /// With amounts to fit, a change of colour can match any button that was painted anew.
    bool isFounded(const Chain& chain, bool isExact)
    {
        return !fitsColors(chain) || search_.hasVariedChanges(isExact) || atFirst(Depth::Amount).share > 0.6;
    }

    const Evidence& evidence_;
    const Execution& execution_;
    Search search_;
    std::optional<std::pair<Depth, Remainder>> atFirst_;
};

} // namespace

struct Diagnosis::Findings {
    Evidence evidence;
    Chain chain{};
    std::vector<size_t> order{}; ///< Of the chain's steps, as the causes are listed.
};

Diagnosis::Diagnosis(Subject subject, const Execution& execution)
{
    const QSize size = subject.images[0]->rgb.size();
    if (size.width() < patchSide || size.height() < patchSide)
        return;
    const auto findings = std::make_shared<Findings>(Findings{Evidence(std::move(subject), execution)});
    const Evidence& evidence = findings->evidence;
    if (isOnlyOneSideFlat(evidence) || choosePatches(evidence, 16).empty())
        return;
    Judge judge(evidence, execution);
    const Conclusion conclusion = judge.conclude();
    findings->chain = conclusion.chain;
    findings->order = judge.weightiestFirst(conclusion.chain);
    for (const size_t i : findings->order) {
        const Step& step = conclusion.chain[i];
        explanation_.causes.push_back({step.kind->info().name, step.kind->fieldsOf(step, evidence)});
    }
    if (conclusion.rest == Rest::Noise)
        explanation_.causes.push_back({"noise"});
    // Normalising may make much of a change in data that is only a step or two.
    const bool mayMislead = conclusion.chain.empty() && conclusion.rest == Rest::Rounding &&
                            evidence.subject().content != Subject::Content::Color;
    explanation_.rest = mayMislead ? Rest::All : conclusion.rest;
    // Two options for one side would override each other.
    const auto hasOption = [](const Cause& cause) { return cause.fields.contains("option"); };
    if (std::ranges::count_if(explanation_.causes, hasOption) > 1)
        std::ranges::for_each(explanation_.causes, [](Cause& cause) { cause.fields.remove("option"); });
    if (!conclusion.chain.empty())
        findings_ = findings;
}

size_t Diagnosis::stepCount() const
{
    return findings_ ? findings_->chain.size() : 0;
}

bool Diagnosis::movesPixels() const
{
    return findings_ && placementOf(findings_->chain, findings_->evidence).isMoved();
}

ImagePair Diagnosis::without(size_t count, const Execution& execution) const
{
    Chain chain;
    const std::span undone = std::span(findings_->order).first(count);
    for (size_t i = 0; i < findings_->chain.size(); ++i) {
        if (std::ranges::count(undone, i) > 0)
            chain.push_back(findings_->chain[i]);
    }
    return withoutChain(findings_->evidence, chain, execution);
}

} // namespace flipside::causes
