#include "app/io/modules/opencolorio/config.h"

#include "app/io/color/color_names.h"
#include "app/io/file_stamp.h"
#include "app/io/modules/opencolorio/display.h"

#include <QMap>

#include <cfloat>
#include <cmath>
#include <mutex>
#include <sstream>

namespace flipside {
namespace {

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

ColorTransform::Mix mixOf(const ocio::ConstProcessorRcPtr& processor, ocio::OptimizationFlags optimization)
{
    return [cpu = processor->getOptimizedCPUProcessor(optimization)](const ColorTransform::Rows& rows, int count) {
        ocio::PlanarImageDesc pixels(rows[0], rows[1], rows[2], nullptr, count, 1);
        cpu->apply(pixels);
        for (float* row : rows)
            std::transform(row, row + count, row,
                           [](float value) { return std::isnan(value) ? 0 : std::clamp(value, -FLT_MAX, FLT_MAX); });
    };
}

void addShader(ColorView& view, const ocio::ConstProcessorRcPtr& processor)
{
    auto shader = ocio::GpuShaderDesc::CreateShaderDesc();
    shader->setLanguage(ocio::GPU_LANGUAGE_GLSL_4_0); // The older ones call texture3D(), which a core profile lacks.
    shader->setFunctionName("viewTransform");
    processor
        ->getOptimizedGPUProcessor(
            ocio::OptimizationFlags(ocio::OPTIMIZATION_DEFAULT | ocio::OPTIMIZATION_NO_DYNAMIC_PROPERTIES))
        ->extractGpuShaderInfo(shader);
    view.shader = shader->getShaderText();
    const char* name = nullptr;
    const char* sampler = nullptr;
    const float* values = nullptr;
    ocio::Interpolation interpolation{};
    for (unsigned i = 0, edge = 0; i < shader->getNum3DTextures(); ++i) {
        shader->get3DTexture(i, name, sampler, edge, interpolation);
        shader->get3DTextureValues(i, values);
        view.tables.push_back({sampler,
                               {int(edge), int(edge), int(edge)},
                               3,
                               interpolation != ocio::INTERP_NEAREST,
                               {values, values + size_t(3) * edge * edge * edge}});
    }
    for (unsigned i = 0, width = 0, height = 0; i < shader->getNumTextures(); ++i) {
        ocio::GpuShaderDesc::TextureType type{};
#if OCIO_VERSION_HEX >= 0x02030000
        ocio::GpuShaderDesc::TextureDimensions dimensions{};
        shader->getTexture(i, name, sampler, width, height, type, dimensions, interpolation);
#else
        shader->getTexture(i, name, sampler, width, height, type, interpolation);
#endif
        shader->getTextureValues(i, values);
        const int channels = type == ocio::GpuShaderDesc::TEXTURE_RED_CHANNEL ? 1 : 3;
        const bool isLine = view.shader.contains("sampler1D " + QByteArray(sampler) + ';');
        view.tables.push_back({sampler,
                               {int(width), isLine ? 0 : int(height), 0},
                               channels,
                               interpolation != ocio::INTERP_NEAREST,
                               {values, values + size_t(channels) * width * height}});
    }
}

/// `wanted` as `names` spells it, or their first if it is empty.
QString chosenName(const QString& wanted, const QStringList& names, const Text& complaint)
{
    const auto found = std::ranges::find_if(
        names, [&](const QString& name) { return wanted.isEmpty() || name.compare(wanted, Qt::CaseInsensitive) == 0; });
    if (found == names.end())
        throw Error(complaint.arg(wanted).arg(names.join(", ")));
    return *found;
}

template <typename NameAt>
QStringList namesOf(int count, const NameAt& nameAt)
{
    QStringList names;
    for (int i = 0; i < count; ++i)
        names << QString::fromUtf8(nameAt(i));
    return names;
}

/// That cache's key leaves out a LUT's entries, so two looks of one size would come back as one.
ocio::ConstConfigRcPtr withoutProcessorCache(const ocio::ConstConfigRcPtr& config)
{
    const ocio::ConfigRcPtr copy = config->createEditableCopy();
    copy->setProcessorCacheFlags(ocio::PROCESSOR_CACHE_OFF);
    return copy;
}

class Config : public ColorConfig {
public:
    Config(const ocio::ConstConfigRcPtr& config, QByteArray archiveDigest)
        : config_(withoutProcessorCache(config)), archiveDigest_(std::move(archiveDigest))
    {
    }

