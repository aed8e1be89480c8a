#pragma once

#include "metrics/filter/kernel.h"

#include <QAbstractTableModel>
#include <QUndoStack>

#include <memory>

namespace flipside::gui {

/// The kernel under inspection, as an editable grid with undo.
class KernelModel : public QAbstractTableModel {
    Q_OBJECT

public:
    KernelModel() { history_.setUndoLimit(50); }

    const std::shared_ptr<const Kernel>& kernel() const { return kernel_; }
    /// Where it came from, for people.
    const QString& origin() const { return origin_; }
    /// Changes in a row with the same non-empty `gesture`, such as the steps of a drag, are undone as one.
    void replace(Kernel kernel, const QString& origin, const QString& gesture = {});
    /// Keeps the weights about the centre.
    void resize(int rows, int columns);
    QUndoStack& history() { return history_; }

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : kernel_->rows(); }
    int columnCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : kernel_->columns(); }
    QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;

Q_SIGNALS:
    void kernelChanged();
    void rejected(const QString& message);

private:
    class Change;

    void adopt(std::shared_ptr<const Kernel> kernel, const QString& origin);

    std::shared_ptr<const Kernel> kernel_ = std::make_shared<const Kernel>();
    QString origin_;
    QUndoStack history_;
};

} // namespace flipside::gui
