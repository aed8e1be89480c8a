#include "app/report/tables.h"

#include "app/batch/omissions.h"
#include "app/batch/verdict.h"
#include "metrics/api/traits.h"

#include <QLocale>
#include <QRegularExpression>
#include <QXmlStreamWriter>

namespace flipside {
namespace {

QString exact(double value)
{
    return QString::number(value, 'g', QLocale::FloatingPointShortest);
}

QString csvCell(QString text)
{
    static const QRegularExpression separator("[\",;\t\r\n]");
    text = withoutFormula(text);
    return text.contains(separator) ? u'"' + text.replace("\"", "\"\"") + u'"' : text;
}

QString joined(const std::vector<Text>& texts)
{
    QStringList parts;
    for (const Text& text : texts)
        parts << text.english();
    return parts.join(u' ');
}

/// XML 1.0 has no way to write most control characters, which a file name may hold.
QString xmlSafe(QString text)
{
    static const QRegularExpression forbidden(R"([\x{0}-\x{8}\x{B}\x{C}\x{E}-\x{1F}\x{FFFE}\x{FFFF}])");
    return text.replace(forbidden, QString(QChar::ReplacementCharacter));
}

struct TestCase {
    QString name;
    Outcome outcome;
    bool isSkipped; ///< It passes without having been compared.
    QString type;
    QString message;
    QStringList log{};
    double seconds = 0;
};

TestCase caseOf(const PairResult& result, const SettingsStack& settings)
{
    TestCase test{result.pair.label(),
                  result.outcome,
                  result.passed() && !result.isCompared(),
                  result.isCompared() ? "threshold" : statusNames[int(result.status)],
                  joined(result.problems()),
                  {"reference: " + result.pair.reference, "test: " + result.pair.test}};
    if (const QString causes = result.causesInWords().english(); result.passed() && !causes.isEmpty())
        test.log << causes;
    else if (!causes.isEmpty())
        test.message += u' ' + causes;
    for (const auto& [scores, prefix] : {std::pair(&result.metrics, ""), {&result.matte, "matte "}}) {
        for (const auto& [id, score] : *scores) {
            test.seconds += score.seconds;
            for (const auto& [key, value] : score.values)
                test.log << prefix + id + u'.' + key + " = " + exact(value);
        }
    }
    for (const Text& remark : result.remarks)
        test.log << remark.english();
    for (const QString& match : settings.labelsOf(result.rules))
        test.log << "rule: " + match;
    for (const Warning& warning : result.warnings)
        test.log << "warning " + warning.code + ": " + warning.message.english();
    for (const Omission& omission : omissionsOf({&result}, {}, settings.forResult(result)))
        test.log << omission.withOption().english();
    return test;
}

void writeCase(QXmlStreamWriter& xml, const TestCase& test, const QString& suite)
{
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", suite);
    xml.writeAttribute("name", xmlSafe(test.name));
    xml.writeAttribute("time", QString::number(test.seconds, 'f', 3));
    if (test.outcome != Outcome::Pass || test.isSkipped) {
        xml.writeStartElement(std::array{"skipped", "failure", "error"}[size_t(test.outcome)]);
        if (!test.isSkipped)
            xml.writeAttribute("type", test.type);
        xml.writeAttribute("message", xmlSafe(test.message));
        xml.writeCharacters(xmlSafe(test.message));
        xml.writeEndElement();
    }
    xml.writeTextElement("system-out", xmlSafe(test.log.join(u'\n')));
    xml.writeEndElement();
}

void writeCounts(QXmlStreamWriter& xml, const std::vector<TestCase>& tests)
{
    xml.writeAttribute("tests", QString::number(tests.size()));
    xml.writeAttribute("failures", QString::number(std::ranges::count(tests, Outcome::Fail, &TestCase::outcome)));
    xml.writeAttribute("errors", QString::number(std::ranges::count(tests, Outcome::Error, &TestCase::outcome)));
    xml.writeAttribute("skipped", QString::number(std::ranges::count_if(tests, &TestCase::isSkipped)));
}

} // namespace

QString withoutFormula(QString text)
{
    static const QRegularExpression formula(R"(^(\s*[=+\-@]|[\t\r]))");
    return text.contains(formula) ? text.prepend(u'\'') : text;
}

QByteArray csvText(const Run& run, const MetricRegistry& registry)
{
    QStringList header{"name", "version", "reference", "test", "layer", "status", "passed", "width", "height", "mode"};
    std::vector<std::pair<QString, QString>> columns;
    std::multimap<qsizetype, std::pair<QString, QString>> byRelease;
    for (const QString& id : run.settings.general().metrics) {
        const Metric& metric = requireMetric(registry, id);
        const QStringList added = traitsOf(metric).addedValues;
        for (const ValueInfo& value : metric.info().values) {
            if (added.contains(value.key)) {
                byRelease.emplace(added.first(added.indexOf(value.key)).count(QString()), std::pair(id, value.key));
            } else {
                columns.emplace_back(id, value.key);
                header << id + u'.' + value.key;
            }
        }
    }
    std::vector<std::pair<QString, QString>> lastColumns;
    QStringList lastHeader{"warnings", "message"};
    for (const auto& [release, column] : byRelease) {
        lastColumns.push_back(column);
        lastHeader << column.first + u'.' + column.second;
    }
    QStringList lines{(header + lastHeader).join(u',')};
    for (const PairResult& result : run.pairs) {
        const Pair& pair = result.pair;
        QStringList cells{csvCell(pair.name),
                          csvCell(run.versions.value(pair.version)),
                          csvCell(pair.reference),
                          csvCell(pair.test),
                          csvCell(result.layer),
                          statusNames[int(result.status)],
                          result.passed() ? "true" : "false"};
        cells << (result.isCompared() ? QStringList{QString::number(result.size.width()),
                                                    QString::number(result.size.height()), result.hdr ? "hdr" : "ldr"}
                                      : QStringList(3));
        const auto addValues = [&](const std::vector<std::pair<QString, QString>>& wanted) {
            for (const auto& [id, key] : wanted) {
                const auto value = result.value(id, key);
                cells << (value ? exact(*value) : QString());
            }
        };
        addValues(columns);
        QStringList codes;
        for (const Warning& warning : result.warnings)
            codes << warning.code;
        cells << csvCell(codes.join(u' ')) << csvCell(joined(result.problems()));
        addValues(lastColumns);
        lines << cells.join(u',');
    }
    return (lines.join("\r\n") + "\r\n").toUtf8();
}

QByteArray junitText(const Run& run)
{
    QStringList names = run.versions;
    std::vector<std::vector<TestCase>> suites(names.size());
    for (const PairResult& result : run.pairs)
        suites.at(result.pair.version).push_back(caseOf(result, run.settings));
    if (!run.skipped.isEmpty()) {
        names << "skipped files";
        suites.emplace_back();
    }
    for (const QString& path : run.skipped) {
        const Outcome outcome = outcomeOfSkipped(run, path);
        suites.back().push_back({path, outcome, outcome == Outcome::Pass, "skipped",
                                 path + " is a stray, a by-product, or of a kind that is not read."});
    }
    std::vector<TestCase> ofRun;
    for (const Finding& finding : findingsOf(run)) {
        if (finding.outcome != Outcome::Pass)
            ofRun.push_back({finding.code, finding.outcome, false, finding.code, finding.message.english()});
    }
    if (!ofRun.empty()) {
        names << "the run";
        suites.push_back(ofRun);
    }
    std::vector<TestCase> all;
    for (const auto& suite : suites)
        all.insert(all.end(), suite.begin(), suite.end());
    QStringList notes;
    for (const Warning& note : run.notes)
        notes << note.message.english();

    QByteArray text;
    QXmlStreamWriter xml(&text);
    xml.setAutoFormatting(true);
    xml.writeStartDocument();
    xml.writeStartElement("testsuites");
    xml.writeAttribute("name", "flipside");
    writeCounts(xml, all);
    for (qsizetype i = 0; i < names.size(); ++i) {
        xml.writeStartElement("testsuite");
        xml.writeAttribute("name", xmlSafe(names[i]));
        writeCounts(xml, suites[i]);
        for (const TestCase& test : suites[i])
            writeCase(xml, test, xmlSafe(names[i]));
        if (i == 0 && !notes.isEmpty())
            xml.writeTextElement("system-out", xmlSafe(notes.join(u'\n')));
        xml.writeEndElement();
    }
    xml.writeEndDocument();
    return text;
}

} // namespace flipside
