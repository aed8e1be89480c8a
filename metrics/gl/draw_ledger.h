#pragma once

#include "metrics/gl/device.h"

#include <QPoint>
#include <QSet>
#include <QSize>

#include <vector>

namespace flipside::gl {

/// Proves that each draw wrote its target, whatever the driver says. Before a draw, a number that is new for it goes
/// into two corners of the target. The corners are copied into a small texture before and after, on the GPU, so nothing
/// waits until a result is read. Get it from Context::keep().
class DrawLedger {
public:
    explicit DrawLedger(Context& context);
    ~DrawLedger();
    Q_DISABLE_COPY_MOVE(DrawLedger)

    /// Draws by calling `draw`. `target` is the first attachment of the bound framebuffer.
    void record(unsigned program, unsigned target, QSize size, const std::function<void()>& draw);
    /// For a shader that discards fragments, and so may leave a corner as it was.
    void setExempt(unsigned program, bool isExempt);

    /// Throws Lost if the context was reset, or if a draw since the last check left no trace.
    void check();

private:
    void plant(unsigned texture, QPoint texel, int count, float value);

    Context& context_;
    unsigned texture_ = 0;
    unsigned serial_ = 0;
    std::vector<float> marks_;
    QSet<unsigned> exempt_;
};

/// Uploads use a unit of their own, so that they do not disturb a pass's samplers.
constexpr unsigned uploadUnitIndex = 15;

} // namespace flipside::gl
