#pragma once

#include "app/gui/inspector/kernel_model.h"
#include "app/gui/session/workspace.h"
#include "app/kernel/approximation.h"

#include <QWidget>

class QButtonGroup;
class QComboBox;
class QLabel;
class QSlider;

namespace flipside::gui {

class ChartView;
class KernelExport;
class KernelMaps;
class KernelSearch;
class KernelSource;
class KernelTrial;

/// Is this filter separable, and what is the cheapest version that looks the same?
class KernelInspector : public QWidget {
    Q_OBJECT

public:
    /// The trial's pictures open in `own`.
    KernelInspector(const Workspace& users, Workspace& own);

    KernelSource& source() const { return *source_; }
    /// At which neither column has to scroll sideways.
    int neededWidth() const;

private:
    QWidget* kernelColumn();
    QWidget* trialColumn();
    double tolerance() const;
    Fit::Method method() const;
    void showProblem(const QString& message);
    void analyse();
    void choose(Fit fit);
    void approximate();
    /// Null while there is none, or while it is being fitted.
    void adopt(std::shared_ptr<const Approximation> approximation);
    void clear();
    void plot();

    KernelModel model_;
    std::shared_ptr<const KernelAnalysis> analysis_;
    std::shared_ptr<const Approximation> approximation_;
    int wantedTerms_ = 4; ///< It outlasts a kernel that has fewer.
    int wantedDirections_ = 2;
    KernelSource* source_;
    QLabel* problem_;
    QLabel* verdict_;
    QLabel* cost_;
    QLabel* remarks_;
    QButtonGroup* methods_;
    QLabel* rankName_;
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
    KernelSearch* search_;
    KernelExport* export_;
    Task analysing_;
    Task approximating_;
};

} // namespace flipside::gui
