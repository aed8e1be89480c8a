#include "app/batch/verdict.h"

#include "app/batch/omissions.h"
#include "app/compare/wording.h"
#include "app/io/formats/formats.h"

namespace flipside {
namespace {

bool hasNote(const Run& run, const char* code)
{
    return std::ranges::count(run.notes, code, &Warning::code) > 0;
}

/// Empty if something could.
Text whyNothingWasCompared(const Run& run)
{
    if (run.tally().compared > 0)
        return {};
    return hasNote(run, "run-failed")     ? Text("Report", "The comparison could not be run.")
           : hasNote(run, "no-reference") ? Text("Report", "There are no references yet.")
           : hasNote(run, "no-test")      ? Text("Report", "There are no test images.")
                                          : Text("Report", "Nothing could be compared.");
}

Text headlineOfFailure(const Run& run)
{
    const auto failed = std::ranges::count(run.pairs, false, &PairResult::passed);
    if (failed == 0)
        return Text("Report", "The run failed, though no pair did.");
    return run.pairs.size() == 1
               ? Text("Report", "The test failed.")
               : Text("Report", "%1 of %2 pairs failed.").arg(double(failed)).arg(double(run.pairs.size()));
}

std::pair<Tone, Text> headlineOfPass(const Run& run, const std::vector<Visibility>& looks)
{
    const int compared = run.tally().compared;
    const auto identical = int(std::ranges::count_if(run.pairs, &PairResult::isIdentical));
    const auto count = [&](Visibility look) { return int(std::ranges::count(looks, look)); };
    if (std::ranges::all_of(run.pairs, [&](const PairResult& result) {
            return !result.isCompared() || run.settings.hasLimit(result);
        })) {
        const std::optional<QString>& layer = run.settings.general().read.layer;
        return {Tone::Good, layer && !layer->isEmpty()
                                ? Text("Report", "The layer %1 is within the limits.").arg(*layer)
                                : Text("Report", "Everything that was compared is within the limits.")};
    }
    if (const int visible = count(Visibility::Visible))
        return {Tone::Caution, compared == 1
                                   ? Text("Report", "People are likely to see the difference.")
                                   : Text("Report", "People are likely to see a difference in %1 of %2 pairs.")
                                         .arg(visible)
                                         .arg(compared)};
    if (count(Visibility::None) == compared || identical == compared) {
        if (omissionsOf(run).empty() && run.changedUnread.empty() && size_t(compared) == run.pairs.size())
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

Text Finding::withOutcome() const
{
    if (outcome == Outcome::Pass || code.endsWith("-failed"))
        return message;
    return Text("Report", "%1 That fails the run (%2).").arg(message).arg(code);
}

Outcome outcomeOfUnread(const SettingsStack& settings, const Pair& changed)
{
    Settings own = settings.forPair(changed);
    own.thresholds = settings.allThresholds(); // A limit that names only images still makes the run a gate.
    return own.outcomeOf("unscored");
}

std::vector<Finding> findingsOnUnread(const Run& run)
{
    std::map<Outcome, QStringList> files;
    for (const Pair& pair : run.changedUnread)
        files[outcomeOfUnread(run.settings, pair)] << pair.test;
    std::vector<Finding> findings;
    findings.reserve(files.size());
    for (const auto& [outcome, paths] : files)
        findings.push_back(
            {"unscored",
             withReaderHint(Text("Report", "Files of a kind that is not read differ from their references: %1.")
                                .arg(listOf(paths, 8)),
                            paths),
             outcome});
    return findings;
}

std::vector<Finding> findingsOf(const Run& run)
{
    std::vector<Finding> findings;
    findings.reserve(run.notes.size());
    for (const Warning& note : run.notes)
        findings.push_back({note.code, note.message, run.settings.general().treatments.of(note.code)});
    std::ranges::copy(findingsOnUnread(run), std::back_inserter(findings));
    std::ranges::stable_sort(findings, std::greater(), &Finding::outcome);
    return findings;
}

Outcome outcomeOfSkipped(const Run& run)
{
    Outcome gravest = Outcome::Pass;
    for (const QString& path : run.skipped)
        gravest = std::max(gravest, outcomeOfSkipped(run, path));
    return gravest;
}

Outcome outcomeOfSkipped(const Run& run, const QString& path)
{
    QString place;
    for (const QString& input : run.inputs.tests + QStringList(run.inputs.reference)) {
        const QString folder = input.endsWith(u'/') ? input : input + u'/';
        if (place.isEmpty() && path.startsWith(folder))
            place = path.sliced(folder.size());
    }
    return run.settings.inSubfolder(place).treatments.of("skipped");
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
    Verdict verdict{outcomeOf(run), Tone::Caution, whyNothingWasCompared(run), findingsOf(run)};
    if (verdict.outcome != Outcome::Pass) {
        verdict.tone = Tone::Bad;
        if (verdict.headline.isEmpty())
            verdict.headline = headlineOfFailure(run);
    } else if (verdict.headline.isEmpty()) {
        std::tie(verdict.tone, verdict.headline) = headlineOfPass(run, looks);
    }
    if (std::ranges::count(run.reviews, Mark::NeedsWork, &PairReview::mark) > 0)
        verdict.tone = std::max(verdict.tone, Tone::Caution);
    return verdict;
}

} // namespace flipside
