#include "app/batch/results_json.h"
#include "app/cli/commands.h"
#include "app/cli/terminal.h"
#include "metrics/api/traits.h"
#include "metrics/system/simd.h"

#include <QJsonArray>

namespace flipside::cli {
namespace {

QString trialLine(const Workload& work, const GpuTrial& trial, bool isSoftware)
{
    const QString name = QStringLiteral("  %1 %2 %3×%4")
                             .arg(work.metric->info().id, work.hdr ? "HDR" : "LDR")
                             .arg(work.size().width())
                             .arg(work.size().height())
                             .leftJustified(24);
    if (!trial.failure.isEmpty())
        return name + "failed: " + trial.failure;
    if (!trial.agrees())
        return name + QString::asprintf("DIFFERS from the CPU by %.1e", trial.difference);
    return name + QString::asprintf("agrees to %.1e   OpenGL %7.1f ms   CPU %7.1f ms   auto takes %s", trial.difference,
                                    1000 * trial.glSeconds, 1000 * trial.cpuSeconds,
                                    !isSoftware && trial.glSeconds < trial.cpuSeconds ? "OpenGL" : "the CPU");
}

std::vector<Workload> workloads(const MetricRegistry& registry)
{
    std::vector<Workload> all;
    for (const Metric* metric : registry.metrics()) {
        for (int kind = 0; kind < 4 && traitsOf(*metric).mayUseOpenGl; ++kind)
            all.push_back({metric, kind % 2 == 1, kind >= 2});
    }
    return all;
}

} // namespace

int run(const GpuCommand& command, const Environment& environment)
{
    const auto say = [&](const QString& line) {
        if (command.json != "-" && !environment.quiet)
            printLine(line);
    };
    const int threads = environment.execution.threadCount();
    say(QStringLiteral("Flipside " FLIPSIDE_VERSION ", CPU: %1, %2 threads").arg(simdTarget()).arg(threads));
    QStringList adapters{command.gpu.adapter};
    try {
        for (int i = 0; command.gpu.adapter.isEmpty() && i < gl::adapterCount(); ++i)
            adapters = (i == 0 ? QStringList() : adapters) << QString::number(i);
    } catch (const Error&) {
        // Starting the default one gives the reason.
    }
    const GpuRecord record = command.gpu.record();
    QJsonArray renderers;
    bool isDefaultKnown = !command.gpu.adapter.isEmpty();
    for (const QString& adapter : adapters) {
        gl::Device device({}, adapter);
        const GpuIdentity identity = GpuIdentity::of(device);
        const bool works = identity.failure.isEmpty();
        record.remember(GpuOptions{.adapter = adapter}.machineKey(), identity);
        if (works && !std::exchange(isDefaultKnown, true))
            record.remember(command.gpu.machineKey(), identity);
        say({});
        say((adapter.isEmpty() ? "OpenGL" : "GPU " + adapter) + ": " +
            (works ? identity.renderer + (identity.isSoftware ? ", a software renderer" : "") : identity.failure));
        if (works)
            say("  " + identity.driver + QString::asprintf(", starts in %.0f ms", 1000 * identity.startSeconds));
        QJsonArray trials;
        for (const Workload& work : works ? workloads(environment.registry) : std::vector<Workload>()) {
            const GpuTrial trial = runTrial(work, device, environment.execution);
            record.remember(identity, work, threads, trial);
            say(trialLine(work, trial, identity.isSoftware));
            QJsonObject json = toJson(trial);
            json["metric"] = work.metric->info().id;
            json["mode"] = work.hdr ? "hdr" : "ldr";
            json["width"] = work.size().width();
            json["height"] = work.size().height();
            trials << json;
        }
        QJsonObject json = toJson(identity);
        json["gpu"] = adapter;
        json["trials"] = trials;
        renderers << json;
    }
    if (!command.json.isEmpty())
        deliver(command.json,
                jsonText({{"schema", 1}, {"simd", simdTarget()}, {"threads", threads}, {"renderers", renderers}}),
                Outputs());
    return Fine;
}

} // namespace flipside::cli
