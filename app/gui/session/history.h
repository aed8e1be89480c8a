#pragma once

#include <QUndoStack>

#include <functional>

namespace flipside::gui {

/// The one undo stack: limits, ignored regions, marks, notes, and the approvals that were made in this window.
class History : public QUndoStack {
public:
    struct Step {
        QString text; ///< What was done, for the user.
        std::function<void()> undo;
        std::function<void()> redo{}; ///< Null if it cannot be done again.
        QString mergeKey{};           ///< Steps in a row with one key are one step, as the digits of a number are.
    };

    /// For what has just been done.
    void record(Step step);
};

} // namespace flipside::gui
