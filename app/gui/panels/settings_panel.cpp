#include "app/gui/panels/settings_panel.h"

#include "app/gui/panels/color_space_picker.h"
#include "app/gui/panels/parameter_editor.h"
#include "app/gui/widgets/controls.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QScrollArea>

namespace flipside::gui {
namespace {

Description descriptionOf(const OptionInfo& info)
{
    return {info.name, info.label.translated(), info.tooltip.translated()};
}

} // namespace

SettingsPanel::SettingsPanel(Workspace& workspace)
    : workspace_(workspace), table_(workspace.registry), layout_(new QVBoxLayout(this)),
      problem_(makeLabel({}, "error", true))
{
    problem_->setObjectName("settingsProblem");
    problem_->hide();
    std::map<const MetricInfo*, QFormLayout*> ofMetric;
    for (const OptionInfo& info : table_.rows()) {
        if (info.metric && !ofMetric.contains(info.metric))
            ofMetric[info.metric] = &addSection(info.metric->name.translated());
    }
    QFormLayout& comparison = addSection(tr("Comparison"));
    QFormLayout& colors = addSection(tr("Colour spaces"));
    for (const OptionInfo& info : table_.rows()) {
        if (info.parameter)
            addParameter(*ofMetric[info.metric], info);
        else if (info.type.isColorSpace)
            addColorSpace(colors, info);
        else if (!info.type.choices.empty())
            addChoice(comparison, info);
        else if (info.type.form == OptionType::Form::Flag && !info.label.isEmpty())
            addSwitch(comparison, info);
    }
    QPushButton* reset = makeButton({"resetSettings", tr("Restore defaults")});
    connect(reset, &QPushButton::clicked, this, &SettingsPanel::restoreDefaults);
    layout_->addWidget(reset);
    layout_->addWidget(problem_);
    layout_->addStretch();
    connect(&workspace.session, &Session::settingsChanged, this, &SettingsPanel::refresh);
    connect(&workspace.frames, &FrameCache::shownChanged, this, &SettingsPanel::refresh);
    refresh();
}

QFormLayout& SettingsPanel::addSection(const QString& title)
{
    layout_->addWidget(makeLabel(title, "heading"));
    QFormLayout* form = makeForm();
    layout_->addLayout(form);
    layout_->addSpacing(6);
    return *form;
}

void SettingsPanel::addParameter(QFormLayout& form, const OptionInfo& info)
{
    const MetricInfo& metric = *info.metric;
    const ParameterInfo& parameter = *info.parameter;
    const int firstRow = form.rowCount();
    auto* editor = new ParameterEditor(parameter, metric.id + u'.' + parameter.key, form, *this);
    connect(editor, &ParameterEditor::edited, this, [this, &info](const QVariant& value) {
        choose({info.name, optionValues(value)});
    });
    refreshers_.emplace_back([this, editor, &metric, &parameter, &form, firstRow, endRow = form.rowCount()] {
        const Frame* frame = workspace_.frames.shown().get();
        const PairResult* result = frame && frame->comparison.result.isCompared() ? &frame->comparison.result : nullptr;
        const Parameters used =
            result && result->metrics.contains(metric.id) ? result->metrics.at(metric.id).parameters : Parameters();
        editor->show(workspace_.session.settings().parameters[metric.id].value(parameter.key), used[parameter.key]);
        for (int row = firstRow; row < endRow; ++row) {
            if (QLayoutItem* field = form.itemAt(row, QFormLayout::FieldRole))
                field->widget()->setEnabled(!parameter.hdrOnly || !result || result->hdr);
        }
    });
}

void SettingsPanel::addChoice(QFormLayout& form, const OptionInfo& info)
{
    QComboBox* combo = makeCombo(descriptionOf(info));
    for (const NamedValue& choice : info.type.choices)
        combo->addItem(choice.label.translated(), choice.value);
    addRow(form, combo);
    connect(combo, &QComboBox::currentIndexChanged, this, [this, combo, &info] {
        choose({info.name, {combo->currentData().toString()}});
    });
    refreshers_.emplace_back([this, combo, &info] { showValue(*combo, combo->findData(shownValue(info))); });
}

void SettingsPanel::addSwitch(QFormLayout& form, const OptionInfo& info)
{
    QCheckBox* box = makeSwitch(descriptionOf(info));
    form.addRow(box);
    connect(box, &QCheckBox::toggled, this, [this, &info](bool isOn) { choose(flagOption(info.name, isOn)); });
    refreshers_.emplace_back([this, box, &info] {
        const bool isImplied = info.name == "normalize-data" && workspace_.session.settings().allLayers;
        showValue(*box, isImplied || shownValue(info) == "true");
        box->setEnabled(!isImplied);
    });
}

void SettingsPanel::addColorSpace(QFormLayout& form, const OptionInfo& info)
{
    auto* picker = make<ColorSpacePicker>(descriptionOf(info));
    addRow(form, picker);
    connect(picker, &ColorSpacePicker::chosen, this, [this, &info](const QString& name) {
        choose({info.name, {name}});
    });
    refreshers_.emplace_back(
        [this, picker, &info] { picker->showSpace(shownValue(info), workspace_.session.settings().read.colorConfig); });
    if (const qsizetype side = QStringList{"reference-color-space", "test-color-space"}.indexOf(info.name); side >= 0)
        addOrigin(form, int(side));
}

void SettingsPanel::addOrigin(QFormLayout& form, int side)
{
    QLabel* origin = makeLabel({}, "dim", true);
    origin->setObjectName(side == 0 ? "referenceSpaceOrigin" : "testSpaceOrigin");
    form.addRow(origin);
    refreshers_.emplace_back([this, origin, side] {
        const SourceImage* image = workspace_.frames.shown() ? workspace_.frames.shown()->image(side) : nullptr;
        origin->setVisible(image != nullptr);
        if (image)
            origin->setText(image->colorSpace.name.isEmpty() ? tr("Not colour, so not converted")
                                                             : image->colorSpace.name.translated() + " (" +
                                                                   image->colorSpace.origin.translated() + u')');
    });
}

QString SettingsPanel::shownValue(const OptionInfo& info) const
{
    return info.type.get(workspace_.session.settings()).value(0);
}

void SettingsPanel::choose(const Option& option)
{
    attempt([&] { workspace_.session.choose({option}); });
}

/// The layer and the metrics say what is on view, and the limits have a panel of their own.
void SettingsPanel::restoreDefaults()
{
    QStringList names;
    for (const OptionInfo& info : table_.rows()) {
        if (info.isRemembered || !info.tooltip.isEmpty())
            names << info.name;
    }
    attempt([&] { workspace_.session.forget(names); });
}

void SettingsPanel::attempt(const std::function<void()>& change)
{
    try {
        change();
        problem_->hide();
    } catch (const Error& error) {
        problem_->setText(tr("Not changed: %1.").arg(error.text().translated()));
        problem_->show();
        if (auto* area = qobject_cast<QScrollArea*>(parent() ? parent()->parent() : nullptr))
            QTimer::singleShot(0, area, [area, this] { area->ensureWidgetVisible(problem_); });
    }
    refresh();
}

void SettingsPanel::refresh()
{
    for (const auto& refresher : refreshers_)
        refresher();
}

} // namespace flipside::gui
