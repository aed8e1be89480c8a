#include "app/io/color/color_config.h"
#include "app/io/color/color_names.h"
#include "app/io/modules.h"

#include <QFile>
#include <QRegularExpression>

#include <OpenColorIO/OpenColorIO.h>

#include <cfloat>
#include <cmath>

namespace ocio = OCIO_NAMESPACE;

namespace flipside {
namespace {

template <typename Work>
auto withErrors(const Work& work)
{
    try {
        return work();
    } catch (const ocio::Exception& error) {
        QString message = QString::fromUtf8(error.what()).simplified();
        throw Error(Text::verbatim(message.endsWith(u'.') ? message.chopped(1) : message));
    }
}

/// A space of the config whose way to linear Rec.709 is known.
struct Gateway {
    const char* space;
    const char* id;
};

/// A config's `scene_linear` can be anything, so it is not among them.
constexpr std::array gateways{Gateway{"lin_rec709_scene", "linear"},
                              Gateway{"lin_rec709", "linear"},
                              Gateway{"lin_rec709_srgb", "linear"},
                              Gateway{"lin_srgb", "linear"},
                              Gateway{"Linear Rec.709 (sRGB)", "linear"},
                              Gateway{"Linear Rec.709", "linear"},
                              Gateway{"Utility - Linear - sRGB", "linear"},
                              Gateway{"Utility - Linear - Rec.709", "linear"},
                              Gateway{"scene-linear Rec.709-sRGB", "linear"},
                              Gateway{"aces_interchange", "ACES2065-1"},
                              Gateway{"ACES2065-1", "ACES2065-1"},
                              Gateway{"ACES - ACES2065-1", "ACES2065-1"},
                              Gateway{"ACEScg", "ACEScg"}};

ocio::TransformRcPtr matrixTransform(const Matrix3& matrix)
{
    std::array<double, 16> entries{};
    for (size_t row = 0; row < 3; ++row)
        std::ranges::copy(matrix.rows[row], &entries[4 * row]);
    entries.back() = 1;
    auto transform = ocio::MatrixTransform::Create();
    transform->setMatrix(entries.data());
    return transform;
}

ColorTransform::Mix mixOf(const ocio::ConstProcessorRcPtr& processor)
{
    // The default optimisation approximates powers and logarithms.
    return [cpu = processor->getOptimizedCPUProcessor(ocio::OPTIMIZATION_LOSSLESS)](const ColorTransform::Rows& rows,
                                                                                    int count) {
        ocio::PlanarImageDesc pixels(rows[0], rows[1], rows[2], nullptr, count, 1);
        cpu->apply(pixels);
        for (float* row : rows)
            std::transform(row, row + count, row,
                           [](float value) { return std::isnan(value) ? 0 : std::clamp(value, -FLT_MAX, FLT_MAX); });
    };
}

class Config : public ColorConfig {
public:
    explicit Config(ocio::ConstConfigRcPtr config) : config_(std::move(config)) {}

    QString id() const override
    {
        return withErrors([&] { return QString::fromUtf8(config_->getCacheID()); });
    }

    QStringList spaces() const override
    {
        QStringList names;
        for (int i = 0; i < config_->getNumColorSpaces(); ++i)
            names << QString::fromUtf8(config_->getColorSpaceNameByIndex(i));
        return names;
    }

    bool hasSpace(const QString& name) const override { return find(name) != nullptr; }
    bool isData(const QString& space) const override { return hasSpace(space) && find(space)->isData(); }

    ColorTransform::Mix toLinearRec709(const QString& space) const override
    {
        return withErrors([&] {
            auto conversion = ocio::ColorSpaceTransform::Create();
            conversion->setSrc(space.toUtf8().constData());
            conversion->setDst(gateway().space);
            auto chain = ocio::GroupTransform::Create();
            chain->appendTransform(conversion);
            chain->appendTransform(matrixTransform(fromGateway()));
            return mixOf(config_->getProcessor(chain));
        });
    }

private:
    ocio::ConstColorSpaceRcPtr find(const QString& name) const
    {
        return config_->getColorSpace(name.toUtf8().constData());
    }

    const Gateway& gateway() const
    {
        const auto found = std::ranges::find_if(gateways, [&](const Gateway& known) { return hasSpace(known.space); });
        if (found == gateways.end())
            throw Error(Text("Reading", "the OpenColorIO config has neither the role aces_interchange nor a space "
                                        "called lin_rec709, so its colours cannot be placed; add one of them"));
        return *found;
    }

    Matrix3 fromGateway() const
    {
        const auto primaries = tagNamed(gateway().id).value_or(ColorTag()).primaries;
        return primaries ? toRec709(*primaries) : Matrix3();
    }

    ocio::ConstConfigRcPtr config_;
};

/// The library's own message for this does not say what to do.
void refuseNewerProfile(const QString& path)
{
    static const QRegularExpression line(R"(ocio_profile_version:\s*"?(\d+)(?:\.(\d+))?)");
    QFile file(path);
    const auto match = line.match(file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.read(1 << 16)) : QString());
    const std::pair profile(match.captured(1).toInt(), match.captured(2).toInt());
    if (profile > std::pair(ocio::GetVersionHex() >> 24, ocio::GetVersionHex() >> 16 & 0xFF))
        throw Error(
            Text("Reading", "it is too new: it needs OpenColorIO %1.%2, and this is %3; use a config for that version")
                .arg(profile.first)
                .arg(profile.second)
                .arg(ocio::GetVersion()));
}

class Module : public ColorConfigModule {
public:
    std::shared_ptr<const ColorConfig> open(const QString& path) const override
    {
        refuseNewerProfile(path);
        ocio::SetLoggingLevel(ocio::LOGGING_LEVEL_NONE);
        return withErrors([&] {
            return std::make_shared<const Config>(ocio::Config::CreateFromFile(QFile::encodeName(path).constData()));
        });
    }
};

} // namespace
} // namespace flipside

FLIPSIDE_MODULE(flipside::ColorConfigModule, flipside::Module)
