#pragma once

#include "app/compare/gpu/backend_chooser.h"
#include "app/compare/ignoring.h"
#include "app/compare/pair_result.h"
#include "app/compare/settings.h"

namespace flipside {

/// What one metric was asked about a pair, and all that it answered.
struct Measurement {
    struct Question {
        Parameters parameters;
        bool hdr;
        bool detailMaps;
        Backend backend;

        bool operator==(const Question&) const = default;
    };

    Question question;
    Result result;
    QString renderer{};
    Text fallback{};
};

/// A pair's result with its pixels. An image that could be read is here even if the pair could not be compared.
struct Comparison {
    PairResult result;
    SharedImage reference;
    SharedImage test;
    std::map<QString, std::shared_ptr<const Measurement>> measurements; ///< By metric.
    bool ranOutOfMemory = false;
    ImagePair read{};                          ///< As decoded. The two above are as scored.
    std::shared_ptr<const Comparison> matte{}; ///< The same for alpha as a picture, where that was scored.
    bool isMatte = false;
    std::shared_ptr<const IgnoredArea> ignored{};
    ImagePair beforeView{};       ///< Set where the scores were taken through a view.
    QStringList earlierDigests{}; ///< Of the frame before, where a metric looked at it.
    ImagePair earlierRead{};

    const Plane* map(const QString& metric, const MapInfo* info) const;
};

struct CompareOptions {
    bool detailMaps = false;
    bool readUnpaired = false; ///< Decodes a file that has no partner, so that it can be shown.
    const Comparison* earlier =
        nullptr; ///< Its measurements are taken over where the images and questions are the same.
    std::function<void(const QString& metric, const ExposureStep&)> onExposure{};
};

/// Compares pairs, for both programs. Thread-safe.
class Engine {
public:
    explicit Engine(const MetricRegistry& registry, GpuOptions gpu = {})
        : registry_(registry), backends_(std::move(gpu))
    {
    }

    const MetricRegistry& registry() const { return registry_; }
    gl::Device& device() { return backends_.device(); }
    BackendChooser& backends() { return backends_; }
    ImageStore& images() { return images_; }

    /// Throws only Cancelled: any failure is in the result.
    Comparison compare(const Pair& pair, const Settings& general, const CompareOptions& options = {},
                       const Execution& execution = {});

    /// Decodes the layers that these pairs of the same two files need, each file in one go. While the result is held,
    /// compare() decodes nothing. Errors are left to it.
    std::vector<SharedImage> preload(const std::vector<Pair>& layers, const Settings& settings,
                                     const Execution& execution);

    /// For Settings::locked: one exposure range that covers every HDR reference among the pairs.
    QMap<QString, Parameters> lockedParameters(const std::vector<Pair>& pairs, const Settings& settings,
                                               const Execution& execution = {});

private:
    void read(Comparison& comparison, const Settings& settings, const Execution& execution);
    void findIgnored(Comparison& comparison, const Settings& settings, const Execution& execution);
    void prepare(Comparison& comparison, const Settings& settings, const CompareOptions& options,
                 const Execution& execution);
    void measureMatte(Comparison& comparison, const Settings& settings, const CompareOptions& options,
                      const Execution& execution);
    /// The frame before, ready for the metrics. Its images are null if there is none that fits.
    Comparison prepareEarlier(const Comparison& comparison, const Settings& settings, const Execution& execution);
    std::shared_ptr<const Measurement> ask(const Metric& metric, const Comparison& comparison,
                                           const Measurement::Question& question, const CompareOptions& options,
                                           const Execution& execution);
    void measure(Comparison& comparison, const Settings& settings, const CompareOptions& options,
                 const Execution& execution);

    const MetricRegistry& registry_;
    BackendChooser backends_;
    ImageStore images_;
    std::mutex maskMutex_;
    ImagePair lastMask_; ///< Held, so that a run decodes it once.
};

/// Calls `work(0)` to `work(count - 1)` in rising order, a few at a time, so that decoding overlaps scoring and memory
/// stays flat. Reports progress to `execution`.
void forEachPair(int count, const Execution& execution, const std::function<void(int)>& work);

} // namespace flipside
