#include "metrics/gl/egl_context.h"

#include "metrics/gl/device.h"

#include <QLibrary>

#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>

#include <algorithm>
#include <array>
#include <cstring>

namespace flipside::gl {
namespace {

class Egl {
public:
    Egl()
    {
        QLibrary library("EGL", 1);
        getProcAddress_ = reinterpret_cast<PFNEGLGETPROCADDRESSPROC>(library.resolve("eglGetProcAddress"));
        if (!getProcAddress_)
            throw Error(Text("OpenGL", "OpenGL is not available, because libEGL could not be loaded; install libegl1 "
                                       "or use the CPU back end"));
    }

    template <typename Function>
    Function find(const char* name) const
    {
        return reinterpret_cast<Function>(getProcAddress_(name));
    }

private:
    PFNEGLGETPROCADDRESSPROC getProcAddress_ = nullptr;
};

#define EGL_FUNCTION(name) egl.find<decltype(&(name))>(#name)

/// Displays that need no window system: the GPUs, then Mesa's software renderer.
std::vector<EGLDisplay> candidateDisplays(const Egl& egl)
{
    const auto getDisplay = egl.find<PFNEGLGETPLATFORMDISPLAYEXTPROC>("eglGetPlatformDisplayEXT");
    const auto queryDevices = egl.find<PFNEGLQUERYDEVICESEXTPROC>("eglQueryDevicesEXT");
    const auto queryString = egl.find<PFNEGLQUERYDEVICESTRINGEXTPROC>("eglQueryDeviceStringEXT");
    if (!getDisplay)
        return {};
    std::vector<EGLDisplay> displays;
    EGLDisplay software = nullptr;
    std::array<EGLDeviceEXT, 16> devices{};
    EGLint count = 0;
    if (queryDevices && queryString && queryDevices(devices.size(), devices.data(), &count)) {
        for (int i = 0; i < count; ++i) {
            const char* extensions = queryString(devices[i], EGL_EXTENSIONS);
            if (!extensions || !std::strstr(extensions, "EGL_MESA_device_software"))
                displays.push_back(getDisplay(EGL_PLATFORM_DEVICE_EXT, devices[i], nullptr));
            else
                software = getDisplay(EGL_PLATFORM_DEVICE_EXT, devices[i], nullptr);
        }
    }
    // The surfaceless platform takes a GPU if there is one, and then would only repeat it.
    displays.push_back(software && !displays.empty() ? software
                                                     : getDisplay(EGL_PLATFORM_SURFACELESS_MESA, nullptr, nullptr));
    std::erase(displays, nullptr);
    return displays;
}

EGLContext makeCurrentContext(const Egl& egl, EGLDisplay display, bool robust)
{
    if (!EGL_FUNCTION(eglInitialize)(display, nullptr, nullptr) || !EGL_FUNCTION(eglBindAPI)(EGL_OPENGL_API))
        return nullptr;
    constexpr std::array<EGLint, 5> wanted{EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT,
                                           EGL_NONE};
    EGLConfig config = nullptr;
    EGLint count = 0;
    EGL_FUNCTION(eglChooseConfig)(display, wanted.data(), &config, 1, &count);
    std::vector<EGLint> attributes{EGL_CONTEXT_MAJOR_VERSION,       3,
                                   EGL_CONTEXT_MINOR_VERSION,       3,
                                   EGL_CONTEXT_OPENGL_PROFILE_MASK, EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT};
    if (robust)
        attributes.insert(attributes.end(),
                          {EGL_CONTEXT_OPENGL_ROBUST_ACCESS, EGL_TRUE, EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY,
                           EGL_LOSE_CONTEXT_ON_RESET});
    attributes.push_back(EGL_NONE);
    EGLContext context = EGL_FUNCTION(eglCreateContext)(display, config, nullptr, attributes.data());
    if (context && !EGL_FUNCTION(eglMakeCurrent)(display, nullptr, nullptr, context)) {
        EGL_FUNCTION(eglDestroyContext)(display, context);
        return nullptr;
    }
    return context;
}

} // namespace

int adapterCount()
{
    return int(candidateDisplays(Egl()).size());
}

EglContext::EglContext(const QString& adapter)
{
    const Egl egl;
    bool isNumber = false;
    const size_t wanted = adapter.toUInt(&isNumber);
    isNumber = isNumber && wanted < 100; // A longer one is a model, such as 4090.
    const std::vector<EGLDisplay> displays = candidateDisplays(egl);
    for (size_t i = 0; i < displays.size(); ++i) {
        if (isNumber && i != wanted)
            continue;
        EGLDisplay display = displays[i];
        EGLContext robust = makeCurrentContext(egl, display, true);
        EGLContext context = robust ? robust : makeCurrentContext(egl, display, false);
        if (!context)
            continue;
#define FLIPSIDE_GL_LOAD(Type, name) functions_.name = egl.find<Type>("gl" #name);
        FLIPSIDE_GL_FUNCTIONS(FLIPSIDE_GL_LOAD)
        functions_.GetGraphicsResetStatus =
            robust ? egl.find<PFNGLGETGRAPHICSRESETSTATUSPROC>("glGetGraphicsResetStatusARB") : nullptr;
        // The display is shared by the whole process, so it is not terminated.
        release_ = [egl, display, context] {
            EGL_FUNCTION(eglMakeCurrent)(display, nullptr, nullptr, nullptr);
            EGL_FUNCTION(eglDestroyContext)(display, context);
            EGL_FUNCTION(eglReleaseThread)();
        };
        const auto renderer = QString::fromUtf8(reinterpret_cast<const char*>(functions_.GetString(GL_RENDERER)));
        if (isNumber || renderer.contains(adapter, Qt::CaseInsensitive))
            return;
        release_();
    }
    if (!adapter.isEmpty())
        throw Error(Text("OpenGL", "there is no working GPU '%1'; 'flipside-cli gpu' lists them").arg(adapter));
    throw Error(
        Text("OpenGL",
             "no OpenGL 3.3 context could be made through EGL; install a GPU driver or Mesa, or use the CPU back end"));
}

} // namespace flipside::gl
