#pragma once

#include <QComboBox>

namespace flipside::gui {

/// Chooses a colour space from Flipside's names and those of the OpenColorIO config, or takes a typed one.
class ColorSpacePicker : public QComboBox {
    Q_OBJECT

public:
    ColorSpacePicker();

    /// An empty name is "Automatic".
    void showSpace(const QString& name, const QString& configPath);
    void showPopup() override;

Q_SIGNALS:
    void chosen(const QString& name);

private:
    QString configPath_;
};

} // namespace flipside::gui
