#include "app/gui/view/gl_renderer.h"

#include "app/io/write/outputs.h"

namespace flipside::gui {
namespace {

constexpr size_t keptTextures = 8;
/// Texels uploaded around those on view, so that a short pan needs no upload.
constexpr int margin = 192;

} // namespace

GlRenderer::GlRenderer()
{
    initializeOpenGLFunctions();
    vertices_.create();
    glGetIntegerv(GL_MAX_TEXTURE_SIZE, &largestSide_);
    const std::array colors{palette(ColorMap::Magma), palette(ColorMap::Viridis), palette(ColorMap::Diverging)};
    palettes_ = createTexture();
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB8, 256, GLsizei(colors.size()), 0, GL_RGB, GL_UNSIGNED_BYTE, colors.data());
}

GlRenderer::~GlRenderer()
{
    glDeleteTextures(1, &palettes_);
    for (const Texture& texture : textures_)
        glDeleteTextures(1, &texture.id);
}

GLuint GlRenderer::createTexture()
{
    GLuint id = 0;
    glGenTextures(1, &id);
    glBindTexture(GL_TEXTURE_2D, id);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    return id;
}

const GlRenderer::Texture& GlRenderer::bind(int unit, const Channels& channels, bool isMap, const Sampling& sampling)
{
    glActiveTexture(GL_TEXTURE0 + unit);
    Texture wanted{{},
                   isMap,
                   sampling.level,
                   sampling.window.adjusted(-margin, -margin, margin, margin) & QRect(QPoint(), sampling.levelSize)};
    std::ranges::transform(channels, wanted.pyramids.begin(),
                           [](const auto& pyramid) { return pyramid ? pyramid->id() : 0; });
    const auto found = std::ranges::find_if(textures_, [&](const Texture& texture) {
        return texture.pyramids == wanted.pyramids && texture.level == wanted.level &&
               texture.window.contains(sampling.window);
    });
    if (found != textures_.end()) {
        textures_.splice(textures_.begin(), textures_, found);
        glBindTexture(GL_TEXTURE_2D, found->id);
        return *found;
    }
    if (std::max(wanted.window.width(), wanted.window.height()) > largestSide_)
        throw Error(Text("Canvas", "the window is too large for this GPU's textures"));

    bool hasStorage = false;
    if (textures_.size() < keptTextures) {
        wanted.id = createTexture();
    } else {
        const Texture& oldest = textures_.back();
        hasStorage = oldest.window.size() == wanted.window.size() && oldest.isMap == isMap;
        wanted.id = oldest.id;
        textures_.pop_back();
        glBindTexture(GL_TEXTURE_2D, wanted.id);
    }
    upload(textures_.emplace_front(wanted), channels, hasStorage);
    return textures_.front();
}

void GlRenderer::upload(const Texture& texture, const Channels& channels, bool hasStorage)
{
    const bool isMap = texture.isMap;
    const QRect& window = texture.window;
    const ptrdiff_t width = window.width();
    const ptrdiff_t stride = isMap ? width : 4 * width;
    const Buffer texels(sizeof(float) * stride * window.height());
    parallelRows(window.height(), 64, {}, [&](int first, int end) {
        std::vector<float> planar(4 * width);
        for (int y = first; y < end; ++y) {
            float* out = texels.as<float>() + y * stride;
            for (int c = 0; c < 4; ++c) {
                if (channels[c])
                    channels[c]->read(texture.level, window.left(), window.top() + y, int(width),
                                      isMap ? out : &planar[c * width]);
            }
            for (ptrdiff_t x = 0; !isMap && x < width; ++x) {
                for (int c = 0; c < 4; ++c)
                    out[4 * x + c] = planar[c * width + x];
            }
        }
    });
    const GLenum format = isMap ? GL_RED : GL_RGBA;
    if (hasStorage)
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, window.width(), window.height(), format, GL_FLOAT, texels.data());
    else
        glTexImage2D(GL_TEXTURE_2D, 0, isMap ? GL_R32F : GL_RGBA32F, window.width(), window.height(), 0, format,
                     GL_FLOAT, texels.data());
    if (glGetError() == GL_OUT_OF_MEMORY)
        throw Error(Text("OpenGL", "the GPU is out of memory"));
}

void GlRenderer::bindTables(const std::shared_ptr<const ColorView>& view, QOpenGLShaderProgram& program)
{
    constexpr int firstUnit = 5;
    glActiveTexture(GL_TEXTURE0 + firstUnit);
    if (std::exchange(view_, view) != view) {
        tables_.clear();
        for (const ColorView::Table& table : view->tables) {
            const auto [width, height, depth] = table.size;
            QOpenGLTexture& texture = tables_.emplace_back(depth    ? QOpenGLTexture::Target3D
                                                           : height ? QOpenGLTexture::Target2D
                                                                    : QOpenGLTexture::Target1D);
            const auto filter = table.interpolates ? QOpenGLTexture::Linear : QOpenGLTexture::Nearest;
            const auto format = table.channels == 1 ? QOpenGLTexture::Red : QOpenGLTexture::RGB;
            texture.setFormat(table.channels == 1 ? QOpenGLTexture::R32F : QOpenGLTexture::RGB32F);
            texture.setSize(width, std::max(1, height), std::max(1, depth));
            texture.setMinMagFilters(filter, filter);
            texture.setWrapMode(QOpenGLTexture::ClampToEdge);
            texture.allocateStorage(format, QOpenGLTexture::Float32);
            texture.setData(format, QOpenGLTexture::Float32, table.values.data());
        }
    }
    int index = 0;
    for (QOpenGLTexture& texture : tables_) {
        texture.bind(firstUnit + index);
        program.setUniformValue(view->tables[index].sampler.constData(), firstUnit + index);
        ++index;
    }
}

