#pragma once

#include "app/gui/session/workspace.h"
#include "app/gui/widgets/throttle.h"

#include <QAbstractTableModel>

namespace flipside::gui {

/// A row for each frame: its name, a column for each metric or, if there are several, for each version, and its review
/// mark. It sorts and filters itself: a proxy would sort again for every score that arrives.
class PairModel : public QAbstractTableModel {
    Q_OBJECT

public:
    /// For the first column the name of the verdict's icon, and for the last that of the mark's.
    static constexpr int iconRole = Qt::UserRole;
    /// For the name column: the name and, where each has a row, the layer.
    static constexpr int linesRole = Qt::UserRole + 1;
    /// For a score: its place between perfect and the worst in the list, from 0 to 1.
    static constexpr int shareRole = Qt::UserRole + 2;
    enum class Kind { Any, Failed, Flagged, ToDo };

    explicit PairModel(const Workspace& workspace);

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : int(frames_.size()); }
    int columnCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : markColumn() + 1; }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    /// Descending is worst first, whichever way the metric runs.
    void sort(int column, Qt::SortOrder order) override;

    void setFilter(const QString& text, Kind kind);
    bool isOfKind(int frame, Kind kind) const;
    /// What to look at first: the failures or, with no limit to fail, all that needs attention.
    Kind kindOfConcern() const;
    /// Of all frames, whatever the filter.
    int countOf(Kind kind) const;
    void followMetric(const QString& id);
    QString longestName() const;
    /// The start of every name, where the rows leave it out.
    QString sharedName() const;
    int markColumn() const { return 1 + int(columns_.size()); }
    const MetricInfo& metricAt(int column) const { return *columns_[column - 1].metric; }
    const std::vector<int>& frames() const { return frames_; }
    int frameAt(int row) const { return frames_[row]; }
    /// -1 if it is filtered out.
    int rowOf(int frame) const;
    /// -1 for a column that has no score.
    int versionAt(int column) const
    {
        return column == 0 || column == markColumn() ? -1 : columns_[column - 1].version;
    }

Q_SIGNALS:
    void refreshed();

private:
    struct Column {
        const MetricInfo* metric;
        int version;
    };

    void rebuild();
    void refresh();
    void rearrange();
    void findWorst();
    std::vector<int> arrangedFrames() const;
    const PairResult* resultAt(int frame, int version) const;
    bool isPairOfKind(int index, Kind kind) const;
    QString layerOf(int frame) const;
    QStringList linesOfName(int frame) const;
    QString verdictIcon(int frame) const;
    QVariant markData(int frame, int role) const;
    QString notesOn(int frame) const;
    QString scoreText(int frame, const Column& column) const;
    QColor scoreColor(int frame, const Column& column) const;

    const Workspace& workspace_;
    const Session& session_;
    std::vector<Column> columns_;
    std::vector<int> frames_;
    QStringList names_; ///< Of the frames, as shown.
    QString metric_;
    std::map<const MetricInfo*, double> worst_; ///< The furthest that a score is from perfect.
    int sortColumn_ = 0;
    Qt::SortOrder sortOrder_ = Qt::AscendingOrder;
    QStringList filter_; ///< The words that a name must have.
    Kind kind_ = Kind::Any;
    Throttle throttle_{[this] { refresh(); }};
};

} // namespace flipside::gui
