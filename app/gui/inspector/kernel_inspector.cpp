#include "app/gui/inspector/kernel_inspector.h"

#include "app/gui/inspector/kernel_charts.h"
#include "app/gui/inspector/kernel_maps.h"
#include "app/gui/inspector/kernel_source.h"
#include "app/gui/inspector/kernel_trial.h"
#include "app/gui/widgets/chart_view.h"
#include "app/gui/widgets/controls.h"
#include "app/io/write/outputs.h"
#include "app/kernel/export.h"

#include <QClipboard>
#include <QFileDialog>
#include <QFormLayout>
#include <QGuiApplication>

namespace flipside::gui {
namespace {

constexpr double noiseStep = 0.0025;

QWidget* withValue(QSlider* slider, QLabel* value)
{
    value->setMinimumWidth(value->fontMetrics().horizontalAdvance("00.00%"));
    QWidget* row = makeRow({slider, value}, 0);
    describe(*row, {{}, slider->accessibleName(), slider->accessibleDescription()});
    return row;
}

} // namespace

KernelInspector::KernelInspector(Workspace& workspace)
    : workspace_(workspace), source_(new KernelSource(model_, workspace.session)),
      problem_(makeLabel({}, "error", true)), verdict_(makeLabel({}, "heading", true)), cost_(makeLabel({}, "", true)),
      remarks_(makeLabel({}, "warning", true)),
      rank_(makeSlider({"rank", tr("Terms"), tr("How many separable terms make the approximation")}, 1, 1)),
      rankValue_(makeLabel()),
      noise_(makeSlider({"noise", tr("Noise"),
                         tr("Adds noise to the weights, as a measured kernel has, in parts of the largest weight")},
                        0, 100)),
      noiseValue_(makeLabel()),
      tolerance_(makeCombo({"tolerance", tr("Tolerance"),
                            tr("A singular value counts towards the rank if it is above this times the largest")})),
      maps_(make<KernelMaps>({"kernelMaps", tr("The kernel, its approximation and the residual")})),
      plotKind_(makeCombo({"plotKind", tr("Plot")},
                          {tr("Singular values"), tr("Singular values, logarithmic"),
                           tr("Columns and rows of the terms"), tr("Error against the clean kernel")})),
      plot_(make<ChartView>({"kernelPlot", tr("Plot")})),
      secondPlot_(make<ChartView>({"secondKernelPlot", tr("Plot")})), trial_(new KernelTrial(workspace))
{
    for (const auto& [label, name] :
         {std::pair(problem_, "kernelProblem"), {verdict_, "verdict"}, {cost_, "cost"}, {remarks_, "remarks"}})
        label->setObjectName(name);
    for (const double value : {1e-12, 1e-9, 1e-6, 1e-5, 1e-4, 1e-3, 3e-3, 1e-2, 3e-2, 1e-1})
        tolerance_->addItem(QString::number(value), value);
    tolerance_->setCurrentIndex(tolerance_->findData(Separation::defaultTolerance));
    rank_->setPageStep(1);
    plot_->setFixedHeight(120);
    secondPlot_->setFixedHeight(120);
    problem_->hide();

    // A form gives wrapped labels too little height, so only the labelled controls are in forms.
    const auto labelled = [](const QWidgetList& controls) {
        QFormLayout* form = makeForm();
        for (QWidget* control : controls)
            addRow(*form, control);
        return form;
    };
    auto* column = new QVBoxLayout(this);
    column->setSpacing(4);
    for (QWidget* widget : QWidgetList{source_, problem_, verdict_})
        column->addWidget(widget);
    column->addLayout(labelled({withValue(rank_, rankValue_)}));
    for (QWidget* widget : QWidgetList{maps_, cost_, remarks_, plotKind_, makeRow({plot_, secondPlot_})})
        column->addWidget(widget);
    column->addLayout(labelled({tolerance_, withValue(noise_, noiseValue_)}));
    for (QWidget* widget : QWidgetList{makeLabel(tr("Try it"), "section"), trial_,
                                       makeLabel(tr("Export the terms"), "section"), exportRow()})
        column->addWidget(widget);
    column->addStretch();

    connect(source_, &KernelSource::failed, this, &KernelInspector::showProblem);
    connect(&model_, &KernelModel::kernelChanged, this, &KernelInspector::analyse);
    connect(noise_, &QSlider::valueChanged, this, [this] {
        plotKind_->setCurrentIndex(int(KernelPlot::Noise));
        analyse();
    });
    connect(rank_, &QSlider::valueChanged, this, [this](int terms) {
        wantedTerms_ = terms;
        approximate();
    });
    connect(tolerance_, &QComboBox::currentIndexChanged, this, &KernelInspector::approximate);
    connect(plotKind_, &QComboBox::currentIndexChanged, this, &KernelInspector::plot);
    connect(trial_, &KernelTrial::rankFound, this, [this](int terms) {
        wantedTerms_ = terms;
        approximate();
    });
    connect(&analysing_, &Task::failed, this, [this](const QString& message) {
        analysis_.reset();
        approximate();
        showProblem(message);
    });
    trial_->setKernel({}, 1);
}

QWidget* KernelInspector::exportRow()
{
    QComboBox* format = makeCombo({"exportFormat", tr("Format")}, {"JSON", tr("C arrays"), "GLSL", "HLSL"});
    format->setCurrentIndex(int(ExportFormat::Glsl));
    QPushButton* copy = makeButton({"copyTerms", tr("Copy")});
    QPushButton* save = makeButton({"saveTerms", tr("Save…")});
    const auto text = [this, format] {
        return exportTerms(*analysis_, rank_->value(), tolerance(), ExportFormat(format->currentIndex()));
    };
    connect(copy, &QPushButton::clicked, this, [this, text] {
        if (analysis_)
            QGuiApplication::clipboard()->setText(QString::fromUtf8(text()));
    });
    connect(save, &QPushButton::clicked, this, [this, text, format] {
        const QString path = analysis_
                                 ? QFileDialog::getSaveFileName(this, tr("Export the terms"),
                                                                "terms." + exportFormatNames[format->currentIndex()])
                                 : QString();
        try {
            if (!path.isEmpty() && analysis_)
                Outputs(workspace_.session.pairing().files()).write(path, text());
        } catch (const Error& error) {
            showProblem(error.text().translated());
        }
    });
    return makeRow({format, copy, save}, 0);
}

double KernelInspector::tolerance() const
{
    return tolerance_->currentData().toDouble();
}

void KernelInspector::showProblem(const QString& message)
{
    problem_->setText(message.left(1).toUpper() + message.mid(1));
    problem_->setVisible(!message.isEmpty());
}

void KernelInspector::analyse()
{
    const double noise = noise_->value() * noiseStep;
    noiseValue_->setText(QString::number(100 * noise) + u'%');
    if (model_.kernel()->values().size() > 50'000)
        verdict_->setText(tr("Analysing…"));
    analysing_.start([kernel = model_.kernel(),
                      noise](const Execution&) { return std::make_shared<const KernelAnalysis>(*kernel, noise); },
                     [this](const std::shared_ptr<const KernelAnalysis>& analysis) {
                         analysis_ = analysis;
                         showProblem({});
                         approximate();
                     });
}

void KernelInspector::approximate()
{
    {
        const QSignalBlocker blocker(rank_);
        rank_->setMaximum(analysis_ ? analysis_->separation.rank(std::min(tolerance(), Separation::defaultTolerance))
                                    : 1);
        rank_->setValue(wantedTerms_);
    }
    const int terms = rank_->value();
    rankValue_->setNum(terms);
    trial_->setKernel(analysis_, terms);
    plot();
    if (!analysis_) {
        approximating_.cancel();
        maps_->setMaps({});
        for (QLabel* label : {verdict_, cost_, remarks_})
            label->clear();
        return;
    }
    const auto work = [analysis = analysis_, terms](const Execution&) {
        const Approximation approximation(*analysis, terms);
        return std::tuple(KernelMaps::draw(analysis->kernel, approximation), costText(*analysis, approximation),
                          remarks(*analysis, approximation));
    };
    approximating_.start(work, [this, verdict = verdictText(*analysis_, terms, tolerance())](const auto& outcome) {
        verdict_->setText(verdict.translated());
        maps_->setMaps(std::get<0>(outcome));
        cost_->setText(std::get<1>(outcome).translated());
        QStringList lines;
        for (const Text& remark : std::get<2>(outcome))
            lines << remark.translated();
        remarks_->setText(lines.join(u'\n'));
        remarks_->setVisible(!lines.isEmpty());
    });
}

void KernelInspector::plot()
{
    const std::vector<Chart> charts =
        analysis_ ? kernelCharts(*analysis_, rank_->value(), KernelPlot(plotKind_->currentIndex()))
                  : std::vector<Chart>(1);
    plot_->setChart(charts.front());
    secondPlot_->setChart(charts.back());
    secondPlot_->setVisible(charts.size() > 1);
}

} // namespace flipside::gui
