#pragma once

#include "app/gui/session/score_scale.h"
#include "app/gui/session/workspace.h"

#include <QDialog>

class QLabel;
class QTabBar;

namespace flipside::gui {

class ActionRegistry;

/// How to go about a comparison, and what a score means: known changes in pictures, scored here and now.
class GuideDialog : public QDialog {
    Q_OBJECT

public:
    GuideDialog(Workspace& workspace, const ActionRegistry& actions, QWidget* parent);

private:
    struct Column {
        QLabel* change;
        QLabel* picture;
        QLabel* map;
        QLabel* score;
        QLabel* rating;
    };

    QWidget* makeSteps(const ActionRegistry& actions);
    QWidget* makeScale();
    void score();
    void showSteps();

    Workspace& workspace_;
    QLabel* meaning_;
    QTabBar* kinds_;
    std::vector<Column> columns_;
    std::vector<ScaleStep> steps_;
    QTimer flipping_;
    bool showsReference_ = false;
    Task task_;
};

} // namespace flipside::gui
