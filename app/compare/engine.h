#pragma once

#include "app/compare/image_store.h"
#include "app/compare/pair_result.h"
#include "app/compare/settings.h"
#include "metrics/gl/device.h"

namespace flipside {

/// A pair's result with its pixels. An image that could be read is here even if the pair could not be compared.
struct Comparison {
    PairResult result;
    SharedImage reference;
    SharedImage test;
    std::map<QString, std::map<QString, Plane>> maps; ///< By metric, then by map.
    bool ranOutOfMemory = false;

    const Plane* map(const QString& metric, const MapInfo* info) const;
};

struct CompareOptions {
    bool detailMaps = false;
    bool readUnpaired = false; ///< Decodes a file that has no partner, so that it can be shown.
    std::function<void(const QString& metric, const ExposureStep&)> onExposure{};
};

/// Compares pairs, for both programs. Thread-safe.
class Engine {
public:
    explicit Engine(const MetricRegistry& registry) : registry_(registry) {}

    const MetricRegistry& registry() const { return registry_; }
    gl::Device& device() { return device_; }
    ImageStore& images() { return images_; }

    /// Throws only Cancelled: any failure is in the result.
    Comparison compare(const Pair& pair, const Settings& settings, const CompareOptions& options = {},
                       const Execution& execution = {});

    /// For Settings::locked: one exposure range that covers every HDR reference among the pairs.
    QMap<QString, Parameters> lockedParameters(const std::vector<Pair>& pairs, const Settings& settings,
                                               const Execution& execution = {});

private:
    void read(Comparison& comparison, const ReadOptions& options, const Execution& execution);
    void measure(Comparison& comparison, const Settings& settings, const CompareOptions& options,
                 const Execution& execution);

    const MetricRegistry& registry_;
    gl::Device device_;
    ImageStore images_;
};

/// Calls `work(0)` to `work(count - 1)` in rising order, a few at a time, so that decoding overlaps scoring and memory
/// stays flat. Reports progress to `execution`.
void forEachPair(int count, const Execution& execution, const std::function<void(int)>& work);

} // namespace flipside
