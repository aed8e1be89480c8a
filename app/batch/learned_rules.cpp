#include "app/batch/learned_rules.h"

#include "app/batch/learned_limits.h"
#include "app/compare/pairing/natural_order.h"
#include "app/io/file_errors.h"

namespace flipside {
namespace {

bool isAllLearned(const Rule& rule)
{
    return std::ranges::all_of(rule.options, isLearnedOption);
}

} // namespace

LearnedRules::LearnedRules(const QByteArray& text, const QString& path, const OptionTable& table)
    : path_(path), table_(table), before_(text), lineEnd_(text.contains("\r\n") ? "\r\n" : "\n")
{
    Rules whole = parseRules(text, path, table);
    std::ranges::copy_if(whole.rules, std::back_inserter(learned), &Rule::isLearned);
    std::erase_if(whole.rules, std::mem_fn(&Rule::isLearned));
    const qsizetype first = text.indexOf(firstLearnedLine);
    const qsizetype last = text.indexOf(lastLearnedLine);
    if ((first < 0) != (last < 0) || last < first || text.count(firstLearnedLine) > 1)
        throw cannotRead(path, Text("Calibrating", "the two lines around its learned limits are damaged; restore "
                                                   "them, or delete them with those limits"));
    if (first >= 0) {
        const QByteArray block = text.sliced(first, last - first);
        before_ = text.first(first);
        after_ = text.sliced(last + qsizetype(qstrlen(lastLearnedLine)));
        // The user's comments among them move out of the way.
        for (const QByteArray& line : block.split('\n').sliced(1)) {
            if (const QString comment = commentInToml(QString::fromUtf8(line.trimmed())); !comment.isEmpty())
                before_ += comment.toUtf8() + lineEnd_;
        }
    } else {
        if (!text.trimmed().isEmpty())
            before_ += text.endsWith('\n') ? lineEnd_ : lineEnd_ + lineEnd_;
        after_ = lineEnd_;
    }
    own_ = parseRules(before_ + after_, path, table);
    if (own_ != whole || !std::ranges::all_of(learned, isAllLearned))
        throw cannotWrite(path,
                          Text("Calibrating", "settings of your own stand among its learned limits, or right below "
                                              "them, and would be lost; move them above"));
}

QByteArray LearnedRules::textWith(std::vector<Rule> rules) const
{
    std::ranges::stable_sort(rules, naturalLess, &Rule::label);
    QStringList parts;
    std::ranges::transform(rules, std::back_inserter(parts), ruleText);
    parts << lastLearnedLine;
    // With no empty line below it, the window's editor adds nothing between the first line and the rules.
    QByteArray text =
        before_ + firstLearnedLine + lineEnd_ + parts.join("\n\n").toUtf8().replace("\n", lineEnd_) + after_;
    try {
        if (parseRules(text, path_, table_).rules.size() == own_.rules.size() + rules.size())
            return text;
    } catch (const Error&) {
        // As where the user's rules are an inline array, to which no [[rule]] can be added.
    }
    throw cannotWrite(path_, Text("Rules", "its layout is too unusual to edit; change it by hand"));
}

QString ruleText(const Rule& rule)
{
    QStringList lines{"[[rule]]", "match = " + tomlString(rule.match)};
    for (const Option& option : rule.options) {
        if (option.name.startsWith("fail-"))
            lines << tomlLine(option.name, option.values);
        else if (option.name == "bias-false-alarms")
            lines << option.name + " = " + option.values.value(0);
        else if (option.name == "layer")
            lines << option.name + " = " + tomlString(option.values.value(0));
    }
    return lines.join(u'\n');
}

} // namespace flipside
