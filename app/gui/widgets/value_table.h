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
    /// The tooltips of the rows with these labels.
    void setMeanings(const QHash<QString, QString>& meanings) { meanings_ = meanings; }
    QString meaningAt(QPoint position) const;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    int rowHeight() const;

    QList<QStringList> rows_;
    QHash<QString, QString> meanings_;
};

} // namespace flipside::gui
