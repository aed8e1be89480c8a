#include "app/gui/panels/settings_panel.h"

#include "app/gui/panels/color_space_picker.h"
#include "app/gui/panels/parameter_editor.h"
#include "app/gui/widgets/controls.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QScrollArea>

namespace flipside::gui {

SettingsPanel::SettingsPanel(Workspace& workspace)
    : workspace_(workspace), layout_(new QVBoxLayout(this)), problem_(makeLabel({}, "error", true))
{
    problem_->setObjectName("settingsProblem");
    problem_->hide();
    for (const Metric* metric : workspace.registry.metrics()) {
        if (!metric->info().parameters.empty())
            addMetric(metric->info());
    }
    addComparison();
    addColors();
    QPushButton* reset = makeButton({"resetSettings", tr("Restore defaults")});
    connect(reset, &QPushButton::clicked, this, [this] {
        edit([](Settings& settings) {
            settings = {.metrics = settings.metrics, .read = {.layer = settings.read.layer}};
        });
    });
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

void SettingsPanel::addMetric(const MetricInfo& metric)
{
    QFormLayout& form = addSection(metric.name.translated());
    for (const ParameterInfo& parameter : metric.parameters) {
        const int firstRow = form.rowCount();
        auto* editor = new ParameterEditor(parameter, metric.id + u'.' + parameter.key, form, *this);
        connect(editor, &ParameterEditor::edited, this, [this, &metric, &parameter](const QVariant& value) {
            edit([&](Settings& settings) {
                if (value.isNull())
                    settings.parameters[metric.id].remove(parameter.key);
                else
                    settings.parameters[metric.id][parameter.key] = value;
            });
        });
        refreshers_.emplace_back([this, editor, &metric, &parameter, &form, firstRow, endRow = form.rowCount()] {
            const Frame* frame = workspace_.frames.shown().get();
            const PairResult* result =
                frame && frame->comparison.result.isCompared() ? &frame->comparison.result : nullptr;
            const Parameters used =
                result && result->metrics.contains(metric.id) ? result->metrics.at(metric.id).parameters : Parameters();
            editor->show(workspace_.session.settings().parameters[metric.id].value(parameter.key), used[parameter.key]);
            for (int row = firstRow; row < endRow; ++row) {
                if (QLayoutItem* field = form.itemAt(row, QFormLayout::FieldRole))
                    field->widget()->setEnabled(!parameter.hdrOnly || !result || result->hdr);
            }
        });
    }
}

void SettingsPanel::addComparison()
{
    QFormLayout& form = addSection(tr("Comparison"));
    const Settings& current = workspace_.session.settings();
    QComboBox* mode = makeCombo({"mode", tr("Range"), tr("Automatic is HDR if either file stores floats.")},
                                {tr("Automatic"), "LDR", "HDR"});
    QComboBox* backend =
        makeCombo({"backend", tr("Compute with"),
                   tr("Automatic is OpenGL on a GPU that has proved right and faster, and the CPU otherwise.")},
                  {tr("Automatic"), "OpenGL", "CPU"});
    addRow(form, mode);
    addRow(form, backend);
    connect(mode, &QComboBox::currentIndexChanged, this,
            [this](int index) { edit([&](Settings& settings) { settings.mode = Mode(index); }); });
    connect(backend, &QComboBox::currentIndexChanged, this,
            [this](int index) { edit([&](Settings& settings) { settings.backend = Backend(index); }); });
    refreshers_.emplace_back([mode, backend, &current] {
        showValue(*mode, int(current.mode));
        showValue(*backend, int(current.backend));
    });

    const auto addSwitch = [&](const Description& description, auto member) {
        QCheckBox* box = makeSwitch(description);
        form.addRow(box);
        connect(box, &QCheckBox::toggled, this, [this, member](bool on) {
            edit([&](Settings& settings) {
                *member(settings) = on;
                if (settings.allLayers)
                    settings.read.layer.reset();
            });
        });
        refreshers_.emplace_back([box, member, &current] { showValue(*box, *member(current)); });
    };
    addSwitch(
        {"lockExposures", tr("Lock exposures"),
         tr("Judge every frame over one exposure range, so that a firefly in one reference does not shift its score.")},
        [](auto& settings) { return &settings.lockExposures; });
    addSwitch({"allLayers", tr("All layers"), tr("Give each layer and each stereo view a row of its own.")},
              [](auto& settings) { return &settings.allLayers; });
    addSwitch({"normalizeData", tr("Normalise data layers"),
               tr("Map depth, normals and the like to the range from black to white. All layers implies this.")},
              [](auto& settings) { return &settings.normalizeData; });
    refreshers_.emplace_back([box = findChild<QCheckBox*>("normalizeData"), &current] {
        showValue(*box, current.normalizesData());
        box->setEnabled(!current.allLayers);
    });
    addSwitch({"ignoreAlpha", tr("Ignore alpha"), tr("Take RGB as stored, instead of over black.")},
              [](auto& settings) { return &settings.read.ignoreAlpha; });
    addSwitch({"ignoreColorTags", tr("Ignore colour tags"),
               tr("Take the stored values, whatever the profile or chromaticities say.")},
              [](auto& settings) { return &settings.read.ignoreColorTags; });
    addSwitch({"resize", tr("Resize the test to match"),
               tr("For a test of the same shape, such as one at half the resolution.")},
              [](auto& settings) { return &settings.resize; });
    addSwitch({"alignStart", tr("Align sequence starts"), tr("Pair sequences that begin at different frame numbers.")},
              [](auto& settings) { return &settings.alignStart; });
}

void SettingsPanel::addColors()
{
    QFormLayout& form = addSection(tr("Colour spaces"));
    const auto addPicker = [&](const Description& description, auto member) {
        auto* picker = make<ColorSpacePicker>(description);
        addRow(form, picker);
        connect(picker, &ColorSpacePicker::chosen, this,
                [this, member](const QString& name) { edit([&](Settings& settings) { *member(settings) = name; }); });
        refreshers_.emplace_back([picker, member, &current = workspace_.session.settings()] {
            picker->showSpace(*member(current), current.read.colorConfig);
        });
    };
    addPicker(
        {"untaggedSpace", tr("Untagged files"), tr("Automatic is sRGB for integers, and linear Rec.709 for floats.")},
        [](auto& settings) { return &settings.read.untaggedSpace; });
    for (int side = 0; side < 2; ++side) {
        const QString id = side == 0 ? "referenceSpace" : "testSpace";
        addPicker(
            {id, side == 0 ? tr("Reference") : tr("Test"), tr("Anything but Automatic overrides the file's tag.")},
            [side](auto& settings) { return &settings.forcedSpaces[side]; });
        QLabel* origin = makeLabel({}, "dim", true);
        origin->setObjectName(id + "Origin");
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
}

void SettingsPanel::edit(const std::function<void(Settings&)>& change)
{
    Settings settings = workspace_.session.settings();
    change(settings);
    try {
        workspace_.session.setSettings(settings);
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
