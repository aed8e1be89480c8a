#pragma once

#include "app/gui/session/workspace.h"
#include "app/gui/widgets/throttle.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace flipside::gui {

/// The run's verdict, how the files were paired, and what no score covers. It hides while there is nothing to say.
class NotesPanel : public QWidget {
    Q_OBJECT

public:
    explicit NotesPanel(Workspace& workspace);

private:
    void refresh();
    void showVerdict();

    const Session& session_;
    QLabel* verdict_;
    QLabel* text_;
    QPushButton* allLayers_;
    Throttle throttle_{[this] { refresh(); }};
};

} // namespace flipside::gui
