#pragma once

#include "app/gui/session/session.h"
#include "app/report/figure.h"

#include <QDialog>

class QCheckBox;
class QLabel;

namespace flipside::gui {

class BoxEditor;

/// Makes the figure of the selected frame, with boxes that the user draws.
class FigureDialog : public QDialog {
    Q_OBJECT

public:
    FigureDialog(const Session& session, std::shared_ptr<const ColorView> view, QWidget* parent);

    /// `path` ends in .pdf or .png.
    void save(const QString& path);

private:
    void refresh(std::vector<QRect> boxes);

    const Session& session_;
    std::shared_ptr<const ColorView> view_;
    std::vector<Pair> pairs_;
    std::shared_ptr<const Figure> figure_;
    std::vector<QRect> boxes_; ///< None are the worst regions.
    BoxEditor* editor_;
    QLabel* preview_;
    QLabel* message_;
    QCheckBox* errors_;
    Task task_;
};

} // namespace flipside::gui
