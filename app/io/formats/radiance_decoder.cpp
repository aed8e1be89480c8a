#include "app/io/formats/decoders.h"

#include <QRegularExpression>

#include <cmath>

namespace flipside {
namespace {

using Rgbe = std::array<uint8_t, 4>;

QString readLine(ByteReader& reader)
{
    const std::string_view line = reader.takeUntil('\n');
    return QString::fromLatin1(line.data(), qsizetype(line.size())).trimmed();
}

/// Each component on its own, in runs and literals.
void readPlanarRuns(ByteReader& reader, std::vector<Rgbe>& row)
{
    for (int c = 0; c < 4; ++c) {
        for (size_t x = 0; x < row.size();) {
            const int code = reader.u8();
            const bool repeats = code > 128;
            const size_t end = x + (repeats ? code - 128 : code);
            if (end == x || end > row.size())
                throw badPixelsError();
            for (const uint8_t value = repeats ? reader.u8() : 0; x < end; ++x)
                row[x][c] = repeats ? value : reader.u8();
        }
    }
}

void readRow(ByteReader& reader, std::vector<Rgbe>& row)
{
    int shift = 0;
    for (size_t x = 0; x < row.size();) {
        const Rgbe pixel{reader.u8(), reader.u8(), reader.u8(), reader.u8()};
        if (x == 0 && pixel[0] == 2 && pixel[1] == 2 && pixel[2] < 128 &&
            size_t(pixel[2] << 8 | pixel[3]) == row.size())
            return readPlanarRuns(reader, row);
        if (pixel[0] != 1 || pixel[1] != 1 || pixel[2] != 1) {
            row[x++] = pixel;
            shift = 0;
            continue;
        }
        // The old run-length code: repeat the pixel before.
        const size_t count = size_t(pixel[3]) << shift;
        if (x == 0 || shift > 16 || count > row.size() - x)
            throw badPixelsError();
        std::fill_n(&row[x], count, row[x - 1]);
        x += count;
        shift += 8;
    }
}

} // namespace

Raster decodeRadiance(Bytes file, Ledger& ledger)
{
    ByteReader reader(file, ByteReader::Order::Big);
    ColorTag tag;
    for (QString line = readLine(reader); !line.isEmpty(); line = readLine(reader)) {
        if (line == "FORMAT=32-bit_rle_xyze")
            tag.primaries = Chromaticities{{1, 0}, {0, 1}, {0, 0}, {1.0 / 3, 1.0 / 3}};
        if (line.startsWith("PRIMARIES="))
            ledger.leaveOut({.kind = Ledger::Kind::ColorTag, .isOptional = true},
                            asBytes(line.simplified().toLatin1()));
    }
    static const QRegularExpression resolution(R"(^([-+][XY]) +(\d{1,10}) +([-+][XY]) +(\d{1,10})$)");
    const QRegularExpressionMatch match = resolution.match(readLine(reader));
    const QStringList axesByOrientation{"-Y+X", "-Y-X", "+Y-X", "+Y+X", "+X-Y", "-X-Y", "-X+Y", "+X+Y"};
    const int orientation = int(axesByOrientation.indexOf(match.captured(1) + match.captured(3))) + 1;
    if (orientation == 0)
        throw badHeaderError();
    const QSize size = checkedSize(match.captured(4).toLongLong(), match.captured(2).toLongLong());

    // A dry run proves that the pixels are there before memory is taken for them.
    std::vector<Rgbe> row(size.width());
    ByteReader dryRun = reader;
    for (int y = 0; y < size.height(); ++y)
        readRow(dryRun, row);

    std::array<float, 256> scales{};
    for (int exponent = 1; exponent < 256; ++exponent)
        scales[exponent] = std::ldexp(1.0F, exponent - 136);
    Raster raster(size, 3, Raster::Type::Float);
    auto* out = raster.data.as<float>();
    for (int y = 0; y < size.height(); ++y) {
        readRow(reader, row);
        for (const Rgbe& pixel : row) {
            for (int c = 0; c < 3; ++c)
                *out++ = float(pixel[c]) * scales[pixel[3]];
        }
    }
    ledger.coverUpTo(reader);
    raster.tag = tag;
    raster.applyOrientation(orientation);
    return raster;
}

} // namespace flipside
