#include "app/compare/gpu/gpu_record.h"

#include "app/io/file_stamp.h"
#include "app/io/write/outputs.h"
#include "metrics/gl/device.h"
#include "metrics/system/simd.h"

#include <QDateTime>
#include <QJsonDocument>
#include <QStandardPaths>

namespace flipside {
namespace {

constexpr int formatVersion = 1;

QString keyOf(const QByteArray& machine)
{
    return QString::fromLatin1(digestOf(asBytes(machine)).toHex());
}

QString keyOf(const GpuIdentity& identity, const Workload& work, int threads)
{
    return QStringList{identity.renderer,
                       identity.driver,
                       QStringLiteral("Flipside ") + FLIPSIDE_VERSION,
                       simdTarget(),
                       QString::number(threads) + " threads",
                       work.key()}
        .join(" | ");
}

/// A failure may have been a passing one, such as a GPU that was busy, so it is tried again after a day.
bool holds(const QJsonValue& entry)
{
    constexpr qint64 day = 24 * 60 * 60;
    return entry.isObject() && (entry["failure"].toString().isEmpty() ||
                                std::abs(QDateTime::currentSecsSinceEpoch() - entry["time"].toDouble()) < day);
}

} // namespace

GpuIdentity GpuIdentity::of(gl::Device& device)
{
    GpuIdentity identity;
    const Stopwatch stopwatch;
    try {
        device.run([&](gl::Context& context) { identity.isSoftware = context.isSoftware; });
        identity.renderer = device.renderer();
        identity.driver = device.driver();
    } catch (const Error& error) {
        identity.failure = error.text().english();
    }
    identity.startSeconds = stopwatch.seconds();
    return identity;
}

QJsonObject toJson(const GpuIdentity& identity)
{
    return {{"renderer", identity.renderer},
            {"driver", identity.driver},
            {"software", identity.isSoftware},
            {"start_seconds", identity.startSeconds},
            {"failure", identity.failure}};
}

QJsonObject toJson(const GpuTrial& trial)
{
    return {{"agrees", trial.agrees()},
            {"difference", trial.difference},
            {"cpu_seconds", trial.cpuSeconds},
            {"gl_seconds", trial.glSeconds},
            {"failure", trial.failure}};
}

QString GpuRecord::defaultPath()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation) + "/flipside/gpu.json";
}

std::optional<GpuIdentity> GpuRecord::identityOf(const QByteArray& machine) const
{
    const QJsonValue json = read().value("machines")[keyOf(machine)];
    if (!holds(json))
        return {};
    return GpuIdentity{json["renderer"].toString(), json["driver"].toString(), json["software"].toBool(),
                       json["start_seconds"].toDouble(), json["failure"].toString()};
}

void GpuRecord::remember(const QByteArray& machine, const GpuIdentity& identity) const
{
    write("machines", keyOf(machine), toJson(identity));
}

std::optional<GpuTrial> GpuRecord::trialOf(const GpuIdentity& identity, const Workload& work, int threads) const
{
    const QJsonValue json = read().value("trials")[keyOf(identity, work, threads)];
    if (!holds(json))
        return {};
    return GpuTrial{json["difference"].toDouble(1), json["cpu_seconds"].toDouble(), json["gl_seconds"].toDouble(),
                    json["failure"].toString()};
}

void GpuRecord::remember(const GpuIdentity& identity, const Workload& work, int threads, const GpuTrial& trial) const
{
    write("trials", keyOf(identity, work, threads), toJson(trial));
}

QJsonObject GpuRecord::read() const
{
    try {
        const QJsonObject json = QJsonDocument::fromJson(readFile(path_, 1 << 24)).object();
        return json["flipside_gpu"] == formatVersion ? json : QJsonObject();
    } catch (const Error&) {
        return {};
    }
}

void GpuRecord::write(const QString& section, const QString& key, QJsonObject value) const
{
    QJsonObject json = read();
    QJsonObject entries = json[section].toObject();
    value["time"] = QDateTime::currentSecsSinceEpoch();
    entries[key] = value;
    json[section] = entries;
    json["flipside_gpu"] = formatVersion;
    try {
        Outputs().write(path_, QJsonDocument(json).toJson());
    } catch (const Error&) {
        // A read-only home costs time, and nothing else.
    }
}

} // namespace flipside
