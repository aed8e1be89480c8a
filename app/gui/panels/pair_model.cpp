#include "app/gui/panels/pair_model.h"

#include "app/batch/rating.h"
#include "app/compare/judging.h"
#include "app/compare/wording.h"
#include "app/gui/widgets/controls.h"
#include "app/gui/widgets/theme.h"
#include "metrics/api/glossary.h"
#include "metrics/api/plural.h"

#include <QFont>

#include <cfloat>
#include <cmath>

namespace flipside::gui {
namespace {

double distanceFromPerfect(const MetricInfo& metric, const PairResult& result)
{
    const MapInfo* map = metric.map(MapInfo::Role::Error);
    const double perfect = map && Ranking(metric).higherIsBetter() ? map->best : 0;
    const double distance = std::abs(Ranking(metric).worstOf(result).value_or(perfect) - perfect);
    return std::isfinite(distance) ? distance : 0;
}

} // namespace

PairModel::PairModel(const Workspace& workspace) : workspace_(workspace), session_(workspace.session)
{
    const Session& session = session_;
    connect(&workspace.reviewer, &Reviewer::changed, this, &PairModel::refresh);
    connect(&workspace.layers, &LayerSurvey::learned, &throttle_, &Throttle::request);
    connect(&session, &Session::scored, &throttle_, &Throttle::request);
    connect(&session, &Session::invalidated, &throttle_, &Throttle::request);
    connect(&session, &Session::pairsAboutToChange, this, &PairModel::beginResetModel);
    connect(&session, &Session::pairsChanged, this, [this] {
        rebuild();
        endResetModel();
    });
    connect(&session, &Session::selectionChanged, this, [this, version = 0]() mutable {
        if (std::exchange(version, session_.version()) != session_.version()) {
            Q_EMIT headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
            refresh();
        }
    });
    rebuild();
}

void PairModel::rebuild()
{
    const Pairing& pairing = session_.pairing();
    QStringList metrics = session_.isAlone() ? QStringList() : session_.settings().metrics;
    if (pairing.versions.size() > 1)
        metrics = {metrics.contains(metric_) ? metric_ : metrics.value(0)};
    names_.clear();
    for (int frame = 0; frame < pairing.frames.size(); ++frame) {
        const QString layer = layerOf(frame);
        names_ << (layer.isEmpty() ? pairing.frames[frame] : pairing.frames[frame].section(" [" + layer, 0, -2));
    }
    // Short names are better whole.
    if (pairing.versions.size() > 1 ||
        std::ranges::any_of(names_, [](const QString& name) { return name.size() > 14; }))
        names_ = varyingParts(names_);
    columns_.clear();
    for (const QString& id : metrics) {
        for (int version = 0; version < session_.pairing().versions.size(); ++version)
            columns_.push_back({&requireMetric(session_.engine().registry(), id).info(), version});
    }
    if (sortColumn_ >= markColumn())
        sortColumn_ = 0;
    frames_ = arrangedFrames();
    findWorst();
}

void PairModel::followMetric(const QString& id)
{
    if (std::exchange(metric_, id) == id || session_.pairing().versions.size() < 2)
        return;
    beginResetModel();
    rebuild();
    endResetModel();
}

QString PairModel::layerOf(int frame) const
{
    return session_.pairing().pairs[session_.nearestIndex(frame)].layer.value_or(QString());
}

QStringList PairModel::linesOfName(int frame) const
{
    return layerOf(frame).isEmpty() ? QStringList(names_[frame]) : QStringList{names_[frame], layerOf(frame)};
}

QString PairModel::longestName() const
{
    QString longest;
    for (int frame = 0; frame < names_.size(); ++frame) {
        for (const QString& line : linesOfName(frame))
            longest = line.size() > longest.size() ? line : longest;
    }
    return longest;
}

QString PairModel::sharedName() const
{
    const QString whole = session_.pairing().frames.value(0);
    return whole.first(std::max<qsizetype>(0, whole.section(" [", 0, 0).lastIndexOf(names_.value(0))));
}

void PairModel::findWorst()
{
    worst_.clear();
    const std::vector<const PairResult*> results = session_.results();
    for (const Column& column : columns_) {
        double& worst = worst_[column.metric];
        for (size_t i = 0; column.version == 0 && i < results.size(); ++i)
            worst = std::max(worst, distanceFromPerfect(*column.metric, *results[i]));
    }
}

std::vector<int> PairModel::arrangedFrames() const
{
    const QStringList& names = session_.pairing().frames;
    std::vector<std::pair<double, int>> keyed;
    for (int frame = 0; frame < names.size(); ++frame) {
        const auto isInName = [&](const QString& word) { return names[frame].contains(word, Qt::CaseInsensitive); };
        if (!std::ranges::all_of(filter_, isInName) || !isOfKind(frame, kind_))
            continue;
        const PairResult* result = sortColumn_ > 0 ? resultAt(frame, versionAt(sortColumn_)) : nullptr;
        const double key = sortColumn_ == 0 ? frame
                           : !result        ? -HUGE_VAL
                           : !result->isCompared() && !result->passed()
                               ? DBL_MAX
                               : Ranking(*columns_[sortColumn_ - 1].metric).badness(*result);
        keyed.emplace_back(key == -HUGE_VAL ? HUGE_VAL : sortOrder_ == Qt::AscendingOrder ? key : -key, frame);
    }
    std::ranges::sort(keyed);
    std::vector<int> frames(keyed.size());
    std::ranges::transform(keyed, frames.begin(), &std::pair<double, int>::second);
    return frames;
}

void PairModel::refresh()
{
    findWorst();
    rearrange();
    Q_EMIT refreshed();
}

void PairModel::rearrange()
{
    if (std::vector<int> frames = arrangedFrames(); frames != frames_) {
        Q_EMIT layoutAboutToBeChanged();
        const QModelIndexList before = persistentIndexList();
        std::swap(frames, frames_);
        for (const QModelIndex& held : before)
            changePersistentIndex(held, index(rowOf(frames[held.row()]), held.column()));
        Q_EMIT layoutChanged();
    } else if (!frames_.empty()) {
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    }
}

void PairModel::sort(int column, Qt::SortOrder order)
{
    sortColumn_ = std::clamp(column, 0, markColumn() - 1);
    sortOrder_ = order;
    Q_EMIT headerDataChanged(Qt::Horizontal, 0, markColumn());
    refresh();
}

void PairModel::setFilter(const QString& text, Kind kind)
{
    filter_ = text.split(u' ', Qt::SkipEmptyParts);
    kind_ = kind;
    refresh();
}

int PairModel::rowOf(int frame) const
{
    const auto found = std::ranges::find(frames_, frame);
    return found == frames_.end() ? -1 : int(found - frames_.begin());
}

const PairResult* PairModel::resultAt(int frame, int version) const
{
    const int index = session_.indexAt(frame, version);
    if (index < 0)
        return nullptr;
    const auto& result = session_.entry(index).result;
    return result ? &*result : nullptr;
}

bool PairModel::isOfKind(int frame, Kind kind) const
{
    for (int version = 0; kind != Kind::Any && version < session_.pairing().versions.size(); ++version) {
        if (const int index = session_.indexAt(frame, version); index >= 0 && isPairOfKind(index, kind))
            return true;
    }
    return kind == Kind::Any;
}

bool PairModel::isPairOfKind(int index, Kind kind) const
{
    if (kind == Kind::ToDo)
        return workspace_.reviewer.of(index).mark == Mark::None || workspace_.reviewer.isOutdated(index);
    const Entry& entry = session_.entry(index);
    if (!entry.result || !entry.result->passed() || kind == Kind::Failed)
        return entry.result && !entry.result->passed();
    const PairResult& result = *entry.result;
    const bool isVisible = entry.glance.visibility >= Visibility::Visible && kindOfConcern() == Kind::Flagged;
    return isVisible || !result.warnings.empty() || (!result.isCompared() && !result.pair.isAlone) ||
           workspace_.layers.hiddenIn(result).isPossible();
}

PairModel::Kind PairModel::kindOfConcern() const
{
    return session_.stack().allThresholds().empty() ? Kind::Flagged : Kind::Failed;
}

int PairModel::countOf(Kind kind) const
{
    int count = 0;
    for (int frame = 0; frame < names_.size(); ++frame)
        count += isOfKind(frame, kind);
    return count;
}

QString PairModel::verdictIcon(int frame) const
{
    const Entry& entry = session_.entry(session_.nearestIndex(frame));
    if (!entry.result || (session_.isAlone() && entry.result->passed()))
        return {};
    const PairResult& result = *entry.result;
    const Tone tone = ratingOf(result, entry.glance.visibility, session_.stack().forResult(result)).tone;
    const HiddenChange hidden = workspace_.layers.hiddenIn(result);
    return tone == Tone::Bad                                                        ? "failed"
           : tone == Tone::Caution || !result.warnings.empty() || hidden.layers > 0 ? "attention"
           : hidden.isUnknown                                                       ? "unsure"
                                                                                    : "passed";
}

QVariant PairModel::markData(int frame, int role) const
{
    const int index = session_.nearestIndex(frame);
    const PairReview review = workspace_.reviewer.of(index);
    const bool isOutdated = workspace_.reviewer.isOutdated(index);
    if (role == iconRole)
        return isOutdated ? "unsure"
                          : std::array{review.notes.empty() ? "" : "note", "fine", "needs-work"}[size_t(review.mark)];
    QStringList lines(isOutdated ? tr("A file has changed since the review.") : wordsFor(review.mark).translated());
    std::ranges::transform(review.notes, std::back_inserter(lines), &ReviewNote::text);
    const QString words = lines.join(u'\n').trimmed();
    return role == Qt::ToolTipRole ? asPlainTooltip(words) : role == Qt::AccessibleTextRole ? words : QVariant();
}

QString PairModel::notesOn(int frame) const
{
    QStringList lines{session_.pairing().frames[frame]};
    for (int version = 0; version < session_.pairing().versions.size(); ++version) {
        if (const PairResult* result = resultAt(frame, version)) {
            const Visibility visibility = session_.entry(result->pair.index).glance.visibility;
            if (version == session_.version() && !session_.isAlone())
                lines << ratingOf(*result, visibility, session_.stack().forResult(*result)).words.translated();
            if (workspace_.layers.hiddenIn(*result).isUnknown && !session_.isArchive())
                lines << tr(
                    "This layer is the same, but the files are not. Select the pair to score its other layers.");
            for (const QString& match : session_.stack().labelsOf(result->rules))
                lines << tr("Rule: %1").arg(match);
            for (const Text& problem : readableProblems(*result, session_.stack()))
                lines << problem.translated();
            for (const Warning& warning : result->warnings)
                lines << warning.message.translated();
            if (!result->matte.empty())
                lines << tr("Each score is the worse of the colour's and the matte's.");
        }
    }
    lines.removeDuplicates();
    return lines.join(u'\n');
}

QString PairModel::scoreText(int frame, const Column& column) const
{
    const int index = session_.indexAt(frame, column.version);
    const PairResult* result = resultAt(frame, column.version);
    if (index < 0)
        return "–";
    if (const Pair& pair = session_.pairing().pairs[index]; !pair.isComplete())
        return pair.test.isEmpty() ? tr("missing") : tr("new");
    if (!result)
        return "…";
    if (const HiddenChange hidden = workspace_.layers.hiddenIn(*result); result->isIdentical)
        return hidden.isUnknown    ? tr("same?")
               : hidden.layers > 0 ? Plural("Window", "%n layer|%n layers").of(hidden.layers).translated()
                                   : tr("same");
    if (const auto score = Ranking(*column.metric).worstOf(*result))
        return (result->hasWarning("resampled") ? "≈" : "") + formatValue(*score);
    return result->isCompared() ? "–" : tr("error");
}

QColor PairModel::scoreColor(int frame, const Column& column) const
{
    const PairResult* result = resultAt(frame, column.version);
    if (!result || !session_.isScored(result->pair.index))
        return theme::dimText;
    if (!result->isCompared())
        return result->passed() ? theme::warning : theme::error;
    const Settings settings = session_.stack().forResult(*result);
    const Threshold* limit = limitOnScore(*result, settings, *column.metric);
    return limit && misses(*result, *limit)                 ? theme::error
           : workspace_.layers.hiddenIn(*result).layers > 0 ? theme::warning
                                                            : theme::text;
}

QVariant PairModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const int frame = frames_[index.row()];
    if (index.column() == markColumn())
        return markData(frame, role);
    if (role == Qt::ToolTipRole)
        return asPlainTooltip(notesOn(frame));
    if (role == Qt::AccessibleDescriptionRole)
        return notesOn(frame);
    if (index.column() > 0) {
        const Column& column = columns_[index.column() - 1];
        const PairResult* result = resultAt(frame, column.version);
        if (const double worst = worst_.at(column.metric); role == shareRole)
            return result && worst > 0 ? std::min(1.0, distanceFromPerfect(*column.metric, *result) / worst) : 0;
        return role == Qt::DisplayRole      ? QVariant(scoreText(frame, column))
               : role == Qt::ForegroundRole ? QVariant(scoreColor(frame, column))
                                            : QVariant();
    }
    if (role == Qt::DisplayRole)
        return linesOfName(frame).join(u' ');
    if (role == linesRole)
        return linesOfName(frame);
    if (role == Qt::DecorationRole)
        return session_.entry(session_.nearestIndex(frame)).glance.thumbnail;
    return role == iconRole ? verdictIcon(frame) : QVariant();
}

QVariant PairModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || section < 0 || section > markColumn())
        return {};
    if (section == markColumn())
        return role == Qt::DisplayRole ? QString() : QVariant();
    if (role == Qt::TextAlignmentRole)
        return int((section == 0 ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
    if (section == 0)
        return role == Qt::DisplayRole ? tr("Name") : QVariant();
    const Column& column = columns_[section - 1];
    const QStringList& versions = session_.pairing().versions;
    const Ranking ranking(*column.metric);
    if (role == Qt::DisplayRole)
        return (section != sortColumn_              ? ""
                : sortOrder_ == Qt::DescendingOrder ? "↓ "
                                                    : "↑ ") +
               (versions.size() == 1 ? column.metric->name.translated() : varyingParts(versions)[column.version]);
    if (role == Qt::ToolTipRole)
        return asPlainTooltip(
            versions[column.version] + u'\n' + ranking.label() + u'\n' +
            meaningOf(requireMetric(workspace_.registry, column.metric->id), ranking.key()).translated());
    if (role != Qt::FontRole || versions.size() == 1 || column.version != session_.version())
        return {};
    QFont bold;
    bold.setBold(true);
    return bold;
}

} // namespace flipside::gui
