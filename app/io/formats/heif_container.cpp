#include "app/io/formats/heif_container.h"

#include "app/io/color/color_names.h"
#include "app/io/formats/av1_header.h"
#include "app/io/formats/boxes.h"

#include <set>

namespace flipside {
namespace {

/// An image, a tile or a block of metadata.
struct HeifItem {
    std::string_view type{};
    std::vector<Bytes> data{};
    std::vector<Box> properties{};
    std::multimap<std::string_view, uint32_t> references{}; ///< To other items, by the kind of reference.

    bool refersTo(std::string_view kind, const std::set<uint32_t>& items) const
    {
        const auto [first, end] = references.equal_range(kind);
        return std::any_of(first, end, [&](const auto& reference) { return items.contains(reference.second); });
    }
    bool isAuxiliary(std::string_view purpose) const
    {
        return asText(boxOfType(properties, "auxC").content).find(purpose) != std::string_view::npos;
    }
    bool isAlpha() const { return isAuxiliary("auxiliary:alpha") || isAuxiliary("auxid:1"); }
    bool isGainMap() const { return type == "tmap" || isAuxiliary("gainmap"); }

    /// Of the first colr box of that kind.
    Bytes color(std::string_view kind) const
    {
        for (const Box& box : properties) {
            if (box.type == "colr" && asText(box.content).starts_with(kind))
                return box.content.subspan(kind.size());
        }
        return {};
    }

    /// By the decoder's configuration.
    int bits() const
    {
        if (const Bytes av1 = boxOfType(properties, "av1C").content; av1.size() > 2)
            return 8 + (av1[2] & 0x40 ? 2 : 0) + (av1[2] & 0x20 ? 2 : 0);
        if (const Bytes hevc = boxOfType(properties, "hvcC").content; hevc.size() > 18)
            return 8 + std::max(hevc[17] & 7, hevc[18] & 7);
        const Bytes depths = boxOfType(properties, "pixi").content;
        return depths.size() > 5 ? std::ranges::max(depths.subspan(5)) : 0;
    }

    bool isGrey() const
    {
        const Bytes av1 = boxOfType(properties, "av1C").content;
        const Bytes hevc = boxOfType(properties, "hvcC").content;
        return (av1.size() > 2 && (av1[2] & 0x10)) || (hevc.size() > 16 && (hevc[16] & 3) == 0);
    }
};

/// The items that a file's meta box lists.
class HeifItems {
public:
    HeifItems(Bytes file, const Box& meta)
    {
        ByteReader reader = meta.reader();
        reader.take(4);
        const std::vector<Box> boxes = boxesIn(reader.rest());
        ByteReader pitm = boxOfType(boxes, "pitm").reader();
        primary = uint32_t(pitm.number(versionOf(pitm) == 0 ? 2 : 4));
        readTypes(boxOfType(boxes, "iinf").reader());
        readPlaces(boxOfType(boxes, "iloc").reader(), {file, boxOfType(boxes, "idat").content});
        readProperties(boxesIn(boxOfType(boxes, "iprp").content));
        if (const Box references = boxOfType(boxes, "iref"); !references.content.empty())
            readReferences(references.reader());
    }

    /// These items, with the tiles that they are made of and their alpha.
    std::set<uint32_t> withTheirParts(std::set<uint32_t> wanted) const
    {
        constexpr int deepest = 8;
        for (int depth = 0; depth < deepest; ++depth) {
            for (const auto& [id, item] : all) {
                if (item.isAlpha() && item.refersTo("auxl", wanted))
                    wanted.insert(id);
                for (auto [at, end] = item.references.equal_range("dimg"); wanted.contains(id) && at != end; ++at)
                    wanted.insert(at->second);
            }
        }
        return wanted;
    }

    std::set<uint32_t> those(const std::function<bool(const HeifItem&)>& test) const
    {
        std::set<uint32_t> found;
        for (const auto& [id, item] : all) {
            if (test(item))
                found.insert(id);
        }
        return withTheirParts(found);
    }

    uint32_t primary = 0;
    std::map<uint32_t, HeifItem> all;

private:
    static int versionOf(ByteReader& reader) { return int(reader.u32() >> 24); }

    void readTypes(ByteReader reader)
    {
        reader.take(versionOf(reader) == 0 ? 2 : 4);
        for (const Box& entry : boxesIn(reader.rest())) {
            ByteReader info = entry.reader();
            const auto id = uint32_t(info.number(versionOf(info) < 3 ? 2 : 4));
            info.take(2);
            all[id].type = asText(info.take(4));
        }
    }

    /// An item's data is in the file, or in the meta box.
    void readPlaces(ByteReader reader, const std::array<Bytes, 2>& stores)
    {
        const int version = versionOf(reader);
        const int sizes = reader.u16();
        const auto field = [&](int shift) { return reader.number(sizes >> shift & 15); };
        size_t total = 0;
        for (uint64_t count = reader.number(version < 2 ? 2 : 4); count > 0; --count) {
            HeifItem& item = all[uint32_t(reader.number(version < 2 ? 2 : 4))];
            const size_t store = version > 0 ? reader.u16() & 15 : 0;
            reader.take(2);
            const uint64_t base = field(4);
            for (int extents = reader.u16(); extents > 0; --extents) {
                reader.take(version > 0 ? sizes & 15 : 0);
                ByteReader place(store < stores.size() ? stores[store] : Bytes(), ByteReader::Order::Big);
                place.take(base + field(12));
                const uint64_t length = field(8);
                item.data.push_back(length == 0 ? place.rest() : place.take(length));
                // Items may share their data, but not without end.
                if ((total += item.data.back().size() + 1) > 16 * stores[0].size())
                    throw badHeaderError();
            }
        }
    }

