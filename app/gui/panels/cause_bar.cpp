#include "app/gui/panels/cause_bar.h"

#include "app/gui/widgets/controls.h"

#include <QHBoxLayout>

namespace flipside::gui {

CauseBar::CauseBar(Workspace& workspace)
    : workspace_(workspace), text_(makeLabel({}, "", true)),
      undo_(makeButton({"withoutCauses", tr("Show without it"),
                        tr("Undo the causes on screen, to see what remains. No score, verdict or export changes.")}))
{
    setObjectName("causeBar");
    text_->setObjectName("causeText");
    text_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    undo_->setCheckable(true);
    undo_->setFocusPolicy(Qt::TabFocus);
    setMinimumHeight(2 * fontMetrics().lineSpacing() + 6);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(8, 0, 4, 0);
    layout->addWidget(text_, 1);
    layout->addWidget(undo_);
    connect(undo_, &QPushButton::toggled, this, [this](bool isOn) { workspace_.view.set(&View::undoesCauses, isOn); });
    connect(&workspace.causes, &CauseFinder::changed, this, &CauseBar::refresh);
    connect(&workspace.session, &Session::opened, this, &CauseBar::refresh);
    hide();
}

std::pair<QString, bool> CauseBar::words() const
{
    const CauseFinder& causes = workspace_.causes;
    const Frame* frame = workspace_.frames.shown().get();
    const std::optional<Explanation>& explanation = causes.explanation();
    if (workspace_.frames.isPlaying())
        return {tr("Pause to see the cause."), false};
    if (!explanation)
        return {causes.isBusy() ? tr("Looking for a cause…") : QString(), false};
    if (explanation->causes.empty() && frame && frame->comparison.result.isIdentical)
        return {tr("No difference here."), false};
    if (explanation->causes.empty())
        return {explanation->whyNoCause().translated(), false};
    QString text = explanation->textWithoutOption().translated();
    if (const QString option = explanation->option(); !option.isEmpty())
        text +=
            u' ' +
            tr("If the file is meant so, set its colour space to %1 under Parameters.").arg(option.section(u' ', 1));
    return {text, true};
}

void CauseBar::refresh()
{
    const Session& session = workspace_.session;
    setVisible(session.isOpen() && !session.isAlone() && session.settings().explain != false);
    const auto [text, isCause] = words();
    text_->setText(text);
    text_->setToolTip(asPlainTooltip(text));
    restyle(*text_, "tone", isCause ? "heading" : "dim");
    const std::optional<Explanation>& explanation = workspace_.causes.explanation();
    const bool canBeUndone = explanation && explanation->canBeUndone();
    undo_->setVisible(workspace_.causes.canUndoInThisView() && (canBeUndone || workspace_.view->undoesCauses));
    showValue(*undo_, workspace_.view->undoesCauses);
    restyle(*this, "undone", workspace_.causes.isUndone());
}

} // namespace flipside::gui
