#include "app/io/write/outputs.h"
#include "metrics/system/platform.h"
#include "tests/benchmark/benchmark.h"

#include <QDir>
#include <QProcess>
#include <QTemporaryFile>

#include <cstdio>

namespace flipside::bench {

Process runTimed(const QStringList& command)
{
    QProcess process;
    process.start(command.front(), command.mid(1));
    process.waitForStarted(-1); // Forking this large process is not the command's time.
    const Stopwatch stopwatch;
    if (!process.waitForFinished(-1) || process.exitCode() != 0)
        throw Error(
            Text::verbatim("%1 failed: %2").arg(command.join(u' ')).arg(QString(process.readAllStandardError())));
    return {.seconds = stopwatch.seconds(), .output = process.readAllStandardOutput()};
}

Process runMeasured(const QStringList& command)
{
    // GNU time starts the command, since a child of this process would inherit its peak memory.
    QTemporaryFile usage;
    usage.open();
    const Process process = runTimed(QStringList{"time", "-f", "%U %S %M", "-o", usage.fileName()} + command);
    const QByteArrayList fields = usage.readAll().trimmed().split(' ');
    return {process.seconds, fields.value(0).toDouble() + fields.value(1).toDouble(), fields.value(2).toDouble() / 1024,
            process.output};
}

QString cliPath()
{
    return platform::programFolder() + "/../bin/flipside-cli";
}

double median(std::vector<double> values)
{
    std::ranges::sort(values);
    return values.at(values.size() / 2);
}

double medianOf(int count, const std::function<double()>& measure)
{
    measure();
    std::vector<double> values(count);
    std::ranges::generate(values, measure);
    return median(values);
}

void heading(const QString& text)
{
    std::printf("\n%s\n", qUtf8Printable(text));
}

void row(const QString& label, const QStringList& cells)
{
    QString line = "  " + label.leftJustified(54);
    for (const QString& cell : cells)
        line += cell.rightJustified(12);
    std::puts(qUtf8Printable(line));
    std::fflush(stdout);
}

QString milliseconds(double seconds)
{
    return QString::number(1000 * seconds, 'f', seconds < 0.1 ? 1 : 0) + " ms";
}

QString ratio(double value)
{
    return QString::number(value, 'f', value < 3 ? 2 : 1) + "×";
}

Inputs linkSequences(const Inputs& pair, const QString& folder, int count)
{
    Inputs sequences{folder + "/reference", {folder + "/test"}};
    for (const auto& [file, target] :
         {std::pair(pair.reference, sequences.reference), {pair.tests[0], sequences.tests[0]}}) {
        makeFolder(target);
        for (int frame = 0; frame < count; ++frame)
            QFile::link(file, target + QStringLiteral("/frame.%1.").arg(frame) + QFileInfo(file).suffix());
    }
    return sequences;
}

} // namespace flipside::bench
