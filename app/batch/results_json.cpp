#include "app/batch/results_json.h"

#include "app/batch/causes_json.h"
#include "app/batch/settings_json.h"
#include "app/batch/shared_causes.h"
#include "app/batch/verdict.h"
#include "app/io/file_errors.h"
#include "app/io/write/outputs.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>

#include <cmath>

namespace flipside {
namespace {

QStringList stringsOf(const QJsonValue& array)
{
    return array.toVariant().toStringList();
}

QJsonObject toJson(const Score& score)
{
    QJsonObject values;
    for (const auto& [key, value] : score.values)
        values[key] = std::isfinite(value) ? QJsonValue(value) : QJsonValue();
    QJsonObject json{{"backend", score.backend},
                     {"seconds", score.seconds},
                     {"parameters", QJsonObject::fromVariantMap(score.parameters)},
                     {"values", values}};
    if (score.exposures.count > 0)
        json["exposures"] = QJsonObject{
            {"start", score.exposures.start}, {"stop", score.exposures.stop}, {"count", score.exposures.count}};
    if (!score.renderer.isEmpty())
        json["renderer"] = score.renderer;
    if (!score.fallback.isEmpty())
        json["fallback"] = score.fallback.english();
    return json;
}

Score scoreFromJson(const QJsonObject& json)
{
    const QJsonValue exposures = json["exposures"];
    Score score{json["backend"].toString(),
                json["seconds"].toDouble(),
                json["parameters"].toObject().toVariantMap(),
                {},
                {exposures["start"].toDouble(), exposures["stop"].toDouble(), exposures["count"].toInt()},
                json["renderer"].toString(),
                Text::verbatim(json["fallback"].toString())};
    const QJsonObject values = json["values"].toObject();
    for (const QString& key : values.keys())
        score.values[key] = values[key].toDouble(HUGE_VAL);
    return score;
}

QJsonObject toJson(const Scores& scores)
{
    QJsonObject json;
    for (const auto& [id, score] : scores)
        json[id] = toJson(score);
    return json;
}

Scores scoresFromJson(const QJsonObject& json)
{
    Scores scores;
    for (const QString& id : json.keys())
        scores[id] = scoreFromJson(json[id].toObject());
    return scores;
}

QJsonArray toJson(const std::vector<Warning>& warnings)
{
    QJsonArray json;
    for (const Warning& warning : warnings)
        json << QJsonObject{{"code", warning.code}, {"message", warning.message.english()}};
    return json;
}

std::vector<Warning> warningsFromJson(const QJsonValue& json)
{
    std::vector<Warning> warnings;
    for (const QJsonValue warning : json.toArray())
        warnings.push_back({warning["code"].toString(), Text::verbatim(warning["message"].toString())});
    return warnings;
}

QJsonObject toJson(const SpaceNote& space)
{
    return {{"name", space.name.english()}, {"origin", space.origin.english()}};
}

SpaceNote spaceFromJson(const QJsonValue& json)
{
    return {Text::verbatim(json["name"].toString()), Text::verbatim(json["origin"].toString())};
}

std::optional<std::array<double, 2>> rangeFromJson(const QJsonValue& json)
{
    return json.isArray() ? std::optional(std::array{json[0].toDouble(), json[1].toDouble()}) : std::nullopt;
}

template <typename Enum>
Enum enumFrom(const QStringList& names, const QJsonValue& name)
{
    return Enum(std::max<qsizetype>(0, names.indexOf(name.toString())));
}

} // namespace

QJsonObject toJson(const PairResult& result, const QStringList& versions)
{
    QStringList failures;
    for (const Text& failure : result.failures)
        failures << failure.english();
    QJsonObject json{
        {"name", result.pair.name},
        {"index", result.pair.index},
        {"frame_index", result.pair.frame},
        {"version", versions.value(result.pair.version)},
        {"reference", result.pair.reference},
        {"test", result.pair.test},
        {"layer", result.layer},
        {"status", statusNames[int(result.status)]},
        {"message", result.isCompared() ? failures.join(u' ') : result.message.english()},
        {"passed", result.passed()},
        {"failures", QJsonArray::fromStringList(failures)},
        {"width", result.size.width()},
        {"height", result.size.height()},
        {"mode", !result.isCompared() ? ""
                 : result.hdr         ? "hdr"
                                      : "ldr"},
        {"non_finite", QJsonObject{{"reference", result.nonFinite[0]}, {"test", result.nonFinite[1]}}},
        {"warnings", toJson(result.warnings)},
        {"metrics", toJson(result.metrics)},
        {"outcome", outcomeNames[int(result.outcome)]},
        {"identical", result.isIdentical},
        {"unchecked_layers", QJsonArray::fromStringList(result.uncheckedLayers)},
        {"unchecked_overscan", result.hasUncheckedOverscan},
        {"color_spaces", QJsonObject{{"reference", toJson(result.spaces[0])}, {"test", toJson(result.spaces[1])}}},
        {"fingerprint", result.fingerprint}};
    QJsonArray rules;
    for (const int rule : result.rules)
        rules << rule;
    json["rules"] = rules;
    json["place"] = result.pair.placeOrName();
    QJsonArray headers;
    for (const HeaderRow& row : result.headerDifferences)
        headers << QJsonObject{{"key", row.key}, {"reference", row.reference}, {"test", row.test}};
    json["header_differences"] = headers;
    json["differs_in_size"] = result.differsInSize;
    json["ignored_pixels"] = result.ignoredPixels;
    json["digests"] = QJsonArray::fromStringList(result.digests);
    if (result.newNonFinite)
        json["new_non_finite"] = QJsonArray{result.newNonFinite->x(), result.newNonFinite->y()};
    QJsonArray remarks;
    for (const Text& remark : result.remarks)
        remarks << remark.english();
    json["remarks"] = remarks;
    addToJson(json, result.explanation);
    if (!result.otherReference.isEmpty())
        json["other_reference"] = result.otherReference;
    if (result.isAlphaMissing)
        json["alpha_missing"] = true;
    if (!result.matte.empty())
        json["matte"] = toJson(result.matte);
    if (const auto& range = result.dataRange) {
        json["data_range"] = QJsonArray{range->whole[0], range->whole[1]};
        if (const auto& linear = range->nearValues)
            json["data_near_range"] = QJsonArray{(*linear)[0], (*linear)[1]};
    }
    return json;
}

PairResult pairFromJson(const QJsonObject& json, const QStringList& versions)
{
    PairResult result{
        .pair = {json["name"].toString(), json["reference"].toString(), json["test"].toString(), json["index"].toInt(),
                 std::clamp(json["frame_index"].toInt(), 0, 1 << 24),
                 int(std::max<qsizetype>(0, versions.indexOf(json["version"].toString())))},
        .status = enumFrom<PairResult::Status>(statusNames, json["status"]),
        .size = {json["width"].toInt(), json["height"].toInt()},
        .hdr = json["mode"] == "hdr",
        .layer = json["layer"].toString(),
        .nonFinite = {json["non_finite"]["reference"].toInteger(), json["non_finite"]["test"].toInteger()},
        .warnings = warningsFromJson(json["warnings"]),
        .metrics = scoresFromJson(json["metrics"].toObject()),
        .fingerprint = json["fingerprint"].toString(),
        .matte = scoresFromJson(json["matte"].toObject()),
        .uncheckedLayers = stringsOf(json["unchecked_layers"]),
        .hasUncheckedOverscan = json["unchecked_overscan"].toBool(),
        .isIdentical = json["identical"].toBool(),
        .spaces = {spaceFromJson(json["color_spaces"]["reference"]), spaceFromJson(json["color_spaces"]["test"])}};
    result.pair.place = json["place"].toString();
    for (const QJsonValue rule : json["rules"].toArray())
        result.rules.push_back(rule.toInt());
    for (const QJsonValue row : json["header_differences"].toArray())
        result.headerDifferences.push_back(
            {row["key"].toString(), row["reference"].toString(), row["test"].toString()});
    result.differsInSize = json["differs_in_size"].toBool();
    result.isAlphaMissing = json["alpha_missing"].toBool();
    result.otherReference = json["other_reference"].toString();
    result.ignoredPixels = json["ignored_pixels"].toInteger();
    result.digests = stringsOf(json["digests"]);
    if (json["new_non_finite"].isArray())
        result.newNonFinite = QPoint(json["new_non_finite"][0].toInt(), json["new_non_finite"][1].toInt());
    if (const auto whole = rangeFromJson(json["data_range"]))
        result.dataRange = {*whole, rangeFromJson(json["data_near_range"])};
    if (!result.isCompared())
        result.message = Text::verbatim(json["message"].toString());
    if (result.status == PairResult::Status::Unpaired)
        result.pair.problem = result.message;
    for (const QString& failure : stringsOf(json["failures"]))
        result.failures.push_back(Text::verbatim(failure));
    for (const QString& remark : stringsOf(json["remarks"]))
        result.remarks.push_back(Text::verbatim(remark));
    result.explanation = explanationFromJson(json);
    // Results from before --treat have no outcome.
    result.outcome = outcomeNames.contains(json["outcome"].toString())
                         ? enumFrom<Outcome>(outcomeNames, json["outcome"])
                     : !result.isCompared()    ? Outcome::Error
                     : result.failures.empty() ? Outcome::Pass
                                               : Outcome::Fail;
    return result;
}

QJsonObject toJson(const Run& run)
{
    QJsonArray pairs;
    for (const PairResult& result : run.pairs) {
        QJsonObject pair = toJson(result, run.versions);
        if (const PairReview review = run.reviewOf(result); !review.isEmpty())
            pair["review"] = review.toJson();
        pairs << pair;
    }
    const Tally tally = run.tally();
    QJsonObject averages;
    for (const QString& name : run.averaged) {
        QJsonObject byVersion;
        for (int version = 0; version < run.versions.size(); ++version) {
            if (const auto average = run.averageOf(name, version))
                byVersion[run.versions[version]] = std::isfinite(*average) ? QJsonValue(*average) : QJsonValue();
        }
        averages[name] = byVersion;
    }
    QJsonArray causes;
    for (const Text& sentence : sharedCausesOf(run))
        causes << sentence.english();
    std::vector<Warning> notes = run.notes;
    for (const Finding& finding : findingsOnUnread(run))
        notes.push_back({finding.code, finding.message});
    QJsonArray unread;
    for (const Pair& pair : run.changedUnread)
        unread << QJsonObject{{"name", pair.name},
                              {"reference", pair.reference},
                              {"test", pair.test},
                              {"place", pair.place},
                              {"version", run.versions.value(pair.version)},
                              {"outcome", outcomeNames[int(outcomeOfUnread(run.settings, pair))]}};
    QJsonObject json{{"schema", resultsSchema},
                     {"generator", "Flipside " FLIPSIDE_VERSION},
                     {"inputs", QJsonObject{{"reference", run.inputs.reference},
                                            {"tests", QJsonArray::fromStringList(run.inputs.tests)},
                                            {"folder", run.folder},
                                            {"pairing", run.pairingId}}},
                     {"settings", toJson(run.settings, run.loaded)},
                     {"versions", QJsonArray::fromStringList(run.versions)},
                     {"shard", QJsonObject{{"number", run.shard.number}, {"count", run.shard.count}}},
                     {"summary", QJsonObject{{"passed", tally.passed},
                                             {"failed", tally.failed},
                                             {"errors", tally.errors},
                                             {"unpaired", tally.unpaired},
                                             {"averages", averages},
                                             {"causes", causes},
                                             {"outcome", outcomeNames[int(outcomeOf(run))]}}},
                     {"skipped", QJsonArray::fromStringList(run.skipped)},
                     {"unscored_files", unread},
                     {"notes", toJson(notes)},
                     {"needing_work", QJsonArray::fromStringList(run.needingWork)},
                     {"pairs", pairs}};
    if (const Text failure = run.failure(); !failure.isEmpty())
        json["error"] = failure.english();
    return json;
}

namespace {

QJsonObject readResults(const QString& path)
{
    QJsonParseError error{};
    QJsonObject json = QJsonDocument::fromJson(readFile(path), &error).object();
    if (error.error != QJsonParseError::NoError)
        throw cannotRead(path, Text("Results", "it is not valid JSON (%1)").arg(error.errorString()));
    if (json["schema"].toInt() > resultsSchema)
        throw cannotRead(path, Text("Results", "it was written by a later version of Flipside"));
    return json;
}

Run runFromJson(const QJsonObject& json, const QString& path)
{
    const QJsonValue inputs = json["inputs"];
    Run run{{inputs["reference"].toString(), stringsOf(inputs["tests"])},
            inputs["folder"].toString(),
            {},
            stringsOf(json["versions"]),
            {json["shard"]["number"].toInt(), json["shard"]["count"].toInt()},
            inputs["pairing"].toString()};
    if (json["schema"].toInt() < 1 || !json["pairs"].isArray() || run.versions.isEmpty() ||
        run.inputs.tests.isEmpty() || run.shard.number < 1 || run.shard.number > run.shard.count)
        throw cannotRead(path, Text("Results", "it does not hold the results of a Flipside comparison"));
    for (const QJsonValue pair : json["pairs"].toArray()) {
        run.pairs.push_back(pairFromJson(pair.toObject(), run.versions));
        if (pair["review"].isObject())
            run.reviews[run.pairs.back().pair.index] = PairReview::fromJson(pair["review"].toObject());
    }
    run.averaged = json["summary"]["averages"].toObject().keys();
    run.needingWork = stringsOf(json["needing_work"]);
    run.skipped = stringsOf(json["skipped"]);
    for (const QJsonValue file : json["unscored_files"].toArray())
        run.changedUnread.push_back(pairFromJson(file.toObject(), run.versions).pair);
    run.notes = warningsFromJson(json["notes"]);
    std::erase_if(run.notes, [](const Warning& note) { return note.code == "unscored"; }); // They are made of those.
    return run;
}

} // namespace

Run readRunWithoutSettings(const QString& path)
{
    return runFromJson(readResults(path), path);
}

Run readRun(const QString& path, const MetricRegistry& registry)
{
    const QJsonObject json = readResults(path);
    Run run = runFromJson(json, path);
    if (const QString failure = run.failure().english(); !failure.isEmpty())
        throw cannotRead(path, Text("Results", "it is from a run that failed (%1)").arg(failure));
    try {
        run.settings = settingsFromJson(json["settings"].toObject(), registry);
        if (!json["settings"].toObject().contains("rules_files")) // Such results do not say how their file was found.
            run.settings = run.settings.edited([&](SettingsLayers& layers) {
                const QString reference = QDir::cleanPath(run.inputs.reference);
                for (RulesFile& file : layers.files)
                    file.isNamed = QDir::cleanPath(file.path) != QDir::cleanPath(reference + "/flipside.toml");
            });
        run.settings.check();
    } catch (const Error& error) {
        throw cannotRead(path, error.text());
    }
    run.loaded = loadedContentFromJson(json["settings"].toObject(), run.settings.table());
    const PairingOptions pairing = run.settings.pairing();
    for (PairResult& result : run.pairs) {
        if (pairing.splitsIntoLayers(result.pair))
            result.pair.layer = result.layer;
    }
    return run;
}

QByteArray jsonText(const QJsonObject& json)
{
    return QJsonDocument(json).toJson();
}

} // namespace flipside
