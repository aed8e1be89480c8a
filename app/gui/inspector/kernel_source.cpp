#include "app/gui/inspector/kernel_source.h"

#include "app/gui/widgets/controls.h"
#include "app/gui/widgets/folder_chooser.h"
#include "app/gui/widgets/theme.h"
#include "app/io/write/outputs.h"
#include "app/kernel/formula.h"
#include "app/kernel/kernel_file.h"
#include "app/kernel/kernel_text.h"

#include <QClipboard>
#include <QDir>
#include <QFormLayout>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QTabWidget>
#include <QTableView>
#include <QToolButton>

namespace flipside::gui {
namespace {

constexpr NumberRange sides{1, Kernel::maxSide, 1};
/// A photograph of an aperture is far larger than any filter made from it.
constexpr int imageSide = 129;

/// For the longest number.
int columnWidthFor(const KernelModel& model, const QFontMetrics& font)
{
    qsizetype longest = model.kernel()->values().size() > 20'000 ? 10 : 3;
    for (int row = 0; longest < 10 && row < model.rowCount(); ++row) {
        for (int column = 0; column < model.columnCount(); ++column)
            longest = std::max(longest, model.index(row, column).data().toString().size());
    }
    return font.horizontalAdvance(u'0') * int(longest + 2);
}

QWidget* pageOf(QLayout* layout)
{
    auto* page = new QWidget;
    page->setLayout(layout);
    layout->setContentsMargins(6, 6, 6, 6);
    return page;
}

} // namespace

KernelSource::KernelSource(KernelModel& model, const Session& session)
    : model_(model), session_(session),
      presets_(kernelPresets(session.engine().registry(), session.settings().parameters))
{
    tabs_ = make<QTabWidget>({"kernelSource", tr("Source of the kernel")});
    tabs_->setToolTip({});
    tabs_->addTab(presetPage(), tr("Preset"));
    tabs_->addTab(formulaPage(), tr("Formula"));
    tabs_->addTab(gridPage(), tr("Grid"));
    connect(tabs_, &QTabWidget::currentChanged, this, &KernelSource::fitPage);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    layout->addWidget(buttons());
    layout->addWidget(tabs_);

    connect(&task_, &Task::failed, this, &KernelSource::failed);
    connect(&model, &KernelModel::rejected, this, &KernelSource::failed);
    connect(&session, &Session::settingsChanged, this, [this] {
        if (fromPreset_ == model_.kernel() && presets_[presetIndex_].key.contains(u'.'))
            applyPreset();
    });
    connect(preset_, &QComboBox::currentIndexChanged, this, &KernelSource::choosePreset);
    connect(&model, &KernelModel::kernelChanged, this, &KernelSource::showOrigin, Qt::QueuedConnection);
}

/// Left alone, the tabs would all be as tall as the grid.
void KernelSource::fitPage()
{
    tabs_->setFixedHeight(tabs_->currentWidget()->sizeHint().height() + tabs_->tabBar()->sizeHint().height() + 6);
}

/// The list names a preset only while the kernel is that preset, and else says where the kernel came from.
void KernelSource::showOrigin()
{
    if (task_.isBusy())
        return;
    {
        const QSignalBlocker blocker(preset_);
        preset_->setPlaceholderText(model_.origin());
        preset_->setCurrentIndex(fromPreset_ == model_.kernel() ? presetIndex_ : -1);
    }
    showControls();
}

void KernelSource::showControls()
{
    const int index = preset_->currentIndex();
    presetForm_->setRowVisible(size_, index >= 0 && presets_[index].hasSize);
    presetForm_->setRowVisible(amount_, index >= 0 && !presets_[index].amountLabel.isEmpty());
    presetForm_->setRowVisible(angle_, index >= 0 && presets_[index].hasAngle);
    fitPage();
}

QWidget* KernelSource::presetPage()
{
    preset_ = makeCombo({"preset", tr("Preset")});
    for (const KernelPreset& preset : presets_)
        preset_->addItem(preset.label.translated(), preset.key);
    preset_->setCurrentIndex(-1);
    size_ = makeSpin({"presetSize", tr("Size"), tr("Weights along each side")}, {2, Kernel::maxSide, 2}, 0);
    size_->setValue(PresetShape().size);
    amount_ = makeSpin({"presetShape", tr("Shape")}, {}, 2);
    angle_ = makeSpin({"presetAngle", tr("Angle"), tr("Degrees anticlockwise")}, {-180, 180, 5}, 0, "°");
    presetForm_ = makeForm();
    presetForm_->addRow(preset_);
    for (QDoubleSpinBox* spin : {size_, amount_, angle_}) {
        addRow(*presetForm_, spin);
        connect(spin, &QDoubleSpinBox::valueChanged, this, &KernelSource::applyPreset);
    }
    return pageOf(presetForm_);
}

void KernelSource::choosePreset()
{
    presetIndex_ = preset_->currentIndex();
    const KernelPreset& preset = presets_[presetIndex_];
    {
        const QSignalBlocker blocker(amount_);
        amount_->setRange(preset.amountRange.minimum, preset.amountRange.maximum);
        amount_->setSingleStep(preset.amountRange.step);
    }
    showValue(*amount_, preset.defaults.amount);
    showValue(*angle_, preset.defaults.degrees);
    qobject_cast<QLabel*>(presetForm_->labelForField(amount_))->setText(preset.amountLabel.translated());
    showControls();
    applyPreset();
}

void KernelSource::applyPreset()
{
    const PresetShape shape{int(size_->value()), amount_->value(), angle_->value()};
    const auto make = [shape, index = presetIndex_, &registry = session_.engine().registry(),
                       parameters = session_.settings().parameters](const Execution&) {
        return kernelPresets(registry, parameters).at(index).make(shape);
    };
    task_.start(make, [this, &preset = presets_[presetIndex_]](Kernel kernel) {
        const QString origin =
            QStringLiteral("%1, %2×%3").arg(preset.label.translated()).arg(kernel.columns()).arg(kernel.rows());
        model_.replace(std::move(kernel), origin, preset.key);
        fromPreset_ = model_.kernel();
    });
}

QWidget* KernelSource::formulaPage()
{
    auto* formula = make<QLineEdit>({"formula", tr("Formula"),
                                     tr("x and y run from -1 to 1, y downwards, and r is the distance from the centre. "
                                        "A comparison gives 1 or 0.")});
    formula->setPlaceholderText("exp(-5r²) - exp(-6r²)");
    QDoubleSpinBox* rows = makeSpin({"formulaRows", tr("Rows")}, sides, 0);
    QDoubleSpinBox* columns = makeSpin({"formulaColumns", tr("Columns")}, sides, 0);
    const auto apply = [=, this] {
        const QString text = formula->text().isEmpty() ? formula->placeholderText() : formula->text();
        replaceWith([text, height = int(rows->value()),
                     width = int(columns->value())] { return kernelFromFormula(text, height, width); },
                    tr("From the formula"), "formula");
    };
    QFormLayout* form = makeForm();
    form->addRow(formula);
    for (QDoubleSpinBox* spin : {rows, columns}) {
        spin->setValue(PresetShape().size);
        addRow(*form, spin);
        connect(spin, &QDoubleSpinBox::valueChanged, this, apply);
    }
    connect(formula, &QLineEdit::textChanged, this, apply);
    connect(formula, &QLineEdit::returnPressed, this, apply);
    return pageOf(form);
}

QWidget* KernelSource::gridPage()
{
    auto* grid = make<QTableView>({"kernelGrid", tr("Weights"), tr("Type a number or a fraction into any cell.")});
    grid->setModel(&model_);
    grid->setProperty("takesKeys", true);
    grid->setTabKeyNavigation(false);
    grid->setFixedHeight(170);
    grid->setTextElideMode(Qt::ElideNone);
    grid->setWordWrap(false);
    grid->setHorizontalScrollMode(QAbstractItemView::ScrollPerItem); // A number that is cut at its left misleads.
    grid->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 4);
    QDoubleSpinBox* rows = makeSpin({"gridRows", tr("Rows")}, sides, 0);
    QDoubleSpinBox* columns = makeSpin({"gridColumns", tr("Columns")}, sides, 0);
    for (QDoubleSpinBox* spin : {rows, columns})
        connect(spin, &QDoubleSpinBox::valueChanged, this,
                [=, this] { model_.resize(int(rows->value()), int(columns->value())); });
    connect(&model_, &KernelModel::kernelChanged, this, [=, this] {
        grid->horizontalHeader()->setDefaultSectionSize(columnWidthFor(model_, grid->fontMetrics()));
        showValue(*rows, model_.rowCount());
        showValue(*columns, model_.columnCount());
    });
    // The corners of a large kernel are all zeros.
    const auto showCentre = [=, this] {
        grid->scrollTo(model_.index(model_.rowCount() / 2, model_.columnCount() / 2),
                       QAbstractItemView::PositionAtCenter);
    };
    connect(&model_, &KernelModel::modelReset, grid, showCentre, Qt::QueuedConnection);
    connect(tabs_, &QTabWidget::currentChanged, grid, showCentre, Qt::QueuedConnection);
    auto* layout = new QVBoxLayout;
    layout->addWidget(
        makeRow({makeLabel(rows->accessibleName()), rows, makeLabel(columns->accessibleName()), columns}));
    layout->addWidget(grid);
    return pageOf(layout);
}

