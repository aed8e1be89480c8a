#include "app/gui/inspector/kernel_trial.h"

#include "app/gui/widgets/controls.h"
#include "app/io/write/exr_writer.h"
#include "app/io/write/outputs.h"
#include "app/kernel/verdicts.h"

#include <QStandardItemModel>
#include <QVBoxLayout>

#include <cmath>

namespace flipside::gui {
namespace {

void save(const Image& image, const QString& path, const Execution& execution)
{
    Outputs().write(path, [&](QIODevice& file) {
        writeExr(file, {.channels = {{"R", &image[0]}, {"G", &image[1]}, {"B", &image[2]}}}, execution);
    });
}

bool isQuick(const TrialStage& stage)
{
    return stage.analysis->kernel.values().size() <= size_t(257) * 257;
}

QString timesText(const QString& where, double full, double approximated)
{
    return KernelTrial::tr("%1: %2 ms; full filter %3 ms")
        .arg(where, QString::number(1000 * approximated, 'f', 1), QString::number(1000 * full, 'f', 1));
}

} // namespace

KernelTrial::KernelTrial(const Workspace& users, Workspace& own)
    : users_(users), workspace_(own),
      image_(makeCombo({"trialImage", tr("Image")}, {tr("Night lights (built in)"), tr("The open reference")})),
      boost_(makeSpin({"highlightBoost", tr("Highlight boost"),
                       tr("Brightens the lights of an LDR picture first, so that bokeh and ringing show")},
                      {0, 12, 1}, 1, u' ' + tr("stops"))),
      filter_(makeButton(
          {"filterImage", tr("Filter and compare"), tr("A kernel this large takes a while, so it waits to be asked")})),
      state_(makeLabel()), outcome_(makeLabel({}, "dim", true))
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
    for (QWidget* widget :
         QWidgetList{makeRow({image_, makeLabel(tr("Boost")), boost_}, 0), makeRow({filter_, state_}, 1), outcome_})
        column->addWidget(widget);
    refresh();

    // OpenGL may share the cores, so it waits until a drag has ended.
    rest_.setSingleShot(true);
    rest_.setInterval(600);
    connect(&rest_, &QTimer::timeout, this, &KernelTrial::timeOnOpenGl);
    connect(filter_, &QPushButton::clicked, this, &KernelTrial::filter);
    const auto restageSameKernel = [this] {
        restage(stage_ ? stage_->analysis : nullptr);
        follow();
    };
    // The reference is taken when it is chosen, and not at every step in the main window.
    const auto takeImage = [this, restageSameKernel](int index) {
        taken_ = index == 0 ? nullptr : openReference();
        restageSameKernel();
    };
    for (const auto signal : {&QComboBox::currentIndexChanged, &QComboBox::activated})
        connect(image_, signal, this, takeImage);
    connect(boost_, &QDoubleSpinBox::valueChanged, this, restageSameKernel);
    connect(&filtering_, &Task::failed, outcome_, &QLabel::setText);
    connect(&filtering_, &Task::busyChanged, this, &KernelTrial::refresh);
    connect(&timing_, &Task::failed, this,
            [this](const QString& message) { outcome_->setText(cpuTimes_ + u'\n' + message); });
    connect(&users.frames, &FrameCache::shownChanged, this, &KernelTrial::refresh);
    connect(&own.session, &Session::scored, this, &KernelTrial::refresh);
    connect(&users.session, &Session::settingsChanged, this, [this] {
        if (shown_.stage && workspace_.session.isOpen())
            workspace_.session.setStack(settingsFor(*shown_.stage));
    });
}

SharedImage KernelTrial::openReference() const
{
    const Frame* frame = users_.frames.shown().get();
    return frame && !frame->isCompact ? frame->comparison.images()[0] : nullptr;
}

SettingsStack KernelTrial::settingsFor(const TrialStage& stage) const
{
    const SettingsStack& stack = users_.session.stack();
    Options options = stack.table().between({}, stack.general());
    std::erase_if(options, [&](const Option& option) {
        return !stack.table()[option.name].parameter && option.name != "backend";
    });
    options.insert(options.end(), {{"mode", {stage.isHdr() ? "hdr" : "ldr"}}, flagOption("explain", false)});
    return workspace_.session.freshSettings().withChosen(options);
}

void KernelTrial::showEvent(QShowEvent*)
{
    if (shown_ != Shown{stage_, approximation_})
        follow();
}

void KernelTrial::hideEvent(QHideEvent*)
{
    rest_.stop();
    timing_.cancel();
    filtering_.cancel();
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
    if (stage_ ? stage_->analysis == analysis && stage_->image == taken_ && stage_->boost == boost_->value()
               : !analysis)
        return;
    stage_ = analysis ? std::make_shared<TrialStage>(analysis, taken_, boost_->value()) : nullptr;
    Q_EMIT stageChanged();
}

void KernelTrial::follow()
{
    rest_.stop();
    timing_.cancel();
    if (approximation_ && isVisible() && isQuick(*stage_)) {
        filter();
    } else {
        filtering_.cancel();
        outcome_->clear();
    }
    refresh();
}

void KernelTrial::refresh()
{
    const bool isCurrent = shown_ == Shown{stage_, approximation_};
    const bool isOld = shown_.stage && !isCurrent;
    filter_->setVisible(approximation_ && !isQuick(*stage_) && !isCurrent && !filtering_.isBusy());
    qobject_cast<QStandardItemModel*>(image_->model())->item(1)->setEnabled(openReference() != nullptr);
    QString what = shown_.approximation ? fitLabel(shown_.approximation->fit).translated() : QString();
    if (const Session& session = workspace_.session; session.isOpen() && !session.isOpening() && session.isScored(0)) {
        const Ranking ranking(session.stack().leadMetric());
        what += ": " + ranking.label() + u' ' + formatValue(ranking.worstOf(*session.results().front()).value_or(NAN));
    }
    state_->setText(filtering_.isBusy() ? tr("Filtering…") : isOld ? tr("Out of date") : what);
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
    if (session.isOpen() && !session.isOpening() && shown_.stage->image == shown.stage->image)
        session.reload(); // The zoom and the exposure stay.
    else
        session.open(inputs, settingsFor(*shown.stage));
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
