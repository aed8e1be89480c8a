#pragma once

#include <QRect>

#include <vector>

namespace flipside::gui {

/// One picture's part of the canvas, in device pixels.
struct Cell {
    QRect viewport; ///< What a zoomed picture may fill.
    QRect fitted;   ///< Where a fitted one is: next to its neighbours, so that the eye has a short way.
};

/// The whole grid that shows `count` pictures of this shape largest, with room for a caption above each.
std::vector<Cell> cellsFor(int count, QSizeF shape, QSize canvas, int captionHeight);

double fitScale(QSizeF shape, QSize room);

/// Just above a picture, and wide enough for some words even if the picture is not.
QRect captionAbove(const QRect& picture, const QRect& viewport, int height);

} // namespace flipside::gui
