#include "app/batch/causes_json.h"

#include <QJsonArray>

#include <cmath>

namespace flipside {

void addToJson(QJsonObject& pair, const std::optional<Explanation>& explanation)
{
    pair["causes"] = QJsonArray();
    pair["explanation"] = QJsonValue();
    if (!explanation)
        return;
    QJsonArray causes;
    for (const Cause& cause : explanation->causes) {
        QJsonObject json = QJsonObject::fromVariantMap(cause.fields);
        json["kind"] = cause.kind;
        json["text"] = (explanation->canBeUndone() ? cause.text() : explanation->headline()).english();
        json["remaining"] = std::isfinite(cause.remaining.value_or(NAN)) ? cause.remaining.value_or(0) : QJsonValue();
        causes << json;
    }
    pair["causes"] = causes;
    pair["explanation"] = QJsonObject{{"text", explanation->text().english()},
                                      {"rest", restNames[int(explanation->rest)]},
                                      {"leaves_matte", explanation->leavesMatte}};
}

std::optional<Explanation> explanationFromJson(const QJsonObject& pair)
{
    constexpr qsizetype mostCauses = 16;
    const QJsonValue whole = pair["explanation"];
    if (!whole.isObject())
        return {};
    Explanation explanation{.rest =
                                Explanation::Rest(std::max<qsizetype>(0, restNames.indexOf(whole["rest"].toString()))),
                            .leavesMatte = whole["leaves_matte"].toBool()};
    const QJsonArray causes = pair["causes"].toArray();
    for (qsizetype i = 0; i < std::min(causes.size(), mostCauses); ++i) {
        QJsonObject json = causes[i].toObject();
        Cause& cause = explanation.causes.emplace_back(Cause{json.take("kind").toString()});
        if (const QJsonValue remaining = json.take("remaining"); remaining.isDouble())
            cause.remaining = remaining.toDouble();
        json.remove("text"); // It is made anew, in the reader's language.
        cause.fields = json.toVariantMap();
    }
    return explanation;
}

} // namespace flipside
