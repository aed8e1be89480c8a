#include "metrics/system/platform.h"

#include <QFile>

#include <cerrno>
#include <filesystem>

#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

namespace flipside::platform {
namespace {

bool isOpenAt(int descriptor, const QString& path)
{
    struct stat open {};
    struct stat named {};
    return fstat(descriptor, &open) == 0 && stat(QFile::encodeName(path).constData(), &named) == 0 &&
           open.st_dev == named.st_dev && open.st_ino == named.st_ino;
}

qint64 nanoseconds(const timespec& time)
{
    return qint64(quint64(time.tv_sec) * 1'000'000'000U + quint64(time.tv_nsec));
}

} // namespace

std::optional<FileStatus> regularFileStatus(const QString& path)
{
    struct stat status {};
    if (stat(QFile::encodeName(path).constData(), &status) != 0 || !S_ISREG(status.st_mode))
        return {};
    return FileStatus{status.st_size, nanoseconds(status.st_mtim), nanoseconds(status.st_ctim)};
}

std::optional<int> descriptorAt(const QString& path)
{
    namespace fs = std::filesystem;
    std::error_code error;
    const fs::path own = fs::canonical("/proc/self", error);
    fs::path step = fs::absolute(QFile::encodeName(path).toStdString(), error);
    for (int links = 0; links < 40 && fs::is_symlink(step, error); ++links) {
        const fs::path folder = fs::canonical(step.parent_path(), error);
        const fs::path owner = folder.parent_path();
        if (folder.filename() == "fd" && (owner == own || owner.parent_path() == own / "task"))
            return std::stoi(step.filename().string());
        step = folder / fs::read_symlink(step, error);
    }
    for (const int descriptor : {STDOUT_FILENO, STDERR_FILENO}) {
        if (isOpenAt(descriptor, path))
            return descriptor;
    }
    return {};
}

int syncFile(int descriptor)
{
    return fdatasync(descriptor) == 0 || errno == EINVAL || errno == ENOSYS ? 0 : errno;
}

bool tryLock(int descriptor, const QString& path)
{
    // SMB reports a lock that someone else holds as EACCES.
    const bool isHeld = flock(descriptor, LOCK_EX | LOCK_NB) != 0 && (errno == EWOULDBLOCK || errno == EACCES);
    return !isHeld && isOpenAt(descriptor, path);
}

} // namespace flipside::platform
