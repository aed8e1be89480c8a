#include "app/compare/settings/rules_file.h"

#include "app/compare/settings/rules_toml.h"
#include "app/compare/wording.h"

#include <QDir>
#include <QLocale>

namespace flipside {
namespace {

Error errorAt(const QString& path, const toml::source_region& place, const Text& cause)
{
    return Error(Text("Rules", "%1, line %2: %3").arg(path).arg(place.begin.line).arg(cause));
}

QString keyText(const toml::key& key)
{
    return QString::fromUtf8(key.data(), qsizetype(key.length()));
}

QString scalarText(const toml::node& node)
{
    if (const auto* text = node.as_string())
        return QString::fromStdString(text->get());
    if (const auto* whole = node.as_integer())
        return QString::number(whole->get());
    if (const auto* number = node.as_floating_point())
        return QString::number(number->get(), 'g', QLocale::FloatingPointShortest);
    throw Error(Text("Rules", "a number or a quoted text is needed here"));
}

/// As the command line would have them: a table gives "key=value", and an inner array "a,b,c".
QStringList wordsOf(const toml::node& node, const QString& key = {})
{
    QStringList words;
    if (const auto* table = node.as_table()) {
        for (const auto& [name, value] : *table)
            words << wordsOf(value, (key.isEmpty() ? key : key + u'.') + keyText(name));
    } else if (const auto* array = node.as_array(); array && key.isEmpty()) {
        for (const toml::node& item : *array)
            words << (item.is_array() ? QStringList(wordsOf(item).join(u',')) : wordsOf(item));
    } else {
        words << (key.isEmpty() ? key : key + u'=') + scalarText(node);
    }
    return words;
}

/// The keys that are no options.
QStringList ownKeys(bool isRule)
{
    return isRule ? QStringList{"match"} : QStringList{"rule", "root"};
}

class RulesReader {
public:
    RulesReader(const QString& path, const OptionTable& table) : path_(path), table_(table) {}

    Options optionsOf(const toml::table& table, bool isRule) const
    {
        Options options;
        for (const auto& [key, node] : table) {
            try {
                if (!ownKeys(isRule).contains(keyText(key)))
                    options.push_back(optionOf(infoOf(keyText(key), isRule), node));
            } catch (const Error& error) {
                throw errorAt(path_, key.source(), error.text());
            }
        }
        std::ranges::stable_sort(options, {}, &Option::name); // As they come back from JSON.
        return options;
    }

private:
    const OptionInfo& infoOf(const QString& key, bool isRule) const
    {
        if (const OptionInfo* info = table_.find(key)) {
            if (isRule && info->scope != OptionInfo::Scope::Pair)
                throw Error(
                    Text("Rules", "'%1' applies to the whole run, so it belongs above the first [[rule]]").arg(key));
            return *info;
        }
        QStringList names = ownKeys(isRule);
        for (const OptionInfo& info : table_.rows())
            names << info.name << info.shortName;
        names.removeAll(QString());
        const QString likely = likelyWord(key, names);
        throw Error(likely.isEmpty()
                        ? Text("Rules", "there is no key '%1'; the keys are: %2").arg(key).arg(names.join(", "))
                        : Text("Rules", "there is no key '%1'; did you mean '%2'?").arg(key).arg(likely));
    }

    Option optionOf(const OptionInfo& info, const toml::node& node) const
    {
        using Form = OptionType::Form;
        if (info.type.form == Form::Flag && !node.is_boolean())
            throw Error(Text("Rules", "'%1' is either true or false").arg(info.name));
        QStringList values =
            info.type.form == Form::Flag ? QStringList(node.value_or(false) ? "true" : "false") : wordsOf(node);
        const bool isFlatList =
            node.is_array() && !values.isEmpty() && (info.name == "metrics" || node.as_array()->front().is_number());
        if (isFlatList && (info.name == "metrics" || info.type.form == Form::Repeated))
            values = QStringList(values.join(u','));
        if (info.type.form != Form::Repeated && values.size() != info.type.count)
            throw Error(Text("Rules", "'%1' takes %2").arg(info.name).arg(info.type.placeholder));
        values = info.type.resolved(values, QFileInfo(path_).dir());
        Settings trial;
        info.type.set(trial, values);
        return {info.name, values};
    }

    const QString& path_;
    const OptionTable& table_;
};

} // namespace

std::optional<QString> Rule::layer() const
{
    const QStringList values = valuesOf(options, "layer");
    return values.isEmpty() ? std::nullopt : std::optional(values.front());
}

bool Rule::canChooseLayer() const
{
    const std::optional<QString> name = layer();
    return name && !isLearned && !match.isEmpty() && !name->contains(u'*') && !name->contains(u'?');
}

QString Rule::label() const
{
    const std::optional<QString> name = layer();
    return name ? (match.isEmpty() ? "*" : match) + " [" + *name + u']' : match;
}

toml::table parseToml(const QByteArray& content, const QString& path)
{
    // toml++ recurses once for each part of a dotted key.
    for (const QByteArray& line : content.split('\n')) {
        if (line.count('.') > 1000)
            throw Error(Text("Rules", "%1 has a line that is too long.").arg(path));
    }
    try {
        return toml::parse(std::string_view(content.constData(), content.size()));
    } catch (const toml::parse_error& error) {
        throw errorAt(path, error.source(), Text::verbatim(QString::fromUtf8(error.what())));
    }
}

Rules parseRules(const QByteArray& text, const QString& path, const OptionTable& table)
{
    const toml::table root = parseToml(text, path);
    const RulesReader reader(path, table);
    Rules file{reader.optionsOf(root, false)};
    if (const toml::node* isRoot = root.get("root")) {
        if (!isRoot->is_boolean())
            throw errorAt(path, isRoot->source(), Text("Rules", "'%1' is either true or false").arg("root"));
        file.isRoot = isRoot->value_or(false);
    }
    const toml::node* rules = root.get("rule");
    if (!rules)
        return file;
    if (!rules->is_array_of_tables())
        throw errorAt(path, rules->source(), Text("Rules", "each rule begins with a line [[rule]]"));
    const auto lineOf = [&](const char* mark) {
        return text.contains(mark) ? text.first(text.indexOf(mark)).count('\n') + 1 : -1;
    };
    const std::array learnedLines{lineOf(firstLearnedLine), lineOf(lastLearnedLine)};
    for (const toml::node& node : *rules->as_array()) {
        const Options options = reader.optionsOf(*node.as_table(), true);
        const std::optional<std::string> match = (*node.as_table())["match"].value<std::string>();
        if (!match && (node.as_table()->contains("match") || !findOption(options, "layer")))
            throw errorAt(path, node.source(), Text("Rules", "this rule needs a line such as match = \"ui/*\""));
        const qsizetype line = node.source().begin.line;
        file.rules.push_back({QString::fromStdString(match.value_or("")), options,
                              learnedLines[0] > 0 && line > learnedLines[0] && line < learnedLines[1]});
    }
    return file;
}

} // namespace flipside
