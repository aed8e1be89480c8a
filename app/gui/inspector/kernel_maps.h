#pragma once

#include "app/kernel/approximation.h"

#include <QImage>
#include <QWidget>

namespace flipside::gui {

/// Heat maps of a kernel, its approximation and the residual, on a diverging scale.
class KernelMaps : public QWidget {
    Q_OBJECT

public:
    struct Map {
        QImage image;
        double range = 0; ///< The weight at the ends of the scale.
    };
    using Maps = std::array<Map, 3>;

    KernelMaps();

    /// For any thread.
    static Maps draw(const Kernel& kernel, const Approximation& approximation);

    const Maps& maps() const { return maps_; }
    void setMaps(Maps maps);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    int heightOfLabels() const { return 2 * fontMetrics().height() + 10; }

    Maps maps_;
};

} // namespace flipside::gui
