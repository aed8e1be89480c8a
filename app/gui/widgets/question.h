#pragma once

#include <QString>

#include <functional>
#include <vector>

class QWidget;

namespace flipside::gui {

struct Answer {
    QString id; ///< The object name of its button.
    QString text;
    std::function<void()> run;
};

/// Asks before something is lost, and returns at once. Cancel is added to the answers, and is the default.
void ask(QWidget* parent, const QString& question, const std::vector<Answer>& answers);

} // namespace flipside::gui