    QString digestOf(const QStringList& spaces, const ViewChoice& wanted) const override
    {
        const ViewChoice choice = wanted.view.isEmpty() ? wanted : view(wanted)->choice;
        for (const QString& space : spaces) {
            if (!isData(space))
                toLinearRec709(space);
        }
        const std::scoped_lock lock(mutex_);
        if (ownDigest_.isEmpty()) {
            std::ostringstream text;
            withErrors([&] { config_->serialize(text); });
            ownDigest_ = flipside::digestOf(asBytes(QByteArray::fromStdString(text.str())));
        }
        QByteArray all = ownDigest_ + archiveDigest_ + digests_.value({choice.display, choice.view, choice.look});
        for (const QString& space : spaces)
            all += digests_.value({space});
        return QString::fromLatin1(flipside::digestOf(asBytes(all)).toHex());
    }

    bool isCurrent() const override
    {
        const std::scoped_lock lock(mutex_);
        return std::ranges::all_of(loaded_, [](const auto& file) { return FileStamp::of(file.first) == file.second; });
    }

    QStringList spaces() const override
    {
        return namesOf(config_->getNumColorSpaces(), [&](int i) { return config_->getColorSpaceNameByIndex(i); });
    }

    // The library fills its list of displays on first use, with no lock.
    QStringList displays() const override
    {
        const std::scoped_lock lock(mutex_);
        return namesOf(config_->getNumDisplays(), [&](int i) { return config_->getDisplay(i); });
    }

    QStringList views(const QString& display) const override
    {
        const std::scoped_lock lock(mutex_);
        const QByteArray name = display.toUtf8();
        return namesOf(config_->getNumViews(name.constData()),
                       [&](int i) { return config_->getView(name.constData(), i); });
    }

    QStringList looks() const override
    {
        return namesOf(config_->getNumLooks(), [&](int i) { return config_->getLookNameByIndex(i); });
    }

    std::shared_ptr<const ColorView> view(const ViewChoice& wanted) const override
    {
        ViewChoice choice{
            chosenName(wanted.display, displays(), Text("Reading", "there is no display '%1'; the displays are: %2"))};
        choice.view =
            chosenName(wanted.view, views(choice.display), Text("Reading", "there is no view '%1'; the views are: %2"));
        if (!wanted.look.isEmpty())
            choice.look = chosenName(wanted.look, looks(), Text("Reading", "there is no look '%1'; the looks are: %2"));
        const std::scoped_lock lock(mutex_);
        auto& made = views_[{choice.display, choice.view, choice.look}];
        if (!made)
            made = withErrors([&] { return makeView(choice); });
        return made;
    }

    QString spaceOfFile(const QString& path) const override
    {
        // For these the library would search the whole path, and find `raw` in `drawer/`.
        if (config_->getMajorVersion() == 1)
            return spaceInFileName(path, spaces());
        const std::scoped_lock lock(mutex_);
        size_t rule = 0;
        const QString space = withErrors(
            [&] { return QString::fromUtf8(config_->getColorSpaceFromFilepath(path.toUtf8().constData(), rule)); });
        if (rule + 1 == config_->getFileRules()->getNumEntries())
            return {};
        // The ACES 2 configs call every EXR ACES2065-1. That is a default, and wrong for a render.
        const bool isAcesDefault = space == "ACES2065-1" && QByteArray(config_->getName()).contains("_aces-v") &&
                                   qstrcmp(config_->getFileRules()->getName(rule), "EXR") == 0;
        return isAcesDefault ? QString() : space;
    }

