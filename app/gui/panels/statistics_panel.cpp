#include "app/gui/panels/statistics_panel.h"

#include "app/gui/widgets/chart_view.h"
#include "app/gui/widgets/controls.h"
#include "app/gui/widgets/value_table.h"
#include "metrics/api/glossary.h"
#include "metrics/pooling/statistics.h"

#include <QVBoxLayout>

#include <cmath>

namespace flipside::gui {
namespace {

struct Figures {
    QList<QStringList> rows;
    std::vector<std::pair<QString, std::vector<double>>> histograms;
};

/// The weighted median of a map's region, for maps that start at 0.
double weightedMedian(const Plane& map, const QRect& area, const Execution& execution)
{
    Plane part(area.size());
    for (int y = 0; y < area.height(); ++y)
        std::transform(map.row(area.top() + y) + area.left(), map.row(area.top() + y) + area.left() + area.width(),
                       part.row(y), [](float value) { return std::max(0.0F, value); });
    return weightedQuartiles(part, execution)[1];
}

} // namespace

StatisticsPanel::StatisticsPanel(const Workspace& workspace)
    : workspace_(workspace), heading_(makeLabel({}, "heading", true)),
      overlay_(makeCombo(
          {"overlayVersion", tr("Overlay a version"), tr("Show a second version's numbers and histogram too")})),
      table_(make<ValueTable>({"statistics", tr("Statistics")})),
      histogram_(
          make<ChartView>({"histogram", tr("Weighted histogram"),
                           tr("Where the total error comes from: each bar is a count of pixels times their error.")})),
      hint_(makeLabel(tr("Shift-drag on the image to measure a region."), "dim", true))
{
    histogram_->setFixedHeight(140);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    for (QWidget* widget : QWidgetList{heading_, overlay_, table_, histogram_, hint_})
        layout->addWidget(widget);

    connect(overlay_, &QComboBox::currentIndexChanged, this, &StatisticsPanel::refresh);
    connect(&workspace.session, &Session::opened, this, &StatisticsPanel::listVersions);
    connect(&workspace.causes, &CauseFinder::onViewChanged, this, &StatisticsPanel::refresh);
    connect(&workspace.frames, &FrameCache::frameAdded, this, [this] {
        if (overlay_->currentIndex() > 0)
            refresh();
    });
    connect(&workspace.view, &ViewState::changed, this, [this](const View& before) {
        const View& view = *workspace_.view;
        if (std::tie(before.metric, before.map, before.selection) != std::tie(view.metric, view.map, view.selection))
            refresh();
    });
    listVersions();
}

void StatisticsPanel::listVersions()
{
    const QStringList& versions = workspace_.session.pairing().versions;
    overlay_->clear();
    overlay_->addItem(tr("No overlay"));
    for (const QString& version : versions)
        overlay_->addItem(tr("Overlay %1").arg(version));
    overlay_->setVisible(versions.size() > 1);
    if (parentWidget())
        setVisible(!workspace_.session.isAlone());
}

std::vector<StatisticsPanel::Subject> StatisticsPanel::subjects() const
{
    const Session& session = workspace_.session;
    const QStringList& versions = session.pairing().versions;
    std::vector<Subject> found;
    if (const auto& shown = workspace_.causes.onView())
        found.push_back({versions.value(shown->comparison.result.pair.version), shown});
    const int other = session.indexAt(session.frame(), overlay_->currentIndex() - 1);
    if (const auto frame = other >= 0 && other != session.current() ? workspace_.frames.ready(other) : nullptr)
        found.push_back({versions[overlay_->currentIndex() - 1], frame});
    if (found.size() == 1)
        found[0].name.clear();
    return found;
}

void StatisticsPanel::refresh()
{
    const MetricInfo* metric = workspace_.metric();
    if (!metric ||
        (workspace_.frames.shown() && workspace_.frames.shown()->isCompact && workspace_.playback.isPlaying())) {
        setEnabled(false);
        return;
    }
    setEnabled(true);
    const MapInfo* info = metric->map(workspace_.view->map);
    if (!info || info->role == MapInfo::Role::Exposure)
        info = metric->map(MapInfo::Role::Error);
    const QRect region = workspace_.view->selection;
    heading_->setText(region.isEmpty() ? tr("%1, whole image").arg(metric->name.translated())
                                       : tr("%1, %2 × %3 at x %4, y %5")
                                             .arg(metric->name.translated())
                                             .arg(region.width())
                                             .arg(region.height())
                                             .arg(region.x())
                                             .arg(region.y()));
    if (workspace_.causes.isUndone())
        heading_->setText(tr("%1, without the causes").arg(heading_->text()));
    hint_->setText(region.isEmpty() ? tr("Shift-drag on the image to measure a region.")
                                    : tr("Shift-click on the image to measure all of it again."));

    // The plugin's values are of its whole main map. Anything else is pooled here.
    const bool ownValues = !info || (region.isEmpty() && info->isMain());
    Figures labels;
    QHash<QString, QString> meanings;
    for (const ValueInfo& value : metric->values) {
        labels.rows << QStringList(value.label.translated());
        meanings[value.label.translated()] =
            meaningOf(requireMetric(workspace_.registry, metric->id), value.key).translated();
    }
    table_->setMeanings(ownValues ? meanings : QHash<QString, QString>());
    if (!ownValues)
        labels.rows = {{tr("Mean")}, {tr("Minimum")}, {tr("Maximum")}};
    if (!ownValues && info->best == 0)
        labels.rows << QStringList(tr("Weighted median"));

    const auto measure = [subjects = subjects(), metric, info, region, ownValues, labels](const Execution& execution) {
        Figures figures = labels;
        QStringList names{QString()};
        for (const Subject& subject : subjects) {
            const Plane* map = subject.frame->comparison.map(metric->id, info);
            const QRect area = !map ? QRect() : region.isEmpty() ? map->rect() : region & map->rect();
            std::vector<std::optional<double>> values(figures.rows.size());
            if (ownValues) {
                std::ranges::transform(metric->values, values.begin(), [&](const ValueInfo& value) {
                    return subject.frame->comparison.result.value(metric->id, value.key);
                });
            } else if (map && !area.isEmpty()) {
                const Summary summary = summarize(*map, area, execution);
                values = {summary.mean, summary.min, summary.max, weightedMedian(*map, area, execution)};
            }
            for (qsizetype i = 0; i < figures.rows.size(); ++i)
                figures.rows[i] << (values[i] ? formatValue(values[i].value_or(0)) : "–");
            if (map && info && !area.isEmpty()) {
                const Histogram bins = weightedHistogram(*map, *info, area);
                figures.histograms.emplace_back(subject.name, std::vector(bins.begin(), bins.end()));
            }
            names << subject.name;
        }
        const Scores* matte = subjects.size() == 1 && ownValues ? &subjects[0].frame->comparison.result.matte : nullptr;
        if (matte && !matte->empty()) {
            for (qsizetype i = 0; i < figures.rows.size(); ++i)
                figures.rows[i] << formatValue(valueOf(*matte, metric->id, metric->values[i].key).value_or(NAN));
            figures.rows.prepend({{}, tr("Colour"), tr("Matte")});
        }
        if (subjects.size() > 1)
            figures.rows.prepend(names);
        return figures;
    };
    task_.start(measure, [this, info](const Figures& figures) {
        table_->setRows(figures.rows);
        histogram_->setChart(info ? histogramChart(*info, figures.histograms) : Chart());
    });
}

} // namespace flipside::gui
