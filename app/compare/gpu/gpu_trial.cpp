#include "app/compare/gpu/gpu_trial.h"

#include <cmath>

namespace flipside {
namespace {

/// Ramps with edges and points, and the same with noise in every pixel.
std::array<Image, 2> trialPair(QSize size, bool hdr)
{
    std::array pair{Image(size), Image(size)};
    uint32_t state = 1;
    for (int c = 0; c < 3; ++c) {
        for (int y = 0; y < size.height(); ++y) {
            for (int x = 0; x < size.width(); ++x) {
                state = state * 1664525U + 1013904223U;
                const float ramp = float((x * (c + 1) + y * (3 - c)) % 97) / 97;
                const float value = x % 23 == 7 && y % 19 == 5 ? (hdr ? 40.0F : 1.0F) : 0.05F + 0.7F * ramp * ramp;
                pair[0][c].at(x, y) = value;
                pair[1][c].at(x, y) = value * (0.7F + 0.6F * float(state >> 8) * 0x1p-24F);
            }
        }
    }
    return pair;
}

Result evaluate(const Workload& work, const std::array<Image, 2>& pair, Backend backend, gl::Device& device,
                const Execution& execution)
{
    Result result = work.metric->evaluate({&pair[0], &pair[1], work.hdr, {}, false, backend, &device, execution});
    if (result.status == Result::Status::Cancelled)
        throw Cancelled();
    if (result.status == Result::Status::Failed)
        throw Error(result.error);
    return result;
}

double largestDifference(const Result& a, const Result& b, const MetricInfo& info)
{
    double largest = 0;
    const auto note = [&](double first, double second) {
        const double difference = first == second ? 0 : std::abs(first - second);
        largest = std::max(largest, std::isfinite(difference) ? difference : 1e9);
    };
    if (const MapInfo* map = info.map(MapInfo::Role::Error); map && a.maps.contains(map->key)) {
        const std::span first = a.maps.at(map->key).values();
        const std::span second = b.maps.at(map->key).values();
        for (size_t i = 0; i < first.size(); ++i)
            note(first[i], second[i]);
    }
    if (const QString& key = info.values.front().key; a.values.contains(key))
        note(a.values.at(key), b.values.at(key));
    return largest;
}

} // namespace

Workload Workload::of(const Metric& metric, const Request& request)
{
    return {&metric, request.hdr, qint64(request.reference->width()) * request.reference->height() >= 500'000};
}

GpuTrial runTrial(const Workload& work, gl::Device& device, const Execution& execution)
{
    GpuTrial trial;
    try {
        const std::array small = trialPair({101, 67}, work.hdr);
        const Result onGl = evaluate(work, small, Backend::Gl, device, execution);
        if (onGl.backend != "gl")
            throw Error(Text("OpenGL", "this metric has no OpenGL path"));
        trial.difference =
            largestDifference(evaluate(work, small, Backend::Cpu, device, execution), onGl, work.metric->info());
        if (!trial.agrees())
            return trial;
        const std::array pair = trialPair(work.size(), work.hdr);
        const auto time = [&](Backend backend) { return evaluate(work, pair, backend, device, execution).seconds; };
        trial.cpuSeconds = std::min(time(Backend::Cpu), time(Backend::Cpu));
        trial.glSeconds = time(Backend::Gl);
        // The first run allocates the textures. A second cannot help a renderer that is hopeless.
        if (trial.glSeconds < 0.5 + 4 * trial.cpuSeconds)
            trial.glSeconds = std::min(trial.glSeconds, time(Backend::Gl));
    } catch (const Cancelled&) {
        throw;
    } catch (...) {
        trial.failure = describeCurrentException().english();
    }
    return trial;
}

} // namespace flipside
