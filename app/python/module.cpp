// flipside._native: thin calls into the engine. flipside/_native.pyi describes them, and results cross as JSON.
#include "app/batch/calibration.h"
#include "app/batch/results_json.h"
#include "app/batch/run_notes.h"
#include "app/compare/explaining.h"
#include "app/compare/judging.h"
#include "app/compare/pairing/folder_scan.h"
#include "app/compare/settings/rules_search.h"
#include "app/io/pixel_array.h"
#include "app/io/write/png_writer.h"
#include "app/kernel/export.h"
#include "app/python/calls.h"
#include "app/python/scored_pair.h"
#include "app/report/job.h"
#include "app/report/writers.h"
#include "metrics/api/temporal.h"
#include "metrics/system/platform.h"

#include <QDir>
#include <QJsonDocument>

#include <nanobind/nanobind.h>
#include <nanobind/ndarray.h>
#include <nanobind/stl/map.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>

namespace flipside::python {
namespace {

namespace nb = nanobind;

using Strings = std::vector<std::string>;
using OptionList = std::vector<std::pair<std::string, Strings>>;
using Pixels = nb::ndarray<nb::ro, nb::ndim<3>, nb::device::cpu>;
using Floats = nb::ndarray<nb::numpy, float>;

QString textOf(const std::string& text)
{
    return QString::fromStdString(text);
}

QStringList textsOf(const Strings& texts)
{
    QStringList list;
    std::ranges::transform(texts, std::back_inserter(list), textOf);
    return list;
}

std::string compactJson(const QJsonObject& json)
{
    return QJsonDocument(json).toJson(QJsonDocument::Compact).toStdString();
}

/// Not the default folders: those beside the program are the interpreter's, and may hold another Flipside's plugins.
const MetricRegistry& registry()
{
    static const MetricRegistry plugins(
        QStringList(platform::libraryFolder() + "/plugins") +
        qEnvironmentVariable("FLIPSIDE_PLUGIN_PATH").split(QDir::listSeparator(), Qt::SkipEmptyParts));
    return plugins;
}

const OptionTable& optionTable()
{
    static const OptionTable table(registry());
    return table;
}

template <typename Owner>
Floats arrayOf(Owner owner, const float* data, std::initializer_list<size_t> shape)
{
    const nb::capsule capsule(new Owner(std::move(owner)),
                              [](void* held) noexcept { delete static_cast<Owner*>(held); });
    return {const_cast<float*>(data), shape, capsule};
}

Floats arrayOf(Buffer pixels, QSize size)
{
    const float* data = pixels.as<float>();
    const auto height = size_t(size.height());
    const auto width = size_t(size.width());
    const size_t channels = pixels.size() / sizeof(float) / height / width;
    return arrayOf(std::move(pixels), data, {height, width, channels});
}

/// A file, or an array under a name for messages.
struct Source {
    Source(const std::string& name, std::optional<Pixels> array, bool isLinear)
        : name(textOf(name)), array(std::move(array)), isLinear(isLinear)
    {
    }

    void provideTo(ImageStore& store) const
    {
        if (!array)
            return;
        using Type = PixelArray::Type;
        const bool isFloat = array->dtype().code == uint8_t(nb::dlpack::dtype_code::Float);
        const int bits = array->dtype().bits;
        const PixelArray pixels{array->data(),
                                bits == 64   ? Type::Double
                                : bits == 32 ? Type::Float
                                : bits == 8  ? Type::UInt8
                                : isFloat    ? Type::Half
                                             : Type::UInt16,
                                checkedSize(qint64(array->shape(1)), qint64(array->shape(0))),
                                int(array->shape(2)),
                                {array->stride(0), array->stride(1), array->stride(2)},
                                isLinear};
        store.provide(name, [pixels](const ReadOptions& options, const Execution& execution) {
            return readArray(pixels, options, execution);
        });
    }

