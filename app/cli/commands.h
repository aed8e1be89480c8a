#pragma once

#include "app/batch/approval.h"
#include "app/kernel/export.h"
#include "app/report/job.h"

#include <variant>

namespace flipside::cli {

enum ExitStatus { Fine = 0, ThresholdFailed = 1, WrongUsage = 2, BadInputOrOutput = 3 };

/// Options or arguments that make no sense.
class UsageError : public std::runtime_error {
public:
    explicit UsageError(const QString& message) : std::runtime_error(message.toStdString()) {}
};

struct CompareCommand {
    Job job; ///< Its settings have no rules yet.
    QString rules;
    GpuOptions gpu;
    QString review;
};

struct ApproveCommand {
    Inputs inputs;
    SettingsStack settings;
    ApprovalOrder order;
    GpuOptions gpu;
    bool isDryRun = false;
    bool undo = false;
};

struct CalibrateCommand {
    Inputs inputs;
    SettingsStack settings;
    GpuOptions gpu;
    QString json;
    bool isDryRun = false;
};

struct MergeCommand {
    QStringList shards;
    Destinations destinations;
};

struct KernelCommand {
    QString source; ///< A file or a preset.
    QString formula;
    std::optional<int> size;
    std::optional<double> amount;
    std::optional<double> degrees;
    bool normalize = false;
    double noise = 0;
    double tolerance = Separation::defaultTolerance;
    std::optional<int> rank;
    std::optional<Fit::Method> method;
    bool wantsCheapest = false;
    TapOptions taps;
    QString json;
    std::optional<ExportFormat> format;
    QString output = "-";
    QString save;
    QString image;
    double boost = 0;
    QString goalMetric;
    double goalLimit = 0;
    std::optional<double> regionLimit;
    QMap<QString, Parameters> parameters;
};

/// NVIDIA's command line, which has a grammar of its own.
struct FlipCommand {
    QStringList arguments;
};

struct MetricsCommand {
    QString json;
};

struct GpuCommand {
    GpuOptions gpu;
    QString json;
};

/// Help, or the version.
struct PrintCommand {
    QString text;
};

struct Invocation {
    std::variant<PrintCommand, CompareCommand, ApproveCommand, CalibrateCommand, MergeCommand, KernelCommand,
                 MetricsCommand, GpuCommand, FlipCommand>
        command{};
    int threads = 0;
    bool quiet = false;
    QString language{};
};

/// What a command works with.
struct Environment {
    const MetricRegistry& registry;
    Execution execution;
    bool quiet;
};

// Each returns its exit status, or throws Error, UsageError or Cancelled.
int run(const PrintCommand& command, const Environment& environment);
int run(const CompareCommand& command, const Environment& environment);
int run(const ApproveCommand& command, const Environment& environment);
int run(const CalibrateCommand& command, const Environment& environment);
int run(const MergeCommand& command, const Environment& environment);
int run(const KernelCommand& command, const Environment& environment);
int run(const MetricsCommand& command, const Environment& environment);
int run(const FlipCommand& command, const Environment& environment);
int run(const GpuCommand& command, const Environment& environment);

/// Checks every option. Throws UsageError.
Invocation parseArguments(int argc, const char* const* argv, const MetricRegistry& registry);

} // namespace flipside::cli
