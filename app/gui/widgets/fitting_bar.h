#pragma once

#include <QToolBar>

#include <vector>

namespace flipside::gui {

/// A toolbar that gives up words before it gives up controls.
class FittingBar : public QToolBar {
public:
    FittingBar(const QString& id, const QString& title);

    /// In the order of these calls, as far as it takes to fit: a button loses its text, and any other widget goes.
    void mayShorten(const QWidgetList& widgets);
    void addSpacer();

protected:
    bool event(QEvent* event) override;

private:
    void fit();

    std::vector<QWidgetList> steps_;
    std::pair<int, int> fittedFor_; ///< The width, and the width that was needed.
};

} // namespace flipside::gui
