#include "app/gui/widgets/controls.h"

#include <QAbstractItemView>
#include <QCheckBox>
#include <QFormLayout>
#include <QMenu>
#include <QScreen>
#include <QScrollArea>
#include <QStyle>
#include <QToolButton>
#include <QWheelEvent>

#include <cmath>

namespace flipside::gui {
namespace {

/// Lets the wheel scroll a panel past a control, unless the user has clicked into it.
template <typename Control>
class Calm : public Control {
public:
    Calm() { this->setFocusPolicy(Qt::StrongFocus); }

protected:
    void wheelEvent(QWheelEvent* event) override
    {
        if (this->hasFocus())
            Control::wheelEvent(event);
        else
            event->ignore();
    }
};

} // namespace

QString asPlainTooltip(const QString& text)
{
    return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped().replace(u'\n', "<br>") + "</qt>";
}

QString withLineBreaks(const QString& text)
{
    constexpr int longestWord = 32;
    QString broken;
    int length = 0;
    for (const QChar letter : text) {
        length = letter.isSpace() ? 0 : length + 1;
        if (length > longestWord && !letter.isLowSurrogate()) {
            broken += u'\u200B';
            length = 1;
        }
        broken += letter;
    }
    return broken;
}

void describe(QWidget& widget, const Description& description)
{
    widget.setObjectName(description.id);
    widget.setAccessibleName(description.name);
    widget.setAccessibleDescription(description.help);
    widget.setToolTip(asPlainTooltip(description.help.isEmpty() ? description.name : description.help));
}

QLabel* makeLabel(const QString& text, const char* tone, bool wraps)
{
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setProperty("tone", tone);
    label->setWordWrap(wraps);
    if (wraps) // A long path must not widen its panel.
        label->setMinimumWidth(1);
    return label;
}

QPushButton* makeButton(const Description& description)
{
    auto* button = make<QPushButton>(description);
    button->setText(description.name);
    return button;
}

QCheckBox* makeSwitch(const Description& description, bool checked)
{
    auto* box = make<QCheckBox>(description);
    box->setText(description.name);
    box->setChecked(checked);
    return box;
}

QComboBox* makeCombo(const Description& description, const QStringList& items)
{
    QComboBox* combo = make<Calm<QComboBox>>(description);
    combo->addItems(items);
    combo->setMaxVisibleItems(24);
    return combo;
}

QDoubleSpinBox* makeSpin(const Description& description, NumberRange range, int decimals, const QString& suffix)
{
    QDoubleSpinBox* spin = make<Calm<QDoubleSpinBox>>(description);
    spin->setDecimals(decimals);
    spin->setRange(range.minimum, range.maximum);
    spin->setSingleStep(range.step);
    spin->setSuffix(suffix);
    spin->setKeyboardTracking(false);
    spin->setAccelerated(true);
    return spin;
}

QSlider* makeSlider(const Description& description, int least, int most)
{
    QSlider* slider = make<Calm<QSlider>>(description);
    slider->setOrientation(Qt::Horizontal);
    slider->setRange(least, most);
    return slider;
}

QToolButton* makeActionButton(QAction& action, const QString& text)
{
    auto* button = make<QToolButton>({action.objectName() + "Button", action.iconText()});
    button->setText(text);
    button->setToolButtonStyle(text.isEmpty() ? Qt::ToolButtonIconOnly : Qt::ToolButtonTextBesideIcon);
    button->setAutoRaise(true);
    button->setFocusPolicy(Qt::TabFocus); // After a click, the keys still drive the view.
    button->setIconSize({18, 18});
    button->setCheckable(action.isCheckable());
    const auto follow = [button, &action] {
        button->setIcon(action.icon());
        button->setToolTip(action.toolTip());
        button->setEnabled(action.isEnabled());
        button->setChecked(action.isChecked());
    };
    QObject::connect(&action, &QAction::changed, button, follow);
    QObject::connect(button, &QToolButton::clicked, &action, [&action, follow] {
        action.trigger();
        follow();
    });
    follow();
    return button;
}

QToolButton* makeMenuButton(const Description& description, const std::function<void(QMenu&)>& fill)
{
    auto* button = make<QToolButton>(description);
    auto* menu = new QMenu(button);
    button->setMenu(menu);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setFocusPolicy(Qt::TabFocus);
    menu->setToolTipsVisible(true);
    QObject::connect(menu, &QMenu::aboutToShow, button, [menu, fill] {
        menu->clear();
        fill(*menu);
    });
    return button;
}

QAction* addChoice(QMenu& menu, QString text, bool isChosen, const std::function<void()>& choose)
{
    QAction* action = menu.addAction(text.replace(u'&', "&&"), &menu, choose);
    action->setCheckable(true);
    action->setChecked(isChosen);
    return action;
}

void fitPopup(QComboBox& combo)
{
    combo.view()->setMinimumWidth(std::min(800, combo.view()->sizeHintForColumn(0) + 24));
}

void addRow(QFormLayout& form, QWidget* control)
{
    QLabel* label = makeLabel(control->accessibleName());
    label->setToolTip(control->toolTip());
    form.addRow(label, control);
}

QFormLayout* makeForm()
{
    auto* form = new QFormLayout;
    form->setRowWrapPolicy(QFormLayout::WrapLongRows);
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    form->setVerticalSpacing(4);
    return form;
}

QWidget* makeRow(const QList<QWidget*>& widgets, int stretching)
{
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    for (int i = 0; i < widgets.size(); ++i)
        layout->addWidget(widgets[i], i == stretching);
    return row;
}

QWidget* makeScrolling(QWidget* content)
{
    auto* area = new QScrollArea;
    area->setWidget(content);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    return area;
}

void resizeWithinScreen(QWidget& window, QSize size)
{
    window.resize(size.boundedTo(window.screen()->availableSize() - QSize(16, 64))); // Its frame needs room too.
}

void showValue(QDoubleSpinBox& spin, double value)
{
    const QSignalBlocker blocker(spin);
    if (std::abs(spin.value() - value) >=
        0.5 * std::pow(10, -spin.decimals())) // Setting it would undo what is being typed.
        spin.setValue(value);
}

void showValue(QSlider& slider, int value)
{
    const QSignalBlocker blocker(slider);
    slider.setValue(value);
}

void showValue(QComboBox& combo, int index)
{
    const QSignalBlocker blocker(combo);
    combo.setCurrentIndex(index);
}

void showValue(QAbstractButton& button, bool checked)
{
    const QSignalBlocker blocker(button);
    button.setChecked(checked);
}

void restyle(QWidget& widget, const char* property, const QVariant& value)
{
    if (widget.property(property) == value)
        return;
    widget.setProperty(property, value);
    widget.style()->unpolish(&widget);
    widget.style()->polish(&widget);
    widget.update();
}

} // namespace flipside::gui
