#include "app/gui/panels/probe_panel.h"

#include "app/gui/panels/pixel_values.h"
#include "app/gui/widgets/controls.h"
#include "app/gui/widgets/value_table.h"

#include <QVBoxLayout>

namespace flipside::gui {

ProbePanel::ProbePanel(const Workspace& workspace)
    : workspace_(workspace), position_(makeLabel({}, "heading")),
      table_(make<ValueTable>(
          {"probe", tr("Pixel values"),
           tr("The numbers in the file and, where they differ from those, the linear values. Right-click to copy.")}))
{
    position_->setObjectName("probePosition");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(position_);
    layout->addWidget(table_);
    connect(&workspace.view, &ViewState::cursorMoved, this, [this] {
        if (workspace_.view.cursor()) {
            pixel_ = workspace_.view.cursor();
            refresh();
        }
    });
    connect(&workspace.view, &ViewState::changed, this, [this](const View& before) {
        if (before.rival != workspace_.view->rival || before.mode != workspace_.view->mode)
            refresh();
    });
    connect(&workspace.causes, &CauseFinder::onViewChanged, this, &ProbePanel::refresh);
    refresh();
}

void ProbePanel::refresh()
{
    const Frame* frame = workspace_.causes.onView().get();
    const bool isOnImage = frame && frame->anyImage() && pixel_ && frame->anyImage()->rgb.rect().contains(*pixel_);
    position_->setText(isOnImage ? tr("Pixel x %1, y %2").arg(pixel_->x()).arg(pixel_->y()) : tr("Point at a pixel"));
    if (isOnImage && workspace_.causes.isUndone())
        position_->setText(tr("%1, without the causes").arg(position_->text()));
    if (!isOnImage) {
        table_->setRows({});
        return;
    }
    const PixelValues values = valuesOfPixel(workspace_, *frame, *pixel_);
    QList<QStringList> rows = values.stored + values.linear;
    if (!values.heading.isEmpty())
        rows.prepend(values.heading);
    for (const QString& id : workspace_.session.isAlone() ? QStringList() : workspace_.session.settings().metrics) {
        const MetricInfo& metric = requireMetric(workspace_.registry, id).info();
        for (const MapInfo& info : metric.maps) {
            const bool isExposure = info.role == MapInfo::Role::Exposure;
            if (isExposure && !frame->comparison.result.hdr)
                continue;
            const Plane* map = frame->comparison.map(id, &info);
            QString text = "–";
            if (map) {
                const double value = map->at(pixel_->x(), pixel_->y());
                text = isExposure
                           ? QString::asprintf("%+.1f", frame->comparison.result.metrics.at(id).exposures.at(value))
                           : formatPixelValue(value);
            }
            rows << QStringList{(info.isMain() ? metric.name.translated() + " · " : "    ") + info.label.translated(),
                                text};
        }
    }
    table_->setRows(rows);
}

} // namespace flipside::gui
