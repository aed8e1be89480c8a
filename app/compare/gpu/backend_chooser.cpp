#include "app/compare/gpu/backend_chooser.h"

#include "metrics/api/traits.h"
#include "metrics/system/platform.h"

namespace flipside {
namespace {

Text objectionTo(const GpuIdentity& identity)
{
    if (!identity.failure.isEmpty())
        return Text("OpenGL", "the GPU has no usable driver: %1").arg(identity.failure);
    return identity.isSoftware ? Text("OpenGL", "%1 is a software renderer").arg(identity.renderer) : Text();
}

Text objectionTo(const GpuTrial& trial, const QString& renderer)
{
    if (!trial.failure.isEmpty())
        return Text("OpenGL", "%1 failed its trial: %2").arg(renderer).arg(trial.failure);
    if (!trial.agrees())
        return Text("OpenGL", "%1 differed from the CPU by %2")
            .arg(renderer)
            .arg(QString::number(trial.difference, 'g', 2));
    if (trial.glSeconds >= trial.cpuSeconds)
        return Text("OpenGL", "%1 was slower than the CPU, at %2 ms against %3 ms")
            .arg(renderer)
            .arg(qRound(1000 * trial.glSeconds))
            .arg(qRound(1000 * trial.cpuSeconds));
    return {};
}

} // namespace

QByteArray GpuOptions::machineKey() const
{
    const QByteArray signature = machine ? *machine : platform::gpuSignature();
    return signature.isEmpty() ? signature : signature + '\n' + adapter.toUtf8();
}

BackendChooser::Answer BackendChooser::evaluate(const Metric& metric, Request request)
{
    request.device = &device_;
    const bool isAuto = request.backend == Backend::Auto;
    Text fallback;
    if (isAuto) {
        const bool isCandidate = traitsOf(metric).mayUseOpenGl;
        fallback = isCandidate ? objection(Workload::of(metric, request), request) : Text();
        request.backend = isCandidate && fallback.isEmpty() ? Backend::Gl : Backend::Cpu;
    }
    Result result = metric.evaluate(request);
    if (isAuto && request.backend == Backend::Gl && result.status == Result::Status::Failed) {
        fallback = Text("OpenGL", "OpenGL failed: %1").arg(result.error);
        request.backend = Backend::Cpu;
        result = metric.evaluate(request);
        const std::scoped_lock lock(mutex_);
        if (result.status == Result::Status::Done)
            failure_ = fallback;
    }
    if (result.status != Result::Status::Done || result.backend != "gl")
        return {std::move(result), {}, fallback};
    const std::scoped_lock lock(mutex_);
    return {std::move(result), startedIdentity().renderer};
}

Text BackendChooser::objection(const Workload& work, const Request& request)
{
    const std::scoped_lock lock(mutex_);
    if (!failure_.isEmpty())
        return failure_;
    if (!objections_.contains(work.key()))
        objections_.insert(work.key(), decide(work, request));
    return objections_[work.key()];
}

const GpuIdentity& BackendChooser::startedIdentity()
{
    if (!started_)
        started_ = GpuIdentity::of(device_);
    return *started_;
}

Text BackendChooser::decide(const Workload& work, const Request& request)
{
    const QByteArray machine = options_.machineKey();
    if (machine.isEmpty())
        return Text("OpenGL", "this machine has no GPU");
    const GpuRecord record = options_.record();
    const int threads = request.execution.threadCount();
    const auto weigh = [&](const GpuIdentity& identity, const GpuTrial& trial) {
        const double scale = double(request.reference->width()) * request.reference->height() / work.size().width() /
                             work.size().height();
        if (Text reason = objectionTo(trial, identity.renderer); !reason.isEmpty())
            return reason;
        return (trial.cpuSeconds - trial.glSeconds) * scale * expectedPairs_ > identity.startSeconds
                   ? Text()
                   : Text("OpenGL", "starting %1 would take longer than it saves on so few pairs")
                         .arg(identity.renderer);
    };

    // What is remembered can rule OpenGL out without the cost of starting it.
    const std::optional<GpuIdentity> remembered = record.identityOf(machine);
    if (remembered) {
        const std::optional<GpuTrial> trial = record.trialOf(*remembered, work, threads);
        Text reason = objectionTo(*remembered);
        if (reason.isEmpty() && trial)
            reason = weigh(*remembered, *trial);
        if (!reason.isEmpty())
            return reason;
    }
    // To rule it in, the renderer has to be the one that the trial was of.
    const GpuIdentity& identity = startedIdentity();
    const bool isAsRemembered =
        remembered && remembered->renderer == identity.renderer && remembered->driver == identity.driver;
    if (!isAsRemembered)
        record.remember(machine, identity);
    if (Text reason = objectionTo(isAsRemembered ? *remembered : identity); !reason.isEmpty())
        return reason;
    std::optional<GpuTrial> trial = record.trialOf(identity, work, threads);
    if (!trial) {
        trial = runTrial(work, device_, request.execution.quiet());
        record.remember(identity, work, threads, *trial);
    }
    return weigh(isAsRemembered ? *remembered : identity, *trial);
}

} // namespace flipside
