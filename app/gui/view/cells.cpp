#include "app/gui/view/cells.h"

#include <algorithm>

namespace flipside::gui {

double fitScale(QSizeF shape, QSize room)
{
    return std::min(room.width() / shape.width(), room.height() / shape.height());
}

std::vector<Cell> cellsFor(int count, QSizeF shape, QSize canvas, int captionHeight)
{
    const int gap = std::max(2, captionHeight / 5);
    const auto rowsFor = [&](int columns) { return (count + columns - 1) / columns; };
    const auto roomFor = [&](int columns) {
        return QSize((canvas.width() + gap) / columns - gap, canvas.height() / rowsFor(columns) - captionHeight)
            .expandedTo({1, 1});
    };
    int columns = count;
    for (int fewer = count - 1; fewer >= 1; --fewer) {
        if (fitScale(shape, roomFor(fewer)) > 1.02 * fitScale(shape, roomFor(columns)))
            columns = fewer;
    }
    const int rows = rowsFor(columns);
    const QSize room = roomFor(columns);
    const QSize picture = (shape * fitScale(shape, room)).toSize().expandedTo({1, 1});
    const auto towardsMiddle = [](int place, int places, int slack) {
        return (1 + std::clamp(places - 1 - 2 * place, -1, 1)) * slack / 2;
    };
    std::vector<Cell> cells;
    for (int i = 0; i < rows * columns; ++i) {
        const QPoint corner(i % columns * (room.width() + gap),
                            i / columns * (room.height() + captionHeight) + captionHeight);
        const QPoint shift(towardsMiddle(i % columns, columns, room.width() - picture.width()),
                           towardsMiddle(i / columns, rows, room.height() - picture.height()));
        cells.push_back({{corner, room}, {corner + shift, picture}});
    }
    return cells;
}

QRect captionAbove(const QRect& picture, const QRect& viewport, int height)
{
    const int width = std::min(viewport.width(), std::max(picture.width(), 16 * height));
    const int left = picture.left() - (width - picture.width()) / 2;
    return {std::clamp(left, viewport.left(), viewport.right() + 1 - width), picture.top() - height, width, height};
}

} // namespace flipside::gui
