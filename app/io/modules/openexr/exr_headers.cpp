#include "app/io/modules/openexr/exr_headers.h"

#include "app/io/color/color_names.h"

#include <ImfChannelList.h>
#include <ImfIntAttribute.h>
#include <ImfMultiPartInputFile.h>
#include <ImfStandardAttributes.h>

namespace flipside {
namespace {

QString textOf(const Imf::Header& header, const char* name)
{
    const auto* attribute = header.findTypedAttribute<Imf::StringAttribute>(name);
    return attribute ? QString::fromStdString(attribute->value()).remove(QChar(0)) : QString();
}

ColorTag tagOfId(const QString& id, const char* attribute)
{
    ColorTag tag =
        tagOfPublicId(id).value_or(ColorTag{.unsupported = "colorInteropID '" + id + u'\'', .idForConfig = id});
    tag.origin = Text::verbatim(attribute);
    return tag;
}

/// The first part's attributes cover the parts that lack their own.
ColorTag colorTagOf(const Imf::Header& own, const Imf::Header& first)
{
    constexpr const char* flagName = "acesImageContainerFlag";
    constexpr const char* idName = "colorInteropID";
    const QString id = textOf(own.find(idName) == own.end() ? first : own, idName).trimmed();
    for (const Imf::Header* header : {&own, &first}) {
        const auto* flag = header->findTypedAttribute<Imf::IntAttribute>(flagName);
        if (flag && flag->value() == 1 && (header == &own || textOf(own, idName) != "data"))
            return tagOfId("lin_ap0_scene", flagName);
    }
    ColorTag tag;
    if (!id.isEmpty() && id.section(u':', -1).compare("unknown", Qt::CaseInsensitive) != 0)
        tag = tagOfId(id, idName);
    const Imf::Header& header = Imf::hasChromaticities(own) ? own : first;
    if (!Imf::hasChromaticities(header) || (!tag.origin.isEmpty() && tag.idForConfig.isEmpty()))
        return tag;
    const Imf::Chromaticities& c = Imf::chromaticities(header);
    tag.origin = Text::verbatim("chromaticities");
    tag.primaries = {{c.red.x, c.red.y}, {c.green.x, c.green.y}, {c.blue.x, c.blue.y}, {c.white.x, c.white.y}};
    return tag;
}

QStringList viewsOf(const Imf::Header& header)
{
    if (header.hasView())
        return {QString::fromStdString(header.view())};
    QStringList views;
    if (Imf::hasMultiView(header))
        std::ranges::transform(Imf::multiView(header), std::back_inserter(views), QString::fromStdString);
    views.removeAll(QString());
    return views;
}

QStringList cryptomattesOf(const Imf::Header& header)
{
    QStringList names;
    for (auto attribute = header.begin(); attribute != header.end(); ++attribute) {
        if (const std::string_view name = attribute.name(); name.starts_with("cryptomatte/") && name.ends_with("/name"))
            names << textOf(header, attribute.name());
    }
    names.removeAll(QString());
    return names;
}

} // namespace

ExrHeaders::ExrHeaders(const Imf::MultiPartInputFile& file)
{
    for (int index = 0; index < file.parts(); ++index) {
        const Imf::Header& header = file.header(index);
        ColorTag& tag = tags.emplace_back(colorTagOf(header, file.header(0)));
        // Normals in the first part keep a later beauty from being converted, but do not make it data.
        tag.isData &= !textOf(header, "colorInteropID").isEmpty();
        ExrPart part{.name = header.hasName() ? QString::fromStdString(header.name()) : QString(),
                     .channels = {},
                     .views = viewsOf(header),
                     .cryptomattes = cryptomattesOf(header) + cryptomattesOf(file.header(0)),
                     .space = tag.isData   ? ExrPart::Space::Data
                              : isXyz(tag) ? ExrPart::Space::Xyz
                                           : ExrPart::Space::Rgb};
        for (auto channel = header.channels().begin(); channel != header.channels().end(); ++channel) {
            part.channels << QString::fromUtf8(channel.name());
            channelBytes[part.channels.back()] = channel.name();
            if (channel.channel().type == Imf::UINT)
                part.integerChannels << part.channels.back();
        }
        parts.push_back(part);
    }
    layers = groupLayers(parts);
}

QList<LayerInfo> ExrHeaders::layerInfos() const
{
    const ExrLayer& main = chooseLayer(layers, {});
    QList<LayerInfo> infos;
    infos.reserve(layers.size());
    for (const ExrLayer& layer : layers)
        infos.push_back({layer.name, layer.pass, layer.view, &layer == &main, layer.isBeauty});
    return infos;
}

} // namespace flipside
