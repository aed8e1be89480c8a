#include "app/gui/panels/limits_panel.h"

#include "app/compare/judging.h"
#include "app/compare/rectangles.h"
#include "app/gui/widgets/controls.h"
#include "app/gui/widgets/folder_chooser.h"
#include "app/io/formats/formats.h"
#include "metrics/api/glossary.h"

#include <QDir>
#include <QLineEdit>
#include <QScopedValueRollback>
#include <QToolButton>
#include <QVBoxLayout>

#include <cmath>

namespace flipside::gui {
namespace {

constexpr int allPairs = 0;

} // namespace

LimitsPanel::LimitsPanel(Workspace& workspace)
    : workspace_(workspace), scope_(makeCombo({"limitScope", tr("Limits of")}, {tr("All pairs"), tr("This pair")})),
      rows_(new QVBoxLayout), message_(makeLabel({}, "dim", true))
{
    message_->setObjectName("limitsMessage");
    QComboBox* adder = makeCombo({"addLimit", tr("Add a limit")});
    adder->setPlaceholderText(tr("Add a limit"));
    adder->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    adder->setMaxVisibleItems(30);
    for (const Metric* metric : workspace.registry.metrics()) {
        for (const ValueInfo& value : metric->info().values) {
            adder->addItem(labelOf({metric->info().id, value.key}, workspace.registry).translated(),
                           metric->info().id + u'.' + value.key);
            adder->setItemData(adder->count() - 1, asPlainTooltip(meaningOf(*metric, value.key).translated()),
                               Qt::ToolTipRole);
        }
    }
    QPushButton* ignore = makeButton(
        {"ignoreRegion", tr("Ignore the selected region"), tr("Drag with Shift on the image to select a region.")});
    QPushButton* mask = makeButton(
        {"chooseMask", tr("Ignore by a mask…"), tr("An image that is white where a difference does not count")});
    QPushButton* keep = makeButton({"saveRules", tr("Save to flipside.toml"),
                                    tr("The file is among the references, where the command line finds it too.")});
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(scope_);
    layout->addLayout(rows_);
    for (QWidget* widget : QWidgetList{adder, ignore, mask, keep, message_})
        layout->addWidget(widget);
    layout->addStretch();

    connect(adder, &QComboBox::activated, this, [this, adder] {
        addLimit(adder->currentData().toString());
        adder->setCurrentIndex(-1);
    });
    connect(ignore, &QPushButton::clicked, this, &LimitsPanel::ignoreSelection);
    connect(mask, &QPushButton::clicked, this, [this] {
        const QString path = chooseFile(this, tr("Ignore by a mask…"), workspace_.session.inputs().reference,
                                        tr("Images") + " (*." + imageExtensions().join(" *.") + u')');
        if (!path.isEmpty())
            useMask(path);
    });
    connect(&workspace.session, &Session::opened, this, [this, mask, ignore] {
        for (QWidget* needsPictures : {mask, ignore})
            needsPictures->setHidden(workspace_.session.isArchive());
    });
    connect(keep, &QPushButton::clicked, this, &LimitsPanel::save);
    connect(scope_, &QComboBox::currentIndexChanged, this, &LimitsPanel::refresh);
    connect(&workspace.session, &Session::settingsChanged, this, &LimitsPanel::refresh);
    connect(&workspace.session, &Session::selectionChanged, this, &LimitsPanel::refresh);
    connect(&workspace.session, &Session::settingsChanged, this, &LimitsPanel::showWhetherSaved);
}

EditScope LimitsPanel::scope() const
{
    return scope_->currentIndex() == allPairs ? workspace_.limits.allPairs() : workspace_.limits.selectedPair();
}

void LimitsPanel::edit(const std::function<void(Settings&)>& change, const QString& mergeKey)
{
    try {
        if (workspace_.session.isOpen())
            workspace_.limits.change(scope(), change, mergeKey);
    } catch (const Error& error) {
        showProblem(error);
    }
}

void LimitsPanel::showWhetherSaved()
{
    const SettingsStack& settings = workspace_.session.stack();
    restyle(*message_, "tone", "dim");
    message_->setText(
        !editedFiles(settings).isEmpty() || hasChosenLimits(settings) ? tr("Not saved yet.")
        : settings.layers().files.empty()
            ? QString()
            : withLineBreaks(tr("Saved in %1.").arg(settings.layers().files.back().path.section(u'/', -2))));
}

void LimitsPanel::showProblem(const Error& error)
{
    restyle(*message_, "tone", "error");
    message_->setText(error.text().translated());
}

QWidget* LimitsPanel::removeButton(const std::function<void(Settings&)>& change)
{
    auto* button = make<QToolButton>({"removeLimit", tr("Remove")});
    button->setText("✕");
    connect(button, &QToolButton::clicked, this, [this, change] { edit(change); });
    return button;
}

QWidget* LimitsPanel::limitRow(const Threshold& threshold, bool isRemovable)
{
    const QString label =
        (threshold.failsWhen == Threshold::Side::Above ? tr("Fail if %1 is above") : tr("Fail if %1 is below"))
            .arg(labelOf(threshold, workspace_.registry).translated());
    auto* limit = make<QLineEdit>({"limit." + threshold.metric + u'.' + threshold.value, label});
    limit->setText(threshold.toString().section(u'=', 1));
    limit->setFixedWidth(72);
    connect(limit, &QLineEdit::textEdited, this, [this, threshold](QString text) {
        bool isNumber = false;
        const double number = text.replace(u',', u'.').toDouble(&isNumber);
        const QScopedValueRollback typing(isTyping_, true);
        if (!isNumber || !std::isfinite(number))
            return;
        edit(
            [&](Settings& settings) {
                for (Threshold& one : settings.thresholds)
                    one.limit = one.replaces(threshold) ? number : one.limit;
            },
            threshold.toString().section(u'=', 0, 0));
    });
    QWidget* remove = removeButton([threshold](Settings& settings) {
        std::erase_if(settings.thresholds, [&](const Threshold& one) { return one.replaces(threshold); });
    });
    remove->setEnabled(isRemovable);
    if (!isRemovable)
        remove->setToolTip(tr("This limit is set for more pairs. It can be changed here, but not removed."));
    return makeRow({makeLabel(label, "", true), limit, remove}, 0);
}

void LimitsPanel::refresh()
{
    const Session& session = workspace_.session;
    if (isTyping_ || !session.isOpen())
        return;
    while (const std::unique_ptr<QLayoutItem> item{rows_->takeAt(0)}) {
        item->widget()->setParent(nullptr);
        item->widget()->deleteLater();
    }
    const Pair& pair = session.pairing().pairs[session.current()];
    const Settings settings = settingsIn(scope(), session.stack());
    const Settings base = inheritedIn(scope(), session.stack());
    for (const Threshold& threshold : settings.thresholds)
        rows_->addWidget(limitRow(threshold, std::ranges::count(base.thresholds, threshold) == 0));
    for (const QRect& region : settings.ignoredRegions)
        rows_->addWidget(makeRow({makeLabel(tr("Ignore %1").arg(rectText(region))),
                                  removeButton([region](Settings& all) { std::erase(all.ignoredRegions, region); })},
                                 0));
    if (!settings.ignoredMask.isEmpty()) {
        QLabel* name =
            makeLabel(tr("Ignore the white of %1").arg(QFileInfo(settings.ignoredMask).fileName()), "", true);
        name->setToolTip(asPlainTooltip(settings.ignoredMask));
        rows_->addWidget(makeRow({name, removeButton([](Settings& all) { all.ignoredMask.clear(); })}, 0));
    }
    const SettingsStack& stack = session.stack();
    const Settings own = stack.forPair(pair);
    if (!own.rules.empty())
        rows_->addWidget(
            makeLabel(tr("Rules for this pair: %1").arg(stack.labelsOf(own.rules).join(", ")), "dim", true));
    if (own.thresholds != settings.thresholds || own.ignoredRegions != settings.ignoredRegions ||
        own.ignoredMask != settings.ignoredMask)
        rows_->addWidget(makeLabel(tr("The selected pair has limits or regions of its own, from a rule or from its "
                                      "folder's flipside.toml. Choose This pair to see them."),
                                   "warning", true));
}

void LimitsPanel::addLimit(const QString& name)
{
    const Session& session = workspace_.session;
    if (!session.isOpen())
        return;
    Threshold threshold = Threshold::parse(name + "=0", Threshold::Side::Above, workspace_.registry);
    if (requireMetric(workspace_.registry, threshold.metric).info().value(threshold.value)->higherIsBetter)
        threshold.failsWhen = Threshold::Side::Below;
    // It starts at the selected pair's own value, rounded so that the pair passes, which tells the user its scale.
    const auto& result = session.entry(session.current()).result;
    if (const double value = result ? result->value(threshold.metric, threshold.value).value_or(0) : 0;
        std::isfinite(value) && value != 0) {
        const double lastDigit = std::pow(10, std::floor(std::log10(std::abs(value))) - 1);
        const double digits = threshold.failsWhen == Threshold::Side::Above ? std::ceil(value / lastDigit)
                                                                            : std::floor(value / lastDigit);
        threshold.limit = QString::number(digits * lastDigit, 'g', 3).toDouble();
    }
    edit([&](Settings& settings) {
        if (std::ranges::none_of(settings.thresholds, [&](const Threshold& one) { return one.replaces(threshold); }))
            settings.thresholds.push_back(threshold);
    });
    if (auto* field = findChild<QLineEdit*>("limit." + name)) {
        field->setFocus();
        field->selectAll();
    }
}

void LimitsPanel::ignoreSelection()
{
    const QRect region = workspace_.view->selection;
    if (region.isEmpty()) {
        message_->setText(tr("Drag with Shift on the image to select a region."));
        return;
    }
    edit([&](Settings& settings) { settings.ignoredRegions.push_back(region); });
    workspace_.view.set(&View::selection, QRect());
}

void LimitsPanel::useMask(const QString& path)
{
    edit([&](Settings& settings) { settings.ignoredMask = path; });
}

void LimitsPanel::save()
{
    try {
        if (workspace_.session.isOpen())
            workspace_.limits.save();
    } catch (const Error& error) {
        showProblem(error);
    }
}

} // namespace flipside::gui
