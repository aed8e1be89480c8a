#pragma once

#include "metrics/gl/functions.h"

#include <QtGlobal>

#include <functional>

namespace flipside::gl {

/// An OpenGL 3.3 core context that needs no display, current on the thread that made it. It prefers a hardware GPU.
class EglContext {
public:
    /// Throws Error if there is none to be had.
    EglContext();
    ~EglContext() { release_(); }
    Q_DISABLE_COPY_MOVE(EglContext)

    const Functions& functions() const { return functions_; }

private:
    Functions functions_;
    std::function<void()> release_;
};

} // namespace flipside::gl
