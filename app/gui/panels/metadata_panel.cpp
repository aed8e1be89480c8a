#include "app/gui/panels/metadata_panel.h"

#include "app/compare/headers.h"
#include "app/gui/widgets/controls.h"
#include "app/gui/widgets/theme.h"

#include <QHeaderView>

namespace flipside::gui {

MetadataPanel::MetadataPanel(const Workspace& workspace) : frames_(workspace.frames)
{
    describe(*this, {"metadata", tr("Metadata")});
    setHeaderLabels({{}, tr("Reference"), tr("Test")});
    setRootIsDecorated(false);
    setAlternatingRowColors(true);
    setTextElideMode(Qt::ElideLeft);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::TabFocus);
    header()->setSectionResizeMode(QHeaderView::Stretch);
    connect(&frames_, &FrameCache::shownChanged, this, &MetadataPanel::refresh);
}

void MetadataPanel::showEvent(QShowEvent* event)
{
    QTreeWidget::showEvent(event);
    refresh();
}

void MetadataPanel::refresh()
{
    const Frame* frame = frames_.shown().get();
    if (!isVisible())
        return;
    clear();
    if (!frame)
        return;
    const ImagePair& images = frame->comparison.decoded;
    setColumnHidden(2, !images[1]);
    setHeaderHidden(frame->comparison.result.pair.isAlone);
    for (const auto& [key, reference, test] : headerRows(images[0].get(), images[1].get())) {
        auto* item = new QTreeWidgetItem(this);
        const QStringList texts{key, reference, test};
        for (int column = 0; column < 3; ++column) {
            item->setText(column, texts[column].left(200).simplified());
            item->setToolTip(column, asPlainTooltip(texts[column].left(1000)));
            item->setForeground(column, reference != test && images[0] && images[1] ? theme::warning
                                        : column == 0                               ? theme::dimText
                                                                                    : theme::text);
        }
    }
}

} // namespace flipside::gui
