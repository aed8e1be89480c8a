#include "app/gui/window/preferences.h"

#include "app/batch/settings_json.h"
#include "metrics/system/platform.h"

#include <QDir>
#include <QJsonDocument>
#include <QSettings>

namespace flipside::gui {
namespace {

constexpr int formatVersion = 1;
constexpr int mostRecent = 10;
const QStringList exportFormNames{"file", "pdf", "folder"};
const QStringList viewModeNames{"two-up",   "three-up", "flip-book", "wipe",         "absolute", "signed",
                                "heat-map", "overlay",  "grid",      "grid-of-maps", "advantage"};

double number(const QSettings& file, const char* key, double fallback, double least, double most)
{
    bool isNumber = false;
    const double value = file.value(key).toDouble(&isNumber);
    return isNumber && value >= least && value <= most ? value : fallback;
}

QJsonObject storedSettings(const QSettings& file)
{
    return QJsonDocument::fromJson(file.value("settings").toString().toUtf8()).object();
}

Options validSettings(const QJsonObject& json, const MetricRegistry& registry)
{
    const OptionTable table(registry);
    Settings settings;
    for (const Option& option : optionsFromJson(json, table)) {
        try {
            if (table[option.name].isRemembered)
                table.apply({option}, settings);
        } catch (const Error&) {
            // It keeps its default.
        }
    }
    try {
        settings.checkColorSpaces();
    } catch (const Error&) {
        settings.read.untaggedSpace.clear();
        settings.view = {};
    }
    for (const Metric* metric : registry.metrics()) {
        try {
            metric->resolve(settings.parameters.value(metric->info().id));
        } catch (const Error&) {
            settings.parameters.remove(metric->info().id);
        }
    }
    return table.between({}, settings);
}

/// The parameters of a plugin that is not loaded today stay as they were stored.
QString settingsText(const Options& options, const QJsonObject& stored, const MetricRegistry& registry)
{
    const SettingsStack settings = SettingsStack::of(registry, options);
    QJsonObject json = toJson(settings.general(), settings.table());
    QJsonObject parameters = json["parameters"].toObject();
    for (const QString& id : stored["parameters"].toObject().keys()) {
        if (!registry.find(id))
            parameters[id] = stored["parameters"][id];
    }
    json["parameters"] = parameters;
    return QString::fromUtf8(QJsonDocument(json).toJson(QJsonDocument::Compact));
}

} // namespace

Preferences Preferences::load(const QString& path, const MetricRegistry& registry)
{
    QSettings file(path, QSettings::IniFormat);
    Preferences loaded;
    loaded.path = path;
    loaded.language = file.value("language").toString();
    loaded.cacheMegabytes =
        int(number(file, "cache_megabytes", double(std::clamp<size_t>(platform::availableMemory() >> 30, 1, 16) * 256),
                   64, 1 << 20));
    loaded.usesOpenGl = file.value("opengl", true).toBool();
    loaded.watchesFolders = file.value("watch_folders", true).toBool();
    loaded.exports = {
        ExportChoices::Form(std::max<qsizetype>(0, exportFormNames.indexOf(file.value("export/form").toString()))),
        {file.value("export/file").toString(), file.value("export/pdf").toString(),
         file.value("report_folder").toString()},
        file.value("export/title").toString(),
        file.value("export/comment").toString(),
        file.value("export/limit").toString(),
        int(number(file, "export/megabytes", 20, 1, 1000)),
        int(number(file, "export/pictures", 0, 0, 2)),
        file.value("export/exr", true).toBool()};
    loaded.settings = validSettings(storedSettings(file), registry);
    loaded.geometry = file.value("window/geometry").toByteArray();
    loaded.layout = {
        file.value("window/layout").toByteArray(),
        file.value("window/open", WindowLayout().open.join(u' ')).toString().split(u' ', Qt::SkipEmptyParts),
        file.value("window/columns").toString().split(u' ', Qt::SkipEmptyParts)};
    loaded.inspectorGeometry = file.value("inspector/geometry").toByteArray();
    loaded.kernel = {file.value("inspector/preset", KernelChoice().preset).toString(),
                     {},
                     file.value("inspector/origin").toString()};
    if (const QStringList shape = file.value("inspector/shape").toStringList(); shape.size() == 3)
        loaded.kernel.shape = {shape[0].toInt(), shape[1].toDouble(), shape[2].toDouble()};
    loaded.viewConfig = file.value("ocio/config").toString();
    loaded.colorView = {file.value("ocio/display").toString(), file.value("ocio/view").toString(),
                        file.value("ocio/look").toString()};
    View& view = loaded.view;
    if (const qsizetype mode = viewModeNames.indexOf(file.value("view/mode").toString()); mode >= 0)
        view.mode = ViewMode(mode);
    view.metric = file.value("view/metric").toString();
    view.flipsPerSecond = number(file, "view/flips_per_second", view.flipsPerSecond, 0.5, 30);
    view.framesPerSecond = number(file, "view/frames_per_second", view.framesPerSecond, 1, 120);
    view.opacity = number(file, "view/opacity", view.opacity, 0, 1);
    loaded.keys.preset =
        KeyChoices::Preset(std::max<qsizetype>(0, keyPresetNames.indexOf(file.value("key_preset").toString())));
    file.beginGroup("keys");
    for (const QString& command : file.childKeys())
        loaded.keys.assign(command, keysNamed(file.value(command).toStringList()));
    file.endGroup();
    const int count = std::min(file.beginReadArray("recent"), mostRecent);
    for (int i = 0; i < count; ++i) {
        file.setArrayIndex(i);
        if (const Inputs inputs{file.value("reference").toString(), file.value("tests").toStringList()};
            !inputs.reference.isEmpty())
            loaded.recent << inputs;
    }
    return loaded;
}

void Preferences::save(const MetricRegistry& registry) const
{
    QSettings file(path, QSettings::IniFormat);
    QStringList shape;
    if (kernel.shape)
        shape = {QString::number(kernel.shape->size), QString::number(kernel.shape->amount),
                 QString::number(kernel.shape->degrees)};
    const QVariantMap values{{"version", formatVersion},
                             {"language", language},
                             {"cache_megabytes", cacheMegabytes},
                             {"opengl", usesOpenGl},
                             {"watch_folders", watchesFolders},
                             {"export/form", exportFormNames[int(exports.form)]},
                             {"export/file", exports.paths[0]},
                             {"export/pdf", exports.paths[1]},
                             {"report_folder", exports.paths[2]},
                             {"export/title", exports.title},
                             {"export/comment", exports.comment},
                             {"export/limit", exports.limit},
                             {"export/megabytes", exports.megabytes},
                             {"export/pictures", exports.pictures},
                             {"export/exr", exports.exr},
                             {"settings", settingsText(settings, storedSettings(file), registry)},
                             {"ocio/config", viewConfig},
                             {"ocio/display", colorView.display},
                             {"ocio/view", colorView.view},
                             {"ocio/look", colorView.look},
                             {"window/geometry", geometry},
                             {"window/layout", layout.docks},
                             {"window/open", layout.open.join(u' ')},
                             {"window/columns", layout.columns.join(u' ')},
                             {"inspector/geometry", inspectorGeometry},
                             {"inspector/preset", kernel.preset},
                             {"inspector/shape", shape},
                             {"inspector/origin", kernel.origin},
                             {"view/mode", viewModeNames[int(view.mode)]},
                             {"view/metric", view.metric},
                             {"view/flips_per_second", view.flipsPerSecond},
                             {"view/frames_per_second", view.framesPerSecond},
                             {"view/opacity", view.opacity}};
    for (auto entry = values.begin(); entry != values.end(); ++entry)
        file.setValue(entry.key(), entry.value());
    file.setValue("key_preset", keyPresetNames[int(keys.preset)]);
    file.remove("keys");
    for (auto entry = keys.own.begin(); entry != keys.own.end(); ++entry) {
        QStringList names;
        for (const QKeySequence& key : entry.value())
            names << key.toString(QKeySequence::PortableText);
        file.setValue("keys/" + entry.key(), names.isEmpty() ? QVariant(QString("")) : QVariant(names));
    }
    file.remove("recent");
    file.beginWriteArray("recent");
    for (int i = 0; i < recent.size(); ++i) {
        file.setArrayIndex(i);
        file.setValue("reference", recent[i].reference);
        file.setValue("tests", recent[i].tests);
    }
    file.endArray();
}

QString Preferences::kernelPath() const
{
    return QFileInfo(path).dir().filePath("kernel.npy");
}

void Preferences::remember(const Inputs& inputs)
{
    recent.removeAll(inputs);
    recent.prepend(inputs);
    recent = recent.mid(0, mostRecent);
}

QString shortTitle(const Inputs& inputs)
{
    const auto tail = [](const QString& path, int parts) { return QDir::cleanPath(path).section(u'/', -parts); };
    if (inputs.tests.isEmpty())
        return tail(inputs.reference, 2);
    QStringList tests;
    for (const QString& test : inputs.tests.mid(0, 3))
        tests << tail(test, tail(test, 1) == tail(inputs.reference, 1) ? 2 : 1);
    if (inputs.tests.size() > 3)
        tests << "…";
    return Text("Window", "%1 against %2").arg(tests.join(", ")).arg(tail(inputs.reference, 2)).translated();
}

} // namespace flipside::gui
