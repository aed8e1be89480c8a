#include "app/io/exr/exr_integrity.h"

#include "app/io/file_errors.h"
#include "app/io/formats/raster.h"

#include <QIODevice>
#include <QtEndian>

#include <ImfCompression.h>
#include <OpenEXRConfig.h>

namespace flipside {
namespace {

struct PartKind {
    bool tiled;
    bool deep;
};

/// OpenEXR would call a method that it does not know damage.
void checkCompression(int method)
{
    if (method < Imf::NUM_COMPRESSION_METHODS)
        return;
    const QString name = nameOfCompression(method);
    const Text reason = Text("Reading", "it is compressed with %1, which is newer than this OpenEXR %2")
                            .arg(name.isEmpty() ? Text("Reading", "method %1").arg(method) : Text::verbatim(name))
                            .arg(OPENEXR_VERSION_STRING);
    throw name.isEmpty() ? Error(Text("Reading", "%1; save it with ZIP, PIZ or DWAA").arg(reason))
                         : onlyDownloadsReadError(reason);
}

bool areNamesSorted(const QByteArray& channelList)
{
    constexpr size_t afterName = 17;
    std::string_view before;
    for (std::string_view rest = asText(asBytes(channelList)); !rest.empty() && rest[0] != 0;) {
        const std::string_view name = rest.substr(0, rest.find('\0'));
        if (name <= std::exchange(before, name))
            return false;
        rest.remove_prefix(std::min(name.size() + afterName, rest.size()));
    }
    return true;
}

class Walker {
public:
    explicit Walker(QIODevice& file) : file_(file), size_(file.size()) {}

    template <typename T>
    T number()
    {
        T value{};
        if (file_.read(reinterpret_cast<char*>(&value), sizeof value) != sizeof value)
            throw truncatedError();
        return qFromLittleEndian(value);
    }

    QByteArray name()
    {
        QByteArray text;
        while (const auto letter = number<qint8>()) {
            text += char(letter);
            if (text.size() > 255)
                throw badHeaderError();
        }
        return text;
    }

    void seek(quint64 from, quint64 distance = 0)
    {
        if (from > size_ || distance > size_ - from || !file_.seek(qint64(from + distance)))
            throw truncatedError();
    }

    quint64 position() const { return file_.pos(); }

    /// False at the empty header that ends the list.
    bool readHeader(PartKind& kind)
    {
        bool any = false;
        for (QByteArray attribute = name(); !attribute.isEmpty(); attribute = name()) {
            any = true;
            name();
            const auto length = number<quint32>();
            const quint64 start = position();
            if (attribute == "type") {
                const QByteArray type = file_.read(std::min(length, 32U));
                kind = {type.contains("tile"), type.startsWith("deep")};
            } else if (attribute == "channels") {
                layout.areChannelsSorted &= areNamesSorted(file_.read(std::min<qint64>(length, qint64(size_))));
            } else if (attribute == "compression") {
                checkCompression(number<quint8>());
            } else if (attribute == "dataWindow" || attribute == "displayWindow") {
                const std::array<qint64, 4> box{number<qint32>(), number<qint32>(), number<qint32>(), number<qint32>()};
                checkedSize(box[2] - box[0] + 1, box[3] - box[1] + 1);
            }
            seek(start, length);
        }
        return any;
    }

    ExrLayout layout;

private:
    QIODevice& file_;
    quint64 size_;
};

} // namespace

QString nameOfCompression(int method)
{
    return QString("none RLE ZIPS ZIP PIZ PXR24 B44 B44A DWAA DWAB HTJ2K256 HTJ2K32 LJ2K ZSTD")
        .split(u' ')
        .value(method);
}

ExrLayout checkExrComplete(QIODevice& file)
{
    Walker walker(file);
    walker.seek(4);
    const auto flags = walker.number<quint32>();
    const bool multiPart = flags & 0x1000;
    std::vector<PartKind> parts;
    for (PartKind kind{bool(flags & 0x200), false}; (multiPart || parts.empty()) && walker.readHeader(kind);)
        parts.push_back(kind);

    // The offset tables run up to the first chunk. A writer fills them in last.
    quint64 firstChunk = file.size();
    quint64 lastChunk = 0;
    do {
        const auto offset = walker.number<quint64>();
        if (offset < walker.position())
            throw truncatedError();
        firstChunk = std::min(firstChunk, offset);
        lastChunk = std::max(lastChunk, offset);
    } while (walker.position() + sizeof(quint64) <= firstChunk);

    walker.seek(lastChunk);
    const quint32 part = multiPart ? walker.number<quint32>() : 0;
    if (part >= parts.size())
        throw badPixelsError();
    walker.seek(walker.position(), parts[part].tiled ? 16 : 4);
    const quint64 length = parts[part].deep ? walker.number<quint64>() + walker.number<quint64>() + sizeof(quint64)
                                            : walker.number<quint32>();
    walker.seek(walker.position(), length);
    walker.layout.end = qint64(walker.position());
    return walker.layout;
}

} // namespace flipside
