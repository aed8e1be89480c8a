#pragma once

#include <QToolBar>

namespace flipside::gui {

/// A narrow column of buttons at the window's edge, with their names turned on their side. Where those do not fit, it
/// shows icons.
class Rail : public QToolBar {
public:
    explicit Rail(const QString& title);

    /// Returns what hides the button.
    QAction* addButton(QAction& action);
    void fit();

protected:
    void resizeEvent(QResizeEvent* event) override;
};

} // namespace flipside::gui
