#include "app/batch/results_json.h"
#include "app/batch/settings_json.h"
#include "app/compare/rectangles.h"
#include "app/report/sizes.h"

#include <QJsonDocument>

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) // NOLINT(readability-identifier-naming)
{
    using namespace flipside;
    const QByteArray bytes(reinterpret_cast<const char*>(data), qsizetype(size));
    const QJsonObject json = QJsonDocument::fromJson(bytes).object();
    toJson(pairFromJson(json["pairs"][0].toObject(), {}), {});
    PairReview::fromJson(json).toJson();
    PairAssets::fromJson(json).toJson();
    Text::unpack(QString::fromUtf8(bytes.left(200)).split(u',')).english();
    try {
        if (size % 2 == 0)
            parseSize(QString::fromUtf8(bytes));
        else
            parseRect(QString::fromUtf8(bytes));
    } catch (const Error&) {
        // Refusing is right.
    }
    try {
        static const MetricRegistry registry;
        toJson(settingsFromJson(json["settings"].toObject(), registry), {});
    } catch (const Error&) {
        // Likewise.
    }
    return 0;
}
