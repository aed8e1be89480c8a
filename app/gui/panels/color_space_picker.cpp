#include "app/gui/panels/color_space_picker.h"

#include "app/io/color/color_config.h"
#include "app/io/color/color_names.h"

#include <QAbstractItemView>
#include <QLineEdit>

namespace flipside::gui {

ColorSpacePicker::ColorSpacePicker()
{
    setEditable(true);
    setInsertPolicy(NoInsert);
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(10);
    addItem(tr("Automatic"));
    addItems(commonSpaceNames());
    const auto announce = [this] { Q_EMIT chosen(currentText() == itemText(0) ? QString() : currentText().trimmed()); };
    connect(this, &QComboBox::activated, this, announce);
    connect(lineEdit(), &QLineEdit::returnPressed, this, announce);
}

void ColorSpacePicker::showSpace(const QString& name, const QString& configPath)
{
    configPath_ = configPath;
    lineEdit()->setAccessibleName(accessibleName());
    lineEdit()->setToolTip(toolTip());
    if (!lineEdit()->isModified() || !hasFocus())
        setCurrentText(name.isEmpty() ? itemText(0) : name);
}

void ColorSpacePicker::showPopup()
{
    // Only now, since OpenColorIO is slow to load.
    try {
        const auto config = ColorConfig::open(configPath_);
        for (const QString& name : config ? config->spaces() : QStringList()) {
            if (findText(name) < 0)
                addItem(name);
        }
    } catch (const Error&) {
        // Typing one of its names gives the reason.
    }
    view()->setMinimumWidth(view()->sizeHintForColumn(0) + 24);
    QComboBox::showPopup();
}

} // namespace flipside::gui
