#pragma once

#include "app/batch/run.h"
#include "app/compare/engine.h"
#include "app/gui/session/folder_watcher.h"
#include "app/gui/session/score_board.h"
#include "app/gui/session/selection.h"

namespace flipside::gui {

/// What is open. It keeps the pairs, the settings, the results and the selection in step, and says when they change.
class Session : public QObject {
    Q_OBJECT

public:
    explicit Session(Engine& engine);

    Engine& engine() const { return engine_; }

    /// Starts over with `settings` and, unless they have rules, the reference's. If the inputs cannot be opened, what
    /// was open stays.
    void open(const Inputs& inputs, const SettingsStack& settings);
    /// Opens the inputs of a results.json with its settings or, if they are gone, shows its stored results.
    void openResults(const QString& path);
    /// Reads the rules, and reads and scores every pair, anew.
    void reload();
    void setWatching(bool watching);
    /// Gives up opening, and locking the exposures.
    void cancel();

    bool isOpen() const { return !pairing_.pairs.empty(); }
    bool isOpening() const { return opening_.isBusy(); }
    /// The results are a stored run's, whose files are not here.
    bool isArchive() const { return isArchive_; }
    /// There is no test: the images are only looked at.
    bool isAlone() const { return isOpen() && inputs_.tests.isEmpty(); }
    bool isLocking() const { return locking_.isBusy(); }
    const Inputs& inputs() const { return inputs_; }
    const Pairing& pairing() const { return pairing_; }

    const SettingsStack& stack() const { return stack_; }
    /// Of a pair that no rule matches.
    const Settings& settings() const { return stack_.general(); }
    const LoadedContent& loadedContent() const { return loaded_; }
    /// These three throw Error, and change nothing, if the settings are not valid.
    void setStack(const SettingsStack& stack);
    /// The user's own choice. What the table says is remembered also becomes a preference.
    void choose(const Options& options);
    /// Forgets the user's choices and preferences for the options with these names.
    void forget(const QStringList& names);
    const Options& preferences() const { return preferences_; }
    void setPreferences(const Options& preferences);
    /// For another comparison: the defaults and the preferences.
    SettingsStack freshSettings() const;

    /// On the settings and the pairing, as a run has them.
    const std::vector<Warning>& notes() const { return notes_; }

    const Entry& entry(int index) const { return board_.entries()[index]; }
    Ticket ticket(int index) const { return entry(index).ticket; }
    bool isScored(int index) const { return isArchive_ || entry(index).scored == ticket(index); }
    int scoredCount() const;
    /// The results so far, stale ones included.
    std::vector<const PairResult*> results() const;
    /// The same, with all else that a verdict or a ranking needs.
    Run run() const;
    /// A result under the limits as they are now.
    PairResult judged(PairResult result) const;
    void store(Ticket ticket, const PairResult& result, const Glance& glance);

    /// Shows a layer, with its data normalised, and leaves the scores of the pairs as they are. Unset is the default
    /// layer.
    void lookAt(const std::optional<QString>& layer);
    /// Goes back to the layer that is scored.
    void stopLooking();
    bool isLookingAside() const { return lookNumber_ != 0; }
    std::optional<QString> layerOnView() const { return isLookingAside() ? lookedAt_ : settings().read.layer; }
    /// For the pictures of a pair, as ticket() and the stack are for its scores.
    Ticket viewTicket(int index) const { return {ticket(index).files, ticket(index).settings, lookNumber_}; }
    Settings viewSettings(int index) const;

    /// See Selection.
    int indexAt(int frame, int version) const { return selection_.indexAt(frame, version); }
    int nearestIndex(int frame) const { return selection_.nearestIndex(frame); }
    int frame() const { return selection_.frame(); }
    int version() const { return selection_.version(); }
    int current() const { return nearestIndex(frame()); }
    void selectFrame(int frame);
    void selectVersion(int version);

Q_SIGNALS:
    void openingChanged(bool opening);
    void opened();
    void failed(const QString& message);
    void pairsAboutToChange();
    void pairsChanged();
    /// Some results went stale, or were judged again.
    void invalidated();
    void settingsChanged();
    void scored(int index);
    void selectionChanged();

private:
    void begin(const Opened& found);
    /// Returns whether anything changed.
    bool follow(Snapshot snapshot);
    /// Returns whether any score went stale.
    bool useStack(const SettingsStack& stack);
    void followRules(const Snapshot& snapshot);
    /// The rules that were read, unless the user has edited some since `before`.
    SettingsStack withRulesRead(const Opened& found, const std::vector<RulesFile>& before) const;
    void lockExposures();
    void watch();

    Engine& engine_;
    Inputs inputs_;
    Options preferences_;
    SettingsStack stack_;
    LoadedContent loaded_;
    Pairing pairing_;
    std::vector<Warning> notes_;
    Selection selection_{pairing_};
    ScoreBoard board_;
    QMap<QString, FileStamp> rulesStamps_;
    std::optional<QString> lookedAt_;
    quint64 lookNumber_ = 0;
    quint64 lastLookNumber_ = 0;
    bool isArchive_ = false;
    bool isWatching_ = true;
    FolderWatcher watcher_;
    Task opening_;
    Task locking_;
};

} // namespace flipside::gui