    QString spaceOfId(const QString& id) const override
    {
        constexpr auto anyKind = ocio::SEARCH_REFERENCE_SPACE_ALL;
        QStringList names;
        for (int i = 0; i < config_->getNumColorSpaces(anyKind, ocio::COLORSPACE_ALL); ++i) {
            const auto space =
                config_->getColorSpace(config_->getColorSpaceNameByIndex(anyKind, ocio::COLORSPACE_ALL, i));
            names << QString::fromUtf8(space->getName())
                  << namesOf(int(space->getNumAliases()), [&](int alias) { return space->getAlias(alias); });
        }
        return flipside::spaceOfId(id, QString::fromUtf8(config_->getName()), names);
    }

    bool hasSpace(const QString& name) const override { return find(name) != nullptr; }
    bool isData(const QString& space) const override { return hasSpace(space) && find(space)->isData(); }

    ColorTransform::Mix toLinearRec709(const QString& space) const override
    {
        const std::scoped_lock lock(mutex_);
        auto& made = conversions_[space];
        if (made)
            return made;
        return made = withErrors([&] {
                   auto conversion = ocio::ColorSpaceTransform::Create();
                   conversion->setSrc(space.toUtf8().constData());
                   conversion->setDst(gateway().space);
                   auto chain = ocio::GroupTransform::Create();
                   chain->appendTransform(conversion);
                   chain->appendTransform(matrixTransform(fromGateway()));
                   const auto processor = load({space}, [&] { return config_->getProcessor(chain); });
                   // The default optimisation approximates powers and logarithms.
                   return mixOf(processor, ocio::OPTIMIZATION_LOSSLESS);
               });
    }

private:
    /// Makes a processor from its files as they are now, and notes what those hold. The mutex is locked.
    template <typename Make>
    ocio::ConstProcessorRcPtr load(const QStringList& key, const Make& make) const
    {
        ocio::ClearAllCaches(); // The library never reads a file twice by itself.
        ocio::ConstProcessorRcPtr processor = make();
        // Its id covers what the environment changes, but not the entries of every kind of LUT.
        QByteArray digest = processor->getCacheID();
        const auto metadata = processor->getProcessorMetadata();
        for (const QString& file : namesOf(metadata->getNumFiles(), [&](int i) { return metadata->getFile(i); })) {
            loaded_.emplace(file, FileStamp::of(file));
            digest += digestOfFile(file);
        }
        digests_[key] = digest;
        return processor;
    }

    std::shared_ptr<const ColorView> makeView(const ViewChoice& choice) const
    {
        auto transform = ocio::DisplayViewTransform::Create();
        transform->setSrc(gateway().space);
        transform->setDisplay(choice.display.toUtf8().constData());
        transform->setView(choice.view.toUtf8().constData());
        auto pipeline = ocio::LegacyViewingPipeline::Create();
        pipeline->setDisplayViewTransform(transform);
        pipeline->setLooksOverrideEnabled(!choice.look.isEmpty());
        pipeline->setLooksOverride(choice.look.toUtf8().constData());
        auto chain = load({choice.display, choice.view, choice.look}, [&] {
                         return pipeline->getProcessor(config_);
                     })->createGroupTransform();
        chain->prependTransform(matrixTransform(fromGateway().inverse()));
        const auto processor = config_->getProcessor(chain);
        auto made = std::make_shared<ColorView>(ColorView{choice, mixOf(processor, ocio::OPTIMIZATION_DEFAULT)});
        addShader(*made, processor);
        if (const auto light = lightOfDisplay(config_, choice))
            setDisplay(*made, mixOf(light, ocio::OPTIMIZATION_LOSSLESS));
        return made;
    }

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
    QByteArray archiveDigest_;
    mutable std::mutex mutex_;
    mutable QMap<QStringList, std::shared_ptr<const ColorView>> views_;
    mutable QMap<QString, ColorTransform::Mix> conversions_;
    mutable QMap<QStringList, QByteArray> digests_; ///< Of what each of those loaded, by its key.
    mutable std::map<QString, FileStamp> loaded_;
    mutable QByteArray ownDigest_;
};

} // namespace

std::shared_ptr<const ColorConfig> wrapConfig(const ocio::ConstConfigRcPtr& config, const QByteArray& archiveDigest)
{
    return std::make_shared<const Config>(config, archiveDigest);
}

} // namespace flipside
