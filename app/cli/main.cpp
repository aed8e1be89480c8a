#include "app/cli/commands.h"
#include "app/cli/terminal.h"
#include "app/compare/resources.h"
#include "app/io/modules.h"
#include "app/report/pdf_module.h"
#include "metrics/system/platform.h"

#include <QCoreApplication>

#include <clocale>
#include <thread>

namespace flipside::cli {
namespace {

const Destinations* destinationsOf(const Invocation& invocation)
{
    if (const auto* compare = std::get_if<CompareCommand>(&invocation.command))
        return &compare->job.destinations;
    const auto* merge = std::get_if<MergeCommand>(&invocation.command);
    return merge ? &merge->destinations : nullptr;
}

/// Only a report needs Qt's translations, and only a PDF or a figure its fonts, which are slow to start.
std::unique_ptr<QCoreApplication> startQt(const Invocation& invocation, char** argv)
{
    static int argc = 1;
    const Destinations* destinations = destinationsOf(invocation);
    const bool hasFigure = destinations && !destinations->figure.isEmpty();
    if (!destinations || (!destinations->hasPictures() && destinations->markdown.isEmpty() && !hasFigure))
        return {};
    std::unique_ptr<QCoreApplication> application = destinations->pdf.isEmpty() && !hasFigure
                                                        ? std::make_unique<QCoreApplication>(argc, argv)
                                                        : module<PdfModule>().makeApplication(argc, argv);
    std::setlocale(LC_ALL, "C.UTF-8"); // Qt took the user's, which would translate the system's messages in the JSON.
    installTranslations(invocation.language);
    return application;
}

/// Requests a stop when a signal arrives, which a signal handler cannot safely do itself.
void watchForInterruption(const std::stop_token& finished, const std::stop_source& work)
{
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any tick;
    while (!finished.stop_requested()) {
        if (tick.wait_for(lock, finished, std::chrono::milliseconds(20),
                          [] { return platform::interruption() != 0; })) {
            work.request_stop();
            return;
        }
    }
}

int runProgram(int argc, char** argv)
{
    const bool needsNoPlugin = argc == 2 && std::string_view(argv[1]) == "--version";
    const MetricRegistry registry(needsNoPlugin ? QStringList() : MetricRegistry::defaultFolders());
    const Invocation invocation = parseArguments(argc, argv, registry);
    if (destinationsOf(invocation)) {
        for (const PluginFailure& failure : registry.failures())
            complain("warning: the plugin " + failure.path + " was not loaded: " + failure.reason.english());
    }
    // Qt's remarks on a session that a farm node lacks are of no use in a log.
    qInstallMessageHandler([](QtMsgType type, const QMessageLogContext&, const QString& message) {
        if (type == QtCriticalMsg || type == QtFatalMsg)
            complain("error: " + message);
    });
    const auto application = startQt(invocation, argv);
    platform::catchInterruptions();
    const std::stop_source stop;
    const std::jthread watcher(watchForInterruption, stop);
    const Environment environment{registry, {invocation.threads, stop.get_token()}, invocation.quiet};
    return std::visit([&](const auto& command) { return run(command, environment); }, invocation.command);
}

} // namespace

int run(const PrintCommand& command, const Environment&)
{
    print(command.text.toUtf8());
    return Fine;
}

} // namespace flipside::cli

int main(int argc, char** argv)
{
    using namespace flipside;
    try {
        return cli::runProgram(argc, argv);
    } catch (const cli::UsageError& error) {
        cli::complain("error: " + QString::fromUtf8(error.what()));
        cli::complain("Run 'flipside-cli --help' or 'flipside-cli COMMAND --help' for the usage.");
        return cli::WrongUsage;
    } catch (const Cancelled&) {
        cli::complain("Interrupted. No file is half-written; with --report, --resume goes on from here.");
        return 128 + platform::interruption();
    } catch (...) {
        cli::complain("error: " + describeCurrentException().english());
        return cli::BadInputOrOutput;
    }
}
