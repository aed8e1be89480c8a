#include "app/io/modules/openexr/exr_metadata.h"

#include "app/io/exr/exr_integrity.h"
#include "app/io/file_stamp.h"

#include <QtEndian>

#include <ImfChannelList.h>
#include <ImfHeader.h>
#include <ImfMultiPartInputFile.h>
#include <ImfStdIO.h>
#include <ImfStringVectorAttribute.h>
#include <ImfVersion.h>

namespace flipside {
namespace {

template <typename Number>
QString numbersIn(const QByteArray& bytes)
{
    QStringList numbers;
    for (qsizetype at = 0; at + qsizetype(sizeof(Number)) <= bytes.size(); at += sizeof(Number))
        numbers << QString::number(double(qFromLittleEndian<Number>(bytes.constData() + at)), 'g',
                                   std::is_same_v<Number, float> ? 7 : 12);
    return numbers.join(", ");
}

/// Most types are a row of numbers in the file, so their bytes are read rather than each class.
QString attributeText(const Imf::Attribute& attribute)
{
    if (const auto* strings = dynamic_cast<const Imf::StringVectorAttribute*>(&attribute)) {
        QStringList texts;
        std::ranges::transform(strings->value(), std::back_inserter(texts), QString::fromStdString);
        return texts.join(", ");
    }
    Imf::StdOSStream stream;
    attribute.writeValueTo(stream, Imf::EXR_VERSION);
    const QByteArray bytes = QByteArray::fromStdString(stream.str());
    const QString type = QString::fromUtf8(attribute.typeName());
    const auto isAmong = [&](const char* names) { return QString(names).split(u' ').contains(type); };
    if (type == "string")
        return QString::fromUtf8(bytes);
    if (type == "compression")
        return nameOfCompression(bytes[0]);
    if (type == "lineOrder")
        return QStringList{"increasing y", "decreasing y", "random y"}.value(bytes[0], "?");
    if (type == "timecode")
        return QString::fromLatin1(QByteArray::number(qFromLittleEndian<quint32>(bytes.constData()) & 0x3F7F7F3F, 16)
                                       .rightJustified(8, '0'))
            .insert(6, u':')
            .insert(4, u':')
            .insert(2, u':');
    if (isAmong("int v2i v3i box2i rational keycode tiledesc"))
        return numbersIn<qint32>(bytes);
    if (isAmong("float v2f v3f box2f m33f m44f chromaticities floatvector"))
        return numbersIn<float>(bytes);
    if (isAmong("double v2d v3d m33d m44d"))
        return numbersIn<double>(bytes);
    return type + u' ' + digestOf(asBytes(bytes)).toHex().first(8);
}

} // namespace

Metadata metadataOf(const Imf::MultiPartInputFile& file, int part)
{
    Metadata metadata;
    for (const int from : {0, part}) {
        for (auto entry = file.header(from).begin(); entry != file.header(from).end(); ++entry)
            metadata[QString::fromUtf8(entry.name())] = attributeText(entry.attribute());
    }
    QStringList names;
    QStringList types;
    const Imf::ChannelList& channels = file.header(part).channels();
    for (auto entry = channels.begin(); entry != channels.end(); ++entry) {
        names << QString::fromUtf8(entry.name());
        types << (entry.channel().type == Imf::HALF ? "half" : entry.channel().type == Imf::FLOAT ? "float" : "uint32");
    }
    types.removeDuplicates();
    metadata["channels"] = names.join(", ");
    metadata["channel types"] = types.join(", ");
    return metadata;
}

} // namespace flipside
