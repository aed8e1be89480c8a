#pragma once

#include "metrics/api/text.h"

#include <functional>
#include <map>
#include <memory>
#include <typeindex>

namespace flipside::gl {

struct Functions;

/// The GPU has dropped work or was reset. The device's next job gets a new context.
class Lost : public Error {
public:
    using Error::Error;
};

/// What the GPU has been asked to do, for benchmarks and tests.
struct Counters {
    int uploads = 0;
    int passes = 0;
    int readbacks = 0;
    int programsBuilt = 0;
    int texturesAllocated = 0;
};

struct Limits {
    int textureSide = 0;                     ///< 0 is the driver's limit.
    size_t tilePixels = 2304 * size_t(1024); ///< Bounds GPU memory. A 1080p frame is one tile.
    size_t textureBytes = 0;                 ///< A larger texture counts as out of memory. 0 leaves that to the driver.
};

/// The current OpenGL context, as a job that Device::run() calls sees it.
class Context {
public:
    Context(const Functions& functions, Limits limits) : gl(functions), limits(limits) {}

    /// The context's one T, built from the context on first use. This keeps programs and textures between jobs.
    template <typename T>
    T& keep()
    {
        std::shared_ptr<void>& kept = kept_[typeid(T)];
        if (!kept)
            kept = std::make_shared<T>(*this);
        return *static_cast<T*>(kept.get());
    }

    const Functions& gl;
    Limits limits;
    Counters counters;
    bool isSoftware = false; ///< The driver rasterises on the CPU.

private:
    std::map<std::type_index, std::shared_ptr<void>> kept_;
};

/// An off-screen OpenGL context on a thread of its own. The driver starts on first use. Thread-safe.
class Device {
public:
    explicit Device(Limits limits = {});
    /// On one GPU: its number among adapterCount(), from 0, or a part of its renderer's name. Empty is the first that
    /// works.
    Device(Limits limits, const QString& adapter);
    ~Device();
    Q_DISABLE_COPY_MOVE(Device)

    /// Runs `job` with the context current, after the jobs before it, and waits. Rethrows what it throws, and throws
    /// Error if there is no OpenGL.
    void run(const std::function<void(Context&)>& job);

    /// GL_RENDERER. Throws as run() does.
    QString renderer();

    /// GL_VENDOR and GL_VERSION, which name the driver. Throws as run() does.
    QString driver();

    /// False with a software rasteriser, and with no OpenGL.
    bool isHardware();

private:
    struct Private;
    std::unique_ptr<Private> d_;
};

/// How many GPUs, and software renderers after them, EGL offers. Throws Error if there is no EGL.
int adapterCount();

} // namespace flipside::gl