QWidget* KernelSource::buttons()
{
    QWidgetList row;
    const auto add = [&](const Description& description, const QString& icon, const QKeySequence& keys,
                         const std::function<void()>& act) {
        auto* action = new QAction(icon.isEmpty() ? QIcon() : theme::icon(icon), description.name, this);
        action->setToolTip(asPlainTooltip(description.help.isEmpty() ? description.name : description.help));
        if (!keys.isEmpty())
            keys_[keys] = action;
        connect(action, &QAction::triggered, this, act);
        auto* button = make<QToolButton>(description);
        button->setDefaultAction(action);
        row << button;
        return action;
    };
    add({"openKernel", tr("Open a kernel"),
         tr("Open a text or NumPy file, or an image such as a photographed aperture")},
        "open", {}, [this] {
            if (const QString path = chooseFile(this, tr("Open a kernel")); !path.isEmpty())
                load(path);
        });
    add({"saveKernel", tr("Save the kernel")}, "save", {}, [this] { save(); });
    add({"pasteKernel", tr("Paste"), tr("Paste CSV, spreadsheet cells, a NumPy or MATLAB print, JSON or a C array")},
        "paste", QKeySequence::Paste, [this] {
            replaceWith([text = QGuiApplication::clipboard()->text()] { return parseKernel(text); }, tr("Pasted"));
        });
    QAction* undo = add({"undoKernel", tr("Undo")}, "undo", QKeySequence::Undo, [this] { model_.history().undo(); });
    QAction* redo = add({"redoKernel", tr("Redo")}, "redo", QKeySequence::Redo, [this] { model_.history().redo(); });
    undo->setEnabled(false);
    redo->setEnabled(false);
    connect(&model_.history(), &QUndoStack::canUndoChanged, undo, &QAction::setEnabled);
    connect(&model_.history(), &QUndoStack::canRedoChanged, redo, &QAction::setEnabled);
    row << new QWidget;
    add({"normalizeKernel", tr("Normalise"), tr("Scale the weights so that they sum to 1")}, {}, {}, [this] {
        const QString ending = tr(", normalised");
        model_.replace(model_.kernel()->normalized(), QString(model_.origin()).remove(ending) + ending);
    });
    return makeRow(row, int(row.size()) - 2);
}

