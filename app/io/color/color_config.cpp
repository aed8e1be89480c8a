#include "app/io/color/color_config.h"

#include "app/io/color/color_names.h"
#include "app/io/file_stamp.h"
#include "app/io/modules.h"

#include <QHash>

#include <mutex>

namespace flipside {

std::shared_ptr<const ColorConfig> ColorConfig::open(const QString& path)
{
    const QString file = path.isEmpty() ? qEnvironmentVariable("OCIO") : path;
    if (file.isEmpty())
        return nullptr;
    static std::mutex mutex;
    static QHash<QString, std::pair<FileStamp, std::shared_ptr<const ColorConfig>>> opened;
    const std::scoped_lock lock(mutex);
    auto& [stamp, config] = opened[file];
    try {
        if (const FileStamp now = FileStamp::of(file); !config || stamp != now || !config->isCurrent()) {
            if (now.size < 0 && !namesBuiltIn(file))
                throw Error(Text("Reading", "there is no such file"));
            config = module<ColorConfigModule>().open(file);
            stamp = now;
        }
    } catch (const Error& error) {
        throw Error(Text("Reading", "the OpenColorIO config %1 cannot be used: %2").arg(file).arg(error.text()));
    }
    return config;
}

std::shared_ptr<const ColorConfig> ColorConfig::openForViewing(const QString& path)
{
    const auto config = open(path);
    return config ? config : module<ColorConfigModule>().fallback();
}

QList<ColorConfig::BuiltIn> ColorConfig::builtIns()
{
    try {
        return module<ColorConfigModule>().builtIns();
    } catch (const Error&) {
        return {};
    }
}

ColorTransform transformNamed(const QString& name, const QString& configPath, bool storesFloats, bool isGrey)
{
    if (const std::optional<ColorTag> tag = tagNamed(name))
        return ColorTransform::fromTag(*tag, storesFloats, isGrey);
    const auto config = ColorConfig::open(configPath);
    if (!config)
        throw Error(Text("Reading", "there is no colour space '%1'; use one of %2, another Color Interop id, or a name "
                                    "from an OpenColorIO config")
                        .arg(name)
                        .arg(commonSpaceNames().join(", ")));
    if (!config->hasSpace(name))
        throw Error(Text("Reading", "there is no colour space '%1'; the spaces are %2")
                        .arg(name)
                        .arg((commonSpaceNames() + config->spaces()).join(", ")));
    return transformInConfig(*config, name, storesFloats, isGrey);
}

ColorTransform transformInConfig(const ColorConfig& config, const QString& space, bool storesFloats, bool isGrey)
{
    if (config.isData(space))
        return transformNamed("data", {}, storesFloats, isGrey);
    return ColorTransform::fromMix(config.toLinearRec709(space), Text::verbatim(space));
}

} // namespace flipside
