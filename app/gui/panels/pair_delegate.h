#pragma once

#include <QStyledItemDelegate>

namespace flipside::gui {

/// Paints a row of a PairModel: its verdict, thumbnail and name, each score over a bar, and its review mark.
class PairDelegate : public QStyledItemDelegate {
public:
    static constexpr QSize thumbnailSize{48, 28};
    static constexpr int iconSide = 16;
    /// What the name column needs before its text.
    static constexpr int nameIndent = iconSide + thumbnailSize.width() + 16;

    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;

private:
    void paintIcon(QPainter& painter, const QRect& cell, const QString& name) const;

    mutable QHash<QString, QIcon> icons_;
};

} // namespace flipside::gui
