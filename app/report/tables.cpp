#include "app/report/tables.h"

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
    // A spreadsheet would run these as a formula, even in quotes.
    static const QRegularExpression formula(R"(^(\s*[=+\-@]|[\t\r]))");
    static const QRegularExpression separator("[\",;\t\r\n]");
    if (text.contains(formula))
        text.prepend(u'\'');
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

void writeCase(QXmlStreamWriter& xml, const PairResult& result, const QString& suite)
{
    double seconds = 0;
    QStringList log{"reference: " + result.pair.reference, "test: " + result.pair.test};
    for (const auto& [id, score] : result.metrics) {
        seconds += score.seconds;
        for (const auto& [key, value] : score.values)
            log << id + u'.' + key + " = " + exact(value);
    }
    for (const Warning& warning : result.warnings)
        log << "warning " + warning.code + ": " + warning.message.english();

    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", suite);
    xml.writeAttribute("name", xmlSafe(result.pair.name));
    xml.writeAttribute("time", QString::number(seconds, 'f', 3));
    if (!result.passed()) {
        const QString message = xmlSafe(joined(result.problems()));
        xml.writeStartElement(result.isCompared() ? "failure" : "error");
        xml.writeAttribute("type", result.isCompared() ? "threshold" : statusNames[int(result.status)]);
        xml.writeAttribute("message", message);
        xml.writeCharacters(message);
        xml.writeEndElement();
    }
    xml.writeTextElement("system-out", xmlSafe(log.join(u'\n')));
    xml.writeEndElement();
}

void writeCounts(QXmlStreamWriter& xml, const Run& run)
{
    const Tally tally = run.tally();
    xml.writeAttribute("tests", QString::number(run.pairs.size()));
    xml.writeAttribute("failures", QString::number(tally.failed));
    xml.writeAttribute("errors", QString::number(tally.errors + tally.unpaired));
}

} // namespace

QByteArray csvText(const Run& run, const MetricRegistry& registry)
{
    QStringList header{"name", "version", "reference", "test", "layer", "status", "passed", "width", "height", "mode"};
    std::vector<std::pair<QString, QString>> columns;
    for (const QString& id : run.settings.metrics) {
        for (const ValueInfo& value : requireMetric(registry, id).info().values) {
            columns.emplace_back(id, value.key);
            header << id + u'.' + value.key;
        }
    }
    QStringList lines{(header << "warnings"
                              << "message")
                          .join(u',')};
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
        for (const auto& [id, key] : columns) {
            const auto value = result.value(id, key);
            cells << (value ? exact(*value) : QString());
        }
        QStringList codes;
        for (const Warning& warning : result.warnings)
            codes << warning.code;
        lines << (cells << csvCell(codes.join(u' ')) << csvCell(joined(result.problems()))).join(u',');
    }
    return (lines.join("\r\n") + "\r\n").toUtf8();
}

QByteArray junitText(const Run& run)
{
    QByteArray text;
    QXmlStreamWriter xml(&text);
    xml.setAutoFormatting(true);
    xml.writeStartDocument();
    xml.writeStartElement("testsuites");
    xml.writeAttribute("name", "flipside");
    writeCounts(xml, run);
    for (int version = 0; version < run.versions.size(); ++version) {
        Run part;
        std::ranges::copy_if(run.pairs, std::back_inserter(part.pairs),
                             [&](const PairResult& result) { return result.pair.version == version; });
        const QString suite = xmlSafe(run.versions[version]);
        xml.writeStartElement("testsuite");
        xml.writeAttribute("name", suite);
        writeCounts(xml, part);
        for (const PairResult& result : part.pairs)
            writeCase(xml, result, suite);
        xml.writeEndElement();
    }
    xml.writeEndDocument();
    return text;
}

} // namespace flipside
