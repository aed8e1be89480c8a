#pragma once

#include "app/compare/gpu/backend_chooser.h"
#include "app/compare/outline_store.h"
#include "app/compare/pair_result.h"
#include "app/compare/settings/settings_stack.h"
#include "app/compare/stages.h"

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

/// A pair's result, with its pixels at each stage. A stage that was not reached is empty, and none is changed later.
struct Comparison {
    PairResult result;
    ImagePair decoded{}; ///< An image that could be read is here even if the pair could not be compared.
    PreparedImages prepared{};
    std::map<QString, std::shared_ptr<const Measurement>> measurements{}; ///< By metric.
    std::shared_ptr<const Comparison> matte{}; ///< The same for alpha as a picture, where that was scored.
    ImagePair previousFrame{};                 ///< As decoded, where a metric looked at it.
    bool isMatte = false;
    bool ranOutOfMemory = false;

    /// What the metrics saw, of a pair that was compared.
    const SourceImage& reference() const { return *prepared.scored[0]; }
    const SourceImage& test() const { return *prepared.scored[1]; }
    /// The last stage that there is, for showing any pair. Either may be null.
    const ImagePair& images() const { return prepared.scored[0] ? prepared.scored : decoded; }
    /// The view through which images() may be pictured: none if they have been through one already.
    const ColorView* viewForPictures(const ColorView* wanted) const
    {
        return prepared.beforeView[0] ? nullptr : wanted;
    }
    const Plane* map(const QString& metric, const MapInfo* info) const;
};

struct CompareOptions {
    bool detailMaps = false;
    bool readUnpaired = false; ///< Decodes a file that has no partner, so that it can be shown.
    /// Its measurements are taken over where the images and questions are the same.
    const Comparison* cached = nullptr;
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
    OutlineStore& outlines() { return outlines_; }

    /// With the closest of its references. Throws only Cancelled: any failure is in the result.
    Comparison compare(const Pair& pair, const Settings& settings, const CompareOptions& options = {},
                       const Execution& execution = {});

    /// Scores other images in place of a compared pair's, which must have their size. Nothing of them is ignored, and
    /// the result has no verdict.
    Comparison compareInstead(const Comparison& comparison, const ImagePair& images, const Settings& settings,
                              const CompareOptions& options, const Execution& execution);

    /// Decodes the layers that these pairs of the same two files need, each file in one go. While the result is held,
    /// compare() decodes nothing. Errors are left to it.
    std::vector<SharedImage> preload(const std::vector<Pair>& layers, const Settings& settings,
                                     const Execution& execution);

    /// For SettingsLayers::locked: one exposure range that covers every HDR reference among the pairs.
    QMap<QString, Parameters> lockedParameters(const std::vector<Pair>& pairs, const Settings& settings,
                                               const Execution& execution = {});

private:
    struct Decoded {
        ImagePair images{};
        bool hasEmptyAlpha = false; ///< So the stored colour was read.
        std::exception_ptr error{};
    };

    Comparison compareOnce(const Pair& pair, const Settings& settings, const CompareOptions& options,
                           const Execution& execution);
    Decoded decode(const Pair& pair, const Settings& settings, const Execution& execution);
    /// Reads the files once more without alpha, if that may be hiding most of a change.
    void lookUnderAlpha(Comparison& comparison, Settings settings, const Execution& execution);
    std::shared_ptr<const IgnoredArea> ignoredArea(const Pair& pair, QSize size, const Settings& settings,
                                                   const Execution& execution);
    /// Fills in the comparison stage by stage, as far as it gets. Throws Error.
    void runStages(Comparison& comparison, const Settings& settings, const CompareOptions& options,
                   const Execution& execution);
    /// As decoded and as scored. Both are empty if there is no frame before that fits.
    std::array<ImagePair, 2> previousFrameOf(const PairResult& result, const Settings& settings,
                                             const Execution& execution);
    std::shared_ptr<const Comparison> compareMattes(const Comparison& comparison, const Settings& settings,
                                                    const Comparison* cached, const Execution& execution);
    std::shared_ptr<const Measurement> ask(const Metric& metric, const Comparison& comparison,
                                           const Measurement::Question& question, const CompareOptions& options,
                                           const Execution& execution);
    void measure(Comparison& comparison, const ImagePair& previous, const Settings& settings,
                 const CompareOptions& options, const Execution& execution);

    const MetricRegistry& registry_;
    BackendChooser backends_;
    ImageStore images_;
    OutlineStore outlines_;
    std::mutex maskMutex_;
    ImagePair lastMask_; ///< Held, so that a run decodes it once.
};

/// Calls `work(0)` to `work(count - 1)` in rising order, a few at a time, so that decoding overlaps scoring and memory
/// stays flat. Reports progress to `execution`.
void forEachPair(int count, const Execution& execution, const std::function<void(int)>& work);

} // namespace flipside
