#pragma once

#include "app/compare/causes/fitting.h"

namespace flipside::causes {

/// Finds the chains that are worth checking on the whole picture.
class Search {
public:
    Search(const Evidence& evidence, const Execution& execution);

    /// The simplest first. Each explains the sample clearly better than the one before, and the last is the best. With
    /// `inOtherFrames`, they all start from a nearby frame, and there may be none.
    std::vector<Candidate> run(bool inOtherFrames);

    /// Fits the amounts anew, on more patches.
    Chain polished(const Chain& chain);

    double likenessOf(const Chain& chain) { return sample_.likenessOf(chain); }
    /// Whether leaving out any one of several steps would leave far more.
    bool isEachStepWeighty(const Chain& chain);

    /// The places of a chain's steps: each is the one that does most, after those before it.
    std::vector<size_t> byWeight(const Chain& chain);

    /// Whether the pixels that differ hold enough colours to tell a change of all colours from a few things painted
    /// anew.
    bool hasVariedChanges(bool isExact);

private:
    struct Wanted {
        bool filters = false;
        bool colors = false;
    };

    std::vector<Step> stepsProposedFor(const Chain& chain, Wanted wanted);
    std::vector<Candidate> simplified(const Chain& chain);
    std::vector<Chain> placements(bool inOtherFrames);
    std::vector<Chain> proposalsFor(const Chain& chain, bool withFilters);
    std::vector<Candidate> extend(const std::vector<Candidate>& parents);
    bool isPlausible(const Candidate& candidate);
    void explore(const Chain& placed, std::vector<Candidate>& found);

    const Evidence& evidence_;
    const Execution& execution_;
    Sample sample_;
    std::optional<Sample> larger_;
};

/// How much a chain assumes.
int complexityOf(const Chain& chain);

} // namespace flipside::causes
