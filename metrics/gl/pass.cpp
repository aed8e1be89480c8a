#include "metrics/gl/pass.h"

#include "metrics/gl/draw_ledger.h"
#include "metrics/gl/functions.h"

#include <algorithm>

namespace flipside::gl {
namespace {

constexpr const char* coveringTriangle = R"(
void main() { gl_Position = vec4(gl_VertexID == 1 ? 3.0 : -1.0, gl_VertexID == 2 ? 3.0 : -1.0, 0.0, 1.0); }
)";

constexpr GLenum uploadUnit = GL_TEXTURE0 + uploadUnitIndex;

GLenum pixelFormat(int channels)
{
    return channels == 1 ? GL_RED : channels == 2 ? GL_RG : GL_RGBA;
}
GLint storageFormat(int channels)
{
    return channels == 1 ? GL_R32F : channels == 2 ? GL_RG32F : GL_RGBA32F;
}

void throwIfFailed(const Functions& gl)
{
    const GLenum error = gl.GetError();
    if (error == GL_CONTEXT_LOST)
        throw Lost(Text("OpenGL", "the GPU was reset"));
    if (error == GL_OUT_OF_MEMORY)
        throw OutOfMemory();
    if (error != GL_NO_ERROR)
        throw Error(Text("OpenGL", "OpenGL reported error %1").arg("0x" + QString::number(error, 16)));
}

class BoundFramebuffer {
public:
    BoundFramebuffer(const Functions& gl, const std::vector<GLuint>& textures) : gl_(gl)
    {
        gl.GenFramebuffers(1, &id_);
        gl.BindFramebuffer(GL_FRAMEBUFFER, id_);
        std::vector<GLenum> attachments;
        for (const GLuint texture : textures) {
            attachments.push_back(GL_COLOR_ATTACHMENT0 + attachments.size());
            gl.FramebufferTexture2D(GL_FRAMEBUFFER, attachments.back(), GL_TEXTURE_2D, texture, 0);
        }
        gl.DrawBuffers(GLsizei(attachments.size()), attachments.data());
    }
    ~BoundFramebuffer() { gl_.DeleteFramebuffers(1, &id_); }
    Q_DISABLE_COPY_MOVE(BoundFramebuffer)

private:
    const Functions& gl_;
    GLuint id_ = 0;
};

/// Returns the compiler's log if the shader does not compile.
QByteArray attachShader(const Functions& gl, GLuint program, GLenum stage, const char* source)
{
    const GLuint shader = gl.CreateShader(stage);
    const std::array<const char*, 2> parts{"#version 330 core\n", source};
    gl.ShaderSource(shader, parts.size(), parts.data(), nullptr);
    gl.CompileShader(shader);
    std::array<char, 2048> log{};
    GLint compiled = 0;
    gl.GetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
    if (!compiled)
        gl.GetShaderInfoLog(shader, log.size(), nullptr, log.data());
    gl.AttachShader(program, shader);
    gl.DeleteShader(shader);
    return log.data();
}

} // namespace

Texture::~Texture()
{
    if (gl_)
        gl_->DeleteTextures(1, &id_);
}

void Texture::reserve(Context& context, QSize size, int channels)
{
    const Functions& gl = context.gl;
    if (!gl_)
        gl.GenTextures(1, &id_);
    gl_ = &gl;
    gl.ActiveTexture(uploadUnit);
    gl.BindTexture(GL_TEXTURE_2D, id_);
    if (size == size_ && channels == channels_)
        return;
    size_ = {};
    const size_t bytes = sizeof(float) * channels * size.width() * size.height();
    if (context.limits.textureBytes > 0 && bytes > context.limits.textureBytes)
        throw OutOfMemory();
    for (const GLenum filter : {GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER})
        gl.TexParameteri(GL_TEXTURE_2D, filter, GL_NEAREST);
    for (const GLenum wrap : {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T})
        gl.TexParameteri(GL_TEXTURE_2D, wrap, GL_CLAMP_TO_EDGE);
    gl.TexImage2D(GL_TEXTURE_2D, 0, storageFormat(channels), size.width(), size.height(), 0, pixelFormat(channels),
                  GL_FLOAT, nullptr);
    throwIfFailed(gl);
    size_ = size;
    channels_ = channels;
    ++context.counters.texturesAllocated;
}

void Texture::interpolate(Context& context) const
{
    context.gl.ActiveTexture(uploadUnit);
    context.gl.BindTexture(GL_TEXTURE_2D, id_);
    for (const GLenum filter : {GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER})
        context.gl.TexParameteri(GL_TEXTURE_2D, filter, GL_LINEAR);
}

void Texture::write(Context& context, const float* texels, int rowLength)
{
    context.gl.PixelStorei(GL_UNPACK_ROW_LENGTH, rowLength);
    context.gl.TexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, size_.width(), size_.height(), pixelFormat(channels_), GL_FLOAT,
                             texels);
    throwIfFailed(context.gl);
    ++context.counters.uploads;
}

