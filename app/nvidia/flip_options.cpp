#include "app/nvidia/flip_options.h"

#include <cmath>
#include <numbers>

namespace flipside::nvidia {
namespace {

struct Flag {
    const char* brief;
    const char* name;
    const char* values; ///< A word for each; three dots stand for any number more.
    const char* help;
};

constexpr std::array flags{
    Flag{"h", "help", "", "Print this"},
    Flag{"r", "reference", "FILE", "The reference. One that ends in .exr means HDR-FLIP."},
    Flag{"t", "test", "FILE...", "One test or several"},
    Flag{"ppd", "pixels-per-degree", "N", "From 8 to 1000 (default: 67)"},
    Flag{"vc", "viewing-conditions", "DISTANCE WIDTH PIXELS", "Metres to the monitor; its width in metres and pixels"},
    Flag{"tm", "tone-mapper", "aces|hable|reinhard", "For HDR (default: aces)"},
    Flag{"cstart", "start-exposure", "STOPS", "The darkest exposure (default: from the reference)"},
    Flag{"cstop", "stop-exposure", "STOPS", "The brightest"},
    Flag{"n", "num-exposures", "N", "How many are judged"},
    Flag{"v", "verbosity", "0|1|2", "Print only the time, the mean too, or everything (default)"},
    Flag{"d", "directory", "DIR", "Where the files go (default: here)"},
    Flag{"b", "basename", "NAME", "Names the files of a single test"},
    Flag{"txt", "textfile", "", "Write the statistics to a text file"},
    Flag{"c", "csv", "FILE", "Add a row for each test"},
    Flag{"nm", "no-magma", "", "Write error maps in grey"},
    Flag{"nerm", "no-error-map", "", "Leave the error map out"},
    Flag{"nexm", "no-exposure-map", "", "Leave the exposure map out"},
    Flag{"sli", "save-ldr-images", "", "Write both images at each exposure"},
    Flag{"slf", "save-ldrflip", "", "Write the error at each exposure"},
    Flag{"hist", "histogram", "", "Draw the weighted histogram as a PNG; two tests share one"},
    Flag{"lg", "log", "", "Give it a logarithmic axis"},
    Flag{"epv", "exclude-pooled-values", "", "Leave the mean and the quartiles out of it"},
    Flag{"", "y-max", "N", "The top of its axis"},
    Flag{"et", "exit-on-test", "", "Exit with 1 at the first test that is over the limit"},
    Flag{"etp", "exit-test-parameters", "mean|weighted-median|max LIMIT", "That limit (default: mean 0.05)"},
};

/// The values of the options that were given, by their long names.
class Given {
public:
    Given(const QStringList& arguments, QStringList& remarks)
    {
        for (qsizetype at = 0; at < arguments.size();) {
            const QString& argument = arguments[at++];
            const auto flag = std::ranges::find_if(flags, [&](const Flag& known) {
                return argument == "--" + QString(known.name) ||
                       (*known.brief && argument == u'-' + QString(known.brief));
            });
            if (flag == flags.end()) {
                remarks
                    << QStringLiteral("'%1' is neither an option nor a value of one, and was ignored.").arg(argument);
                continue;
            }
            const QString form = flag->values;
            const bool isList = form.endsWith("...");
            const qsizetype wanted = form.split(u' ', Qt::SkipEmptyParts).size();
            QStringList values;
            while (at < arguments.size() && (isList ? !arguments[at].startsWith(u'-') : values.size() < wanted))
                values << arguments[at++];
            if (values.size() < wanted)
                throw Error(Text::verbatim("%1 needs %2.").arg(argument).arg(form));
            if (!isList && wanted > 0 && has(flag->name))
                remarks << argument + " is given twice, and the first holds.";
            values_[flag->name] << values;
        }
    }

    bool has(const QString& name) const { return values_.contains(name); }
    QStringList all(const QString& name) const { return values_.value(name); }
    QString text(const QString& name, int index = 0) const { return all(name).value(index); }

    std::optional<double> number(const QString& name, int index = 0) const
    {
        if (!has(name))
            return {};
        bool isNumber = false;
        const double value = text(name, index).toDouble(&isNumber);
        if (!isNumber || std::isnan(value))
            throw Error(Text::verbatim("--%1: '%2' is not a number.").arg(name).arg(text(name, index)));
        return value;
    }

