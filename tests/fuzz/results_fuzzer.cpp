#include "app/batch/results_json.h"
#include "app/report/pair_assets.h"

#include <QJsonDocument>

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) // NOLINT(readability-identifier-naming)
{
    using namespace flipside;
    const QByteArray bytes(reinterpret_cast<const char*>(data), qsizetype(size));
    const QJsonObject json = QJsonDocument::fromJson(bytes).object();
    toJson(settingsFromJson(json["settings"].toObject()));
    toJson(pairFromJson(json["pairs"][0].toObject(), {}), {});
    PairAssets::fromJson(json).toJson();
    Text::unpack(QString::fromUtf8(bytes.left(200)).split(u',')).english();
    return 0;
}
