#pragma once

#include "app/compare/gpu/gpu_record.h"
#include "metrics/gl/device.h"

#include <atomic>
#include <mutex>

namespace flipside {

struct GpuOptions {
    QString adapter = qEnvironmentVariable("FLIPSIDE_GPU"); ///< As for gl::Device.
    QString recordPath{};                                   ///< Empty is GpuRecord::defaultPath().
    std::optional<QByteArray> machine{};                    ///< In place of the system's own account of its GPUs.

    /// What GpuRecord knows this machine and this choice by. Empty if there is no GPU.
    QByteArray machineKey() const;
    GpuRecord record() const { return GpuRecord(recordPath.isEmpty() ? GpuRecord::defaultPath() : recordPath); }
};

/// Runs a metric on the back end that was asked for. Auto takes OpenGL only on a renderer that has agreed with the CPU
/// and has been faster for that kind of work. Thread-safe.
class BackendChooser {
public:
    struct Answer {
        Result result;
        QString renderer{}; ///< If OpenGL ran.
        Text fallback{};    ///< Why it did not, under Auto.
    };

    explicit BackendChooser(GpuOptions options) : options_(std::move(options)), device_({}, options_.adapter) {}

    gl::Device& device() { return device_; }
    /// Starting a driver takes longer than a few pairs do on the CPU.
    void expectPairs(int count) { expectedPairs_ = count; }

    /// Throws only Cancelled.
    Answer evaluate(const Metric& metric, Request request);

private:
    /// Empty if there is nothing against OpenGL.
    Text objection(const Workload& work, const Request& request);
    Text decide(const Workload& work, const Request& request);
    const GpuIdentity& startedIdentity();

    const GpuOptions options_;
    gl::Device device_;
    std::atomic<int> expectedPairs_ = std::numeric_limits<int>::max();
    std::mutex mutex_;
    std::optional<GpuIdentity> started_;
    QMap<QString, Text> objections_; ///< By workload.
    Text failure_;                   ///< The GPU has failed in this run.
};

} // namespace flipside
