#include "app/gui/panels/pair_model.h"

#include "app/compare/judging.h"
#include "app/compare/wording.h"
#include "app/gui/widgets/controls.h"
#include "app/gui/widgets/theme.h"

#include <cmath>

namespace flipside::gui {

PairModel::PairModel(const Session& session, const Reviewer& reviewer) : session_(session), reviewer_(reviewer)
{
    connect(&reviewer, &Reviewer::changed, this, &PairModel::refresh);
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
    // Short names are better whole.
    const bool areLong = std::ranges::any_of(pairing.frames, [](const QString& name) { return name.size() > 14; });
    names_ = (areLong || pairing.versions.size() > 1) && !session_.settings().allLayers ? varyingParts(pairing.frames)
                                                                                        : pairing.frames;
    columns_.clear();
    for (const QString& id : metrics) {
        for (int version = 0; version < session_.pairing().versions.size(); ++version)
            columns_.push_back({&requireMetric(session_.engine().registry(), id).info(), version});
    }
    if (sortColumn_ >= columnCount())
        sortColumn_ = 0;
    frames_ = arrangedFrames();
    findSpreads();
}

bool PairModel::followMetric(const QString& id)
{
    if (std::exchange(metric_, id) == id || session_.pairing().versions.size() < 2)
        return false;
    beginResetModel();
    rebuild();
    endResetModel();
    return true;
}

int PairModel::columnOf(const QString& metric) const
{
    const auto found = std::ranges::find(columns_, metric, [](const Column& column) { return column.metric->id; });
    return found == columns_.end() || session_.pairing().versions.size() > 1 ? -1 : 1 + int(found - columns_.begin());
}

void PairModel::findSpreads()
{
    const std::vector<const PairResult*> results = session_.results();
    spreads_.clear();
    for (const Column& column : columns_) {
        if (column.version > 0) {
            spreads_.push_back(spreads_.back());
            continue;
        }
        auto& [least, greatest] = spreads_.emplace_back(HUGE_VAL, -HUGE_VAL);
        for (const PairResult* result : results) {
            if (const double badness = Ranking(*column.metric).badness(*result); std::isfinite(badness))
                std::tie(least, greatest) = std::pair(std::min(least, badness), std::max(greatest, badness));
        }
    }
}

std::vector<int> PairModel::arrangedFrames() const
{
    const QStringList& names = session_.pairing().frames;
    std::vector<std::pair<double, int>> keyed;
    for (int frame = 0; frame < names.size(); ++frame) {
        if (!names[frame].contains(filter_, Qt::CaseInsensitive) ||
            (onlyFlagged_ && attentionOf(frame) == Attention::None))
            continue;
        const PairResult* result = sortColumn_ > 0 ? resultAt(frame, versionAt(sortColumn_)) : nullptr;
        const double key = sortColumn_ == 0 ? frame
                           : result         ? Ranking(*columns_[sortColumn_ - 1].metric).badness(*result)
                                            : -HUGE_VAL;
        keyed.emplace_back(key == -HUGE_VAL ? HUGE_VAL : sortOrder_ == Qt::AscendingOrder ? key : -key, frame);
    }
    std::ranges::sort(keyed);
    std::vector<int> frames(keyed.size());
    std::ranges::transform(keyed, frames.begin(), &std::pair<double, int>::second);
    return frames;
}

void PairModel::refresh()
{
    findSpreads();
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
    sortColumn_ = std::clamp(column, 0, columnCount() - 1);
    sortOrder_ = order;
    refresh();
}

void PairModel::setFilter(const QString& text, bool onlyFlagged)
{
    filter_ = text;
    onlyFlagged_ = onlyFlagged;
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

PairModel::Attention PairModel::attentionOf(int frame) const
{
    Attention attention = Attention::None;
    for (int version = 0; version < session_.pairing().versions.size(); ++version) {
        const int index = session_.indexAt(frame, version);
        const PairResult* result = resultAt(frame, version);
        if (index >= 0 && (!session_.pairing().pairs[index].isComplete() || (result && !result->passed())))
            return Attention::Problem;
        if (result && !result->warnings.empty())
            attention = Attention::Warning;
    }
    return attention;
}

QString PairModel::notesOn(int frame) const
{
    QStringList lines{session_.pairing().frames[frame]};
    for (int version = 0; version < session_.pairing().versions.size(); ++version) {
        if (const PairResult* result = resultAt(frame, version)) {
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

QVariant PairModel::scoreData(int frame, const Column& column, int role) const
{
    const int index = session_.indexAt(frame, column.version);
    const PairResult* result = resultAt(frame, column.version);
    if (role == Qt::TextAlignmentRole)
        return int(Qt::AlignRight | Qt::AlignVCenter);
    if (index < 0)
        return role == Qt::DisplayRole ? "–" : QVariant();
    const bool isUnpaired = !session_.pairing().pairs[index].isComplete();
    if (role == Qt::BackgroundRole) {
        // Scores that hardly differ get hardly any tint.
        const auto [least, greatest] = spreads_[&column - columns_.data()];
        const double badness = result ? Ranking(*column.metric).badness(*result) : -HUGE_VAL;
        if (!(badness > least && badness <= greatest) || !result->passed())
            return {};
        return QColor(240, 120, 40,
                      int(110 * (badness - least) / std::max(greatest - least, 0.2 * std::abs(greatest))));
    }
    if (role == Qt::ForegroundRole)
        return isUnpaired || (result && !result->passed()) ? theme::error
               : !session_.isScored(index) || !result      ? theme::dimText.darker(130)
               : !session_.stack().hasLimit(*result)       ? theme::text
                                                           : theme::good;
    if (role != Qt::DisplayRole)
        return {};
    if (const auto score = result ? Ranking(*column.metric).worstOf(*result) : std::nullopt)
        return (result->hasWarning("resampled") ? "≈" : "") + formatValue(*score);
    if (column.metric != columns_.front().metric || (result && result->isCompared()))
        return result || isUnpaired ? "–" : "…";
    return isUnpaired ? (session_.pairing().pairs[index].test.isEmpty() ? tr("missing") : tr("new"))
           : result   ? tr("error")
                      : "…";
}

QVariant PairModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const int frame = frames_[index.row()];
    if (role == Qt::ToolTipRole)
        return asPlainTooltip(notesOn(frame));
    if (index.column() > 0)
        return scoreData(frame, columns_[index.column() - 1], role);
    if (role == Qt::DisplayRole)
        return names_[frame];
    if (role == layerRole)
        return session_.pairing().pairs[session_.nearestIndex(frame)].layer.value_or(QString());
    if (const int pair = session_.nearestIndex(frame); role == markRole)
        return reviewer_.isOutdated(pair)
                   ? "?"
                   : std::array{reviewer_.of(pair).notes.empty() ? "" : "✎", "✓", "✗"}[size_t(reviewer_.of(pair).mark)];
    if (role == Qt::DecorationRole)
        return session_.entry(session_.nearestIndex(frame)).glance.thumbnail;
    return role == attentionRole ? int(attentionOf(frame)) : QVariant();
}

QVariant PairModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount())
        return {};
    if (section == 0)
        return role == Qt::DisplayRole ? tr("Frame") : QVariant();
    const Column& column = columns_[section - 1];
    const QStringList& versions = session_.pairing().versions;
    const QString name = column.metric->name.translated();
    if (role == Qt::DisplayRole)
        return versions.size() == 1 ? name : varyingParts(versions)[column.version] + u'\n' + name;
    if (role == Qt::ToolTipRole)
        return asPlainTooltip(versions[column.version] + u'\n' + Ranking(*column.metric).label() + u'\n' +
                              column.metric->description.translated());
    return role == Qt::ForegroundRole && versions.size() > 1 && column.version == session_.version() ? theme::accent
                                                                                                     : QVariant();
}

} // namespace flipside::gui
