#include "app/compare/settings/options.h"

namespace flipside {

QStringList OptionType::resolved(QStringList values, const QDir& folder) const
{
    for (QString& value : values) {
        if ((form == Form::Path || namesFolders) && !value.isEmpty() && !ColorConfig::namesBuiltIn(value))
            value = QDir::cleanPath(folder.filePath(value));
    }
    return values;
}

const Option* findOption(const Options& options, const QString& name)
{
    const auto found = std::ranges::find(options, name, &Option::name);
    return found == options.end() ? nullptr : &*found;
}

QStringList valuesOf(const Options& options, const QString& name)
{
    const Option* option = findOption(options, name);
    return option ? option->values : QStringList();
}

void putOption(Options& options, const Option& option)
{
    if (const auto found = std::ranges::find(options, option.name, &Option::name); found != options.end())
        *found = option;
    else
        options.push_back(option);
}

void removeOption(Options& options, const QString& name)
{
    std::erase_if(options, [&](const Option& option) { return option.name == name; });
}

QStringList optionValues(const QVariant& parameter)
{
    return parameter.isNull() || parameter.typeId() == QMetaType::QVariantList ? parameter.toStringList()
                                                                               : QStringList(parameter.toString());
}

OptionTable::OptionTable(const MetricRegistry& registry) : registry_(registry), rows_(optionRows(registry))
{
    // A name goes to the first row that has it, and long names come first, so a plugin never takes one of Flipside's.
    for (const auto name : {&OptionInfo::name, &OptionInfo::shortName}) {
        for (size_t i = 0; i < rows_.size(); ++i) {
            if (!(rows_[i].*name).isEmpty() && !places_.contains(rows_[i].*name))
                places_[rows_[i].*name] = i;
        }
    }
}

const OptionInfo* OptionTable::find(const QString& name) const
{
    const auto found = places_.constFind(name);
    return found == places_.cend() ? nullptr : &rows_[*found];
}

const OptionInfo& OptionTable::operator[](const QString& name) const
{
    const OptionInfo* info = find(name);
    if (!info)
        throw Error(Text("Settings", "there is no setting '%1'").arg(name));
    return *info;
}

void OptionTable::apply(const Options& options, Settings& settings) const
{
    for (const Option& option : options)
        (*this)[option.name].type.set(settings, option.values);
}

Options OptionTable::between(const Settings& base, const Settings& settings) const
{
    Options options;
    for (const OptionInfo& info : rows_) {
        if (const QStringList values = info.type.get(settings); values != info.type.get(base))
            options.push_back({info.name, values});
    }
    return options;
}

} // namespace flipside
