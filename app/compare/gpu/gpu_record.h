#pragma once

#include "app/compare/gpu/gpu_trial.h"

#include <QJsonObject>

namespace flipside {

/// What came of starting OpenGL.
struct GpuIdentity {
    QString renderer{};
    QString driver{};
    bool isSoftware = false;
    double startSeconds = 0;
    QString failure{};

    /// Starts the device.
    static GpuIdentity of(gl::Device& device);
};

QJsonObject toJson(const GpuIdentity& identity);
QJsonObject toJson(const GpuTrial& trial);

/// What is remembered about GPUs between runs, in a file that machines may share. It is a cache: a file that is
/// missing, damaged or cannot be written only means that the trials run again.
class GpuRecord {
public:
    explicit GpuRecord(QString path) : path_(std::move(path)) {}

    /// In the user's cache folder.
    static QString defaultPath();

    /// `machine` changes with the hardware, the driver's files and the choice of GPU.
    std::optional<GpuIdentity> identityOf(const QByteArray& machine) const;
    void remember(const QByteArray& machine, const GpuIdentity& identity) const;

    /// Trials hold for one renderer and driver version against one CPU at one number of threads.
    std::optional<GpuTrial> trialOf(const GpuIdentity& identity, const Workload& work, int threads) const;
    void remember(const GpuIdentity& identity, const Workload& work, int threads, const GpuTrial& trial) const;

private:
    QJsonObject read() const;
    void write(const QString& section, const QString& key, QJsonObject value) const;

    QString path_;
};

} // namespace flipside
