#include "app/compare/resources.h"
#include "metrics/system/simd.h"
#include "tests/benchmark/benchmark.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QTemporaryDir>

#include <cstdio>

int main(int argc, char** argv)
{
    using namespace flipside;
    using namespace flipside::bench;
    const QApplication application(argc, argv);
    QCommandLineParser parser;
    parser.addHelpOption();
    parser.addOptions(
        {{"peer", "NVIDIA's flip program, to run in turn with ours.", "PATH"},
         {"baseline", "An earlier flipside-cli, likewise.", "PATH"},
         {"only", "One of baseline, processes, kernels, causes, fits, folders, growth, reports and window.", "PART"}});
    parser.addPositionalArgument(
        "REFERENCE TEST...", "Pairs of files. The first is used for folders and the window, and the last for reports.");
    parser.process(application);
    const QStringList files = parser.positionalArguments();
    if (files.size() % 2 != 0)
        parser.showHelp(2);

    const MetricRegistry registry;
    const QTemporaryDir scratch;
    Setup setup{registry, {}, parser.value("peer"), scratch.path(), parser.value("baseline")};
    for (qsizetype i = 0; i < files.size(); i += 2)
        setup.pairs.push_back(Inputs{files[i], {files[i + 1]}}.absolute());
    if (setup.pairs.empty())
        setup.pairs.push_back({SOURCE_DIR "/tests/data/orbit/reference/orbit.0001.exr",
                               {SOURCE_DIR "/tests/data/orbit/test/orbit.0001.exr"}});
    std::printf("%d cores, %s. Times are medians.\n", Execution().threadCount(), qUtf8Printable(simdTarget()));
    try {
        for (const auto& [name, part] : {std::pair("baseline", &benchBaseline),
                                         {"processes", &benchProcesses},
                                         {"kernels", &benchKernels},
                                         {"causes", &benchCauses},
                                         {"fits", &benchFits},
                                         {"folders", &benchFolders},
                                         {"growth", &benchGrowth},
                                         {"reports", &benchReports},
                                         {"window", &benchWindow}}) {
            if (!parser.isSet("only") || parser.value("only") == name)
                part(setup);
        }
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
