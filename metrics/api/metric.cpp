#include "metrics/api/metric.h"

#include "metrics/gl/device.h"

#include <algorithm>

namespace flipside {
namespace {

template <typename T, typename Key>
const T* findBy(const std::vector<T>& items, Key T::*member, const Key& wanted)
{
    const auto found = std::ranges::find(items, wanted, member);
    return found == items.end() ? nullptr : &*found;
}

void checkImages(const Request& request)
{
    if (!request.reference || !request.test || request.reference->isEmpty())
        throw Error(Text("Metric", "two images are needed"));
    if (request.reference->size() != request.test->size())
        throw Error(Text("Metric", "the images differ in size"));
}

void checkMaps(const MetricInfo& info, const Result& result, QSize size)
{
    for (const auto& [key, map] : result.maps) {
        if (!info.map(key) || map.size() != size)
            throw Error(Text("Metric", "the plugin's map '%1' is undeclared or not of the images' size").arg(key));
    }
}

} // namespace

const ValueInfo* MetricInfo::value(const QString& key) const
{
    return findBy(values, &ValueInfo::key, key);
}
const MapInfo* MetricInfo::map(const QString& key) const
{
    return findBy(maps, &MapInfo::key, key);
}
const MapInfo* MetricInfo::map(MapInfo::Role role) const
{
    const MapInfo* found = findBy(maps, &MapInfo::role, role);
    return found || role != MapInfo::Role::Error ? found : map(MapInfo::Role::SignedError);
}

Result Metric::evaluate(const Request& request) const noexcept
{
    try {
        checkImages(request);
        request.execution.throwIfStopped();
        Request resolved = request;
        resolved.parameters = resolve(request.parameters);
        const Stopwatch stopwatch;
        Result result = compute(resolved);
        checkMaps(info(), result, request.reference->size());
        if (result.seconds == 0)
            result.seconds = stopwatch.seconds();
        if (result.parameters.isEmpty())
            result.parameters = resolved.parameters;
        return result;
    } catch (const Cancelled&) {
        return {.status = Result::Status::Cancelled};
    } catch (const std::bad_alloc&) {
        return {.status = Result::Status::Failed, .error = describeCurrentException(), .ranOutOfMemory = true};
    } catch (...) {
        return {.status = Result::Status::Failed, .error = describeCurrentException()};
    }
}

Parameters Metric::resolve(const Parameters& given) const
{
    Parameters resolved = withDefaults(info().parameters, given);
    checkTogether(resolved);
    return resolved;
}

std::vector<NamedKernel> Metric::kernels(const Parameters&) const
{
    return {};
}
ExposureRange Metric::exposuresFor(const Image&, const Parameters&, const Execution&) const
{
    return {};
}
Parameters Metric::lockExposures(const Parameters& resolved, const std::vector<ExposureRange>&) const
{
    return resolved;
}
void Metric::checkTogether(const Parameters&) const {}

QString runOnBackend(Backend backend, gl::Device* device, const std::function<void(gl::Device&)>& onGl,
                     const std::function<void()>& onCpu)
{
    if (backend == Backend::Gl) {
        if (!device)
            throw Error(Text("Metric", "OpenGL was asked for, but no device was given"));
        onGl(*device);
        return QStringLiteral("gl");
    }
    if (backend == Backend::Auto && device && device->isHardware()) {
        try {
            onGl(*device);
            return QStringLiteral("gl");
        } catch (const Error&) {
            // The result names the back end that ran.
        }
    }
    onCpu();
    return QStringLiteral("cpu");
}

} // namespace flipside
