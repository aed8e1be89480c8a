#pragma once

#include "app/gui/session/workspace.h"

namespace flipside::gui {

/// Each row has a channel's name and its value, and for a pair the test's value and the difference too.
struct PixelValues {
    QStringList heading{}; ///< Empty for an image by itself.
    QList<QStringList> stored{};
    QList<QStringList> linear{}; ///< Only where those differ from the stored ones.
};

PixelValues valuesOfPixel(const Workspace& workspace, const Frame& frame, QPoint pixel);
QString formatPixelValue(double value);

} // namespace flipside::gui
