#pragma once

#include "app/gui/session/workspace.h"

#include <QFrame>

class QLabel;
class QPushButton;

namespace flipside::gui {

/// Says why the pair on view differs, above its pictures. It always has room for two lines, so that they
/// seldom jump.
class CauseBar : public QFrame {
    Q_OBJECT

public:
    explicit CauseBar(Workspace& workspace);

private:
    /// The sentence, and whether it names a cause.
    std::pair<QString, bool> words() const;
    void refresh();

    Workspace& workspace_;
    QLabel* text_;
    QPushButton* undo_;
};

} // namespace flipside::gui
