#include "app/gui/view/surface.h"

#include "app/gui/view/cpu_renderer.h"
#include "app/gui/view/gl_renderer.h"

#include <QOffscreenSurface>
#include <QOpenGLWidget>
#include <QPainter>

namespace flipside::gui {
namespace {

class CpuSurface : public QWidget, public Surface {
public:
    CpuSurface() { setAttribute(Qt::WA_OpaquePaintEvent); }

    QWidget& widget() override { return *this; }

    void show(const Scene& scene) override
    {
        scene_ = scene;
        image_ = {};
        update();
    }

    QImage pixels() override
    {
        if (image_.isNull()) {
            image_ = renderOnCpu(scene_);
            image_.setDevicePixelRatio(devicePixelRatio());
        }
        return image_;
    }

protected:
    void paintEvent(QPaintEvent*) override { QPainter(this).drawImage(0, 0, pixels()); }

private:
    Scene scene_;
    QImage image_;
};

class GlSurface : public QOpenGLWidget, public Surface {
public:
    explicit GlSurface(std::function<void(const QString&)> onFailure) : onFailure_(std::move(onFailure))
    {
        setFormat(canvasFormat());
        setUpdateBehavior(PartialUpdate);
    }

    ~GlSurface() override { release(); }

    QWidget& widget() override { return *this; }

    void show(const Scene& scene) override
    {
        scene_ = scene;
        update();
    }

    QImage pixels() override { return grabFramebuffer(); }

protected:
    void initializeGL() override
    {
        renderer_ = std::make_unique<GlRenderer>();
        closing_ = connect(context(), &QOpenGLContext::aboutToBeDestroyed, this, [this] { release(); });
    }

    void resizeGL(int, int) override { drawn_ = {}; }

    void paintGL() override
    {
        if (std::exchange(framebuffer_, defaultFramebufferObject()) != defaultFramebufferObject())
            drawn_ = {};
        try {
            renderer_->render(scene_, std::exchange(drawn_, scene_));
        } catch (const std::exception&) {
            onFailure_(describeCurrentException().translated());
        }
    }

private:
    void release()
    {
        disconnect(closing_);
        makeCurrent();
        renderer_.reset();
        doneCurrent();
        drawn_ = {};
    }

    std::function<void(const QString&)> onFailure_;
    std::unique_ptr<GlRenderer> renderer_;
    QMetaObject::Connection closing_;
    Scene scene_;
    Scene drawn_;
    GLuint framebuffer_ = 0;
};

} // namespace

std::unique_ptr<Surface> makeSurface(Renderer renderer, const std::function<void(const QString&)>& onFailure)
{
    if (renderer == Renderer::Cpu)
        return std::make_unique<CpuSurface>();
    return std::make_unique<GlSurface>(onFailure);
}

QSurfaceFormat canvasFormat()
{
    QSurfaceFormat format;
    format.setRenderableType(QSurfaceFormat::OpenGL); // Left open, EGL may give OpenGL ES, as NVIDIA's does on Wayland.
    format.setVersion(3, 3);
    format.setProfile(QSurfaceFormat::CoreProfile);
    return format;
}

bool canMakeGlContext()
{
    QOpenGLContext context;
    context.setFormat(canvasFormat());
    if (!context.create() || context.isOpenGLES() || context.format().version() < canvasFormat().version())
        return false;
    QOffscreenSurface surface;
    surface.setFormat(context.format());
    surface.create();
    return context.makeCurrent(&surface);
}

} // namespace flipside::gui