/// As shortcuts, these keys would tie with the window's own, and Qt would give them to neither.
bool KernelSource::event(QEvent* event)
{
    const bool isKey = event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress;
    QAction* action = isKey ? keys_.value(static_cast<QKeyEvent*>(event)->keyCombination()) : nullptr;
    if (!action)
        return QWidget::event(event);
    if (event->type() == QEvent::KeyPress && action->isEnabled())
        action->trigger();
    event->accept();
    return true;
}

void KernelSource::replaceWith(const std::function<Kernel()>& make, const QString& origin, const QString& gesture)
{
    task_.start([make](const Execution&) { return make(); },
                [this, origin, gesture](Kernel kernel) {
                    if (kernel == *model_.kernel())
                        Q_EMIT failed({});
                    model_.replace(std::move(kernel), origin, gesture);
                });
}

void KernelSource::load(const QString& path)
{
    replaceWith([path] { return loadKernel(path, imageSide); }, QFileInfo(path).fileName());
}

void KernelSource::restore(const KernelChoice& choice, const QString& weightsPath)
{
    const auto takePreset = [this](const QString& key) { preset_->setCurrentIndex(preset_->findData(key)); };
    if (choice.preset.isEmpty()) {
        connect(
            &task_, &Task::failed, this,
            [this, takePreset] {
                if (model_.kernel()->isEmpty())
                    takePreset(KernelChoice().preset);
            },
            Qt::QueuedConnection);
        replaceWith([weightsPath] { return loadKernel(weightsPath); }, choice.origin);
        return;
    }
    const bool isKnown = preset_->findData(choice.preset) >= 0; // Its plugin may be gone.
    takePreset(isKnown ? choice.preset : KernelChoice().preset);
    if (isKnown && choice.shape) {
        size_->setValue(choice.shape->size);
        amount_->setValue(choice.shape->amount);
        angle_->setValue(choice.shape->degrees);
    }
}

std::optional<KernelChoice> KernelSource::remember(const QString& weightsPath)
{
    const std::shared_ptr<const Kernel>& kernel = model_.kernel();
    if (kernel->isEmpty())
        return {};
    if (kernel == fromPreset_)
        return KernelChoice{presets_[presetIndex_].key,
                            PresetShape{int(size_->value()), amount_->value(), angle_->value()}};
    if (remembered_.lock() != kernel)
        Outputs().write(weightsPath, kernelFileFor(weightsPath, *kernel));
    remembered_ = kernel;
    return KernelChoice{.preset = {}, .origin = model_.origin()};
}

void KernelSource::save()
{
    const QString path = chooseFileToSave(this, tr("Save the kernel"), "kernel", {"CSV (*.csv)", "NumPy (*.npy)"});
    try {
        if (!path.isEmpty())
            Outputs(session_.pairing().files()).write(path, kernelFileFor(path, *model_.kernel()));
    } catch (const Error& error) {
        Q_EMIT failed(error.text().translated());
    }
}

} // namespace flipside::gui
