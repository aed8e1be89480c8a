#include "app/gui/session/limits_editor.h"

#include <QScopedValueRollback>

namespace flipside::gui {

LimitsEditor::LimitsEditor(Session& session, History& history) : session_(session), history_(history)
{
    // Undoing to a state from before someone else's edit of a file would take theirs back too.
    connect(&session, &Session::settingsChanged, this, [this] {
        if (std::vector<Rules> now = savedRules(); now != known_) {
            known_ = std::move(now);
            if (!isSaving_)
                history_.clear();
        }
    });
}

std::vector<Rules> LimitsEditor::savedRules() const
{
    std::vector<Rules> all;
    for (const RulesFile& file : session_.stack().layers().files) {
        if (file.saved != Rules())
            all.push_back(file.saved);
    }
    return all;
}

void LimitsEditor::change(const EditScope& scope, const std::function<void(Settings&)>& edit, const QString& mergeKey)
{
    const SettingsStack before = session_.stack();
    const Settings current = settingsIn(scope, before);
    Settings wanted = current;
    edit(wanted);
    if (wanted == current)
        return;
    const SettingsStack after = withLimits(before, scope, wanted);
    session_.setStack(after);
    history_.record({tr("a change of the limits"), [this, before] { restore(before.layers()); },
                     [this, after] { restore(after.layers()); },
                     mergeKey.isEmpty() || !scope.pair ? mergeKey : mergeKey + scope.pair->label()});
}

void LimitsEditor::restore(const SettingsLayers& layers)
{
    try {
        session_.setStack(withLimitsOf(layers, session_.stack()));
    } catch (const Error& error) {
        Q_EMIT session_.failed(error.text().translated());
    }
}

void LimitsEditor::save()
{
    // Stored results may have limits from their command line, which belong in the file too.
    const SettingsStack whole = hasChosenLimits(session_.stack())
                                    ? withLimits(session_.stack(), allPairs(), session_.settings())
                                    : session_.stack();
    const QScopedValueRollback saving(isSaving_, true);
    session_.setStack(saveEdits(whole, Outputs(session_.pairing().files())));
}

void LimitsEditor::discard(const QStringList& paths)
{
    SettingsLayers layers = session_.stack().layers();
    for (RulesFile& file : layers.files) {
        if (paths.contains(file.path))
            file.content = file.saved;
    }
    restore(layers);
}

} // namespace flipside::gui
