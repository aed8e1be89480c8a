#pragma once

#include "tests/support/fixtures.h"

#include <ImfHeader.h>

namespace flipside::test {

/// A part of an EXR file, put together channel by channel.
struct ExrPartSpec {
    explicit ExrPartSpec(QSize size = {48, 32}, const char* name = nullptr);

    /// `letters` name the image's planes, after the layer and a dot.
    ExrPartSpec& add(const QString& layer, const Image& image, const QString& letters = "RGB");
    ExrPartSpec& add(const QString& channel, const Plane& plane);
    ExrPartSpec& addIntegers(const QString& channel, uint32_t value, const QRect& area = {}, uint32_t valueInArea = 0);
    ExrPartSpec& set(const char* attribute, const char* text);

    Imf::Header header;
    std::map<std::string, std::vector<uint32_t>> bits;
};

QString saveExr(const Folder& folder, const QString& name, std::vector<ExrPartSpec> parts);

} // namespace flipside::test
