#include "app/report/html_report.h"

#include "app/batch/approve_command_line.h"
#include "app/compare/pairing/sequences.h"
#include "app/compare/wording.h"
#include "app/io/write/outputs.h"
#include "app/io/write/pictures.h"
#include "app/report/facts.h"
#include "app/report/summary.h"
#include "metrics/image/tone_mapper.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace flipside {
namespace {

const QStringList toneNames{"good", "caution", "bad"};

QJsonObject words()
{
    const std::vector<std::pair<const char*, Text>> texts{
        {"review", Text("Report", "Review")},
        {"error", Text("Report", "Error")},
        {"ignored", Text("Report", "The striped areas were ignored.")},
        {"accept", Text("Report", "If the changes are intended, accept them with:")},
        {"headers", Text("Report", "Headers that differ: reference → test")},
        {"lacks", Text("Report", "Missing frames")},
        {"previews", Text("Report", "Thumbnails and previews are shrunk, and may be compressed.")},
        {"lossless", Text("Report", "Lossless, enlarged")},
        {"showMe", Text("Report", "Show me")},
        {"perFrame", Text("Report", "Error per frame")},
        {"frame", Text("Report", "Frame")},
        {"versions", Text("Report", "Versions, closest to the reference first")},
        {"version", Text("Report", "Version")},
        {"average", Text("Report", "Average")},
        {"worst", Text("Report", "Worst")},
        {"notPassed", Text("Report", "Not passed")},
        {"pairs", Text("Report", "Pairs")},
        {"sort", Text("Report", "Sort")},
        {"worstFirst", Text("Report", "Worst first")},
        {"byName", Text("Report", "By name")},
        {"failuresOnly", Text("Report", "Failures only")},
        {"search", Text("Report", "Filter by name")},
        {"noMatch", Text("Report", "No pair matches.")},
        {"settings", Text("Report", "Settings")},
        {"overview", Text("Report", "All pairs")},
        {"previous", Text("Report", "Previous")},
        {"next", Text("Report", "Next")},
        {"flip", Text("Report", "Flip")},
        {"wipe", Text("Report", "Wipe")},
        {"side", Text("Report", "Side by side")},
        {"map", Text("Report", "Heat map")},
        {"exposureMap", Text("Report", "Exposure map")},
        {"alternate", Text("Report", "Alternate")},
        {"reference", Text("Report", "Reference")},
        {"test", Text("Report", "Test")},
        {"exposure", Text("Report", "Exposure")},
        {"stops", Text("Report", "stops")},
        {"zoomIn", Text("Report", "Zoom in")},
        {"zoomOut", Text("Report", "Zoom out")},
        {"fit", Text("Report", "Fit")},
        {"regions", Text("Report", "Worst regions")},
        {"histogram", Text("Report", "Weighted histogram")},
        {"weightedCount", Text("Report", "Weighted pixels per megapixel")},
        {"scores", Text("Report", "Scores")},
        {"guide", Text("Report", "How to read this")},
        {"exr", Text("Report", "All layers as EXR")},
        {"limit", Text("Report", "Limit")},
        {"noPictures", Text("Report", "This report keeps no full pictures of this pair.")},
        {"noRadiance",
         Text("Report",
              "The HDR data could not be loaded. Keep the report's folder whole, and use a current browser.")},
    };
    QJsonObject json;
    for (const auto& [key, text] : texts)
        json[key] = text.translated();
    return json;
}

QJsonArray factsJson(const Facts& facts)
{
    QJsonArray json;
    for (const auto& [label, value] : facts)
        json << QJsonArray{label, value};
    return json;
}

QJsonObject metricJson(const MetricInfo& metric, bool isLead)
{
    QJsonArray values;
    for (const ValueInfo& value : metric.values)
        values << QJsonObject{
            {"key", value.key}, {"label", value.label.translated()}, {"higherIsBetter", value.higherIsBetter}};
    QJsonArray maps;
    for (const MapInfo& map : metric.maps) {
        QJsonArray colors;
        const Palette& table = palette(colorMapFor(map));
        for (size_t i = 0; i < table.size(); i += 15)
            colors << QString::asprintf("#%02x%02x%02x", table[i][0], table[i][1], table[i][2]);
        maps << QJsonObject{{"file", metric.id + u'.' + map.key + ".png"},
                            {"label", metric.name.translated() + " · " + map.label.translated()},
                            {"isExposure", map.role == MapInfo::Role::Exposure},
                            {"best", map.best},
                            {"worst", map.worst},
                            {"colors", colors}};
    }
    if (isLead && metric.map(MapInfo::Role::Error)) {
        QJsonObject matte = maps[metric.map(MapInfo::Role::Error) - metric.maps.data()].toObject();
        matte["file"] = "matte.png";
        matte["label"] = Text("Report", "Matte: %1").arg(matte["label"].toString()).translated();
        maps << matte;
    }
    return {{"id", metric.id},
            {"name", metric.name.translated()},
            {"description", metric.description.translated()},
            {"label", Ranking(metric).label()},
            {"values", values},
            {"maps", maps}};
}

QJsonObject pairJson(const ReportContent& content, size_t i)
{
    const PairResult& result = content.run.pairs[i];
    const PairAssets& assets = content.assets[i];
    QJsonObject json = assets.toJson();
    QJsonArray places;
    for (const Crop& crop : assets.crops)
        places << describeCrop(crop);
    QJsonArray notes;
    for (const ReviewNote& note : assets.review.notes)
        notes << QJsonArray{note.text, describeNote(note, result.hdr)};
    json["review"] = QJsonObject{
        {"mark", reviewLine(result, assets.review)},
        {"tone", toneNames[assets.review.mark == Mark::Fine && !assets.review.isOutdatedBy(result) ? 0 : 1]},
        {"notes", notes}};
    json["headers"] = factsJson(headerFacts(result));
    json["ignores"] = result.ignoredPixels > 0;
    QJsonObject values;
    for (const auto& [id, score] : result.metrics) {
        for (const auto& [key, value] : score.values)
            values[id + u'.' + key] = value;
        if (score.exposures.count > 0 && !json.contains("range"))
            json["range"] = QJsonArray{score.exposures.start, score.exposures.stop};
    }
    const auto [word, tone] = rating(content, i);
    const QJsonObject more{{"name", result.pair.label()},
                           {"frame", result.pair.frame},
                           {"number", axisLabelOf(result.pair.name)},
                           {"version", result.pair.version},
                           {"passed", result.passed()},
                           {"hdr", result.hdr},
                           {"width", result.size.width()},
                           {"height", result.size.height()},
                           {"rating", word},
                           {"tone", toneNames[int(tone)]},
                           {"causes", result.causesInWords().translated()},
                           {"problems", QJsonArray::fromStringList(problemsOf(result, content))},
                           {"remarks", QJsonArray::fromStringList(remarksOf(result, content.run))},
                           {"warnings", QJsonArray::fromStringList(warningsOf(result, content.run))},
                           {"loss", lossNote(result.size, fittedSize(result.size, pictureBounds), false)},
                           {"places", places},
                           {"values", values},
                           {"facts", factsJson(pairFacts(result, assets, content))}};
    for (const QString& key : more.keys())
        json[key] = more[key];
    return json;
}

void embed(QJsonObject& pair, const EmbeddedPair& embedded)
{
    QJsonObject files;
    for (auto file = embedded.files.begin(); file != embedded.files.end(); ++file)
        files[file.key()] = QLatin1String(*file);
    pair["embedded"] = files;
    pair["files"] = QJsonArray::fromStringList(embedded.files.keys());
    pair.remove("folder");
    if (!embedded.loss.isEmpty())
        pair["loss"] = embedded.loss;
    if (embedded.isBrief)
        pair["facts"] = pair["headers"] = pair["histogram"] = QJsonArray();
}

/// For a reader that runs no scripts, such as a mail program's preview.
QByteArray plainSummary(const ReportContent& content)
{
    const RunSummary verdict = summaryOf(content);
    QString html;
    for (const QString& text :
         QStringList{content.heading.titleOrDefault(), content.heading.comment, verdict.headline} + verdict.details +
             QStringList{
                 Text("Report", "Open this file in a browser with JavaScript to see the pictures and the scores.")
                     .translated()})
        html += "<p>" + text.toHtmlEscaped() + "</p>";
    return html.toUtf8().replace("@", "&#64;");
}

QJsonObject pageData(const ReportContent& content, const std::vector<EmbeddedPair>* embedded)
{
    const Run& run = content.run;
    const MetricRegistry& registry = content.registry;
    const MetricInfo& lead = content.lead();
    QJsonArray metrics;
    for (const QString& id : run.settings.general().metrics)
        metrics << metricJson(requireMetric(registry, id).info(), id == lead.id);
    QJsonArray pairs;
    for (size_t i = 0; i < run.pairs.size(); ++i) {
        QJsonObject pair = pairJson(content, i);
        if (embedded)
            embed(pair, (*embedded)[i]);
        pairs << pair;
    }
    QJsonArray order;
    for (const int i : run.worstFirst(lead))
        order << i;
    const std::optional<Efforts> efforts = Efforts::of(run.versions);
    QJsonArray standings;
    for (const VersionStanding& standing : run.standings(lead))
        standings << QJsonObject{{"name", standing.name},
                                 {"compared", standing.compared},
                                 {"effort", efforts ? efforts->amounts[standing.version] : 0},
                                 {"mean", standing.mean},
                                 {"worst", standing.worst},
                                 {"notPassed", standing.notPassed},
                                 {"lacks", listOf(standing.lacking, 8).translated()}};
    QJsonObject limits;
    for (const Threshold& threshold : run.settings.general().thresholds)
        limits[threshold.metric + u'.' + threshold.value] = threshold.limit;
    QJsonArray curve;
    for (const double coefficient : toneCurve(ToneMapper::Aces))
        curve << coefficient;
    const RunSummary verdict = summaryOf(content);
    return {{"language", Text("Report language code", "en").translated()},
            {"words", words()},
            {"title", content.heading.titleOrDefault()},
            {"comment", content.heading.comment},
            {"standsAlone", embedded != nullptr},
            {"metrics", metrics},
            {"pairs", pairs},
            {"worstFirst", order},
            {"versions", QJsonArray::fromStringList(run.versions)},
            {"standings", standings},
            {"effortLabel", efforts ? efforts->label() : QString()},
            {"limits", limits},
            {"hasLimits", !run.settings.allThresholds().empty()},
            {"approve", approveCommand(run)},
            {"toneCurve", curve},
            {"settings", factsJson(settingsFacts(run))},
            {"guide", QJsonObject{{"ldr", QJsonArray::fromStringList(readingGuide(false))},
                                  {"hdr", QJsonArray::fromStringList(readingGuide(true))}}},
            {"verdict", QJsonObject{{"tone", toneNames[int(verdict.tone)]},
                                    {"headline", verdict.headline},
                                    {"details", QJsonArray::fromStringList(verdict.details)},
                                    {"worst", verdict.worst}}}};
}

} // namespace

QByteArray htmlText(const ReportContent& content, const std::vector<EmbeddedPair>* embedded)
{
    QByteArray scripts;
    for (const char* name : {"common", "charts", "radiance", "crops", "viewer", "pair", "overview", "main"})
        scripts += readFile(QStringLiteral(":/report/%1.js").arg(name));
    // The scripts put users' text only into text nodes, and with no "<" in the data nothing can end its element.
    const QByteArray data =
        QJsonDocument(pageData(content, embedded)).toJson(QJsonDocument::Compact).replace("<", "\\u003c");
    return readFile(":/report/index.html")
        .replace("@VERSION@", FLIPSIDE_VERSION)
        .replace("@STYLE@", readFile(":/report/style.css"))
        .replace("@SCRIPTS@", scripts)
        .replace("@SUMMARY@", plainSummary(content))
        .replace("@DATA@", data);
}

} // namespace flipside
