#include "app/io/file_stamp.h"

#include "metrics/system/platform.h"

#include <QFile>
#include <QHash>

#include <mutex>

#define XXH_INLINE_ALL
#include <xxhash.h>

namespace flipside {
namespace {

QByteArray bytesOf(XXH128_hash_t hash)
{
    XXH128_canonical_t canonical;
    XXH128_canonicalFromHash(&canonical, hash);
    return copyOf(canonical.digest);
}

} // namespace

FileStamp FileStamp::of(const QString& path)
{
    const std::optional<platform::FileStatus> status = platform::regularFileStatus(path);
    return status ? FileStamp{status->size, status->modified, status->changed} : FileStamp();
}

bool haveSameContent(const QString& first, const QString& second, const Execution& execution)
{
    const qint64 size = FileStamp::of(first).size;
    QFile a(first);
    QFile b(second);
    if (size < 0 || FileStamp::of(second).size != size || !a.open(QIODevice::ReadOnly) || !b.open(QIODevice::ReadOnly))
        return false;
    constexpr qint64 block = 1 << 16;
    for (qint64 done = 0; done < size; done += block) {
        execution.throwIfStopped();
        if (const QByteArray bytes = a.read(block); bytes.isEmpty() || bytes != b.read(block))
            return false;
    }
    return true;
}

QByteArray digestOf(Bytes content)
{
    return bytesOf(XXH3_128bits(content.data(), content.size()));
}

QByteArray digestOf(QIODevice& file)
{
    XXH3_state_t state{};
    XXH3_128bits_reset(&state);
    QByteArray block(1 << 17, Qt::Uninitialized);
    qint64 count = file.seek(0) ? 0 : -1;
    while (count >= 0 && (count = file.read(block.data(), block.size())) > 0)
        XXH3_128bits_update(&state, block.constData(), count);
    return count == 0 ? bytesOf(XXH3_128bits_digest(&state)) : QByteArray();
}

QByteArray digestOfFile(const QString& path)
{
    QFile file(path);
    return FileStamp::of(path).size >= 0 && file.open(QIODevice::ReadOnly) ? digestOf(file) : QByteArray();
}

QByteArray rememberedDigestOf(const QString& path)
{
    static std::mutex mutex;
    static QHash<QString, std::pair<FileStamp, QByteArray>> known;
    const FileStamp now = FileStamp::of(path);
    const std::scoped_lock lock(mutex);
    auto& [stamp, digest] = known[path];
    if (std::exchange(stamp, now) != now)
        digest = digestOfFile(path);
    return digest;
}

} // namespace flipside
