#include "app/gui/session/session.h"

#include "app/batch/results_json.h"
#include "app/compare/judging.h"
#include "app/compare/pairing/patterns.h"
#include "app/compare/rules_file.h"
#include "app/io/file_errors.h"
#include "app/io/write/outputs.h"

#include <QDir>

namespace flipside::gui {
namespace {

constexpr int rescanMilliseconds = 1000;

/// A stored run's pairs, whatever frame numbers a shard left them with.
Pairing pairingOf(const Run& run)
{
    Pairing pairing{{}, {}, run.versions, run.skipped, run.notes};
    const PairResult* previous = nullptr;
    for (const PairResult& result : run.pairs) {
        if (!previous || previous->pair.frame != result.pair.frame)
            pairing.frames << result.pair.label();
        Pair& pair = pairing.pairs.emplace_back(result.pair);
        pair.index = int(pairing.pairs.size()) - 1;
        pair.frame = int(pairing.frames.size()) - 1;
        previous = &result;
    }
    return pairing;
}

/// What is left of settings when only that counts which changes a score.
Settings withoutLimits(Settings settings)
{
    settings.thresholds.clear();
    settings.file = {};
    for (Rule& rule : settings.rules)
        std::erase_if(rule.options, [](const Option& option) { return option.name.startsWith("fail-"); });
    std::erase_if(settings.rules, [](const Rule& rule) { return rule.options.empty(); });
    return settings;
}

bool haveRulesChanged(const RulesFile& known, const QString& reference, const MetricRegistry& registry)
{
    const QString path = rulesPathFor(reference);
    if (known.path != path)
        return known.path.isEmpty() && QFile::exists(path);
    try {
        return parseRules(readFile(path), path, registry) != known;
    } catch (const Error&) {
        return true;
    }
}

} // namespace

Session::Session(Engine& engine)
    : engine_(engine), settings_{.metrics = defaultMetrics(engine.registry()), .read = {.keepStored = true}}
{
    // Polling sees what change notices miss: a file rewritten in place, and a farm writing over the network.
    rescanTimer_.setSingleShot(true);
    connect(&rescanTimer_, &QTimer::timeout, this, &Session::rescan);
    connect(&scanning_, &Task::failed, this, [this] { rescanTimer_.start(rescanMilliseconds); });
    connect(&opening_, &Task::failed, this, &Session::failed);
    connect(&opening_, &Task::busyChanged, this, &Session::openingChanged);
    connect(&locking_, &Task::failed, this, &Session::failed);
    connect(&locking_, &Task::busyChanged, this, &Session::invalidated);
}

Session::Snapshot Session::takeSnapshot(const Inputs& inputs, const PairingOptions& options, const Execution& execution)
{
    const Stopwatch stopwatch;
    Snapshot snapshot{pairInputs(inputs, options, {}, execution), {}};
    for (const Pair& pair : snapshot.pairing.pairs) {
        execution.throwIfStopped();
        snapshot.stamps.push_back({FileStamp::of(pair.reference), FileStamp::of(pair.test)});
    }
    snapshot.seconds = stopwatch.seconds();
    return snapshot;
}

void Session::open(const Inputs& inputs, const Settings& settings)
{
    const Inputs absolute = inputs.absolute();
    opening_.start(
        [absolute, settings, &registry = engine_.registry()](const Execution& execution) {
            const Settings ruled = settings.file.path.isEmpty() && settings.rules.empty()
                                       ? settingsWithRules(settings, absolute.reference, {}, {}, registry)
                                       : settings;
            return std::pair(ruled, takeSnapshot(absolute, ruled.pairing(), execution));
        },
        [this, absolute, settings](std::pair<Settings, Snapshot> found) {
            if (settings.file.path.isEmpty())
                beforeRules_ = settings;
            begin(absolute, found.first, std::move(found.second));
        });
}

void Session::openResults(const QString& path)
{
    const auto read = [path, &registry = engine_.registry()](const Execution& execution) {
        Run run = readRun(path);
        const QDir folder(run.folder);
        run.inputs.reference = folder.absoluteFilePath(run.inputs.reference);
        for (QString& test : run.inputs.tests)
            test = folder.absoluteFilePath(test);
        Settings& settings = run.settings;
        std::vector paths{&settings.read.colorConfig, &settings.ignoredMask, &settings.file.path};
        for (Rule& rule : settings.rules) {
            for (Option& option : rule.options) {
                if ((option.name == "ignore-mask" || option.name == "ocio") && !option.values.isEmpty())
                    paths.push_back(&option.values.front());
            }
        }
        for (QString* file : paths)
            *file = file->isEmpty() ? *file : folder.absoluteFilePath(*file);
        try {
            run.settings.check(registry);
        } catch (const Error& error) {
            throw cannotRead(path, error.text());
        }
        const bool isHere = inputExists(run.inputs.reference) && std::ranges::all_of(run.inputs.tests, inputExists);
        if (isHere || run.pairs.empty())
            return std::pair(run, takeSnapshot(run.inputs, run.settings.pairing(), execution));
        return std::pair(run, Snapshot{pairingOf(run), {}});
    };
    opening_.start(read, [this](std::pair<Run, Snapshot> found) {
        const Run* archive = found.second.stamps.empty() ? &found.first : nullptr;
        begin(found.first.inputs, found.first.settings, std::move(found.second), archive);
    });
}

void Session::begin(const Inputs& inputs, const Settings& settings, Snapshot snapshot, const Run* archive)
{
    scanning_.cancel();
    locking_.cancel();
    std::vector<Entry> entries;
    for (size_t i = 0; i < snapshot.pairing.pairs.size(); ++i)
        entries.push_back(archive ? Entry{.files = ++lastFiles_, .result = archive->pairs[i]}
                                  : Entry{snapshot.stamps[i], ++lastFiles_});
    Q_EMIT pairsAboutToChange();
    inputs_ = inputs;
    settings_ = settings;
    settings_.read.keepStored = true;
    isArchive_ = archive != nullptr;
    frame_ = version_ = 0;
    replacePairs(std::move(snapshot.pairing), std::move(entries));
    if (settings_.locked.isEmpty())
        lockExposures();
    Q_EMIT opened();
    Q_EMIT settingsChanged();
    Q_EMIT selectionChanged();
    rescanTimer_.start(rescanMilliseconds);
}

void Session::replacePairs(Pairing pairing, std::vector<Entry> entries)
{
    pairing_ = std::move(pairing);
    replaceEntries(std::move(entries));
    firstOfFrame_.clear();
    for (const Pair& pair : pairing_.pairs) {
        if (pair.frame == int(firstOfFrame_.size()))
            firstOfFrame_.push_back(pair.index);
    }
    frame_ = std::min(frame_, int(pairing_.frames.size()) - 1);
    version_ = std::min(version_, int(pairing_.versions.size()) - 1);
    Q_EMIT pairsChanged();
    Q_EMIT invalidated();
}

void Session::replaceEntries(std::vector<Entry> entries)
{
    entries_ = std::move(entries);
    indexOfFiles_.clear();
    for (size_t index = 0; index < entries_.size(); ++index)
        indexOfFiles_[entries_[index].files] = int(index);
}

void Session::setWatching(bool watching)
{
    isWatching_ = watching;
    rescanTimer_.start(0);
}

void Session::cancel()
{
    opening_.cancel();
    if (isLocking()) {
        Settings unlocked = settings_;
        unlocked.lockExposures = false;
        setSettings(unlocked);
    }
}

void Session::rescan()
{
    const bool isWaiting = std::ranges::any_of(entries_, &Entry::isBeingWritten);
    if (isOpen() && !isArchive_ && (isWatching_ || isWaiting)) {
        scanning_.start([inputs = inputs_, options = settings_.pairing()](
                            const Execution& execution) { return takeSnapshot(inputs, options, execution); },
                        [this](Snapshot snapshot) {
                            if (absorb(std::move(snapshot)) && std::ranges::none_of(entries_, &Entry::isBeingWritten))
                                lockExposures();
                        });
    }
}

/// Returns whether anything changed. A changed file counts as written once two scans in a row agree about it.
bool Session::absorb(Snapshot snapshot)
{
    rescanTimer_.start(std::max(rescanMilliseconds, int(snapshot.seconds * 15000)));
    const auto filesOf = [](const Pair& pair) {
        return QStringList{pair.reference, pair.test, pair.layer.value_or(QString()), pair.layer ? "layer" : ""};
    };
    const bool samePairs = std::ranges::equal(snapshot.pairing.pairs, pairing_.pairs, {}, filesOf, filesOf);
    if (samePairs && std::exchange(pairing_.skipped, snapshot.pairing.skipped) != snapshot.pairing.skipped)
        Q_EMIT invalidated();
    if (samePairs && std::ranges::equal(snapshot.stamps, entries_, {}, {}, &Entry::stamps) &&
        std::ranges::none_of(entries_, &Entry::isBeingWritten))
        return false;

    QHash<QStringList, int> before;
    for (const Pair& pair : pairing_.pairs)
        before[filesOf(pair)] = pair.index;
    const Pair selected = pairing_.pairs[current()];
    std::vector<Entry> entries;
    for (const Pair& pair : snapshot.pairing.pairs) {
        const auto found = before.constFind(filesOf(pair));
        Entry& entry = entries.emplace_back(found == before.cend() ? Entry() : entries_[*found]);
        entry.isBeingWritten = entry.files == 0 || entry.stamps != snapshot.stamps[pair.index];
        entry.stamps = snapshot.stamps[pair.index];
        if (entry.isBeingWritten)
            entry.files = ++lastFiles_;
    }
    for (const Pair& pair : snapshot.pairing.pairs) {
        if (pair.previous && entries[pair.previous->index].isBeingWritten && settings_.looksBack(engine_.registry()))
            entries[pair.index].files = ++lastFiles_;
    }
    if (samePairs) {
        replaceEntries(std::move(entries));
        Q_EMIT invalidated();
    } else {
        Q_EMIT pairsAboutToChange();
        const auto closeness = [&](const Pair& pair) {
            const int ofFiles = 4 * (!pair.test.isEmpty() && pair.test == selected.test) +
                                2 * (!pair.reference.isEmpty() && pair.reference == selected.reference);
            return ofFiles + (ofFiles > 0 && pair.layer == selected.layer);
        };
        if (const Pair& nearest = *std::ranges::max_element(snapshot.pairing.pairs, {}, closeness);
            closeness(nearest) > 0)
            frame_ = nearest.frame;
        replacePairs(std::move(snapshot.pairing), std::move(entries));
        Q_EMIT selectionChanged();
    }
    return true;
}

void Session::reload()
{
    if (!isOpen())
        return;
    engine_.images().forget();
    if (!isArchive_ && haveRulesChanged(settings_.file, inputs_.reference, engine_.registry())) {
        open(inputs_, lastingSettings());
        return;
    }
    opening_.start([inputs = inputs_, options = settings_.pairing()](
                       const Execution& execution) { return takeSnapshot(inputs, options, execution); },
                   [this](Snapshot snapshot) {
                       scanning_.cancel();
                       isArchive_ = false;
                       absorb(std::move(snapshot));
                       for (Entry& entry : entries_)
                           entry.isBeingWritten = false;
                       ++generation_;
                       lockExposures();
                       Q_EMIT invalidated();
                   });
}

void Session::setSettings(Settings settings)
{
    settings.read.keepStored = true;
    if (settings == settings_)
        return;
    settings.runLimitedMetrics(engine_.registry());
    settings.check(engine_.registry());
    settings.checkColorSpaces();
    if (withoutLimits(settings) == withoutLimits(settings_)) {
        settings_ = std::move(settings);
        for (const Pair& pair : pairing_.pairs) {
            if (auto& result = entries_[pair.index].result)
                result = judged(*result);
        }
        Q_EMIT settingsChanged();
        Q_EMIT invalidated();
        return;
    }
    const bool hasOtherMetrics = settings.metrics != settings_.metrics;
    if (hasOtherMetrics)
        Q_EMIT pairsAboutToChange();
    settings.locked.clear();
    const bool pairsAnew = settings.pairing() != settings_.pairing();
    settings_ = std::move(settings);
    ++generation_;
    if (hasOtherMetrics)
        Q_EMIT pairsChanged();
    lockExposures();
    Q_EMIT settingsChanged();
    Q_EMIT invalidated();
    if (pairsAnew)
        reload();
}

PairResult Session::judged(PairResult result) const
{
    result.rules = settings_.rulesFor(result.pair);
    if (result.isCompared())
        judge(result, settings_.withRules(result.rules, engine_.registry()), engine_.registry());
    return result;
}

Settings Session::lastingSettings() const
{
    // What one suite's rules set is no habit of the user's.
    const Settings& from = settings_.file.options.empty() ? settings_ : beforeRules_;
    return {.metrics = defaultMetrics(engine_.registry()),
            .parameters = from.parameters,
            .backend = from.backend,
            .read = {.ignoreAlpha = from.read.ignoreAlpha,
                     .ignoreColorTags = from.read.ignoreColorTags,
                     .untaggedSpace = from.read.untaggedSpace,
                     .colorConfig = from.read.colorConfig},
            .alignStart = from.alignStart,
            .lockExposures = from.lockExposures,
            .allLayers = from.allLayers,
            .normalizeData = from.normalizeData,
            .view = from.view,
            .resize = from.resize};
}

void Session::lockExposures()
{
    if (!settings_.lockExposures || isArchive_) {
        locking_.cancel();
        return;
    }
    locking_.start([&engine = engine_, pairs = pairing_.pairs, settings = settings_](
                       const Execution& execution) { return engine.lockedParameters(pairs, settings, execution); },
                   [this](const QMap<QString, Parameters>& locked) {
                       if (std::exchange(settings_.locked, locked) != locked)
                           ++generation_;
                       Q_EMIT settingsChanged();
                   });
}

Run Session::run() const
{
    Run run{.settings = settings_, .versions = pairing_.versions};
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
    for (const Entry& entry : entries_) {
        if (entry.result)
            found.push_back(&*entry.result);
    }
    return found;
}

void Session::store(Ticket ticket, const PairResult& result, const QImage& thumbnail)
{
    const int index = indexOfFiles_.value(ticket.files, -1);
    if (index < 0 || ticket.settings != generation_ || isScored(index))
        return;
    Entry& entry = entries_[index];
    entry.scored = ticket;
    entry.result = judged(result);
    entry.thumbnail = thumbnail;
    Q_EMIT scored(index);
}

int Session::indexAt(int frame, int version) const
{
    if (frame < 0 || frame >= int(firstOfFrame_.size()))
        return -1;
    for (int i = firstOfFrame_[frame]; i < int(pairing_.pairs.size()) && pairing_.pairs[i].frame == frame; ++i) {
        if (pairing_.pairs[i].version == version)
            return i;
    }
    return -1;
}

int Session::nearestIndex(int frame) const
{
    const int index = indexAt(frame, version_);
    return index >= 0 || !isOpen() ? index : firstOfFrame_[frame];
}

void Session::selectFrame(int frame)
{
    if (frame >= 0 && frame < pairing_.frames.size() && std::exchange(frame_, frame) != frame)
        Q_EMIT selectionChanged();
}

void Session::selectVersion(int version)
{
    if (version >= 0 && version < pairing_.versions.size() && std::exchange(version_, version) != version)
        Q_EMIT selectionChanged();
}

} // namespace flipside::gui
