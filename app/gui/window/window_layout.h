#pragma once

#include <QMap>
#include <QRect>
#include <QStringList>

#include <optional>

namespace flipside::gui {

/// What is remembered of the panels.
struct WindowLayout {
    static constexpr int version = 2; ///< Of `docks`.

    QByteArray docks{};                    ///< From QMainWindow::saveState(): where each is.
    QStringList open{"pairs", "timeline"}; ///< Whether or not they had anything to show.
    QStringList columns{};                 ///< The metrics that the list shows beside the one on view.
};

/// What still applies of version 1, in which panels opened by themselves and were tabs at either side.
struct LayoutOfVersion1 {
    QStringList open{};
    QMap<QString, QRect> floating{};
};

/// Unset if `docks` is of another version.
std::optional<LayoutOfVersion1> readLayoutOfVersion1(const QByteArray& docks);

} // namespace flipside::gui
