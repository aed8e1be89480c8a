// QProcess starts a child that shares this process's memory. ThreadSanitizer takes it for a fork and turns itself off
// in the child, which here turns it off for the rest of the test. So children get memory of their own.
#include <cstdarg>

#include <dlfcn.h>
#include <sched.h>

extern "C" int clone(int (*run)(void*), void* stack, int flags, void* argument, ...) noexcept
{
    va_list rest;
    va_start(rest, argument);
    int* descriptor = va_arg(rest, int*);
    va_end(rest);
    const auto next = reinterpret_cast<decltype(&clone)>(dlsym(RTLD_NEXT, "clone"));
    return next(run, stack, flags & ~CLONE_VM, argument, descriptor, nullptr, nullptr);
}