    void readProperties(const std::vector<Box>& boxes)
    {
        const std::vector<Box> properties = boxesIn(boxOfType(boxes, "ipco").content);
        for (const Box& box : boxes) {
            if (box.type != "ipma")
                continue;
            ByteReader reader = box.reader();
            const uint32_t head = reader.u32();
            for (uint32_t count = reader.u32(); count > 0; --count) {
                HeifItem& item = all[uint32_t(reader.number(head >> 24 == 0 ? 2 : 4))];
                for (int links = reader.u8(); links > 0; --links) {
                    const size_t number = head & 1 ? reader.u16() & 0x7FFF : reader.u8() & 0x7F;
                    if (number > 0 && number <= properties.size())
                        item.properties.push_back(properties[number - 1]);
                }
            }
        }
    }

    void readReferences(ByteReader reader)
    {
        const size_t idBytes = versionOf(reader) == 0 ? 2 : 4;
        for (const Box& box : boxesIn(reader.rest())) {
            ByteReader links = box.reader();
            HeifItem& item = all[uint32_t(links.number(idBytes))];
            for (int count = links.u16(); count > 0; --count)
                item.references.emplace(box.type, uint32_t(links.number(idBytes)));
        }
    }
};

/// The frames of an animation are in no item, and so they are what remains of the file. Its timing is added here.
void accountForTracks(const Box& movie, Ledger& ledger)
{
    ledger.callTheRest(Ledger::Kind::LaterFrames);
    for (Box box : boxesIn(movie.content)) {
        for (const char* type : {"mdia", "minf", "stbl", "stts"})
            box = box.isAnyOf({"trak", "mdia", "minf", "stbl"}) ? boxOfType(boxesIn(box.content), type) : Box();
        constexpr std::string_view oneFrame("\0\0\0\1\0\0\0\1", 8);
        if (box.content.size() > 8 && !asText(box.content).substr(4).starts_with(oneFrame))
            ledger.leaveOut({Ledger::Kind::LaterFrames}, box.content);
    }
}

void accountForItems(const HeifItems& items, int bitsRead, Ledger& ledger)
{
    using Kind = Ledger::Kind;
    const std::set<uint32_t> shown = items.withTheirParts({items.primary});
    const std::set<uint32_t> gainMaps = items.those(&HeifItem::isGainMap);
    const std::set<uint32_t> auxiliaries =
        items.those([](const HeifItem& item) { return item.references.contains("auxl") && !item.isAlpha(); });
    const std::set<uint32_t> descriptions = items.those([&](const HeifItem& item) {
        return item.references.contains("thmb") || item.type == "Exif" || item.type == "mime" || item.type == "uri ";
    });
    for (const auto& [id, item] : items.all) {
        std::optional<Kind> kind;
        if (shown.contains(id))
            kind = item.bits() > bitsRead ? std::optional(Kind::LowBits) : std::nullopt;
        else if (gainMaps.contains(id) || (item.refersTo("cdsc", gainMaps) && !item.refersTo("cdsc", shown)))
            kind = Kind::GainMap;
        else if (!descriptions.contains(id))
            kind = auxiliaries.contains(id) ? Kind::ExtraChannels : Kind::LaterFrames;
        for (const Bytes& data : item.data)
            kind ? ledger.leaveOut({*kind}, data) : ledger.cover(data);
        for (const Box& property : kind && !shown.contains(id) ? item.properties : std::vector<Box>())
            ledger.leaveOut({*kind}, property.whole);
    }
}

ColorTag tagOfItem(const HeifItem& item)
{
    for (const char* kind : {"prof", "rICC"}) {
        if (const Bytes profile = item.color(kind); !profile.empty())
            return {.iccProfile = copyOf(profile)};
    }
    constexpr int unspecified = 2;
    ByteReader codes(item.color("nclx"), ByteReader::Order::Big);
    const int primaries = codes.remaining() >= 4 ? codes.u16() : unspecified;
    const int transfer = codes.remaining() >= 2 ? codes.u16() : unspecified;
    if (primaries == unspecified && transfer == unspecified)
        return {};
    return tagOfCodePoints(primaries == unspecified ? 1 : primaries, transfer == unspecified ? 13 : transfer);
}

} // namespace

HeifImage inspectHeif(Bytes file, int bitsRead, Ledger& ledger)
{
    const std::vector<Box> boxes = boxesIn(file);
    HeifItems items(file, boxOfType(boxes, "meta"));
    for (const Box& box : boxes) {
        if (box.isAnyOf({"ftyp", "meta", "moov", "free", "skip", "uuid"}))
            ledger.cover(box.whole);
        if (box.type == "mdat")
            ledger.cover(box.whole.first(box.whole.size() - box.content.size()));
        if (box.type == "moov")
            accountForTracks(box, ledger);
    }
    accountForItems(items, bitsRead, ledger);

    // The tiles of a grid say what it does not say itself.
    const HeifItem& primary = items.all[items.primary];
    const auto firstTile = primary.references.find("dimg");
    const HeifItem& coded = firstTile == primary.references.end() ? primary : items.all[firstTile->second];
    HeifImage image{tagOfItem(boxOfType(primary.properties, "colr").type.empty() ? coded : primary), coded.isGrey()};
    const Bytes codes = primary.color("nclx").empty() ? coded.color("nclx") : primary.color("nclx");
    if (coded.isGrey() && codes.size() > 6)
        image.isLimitedGrey = !(codes[6] & 0x80);
    else if (coded.isGrey() && coded.type == "av01" && !coded.data.empty())
        image.isLimitedGrey = isAv1GreyLimited(coded.data.front());
    return image;
}

} // namespace flipside
