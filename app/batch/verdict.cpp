#include "app/batch/verdict.h"

#include "app/batch/omissions.h"

namespace flipside {
namespace {

std::pair<Tone, Text> headlineOf(const Run& run, const std::vector<Visibility>& looks)
{
    const int compared = run.tally().compared;
    const auto failed = int(std::ranges::count_if(
        run.pairs, [](const PairResult& result) { return result.isCompared() && !result.passed(); }));
    const auto identical = int(std::ranges::count_if(run.pairs, &PairResult::isIdentical));
    const auto count = [&](Visibility look) { return int(std::ranges::count(looks, look)); };
    if (std::ranges::count(run.notes, "no-reference", &Warning::code) > 0)
        return {Tone::Caution, Text("Report", "There are no references yet.")};
    if (compared == 0)
        return {Tone::Bad, Text("Report", "Nothing could be compared.")};
    if (failed > 0)
        return {Tone::Bad, compared == 1 ? Text("Report", "The test failed.")
                                         : Text("Report", "%1 of %2 pairs failed.").arg(failed).arg(compared)};
    if (std::ranges::all_of(
            run.pairs, [&](const PairResult& result) { return !result.isCompared() || run.settings.hasLimit(result); }))
        return {Tone::Good, Text("Report", "Everything that was compared is within the limits.")};
    if (const int visible = count(Visibility::Visible))
        return {Tone::Caution, compared == 1
                                   ? Text("Report", "People are likely to see the difference.")
                                   : Text("Report", "People are likely to see a difference in %1 of %2 pairs.")
                                         .arg(visible)
                                         .arg(compared)};
    if (count(Visibility::None) == compared || identical == compared) {
        if (omissionsOf(run).empty() && size_t(compared) == run.pairs.size())
            return {Tone::Good, Text("Report", "No difference was found.")};
        return {Tone::Caution, Text("Report", "What was compared is the same, but not everything was compared.")};
    }
    if (count(Visibility::Unseen) > 0)
        return {Tone::Caution, Text("Report", "The images differ in values that the score does not cover.")};
    if (count(Visibility::Subtle) > 0)
        return {Tone::Good, Text("Report", "The images differ, but the differences are hard to see.")};
    return {Tone::Caution, Text("Report", "%1 of %2 pairs differ.").arg(compared - identical).arg(compared)};
}

} // namespace

std::vector<Finding> findingsOf(const Run& run)
{
    std::vector<Finding> findings;
    findings.reserve(run.notes.size());
    for (const Warning& note : run.notes)
        findings.push_back({note.code, note.message});
    return findings;
}

Outcome outcomeOfSkipped(const Run& run)
{
    return run.skipped.isEmpty() ? Outcome::Pass : run.settings.general().treatments.of("skipped");
}

Outcome outcomeOf(const Run& run)
{
    Outcome gravest = outcomeOfSkipped(run);
    for (const PairResult& result : run.pairs)
        gravest = std::max(gravest, result.outcome);
    for (const Finding& finding : findingsOf(run))
        gravest = std::max(gravest, finding.outcome);
    return gravest;
}

Verdict verdictOf(const Run& run, const std::vector<Visibility>& looks)
{
    const Outcome outcome = outcomeOf(run);
    const auto [tone, headline] = headlineOf(run, looks);
    return {outcome, outcome == Outcome::Pass ? tone : Tone::Bad, headline, findingsOf(run)};
}

} // namespace flipside
