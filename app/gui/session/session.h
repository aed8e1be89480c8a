#pragma once

#include "app/batch/run.h"
#include "app/compare/engine.h"
#include "app/gui/session/task.h"

#include <QImage>
#include <QTimer>

namespace flipside::gui {

/// Says which files and settings a result is of, so that a stale one is known on delivery.
struct Ticket {
    quint64 files = 0;
    quint64 settings = 0;

    bool operator==(const Ticket&) const = default;
};

/// A pair, and the latest that is known of it.
struct Entry {
    std::array<FileStamp, 2> stamps{};
    quint64 files = 0;
    bool isBeingWritten = false;
    Ticket scored{};
    std::optional<PairResult> result{}; ///< Kept on show while it is being replaced.
    QImage thumbnail{};
};

/// What is open: the pairs, their results, the settings and the selection. It keeps up with the files on disk.
class Session : public QObject {
    Q_OBJECT

public:
    explicit Session(Engine& engine);

    Engine& engine() const { return engine_; }

    /// Starts over with `settings` and, unless they have rules, the reference's. If the inputs cannot be opened, what
    /// was open stays.
    void open(const Inputs& inputs, const Settings& settings);
    /// Opens the inputs of a results.json with its settings or, if they are gone, shows its stored results.
    void openResults(const QString& path);
    /// Reads and scores everything anew.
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
    const Settings& settings() const { return settings_; }
    /// Throws Error, and changes nothing, if they are not valid.
    void setSettings(Settings settings);
    /// A result under the limits as they are now.
    PairResult judged(PairResult result) const;
    /// The settings that carry over to another comparison.
    Settings lastingSettings() const;

    const Entry& entry(int index) const { return entries_[index]; }
    Ticket ticket(int index) const { return {entries_[index].files, generation_}; }
    bool isScored(int index) const { return isArchive_ || entries_[index].scored == ticket(index); }
    int scoredCount() const;
    /// The results so far, stale ones included.
    std::vector<const PairResult*> results() const;
    /// The same, to be ranked.
    Run run() const;
    void store(Ticket ticket, const PairResult& result, const QImage& thumbnail);

    /// -1 if that version has no such frame.
    int indexAt(int frame, int version) const;
    int frame() const { return frame_; }
    int version() const { return version_; }
    /// The selected pair, or another of its frame if the version lacks it. -1 if nothing is open.
    int current() const { return nearestIndex(frame_); }
    int nearestIndex(int frame) const;
    void selectFrame(int frame);
    void selectVersion(int version);

Q_SIGNALS:
    void openingChanged(bool opening);
    void opened();
    void failed(const QString& message);
    void pairsAboutToChange();
    void pairsChanged();
    /// Some results went stale.
    void invalidated();
    void settingsChanged();
    void scored(int index);
    void selectionChanged();

private:
    struct Snapshot {
        Pairing pairing;
        std::vector<std::array<FileStamp, 2>> stamps;
        double seconds = 0;
    };

    static Snapshot takeSnapshot(const Inputs& inputs, const PairingOptions& options, const Execution& execution);
    void begin(const Inputs& inputs, const Settings& settings, Snapshot snapshot, const Run* archive = nullptr);
    void replacePairs(Pairing pairing, std::vector<Entry> entries);
    void replaceEntries(std::vector<Entry> entries);
    void rescan();
    bool absorb(Snapshot snapshot);
    void lockExposures();

    Engine& engine_;
    Inputs inputs_;
    Settings settings_;
    Settings beforeRules_;
    Pairing pairing_;
    std::vector<Entry> entries_;
    std::vector<int> firstOfFrame_;
    QHash<quint64, int> indexOfFiles_;
    quint64 generation_ = 1;
    quint64 lastFiles_ = 0;
    int frame_ = 0;
    int version_ = 0;
    bool isArchive_ = false;
    bool isWatching_ = true;
    QTimer rescanTimer_;
    Task opening_;
    Task scanning_;
    Task locking_;
};

} // namespace flipside::gui
