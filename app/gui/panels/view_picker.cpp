#include "app/gui/panels/view_picker.h"

#include "app/gui/widgets/controls.h"
#include "app/gui/widgets/theme.h"

#include <QHBoxLayout>

namespace flipside::gui {
namespace {

constexpr int firstView = int(ToneChoice::ColorView);

} // namespace

ViewPicker::ViewPicker(Workspace& workspace, QString& chosenConfig)
    : workspace_(workspace), chosenConfig_(chosenConfig),
      views_(makeCombo({"tone", tr("View"), tr("How HDR is brought to the screen. LDR is shown as it is.")},
                       {tr("Automatic"), tr("None"), tr("ACES curve"), "Hable", "Reinhard"})),
      looks_(makeCombo({"look", tr("Look")}))
{
    setAccessibleName(views_->accessibleName());
    views_->setItemData(
        int(ToneChoice::Aces),
        asPlainTooltip(tr("The simple curve that FLIP assumes. It is brighter than OpenColorIO's ACES view.")),
        Qt::ToolTipRole);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(theme::unit);
    layout->addWidget(views_);
    layout->addWidget(looks_);
    views_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    views_->setMinimumContentsLength(18);
    looks_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    looks_->setMaximumWidth(30 * fontMetrics().horizontalAdvance(u'0'));
    connect(views_, &QComboBox::currentIndexChanged, this, &ViewPicker::pickView);
    connect(looks_, &QComboBox::currentIndexChanged, this,
            [this] { use(listed_->choice.view, looks_->currentData().toString()); });
    connect(&workspace.frames, &FrameCache::shownChanged, this, &ViewPicker::refresh);
    connect(&workspace.view, &ViewState::changed, this, &ViewPicker::refresh);
    listChoices(nullptr);
    refresh();
}

void ViewPicker::listChoices(const std::shared_ptr<const ColorView>& known)
{
    const QSignalBlocker quietViews(views_);
    const QSignalBlocker quietLooks(looks_);
    const Settings& settings = workspace_.session.settings();
    configPath_ = known == workspace_.view->chosenView ? chosenConfig_
                  : settings.view.view.isEmpty()       ? QString()
                                                       : settings.read.colorConfig;
    std::shared_ptr<const ColorConfig> config;
    try {
        config = known ? ColorConfig::openForViewing(configPath_) : nullptr;
    } catch (const Error&) {
        // It has gone from the disk. The view that was made of it still works.
    }
    listed_ = known;
    while (views_->count() > firstView)
        views_->removeItem(firstView);
    looks_->clear();
    looks_->addItem(tr("No look"));
    if (known) {
        const bool isItsConfig = config && config->displays().contains(known->choice.display) &&
                                 config->views(known->choice.display).contains(known->choice.view);
        views_->addItems(isItsConfig ? config->views(known->choice.display) : QStringList(known->choice.view));
        for (const QString& look : isItsConfig ? config->looks() : QStringList())
            looks_->addItem(look, look);
    }
    views_->addItem(tr("OpenColorIO view…"));
    fitPopup(*views_);
    fitPopup(*looks_);
}

void ViewPicker::refresh()
{
    const View& view = *workspace_.view;
    const std::shared_ptr<const ColorView> inUse = workspace_.pictureView();
    if (const auto known = inUse ? inUse : view.chosenView ? view.chosenView : view.automaticView; known != listed_)
        listChoices(known);
    const Frame* frame = workspace_.frames.shown().get();
    const bool isScene = !frame || frame->isScene();
    views_->setItemText(int(ToneChoice::Automatic), tr("Automatic: %1")
                                                        .arg(!isScene             ? tr("None")
                                                             : view.automaticView ? view.automaticView->choice.view
                                                                                  : tr("ACES curve")));
    int item = std::min(int(view.tone), firstView);
    while (inUse && item >= firstView && item + 2 < views_->count() && views_->itemText(item) != inUse->choice.view)
        ++item;
    showValue(*views_, item);
    showValue(*looks_, inUse ? std::max(0, looks_->findData(inUse->choice.look)) : 0);
    looks_->setToolTip(asPlainTooltip(tr("Look") + ": " + looks_->currentText()));
    looks_->setVisible(inUse && isScene && looks_->count() > 1);
}

void ViewPicker::pickView(int index)
{
    if (index < firstView) {
        workspace_.view.set(&View::tone, ToneChoice(index));
    } else if (index + 1 < views_->count()) {
        use(views_->itemText(index), listed_->choice.look);
    } else {
        refresh();
        Q_EMIT dialogWanted();
    }
}

void ViewPicker::use(const QString& view, const QString& look)
{
    try {
        listed_ = ColorConfig::openForViewing(configPath_)->view({listed_->choice.display, view, look});
        chosenConfig_ = configPath_;
        workspace_.view.change([this](View& state) {
            state.chosenView = listed_;
            state.tone = ToneChoice::ColorView;
        });
    } catch (const Error& error) {
        Q_EMIT failed(error.text().translated());
        refresh();
    }
}

} // namespace flipside::gui