    QString name;
    std::optional<Pixels> array;
    bool isLinear;
};

Options optionsOf(const OptionList& list)
{
    Options options;
    for (const auto& [name, values] : list)
        options.push_back({textOf(name), textsOf(values)});
    return options;
}

/// Throws the Error of the first option that has one, under its keyword.
void blameOption(const Options& options)
{
    for (const Option& option : options) {
        try {
            Settings trial;
            optionTable().apply({option}, trial);
        } catch (const Error& error) {
            throw Error(Text::verbatim("%1: %2").arg(QString(option.name).replace(u'-', u'_')).arg(error.text()));
        }
    }
}

/// A GL driver does not survive a fork, so it is started only on request.
SettingsStack settingsOf(const Inputs& inputs, const std::string& rules, const OptionList& list,
                         Treatments treatments = {})
{
    const Options options = optionsOf(list);
    try {
        const Settings defaults{
            .metrics = defaultMetrics(registry()), .backend = Backend::Cpu, .treatments = std::move(treatments)};
        const SettingsStack settings(registry(), {.defaults = defaults, .chosen = options});
        return withRulesOf(settings, inputs, textOf(rules));
    } catch (const Error&) {
        blameOption(options);
        throw;
    }
}

/// As the command line would pair them. A suite often renders to any name, so the pair takes the reference's, from the
/// rules' folder on, where a rule fits that.
Pair pairOf(const Source& reference, const Source& test, const SettingsStack& settings)
{
    const auto nameOf = [](const Source& source) { return withoutExtension(QFileInfo(source.name).fileName()); };
    Pair pair{.name = nameOf(test.array && !reference.array ? reference : test),
              .reference = reference.name,
              .test = test.name,
              .place = reference.array ? QString() : nameOf(reference)};
    Pair byReference = pair;
    byReference.name = pair.place;
    if (const std::vector<int> rules = settings.forPair(byReference).rules; !reference.array && !rules.empty())
        pair.name = settings.layers().files[settings.rules()[rules.back()].file].toReferences + pair.place;
    return pair;
}

ScoredPair compare(const Source& reference, const Source& test, const std::optional<Source>& mask,
                   const OptionList& options, const std::string& rules, const OptionList& fallbackLimits, bool details,
                   bool illustrate, int threads)
{
    std::optional<ScoredPair> scored;
    runWithoutGil(threads, [&](const Execution& execution) {
        Engine engine(registry());
        for (const Source* source : {&reference, &test, mask ? &*mask : &test})
            source->provideTo(engine.images());
        const bool isAssertion = !fallbackLimits.empty();
        Treatments treatments;
        if (isAssertion) // Under these, a score of 0 does not mean that nothing changed.
            treatments.chosen = {{"clipped", Outcome::Fail}, {"all-ignored", Outcome::Fail}};
        const SettingsStack stack =
            settingsOf({reference.array ? QString() : reference.name}, rules, options, treatments);
        const Pair pair = pairOf(reference, test, stack);
        Settings settings = stack.forPair(pair);
        // A suite's rules may ask for these two with other tests in mind.
        const Settings asked = SettingsStack::of(registry(), stack.layers().chosen).general();
        const Text severalPairs =
            Text::verbatim("all layers make several pairs; name one layer, or use compare_folders()");
        if (asked.allLayers)
            throw Error(severalPairs);
        std::erase_if(settings.thresholds,
                      [](const Threshold& limit) { return asTemporal(requireMetric(registry(), limit.metric)); });
        if (isAssertion && settings.thresholds.empty()) {
            if (!settings.metrics.contains("flip"))
                throw Error(
                    Text::verbatim("without FLIP among the metrics, give a limit with fail_above or fail_below"));
            optionTable().apply(optionsOf(fallbackLimits), settings);
        }
        if (asked.looksBack(registry()))
            throw Error(Text::verbatim("flicker needs a sequence; use compare_folders()"));
        Comparison comparison = engine.compare(pair, settings, {.detailMaps = details}, execution);
        if (comparison.ranOutOfMemory)
            throw std::bad_alloc();
        if (settings.allLayers && !comparison.result.uncheckedLayers.isEmpty())
            throw Error(severalPairs);
        std::vector<Warning>& warnings = comparison.result.warnings;
        std::ranges::copy(notesOnSettings(stack), std::back_inserter(warnings));
        judge(comparison.result, settings, registry());
        explainIfWanted(engine, comparison, settings, false, execution);
        scored.emplace(comparison, registry());
        if (illustrate && comparison.result.isCompared())
            scored->illustrate(comparison, settings.leadMetric(registry()), execution);
    });
    return std::move(*scored); // NOLINT(bugprone-unchecked-optional-access)
}

std::string compareFolders(const std::string& reference, const Strings& tests, const OptionList& options,
                           const std::string& rules, std::map<std::string, std::string> outputs, int threads)
{
    std::string json;
    runWithoutGil(threads, [&](const Execution& execution) {
        Job job{.inputs = {textOf(reference), textsOf(tests)}};
        for (const Writer& writer : writers())
            job.destinations.*writer.path = textOf(outputs[writer.name.toStdString()]);
        job.otherInputs = {textOf(rules)};
        checkPaths(job.destinations);
        try {
            job.settings = settingsOf(job.inputs, rules, options);
        } catch (const Error& error) {
            writeFailure(job, error.text(), registry());
            throw;
        }
        Engine engine(registry());
        json = compactJson(toJson(runJob(engine, job, {}, execution)));
    });
    return json;
}

std::string learnLimitsOf(const std::string& reference, const Strings& runs, const OptionList& options,
                          const std::string& rules, bool isDryRun, int threads)
{
    std::string json;
    runWithoutGil(threads, [&](const Execution& execution) {
        const Inputs inputs{textOf(reference), textsOf(runs)};
        Engine engine(registry());
        const Calibration calibration = calibrate(engine, inputs, settingsOf(inputs, rules, options), execution);
        if (!isDryRun)
            calibration.write();
        json = compactJson(calibration.toJson());
    });
    return json;
}

Floats readPixels(const std::string& path, const OptionList& options, bool likeNvidia, int threads)
{
    Buffer pixels;
    QSize size;
    runWithoutGil(threads, [&](const Execution& execution) {
        Settings settings;
        optionTable().apply(optionsOf(options), settings);
        ReadOptions reading = settings.readOptions({}, 0);
        reading.likeNvidia = likeNvidia;
        const SourceImage image = readImage(textOf(path), reading, execution);
        if (image.choice != SourceImage::Choice::Found)
            throw Error(Text::verbatim("%1 has no layer '%2'").arg(textOf(path)).arg(reading.layer.value_or("")));
        size = image.rgb.size();
        pixels = interleaved(image, execution);
    });
    return arrayOf(std::move(pixels), size);
}

Strings layerNames(const std::string& path)
{
    Strings names;
    runWithoutGil(0, [&](const Execution&) {
        for (const LayerInfo& layer : listLayers(textOf(path)))
            names.push_back(layer.name.toStdString());
    });
    return names;
}

std::string separate(const nb::ndarray<const double, nb::ndim<2>, nb::c_contig, nb::device::cpu>& weights,
                     const std::string& method, std::optional<int> count, double tolerance)
{
    std::string json;
    runWithoutGil(0, [&](const Execution& execution) {
        Kernel kernel(int(weights.shape(0)), int(weights.shape(1)));
        std::copy_n(weights.data(), weights.size(), kernel.values().begin());
        const KernelAnalysis analysis(kernel);
        const Fit fit = chosenFit(analysis, Fit::Method(fitMethodNames.indexOf(textOf(method))), count, tolerance);
        json = compactJson(kernelJson(analysis, {analysis, fit, execution}, tolerance));
    });
    return json;
}

/// The long name of each setting, by every name that it has.
std::map<std::string, std::string> optionNames()
{
    std::map<std::string, std::string> names;
    for (const OptionInfo& info : optionTable().rows()) {
        names.emplace(info.name.toStdString(), info.name.toStdString());
        if (!info.shortName.isEmpty())
            names.emplace(info.shortName.toStdString(), info.name.toStdString());
    }
    return names;
}

void bindScoredPair(nb::module_& module)
{
    nb::class_<ScoredPair>(module, "ScoredPair")
        .def("json", [](const ScoredPair& pair) { return compactJson(toJson(pair.result(), {})); })
        .def("maps",
             [](const ScoredPair& pair) {
                 std::map<std::string, Floats> arrays;
                 for (const auto& [name, plane, info] : pair.maps())
                     arrays[name.toStdString()] =
                         arrayOf(plane, plane->row(0), {size_t(plane->height()), size_t(plane->width())});
                 return arrays;
             })
        .def("regions",
             [](const ScoredPair& pair) {
                 nb::list list;
                 for (const Crop& crop : pair.regions())
                     list.append(nb::make_tuple(crop.region.x(), crop.region.y(), crop.region.width(),
                                                crop.region.height(), crop.value, crop.isOfMatte));
                 return list;
             })
        .def("preview",
             [](const ScoredPair& pair) {
                 const QByteArray png = pair.preview();
                 return nb::bytes(png.constData(), png.size());
             })
        .def("magma",
             [](const ScoredPair& pair, const std::string& name) {
                 Buffer colors;
                 runWithoutGil(0, [&](const Execution& run) { colors = inMagma(*pair.map(textOf(name)).plane, run); });
                 return arrayOf(std::move(colors), pair.result().size);
             })
        .def("save_heat_map", [](const ScoredPair& pair, const std::string& name, const std::string& path) {
            runWithoutGil(0, [&](const Execution& execution) {
                const ScoredPair::Map& map = pair.map(textOf(name));
                Outputs({pair.result().pair.reference, pair.result().pair.test})
                    .write(textOf(path), encodePng(heatMap(*map.plane, *map.info, execution), execution));
            });
        });
}

} // namespace
} // namespace flipside::python

