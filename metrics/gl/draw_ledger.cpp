#include "metrics/gl/draw_ledger.h"

#include "metrics/gl/functions.h"

#include <array>

namespace flipside::gl {
namespace {

constexpr int mostDraws = 256;
/// A draw's row: each of the two corners before it, and then after it.
constexpr int columns = 4;

} // namespace

DrawLedger::DrawLedger(Context& context) : context_(context)
{
    const Functions& gl = context.gl;
    gl.GenTextures(1, &texture_);
    gl.ActiveTexture(GL_TEXTURE0 + uploadUnitIndex);
    gl.BindTexture(GL_TEXTURE_2D, texture_);
    gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    gl.TexImage2D(GL_TEXTURE_2D, 0, GL_R32F, columns, mostDraws, 0, GL_RED, GL_FLOAT, nullptr);
}

DrawLedger::~DrawLedger()
{
    context_.gl.DeleteTextures(1, &texture_);
}

void DrawLedger::setExempt(unsigned program, bool isExempt)
{
    if (isExempt)
        exempt_.insert(program);
    else
        exempt_.remove(program);
}

void DrawLedger::plant(unsigned texture, QPoint texel, int count, float value)
{
    const std::array values{value, value};
    context_.gl.BindTexture(GL_TEXTURE_2D, texture);
    context_.gl.TexSubImage2D(GL_TEXTURE_2D, 0, texel.x(), texel.y(), count, 1, GL_RED, GL_FLOAT, values.data());
}

void DrawLedger::record(unsigned program, unsigned target, QSize size, const std::function<void()>& draw)
{
    if (exempt_.contains(program)) {
        draw();
        return;
    }
    if (marks_.size() == mostDraws)
        check();
    const Functions& gl = context_.gl;
    const int row = int(marks_.size());
    // Far from any value that a pass is likely to give, and exact as a float.
    const float mark = marks_.emplace_back(-0x1p70F * float(0x800001U + serial_++ % 0x7FFFFFU));
    const std::array corners{QPoint(), QPoint(size.width() - 1, size.height() - 1)};
    const auto copyCorners = [&](int column) {
        gl.BindTexture(GL_TEXTURE_2D, texture_);
        for (const QPoint& corner : corners)
            gl.CopyTexSubImage2D(GL_TEXTURE_2D, 0, column++, row, corner.x(), corner.y(), 1, 1);
    };
    gl.ActiveTexture(GL_TEXTURE0 + uploadUnitIndex);
    gl.PixelStorei(GL_UNPACK_ROW_LENGTH, 0);
    plant(texture_, {2, row}, 2, mark); // So a copy that is dropped looks like a draw that was.
    for (const QPoint& corner : corners)
        plant(target, corner, 1, mark);
    copyCorners(0);
    draw();
    copyCorners(2);
}

void DrawLedger::check()
{
    const Functions& gl = context_.gl;
    const std::vector<float> marks = std::exchange(marks_, {});
    std::vector<std::array<float, columns>> rows(marks.size());
    if (!marks.empty()) {
        GLint bound = 0;
        GLuint framebuffer = 0;
        gl.GetIntegerv(GL_READ_FRAMEBUFFER_BINDING, &bound);
        gl.GenFramebuffers(1, &framebuffer);
        gl.BindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
        gl.FramebufferTexture2D(GL_READ_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture_, 0);
        gl.ReadPixels(0, 0, columns, GLsizei(rows.size()), GL_RED, GL_FLOAT, rows.data());
        gl.BindFramebuffer(GL_READ_FRAMEBUFFER, bound);
        gl.DeleteFramebuffers(1, &framebuffer);
    }
    if (gl.GetGraphicsResetStatus && gl.GetGraphicsResetStatus() != GL_NO_ERROR)
        throw Lost(Text("OpenGL", "the GPU was reset"));
    for (size_t i = 0; i < rows.size(); ++i) {
        if (rows[i][0] != marks[i] || rows[i][1] != marks[i] || rows[i][2] == marks[i] || rows[i][3] == marks[i])
            throw Lost(Text("OpenGL", "the GPU dropped some of its work, as it may after a reset"));
    }
}

} // namespace flipside::gl
