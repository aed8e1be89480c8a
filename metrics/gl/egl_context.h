#pragma once

#include "metrics/gl/functions.h"

#include <QString>

#include <functional>

namespace flipside::gl {

/// An OpenGL 3.3 core context that needs no display, current on the thread that made it. It prefers a hardware GPU,
/// and a robust context, which tells of a reset.
class EglContext {
public:
    /// `adapter` is as for Device. Throws Error if there is none to be had.
    explicit EglContext(const QString& adapter);
    ~EglContext() { release_(); }
    Q_DISABLE_COPY_MOVE(EglContext)

    const Functions& functions() const { return functions_; }

private:
    Functions functions_;
    std::function<void()> release_;
};

} // namespace flipside::gl
