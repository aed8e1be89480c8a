#pragma once

#include "app/batch/run.h"
#include "app/compare/engine.h"

// Making tests the new references.
namespace flipside {

struct ApprovalStep {
    enum class Action { Add, Replace, Delete, Keep, Refuse };

    Action action;
    QString reference{}; ///< The file that is written, deleted or kept.
    QString test{};
    QString digest{};     ///< Of the test, as it was compared.
    QString superseded{}; ///< A reference with another extension, which goes.
    Text reason{};        ///< For Keep and Refuse.

    bool isChange() const { return action < Action::Keep; }
};

struct ApprovalOrder {
    QStringList only{}; ///< Globs. None is every pair.
    bool prune = false;
    bool evenIfPassing = false;
};

/// Compares, and says what approving would do. `inputs` has one test. Throws Error if it cannot be paired.
std::vector<ApprovalStep> planApproval(Engine& engine, const Inputs& inputs, const SettingsStack& settings,
                                       const ApprovalOrder& order, const Execution& execution);

/// Takes the steps, and keeps what they replace. A step that fails becomes a refusal. Throws Error if nothing can be
/// kept.
void approve(const QString& reference, std::vector<ApprovalStep>& steps);

/// Takes back the last approval into `reference`, or only says how. Throws Error if there is none.
std::vector<ApprovalStep> undoApproval(const QString& reference, bool isDryRun = false);

} // namespace flipside
