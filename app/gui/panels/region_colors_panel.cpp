#include "app/gui/panels/region_colors_panel.h"

#include "app/gui/widgets/controls.h"
#include "app/gui/widgets/value_table.h"
#include "metrics/pooling/statistics.h"

#include <QVBoxLayout>

#include <cmath>

namespace flipside::gui {
namespace {

/// Red, green, blue and luminance.
using MeanColor = std::array<double, 4>;

MeanColor meanColorOf(const Image& image, const QRect& area, const Execution& execution)
{
    MeanColor means{};
    for (int c = 0; c < 3; ++c) {
        means[c] = summarize(image[c], area, execution).mean;
        means[3] += luminanceWeights[c] * means[c];
    }
    return means;
}

QString ratioInStops(double reference, double test)
{
    const double stops = reference == test ? 0 : std::round(100 * std::log2(test / reference)) / 100;
    return !std::isfinite(stops) ? "–" : stops == 0 ? "0.00" : QString::asprintf("%+.2f", stops);
}

} // namespace

RegionColorsPanel::RegionColorsPanel(const Workspace& workspace)
    : workspace_(workspace), heading_(makeLabel({}, "heading", true)),
      table_(
          make<ValueTable>({"regionColors", tr("Mean colour"),
                            tr("In linear light, before any view. The stops are above 0 where the test is brighter.")}))
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(heading_);
    layout->addWidget(table_);
    connect(&workspace.causes, &CauseFinder::onViewChanged, this, &RegionColorsPanel::refresh);
    connect(&workspace.view, &ViewState::changed, this, [this](const View& before) {
        if (before.selection != workspace_.view->selection)
            refresh();
    });
    hide();
}

void RegionColorsPanel::refresh()
{
    const std::shared_ptr<const Frame>& frame = workspace_.causes.onView();
    const QRect area = frame ? workspace_.view->selection & QRect(QPoint(), frame->size()) : QRect();
    const bool hasPair = frame && frame->comparison.result.isCompared();
    setVisible(hasPair && !area.isEmpty());
    setEnabled(hasPair && !frame->isCompact);
    task_.cancel();
    if (isHidden() || !isEnabled())
        return;
    heading_->setText(workspace_.causes.isUndone() ? tr("Mean colour of the region, without the causes")
                                                   : tr("Mean colour of the region"));
    const auto measure = [decoded = frame->comparison.decoded, area](const Execution& execution) {
        const QSize size = decoded[0]->rgb.size();
        const SharedImage test = decoded[1]->rgb.size() == size ? decoded[1] : resampled(*decoded[1], size, execution);
        const MeanColor before = meanColorOf(decoded[0]->rgb, area, execution);
        const MeanColor after = meanColorOf(test->rgb, area, execution);
        QList<QStringList> rows{{{}, tr("Reference"), tr("Test"), tr("Stops")}};
        const bool isColor = decoded[0]->content == SourceImage::Content::Color;
        for (int c = 0; c < (isColor ? 4 : 3); ++c) {
            if (const QString name = c == 3    ? tr("Luminance")
                                     : isColor ? QString("RGB"[c])
                                               : decoded[0]->channelName(c);
                !name.isEmpty() && name != rows.back().front())
                rows << QStringList{name, formatValue(before[c]), formatValue(after[c]),
                                    ratioInStops(before[c], after[c])};
        }
        return rows;
    };
    task_.start(measure, [this](const QList<QStringList>& rows) { table_->setRows(rows); });
}

} // namespace flipside::gui
