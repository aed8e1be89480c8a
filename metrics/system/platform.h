#pragma once

#include <QString>

#include <cstddef>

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

/// Zeroed memory in large pages where the system has them, or null.
void* mapPages(size_t bytes);
void unmapPages(void* pages, size_t bytes);
/// How much of a mapping has not been used yet, and so takes no memory.
size_t untouchedBytes(void* pages, size_t bytes);

bool isTerminal(int descriptor);

/// Turns Ctrl+C, a scheduler's SIGTERM and a hang-up into a signal number that interruption() returns; a second one
/// ends the process. Writes to a closed pipe or past a size limit become plain write errors.
void catchInterruptions();
int interruption();

} // namespace flipside::platform
