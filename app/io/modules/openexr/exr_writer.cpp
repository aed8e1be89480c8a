// OpenEXR writes the header. The blocks are packed here, which takes a quarter of the time that zlib needs.
#include "app/io/exr/zip_block.h"
#include "app/io/modules/openexr/openexr.h"

#include <QFloat16>
#include <QIODevice>
#include <QtEndian>

#include <ImfChannelList.h>
#include <ImfHeader.h>
#include <ImfStdIO.h>
#include <ImfStringAttribute.h>
#include <ImfVersion.h>

namespace flipside {
namespace {

constexpr int zipBlockLines = 16;

struct StoredChannel {
    const Plane* plane;
    bool isHalf;
};

template <typename Integer>
QByteArray littleEndian(Integer value)
{
    QByteArray bytes(sizeof value, 0);
    qToLittleEndian(value, bytes.data());
    return bytes;
}

/// `area` is in the planes' coordinates.
QByteArray packLines(const std::vector<StoredChannel>& channels, const QRect& area)
{
    const size_t most = sizeof(float) * channels.size() * area.width() * area.height();
    const Buffer memory(2 * most);
    uint8_t* out = memory.data();
    for (int y = area.top(); y <= area.bottom(); ++y) {
        for (const auto& [plane, isHalf] : channels) {
            const float* in = plane->row(y) + area.left();
            if (isHalf) {
                qFloatToFloat16(reinterpret_cast<qfloat16*>(out), in, area.width());
                qToLittleEndian<quint16>(out, area.width(), out);
            } else {
                qToLittleEndian<quint32>(in, area.width(), out);
            }
            out += size_t(isHalf ? 2 : 4) * area.width();
        }
    }
    return packZipBlock({memory.data(), out}, memory.data() + most);
}

QByteArray headerBytes(const Imf::Header& header)
{
    header.sanityCheck();
    int version = Imf::EXR_VERSION;
    for (auto entry = header.channels().begin(); entry != header.channels().end(); ++entry)
        version |= qstrlen(entry.name()) > 31 ? Imf::LONG_NAMES_FLAG : 0;
    for (auto entry = header.begin(); entry != header.end(); ++entry)
        version |= qstrlen(entry.name()) > 31 ? Imf::LONG_NAMES_FLAG : 0;
    Imf::StdOSStream stream;
    header.writeTo(stream);
    return littleEndian(Imf::MAGIC) + littleEndian(version) + QByteArray::fromStdString(stream.str());
}

Imath::Box2i toBox(const QRect& rect)
{
    return {{rect.left(), rect.top()}, {rect.right(), rect.bottom()}};
}

} // namespace

void OpenExr::write(QIODevice& device, const ExrContent& content, const Execution& execution) const
{
    const QRect display(content.origin, content.channels.front().second->size());
    const QRect data = content.dataWindow.intersects(display) ? content.dataWindow & display : display;
    Imf::Header header(toBox(display), toBox(data), float(std::clamp(content.pixelAspect, 1e-5, 1e5)));
    header.compression() = Imf::ZIP_COMPRESSION;
    for (auto entry = content.attributes.begin(); entry != content.attributes.end(); ++entry)
        header.insert(entry.key().toStdString(), Imf::StringAttribute(entry->toStdString()));
    std::map<std::string, StoredChannel> byName;
    for (const auto& [name, plane] : content.channels) {
        const bool isHalf = content.halfChannels.contains(name);
        header.channels().insert(name.toStdString(), Imf::Channel(isHalf ? Imf::HALF : Imf::FLOAT));
        byName[name.toStdString()] = {plane, isHalf};
    }
    std::vector<StoredChannel> channels;
    channels.reserve(byName.size());
    for (const auto& entry : byName)
        channels.push_back(entry.second);

    const auto check = [&](bool succeeded) {
        if (!succeeded)
            throw std::runtime_error(device.errorString().toStdString());
    };
    const auto put = [&](const QByteArray& bytes) { check(device.write(bytes) == bytes.size()); };
    put(headerBytes(header));
    const int blockCount = (data.height() + zipBlockLines - 1) / zipBlockLines;
    const qint64 tableStart = device.pos();
    put(QByteArray(qsizetype(8) * blockCount, 0));
    QByteArray table;
    const int band = 4 * execution.threadCount();
    for (int first = 0; first < blockCount; first += band) {
        std::vector<QByteArray> blocks(std::min(band, blockCount - first));
        const auto topOf = [&](int i) { return data.top() + (first + i) * zipBlockLines; };
        parallelFor(int(blocks.size()), execution.quiet(), [&](int i) {
            const QRect lines = QRect(data.left(), topOf(i), data.width(), zipBlockLines) & data;
            blocks[i] = packLines(channels, lines.translated(-content.origin));
        });
        for (int i = 0; i < int(blocks.size()); ++i) {
            table += littleEndian(device.pos());
            put(littleEndian(topOf(i)) + littleEndian(int(blocks[i].size())));
            put(blocks[i]);
        }
    }
    const qint64 end = device.pos();
    check(device.seek(tableStart));
    put(table);
    check(device.seek(end));
}

} // namespace flipside
