#pragma once

#include "metrics/api/parameters.h"
#include "metrics/filter/kernel.h"
#include "metrics/image/image.h"
#include "metrics/system/parallel.h"

#include <QtPlugin>

#include <chrono>
#include <functional>
#include <map>

/// The interface's name and version. The layout of every type in this header belongs to that version.
#define FLIPSIDE_METRIC_IID "org.flipside.Metric/1"

namespace flipside {

namespace gl {
class Device;
}

/// A number that a metric gives for a pair.
struct ValueInfo {
    QString key{};
    Text label{};
    bool higherIsBetter = false;
};

/// A per-pixel output of a metric.
struct MapInfo {
    enum class Role {
        Error,    ///< The metric's main map.
        Exposure, ///< Where in Result::exposures each pixel's error was greatest, from 0 to 1.
        Detail,   ///< Explains the main map. Made only on request.
        /// A main map in which 0 is perfect. `best` and `worst` are then the ends of its scale, as far below 0 as
        /// above.
        SignedError,
    };

    QString key{};
    Text label{};
    Role role = Role::Error;
    float best = 0;  ///< The value of a perfect pixel: the dark end of a heat map.
    float worst = 1; ///< The value at the bright end of a heat map.
    /// The severity of a small region from which people tend to see it.
    float noticeable = 0.1F;

    bool isMain() const { return role == Role::Error || role == Role::SignedError; }
    /// Where a value is on the scale, from 0 to 1.
    float position(float value) const { return std::min(1.0F, std::max(0.0F, (value - best) / (worst - best))); }
    /// How bad a value is, from 0 to 1.
    float severity(float value) const
    {
        return role == Role::SignedError ? std::min(1.0F, std::max(value, -value) / worst) : position(value);
    }
};

struct MetricInfo {
    QString id{}; ///< Lower-case letters, digits and underscores; it appears in options, file names and JSON.
    Text name{};
    Text description{};
    int order = 100; ///< Metrics are listed by this, and the first is shown first.
    std::vector<ParameterInfo> parameters{};
    std::vector<ValueInfo> values{}; ///< The first is the score by which pairs are ranked.
    std::vector<MapInfo> maps{};

    const ValueInfo* value(const QString& key) const;
    const MapInfo* map(const QString& key) const;
    /// Role::Error finds a signed main map too.
    const MapInfo* map(MapInfo::Role role) const;
};

enum class Backend { Auto, Gl, Cpu };

/// The exposures, in stops, at which an HDR pair was judged.
struct ExposureRange {
    double start = 0;
    double stop = 0;
    int count = 0; ///< 0 if the metric used none.

    /// The exposure at a value of an exposure map.
    double at(double fraction) const { return count > 1 ? start + fraction * (stop - start) : start; }
    double step(int index) const { return at(count > 1 ? double(index) / (count - 1) : 0); }
};

/// What a metric saw at one exposure: both images tone mapped, and their error.
struct ExposureStep {
    int index;
    double stops;
    const Image& reference;
    const Image& test;
    const Plane& error;
};

struct Request {
    /// Finite linear Rec.709 images of one size.
    const Image* reference = nullptr;
    const Image* test = nullptr;
    bool hdr = false;
    Parameters parameters{};
    bool detailMaps = false;
    Backend backend = Backend::Auto;
    gl::Device* device = nullptr; ///< Null rules OpenGL out.
    Execution execution{};
    /// If set, a metric that works through exposures calls this for each.
    std::function<void(const ExposureStep&)> onExposure{};
};

struct Result {
    enum class Status { Done, Failed, Cancelled };

    Status status = Status::Done;
    Text error{};
    QString backend = QStringLiteral("cpu");
    double seconds = 0;                 ///< From the images to the finished error map. Measured for you if left at 0.
    Parameters parameters{};            ///< As used, the automatic ones included. The request's if left empty.
    std::map<QString, double> values{}; ///< Empty if the metric does not apply to this pair.
    std::map<QString, Plane> maps{};
    ExposureRange exposures{};
    std::vector<Warning> warnings{};
    bool ranOutOfMemory = false; ///< The failure may pass once other work has ended.
};

/// A filter that a metric uses, for the kernel inspector.
struct NamedKernel {
    QString key{};
    Text label{};
    Kernel kernel{};
};

/// The interface of a metric plugin. Every function is const and may be called from several threads at once.
class Metric {
public:
    virtual ~Metric() = default;

    virtual const MetricInfo& info() const = 0;

    /// Compares two images. Nothing is thrown: the result's status tells of failure or cancellation.
    Result evaluate(const Request& request) const noexcept;

    /// Checks parameters one by one and together, and adds the defaults. Throws Error.
    Parameters resolve(const Parameters& given) const;

    virtual std::vector<NamedKernel> kernels(const Parameters& resolved) const;

    /// The exposures that the metric would pick for an HDR reference, or none if it picks none.
    virtual ExposureRange exposuresFor(const Image& reference, const Parameters& resolved,
                                       const Execution& execution) const;

    /// `resolved`, changed so that every frame of a sequence gets one range. `frames` come from exposuresFor().
    virtual Parameters lockExposures(const Parameters& resolved, const std::vector<ExposureRange>& frames) const;

protected:
    /// The metric itself. The request is valid and its parameters are resolved. It may throw.
    virtual Result compute(const Request& request) const = 0;

    /// Throws Error if parameters that are each valid contradict one another.
    virtual void checkTogether(const Parameters& resolved) const;
};

/// Runs `onGl` or `onCpu` as the request asks, and returns "gl" or "cpu". Auto takes OpenGL on a hardware GPU and turns
/// to the CPU if that fails; Gl lets the failure through.
QString runOnBackend(Backend backend, gl::Device* device, const std::function<void(gl::Device&)>& onGl,
                     const std::function<void()>& onCpu);

class Stopwatch {
public:
    double seconds() const { return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count(); }

private:
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

} // namespace flipside

Q_DECLARE_INTERFACE(flipside::Metric, FLIPSIDE_METRIC_IID)
