#include "app/cli/commands.h"
#include "app/cli/terminal.h"
#include "app/io/modules.h"
#include "app/nvidia/flip_files.h"
#include "app/report/pdf_module.h"

#include <QCoreApplication>
#include <QFileInfo>

#include <cmath>

namespace flipside::cli {
namespace {

using nvidia::FlipOptions;

enum FlipStatus { FlipPassed = 0, FlipFailed = 1, BadHdrSetting = 255 };

class HdrSettingError : public Error {
public:
    using Error::Error;
};

QString extensionOf(const QString& path)
{
    return QFileInfo(path).suffix().toLower();
}

bool isKnownToNvidia(const QString& path)
{
    return QStringList{"png", "bmp", "tga", "exr"}.contains(extensionOf(path));
}

void printIndented(const QString& label, const QString& value)
{
    printLine("     " + label + ": " + value);
}

/// One run, with the words and the blank lines of NVIDIA's output, by which scripts find their way.
class FlipRun {
public:
    FlipRun(const FlipOptions& options, const Environment& environment)
        : options_(options), execution_(environment.execution), flip_(requireMetric(environment.registry, "flip")),
          engine_(environment.registry), outputs_(QStringList(options.tests) << options.reference),
          isHdr_(extensionOf(options.reference) == "exr"), isVerbose_(options.verbosity > 1 || options.verbosity < 0)
    {
    }

    int run()
    {
        const Stopwatch stopwatch;
        // Held, so that the reference is decoded once, and at the same time as the first test.
        std::array<SharedImage, 2> held;
        parallelFor(2, execution_, [&](int side) {
            held[side] = engine_.images().get(side == 0 ? options_.reference : options_.tests.front(),
                                              settingsFor(options_.tests.front()).readOptions({}, side), execution_);
        });
        isHdr_ |= !isKnownToNvidia(options_.reference) && held[0]->isHdr;
        prepareScoring(*held[0]);
        prepareOutputs();
        engine_.backends().expectPairs(int(options_.tests.size()));
        printHeading();
        for (const QString& test : options_.tests) {
            if (!compare(test))
                return FlipFailed;
            held[1].reset();
        }
        printLine({});
        printLine("Total time: " + QString::number(stopwatch.seconds(), 'f', 4) + " seconds");
        return FlipPassed;
    }

private:
    /// That tool takes the numbers of every file as linear for HDR, and as sRGB-encoded for LDR. A pair
    /// that it cannot open is read as `compare` reads it.
    Settings settingsFor(const QString& test) const
    {
        Settings settings = settings_;
        const bool areKnown = isKnownToNvidia(options_.reference) && isKnownToNvidia(test);
        settings.read = {.ignoreAlpha = areKnown, .ignoreColorTags = areKnown, .likeNvidia = areKnown};
        if (areKnown && (extensionOf(test) == "exr") != isHdr_)
            settings.forcedSpaces[1] = isHdr_ ? "linear" : "srgb";
        return settings;
    }

    void prepareScoring(const SourceImage& reference)
    {
        settings_.metrics = QStringList{"flip"};
        settings_.mode = isHdr_ ? Mode::Hdr : Mode::Ldr;
        if (options_.gate)
            settings_.thresholds = {options_.gate->threshold()};
        Parameters& parameters = settings_.parameters["flip"];
        parameters["pixels_per_degree"] = options_.pixelsPerDegree;
        flip_.resolve(parameters);
        if (!isHdr_)
            return;
        if (options_.gate) // That tool would have scored the values that FLIP clamps away.
            settings_.treatments.chosen["clipped"] = Outcome::Fail;
        try {
            parameters["tone_mapper"] = options_.toneMapper;
            exposures_ = nvidia::Exposures::of(
                options_, flip_.exposuresFor(reference.rgb, flip_.resolve(parameters), execution_));
            if (exposures_.start > exposures_.stop)
                throw Error(Text::verbatim("the start exposure, %1, is above the stop exposure, %2")
                                .arg(exposures_.start)
                                .arg(exposures_.stop));
            // An automatic end is left to the metric, which warns of a black reference.
            if (options_.startExposure)
                parameters["start_exposure"] = *options_.startExposure;
            if (options_.stopExposure)
                parameters["stop_exposure"] = *options_.stopExposure;
            parameters["num_exposures"] = exposures_.count;
            flip_.resolve(parameters);
        } catch (const Error& error) {
            throw HdrSettingError(error.text());
        }
    }

    void prepareOutputs()
    {
        const bool writesPictures =
            options_.writesErrorMap || options_.writesHistogram ||
            (isHdr_ && (options_.writesExposureMap || options_.writesLdrImages || options_.writesLdrErrors));
        if (writesPictures && options_.folder && !QFileInfo::exists(*options_.folder)) {
            makeFolder(*options_.folder);
            printLine("Creating new directory(s): <" + *options_.folder + ">.");
        }
        if (!options_.csv.isEmpty())
            outputs_.check(options_.csv);
    }