    int whole(const QString& name, int fallback) const
    {
        return int(std::clamp(number(name).value_or(fallback), -1e6, 1e6));
    }

private:
    QMap<QString, QStringList> values_;
};

double pixelsPerDegreeOf(const Given& given)
{
    if (const auto direct = given.number("pixels-per-degree"))
        return *direct;
    const auto part = [&](int index, double usual) {
        return given.number("viewing-conditions", index).value_or(usual);
    };
    return part(0, 0.7) * part(2, 3840) / part(1, 0.7) * std::numbers::pi / 180;
}

std::optional<Gate> gateOf(const Given& given, QStringList& remarks)
{
    const QString name = "exit-test-parameters";
    if (!given.has("exit-on-test")) {
        if (given.has(name))
            remarks << "-etp does nothing without -et, so nothing can fail.";
        return {};
    }
    if (!given.has(name))
        return Gate();
    Gate gate{given.text(name).toLower(), given.number(name, 1).value_or(0)};
    if (!QStringList{"mean", "weighted-median", "max"}.contains(gate.quantity))
        throw Error(Text::verbatim("-etp: '%1' is not one of: mean, weighted-median, max.").arg(given.text(name)));
    if (gate.limit < 0 || gate.limit > 1)
        throw Error(Text::verbatim("-etp: the limit must be from 0 to 1."));
    return gate;
}

} // namespace

FlipOptions parseFlipOptions(const QStringList& arguments)
{
    FlipOptions options;
    const Given given(arguments, options.remarks);
    options.wantsHelp = given.has("help");
    if (options.wantsHelp)
        return options;
    options.reference = given.text("reference");
    options.tests = given.all("test");
    if (options.reference.isEmpty() || options.tests.isEmpty() || options.tests.contains(QString()))
        throw Error(Text::verbatim("-r REFERENCE and -t TEST are both needed; -h lists the options."));
    options.basename = given.text("basename");
    if (given.has("basename") && options.tests.size() > 1)
        throw Error(Text::verbatim("-b names the files of one test, and there are several."));

    options.pixelsPerDegree = pixelsPerDegreeOf(given);
    if (given.has("tone-mapper"))
        options.toneMapper = given.text("tone-mapper").toLower();
    const auto unlessAutomatic = [](std::optional<double> stops) { return stops == HUGE_VAL ? std::nullopt : stops; };
    options.startExposure = unlessAutomatic(given.number("start-exposure"));
    options.stopExposure = unlessAutomatic(given.number("stop-exposure"));
    if (const int count = given.whole("num-exposures", -1); count != -1)
        options.exposureCount = count;

    options.verbosity = given.whole("verbosity", 2);
    if (given.has("directory"))
        options.folder = given.text("directory").replace(u'\\', u'/');
    if (options.folder == "" || (given.has("csv") && given.text("csv").isEmpty()))
        throw Error(Text::verbatim("-d and -c cannot be empty."));
    options.csv = given.text("csv");
    options.writesText = given.has("textfile");
    options.writesErrorMap = !given.has("no-error-map");
    options.writesExposureMap = !given.has("no-exposure-map");
    options.usesMagma = !given.has("no-magma");
    options.writesLdrImages = given.has("save-ldr-images");
    options.writesLdrErrors = given.has("save-ldrflip");
    options.writesHistogram = given.has("histogram");
    options.isHistogramLogarithmic = given.has("log");
    options.marksHistogram = !given.has("exclude-pooled-values");
    if (const double top = given.number("y-max").value_or(0); top > 0 && std::isfinite(top))
        options.histogramTop = top;
    options.gate = gateOf(given, options.remarks);
    return options;
}

QString flipHelp()
{
    QString text = "The command line of NVIDIA's flip 1.6, from Flipside " FLIPSIDE_VERSION ".\n"
                   "Usage: flipside-cli flip -r FILE -t FILE... [OPTIONS], or the same through a link named flip\n\n";
    for (const Flag& flag : flags) {
        const QString names = (*flag.brief ? u'-' + QString(flag.brief) + ", --" : QString("--")) + flag.name;
        text += "  " + (names + u' ' + flag.values).trimmed() + "\n        " + flag.help + u'\n';
    }
    return text +
           "\nExit status: 0 fine; 1 bad input or a missed limit; 255 a bad tone mapper or range of exposures.\n";
}

} // namespace flipside::nvidia
