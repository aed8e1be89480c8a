#include "app/gui/panels/warnings_panel.h"

#include "app/gui/session/answers.h"
#include "app/gui/widgets/controls.h"
#include "metrics/api/plural.h"

#include <QToolButton>
#include <QVBoxLayout>

namespace flipside::gui {

WarningsPanel::WarningsPanel(Workspace& workspace)
    : workspace_(workspace), pairHeading_(makeLabel(tr("This pair"), "heading")),
      problems_(makeLabel({}, "error", true)), ofPair_(makeLabel({}, "", true)),
      runHeading_(makeLabel(tr("All pairs"), "heading")), ofRun_(makeLabel({}, "", true)),
      none_(makeLabel(tr("Nothing needs attention."), "dim", true)),
      allLayers_(makeButton({"compareAllLayers", tr("Compare all layers")})), throttle_([this] {
          runLines_ = warningsOnRun(workspace_.session);
          allLayers_->setVisible(std::ranges::any_of(workspace_.session.results(), [](const PairResult* result) {
              return !result->uncheckedLayers.isEmpty();
          }));
          refresh();
      })
{
    ofPair_->setObjectName("pairWarnings");
    ofRun_->setObjectName("runWarnings");
    auto* layout = new QVBoxLayout(this);
    for (QLabel* label : {pairHeading_, problems_, ofPair_, runHeading_, ofRun_, none_}) {
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
        layout->addWidget(label);
    }
    layout->addWidget(allLayers_, 0, Qt::AlignLeft);
    layout->addStretch();
    connect(allLayers_, &QPushButton::clicked, this, [&workspace] { workspace.showAllLayers(); });
    connect(&workspace.session, &Session::scored, &throttle_, &Throttle::request);
    connect(&workspace.session, &Session::invalidated, &throttle_, &Throttle::request);
    connect(&workspace.session, &Session::selectionChanged, this, &WarningsPanel::refresh);
    connect(&workspace.frames, &FrameCache::shownChanged, this, &WarningsPanel::refresh);
}

void WarningsPanel::refresh()
{
    const PairAnswer pair = answerForPair(workspace_);
    const auto fill = [](QLabel& label, const QStringList& lines) {
        label.setText(withLineBreaks(lines.join("\n\n")));
        label.setHidden(lines.isEmpty());
    };
    fill(*problems_, pair.problems);
    restyle(*problems_, "tone", pair.rating.tone == Tone::Bad ? "error" : "");
    fill(*ofPair_, pair.warnings);
    fill(*ofRun_, runLines_);
    pairHeading_->setHidden(problems_->isHidden() && ofPair_->isHidden());
    runHeading_->setHidden(runLines_.isEmpty());
    none_->setVisible(pairHeading_->isHidden() && runHeading_->isHidden());
    Q_EMIT counted(int(pair.warnings.size() + runLines_.size()));
}

QToolButton* makeWarningCount()
{
    auto* button = make<QToolButton>({"warningCount", WarningsPanel::tr("Warnings")});
    button->setProperty("tone", "warning");
    button->setAutoRaise(true);
    button->setFocusPolicy(Qt::TabFocus);
    button->hide();
    return button;
}

void showWarningCount(QToolButton& button, int count)
{
    button.setText(Plural("Window", "%n warning|%n warnings").of(count).translated());
    button.setVisible(count > 0);
}

} // namespace flipside::gui
