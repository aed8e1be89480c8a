#include "app/io/file_errors.h"
#include "app/io/file_stamp.h"
#include "app/io/modules.h"
#include "app/io/modules/opencolorio/config.h"

#include <QFile>
#include <QRegularExpression>

#include <sstream>

namespace flipside {
namespace {

using Version = std::pair<int, int>;

/// As packaging/recipe/pins.txt has it.
constexpr Version versionInDownloads(2, 6);

/// The library's own messages for this do not say what to do.
void requireVersion(Version needed)
{
    if (needed <= Version(ocio::GetVersionHex() >> 24, ocio::GetVersionHex() >> 16 & 0xFF))
        return;
    const Text reason = Text("Reading", "it is too new: it needs OpenColorIO %1.%2, and this is %3")
                            .arg(needed.first)
                            .arg(needed.second)
                            .arg(ocio::GetVersion());
    throw needed <= versionInDownloads ? onlyDownloadsReadError(reason)
                                       : Error(Text("Reading", "%1; use a config for that version").arg(reason));
}

Version profileOf(const QByteArray& start)
{
    static const QRegularExpression line(R"(ocio_profile_version:\s*"?(\d+)(?:\.(\d+))?)");
    const auto match = line.match(QString::fromUtf8(start));
    return {match.captured(1).toInt(), match.captured(2).toInt()};
}

constexpr const char* fallbackConfig = R"(ocio_profile_version: 2
roles: {default: ACES2065-1, aces_interchange: ACES2065-1}
displays:
  sRGB:
    - !<View> {name: ACES 1.0 SDR, colorspace: aces_srgb}
colorspaces:
  - !<ColorSpace> {name: ACES2065-1}
  - !<ColorSpace>
    name: aces_srgb
    from_scene_reference: !<GroupTransform>
      children:
        - !<BuiltinTransform> {style: ACES-OUTPUT - ACES2065-1_to_CIE-XYZ-D65 - SDR-VIDEO_1.0}
        - !<BuiltinTransform> {style: DISPLAY - CIE-XYZ-D65_to_sRGB}
)";

class Module : public ColorConfigModule {
public:
    std::shared_ptr<const ColorConfig> fallback() const override
    {
        static const auto config = withErrors([] {
            std::istringstream text(fallbackConfig);
            return wrapConfig(ocio::Config::CreateFromStream(text));
        });
        return config;
    }

    QList<ColorConfig::BuiltIn> builtIns() const override
    {
        QList<ColorConfig::BuiltIn> configs;
#if OCIO_VERSION_HEX >= 0x02020000
        const auto& registry = ocio::BuiltinConfigRegistry::Get();
        for (const bool isRecommended : {true, false}) {
            for (size_t i = registry.getNumBuiltinConfigs(); i-- > 0;) {
                if (registry.isBuiltinConfigRecommended(i) == isRecommended)
                    configs.push_back({"ocio://" + QString::fromUtf8(registry.getBuiltinConfigName(i)),
                                       QString::fromUtf8(registry.getBuiltinConfigUIName(i))});
            }
        }
#endif
        return configs;
    }

    std::shared_ptr<const ColorConfig> open(const QString& path) const override
    {
        QFile file(path);
        const QByteArray start = file.open(QIODevice::ReadOnly) ? file.read(1 << 16) : QByteArray();
        const bool isArchive = start.startsWith("PK\3\4");
        requireVersion(isArchive || ColorConfig::namesBuiltIn(path) ? Version(2, 2) : profileOf(start));
        ocio::SetLoggingLevel(ocio::LOGGING_LEVEL_NONE);
        try {
            return withErrors([&] {
                return wrapConfig(ocio::Config::CreateFromFile(QFile::encodeName(path).constData()),
                                  isArchive ? digestOfFile(path) : QByteArray());
            });
        } catch (const Error&) {
            if (!ColorConfig::namesBuiltIn(path))
                throw;
            QStringList paths{"ocio://default"};
            std::ranges::transform(builtIns(), std::back_inserter(paths), &ColorConfig::BuiltIn::path);
            throw Error(Text("Reading", "there is no such built-in config; those are %1").arg(paths.join(", ")));
        }
    }
};

} // namespace
} // namespace flipside

FLIPSIDE_MODULE(flipside::ColorConfigModule, flipside::Module)
