#include "metrics/system/helper_process.h"

#include <QFile>

#include <array>
#include <cerrno>
#include <csignal>

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

namespace flipside::platform {

HelperProcess::HelperProcess(const QString& program)
{
    std::array<int, 2> ends{};
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0)
        return;
    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_adddup2(&files, ends[1], STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&files, ends[1], STDOUT_FILENO);
    posix_spawn_file_actions_addopen(&files, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
    posix_spawnattr_t attributes; // In a group of its own, Ctrl+C does not reach it and look like a crash.
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
    QByteArray path = QFile::encodeName(program);
    const std::array<char*, 2> arguments{path.data(), nullptr};
    if (posix_spawn(&id_, path.constData(), &files, &attributes, arguments.data(), environ) != 0)
        id_ = -1;
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&files);
    close(ends[1]);
    socket_ = ends[0];
}

HelperProcess::~HelperProcess()
{
    close(socket_);
    if (id_ > 0 && waitpid(id_, nullptr, WNOHANG) == 0) {
        kill(id_, SIGKILL);
        waitpid(id_, nullptr, 0);
    }
}

bool HelperProcess::write(const QByteArray& bytes) const
{
    return send(socket_, bytes.constData(), bytes.size(), MSG_NOSIGNAL) == bytes.size();
}

bool HelperProcess::read(void* bytes, size_t count, const Execution& execution) const
{
    for (char* next = static_cast<char*>(bytes); count > 0 && socket_ >= 0;) {
        execution.throwIfStopped();
        pollfd wanted{socket_, POLLIN, 0};
        if (poll(&wanted, 1, 50) <= 0)
            continue;
        const ssize_t received = recv(socket_, next, count, 0);
        if (received == 0 || (received < 0 && errno != EINTR))
            break;
        next += std::max<ssize_t>(received, 0);
        count -= std::max<ssize_t>(received, 0);
    }
    return count == 0;
}

void setDeadline(unsigned seconds)
{
    const rlimit none{};
    setrlimit(RLIMIT_CORE, &none);
    alarm(seconds);
}

} // namespace flipside::platform
