#pragma once

#include <QTimer>

#include <functional>

namespace flipside::gui {

/// Turns a stream of requests into a few calls a second, so that arriving scores do not each repaint a panel.
class Throttle : public QTimer {
public:
    explicit Throttle(const std::function<void()>& action)
    {
        setSingleShot(true);
        setInterval(150);
        callOnTimeout(action);
    }

    void request()
    {
        if (!isActive())
            start();
    }
};

} // namespace flipside::gui
