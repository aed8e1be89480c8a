#include "app/gui/panels/analysis_panel.h"

#include "app/gui/panels/probe_panel.h"
#include "app/gui/panels/region_colors_panel.h"
#include "app/gui/panels/statistics_panel.h"
#include "app/gui/widgets/controls.h"

#include <QVBoxLayout>

namespace flipside::gui {

QWidget* makeAnalysisPanel(const Workspace& workspace)
{
    auto* panel = new QWidget;
    auto* column = new QVBoxLayout(panel);
    column->setSpacing(10);
    column->addWidget(new StatisticsPanel(workspace));
    column->addWidget(new RegionColorsPanel(workspace));
    column->addWidget(new ProbePanel(workspace));
    column->addStretch();
    return makeScrolling(panel);
}

} // namespace flipside::gui