    void printHeading() const
    {
        if (!isVerbose_)
            return;
        printLine(isHdr_ ? "Invoking HDR-FLIP" : "Invoking LDR-FLIP");
        printIndented("Pixels per degree", QString::number(std::lround(options_.pixelsPerDegree)));
        if (isHdr_) {
            const QString& mapper = options_.toneMapper;
            printIndented("Assumed tone mapper", mapper == "aces" ? "ACES" : mapper[0].toUpper() + mapper.mid(1));
            printIndented("Start exposure", QString::number(exposures_.start, 'f', 4));
            printIndented("Stop exposure", QString::number(exposures_.stop, 'f', 4));
            printIndented("Number of exposures", QString::number(exposures_.count));
        }
        printLine({});
    }

    /// Returns whether the test passed the gate.
    bool compare(const QString& test)
    {
        const nvidia::FlipFiles files(options_, test, exposures_, outputs_, execution_);
        CompareOptions extras;
        if (isHdr_ && (options_.writesLdrImages || options_.writesLdrErrors))
            extras.onExposure = [&](const QString&, const ExposureStep& step) { files.writeStep(step); };
        Comparison comparison = engine_.compare({.name = test, .reference = options_.reference, .test = test},
                                                settingsFor(test), extras, execution_);
        PairResult& result = comparison.result;
        if (!result.isCompared())
            throw Error(result.message);
        for (const Warning& warning : result.warnings)
            complain("warning: " +
                     (warning.code == "mixed-range"
                          ? test + " is of another kind than the reference, which alone decides between LDR and HDR."
                          : warning.message.english()));
        if (comparison.reference().origin != comparison.test().origin) {
            const Text moved =
                Text::verbatim("The pixels of %1 begin at another place than the reference's.").arg(test);
            if (options_.gate)
                result.failures.push_back(moved);
            else
                complain("warning: " + moved.english());
        }
        files.write(comparison);
        ++done_;
        printResult(result, files);
        const bool passed = checkGate(result);
        if (options_.writesHistogram)
            drawHistogram(std::move(comparison), files);
        return passed;
    }

    void printResult(const PairResult& result, const nvidia::FlipFiles& files) const
    {
        if (options_.verbosity == 0)
            return;
        const Score& score = result.metrics.at("flip");
        printLine("FLIP between reference image <" + options_.reference + "> and test image <" + files.shownTest() +
                  u'>');
        for (const auto& [label, value] : nvidia::statisticsOf(score)) {
            if (isVerbose_ || label == "Mean")
                printIndented(label, value);
        }
        if (isVerbose_) {
            printIndented("Evaluation time", QString::number(score.seconds, 'f', 4) + " seconds");
            if (options_.writesErrorMap)
                printIndented("FLIP error map location", files.errorMapPath());
            if (options_.writesExposureMap && isHdr_)
                printIndented("FLIP exposure map location", files.exposureMapPath());
        }
        if (done_ < options_.tests.size())
            printLine({});
    }

    bool checkGate(const PairResult& result) const
    {
        if (!options_.gate)
            return true;
        const nvidia::Gate& gate = *options_.gate;
        const double value = result.value("flip", gate.threshold().value).value_or(NAN);
        if (value > gate.limit) {
            printLine(QStringLiteral("Exiting with failure code because the %1 of the FLIP error map is %2, while the "
                                     "threshold for success is %3.")
                          .arg(gate.quantity, QString::number(value, 'f', 6), QString::number(gate.limit, 'f', 6)));
            return false;
        }
        for (const Text& failure : result.failures)
            complain("failed: " + failure.english());
        return result.failures.empty();
    }

    /// Exactly two tests share one. A machine that cannot draw loses only this picture.
    void drawHistogram(Comparison comparison, const nvidia::FlipFiles& files)
    {
        const bool isShared = options_.tests.size() == 2;
        if (isShared && done_ == 1) {
            first_ = std::move(comparison);
            return;
        }
        try {
            static int argc = 1;
            static std::string name = "flip";
            static std::array<char*, 2> argv{name.data(), nullptr};
            if (!application_)
                application_ = module<PdfModule>().makeApplication(argc, argv.data());
        } catch (const Error& error) {
            complain("warning: there is no histogram, because " + error.text().english());
            return;
        }
        using List = std::vector<const Comparison*>;
        files.writeHistogram(isShared ? List{&first_, &comparison} : List{&comparison},
                             *flip_.info().map(MapInfo::Role::Error));
    }

    const FlipOptions& options_;
    const Execution& execution_;
    const Metric& flip_;
    Engine engine_;
    const Outputs outputs_;
    bool isHdr_;
    const bool isVerbose_;
    Settings settings_;
    nvidia::Exposures exposures_;
    int done_ = 0;
    Comparison first_;
    std::unique_ptr<QCoreApplication> application_;
};

} // namespace

int run(const FlipCommand& command, const Environment& environment)
{
    try {
        const FlipOptions options = nvidia::parseFlipOptions(command.arguments);
        for (const QString& remark : options.remarks)
            complain("warning: " + remark);
        if (options.wantsHelp)
            return run(PrintCommand{nvidia::flipHelp()}, environment);
        return FlipRun(options, environment).run();
    } catch (const Cancelled&) {
        throw;
    } catch (const std::exception& error) {
        complain("error: " + describeCurrentException().english());
        return dynamic_cast<const HdrSettingError*>(&error) ? BadHdrSetting : FlipFailed;
    }
}

} // namespace flipside::cli
