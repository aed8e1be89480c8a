#include "app/gui/inspector/kernel_model.h"

#include "app/kernel/kernel_text.h"

#include <QLocale>

#include <cmath>

namespace flipside::gui {

class KernelModel::Change : public QUndoCommand {
public:
    Change(KernelModel& model, Kernel kernel, QString origin, QString gesture)
        : model_(model), before_(model.kernel_),
          after_(std::make_shared<const Kernel>(std::move(kernel))), origins_{model.origin_, std::move(origin)},
          gesture_(std::move(gesture))
    {
    }

    void undo() override { model_.adopt(before_, origins_[0]); }
    void redo() override { model_.adopt(after_, origins_[1]); }
    int id() const override { return gesture_.isEmpty() ? -1 : 1; }

    bool mergeWith(const QUndoCommand* other) override
    {
        const auto* next = static_cast<const Change*>(other);
        if (next->gesture_ == gesture_)
            std::tie(after_, origins_[1]) = std::tie(next->after_, next->origins_[1]);
        return next->gesture_ == gesture_;
    }

private:
    KernelModel& model_;
    std::shared_ptr<const Kernel> before_;
    std::shared_ptr<const Kernel> after_;
    std::array<QString, 2> origins_;
    QString gesture_;
};

void KernelModel::replace(Kernel kernel, const QString& origin, const QString& gesture)
{
    if (kernel_->isEmpty())
        adopt(std::make_shared<const Kernel>(std::move(kernel)), origin);
    else if (kernel != *kernel_)
        history_.push(new Change(*this, std::move(kernel), origin, gesture));
}

void KernelModel::resize(int rows, int columns)
{
    Kernel resized(rows, columns);
    const int down = kernel_->rows() / 2 - rows / 2;
    const int across = kernel_->columns() / 2 - columns / 2;
    for (int y = std::max(0, -down); y < std::min(rows, kernel_->rows() - down); ++y) {
        for (int x = std::max(0, -across); x < std::min(columns, kernel_->columns() - across); ++x)
            resized.at(y, x) = kernel_->at(y + down, x + across);
    }
    replace(std::move(resized), tr("Edited by hand"), "resize");
}

void KernelModel::adopt(std::shared_ptr<const Kernel> kernel, const QString& origin)
{
    origin_ = origin;
    if (kernel->rows() == kernel_->rows() && kernel->columns() == kernel_->columns()) {
        kernel_ = std::move(kernel);
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    } else {
        beginResetModel();
        kernel_ = std::move(kernel);
        endResetModel();
    }
    Q_EMIT kernelChanged();
}

QVariant KernelModel::data(const QModelIndex& index, int role) const
{
    if (index.isValid() && (role == Qt::DisplayRole || role == Qt::EditRole))
        return QString::number(kernel_->at(index.row(), index.column()), 'g',
                               role == Qt::EditRole ? QLocale::FloatingPointShortest : 3);
    return index.isValid() && role == Qt::TextAlignmentRole ? int(Qt::AlignCenter) : QVariant();
}

bool KernelModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (!index.isValid() || role != Qt::EditRole)
        return false;
    const double weight = parseCell(value.toString());
    if (!std::isfinite(weight)) {
        Q_EMIT rejected(tr("Row %1, column %2: '%3' is not a finite number.")
                            .arg(index.row() + 1)
                            .arg(index.column() + 1)
                            .arg(value.toString()));
        return false;
    }
    Kernel edited = *kernel_;
    edited.at(index.row(), index.column()) = weight;
    replace(std::move(edited), tr("Edited by hand"));
    return true;
}

Qt::ItemFlags KernelModel::flags(const QModelIndex& index) const
{
    return index.isValid() ? Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsEditable : Qt::NoItemFlags;
}

} // namespace flipside::gui
