#include "app/gui/panels/layer_panel.h"

#include "app/gui/widgets/controls.h"
#include "app/gui/widgets/theme.h"

#include <QHeaderView>

namespace flipside::gui {

LayerPanel::LayerPanel(Workspace& workspace) : survey_(workspace.layers)
{
    describe(*this, {"layers", tr("Layers"), tr("Click a layer to look at it. That changes no verdict.")});
    setColumnCount(2);
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setIconSize({42, 24});
    setTextElideMode(Qt::ElideLeft);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::TabFocus);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    for (const auto signal : {&QTreeWidget::clicked, &QTreeWidget::activated})
        connect(this, signal, this,
                [&workspace](const QModelIndex& index) { workspace.showSurveyedLayer(index.row()); });
    connect(&survey_, &LayerSurvey::changed, this, &LayerPanel::refresh);
}

void LayerPanel::refresh()
{
    const int count = int(survey_.layers().size());
    while (topLevelItemCount() > count)
        delete takeTopLevelItem(count);
    for (int i = 0; i < count; ++i) {
        const LayerSurvey::Layer& layer = survey_.layers()[i];
        QTreeWidgetItem* item = i < topLevelItemCount() ? topLevelItem(i) : new QTreeWidgetItem(this);
        const QString name = layer.pair.layer.value_or(QString());
        item->setText(0, name.isEmpty() ? tr("Main") : name.simplified());
        item->setToolTip(0, asPlainTooltip(item->text(0)));
        QPixmap blank(iconSize());
        blank.fill(Qt::black);
        item->setIcon(0, layer.thumbnail.isNull() ? blank : QPixmap::fromImage(layer.thumbnail));
        const QString changed = "● " + (layer.score ? formatValue(*layer.score) : tr("changed"));
        item->setText(
            1, std::array{QString("…"), tr("same"), changed, tr("missing"), tr("new"), QString()}[size_t(layer.state)]);
        item->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
        item->setForeground(1, layer.differs() ? theme::warning : theme::dimText);
    }
    setCurrentItem(topLevelItem(survey_.shown()));
}

} // namespace flipside::gui
