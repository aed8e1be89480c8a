#pragma once

#include "app/gui/session/session.h"
#include "app/kernel/export.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QPushButton;

namespace flipside::gui {

/// Copies or saves the approximation as code.
class KernelExport : public QWidget {
    Q_OBJECT

public:
    using Writer = std::function<QByteArray(ExportFormat, TapOptions)>;

    explicit KernelExport(const Session& session);

    /// Null while there is nothing to export.
    void setWriter(Writer writer);
    TapOptions options() const;
    /// Else the weights are scaled as the trial scales them.
    bool keepsScale() const;
    void setOptions(TapOptions options);

Q_SIGNALS:
    void optionsChanged();
    void scaleChanged();
    void failed(const QString& message);

private:
    ExportFormat format() const;
    void refresh();
    void save();

    const Session& session_;
    Writer writer_;
    QComboBox* format_;
    QCheckBox* merge_;
    QCheckBox* drop_;
    QCheckBox* keepScale_;
    QPushButton* copy_;
    QPushButton* save_;
};

} // namespace flipside::gui
