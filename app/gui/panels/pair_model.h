#pragma once

#include "app/gui/session/reviewer.h"
#include "app/gui/widgets/throttle.h"

#include <QAbstractTableModel>

namespace flipside::gui {

/// A row for each frame, and after its name a column for each metric or, if there are several, for each version. It
/// sorts and filters itself: a proxy would sort again for every score that arrives.
class PairModel : public QAbstractTableModel {
    Q_OBJECT

public:
    /// For the name column: an Attention.
    static constexpr int attentionRole = Qt::UserRole;
    /// For the name column: the layer, where each has a row.
    static constexpr int layerRole = Qt::UserRole + 1;
    /// For the name column: the mark of the version on view in a symbol.
    static constexpr int markRole = Qt::UserRole + 2;
    enum class Attention { None, Warning, Problem };

    PairModel(const Session& session, const Reviewer& reviewer);

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : int(frames_.size()); }
    int columnCount(const QModelIndex& parent = {}) const override
    {
        return parent.isValid() ? 0 : 1 + int(columns_.size());
    }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    /// Descending is worst first, whichever way the metric runs.
    void sort(int column, Qt::SortOrder order) override;

    void setFilter(const QString& text, bool onlyFlagged);
    /// Returns whether the columns changed.
    bool followMetric(const QString& id);
    QString longestName() const { return names_.isEmpty() ? QString() : std::ranges::max(names_, {}, &QString::size); }
    /// Of a metric, where each has a column. Else -1.
    int columnOf(const QString& metric) const;
    int frameAt(int row) const { return frames_[row]; }
    /// -1 if it is filtered out.
    int rowOf(int frame) const;
    /// -1 for the name column.
    int versionAt(int column) const { return column == 0 ? -1 : columns_[column - 1].version; }

private:
    struct Column {
        const MetricInfo* metric;
        int version;
    };

    void rebuild();
    void refresh();
    void findSpreads();
    std::vector<int> arrangedFrames() const;
    const PairResult* resultAt(int frame, int version) const;
    Attention attentionOf(int frame) const;
    QString notesOn(int frame) const;
    QVariant scoreData(int frame, const Column& column, int role) const;

    const Session& session_;
    const Reviewer& reviewer_;
    std::vector<Column> columns_;
    std::vector<int> frames_;
    QStringList names_; ///< Of the frames, as shown.
    QString metric_;
    std::vector<std::pair<double, double>> spreads_; ///< By column: the least and the greatest badness of its metric.
    int sortColumn_ = 0;
    Qt::SortOrder sortOrder_ = Qt::AscendingOrder;
    QString filter_;
    bool onlyFlagged_ = false;
    Throttle throttle_{[this] { refresh(); }};
};

} // namespace flipside::gui
