#include "app/batch/approve_command_line.h"

#include "app/compare/pairing/patterns.h"

#include <QFileInfo>

namespace flipside {
namespace {

QString pathWord(const QString& path)
{
    return shellQuoted(path.startsWith(u'-') ? "./" + path : path);
}

/// What the command line must say to arrive at these settings from the rules files as they are saved.
Options optionsToRepeat(const SettingsStack& settings)
{
    const SettingsStack plain = settings.edited([&](SettingsLayers& layers) {
        layers = {.defaults = {.metrics = defaultMetrics(settings.registry())}, .files = layers.files};
        for (RulesFile& file : layers.files)
            file.content = file.saved;
    });
    const OptionTable& table = settings.table();
    // The window adds its preferences and its unsaved limits to what was chosen.
    Options options = settings.layers().chosen;
    for (const Option& option : table.between(plain.withChosen(options).general(), settings.general())) {
        if (option.name != "metrics")
            putOption(options, option);
    }
    return options;
}

QStringList wordsFor(const Option& option, const OptionType& type)
{
    using Form = OptionType::Form;
    if (type.form == Form::Flag)
        return option.values.value(0) == "true" ? QStringList("--" + option.name) : QStringList();
    QStringList words;
    for (const QString& value : option.values) {
        if (value.isEmpty() && option.name != "layer") // It unsets the option, which no flag can do.
            continue;
        if (words.isEmpty() || type.form == Form::Repeated)
            words << "--" + option.name;
        words << shellQuoted(value);
    }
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
    const SettingsStack& settings = run.settings;
    if (run.inputs.tests.size() != 1 || std::ranges::none_of(run.pairs, isMendable) ||
        (reference.isFile() && run.pairs.front().pair.test != run.pairs.back().pair.test &&
         !run.pairs.front().pair.layer))
        return {};
    QStringList words{"flipside-cli", "approve", pathWord(run.inputs.reference), pathWord(run.inputs.tests[0])};
    for (const RulesFile& file : settings.layers().files) {
        if (file.isNamed)
            words << "--rules" << pathWord(file.path);
    }
    for (const Option& option : optionsToRepeat(settings))
        words << wordsFor(option, settings.table()[option.name].type);
    return words.join(u' ');
}

} // namespace flipside
