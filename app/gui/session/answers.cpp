#include "app/gui/session/answers.h"

#include "app/batch/omissions.h"
#include "app/compare/judging.h"
#include "app/compare/wording.h"

namespace flipside::gui {
namespace {

/// The labels of the options by which the window's scores differ from those of the suite's rules alone.
QStringList departuresFromRules(const SettingsStack& settings)
{
    const SettingsLayers& layers = settings.layers();
    QStringList labels;
    if (layers.files.empty() || (layers.preferences.empty() && layers.chosen.empty()))
        return labels;
    const SettingsStack plain = settings.edited([](SettingsLayers& alone) {
        alone.preferences.clear();
        alone.chosen.clear();
        for (RulesFile& file : alone.files)
            file.content.rules.clear();
    });
    for (const Option& option : settings.table().between(plain.general(), settings.general())) {
        if (const OptionInfo& info = settings.table()[option.name]; !info.label.isEmpty() && info.name != "backend")
            labels << info.label.translated();
    }
    return labels;
}

} // namespace

PairAnswer answerForPair(const Workspace& workspace)
{
    const Session& session = workspace.session;
    if (!session.isOpen())
        return {};
    const Entry& entry = session.entry(session.current());
    const Frame* frame = workspace.frames.shown().get();
    const bool isAside = session.isLookingAside();
    std::optional<Rating> ofPair;
    if (entry.result)
        ofPair = ratingOf(*entry.result, entry.glance.visibility, session.stack().forResult(*entry.result));
    if (!entry.result || (isAside && (!workspace.frames.isUpToDate() || !frame->isComplete)))
        return {.ofPair = ofPair};
    const PairResult& result = isAside ? frame->comparison.result : *entry.result;
    PairAnswer found{result, isAside ? session.viewSettings(session.current()) : session.stack().forResult(result)};
    found.rating = ratingOf(result, isAside ? frame->visibility : entry.glance.visibility, found.settings);
    found.ofPair = ofPair;
    const auto shortened = [&](const Text& text) {
        QString words = text.translated();
        for (const QString& path : {result.pair.reference, result.pair.test}) {
            if (!path.isEmpty())
                words.replace(path, path.section(u'/', -2));
        }
        return withoutFolders(words, session.inputs());
    };
    std::ranges::transform(isAside ? result.problems() : readableProblems(result, session.stack()),
                           std::back_inserter(found.problems), shortened);
    std::ranges::transform(result.remarks, std::back_inserter(found.remarks), shortened);
    std::ranges::transform(result.furtherWarnings(), std::back_inserter(found.warnings), shortened, &Warning::message);
    return found;
}

QStringList warningsOnRun(const Session& session)
{
    const Pairing& pairing = session.pairing();
    std::vector<Text> lines;
    if (const QStringList own = departuresFromRules(session.stack()); !own.isEmpty())
        lines.push_back(Text("Window", "Your settings differ from those in flipside.toml: %1.").arg(own.join(", ")));
    for (const Finding& finding :
         findingsOf({.settings = session.stack(), .notes = session.notes(), .changedUnread = pairing.changedUnread}))
        lines.push_back(finding.withOutcome());
    for (const Omission& omission : omissionsOf(session.results(), pairing.skipped, session.settings()))
        lines.push_back(
            omission.layers.isEmpty()
                ? omission.what
                : Text("Window", "Each pair is judged by one layer. These are scored only for the pair on view: %1.")
                      .arg(listOfLayers(omission.layers)));
    QStringList words;
    for (const Text& line : lines)
        words << withoutFolders(line.translated(), session.inputs());
    return words;
}

std::optional<Verdict> verdictOnRun(const Session& session)
{
    if (!session.isOpen() || session.scoredCount() < int(session.pairing().pairs.size()))
        return {};
    std::vector<Visibility> looks;
    for (const Pair& pair : session.pairing().pairs)
        looks.push_back(session.entry(pair.index).glance.visibility);
    return verdictOf(session.run(), looks);
}

} // namespace flipside::gui
