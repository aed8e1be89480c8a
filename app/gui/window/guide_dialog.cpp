#include "app/gui/window/guide_dialog.h"

#include "app/gui/panels/tones.h"
#include "app/gui/widgets/controls.h"
#include "app/gui/widgets/theme.h"
#include "app/gui/window/action_registry.h"
#include "metrics/api/glossary.h"
#include "metrics/api/temporal.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QTabBar>

namespace flipside::gui {

GuideDialog::GuideDialog(Workspace& workspace, const ActionRegistry& actions, QWidget* parent)
    : QDialog(parent), workspace_(workspace), meaning_(makeLabel({}, "", true)),
      kinds_(make<QTabBar>({"scaleKind", tr("Kind of change")}))
{
    setObjectName("guide");
    setWindowTitle(tr("Guide"));
    setAttribute(Qt::WA_DeleteOnClose);
    for (const QString& kind : {tr("Noise"), tr("Exposure"), tr("One flaw")})
        kinds_->addTab(kind);
    kinds_->setDrawBase(false);
    QCheckBox* flips =
        makeSwitch({"flipScale", tr("Flip with the reference"), tr("That is how FLIP assumes that you look.")});
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);

    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setSpacing(2 * theme::unit);
    for (QWidget* widget : QWidgetList{
             makeLabel(tr("Is that a lot?"), "heading"), meaning_, makeRow({kinds_, new QWidget, flips}, 1),
             makeScale(),
             makeLabel(
                 tr("No score is bad by itself: noise can score higher than a flaw that you would never ship. So the "
                    "word beside a score goes by the worst region, until you set a limit."),
                 "dim", true),
             makeLabel(tr("From a score to its reason"), "section"), makeSteps(actions)})
        column->addWidget(widget);
    column->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(makeScrolling(content));
    layout->addWidget(buttons);

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(kinds_, &QTabBar::currentChanged, this, &GuideDialog::score);
    connect(&task_, &Task::failed, meaning_, &QLabel::setText);
    connect(flips, &QCheckBox::toggled, this, [this](bool isOn) {
        isOn ? flipping_.start(400) : flipping_.stop();
        showsReference_ = false;
        showSteps();
    });
    connect(&flipping_, &QTimer::timeout, this, [this] {
        showsReference_ = !showsReference_;
        showSteps();
    });
    score();
    resizeWithinScreen(*this, {content->minimumSizeHint().width() + 10 * theme::unit, 740});
}

QWidget* GuideDialog::makeScale()
{
    auto* scale = new QWidget;
    auto* grid = new QGridLayout(scale);
    grid->setContentsMargins({});
    grid->setSpacing(theme::unit);
    for (int i = 0; i < 5; ++i) {
        const Column& one =
            columns_.emplace_back(Column{makeLabel({}, "dim"), makeLabel(), makeLabel(), makeLabel(), makeLabel()});
        one.picture->setFixedSize(scalePictureSize);
        one.map->setFixedSize(scalePictureSize);
        one.score->setObjectName("scaleScore");
        one.score->setProperty("role", "score");
        one.rating->setObjectName("scaleRating");
        int row = 0;
        for (QLabel* label : {one.change, one.picture, one.map, one.score, one.rating})
            grid->addWidget(label, row++, i, Qt::AlignHCenter);
    }
    return scale;
}

QWidget* GuideDialog::makeSteps(const ActionRegistry& actions)
{
    auto* steps = new QWidget;
    auto* grid = new QGridLayout(steps);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(theme::unit);
    grid->setHorizontalSpacing(4 * theme::unit);
    grid->setColumnStretch(1, 1);
    int row = 0;
    for (const auto& [id, words] :
         {std::pair("go.next",
                    tr("Go through the pairs. The line above the pictures gives each one's verdict, and why.")),
          {"go.nextRegion", tr("Zoom to the worst region, and again for the next.")},
          {"view.flip", tr("Flip between the reference and the test.")},
          {"display.withoutCauses", tr("Take a cause such as an exposure away, to see what it hides.")},
          {"review.fine", tr("Mark the pair as fine, and go on to the next.")},
          {"file.export", tr("Send a report, with your marks and notes.")},
          {"help.commands", tr("Find any other command by its name.")}}) {
        grid->addWidget(makeLabel(keysInWords(actions[id]->shortcuts().mid(0, 1)), "heading"), row, 0);
        grid->addWidget(makeLabel(words, "", true), row++, 1);
    }
    return steps;
}

void GuideDialog::score()
{
    // A still has no flicker.
    const Metric* metric = workspace_.registry.find(workspace_.view->metric);
    if (!metric || asTemporal(*metric))
        metric = workspace_.registry.find(workspace_.registry.ids().value(0));
    if (!metric)
        return;
    const Ranking ranking(metric->info());
    meaning_->setText(ranking.label() + ": " + meaningOf(*metric, ranking.key()).translated());
    const Settings settings{.metrics = {metric->info().id}, .parameters = workspace_.session.settings().parameters};
    task_.start([&engine = workspace_.engine, kind = ScaleKind(kinds_->currentIndex()),
                 settings](const Execution& execution) { return scoreScale(engine, kind, settings, execution); },
                [this](std::vector<ScaleStep> steps) {
                    steps_ = std::move(steps);
                    showSteps();
                });
}

void GuideDialog::showSteps()
{
    const auto enlarged = [this](const QImage& image) {
        QPixmap pixmap =
            QPixmap::fromImage(image.isNull() ? image : image.scaled(scalePictureSize * devicePixelRatio()));
        pixmap.setDevicePixelRatio(devicePixelRatio());
        return pixmap;
    };
    for (size_t i = 0; i < steps_.size(); ++i) {
        const ScaleStep& step = steps_[i];
        columns_[i].change->setText(step.change.translated());
        columns_[i].picture->setPixmap(enlarged(steps_[showsReference_ ? 0 : i].picture));
        columns_[i].map->setPixmap(enlarged(step.map));
        columns_[i].score->setText(step.score ? formatValue(*step.score) : "–");
        columns_[i].rating->setText(step.rating.words.translated());
        restyle(*columns_[i].rating, "tone", styleOf(step.rating.tone));
    }
}

} // namespace flipside::gui