QOpenGLShaderProgram& GlRenderer::programFor(const Pane& pane, const Display& display, QPoint taps)
{
    const bool isPicture = pane.picture[0] && pane.shading == Pane::Shading::Picture;
    const int picture = !pane.picture[0]                        ? 0
                        : pane.shading == Pane::Shading::Signed ? 3
                        : isPicture && display.view             ? 4
                        : isPicture && display.toneMapper       ? 1
                                                                : 2;
    const QByteArray header = QString::asprintf("#version 330 core\n#define PICTURE %d\n#define CHECK %d\n#define "
                                                "ALPHA %d\n#define HEAT %d\n#define TAPS_X %d\n#define TAPS_Y %d\n",
                                                picture, isPicture ? int(display.check) : 0, int(bool(pane.alpha)),
                                                int(bool(pane.heat.map)), taps.x(), taps.y())
                                  .toUtf8() +
                              (picture == 4 ? display.view->shader + '\n' : QByteArray());
    QOpenGLShaderProgram& program = programs_[header];
    if (!program.isLinked() &&
        !(program.addShaderFromSourceFile(QOpenGLShader::Vertex, ":/canvas/pane.vert") &&
          program.addShaderFromSourceCode(QOpenGLShader::Fragment, header + readFile(":/canvas/pane.frag")) &&
          program.link()))
        throw Error(Text::verbatim(program.log()));
    return program;
}

void GlRenderer::draw(const Pane& pane, const Scene& scene)
{
    const Display& display = scene.display;
    const Sampling sampling(pane);
    const QRect area = pane.covered();
    QOpenGLShaderProgram& program = programFor(pane, display, sampling.taps);
    program.bind();
    if (display.view)
        bindTables(display.view, program);
    const auto setPoint = [&](const char* name, QPoint point) {
        glUniform2i(program.uniformLocation(name), point.x(), point.y());
    };
    if (pane.picture[0])
        setPoint("pictureWindow", bind(1, pane.picture, false, sampling).window.topLeft());
    if (pane.heat.map)
        setPoint("mapWindow", bind(2, {pane.heat.map}, true, sampling).window.topLeft());
    if (pane.alpha)
        setPoint("alphaWindow", bind(4, {pane.alpha}, true, sampling).window.topLeft());
    for (const Channels& next : scene.standby) {
        if (next[0] && next[0]->size() == pane.imageSize)
            bind(3, next, false, sampling);
    }

    const QPoint corner = area.topLeft() - pane.origin;
    setPoint("lastTexel", sampling.window.bottomRight());
    setPoint("firstPixel", {area.left(), scene.size.height() - 1 - area.top()});
    program.setUniformValue("firstTexel", QPointF(corner.x() * sampling.step.x(), corner.y() * sampling.step.y()));
    program.setUniformValue("texelsPerPixel", sampling.step);
    const HeatLayer& heat = pane.heat;
    for (const auto& [name, value] : {std::pair("palettes", 0),
                                      {"picture", 1},
                                      {"map", 2},
                                      {"alpha", 4},
                                      {"grey", display.greyWeights.has_value()},
                                      {"reinhard", display.toneMapper == ToneMapper::Reinhard},
                                      {"fadesIn", heat.fadesIn},
                                      {"heatColors", int(heat.colors)}})
        program.setUniformValue(name, value);
    for (const auto& [name, value] : {std::pair("gain", display.gain),
                                      {"gammaPower", display.gammaPower},
                                      {"falseColorStops", falseColorStops},
                                      {"best", heat.best},
                                      {"worst", heat.worst},
                                      {"opacity", heat.opacity},
                                      {"threshold", heat.threshold}})
        program.setUniformValue(name, value);
    program.setUniformValueArray("greyWeights", display.greyWeights.value_or(Rgb()).data(), 1, 3);
    const auto curve = toneCurve(display.toneMapper.value_or(ToneMapper::Aces));
    program.setUniformValueArray("curve", std::vector<float>(curve.begin(), curve.end()).data(), int(curve.size()), 1);

    glViewport(area.left(), scene.size.height() - 1 - area.bottom(), area.width(), area.height());
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

void GlRenderer::render(const Scene& scene, const Scene& drawn)
{
    const float grey = float(qRed(canvasColor)) / 255;
    glDisable(GL_BLEND);
    glDisable(GL_DITHER);
    glClearColor(grey, grey, grey, 1);
    const auto place = [](const Pane& pane) { return std::pair(pane.hasContent(), pane.covered()); };
    const bool samePlaces = scene.size == drawn.size && std::ranges::equal(scene.panes, drawn.panes, {}, place, place);
    if (!samePlaces)
        glClear(GL_COLOR_BUFFER_BIT);
    const QOpenGLVertexArrayObject::Binder binder(&vertices_);
    glActiveTexture(GL_TEXTURE0);
    glBindTexture(GL_TEXTURE_2D, palettes_);
    for (const Pane& pane : scene.panes) {
        const bool isDrawn = samePlaces && scene.display == drawn.display && std::ranges::count(drawn.panes, pane) > 0;
        if (!isDrawn && pane.hasContent() && !pane.covered().isEmpty())
            draw(pane, scene);
    }
    glActiveTexture(GL_TEXTURE0);
}

} // namespace flipside::gui
