#include "app/gui/panels/probe_panel.h"

#include "app/compare/wording.h"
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

QList<QStringList> ProbePanel::colorRows(const Frame& frame, std::optional<QPoint> pixel) const
{
    const SourceImage* any = frame.anyImage();
    if (!any)
        return {};
    ImagePair images = frame.pictured;
    QStringList heading{{}, tr("Reference"), tr("Test"), "Δ"};
    const Pair& pair = frame.comparison.result.pair;
    const QStringList& versions = workspace_.session.pairing().versions;
    if (const int rival = workspace_.view->rivalOf(pair.version, int(versions.size())); rival >= 0) {
        const int index = workspace_.session.indexAt(pair.frame, rival);
        const auto other = index >= 0 ? workspace_.frames.find(index) : nullptr;
        images[0] = other ? other->pictured[1] : nullptr;
        heading[1] = varyingParts(versions)[rival];
        heading[2] = varyingParts(versions).value(pair.version);
    }
    const bool hasAlpha = frame.sides[0].alpha || frame.sides[1].alpha;
    const bool isConverted = std::ranges::any_of(images, [](const SharedImage& image) {
        return image && image->content == SourceImage::Content::Color &&
               (image->stored || image->original || !image->toStored.isNearIdentity(1e-6));
    });
    const int sides = frame.comparison.result.pair.isAlone ? 1 : 2;
    QList<QStringList> rows;
    if (sides == 2)
        rows << heading;
    const auto addRow = [&](const QString& label, bool isStored, int c) {
        QStringList row{label};
        std::array<std::optional<double>, 2> values;
        std::array<bool, 2> areIntegers{};
        for (int side = 0; side < sides; ++side) {
            if (const SourceImage* image = images[side].get(); image && pixel && image->rgb.rect().contains(*pixel)) {
                const std::vector<double> stored = image->storedPixel(pixel->x(), pixel->y());
                areIntegers[side] = isStored && image->storesIntegers();
                if (c < 3)
                    values[side] =
                        isStored ? stored[stored.size() < 3 ? 0 : c] : image->rgb[c].at(pixel->x(), pixel->y());
                else if (stored.size() % 2 == 0)
                    values[side] = stored.back();
            }
        }
        const auto text = [](std::optional<double> value, bool isInteger) {
            return !value ? none : isInteger ? QString::number(*value) : number(*value);
        };
        row << text(values[0], areIntegers[0]);
        if (sides == 2)
            row << text(values[1], areIntegers[1])
                << text(values[0] && values[1] && areIntegers[0] == areIntegers[1]
                            ? std::optional(*values[1] - *values[0])
                            : std::nullopt,
                        areIntegers[0]);
        rows << row;
    };
    const auto isOwnChannel = [&](int c) {
        return !any->channels[c].isEmpty() && (c == 0 || any->channels[c] != any->channels[0]);
    };
    for (int c = 0; c < (hasAlpha ? 4 : 3); ++c) {
        if (c == 3 || isOwnChannel(c))
            addRow(c == 3 ? "A" : any->channelName(c), true, c);
    }
    for (int c = 0; isConverted && c < 3; ++c)
        addRow(tr("Linear %1").arg(QLatin1Char("RGB"[c])), false, c);
    return rows;
}

void ProbePanel::refresh()
{
    const Frame* frame = workspace_.causes.onView().get();
    const bool isOnImage = frame && frame->anyImage() && pixel_ && frame->anyImage()->rgb.rect().contains(*pixel_);
    position_->setText(isOnImage ? tr("Pixel x %1, y %2").arg(pixel_->x()).arg(pixel_->y()) : tr("Point at a pixel"));
    if (isOnImage && workspace_.causes.isUndone())
        position_->setText(tr("%1, without the causes").arg(position_->text()));
    if (!frame) {
        table_->setRows({});
        return;
    }
    QList<QStringList> rows = colorRows(*frame, pixel_);
    for (const QString& id : workspace_.session.isAlone() ? QStringList() : workspace_.session.settings().metrics) {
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
            rows << QStringList{(info.isMain() ? metric.name.translated() + " · " : "    ") + info.label.translated(),
                                text};
        }
    }
    table_->setRows(rows);
}

} // namespace flipside::gui
