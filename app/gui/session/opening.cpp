#include "app/gui/session/opening.h"

#include "app/batch/results_json.h"
#include "app/compare/pairing/patterns.h"
#include "app/compare/pairing/sequences.h"
#include "app/compare/settings/rules_search.h"

#include <QDir>

namespace flipside::gui {
namespace {

/// A stored run's pairs, whatever frame numbers a shard left them with.
Pairing pairingOf(const Run& run)
{
    Pairing pairing{{}, {}, run.versions, run.skipped, run.notes, {}, run.changedUnread};
    const PairResult* previous = nullptr;
    for (const PairResult& result : run.pairs) {
        if (!previous || previous->pair.frame != result.pair.frame)
            pairing.frames << result.pair.label();
        Pair& pair = pairing.pairs.emplace_back(result.pair);
        pair.index = int(pairing.pairs.size()) - 1;
        pair.frame = int(pairing.frames.size()) - 1;
        previous = &result;
    }
    linkFrames(pairing.pairs);
    return pairing;
}

void makePathsAbsolute(SettingsLayers& layers, const QDir& folder, const OptionTable& table)
{
    const auto mend = [&](Options& options) {
        for (Option& option : options)
            option.values = table[option.name].type.resolved(option.values, folder.absolutePath());
    };
    Options base = table.between({}, layers.defaults);
    mend(base);
    table.apply(base, layers.defaults);
    mend(layers.chosen);
    for (RulesFile& file : layers.files) {
        file.path = QDir::cleanPath(folder.absoluteFilePath(file.path));
        mend(file.content.options);
        for (Rule& rule : file.content.rules)
            mend(rule.options);
        file.saved = file.content;
    }
}

} // namespace

Snapshot takeSnapshot(const Inputs& inputs, const SettingsStack& settings, const Execution& execution)
{
    const Stopwatch stopwatch;
    Snapshot snapshot{pairInputs(inputs, settings.pairing(), {}, execution)};
    for (const Pair& pair : snapshot.pairing.pairs) {
        execution.throwIfStopped();
        snapshot.stamps.push_back({FileStamp::of(pair.reference), FileStamp::of(pair.test)});
    }
    snapshot.fingerprints = fingerprintsOf(settings, snapshot.pairing.pairs);
    const QFileInfo own(rulesPathFor(inputs.reference));
    QStringList rules{own.filePath()};
    for (const QString& file : std::as_const(snapshot.pairing.rulesFiles))
        rules << own.dir().filePath(file);
    std::ranges::transform(settings.layers().files, std::back_inserter(rules), &RulesFile::path);
    for (const QString& path : std::as_const(rules))
        snapshot.rulesStamps[path] = FileStamp::of(path);
    snapshot.seconds = stopwatch.seconds();
    return snapshot;
}

Opened openInputs(const Inputs& inputs, const SettingsStack& settings, const Execution& execution)
{
    const SettingsStack ruled = settings.layers().files.empty() ? withRulesOf(settings, inputs) : settings;
    return {inputs, ruled, takeSnapshot(inputs, ruled, execution)};
}

Opened openAgain(const Inputs& inputs, const SettingsStack& settings, const Execution& execution)
{
    const SettingsStack ruled = withRulesReadAgain(settings, inputs);
    return {inputs, ruled, takeSnapshot(inputs, ruled, execution)};
}

Opened openStoredRun(const QString& path, const MetricRegistry& registry, const Execution& execution)
{
    const Run run = readRun(path, registry);
    const QDir folder(run.folder);
    Inputs inputs{folder.absoluteFilePath(run.inputs.reference)};
    for (const QString& test : run.inputs.tests)
        inputs.tests << folder.absoluteFilePath(test);
    const SettingsStack settings = run.settings.edited([&](SettingsLayers& layers) {
        layers.defaults.read.keepStored = true;
        makePathsAbsolute(layers, folder, run.settings.table());
    });
    const bool isHere = inputExists(inputs.reference) && std::ranges::all_of(inputs.tests, inputExists);
    if (isHere || run.pairs.empty())
        return {inputs, settings, takeSnapshot(inputs, settings, execution)};
    return {inputs, settings, {pairingOf(run)}, run.pairs};
}

} // namespace flipside::gui
