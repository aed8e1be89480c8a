#include "app/cli/commands.h"
#include "app/cli/terminal.h"
#include "app/compare/pairing/patterns.h"

namespace flipside::cli {

int run(const ApproveCommand& command, const Environment& environment)
{
    using Action = ApprovalStep::Action;
    const QString& reference = command.inputs.reference;
    std::vector<ApprovalStep> steps;
    if (command.undo) {
        steps = undoApproval(reference, command.isDryRun);
    } else {
        Engine engine(environment.registry, command.gpu);
        steps = planApproval(engine, command.inputs, command.settings, command.order, environment.execution);
        if (!command.isDryRun)
            approve(reference, steps);
    }

    const auto verbs =
        command.isDryRun ? std::array{"would add ", "would replace ", "would delete ", "would move to ", "would keep "}
                         : std::array{"added ", "replaced ", "deleted ", "moved to ", "kept "};
    for (const ApprovalStep& step : steps) {
        if (step.action == Action::Refuse)
            complain("refused: " + (step.test.isEmpty() ? step.reference : step.test) + ": " + step.reason.english());
        else if (!environment.quiet)
            printLine(verbs[size_t(step.action)] + (step.reference.isEmpty() ? step.test : step.reference) +
                      (step.superseded.isEmpty() ? "" : ", in place of " + step.superseded) +
                      (step.reason.isEmpty() ? "" : ": " + step.reason.english()));
    }
    const bool hasRefused = std::ranges::count(steps, Action::Refuse, &ApprovalStep::action) > 0;
    const bool hasChanged = std::ranges::any_of(steps, &ApprovalStep::isChange);
    if (!environment.quiet && !hasChanged && !hasRefused)
        printLine(command.undo ? "The references are as they were before." : "Nothing needs approving.");
    if (!environment.quiet && hasChanged && !command.undo && !command.isDryRun)
        printLine("To take this back: flipside-cli approve " + shellQuoted(reference) + " --undo");
    return hasRefused ? BadInputOrOutput : Fine;
}

} // namespace flipside::cli
