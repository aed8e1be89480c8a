#pragma once

#include "app/compare/settings/limit_edits.h"
#include "app/gui/session/history.h"
#include "app/gui/session/session.h"

namespace flipside::gui {

/// Every change to a limit or an ignored region goes through this, so that it can be undone and saved.
class LimitsEditor : public QObject {
    Q_OBJECT

public:
    LimitsEditor(Session& session, History& history);

    EditScope allPairs() const { return {session_.inputs().reference}; }
    EditScope selectedPair() const
    {
        return {session_.inputs().reference, session_.pairing().pairs[session_.current()]};
    }

    /// `edit` gets the settings that hold in the scope. Throws Error. See History::Step for `mergeKey`.
    void change(const EditScope& scope, const std::function<void(Settings&)>& edit, const QString& mergeKey = {});
    /// Throws Error.
    void save();
    /// Goes back to what is saved, in these files.
    void discard(const QStringList& paths);

private:
    void restore(const SettingsLayers& layers);
    std::vector<Rules> savedRules() const;

    Session& session_;
    History& history_;
    std::vector<Rules> known_; ///< What is on disk, as far as the steps in the history know.
    bool isSaving_ = false;
};

} // namespace flipside::gui
