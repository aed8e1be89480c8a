#include "app/gui/inspector/kernel_trial.h"

#include "app/gui/widgets/controls.h"
#include "app/io/write/exr_writer.h"
#include "app/io/write/outputs.h"
#include "app/kernel/verdicts.h"

#include <QStandardItemModel>
#include <QVBoxLayout>

namespace flipside::gui {
namespace {

void save(const Image& image, const QString& path, const Execution& execution)
{
    Outputs().write(path, [&](QIODevice& file) {
        writeExr(file, {.channels = {{"R", &image[0]}, {"G", &image[1]}, {"B", &image[2]}}}, execution);
    });
}

QString timesText(const QString& where, double full, double approximated)
{
    return KernelTrial::tr("%1: %2 ms; full filter %3 ms")
        .arg(where, QString::number(1000 * approximated, 'f', 1), QString::number(1000 * full, 'f', 1));
}

} // namespace

KernelTrial::KernelTrial(Workspace& workspace)
    : workspace_(workspace),
      image_(makeCombo({"trialImage", tr("Image")}, {tr("Night lights (built in)"), tr("The open reference")})),
      boost_(makeSpin({"highlightBoost", tr("Highlight boost"),
                       tr("Brightens the lights of an LDR picture first, so that bokeh and ringing show")},
                      {0, 12, 1}, 1, u' ' + tr("stops"))),
      filter_(makeButton(
          {"filterImage", tr("Filter and compare"),
           tr("Open the full filter's result and the approximation's as a pair, which then follows every change")})),
      back_(makeButton({"leaveTrial", tr("Back to my comparison")})), state_(makeLabel()),
      outcome_(makeLabel({}, "dim", true))
{
    state_->setObjectName("trialState");
    outcome_->setObjectName("trialOutcome");
    // These change with every step of a drag, which must move nothing else.
    state_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    outcome_->setMinimumHeight(2 * fontMetrics().size(0, tr("Timing OpenGL…")).height() + 2);
    outcome_->setAlignment(Qt::AlignTop);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(4);
    for (QWidget* widget : QWidgetList{makeRow({image_, makeLabel(tr("Boost")), boost_}, 0),
                                       makeRow({filter_, back_, state_}, 2), outcome_})
        column->addWidget(widget);
    refresh();

    // OpenGL may share the cores, so it waits until a drag has ended.
    rest_.setSingleShot(true);
    rest_.setInterval(600);
    connect(&rest_, &QTimer::timeout, this, &KernelTrial::timeOnOpenGl);
    connect(filter_, &QPushButton::clicked, this, [this] {
        isWanted_ = true;
        filter();
    });
    const auto restageSameKernel = [this] {
        restage(stage_ ? stage_->analysis : nullptr);
        follow();
    };
    connect(image_, &QComboBox::currentIndexChanged, this, restageSameKernel);
    connect(boost_, &QDoubleSpinBox::valueChanged, this, restageSameKernel);
    connect(&filtering_, &Task::failed, outcome_, &QLabel::setText);
    connect(&filtering_, &Task::busyChanged, this, &KernelTrial::refresh);
    connect(&timing_, &Task::failed, this,
            [this](const QString& message) { outcome_->setText(cpuTimes_ + u'\n' + message); });
    connect(back_, &QPushButton::clicked, this, [this] {
        filtering_.cancel();
        if (before_)
            workspace_.session.open(before_->first, before_->second);
        Q_EMIT left();
    });
    connect(&workspace.session, &Session::opened, this, &KernelTrial::refresh);
    connect(&workspace.frames, &FrameCache::shownChanged, this, [this, restageSameKernel] {
        if (!workspace_.frames.shown() || isOnView())
            return;
        openImage_ = workspace_.frames.shown()->comparison.images()[0];
        if (image_->currentIndex() == 1)
            restageSameKernel();
        refresh();
    });
}

void KernelTrial::setKernel(const std::shared_ptr<const KernelAnalysis>& analysis,
                            std::shared_ptr<const Approximation> approximation)
{
    approximation_ = std::move(approximation);
    restage(analysis);
    follow();
}

void KernelTrial::restage(const std::shared_ptr<const KernelAnalysis>& analysis)
{
    const SharedImage image = image_->currentIndex() == 1 ? openImage_ : nullptr;
    if (stage_ ? stage_->analysis == analysis && stage_->image == image && stage_->boost == boost_->value() : !analysis)
        return;
    stage_ = analysis ? std::make_shared<TrialStage>(analysis, image, boost_->value()) : nullptr;
    Q_EMIT stageChanged();
}

void KernelTrial::follow()
{
    rest_.stop();
    timing_.cancel();
    if (approximation_ && (isOnView() || isWanted_))
        filter();
    else
        outcome_->clear();
    refresh();
}

bool KernelTrial::made(const Inputs& inputs) const
{
    return folder_ && inputs.reference.startsWith(folder_->path() + u'/');
}

void KernelTrial::refresh()
{
    const bool isOld = isOnView() && shown_ != Shown{stage_, approximation_};
    filter_->setEnabled(approximation_ != nullptr);
    filter_->setVisible(!isOnView());
    back_->setVisible(isOnView() && before_);
    qobject_cast<QStandardItemModel*>(image_->model())->item(1)->setEnabled(openImage_ != nullptr);
    const QString what = shown_.approximation ? fitLabel(shown_.approximation->fit).translated() : QString();
    state_->setText(filtering_.isBusy() ? tr("Filtering…") : isOld ? tr("Out of date") : isOnView() ? what : QString());
    restyle(*state_, "tone", isOld ? "warning" : "");
}

void KernelTrial::filter()
{
    if (!folder_)
        folder_ = std::make_unique<QTemporaryDir>();
    if (!folder_->isValid()) {
        outcome_->setText(folder_->errorString());
        folder_.reset();
        return;
    }
    const Inputs inputs{folder_->filePath("filtered/full-2D.exr"), {folder_->filePath("filtered/approximation.exr")}};
    const Shown shown{stage_, approximation_};
    const auto run = [this, inputs, shown](const Execution& execution) {
        const Trial& trial = shown.stage->trial(execution);
        const Trial::Run result = trial.run(*shown.approximation, nullptr, execution);
        if (written_.lock() != shown.stage) {
            save(trial.full().image, inputs.reference, execution);
            written_ = shown.stage;
        }
        save(result.image, inputs.tests[0], execution);
        return timesText("CPU", trial.full().seconds, result.seconds);
    };
    filtering_.start(run, [this, inputs, shown](const QString& times) {
        outcome_->setText(cpuTimes_ = times);
        present(shown, inputs);
    });
}

void KernelTrial::present(const Shown& shown, const Inputs& inputs)
{
    Session& session = workspace_.session;
    if (!std::exchange(isWanted_, false) && !isOnView())
        return;
    if (isOnView() && shown_.stage && shown_.stage->image == shown.stage->image) {
        session.reload(); // The zoom and the exposure stay.
    } else {
        if (session.isOpen() && !isOnView())
            before_ = {session.inputs(), session.stack()};
        session.open(inputs, session.freshSettings().withChosen({{"mode", {shown.stage->isHdr() ? "hdr" : "ldr"}}}));
    }
    shown_ = shown;
    rest_.start();
    refresh();
}

void KernelTrial::timeOnOpenGl()
{
    const auto run = [shown = shown_, &device = workspace_.engine.device()](const Execution& execution) {
        TrialStage& stage = *shown.stage;
        const Trial& trial = stage.trial(execution);
        const QString where = "OpenGL, " + device.renderer().section(" (", 0, 0);
        const auto pixels = double(trial.full().image[0].values().size());
        const auto isTooSlow = [&](int taps) { return !device.isHardware() && taps * pixels > 2e9; };
        if (isTooSlow(shown.approximation->taps))
            return tr("%1: too slow to time").arg(where);
        const double seconds = trial.run(*shown.approximation, &device, execution).seconds;
        if (isTooSlow(shown.approximation->fullTaps))
            return tr("%1: %2 ms").arg(where, QString::number(1000 * seconds, 'f', 1));
        if (stage.fullGlSeconds == 0)
            stage.fullGlSeconds = trial.run({*stage.analysis, {Fit::Method::Direct}}, &device, execution).seconds;
        return timesText(where, stage.fullGlSeconds, seconds);
    };
    outcome_->setText(cpuTimes_ + u'\n' + tr("Timing OpenGL…"));
    timing_.start(run, [this](const QString& times) { outcome_->setText(cpuTimes_ + u'\n' + times); });
}

} // namespace flipside::gui
