// Libraries stay loaded, so that LeakSanitizer can tell a leak of the OpenGL driver from one of ours.
#include <dlfcn.h>

extern "C" int dlclose(void*) noexcept
{
    return 0;
}
