#pragma once

#include <QWidget>

namespace flipside::gui {

/// Rows of a label and right-aligned values. It is painted, so that it can follow the pointer without a new layout.
class ValueTable : public QWidget {
    Q_OBJECT

public:
    ValueTable();

    const QList<QStringList>& rows() const { return rows_; }
    /// A row with an empty label is a heading.
    void setRows(const QList<QStringList>& rows);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QList<QStringList> rows_;
};

} // namespace flipside::gui
