#include "app/io/formats/foreign_reader.h"

#include "metrics/system/helper_process.h"
#include "metrics/system/platform.h"

#include <QDataStream>
#include <QFileInfo>

#include <cstdio>
#include <map>
#include <mutex>

namespace flipside {
namespace {

using platform::HelperProcess;

/// What comes before a raster's pixels, or the reason why none follow.
struct Answer {
    QStringList error{};
    QSize size{};
    int channels = 0;
    Raster::Type type{};
    bool premultiplied = false;
    double pixelAspect = 1;
    UnreadContent unread{};
    QStringList origin{};
    bool hasPrimaries = false;
    Chromaticities primaries{};
    ColorTag tag{};

    template <typename Visit>
    void visit(const Visit& each)
    {
        auto& [red, green, blue, white] = primaries;
        std::apply([&](auto&... fields) { (each(fields), ...); },
                   std::tie(error, size, channels, type, premultiplied, pixelAspect, unread, origin, hasPrimaries,
                            red[0], red[1], green[0], green[1], blue[0], blue[1], white[0], white[1], tag.iccProfile,
                            tag.curve, tag.gamma, tag.unsupported));
    }
};

/// A message is its length and then its bytes.
template <typename Fill>
QByteArray message(const Fill& fill)
{
    QByteArray content;
    QDataStream stream(&content, QIODevice::WriteOnly);
    fill(stream);
    const auto length = quint32(content.size());
    return QByteArray(reinterpret_cast<const char*>(&length), sizeof length) + content;
}

std::optional<QByteArray> receive(const std::function<bool(void*, size_t)>& read)
{
    quint32 length = 0;
    if (!read(&length, sizeof length) || length > 1U << 28)
        return {};
    QByteArray content(length, 0);
    return read(content.data(), length) ? std::optional(content) : std::nullopt;
}

class Helpers {
public:
    static Helpers& shared()
    {
        static Helpers helpers;
        // A forked child must not talk to its parent's helpers. They are not its children, so this ends none.
        static std::once_flag registered;
        std::call_once(registered, [] { platform::onFork(nullptr, [] { helpers.idle_.clear(); }); });
        return helpers;
    }

    std::unique_ptr<HelperProcess> take(const QString& library, const Execution& execution)
    {
        if (const std::scoped_lock lock(mutex_); idle_.contains(library))
            return std::move(idle_.extract(library).mapped());
        auto helper =
            std::make_unique<HelperProcess>(platform::libraryFolder() + "/modules/flipside-" + library.toLower());
        if (char greeting = 0; !helper->read(&greeting, 1, execution))
            throw Error(Text("Reading", "this format needs %1; install it, and a Flipside that was built with it")
                            .arg(library));
        return helper;
    }

    void giveBack(const QString& library, std::unique_ptr<HelperProcess> helper)
    {
        const std::scoped_lock lock(mutex_);
        idle_.emplace(library, std::move(helper));
    }

private:
    std::mutex mutex_;
    std::multimap<QString, std::unique_ptr<HelperProcess>> idle_;
};

} // namespace

Raster readInOwnProcess(const QString& path, const char* format, const Execution& execution)
{
    Helpers& helpers = Helpers::shared();
    const QString library = qstrcmp(format, "heif") == 0 ? "libheif" : "OpenImageIO";
    std::unique_ptr<HelperProcess> helper = helpers.take(library, execution);
    const auto read = [&](void* bytes, size_t count) { return helper->read(bytes, count, execution); };
    const auto gaveUp = [&] { return damagedError(Text("Reading", "%1's reader crashed or hung on it").arg(library)); };
    helper->write(
        message([&](QDataStream& stream) { stream << QFileInfo(path).absoluteFilePath() << QByteArray(format); }));
    const std::optional<QByteArray> head = receive(read);
    if (!head)
        throw gaveUp();
    Answer answer;
    QDataStream stream(*head);
    answer.visit([&](auto& field) { stream >> field; });
    if (!answer.error.isEmpty()) {
        helpers.giveBack(library, std::move(helper));
        throw Error(Text::unpack(answer.error));
    }
    Raster raster(answer.size, answer.channels, answer.type);
    if (!read(raster.data.data(), raster.data.size()))
        throw gaveUp();
    helpers.giveBack(library, std::move(helper));
    raster.premultiplied = answer.premultiplied;
    raster.pixelAspect = answer.pixelAspect;
    raster.unread = answer.unread;
    raster.tag = answer.tag;
    raster.tag.origin = Text::unpack(answer.origin);
    if (answer.hasPrimaries)
        raster.tag.primaries = answer.primaries;
    return raster;
}

void serveRasters(const std::function<Raster(const QString& path, const QByteArray& format)>& read)
{
    const auto send = [](const void* bytes, size_t count) {
        return std::fwrite(bytes, 1, count, stdout) == count && std::fflush(stdout) == 0;
    };
    send("!", 1);
    while (const auto request =
               receive([](void* bytes, size_t count) { return std::fread(bytes, 1, count, stdin) == count; })) {
        QString path;
        QByteArray format;
        QDataStream fields(*request);
        fields >> path >> format;
        Raster raster;
        Answer answer;
        try {
            raster = read(path, format);
            const ColorTag& tag = raster.tag;
            answer = {{},
                      raster.size,
                      raster.channels,
                      raster.type,
                      raster.premultiplied,
                      raster.pixelAspect,
                      raster.unread,
                      tag.origin.pack(),
                      tag.primaries.has_value(),
                      tag.primaries.value_or(Chromaticities()),
                      tag};
        } catch (...) {
            answer.error = describeCurrentException().pack();
        }
        platform::setDeadline(0);
        const QByteArray head =
            message([&](QDataStream& stream) { answer.visit([&](const auto& field) { stream << field; }); });
        send(head.constData(), head.size());
        if (answer.error.isEmpty())
            send(raster.row(0), raster.stride * raster.size.height());
    }
}

} // namespace flipside
