// toml++ keeps no comments, so a rules file is edited line by line, at the places where toml++ found its keys.
#include "app/compare/options.h"
#include "app/compare/rules_file.h"
#include "app/compare/rules_toml.h"
#include "app/io/file_errors.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>

#include <set>

namespace flipside {
namespace {

QStringList editedKeys()
{
    return {"fail-above", "fail-below", "ignore-region"};
}

QString tomlString(const QString& text)
{
    return QString::fromUtf8(QJsonDocument(QJsonArray{text}).toJson(QJsonDocument::Compact).sliced(1).chopped(1));
}

QString keyLine(const QString& key, const QStringList& values)
{
    QStringList items;
    for (QString value : values)
        items << (key == "ignore-region" ? u'[' + value.replace(",", ", ") + u']'
                                         : tomlString(value.section(u'=', 0, 0)) + " = " + value.section(u'=', 1));
    return key + (key == "ignore-region" ? " = [" + items.join(", ") + u']' : " = { " + items.join(", ") + " }");
}

/// The same values in any order and spelling give the same text.
QStringList canonical(const Options& options, const QString& key, const MetricRegistry& registry)
{
    Settings settings;
    applyOptions({{key, valuesOf(options, key)}}, settings, registry);
    QStringList values = valuesOf(optionsBetween({}, settings, registry), key);
    values.sort();
    return values;
}

class RulesEditor {
public:
    RulesEditor(const QString& text, const MetricRegistry& registry) : lines_(text.split(u'\n')), registry_(registry) {}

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
        for (const QString& key : editedKeys()) {
            if (canonical(was, key, registry_) == canonical(wanted, key, registry_))
                continue;
            std::set<int> old;
            if (const toml::node* node = table.get(key.toStdString()))
                findLines(*node, old);
            const QStringList values = valuesOf(wanted, key);
            const bool isInPlace = !old.empty() && *old.begin() < sectionEnd;
            for (const int line : old)
                replaced_[line] = commentOf(lines_[line]);
            if (!values.isEmpty() && isInPlace)
                replaced_[*old.begin()] = (keyLine(key, values) + u' ' + replaced_[*old.begin()]).trimmed();
            else if (!values.isEmpty())
                added_[end] << keyLine(key, values);
        }
    }

    void append(const Rule& rule)
    {
        QStringList lines{"", "[[rule]]", "match = " + tomlString(rule.match)};
        for (const QString& key : editedKeys()) {
            if (const QStringList values = valuesOf(rule.options, key); !values.isEmpty())
                lines << keyLine(key, values);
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
    bool isHeader(int line) const
    {
        static const QRegularExpression header(R"(^\s*\[\[?\s*["'A-Za-z][^,]*\]\s*(#.*)?$)");
        return lines_[line].contains(header);
    }

    static QString commentOf(const QString& line)
    {
        static const QRegularExpression code(R"(^(?:[^"'#]|"(?:[^"\\]|\\.)*"|'[^']*')*+(#.*)$)");
        return code.match(line).captured(1);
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
    const MetricRegistry& registry_;
    QMap<int, QString> replaced_;
    QMap<int, QStringList> added_; ///< Before that line.
};

} // namespace

QByteArray editedRules(const QByteArray& content, const QString& path, const Settings& settings,
                       const MetricRegistry& registry)
{
    const QByteArray byteOrderMark = content.startsWith("\xEF\xBB\xBF") ? content.first(3) : QByteArray();
    const QByteArray plain = content.sliced(byteOrderMark.size()).replace("\r\n", "\n");
    const RulesFile was = parseRules(plain, path, registry);
    const toml::table root = parseToml(plain, path);
    if (was.options != settings.file.options || was.rules != settings.file.rules)
        throw cannotWrite(path, Text("Rules", "it has changed since it was read; reload first"));

    const Options top = optionsBetween({}, settings, registry);
    RulesEditor editor(QString::fromUtf8(plain).trimmed().isEmpty()
                           ? QString()
                           : QString::fromUtf8(plain.endsWith('\n') ? plain.chopped(1) : plain),
                       registry);
    editor.edit(root, 0, was.options, top);
    for (size_t i = 0; i < settings.rules.size(); ++i) {
        if (const toml::table* table = root["rule"][i].as_table())
            editor.edit(*table, int(table->source().begin.line), was.rules[i].options, settings.rules[i].options);
        else
            editor.append(settings.rules[i]);
    }
    QByteArray edited = editor.text().toUtf8();

    const RulesFile now = parseRules(edited, path, registry);
    const auto agree = [&](const Options& a, const Options& b) {
        return std::ranges::all_of(editedKeys(), [&](const QString& key) {
            return canonical(a, key, registry) == canonical(b, key, registry);
        });
    };
    if (!agree(now.options, top) ||
        !std::ranges::equal(now.rules, settings.rules, agree, &Rule::options, &Rule::options))
        throw cannotWrite(path, Text("Rules", "its layout is too unusual to edit; change it by hand"));
    return byteOrderMark + (content.contains("\r\n") ? edited.replace("\n", "\r\n") : edited);
}

} // namespace flipside
