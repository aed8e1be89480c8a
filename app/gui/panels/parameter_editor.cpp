#include "app/gui/panels/parameter_editor.h"

#include "app/gui/widgets/controls.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QScreen>

#include <cmath>

namespace flipside::gui {
namespace {

constexpr int slidingSteps = 200;

int decimalsFor(const NumberRange& range)
{
    return range.step >= 10 ? 0 : std::max(2, int(std::ceil(-std::log10(std::max(range.step, 1e-9)))));
}

/// The slider of a tuple's first part spans what its presets do, and a little more, in equal ratios.
std::pair<double, double> slidingRange(const ParameterInfo& info)
{
    double low = info.defaultValue.toList().value(0).toDouble();
    double high = low;
    for (const NamedValue& preset : info.choices) {
        low = std::min(low, preset.value.toList().value(0).toDouble());
        high = std::max(high, preset.value.toList().value(0).toDouble());
    }
    return {std::max(low / 3, info.parts[0].range.minimum), std::min(high * 1.5, info.parts[0].range.maximum)};
}

} // namespace

ParameterEditor::ParameterEditor(const ParameterInfo& info, const QString& id, QFormLayout& form, QWidget& parent)
    : QObject(&parent), info_(info), parent_(parent)
{
    using Type = ParameterInfo::Type;
    if (!info.choices.empty() || info.type == Type::Tuple)
        addChoices(id, form);
    if (info.type == Type::Tuple)
        addParts(id, form);
    else if (info.type != Type::Choice)
        addNumber(id, form);
}

void ParameterEditor::addChoices(const QString& id, QFormLayout& form)
{
    choices_ = makeCombo({id + ".choice", info_.label.translated(), info_.description.translated()});
    choices_->setPlaceholderText(tr("Custom"));
    for (const NamedValue& choice : info_.choices)
        choices_->addItem(choice.label.translated(), choice.value);
    if (std::ranges::any_of(info_.parts, [](const TuplePart& part) { return part.role != TuplePart::Role::None; }))
        choices_->addItem(tr("This monitor"));
    addRow(form, choices_);
    connect(choices_, &QComboBox::currentIndexChanged, this, &ParameterEditor::choose);
}

void ParameterEditor::choose(int index)
{
    if (index < int(info_.choices.size())) {
        Q_EMIT edited(choices_->itemData(index));
        return;
    }
    const QScreen* screen = parent_.screen();
    QVariantList values = parts();
    for (qsizetype i = 0; i < values.size(); ++i) {
        if (info_.parts[i].role == TuplePart::Role::MonitorWidthMetres && screen->physicalSize().width() > 0)
            values[i] = screen->physicalSize().width() / 1000;
        else if (info_.parts[i].role == TuplePart::Role::MonitorWidthPixels)
            values[i] = std::round(screen->size().width() * screen->devicePixelRatio());
    }
    choices_->setItemData(index, values);
    Q_EMIT edited(values);
}

void ParameterEditor::addNumber(const QString& id, QFormLayout& form)
{
    const Description description{id, info_.label.translated(), info_.description.translated()};
    QDoubleSpinBox* spin = spins_.emplace_back(
        makeSpin(description, info_.range, info_.type == ParameterInfo::Type::Integer ? 0 : decimalsFor(info_.range)));
    connect(spin, &QDoubleSpinBox::valueChanged, this, [this](double value) { Q_EMIT edited(value); });
    if (!info_.defaultValue.isNull()) {
        addRow(form, spin);
        return;
    }
    automatic_ = make<QCheckBox>({id + ".automatic", tr("%1: automatic").arg(description.name), description.help});
    automatic_->setText(tr("Auto"));
    connect(automatic_, &QCheckBox::toggled, this,
            [this, spin](bool automatic) { Q_EMIT edited(automatic ? QVariant() : spin->value()); });
    QWidget* row = makeRow({spin, automatic_}, 0);
    describe(*row, {{}, description.name, description.help});
    addRow(form, row);
}

void ParameterEditor::addParts(const QString& id, QFormLayout& form)
{
    for (const TuplePart& part : info_.parts) {
        QDoubleSpinBox* spin = spins_.emplace_back(
            makeSpin({id + u'.' + part.key, part.label.translated(), info_.description.translated()}, part.range,
                     decimalsFor(part.range)));
        connect(spin, &QDoubleSpinBox::valueChanged, this, [this] { Q_EMIT edited(parts()); });
        addRow(form, spin);
        if (spins_.size() > 1 || slidingRange(info_).first <= 0)
            continue;
        slider_ = makeSlider({spin->objectName() + ".slider", spin->accessibleName()}, 0, slidingSteps);
        form.addRow(slider_);
        connect(slider_, &QSlider::valueChanged, spin, [spin, range = slidingRange(info_)](int step) {
            spin->setValue(range.first * std::pow(range.second / range.first, double(step) / slidingSteps));
        });
    }
}

QVariantList ParameterEditor::parts() const
{
    QVariantList values;
    for (const QDoubleSpinBox* spin : spins_)
        values << spin->value();
    return values;
}

void ParameterEditor::show(const QVariant& given, const QVariant& used)
{
    const QVariant value = !given.isNull() ? given : !info_.defaultValue.isNull() ? info_.defaultValue : used;
    if (choices_)
        showValue(*choices_, value.isNull() ? -1 : choices_->findData(value));
    if (automatic_)
        showValue(*automatic_, given.isNull());
    const QVariantList numbers = info_.type == ParameterInfo::Type::Tuple ? value.toList() : QVariantList{value};
    for (size_t i = 0; i < spins_.size(); ++i) {
        if (!numbers.value(qsizetype(i)).isNull())
            showValue(*spins_[i], numbers[qsizetype(i)].toDouble());
    }
    if (slider_ && !slider_->isSliderDown() && !slider_->hasFocus()) {
        const auto [low, high] = slidingRange(info_);
        showValue(*slider_, qRound(slidingSteps * std::log(spins_[0]->value() / low) / std::log(high / low)));
    }
}

} // namespace flipside::gui
