#include "app/gui/session/history.h"

namespace flipside::gui {
namespace {

class StepCommand : public QUndoCommand {
public:
    explicit StepCommand(History::Step step) : QUndoCommand(step.text), step_(std::move(step)) {}

    void undo() override
    {
        step_.undo();
        setObsolete(!step_.redo);
    }

    void redo() override
    {
        if (!std::exchange(isJustDone_, false))
            step_.redo();
    }

    int id() const override { return step_.mergeKey.isEmpty() ? -1 : 1; }

    bool mergeWith(const QUndoCommand* next) override
    {
        const History::Step& later = static_cast<const StepCommand*>(next)->step_;
        if (later.mergeKey != step_.mergeKey)
            return false;
        step_.redo = later.redo;
        return true;
    }

private:
    History::Step step_;
    bool isJustDone_ = true;
};

} // namespace

void History::record(Step step)
{
    push(new StepCommand(std::move(step)));
}

} // namespace flipside::gui
