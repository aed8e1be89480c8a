#include "app/cli/option_set.h"

#include "app/cli/commands.h"
#include "app/compare/wording.h"

#include <CLI/CLI.hpp>

namespace flipside::cli {
namespace {

QString unknownOption(const CLI::App& command, const QString& given)
{
    QStringList names;
    for (const CLI::Option* option : command.get_options()) {
        if (!option->get_lnames().empty())
            names << "--" + QString::fromStdString(option->get_lnames().front());
    }
    if (!given.startsWith(u'-'))
        return QStringLiteral("'%1' is one argument too many").arg(given);
    const QString name = given.section(u'=', 0, 0);
    if (const QString nearest = likelyWord(name, names); !nearest.isEmpty())
        return QStringLiteral("there is no option %1; did you mean %2?").arg(name, nearest);
    return QStringLiteral("there is no option %1; the options are: %2").arg(name, names.join(u' '));
}

/// Help with each option's value once, and without CLI11's notes on how many times it may be given.
class PlainFormatter : public CLI::Formatter {
public:
    PlainFormatter() { column_width(34); }
    std::string make_option_opts(const CLI::Option* option) const override
    {
        return option->get_type_name().empty() || option->get_expected_max() == 0 ? "" : " " + option->get_type_name();
    }
};

} // namespace

OptionSet::OptionSet(const QString& name, const QString& description, const QString& version, const QString& footer)
    : app_(std::make_shared<CLI::App>(description.toStdString(), name.toStdString()))
{
    app_->formatter(std::make_shared<PlainFormatter>());
    app_->footer(footer.toStdString());
    app_->set_version_flag("--version", version.toStdString());
    app_->allow_extras();
    app_->require_subcommand(0, 1);
}

OptionSet& OptionSet::command(const QString& name, const QString& description)
{
    return commands_.emplace_back(
        std::shared_ptr<CLI::App>(app_, app_->add_subcommand(name.toStdString(), description.toStdString())));
}

void OptionSet::onChosen(std::function<void()> handler)
{
    app_->final_callback([app = app_.get(), handler = std::move(handler)] {
        if (app->remaining_size() == 0)
            handler();
    });
}

bool OptionSet::has(const QString& name) const
{
    return app_->get_option_no_throw(name.toStdString()) != nullptr;
}

void OptionSet::flag(const QString& names, const QString& help, const std::function<void()>& handler)
{
    app_->add_flag_callback(names.toStdString(), handler, help.toStdString())->group(group_.toStdString());
}

void OptionSet::flag(const QString& names, const QString& help, bool& target)
{
    flag(names, help, [&target] { target = true; });
}

OptionSet& OptionSet::values(const QString& names, const QString& type, const QString& help, int count,
                             const std::function<void(const QStringList&)>& handler)
{
    const auto forward = [handler, name = names.section(u',', 0, 0)](const CLI::results_t& results) {
        QStringList values;
        std::ranges::transform(results, std::back_inserter(values), QString::fromStdString);
        try {
            handler(values);
        } catch (const Error& error) {
            throw UsageError(name + ": " + error.text().english());
        }
        return true;
    };
    last_ = app_->add_option(names.toStdString(), CLI::callback_t(forward), help.toStdString());
    last_->type_name(type.toStdString())->type_size(count)->group(group_.toStdString())->take_last();
    return *this;
}

OptionSet& OptionSet::repeated(const QString& names, const QString& type, const QString& help,
                               const std::function<void(const QString&)>& handler)
{
    values(names, type, help, 1, [handler](const QStringList& values) { std::ranges::for_each(values, handler); });
    last_->take_all();
    if (!names.startsWith(u'-'))
        last_->expected(1, -1)->allow_extra_args();
    return *this;
}

OptionSet& OptionSet::text(const QString& names, const QString& type, const QString& help,
                           const std::function<void(const QString&)>& handler)
{
    return values(names, type, help, 1, [handler](const QStringList& values) { handler(values.value(0)); });
}

OptionSet& OptionSet::path(const QString& names, const QString& type, const QString& help, QString& target,
                           bool mayBeEmpty)
{
    return text(names, type, help, [&target, mayBeEmpty, app = app_.get()](const QString& value) {
        if (value.startsWith("--") && app->get_option_no_throw(value.toStdString()))
            throw Error(Text::verbatim("a value is needed before %1").arg(value));
        if (value.isEmpty() && !mayBeEmpty)
            throw Error(Text::verbatim("the value is empty"));
        target = value;
    });
}

void OptionSet::choice(const QString& names, const QString& help, const QStringList& choices,
                       const std::function<void(int)>& handler)
{
    text(names, choices.join(u'|'), help, [=](const QString& value) {
        if (!choices.contains(value.toLower()))
            throw Error(Text("Parameters", "'%1' is not one of: %2").arg(value).arg(choices.join(", ")));
        handler(int(choices.indexOf(value.toLower())));
    });
}

void OptionSet::number(const QString& names, const QString& type, const QString& help, double least, double most,
                       const std::function<void(double)>& handler)
{
    text(names, type, help, [=](const QString& value) {
        handler(checkedValue({.range = {least, most}}, value).toDouble());
    });
}

void OptionSet::integer(const QString& names, const QString& type, const QString& help, int least, int most,
                        const std::function<void(int)>& handler)
{
    text(names, type, help, [=](const QString& value) {
        handler(checkedValue({.type = ParameterInfo::Type::Integer, .range = {double(least), double(most)}}, value)
                    .toInt());
    });
}

void OptionSet::required()
{
    last_->required();
}

QString OptionSet::parse(int argc, const char* const* argv)
{
    QString failure;
    try {
        app_->parse(argc, argv);
    } catch (const CLI::CallForHelp&) {
        return QString::fromStdString(app_->help());
    } catch (const CLI::CallForVersion& version) {
        return QString::fromUtf8(version.what()) + u'\n';
    } catch (const CLI::ParseError& error) {
        failure = QString::fromUtf8(error.what());
    } catch (const Error& error) {
        failure = error.text().english();
    }
    const std::vector<CLI::App*> chosen = app_->get_subcommands();
    std::vector<std::string> extras = app_->remaining(true);
    std::erase(extras, "--");
    if (chosen.empty()) {
        QStringList names;
        for (const OptionSet& command : commands_)
            names << QString::fromStdString(command.app_->get_name());
        throw UsageError((extras.empty() ? "a command is needed"
                                         : "there is no command '" + QString::fromStdString(extras[0]) + u'\'') +
                         "; the commands are: " + names.join(", "));
    }
    if (!extras.empty())
        throw UsageError(unknownOption(*chosen[0], QString::fromStdString(extras[0])));
    if (!failure.isEmpty())
        throw UsageError(failure);
    return {};
}

} // namespace flipside::cli
