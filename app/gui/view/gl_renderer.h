#pragma once

#include "app/gui/view/scene.h"

#include <QOpenGLExtraFunctions>
#include <QOpenGLShaderProgram>
#include <QOpenGLTexture>
#include <QOpenGLVertexArrayObject>

#include <list>

namespace flipside::gui {

/// Draws scenes into the current framebuffer. It uploads only the part of one pyramid level that is on view, so no
/// image is too large. Its context must be current for every call, the destructor included.
class GlRenderer : protected QOpenGLExtraFunctions {
public:
    GlRenderer();
    ~GlRenderer();
    Q_DISABLE_COPY_MOVE(GlRenderer)

    /// Draws the panes that differ from `drawn`, which the framebuffer holds. Throws Error if the driver fails.
    void render(const Scene& scene, const Scene& drawn);

private:
    struct Texture {
        std::array<quint64, 4> pyramids{};
        bool isMap = false;
        int level = 0;
        QRect window;
        GLuint id = 0;
    };

    const Texture& bind(int unit, const Channels& channels, bool isMap, const Sampling& sampling);
    void upload(const Texture& texture, const Channels& channels, bool hasStorage);
    GLuint createTexture();
    QOpenGLShaderProgram& programFor(const Pane& pane, const Display& display, QPoint taps);
    void bindTables(const std::shared_ptr<const ColorView>& view, QOpenGLShaderProgram& program);
    void draw(const Pane& pane, const Scene& scene);

    QOpenGLVertexArrayObject vertices_;
    GLuint palettes_ = 0;
    GLint largestSide_ = 0;
    std::list<Texture> textures_;           ///< The last used first.
    std::shared_ptr<const ColorView> view_; ///< That `tables_` are of.
    std::list<QOpenGLTexture> tables_;
    std::map<QByteArray, QOpenGLShaderProgram> programs_;
};

} // namespace flipside::gui
