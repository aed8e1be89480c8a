#include "app/report/html_report.h"

#include "app/compare/pairing/natural_order.h"
#include "app/io/write/outputs.h"
#include "app/io/write/pictures.h"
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
        {"title", Text("Report", "Flipside report")},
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

QJsonObject pairJson(const PairResult& result, const PairAssets& assets, const Settings& settings,
                     const MetricRegistry& registry)
{
    QJsonObject json = assets.toJson();
    QJsonArray problems;
    for (const Text& problem : result.problems())
        problems << problem.translated();
    QJsonArray warnings;
    for (const Warning& warning : result.warnings)
        warnings << warning.message.translated();
    QJsonArray places;
    for (const Crop& crop : assets.crops)
        places << describeCrop(crop);
    QJsonObject values;
    for (const auto& [id, score] : result.metrics) {
        for (const auto& [key, value] : score.values)
            values[id + u'.' + key] = value;
        if (score.exposures.count > 0 && !json.contains("range"))
            json["range"] = QJsonArray{score.exposures.start, score.exposures.stop};
    }
    const auto [word, tone] = rating(result, assets);
    const QJsonObject more{{"name", result.pair.label()},
                           {"frame", result.pair.frame},
                           {"number", frameNumberOf(result.pair.name)},
                           {"version", result.pair.version},
                           {"passed", result.passed()},
                           {"hdr", result.hdr},
                           {"width", result.size.width()},
                           {"height", result.size.height()},
                           {"rating", word},
                           {"tone", toneNames[int(tone)]},
                           {"problems", problems},
                           {"warnings", warnings},
                           {"places", places},
                           {"values", values},
                           {"facts", factsJson(pairFacts(result, settings, registry))}};
    for (const QString& key : more.keys())
        json[key] = more[key];
    return json;
}

QJsonObject pageData(const Run& run, const std::vector<PairAssets>& assets, const MetricRegistry& registry)
{
    const MetricInfo& lead = run.settings.leadMetric(registry);
    QJsonArray metrics;
    for (const QString& id : run.settings.metrics)
        metrics << metricJson(requireMetric(registry, id).info(), id == lead.id);
    QJsonArray pairs;
    for (size_t i = 0; i < run.pairs.size(); ++i)
        pairs << pairJson(run.pairs[i], assets[i], run.settings, registry);
    QJsonArray order;
    for (const int i : run.worstFirst(lead))
        order << i;
    QJsonArray standings;
    for (const VersionStanding& standing : run.standings(lead))
        standings << QJsonObject{{"name", standing.name},
                                 {"compared", standing.compared},
                                 {"mean", standing.mean},
                                 {"worst", standing.worst},
                                 {"notPassed", standing.notPassed}};
    QJsonObject limits;
    for (const Threshold& threshold : run.settings.thresholds)
        limits[threshold.metric + u'.' + threshold.value] = threshold.limit;
    QJsonArray curve;
    for (const double coefficient : toneCurve(ToneMapper::Aces))
        curve << coefficient;
    const Verdict verdict = verdictOn(run, assets, lead);
    return {{"language", Text("Report language code", "en").translated()},
            {"words", words()},
            {"metrics", metrics},
            {"pairs", pairs},
            {"worstFirst", order},
            {"versions", QJsonArray::fromStringList(run.versions)},
            {"standings", standings},
            {"limits", limits},
            {"toneCurve", curve},
            {"settings", factsJson(settingsFacts(run, registry))},
            {"guide", QJsonObject{{"ldr", QJsonArray::fromStringList(readingGuide(false))},
                                  {"hdr", QJsonArray::fromStringList(readingGuide(true))}}},
            {"verdict", QJsonObject{{"tone", toneNames[int(verdict.tone)]},
                                    {"headline", verdict.headline},
                                    {"details", QJsonArray::fromStringList(verdict.details)},
                                    {"worst", verdict.worst}}}};
}

} // namespace

QByteArray htmlText(const Run& run, const std::vector<PairAssets>& assets, const MetricRegistry& registry)
{
    QByteArray scripts;
    for (const char* name : {"common", "charts", "radiance", "viewer", "pair", "overview", "main"})
        scripts += readFile(QStringLiteral(":/report/%1.js").arg(name));
    // The scripts put users' text only into text nodes, and with no "<" in the data nothing can end its element.
    const QByteArray data =
        QJsonDocument(pageData(run, assets, registry)).toJson(QJsonDocument::Compact).replace("<", "\\u003c");
    return readFile(":/report/index.html")
        .replace("@VERSION@", FLIPSIDE_VERSION)
        .replace("@STYLE@", readFile(":/report/style.css"))
        .replace("@SCRIPTS@", scripts)
        .replace("@DATA@", data);
}

} // namespace flipside
