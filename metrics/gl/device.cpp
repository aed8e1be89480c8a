#include "metrics/gl/device.h"

#include "metrics/gl/egl_context.h"
#include "metrics/system/platform.h"

#include <algorithm>
#include <condition_variable>
#include <mutex>
#include <optional>
#include <thread>

namespace flipside::gl {
namespace {

QString rendererOf(const Context& context)
{
    return QString::fromUtf8(reinterpret_cast<const char*>(context.gl.GetString(GL_RENDERER)));
}

/// The objects that live on the device's thread, in the order in which they must end.
struct Driver {
    explicit Driver(Limits limits) : context(egl.functions(), limits)
    {
        GLint side = 0;
        context.gl.GetIntegerv(GL_MAX_TEXTURE_SIZE, &side);
        context.limits.textureSide = limits.textureSide > 0 ? std::min(limits.textureSide, side) : side;
        context.isSoftware = std::ranges::any_of(
            std::array{"llvmpipe", "softpipe", "swiftshader", "software", "basic render"},
            [&](const char* word) { return rendererOf(context).contains(word, Qt::CaseInsensitive); });
        GLuint vertexArray = 0; // The core profile draws nothing without one.
        context.gl.GenVertexArrays(1, &vertexArray);
        context.gl.BindVertexArray(vertexArray);
    }

    EglContext egl;
    Context context;
};

} // namespace

struct Device::Private {
    void serve(const std::stop_token& stop)
    {
        std::optional<Driver> driver;
        std::unique_lock lock(mutex);
        while (changed.wait(lock, stop, [this] { return job != nullptr; })) {
            try {
                if (!driver)
                    driver.emplace(limits);
                (*job)(driver->context);
            } catch (...) {
                failure = std::current_exception();
            }
            job = nullptr;
            changed.notify_all();
        }
    }

    Limits limits;
    std::mutex turn;
    std::mutex mutex;
    std::condition_variable_any changed;
    const std::function<void(Context&)>* job = nullptr;
    std::exception_ptr failure;
    std::once_flag probed;
    bool hardware = false;
    std::jthread thread;
};

Device::Device(Limits limits) : d_(std::make_unique<Private>())
{
    d_->limits = limits;
}

Device::~Device() = default;

void Device::run(const std::function<void(Context&)>& job)
{
    const std::lock_guard turn(d_->turn);
    if (!d_->thread.joinable())
        d_->thread = std::jthread([this](const std::stop_token& stop) { d_->serve(stop); });
    std::unique_lock lock(d_->mutex);
    d_->job = &job;
    d_->changed.notify_all();
    d_->changed.wait(lock, [this] { return d_->job == nullptr; });
    if (d_->failure)
        std::rethrow_exception(std::exchange(d_->failure, nullptr));
}

QString Device::renderer()
{
    QString name;
    run([&](Context& context) { name = rendererOf(context); });
    return name;
}

bool Device::isHardware()
{
    std::call_once(d_->probed, [this] {
        if (!platform::mayHaveGpu())
            return;
        try {
            run([this](Context& context) { d_->hardware = !context.isSoftware; });
        } catch (const Error&) {
            d_->hardware = false;
        }
    });
    return d_->hardware;
}

} // namespace flipside::gl
