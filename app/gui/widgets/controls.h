#pragma once

#include "metrics/api/parameters.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QPushButton>
#include <QSlider>

#include <functional>

class QCheckBox;
class QFormLayout;
class QToolButton;

// Controls that all come with an object name, an accessible name and a tooltip.
namespace flipside::gui {

struct Description {
    QString id;
    QString name;
    QString help{}; ///< The name, if this is empty.
};

/// For a tooltip, which would otherwise take a file's name for markup.
QString asPlainTooltip(const QString& text);

/// Lets a label wrap within a word that is too long for a panel, such as a path.
QString withLineBreaks(const QString& text);

void describe(QWidget& widget, const Description& description);

template <typename Widget>
Widget* make(const Description& description)
{
    auto* widget = new Widget;
    describe(*widget, description);
    return widget;
}

/// It never takes its text for markup. `tone` is one of style.qss's.
QLabel* makeLabel(const QString& text = {}, const char* tone = "", bool wraps = false);
QPushButton* makeButton(const Description& description);
QCheckBox* makeSwitch(const Description& description, bool checked = false);
QComboBox* makeCombo(const Description& description, const QStringList& items = {});
QDoubleSpinBox* makeSpin(const Description& description, NumberRange range, int decimals, const QString& suffix = {});
QSlider* makeSlider(const Description& description, int least, int most);
/// It follows the action, but has a text of its own, which may be shorter. With none, it shows only the icon.
QToolButton* makeActionButton(QAction& action, const QString& text = {});
/// Its menu is filled anew each time that it opens.
QToolButton* makeMenuButton(const Description& description, const std::function<void(QMenu&)>& fill);
/// An entry with a tick. `text` is taken as it is.
QAction* addChoice(QMenu& menu, QString text, bool isChosen, const std::function<void()>& choose);

/// Makes its list wide enough for every item, though the control itself may be narrower.
void fitPopup(QComboBox& combo);

/// A row under the control's own name.
void addRow(QFormLayout& form, QWidget* control);
QFormLayout* makeForm();
/// Widgets side by side.
QWidget* makeRow(const QList<QWidget*>& widgets, int stretching = -1);
QWidget* makeScrolling(QWidget* content);

/// As near to that size as its screen allows.
void resizeWithinScreen(QWidget& window, QSize size);

/// Shows a value without announcing it as the user's change.
void showValue(QDoubleSpinBox& spin, double value);
void showValue(QSlider& slider, int value);
void showValue(QComboBox& combo, int index);
void showValue(QAbstractButton& button, bool checked);

/// Changes a property that the style sheet selects on.
void restyle(QWidget& widget, const char* property, const QVariant& value);

} // namespace flipside::gui
