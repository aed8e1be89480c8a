// toml++ keeps no comments, so a rules file is edited line by line, at the places where toml++ found its keys.
#include "app/compare/settings/rules_file.h"
#include "app/compare/settings/rules_toml.h"
#include "app/io/file_errors.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>

#include <set>

namespace flipside {
namespace {

/// The same values in any order and spelling give the same text. An option that is absent gives none.
std::optional<QStringList> canonical(const Options& options, const QString& key, const OptionTable& table)
{
    const Option* option = findOption(options, key);
    if (!option)
        return {};
    Settings settings;
    table.apply({*option}, settings);
    QStringList values = table[key].type.get(settings);
    values.sort();
    return values;
}

class RulesEditor {
public:
    RulesEditor(const QString& text, const QDir& folder, const OptionTable& options)
        : lines_(text.split(u'\n')), folder_(folder), options_(options)
    {
    }

    /// `headerLine` counts from 1, and is 0 for the top level.
    void edit(const toml::table& table, int headerLine, const Options& was, const Options& wanted)
    {
        int end = headerLine;
        while (end < lines_.size() && !isHeader(end))
            ++end;
        const int sectionEnd = end;
        const auto isAttached = [&](const QString& line) { return line.trimmed().startsWith(u'#'); };
        while (end > headerLine && end < lines_.size() && isAttached(lines_[end - 1]))
            --end;
        while (end > headerLine && lines_[end - 1].trimmed().isEmpty())
            --end;
        for (const QString& key : editedOptions) {
            if (canonical(was, key, options_) == canonical(wanted, key, options_))
                continue;
            std::set<int> old;
            if (const toml::node* node = table.get(key.toStdString()))
                findLines(*node, old);
            const Option* option = findOption(wanted, key);
            const bool isInPlace = !old.empty() && *old.begin() < sectionEnd;
            for (const int line : old)
                replaced_[line] = commentInToml(lines_[line]);
            if (option && isInPlace)
                replaced_[*old.begin()] = (lineOf(*option) + u' ' + replaced_[*old.begin()]).trimmed();
            else if (option)
                added_[end] << lineOf(*option);
        }
    }

    void append(const Rule& rule)
    {
        QStringList lines{"", "[[rule]]", "match = " + tomlString(rule.match)};
        for (const QString& key : editedOptions) {
            if (const Option* option = findOption(rule.options, key))
                lines << lineOf(*option);
        }
        added_[int(lines_.size())] << lines;
    }

    QString text() const
    {
        QStringList lines;
        for (int i = 0; i <= lines_.size(); ++i) {
            lines << added_.value(i);
            if (i < lines_.size() && (!replaced_.contains(i) || !replaced_[i].isEmpty()))
                lines << replaced_.value(i, lines_[i]);
        }
        return lines.join(u'\n').trimmed() + u'\n';
    }

private:
    /// A path is written as seen from the file, so that it holds in every checkout.
    QString lineOf(const Option& option) const
    {
        if (options_[option.name].type.form != OptionType::Form::Path)
            return tomlLine(option.name, option.values);
        const QString path = option.values.value(0);
        const QString relative = folder_.relativeFilePath(path);
        // Above a folder that was opened through a link, there is one thing for the link and another for the folder.
        const bool isAmbiguous = relative.startsWith("../") && folder_.canonicalPath() != folder_.absolutePath();
        return option.name + " = " + tomlString(path.isEmpty() || isAmbiguous ? path : relative);
    }

    bool isHeader(int line) const
    {
        static const QRegularExpression header(R"(^\s*\[\[?\s*["'A-Za-z][^,]*\]\s*(#.*)?$)");
        return lines_[line].contains(header);
    }

    void findLines(const toml::node& node, std::set<int>& lines) const
    {
        lines.insert(int(node.source().begin.line) - 1);
        if (const auto* table = node.as_table(); table && !table->is_inline()) {
            for (const auto& entry : *table)
                findLines(entry.second, lines);
            return;
        }
        for (int line = int(node.source().begin.line);
             line < std::min<qsizetype>(node.source().end.line, lines_.size()); ++line)
            lines.insert(line);
    }

    const QStringList lines_;
    const QDir folder_;
    const OptionTable& options_;
    QMap<int, QString> replaced_;
    QMap<int, QStringList> added_; ///< Before that line.
};

} // namespace

QString tomlString(const QString& text)
{
    return QString::fromUtf8(QJsonDocument(QJsonArray{text}).toJson(QJsonDocument::Compact).sliced(1).chopped(1));
}

QString tomlLine(const QString& key, const QStringList& values)
{
    QStringList items;
    for (QString value : values)
        items << (key == "ignore-region" ? u'[' + value.replace(",", ", ") + u']'
                                         : tomlString(value.section(u'=', 0, 0)) + " = " + value.section(u'=', 1));
    return key + (key == "ignore-region" ? " = [" + items.join(", ") + u']' : " = { " + items.join(", ") + " }");
}

QString commentInToml(const QString& line)
{
    static const QRegularExpression code(R"(^(?:[^"'#]|"(?:[^"\\]|\\.)*"|'[^']*')*+(#.*)$)");
    return code.match(line).captured(1);
}

QByteArray editedRules(const QByteArray& text, const RulesFile& file, const OptionTable& table)
{
    const QByteArray byteOrderMark = text.startsWith("\xEF\xBB\xBF") ? text.first(3) : QByteArray();
    const QByteArray plain = text.sliced(byteOrderMark.size()).replace("\r\n", "\n");
    const Rules& wanted = file.content;
    const Rules was = parseRules(plain, file.path, table);
    const toml::table root = parseToml(plain, file.path);
    if (was != file.saved)
        throw cannotWrite(file.path, Text("Rules", "it has changed since it was read; reload first"));

    RulesEditor editor(QString::fromUtf8(plain).trimmed().isEmpty()
                           ? QString()
                           : QString::fromUtf8(plain.endsWith('\n') ? plain.chopped(1) : plain),
                       QFileInfo(file.path).absoluteDir(), table);
    editor.edit(root, 0, was.options, wanted.options);
    for (size_t i = 0; i < wanted.rules.size(); ++i) {
        if (const toml::table* rule = root["rule"][i].as_table())
            editor.edit(*rule, int(rule->source().begin.line), was.rules[i].options, wanted.rules[i].options);
        else
            editor.append(wanted.rules[i]);
    }
    QByteArray edited = editor.text().toUtf8();

    const Rules now = parseRules(edited, file.path, table);
    const auto agree = [&](const Options& a, const Options& b) {
        return std::ranges::all_of(
            editedOptions, [&](const QString& key) { return canonical(a, key, table) == canonical(b, key, table); });
    };
    if (!agree(now.options, wanted.options) ||
        !std::ranges::equal(now.rules, wanted.rules, agree, &Rule::options, &Rule::options))
        throw cannotWrite(file.path, Text("Rules", "its layout is too unusual to edit; change it by hand"));
    return byteOrderMark + (text.contains("\r\n") ? edited.replace("\n", "\r\n") : edited);
}

} // namespace flipside
