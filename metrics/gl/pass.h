#pragma once

#include "metrics/gl/device.h"
#include "metrics/image/image.h"

#include <span>
#include <vector>

namespace flipside::gl {

class OutOfMemory : public Error {
public:
    OutOfMemory() : Error(Text("OpenGL", "the GPU is out of memory")) {}
};

/// A float texture. Row 0 is the image's top row. Reading past an edge with texture() repeats the edge texel.
class Texture {
public:
    Texture() = default;
    ~Texture();
    Q_DISABLE_COPY_MOVE(Texture)

    /// Gives it this size and 1, 2 or 4 channels, and keeps the storage if it has them. Throws OutOfMemory.
    void reserve(Context& context, QSize size, int channels);
    /// Becomes a one-channel copy of `area`.
    void upload(Context& context, const Plane& plane, const QRect& area);
    /// Becomes a copy of tightly packed texels.
    void upload(Context& context, const float* texels, QSize size, int channels);
    /// Has texture() blend the four nearest texels, until the size or the channels change.
    void interpolate(Context& context) const;
    /// The texels of `area`, tightly packed. Throws Lost if the GPU has not done all that it was asked to.
    Buffer read(Context& context, const QRect& area) const;

    QSize size() const { return size_; }
    unsigned id() const { return id_; }

private:
    void write(Context& context, const float* texels, int rowLength);

    const Functions* gl_ = nullptr;
    unsigned id_ = 0;
    QSize size_;
    int channels_ = 0;
};

/// A fragment shader that runs once for every texel of its targets.
class Pass {
public:
    /// `source` is GLSL 3.30 without the #version line. Throws Error with the compiler's log.
    Pass(Context& context, const QByteArray& source);
    ~Pass();
    Q_DISABLE_COPY_MOVE(Pass)

    Pass& set(const char* name, int value);
    Pass& set(const char* name, QPoint value);
    Pass& set(const char* name, float value) { return set(name, std::span(&value, 1)); }
    Pass& set(const char* name, std::span<const float> values);
    Pass& set(const char* name, const Texture& texture);
    /// Fills the shader's one std140 uniform block.
    Pass& setBlock(std::span<const float> values);

    /// Output i goes to target i. Samplers must be set anew for the next run.
    void run(const std::vector<Texture*>& targets);

private:
    int locate(const char* name) const;

    Context& context_;
    unsigned program_ = 0;
    unsigned block_ = 0;
    int nextUnit_ = 0;
};

/// Compiled passes by their source. Get it from Context::keep().
class PassCache {
public:
    explicit PassCache(Context& context) : context_(context) {}
    std::shared_ptr<Pass> get(const QByteArray& source);

private:
    Context& context_;
    std::vector<std::pair<QByteArray, std::shared_ptr<Pass>>> passes_;
};

} // namespace flipside::gl
