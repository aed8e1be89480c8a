#include "metrics/gl/device.h"

#include "metrics/gl/draw_ledger.h"
#include "metrics/gl/egl_context.h"
#include "metrics/system/platform.h"

#include <algorithm>
#include <condition_variable>
#include <mutex>
#include <optional>
#include <thread>

namespace flipside::gl {
namespace {

QString stringOf(const Context& context, GLenum name)
{
    return QString::fromUtf8(reinterpret_cast<const char*>(context.gl.GetString(name)));
}

/// The objects that live on the device's thread, in the order in which they must end.
struct Driver {
    Driver(Limits limits, const QString& adapter) : egl(adapter), context(egl.functions(), limits)
    {
        GLint side = 0;
        context.gl.GetIntegerv(GL_MAX_TEXTURE_SIZE, &side);
        context.limits.textureSide = limits.textureSide > 0 ? std::min(limits.textureSide, side) : side;
        context.isSoftware = std::ranges::any_of(
            std::array{"llvmpipe", "softpipe", "swiftshader", "software", "basic render"},
            [&](const char* word) { return stringOf(context, GL_RENDERER).contains(word, Qt::CaseInsensitive); });
        GLuint vertexArray = 0; // The core profile draws nothing without one.
        context.gl.GenVertexArrays(1, &vertexArray);
        context.gl.BindVertexArray(vertexArray);
    }

    /// A reset can surface as any error.
    bool isLost()
    {
        try {
            context.keep<DrawLedger>().check();
            return false;
        } catch (const Lost&) {
            return true;
        }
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
                    driver.emplace(limits, adapter);
                (*job)(driver->context);
                driver->context.keep<DrawLedger>().check();
            } catch (const Lost&) {
                failure = std::current_exception();
                driver.reset();
            } catch (...) {
                failure = std::current_exception();
                if (driver && driver->isLost())
                    driver.reset();
            }
            job = nullptr;
            changed.notify_all();
        }
    }

    Limits limits;
    QString adapter;
    std::mutex turn;
    std::mutex mutex;
    std::condition_variable_any changed;
    const std::function<void(Context&)>* job = nullptr;
    std::exception_ptr failure;
    std::once_flag probed;
    bool hardware = false;
    std::jthread thread;
};

Device::Device(Limits limits) : Device(limits, {}) {}

Device::Device(Limits limits, const QString& adapter) : d_(std::make_unique<Private>())
{
    d_->limits = limits;
    d_->adapter = adapter;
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
    run([&](Context& context) { name = stringOf(context, GL_RENDERER); });
    return name;
}

QString Device::driver()
{
    QString name;
    run([&](Context& context) { name = stringOf(context, GL_VENDOR) + ", " + stringOf(context, GL_VERSION); });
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
