#include "app/gui/session/session.h"

#include "app/batch/run_notes.h"
#include "app/compare/judging.h"

namespace flipside::gui {
namespace {

SettingsStack settingsFrom(const Options& preferences, const MetricRegistry& registry)
{
    const Settings defaults{.metrics = defaultMetrics(registry), .read = {.keepStored = true}};
    return {registry, {.defaults = defaults, .preferences = preferences}};
}

SettingsStack withLocked(const SettingsStack& settings, const QMap<QString, Parameters>& locked)
{
    return settings.edited([&](SettingsLayers& layers) { layers.locked = locked; });
}

} // namespace

Session::Session(Engine& engine)
    : engine_(engine), stack_(freshSettings()), watcher_([this](Snapshot snapshot) {
          followRules(snapshot);
          if (follow(std::move(snapshot)) && !board_.isAnyBeingWritten())
              lockExposures();
          watch();
      })
{
    connect(&opening_, &Task::failed, this, &Session::failed);
    connect(&opening_, &Task::busyChanged, this, &Session::openingChanged);
    connect(&locking_, &Task::failed, this, &Session::failed);
    connect(&locking_, &Task::busyChanged, this, &Session::invalidated);
}

void Session::open(const Inputs& inputs, const SettingsStack& settings)
{
    opening_.start([inputs = inputs.absolute(),
                    settings](const Execution& execution) { return openInputs(inputs, settings, execution); },
                   [this](const Opened& found) { begin(found); });
}

void Session::openResults(const QString& path)
{
    opening_.start([path, &registry = engine_.registry()](
                       const Execution& execution) { return openStoredRun(path, registry, execution); },
                   [this](const Opened& found) { begin(found); });
}

void Session::begin(const Opened& found)
{
    locking_.cancel();
    Q_EMIT pairsAboutToChange();
    inputs_ = found.inputs;
    stack_ = found.settings;
    loaded_ = found.snapshot.fingerprints.loaded;
    pairing_ = found.snapshot.pairing;
    rulesStamps_ = found.snapshot.rulesStamps;
    lookNumber_ = 0;
    isArchive_ = !found.stored.empty();
    notes_ = isArchive_ ? pairing_.notes : notesOnRun(stack_, inputs_, pairing_);
    board_.reset(found);
    selection_.follow({});
    Q_EMIT pairsChanged();
    Q_EMIT invalidated();
    if (stack_.layers().locked.isEmpty())
        lockExposures();
    Q_EMIT opened();
    Q_EMIT settingsChanged();
    Q_EMIT selectionChanged();
    watch();
}

void Session::reload()
{
    if (!isOpen())
        return;
    engine_.images().forget();
    opening_.start([inputs = inputs_,
                    settings = stack_](const Execution& execution) { return openAgain(inputs, settings, execution); },
                   [this, filesBefore = stack_.layers().files](Opened found) {
                       const SettingsStack now = withRulesRead(found, filesBefore);
                       isArchive_ = false;
                       follow(std::move(found.snapshot));
                       board_.outdateAll();
                       useStack(now);
                       lockExposures();
                   });
}

SettingsStack Session::withRulesRead(const Opened& found, const std::vector<RulesFile>& before) const
{
    return stack_.edited([&](SettingsLayers& layers) {
        if (layers.files == before)
            layers.files = found.settings.layers().files;
    });
}

void Session::followRules(const Snapshot& snapshot)
{
    if (isOpening() || std::exchange(rulesStamps_, snapshot.rulesStamps) == snapshot.rulesStamps)
        return;
    opening_.start([inputs = inputs_,
                    settings = stack_](const Execution& execution) { return openAgain(inputs, settings, execution); },
                   [this, filesBefore = stack_.layers().files](const Opened& found) {
                       try {
                           setStack(withRulesRead(found, filesBefore));
                       } catch (const Error& error) {
                           Q_EMIT failed(error.text().translated());
                       }
                   });
}

bool Session::follow(Snapshot snapshot)
{
    const bool samePairs = areSamePairs(snapshot.pairing.pairs, pairing_.pairs);
    if (samePairs && snapshot.pairing.skipped == pairing_.skipped &&
        areSamePairs(snapshot.pairing.changedUnread, pairing_.changedUnread) && board_.isSettledAt(snapshot))
        return false;
    // A mask or a LUT was rewritten, so images that were decoded through it are stale too.
    const bool loadsOtherContent = std::exchange(loaded_, snapshot.fingerprints.loaded) != snapshot.fingerprints.loaded;
    if (loadsOtherContent)
        engine_.images().forget();
    const Pair selected = pairing_.pairs[current()];
    if (!samePairs)
        Q_EMIT pairsAboutToChange();
    board_.follow(pairing_.pairs, snapshot, settings().looksBack(engine_.registry()));
    pairing_ = std::move(snapshot.pairing);
    notes_ = notesOnRun(stack_, inputs_, pairing_);
    if (!samePairs) {
        selection_.follow(selected);
        Q_EMIT pairsChanged();
    }
    Q_EMIT invalidated();
    if (loadsOtherContent)
        Q_EMIT settingsChanged();
    if (!samePairs)
        Q_EMIT selectionChanged();
    return true;
}

void Session::setWatching(bool watching)
{
    isWatching_ = watching;
    watch();
}

void Session::watch()
{
    if (isOpen() && !isArchive_ && (isWatching_ || board_.isAnyBeingWritten()))
        watcher_.watch(inputs_, stack_);
    else
        watcher_.stop();
}

void Session::cancel()
{
    opening_.cancel();
    if (isLocking())
        choose({flagOption("lock-exposures", false)});
}

void Session::setStack(const SettingsStack& stack)
{
    if (stack.layers() == stack_.layers())
        return;
    stack.check();
    stack.checkOnThisMachine();
    const bool pairsAnew = stack.pairing() != stack_.pairing();
    if (useStack(stack)) {
        if (!stack_.layers().locked.isEmpty())
            useStack(withLocked(stack_, {}));
        lockExposures();
    }
    if (pairsAnew)
        reload();
}

bool Session::useStack(const SettingsStack& stack)
{
    const bool hasOtherMetrics = stack.general().metrics != settings().metrics;
    if (hasOtherMetrics)
        Q_EMIT pairsAboutToChange();
    if (stack.general().read.layer != settings().read.layer || stack.general().allLayers)
        lookNumber_ = 0;
    stack_ = stack;
    bool isAnyStale = false;
    if (!isArchive_) {
        const Fingerprints fingerprints = fingerprintsOf(stack_, pairing_.pairs);
        loaded_ = fingerprints.loaded;
        isAnyStale = board_.setFingerprints(fingerprints.ofPairs);
        notes_ = notesOnRun(stack_, inputs_, pairing_);
    }
    board_.changeResults([this](PairResult& result) { result = judged(std::move(result)); });
    if (hasOtherMetrics)
        Q_EMIT pairsChanged();
    watch();
    Q_EMIT settingsChanged();
    Q_EMIT invalidated();
    return isAnyStale;
}

void Session::choose(const Options& options)
{
    setStack(stack_.withChosen(options));
    Options preferences = preferences_;
    for (const Option& option : options) {
        if (stack_.table()[option.name].isRemembered)
            putOption(preferences, option);
    }
    try {
        const SettingsStack alone = settingsFrom(preferences, engine_.registry());
        alone.check();
        alone.checkOnThisMachine();
        preferences_ = preferences;
    } catch (const Error&) {
        // It makes sense only with this suite's rules, as does a view of the config that they name.
    }
}

void Session::forget(const QStringList& names)
{
    const auto drop = [&](Options& options) {
        std::erase_if(options, [&](const Option& option) { return names.contains(option.name); });
    };
    setStack(stack_.edited([&](SettingsLayers& layers) {
        drop(layers.preferences);
        drop(layers.chosen);
    }));
    drop(preferences_);
}

void Session::setPreferences(const Options& preferences)
{
    setStack(stack_.edited([&](SettingsLayers& layers) { layers.preferences = preferences; }));
    preferences_ = preferences;
}

SettingsStack Session::freshSettings() const
{
    return settingsFrom(preferences_, engine_.registry());
}

void Session::lockExposures()
{
    if (!settings().lockExposures || isArchive_) {
        locking_.cancel();
        return;
    }
    locking_.start([&engine = engine_, pairs = pairing_.pairs, settings = settings()](
                       const Execution& execution) { return engine.lockedParameters(pairs, settings, execution); },
                   [this](const QMap<QString, Parameters>& locked) { useStack(withLocked(stack_, locked)); });
}

PairResult Session::judged(PairResult result) const
{
    // Stored results do not say why a pair has no partner, so theirs keep the outcome that they have.
    if (result.isCompared() || !isArchive_)
        judge(result, stack_.forPair(result.pair), engine_.registry());
    return result;
}

Run Session::run() const
{
    Run run{.inputs = inputs_,
            .settings = stack_,
            .versions = pairing_.versions,
            .skipped = pairing_.skipped,
            .notes = notes_,
            .changedUnread = pairing_.changedUnread};
    for (const PairResult* result : results())
        run.pairs.push_back(*result);
    return run;
}

int Session::scoredCount() const
{
    return int(std::ranges::count_if(pairing_.pairs, [this](const Pair& pair) { return isScored(pair.index); }));
}

std::vector<const PairResult*> Session::results() const
{
    std::vector<const PairResult*> found;
    for (const Entry& entry : board_.entries()) {
        if (entry.result)
            found.push_back(&*entry.result);
    }
    return found;
}

void Session::store(Ticket ticket, const PairResult& result, const Glance& glance)
{
    if (const int index = isArchive_ ? -1 : board_.store(ticket, judged(result), glance); index >= 0)
        Q_EMIT scored(index);
}

void Session::lookAt(const std::optional<QString>& layer)
{
    if (layer == stack_.forPair(pairing_.pairs[current()]).read.layer) {
        stopLooking();
    } else if (!isLookingAside() || layer != lookedAt_) {
        lookedAt_ = layer;
        lookNumber_ = ++lastLookNumber_;
        Q_EMIT invalidated();
    }
}

void Session::stopLooking()
{
    if (std::exchange(lookNumber_, 0) != 0)
        Q_EMIT invalidated();
}

Settings Session::viewSettings(int index) const
{
    Settings settings = stack_.forPair(pairing_.pairs[index]);
    if (isLookingAside()) {
        settings.read.layer = lookedAt_;
        settings.normalizeData = true;
        settings.thresholds.clear();
    }
    return settings;
}

void Session::selectFrame(int frame)
{
    if (selection_.selectFrame(frame))
        Q_EMIT selectionChanged();
}

void Session::selectVersion(int version)
{
    if (selection_.selectVersion(version))
        Q_EMIT selectionChanged();
}

} // namespace flipside::gui
