#include "tests/support/exr_files.h"

#include <ImfChannelList.h>
#include <ImfFrameBuffer.h>
#include <ImfMultiPartOutputFile.h>
#include <ImfOutputPart.h>
#include <ImfPartType.h>
#include <ImfStringAttribute.h>

#include <bit>

namespace flipside::test {

ExrPartSpec::ExrPartSpec(QSize size, const char* name) : header(size.width(), size.height())
{
    header.setType(Imf::SCANLINEIMAGE);
    if (name)
        header.setName(name);
}

ExrPartSpec& ExrPartSpec::add(const QString& layer, const Image& image, const QString& letters)
{
    for (int c = 0; c < letters.size(); ++c)
        add((layer.isEmpty() ? layer : layer + u'.') + letters[c], image[c]);
    return *this;
}

ExrPartSpec& ExrPartSpec::add(const QString& channel, const Plane& plane)
{
    header.channels().insert(channel.toStdString(), Imf::Channel(Imf::FLOAT));
    std::vector<uint32_t>& values = bits[channel.toStdString()];
    values.clear();
    for (const float value : plane.values())
        values.push_back(std::bit_cast<uint32_t>(value));
    return *this;
}

ExrPartSpec& ExrPartSpec::addIntegers(const QString& channel, uint32_t value, const QRect& area, uint32_t valueInArea)
{
    header.channels().insert(channel.toStdString(), Imf::Channel(Imf::UINT));
    for (int y = 0; y <= header.dataWindow().max.y; ++y) {
        for (int x = 0; x <= header.dataWindow().max.x; ++x)
            bits[channel.toStdString()].push_back(area.contains(x, y) ? valueInArea : value);
    }
    return *this;
}

ExrPartSpec& ExrPartSpec::set(const char* attribute, const char* text)
{
    header.insert(attribute, Imf::StringAttribute(text));
    return *this;
}

QString saveExr(const Folder& folder, const QString& name, std::vector<ExrPartSpec> parts)
{
    QString path = folder.write(name);
    std::vector<Imf::Header> headers(parts.size());
    std::ranges::transform(parts, headers.begin(), &ExrPartSpec::header);
    Imf::MultiPartOutputFile file(qPrintable(path), headers.data(), int(headers.size()));
    for (int i = 0; i < file.parts(); ++i) {
        Imf::FrameBuffer frame;
        for (const auto& [channel, values] : parts[i].bits)
            frame.insert(channel,
                         Imf::Slice::Make(headers[i].channels()[channel].type, values.data(), headers[i].dataWindow()));
        Imf::OutputPart lines(file, i);
        lines.setFrameBuffer(frame);
        lines.writePixels(headers[i].dataWindow().size().y + 1);
    }
    return path;
}

} // namespace flipside::test