NB_MODULE(_native, module) // NOLINT
{
    using namespace flipside::python;
    const nb::exception<flipside::Error> error(module, "Error", PyExc_ValueError);
    error.attr("__module__") = "flipside";
    error.attr("__doc__") = "A bad file, array or setting. The message names it and the cause.";
    nb::set_leak_warnings(false); // A daemon thread holds its objects to the end.
    module.attr("version") = FLIPSIDE_VERSION;
    nb::class_<Source>(module, "Source")
        .def(nb::init<const std::string&, std::optional<Pixels>, bool>(), nb::arg("name"),
             nb::arg("array") = nb::none(), nb::arg("is_linear") = true);
    bindScoredPair(module);
    module.def("compare", compare, nb::arg("reference"), nb::arg("test"), nb::arg("mask").none(), nb::arg("options"),
               nb::arg("rules"), nb::arg("fallback_limits"), nb::arg("details"), nb::arg("illustrate"),
               nb::arg("threads"));
    module.def("compare_folders", compareFolders);
    module.def("calibrate", learnLimitsOf);
    module.def("read", readPixels);
    module.def("layers", layerNames);
    module.def("separate", separate, nb::arg("weights"), nb::arg("method"), nb::arg("count").none(),
               nb::arg("tolerance"));
    module.def("option_names", optionNames);

    nb::module_::import_("os").attr("register_at_fork")(
        nb::arg("before") = nb::cpp_function(holdCalls), nb::arg("after_in_parent") = nb::cpp_function(releaseCalls),
        nb::arg("after_in_child") = nb::cpp_function(forgetCallsInChild));
    nb::module_::import_("atexit").attr("register")(nb::cpp_function(endCalls));
}
