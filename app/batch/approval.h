#pragma once

#include "app/batch/run.h"
#include "app/compare/engine.h"

// Making tests the new references.
namespace flipside {

struct ApprovalStep {
    enum class Action { Add, Replace, Delete, Rename, Keep, Refuse };

    Action action;
    QString reference{};  ///< The file that is written, deleted or kept.
    QString test{};       ///< The file that is copied: for Rename, the reference under its old name.
    QString digest{};     ///< Of the test, as it was compared.
    QString superseded{}; ///< A reference with another name or extension, which goes.
    Text reason{};        ///< For Keep and Refuse.

    bool isChange() const { return action < Action::Keep; }
};

struct ApprovalOrder {
    QStringList only{}; ///< Globs. None is every pair.
    bool prune = false;
    bool evenIfPassing = false;
    QStringList except{}; ///< Globs of the pairs whose references keep their pixels.
    bool renames = false; ///< A reference that was paired with a test of another name takes that name.
};

/// Compares, and says what approving would do. `inputs` has one test. Throws Error if it cannot be paired.
std::vector<ApprovalStep> planApproval(Engine& engine, const Inputs& inputs, const SettingsStack& settings,
                                       const ApprovalOrder& order, const Execution& execution);

/// Whether approving would give this test's name to a new reference, since the one that it was paired with has another.
bool isRenamed(const Inputs& inputs, const QString& reference, const QString& test);

/// Takes the steps, and keeps what they replace. A step that fails becomes a refusal. Returns what identifies this
/// approval, or an empty string if nothing changed. Throws Error if nothing can be kept.
QString approve(const QString& reference, std::vector<ApprovalStep>& steps);

/// Takes back the last approval into `reference`, or only says how. Throws Error if there is none, or if it is not the
/// `expected` one.
std::vector<ApprovalStep> undoApproval(const QString& reference, bool isDryRun = false, const QString& expected = {});

} // namespace flipside
