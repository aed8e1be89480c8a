#include "app/batch/approve_command_line.h"

#include "app/batch/approval.h"
#include "app/batch/verdict.h"
#include "app/compare/pairing/patterns.h"
#include "app/compare/settings/globs.h"

#include <QFileInfo>

namespace flipside {
namespace {

QString pathWord(const QString& path)
{
    return shellQuoted(path.startsWith(u'-') ? "./" + path : path);
}

/// The settings that the command line would have with these options.
SettingsStack onCommandLine(const SettingsStack& settings, const Options& options)
{
    return settings.edited([&](SettingsLayers& layers) {
        layers = {
            .defaults = {.metrics = defaultMetrics(settings.registry())}, .files = layers.files, .chosen = options};
        for (RulesFile& file : layers.files)
            file.content = file.saved;
    });
}

/// What was chosen, and what the window's preferences and unsaved limits add to that, as far as flags can say it.
Options optionsToRepeat(const SettingsStack& settings)
{
    const OptionTable& table = settings.table();
    Options options = settings.layers().chosen;
    for (const Option& option : table.between(onCommandLine(settings, options).general(), settings.general())) {
        if (option.name != "metrics")
            putOption(options, option);
    }
    removeOption(options, "explain");
    std::erase_if(options, [&](const Option& option) {
        const bool unsets = option.values.isEmpty() || (option.values.front().isEmpty() && option.name != "layer");
        return unsets || (table[option.name].type.form == OptionType::Form::Flag && option.values.front() != "true");
    });
    return options;
}

QStringList wordsFor(const Option& option, const OptionType& type)
{
    using Form = OptionType::Form;
    if (type.form == Form::Flag)
        return {"--" + option.name};
    QStringList words;
    for (const QString& value : option.values) {
        if (words.isEmpty() || type.form == Form::Repeated)
            words << "--" + option.name;
        words << shellQuoted(value);
    }
    return words;
}

/// For --only and --except, which take a file with all of its layers.
QStringList namingWords(const QString& option, QStringList names)
{
    names.removeDuplicates();
    QStringList words;
    for (const QString& name : std::as_const(names))
        words << option + u'=' + shellQuoted(globFor(name));
    return words;
}

} // namespace

QString approveCommand(const Run& run)
{
    const QFileInfo reference(run.inputs.reference);
    const bool takesNew = !reference.isFile() && !expandPattern(run.inputs.reference);
    const auto isMendable = [&](const PairResult& result) {
        const bool isNew = takesNew && result.status == PairResult::Status::Unpaired && !result.pair.isAmbiguous;
        return !result.passed() && !result.pair.test.isEmpty() && !result.newNonFinite &&
               (isNew || result.isCompared() || result.differsInSize);
    };
    QStringList needingWork = run.needingWork;
    for (const PairResult& result : run.pairs) {
        if (run.reviewOf(result).mark == Mark::NeedsWork)
            needingWork << result.pair.name;
    }
    const QSet<QString> spared(needingWork.cbegin(), needingWork.cend());
    QStringList mendable;
    bool renames = false;
    for (const PairResult& result : run.pairs) {
        if (isMendable(result) && !spared.contains(result.pair.name)) {
            mendable << result.pair.name;
            renames = renames || isRenamed(run.inputs, result.pair.reference, result.pair.test);
        }
    }
    for (const Pair& pair : run.changedUnread) {
        if (outcomeOfUnread(run.settings, pair) != Outcome::Pass) {
            mendable << pair.name;
            renames = renames || isRenamed(run.inputs, pair.reference, pair.test);
        }
    }
    if (run.inputs.tests.size() != 1 || mendable.isEmpty() ||
        (reference.isFile() && run.pairs.front().pair.test != run.pairs.back().pair.test &&
         !run.pairs.front().pair.layer))
        return {};

    const SettingsStack& settings = run.settings;
    QStringList words{"flipside-cli", "approve", pathWord(run.inputs.reference), pathWord(run.inputs.tests[0])};
    for (const RulesFile& file : settings.layers().files) {
        if (file.isNamed)
            words << "--rules" << pathWord(file.path);
    }
    const Options options = optionsToRepeat(settings);
    for (const Option& option : options)
        words << wordsFor(option, settings.table()[option.name].type);
    if (renames)
        words << "--rename";
    // Where flags cannot say all that the window had, the command must not touch a pair that passed there.
    const SettingsStack repeated = onCommandLine(settings, options);
    const auto isJudgedAlike = [&](const PairResult& result) {
        Options differences = settings.table().between(repeated.forPair(result.pair), settings.forPair(result.pair));
        for (const char* name : {"metrics", "explain"})
            removeOption(differences, name);
        return differences.empty();
    };
    const bool flagsSayAll = repeated.layers() == settings.layers() || std::ranges::all_of(run.pairs, isJudgedAlike);
    words << (flagsSayAll ? namingWords("--except", needingWork) : namingWords("--only", mendable));
    return words.join(u' ');
}

} // namespace flipside
