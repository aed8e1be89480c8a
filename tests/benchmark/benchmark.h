#pragma once

#include "app/compare/pairing/pairing.h"
#include "metrics/api/registry.h"

namespace flipside::bench {

struct Setup {
    const MetricRegistry& registry;
    std::vector<Inputs> pairs; ///< Each of two files.
    QString peer;              ///< NVIDIA's `flip`, or empty.
    QString scratch;
    QString baseline; ///< An earlier flipside-cli, or empty.
};

void benchBaseline(const Setup& setup);
void benchProcesses(const Setup& setup);
void benchKernels(const Setup& setup);
void benchCauses(const Setup& setup);
void benchFits(const Setup& setup);
void benchFolders(const Setup& setup);
void benchGrowth(const Setup& setup);
void benchReports(const Setup& setup);
void benchWindow(const Setup& setup);

struct Process {
    double seconds = 0;
    double cpuSeconds = 0;
    double megabytes = 0; ///< Peak resident.
    QByteArray output;
};

// Each throws Error unless the command ends with status 0.
/// Only the time and the output.
Process runTimed(const QStringList& command);
Process runMeasured(const QStringList& command);
QString cliPath();

double median(std::vector<double> values);
/// The median of `count` results, after one that is thrown away.
double medianOf(int count, const std::function<double()>& measure);

void heading(const QString& text);
void row(const QString& label, const QStringList& cells);
QString milliseconds(double seconds);
QString ratio(double value);

/// Folders of `count` links to the pair's files.
Inputs linkSequences(const Inputs& pair, const QString& folder, int count);

} // namespace flipside::bench
