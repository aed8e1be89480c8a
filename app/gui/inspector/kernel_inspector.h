#pragma once

#include "app/gui/inspector/kernel_model.h"
#include "app/gui/session/workspace.h"
#include "app/kernel/analysis.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QSlider;

namespace flipside::gui {

class ChartView;
class KernelMaps;
class KernelSource;
class KernelTrial;

/// Is this filter separable, and what is the cheapest version that looks the same?
class KernelInspector : public QWidget {
    Q_OBJECT

public:
    explicit KernelInspector(Workspace& workspace);

    KernelSource& source() const { return *source_; }
    const KernelTrial& trial() const { return *trial_; }

private:
    QWidget* exportRow();
    double tolerance() const;
    void showProblem(const QString& message);
    void analyse();
    void approximate();
    void plot();

    Workspace& workspace_;
    KernelModel model_;
    std::shared_ptr<const KernelAnalysis> analysis_;
    int wantedTerms_ = 4; ///< It outlasts a kernel that has fewer.
    KernelSource* source_;
    QLabel* problem_;
    QLabel* verdict_;
    QLabel* cost_;
    QLabel* remarks_;
    QSlider* rank_;
    QLabel* rankValue_;
    QSlider* noise_;
    QLabel* noiseValue_;
    QComboBox* tolerance_;
    KernelMaps* maps_;
    QComboBox* plotKind_;
    ChartView* plot_;
    ChartView* secondPlot_;
    KernelTrial* trial_;
    Task analysing_;
    Task approximating_;
};

} // namespace flipside::gui
