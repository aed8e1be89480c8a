#include "app/gui/panels/probe_panel.h"

#include "app/gui/widgets/controls.h"
#include "app/gui/widgets/value_table.h"

#include <QVBoxLayout>

namespace flipside::gui {
namespace {

const QString none = QStringLiteral("–");

QString number(double value)
{
    return std::isnan(value) ? "NaN" : formatValue(value);
}

} // namespace

ProbePanel::ProbePanel(const Workspace& workspace)
    : workspace_(workspace), position_(makeLabel({}, "heading")),
      table_(
          make<ValueTable>({"probe", tr("Pixel values"),
                            tr("Stored: the numbers in the file. Linear: what the metrics see. Right-click to copy.")}))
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
    connect(&workspace.frames, &FrameCache::shownChanged, this, &ProbePanel::refresh);
    refresh();
}

QList<QStringList> ProbePanel::colorRows(const Frame& frame, std::optional<QPoint> pixel) const
{
    const bool hasAlpha = frame.sides[0].alpha || frame.sides[1].alpha;
    QList<QStringList> rows{{{}, tr("Reference"), tr("Test")}};
    for (const QChar channel : QStringView(hasAlpha ? u"RGBA" : u"RGB"))
        rows << QStringList(tr("Stored %1").arg(channel));
    for (const QChar channel : QStringView(u"RGB"))
        rows << QStringList(tr("Linear %1").arg(channel));
    for (int side = 0; side < 2; ++side) {
        const SourceImage* image = frame.image(side);
        QStringList column(rows.size() - 1, none);
        if (image && pixel && image->rgb.rect().contains(*pixel)) {
            const std::vector<double> stored = image->storedPixel(pixel->x(), pixel->y());
            const auto text = [&](double value) {
                return image->storesIntegers() ? QString::number(value) : number(value);
            };
            for (int c = 0; c < 3; ++c) {
                column[c] = text(stored[stored.size() < 3 ? 0 : c]);
                column[column.size() - 3 + c] = number(image->rgb[c].at(pixel->x(), pixel->y()));
            }
            if (hasAlpha && stored.size() % 2 == 0)
                column[3] = text(stored.back());
        }
        for (qsizetype i = 0; i < column.size(); ++i)
            rows[i + 1] << column[i];
    }
    return rows;
}

void ProbePanel::refresh()
{
    const Frame* frame = workspace_.frames.shown().get();
    const bool isOnImage = frame && frame->anyImage() && pixel_ && frame->anyImage()->rgb.rect().contains(*pixel_);
    position_->setText(isOnImage ? tr("Pixel x %1, y %2").arg(pixel_->x()).arg(pixel_->y()) : tr("Point at a pixel"));
    if (!frame) {
        table_->setRows({});
        return;
    }
    QList<QStringList> rows = colorRows(*frame, pixel_);
    for (const QString& id : workspace_.session.settings().metrics) {
        const MetricInfo& metric = requireMetric(workspace_.registry, id).info();
        for (const MapInfo& info : metric.maps) {
            const bool isExposure = info.role == MapInfo::Role::Exposure;
            if (isExposure && !frame->comparison.result.hdr)
                continue;
            const Plane* map = frame->comparison.map(id, &info);
            QString text = none;
            if (map && isOnImage) {
                const double value = map->at(pixel_->x(), pixel_->y());
                text = isExposure
                           ? QString::asprintf("%+.1f", frame->comparison.result.metrics.at(id).exposures.at(value))
                           : number(value);
            }
            rows << QStringList{(info.role == MapInfo::Role::Error ? metric.name.translated() + " · " : "    ") +
                                    info.label.translated(),
                                text};
        }
    }
    table_->setRows(rows);
}

} // namespace flipside::gui
