#include "app/io/unread_content.h"

#include "app/io/file_stamp.h"

#include <QDataStream>

#include <set>

namespace flipside {
namespace {

Text nameOfUnread(UnreadContent::Kind kind, const QString& name)
{
    using Kind = UnreadContent::Kind;
    switch (kind) {
    case Kind::LaterFrames:
        return Text("Reading", "the frames or pages after the first");
    case Kind::GainMap:
        return Text("Reading", "the HDR gain map");
    case Kind::ExtraChannels:
        return Text("Reading", "channels beyond colour and alpha");
    case Kind::LowBits:
        return Text("Reading", "data that is read with fewer bits than it has");
    case Kind::Overscan:
        return Text("Reading", "the overscan");
    case Kind::Layer:
        return Text("Reading", "the layer '%1'").arg(name);
    case Kind::MipLevels:
        return Text("Reading", "the smaller mip levels");
    case Kind::HiddenSamples:
        return Text("Reading", "deep samples that lie behind others");
    case Kind::ColorTag:
        return Text("Reading", "a colour tag that is not applied");
    case Kind::Unknown:
        break;
    }
    auto unknown = Text("Reading", "data of a kind that Flipside does not know");
    return name.isEmpty() ? unknown : Text::verbatim("%1 (%2)").arg(unknown).arg(name);
}

} // namespace

void UnreadContent::add(const Part& part, Bytes content)
{
    Digest& digest = digests_[{part.kind, part.name}];
    digest.bytes = digestOf(asBytes(digest.bytes + digestOf(content)));
    digest.isOptional &= part.isOptional;
}

std::vector<Text> UnreadContent::differencesFrom(const UnreadContent& other) const
{
    std::set<std::pair<Kind, QString>> differing;
    for (const auto& [own, others] : {std::pair(&digests_, &other.digests_), {&other.digests_, &digests_}}) {
        for (const auto& [part, digest] : *own) {
            const auto partner = others->find(part);
            if (partner == others->end() ? !digest.isOptional : partner->second.bytes != digest.bytes)
                differing.insert(part);
        }
    }
    std::vector<Text> names;
    names.reserve(differing.size());
    for (const auto& [kind, name] : differing)
        names.push_back(nameOfUnread(kind, name));
    return names;
}

QDataStream& operator<<(QDataStream& stream, const UnreadContent& content)
{
    stream << quint32(content.digests_.size());
    for (const auto& [part, digest] : content.digests_)
        stream << part.first << part.second << digest.bytes << digest.isOptional;
    return stream;
}

QDataStream& operator>>(QDataStream& stream, UnreadContent& content)
{
    quint32 count = 0;
    for (stream >> count; count > 0 && stream.status() == QDataStream::Ok; --count) {
        std::pair<UnreadContent::Kind, QString> part;
        stream >> part.first >> part.second;
        UnreadContent::Digest& digest = content.digests_[part];
        stream >> digest.bytes >> digest.isOptional;
    }
    return stream;
}

} // namespace flipside
