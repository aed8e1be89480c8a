#pragma once

#include <QString>

#include <cstddef>
#include <optional>

/// What Flipside needs from the operating system beyond Qt and the standard library. A port rewrites these functions
/// and gl/egl_context.cpp.
namespace flipside::platform {

QString programFolder();
QString libraryFolder();

/// The cores that this process may run on.
int coreCount();

/// Bytes that can be used before the machine, or the job's control group, runs out.
size_t availableMemory();

/// Whether a GPU may be present. This is far quicker than starting a driver to ask.
bool mayHaveGpu();

/// Text that changes with the GPUs and their drivers, found without starting one. Empty if there is no GPU.
QByteArray gpuSignature();

/// Zeroed memory in large pages where the system has them, or null.
void* mapPages(size_t bytes);
void unmapPages(void* pages, size_t bytes);
/// How much of a mapping has not been used yet, and so takes no memory.
size_t untouchedBytes(void* pages, size_t bytes);

bool isTerminal(int descriptor);

struct FileStatus {
    qint64 size;
    qint64 modified; ///< In nanoseconds.
    qint64 changed;  ///< When anything about the file last changed. No program can set this.
};

std::optional<FileStatus> regularFileStatus(const QString& path);

/// The descriptor of this process that a path such as /dev/stdout stands for, or that standard output or standard
/// error has open at that path.
std::optional<int> descriptorAt(const QString& path);

/// Waits until the system has stored what was written. Returns 0, or the system's error number.
int syncFile(int descriptor);

/// Locks an open file until it is closed, however the process ends. False if someone else holds it, or it is no longer
/// the file at `path`. A file system that has no locks grants them all.
bool tryLock(int descriptor, const QString& path);

/// Has these called whenever the process forks. Either may be null. A child has none of its parent's threads.
void onFork(void (*before)(), void (*inChild)());

/// Turns Ctrl+C, a scheduler's SIGTERM and a hang-up into a signal number that interruption() returns; a second one
/// ends the process. Writes to a closed pipe or past a size limit become plain write errors.
void catchInterruptions();
int interruption();

} // namespace flipside::platform