void Texture::upload(Context& context, const Plane& plane, const QRect& area)
{
    reserve(context, area.size(), 1);
    write(context, plane.row(area.top()) + area.left(), plane.width());
}

void Texture::upload(Context& context, const float* texels, QSize size, int channels)
{
    reserve(context, size, channels);
    write(context, texels, size.width());
}

Buffer Texture::read(Context& context, const QRect& area) const
{
    Buffer texels(sizeof(float) * channels_ * area.width() * area.height());
    constexpr uint32_t unwritten = 0xFFC0FFEE; // A NaN that no arithmetic gives.
    const std::span words(texels.as<uint32_t>(), texels.size() / sizeof(float));
    if (words.empty())
        return texels;
    words.front() = words.back() = unwritten;
    const BoundFramebuffer framebuffer(context.gl, {id_});
    context.gl.ReadPixels(area.x(), area.y(), area.width(), area.height(), pixelFormat(channels_), GL_FLOAT,
                          texels.data());
    throwIfFailed(context.gl);
    context.keep<DrawLedger>().check();
    if (words.front() == unwritten || words.back() == unwritten)
        throw Lost(Text("OpenGL", "the GPU dropped some of its work, as it may after a reset"));
    ++context.counters.readbacks;
    return texels;
}

Pass::Pass(Context& context, const QByteArray& source) : context_(context), program_(context.gl.CreateProgram())
{
    const Functions& gl = context.gl;
    QByteArray log = attachShader(gl, program_, GL_VERTEX_SHADER, coveringTriangle);
    log += attachShader(gl, program_, GL_FRAGMENT_SHADER, source.constData());
    gl.LinkProgram(program_);
    GLint linked = 0;
    gl.GetProgramiv(program_, GL_LINK_STATUS, &linked);
    if (!linked) {
        std::array<char, 2048> linkLog{};
        gl.GetProgramInfoLog(program_, linkLog.size(), nullptr, linkLog.data());
        gl.DeleteProgram(program_);
        throw Error(Text("OpenGL", "a shader did not compile: %1").arg(QString::fromUtf8(log + linkLog.data())));
    }
    gl.GenBuffers(1, &block_);
    context.keep<DrawLedger>().setExempt(program_, source.contains("discard"));
    ++context.counters.programsBuilt;
}

Pass::~Pass()
{
    context_.gl.DeleteBuffers(1, &block_);
    context_.gl.DeleteProgram(program_);
}

int Pass::locate(const char* name) const
{
    context_.gl.UseProgram(program_);
    return context_.gl.GetUniformLocation(program_, name);
}

Pass& Pass::set(const char* name, int value)
{
    context_.gl.Uniform1i(locate(name), value);
    return *this;
}

Pass& Pass::set(const char* name, QPoint value)
{
    context_.gl.Uniform2i(locate(name), value.x(), value.y());
    return *this;
}

Pass& Pass::set(const char* name, std::span<const float> values)
{
    context_.gl.Uniform1fv(locate(name), GLsizei(values.size()), values.data());
    return *this;
}

Pass& Pass::set(const char* name, const Texture& texture)
{
    context_.gl.ActiveTexture(GL_TEXTURE0 + nextUnit_);
    context_.gl.BindTexture(GL_TEXTURE_2D, texture.id());
    return set(name, nextUnit_++);
}

Pass& Pass::setBlock(std::span<const float> values)
{
    context_.gl.BindBufferBase(GL_UNIFORM_BUFFER, 0, block_);
    context_.gl.BufferData(GL_UNIFORM_BUFFER, GLsizeiptr(values.size_bytes()), values.data(), GL_STREAM_DRAW);
    return *this;
}

void Pass::run(const std::vector<Texture*>& targets)
{
    const Functions& gl = context_.gl;
    nextUnit_ = 0;
    std::vector<GLuint> ids(targets.size());
    std::ranges::transform(targets, ids.begin(), &Texture::id);
    const BoundFramebuffer framebuffer(gl, ids);
    if (gl.CheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE)
        throw Error(Text("OpenGL", "this driver cannot render to float textures"));
    gl.UseProgram(program_);
    gl.Viewport(0, 0, targets.front()->size().width(), targets.front()->size().height());
    context_.keep<DrawLedger>().record(program_, ids.front(), targets.front()->size(),
                                       [&] { gl.DrawArrays(GL_TRIANGLES, 0, 3); });
    throwIfFailed(gl);
    ++context_.counters.passes;
}

std::shared_ptr<Pass> PassCache::get(const QByteArray& source)
{
    constexpr size_t capacity = 48;
    const auto found = std::ranges::find_if(passes_, [&](const auto& entry) { return entry.first == source; });
    if (found != passes_.end()) {
        std::rotate(found, found + 1, passes_.end());
    } else {
        passes_.emplace_back(source, std::make_shared<Pass>(context_, source));
        if (passes_.size() > capacity)
            passes_.erase(passes_.begin());
    }
    return passes_.back().second;
}

} // namespace flipside::gl
