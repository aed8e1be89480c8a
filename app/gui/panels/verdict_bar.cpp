#include "app/gui/panels/verdict_bar.h"

#include "app/compare/judging.h"
#include "app/compare/wording.h"
#include "app/gui/panels/tones.h"
#include "app/gui/widgets/controls.h"
#include "app/gui/widgets/elided_label.h"
#include "app/gui/widgets/theme.h"
#include "metrics/api/glossary.h"
#include "metrics/api/plural.h"

#include <QHBoxLayout>
#include <QToolButton>

namespace flipside::gui {

VerdictBar::VerdictBar(Workspace& workspace)
    : workspace_(workspace), rating_(makeLabel()), score_(makeLabel()),
      scoreName_(make<QToolButton>(
          {"scoreName", tr("Is that a lot?"), tr("Is that a lot? Click for a scale with pictures.")})),
      sentence_(new ElidedLabel(2)),
      undo_(makeButton({"withoutCauses", tr("Show without it"),
                        tr("Undo the causes on screen, to see what remains. No score, verdict or export changes.")})),
      nextLayer_(makeButton({"showChangedLayer", tr("Show the layer")})),
      compareWith_(makeButton({"compareWith", tr("Compare with…")})),
      warnings_(make<QToolButton>({"warningCount", tr("Warnings")}))
{
    setObjectName("verdictBar");
    rating_->setObjectName("rating");
    rating_->setProperty("role", "badge");
    score_->setObjectName("score");
    score_->setProperty("role", "score");
    sentence_->setObjectName("verdictText");
    undo_->setCheckable(true);
    compareWith_->setProperty("primary", true);
    warnings_->setProperty("tone", "warning");
    scoreName_->setProperty("tone", "dim");
    for (QToolButton* button : {scoreName_, warnings_})
        button->setAutoRaise(true);
    for (QWidget* button : QWidgetList{scoreName_, undo_, nextLayer_, compareWith_, warnings_})
        button->setFocusPolicy(Qt::TabFocus);
    setFixedHeight(2 * fontMetrics().lineSpacing() + 2);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(2 * theme::unit, 0, theme::unit, 0);
    layout->setSpacing(2 * theme::unit);
    for (QWidget* widget : QWidgetList{rating_, score_, scoreName_, sentence_, undo_, nextLayer_, compareWith_})
        layout->addWidget(widget, 0, widget == sentence_ ? Qt::Alignment() : Qt::AlignVCenter);
    layout->addStretch(1);
    layout->addWidget(warnings_);
    layout->setSizeConstraint(QLayout::SetNoConstraint);
    setMinimumWidth(1); // Long words must not widen the window.

    connect(undo_, &QPushButton::toggled, this, [this](bool isOn) { workspace_.view.set(&View::undoesCauses, isOn); });
    connect(nextLayer_, &QPushButton::clicked, this, [this] { workspace_.showNextChangedLayer(); });
    connect(compareWith_, &QPushButton::clicked, this, &VerdictBar::partnerWanted);
    connect(scoreName_, &QToolButton::clicked, this, &VerdictBar::guideWanted);
    connect(warnings_, &QToolButton::clicked, this, &VerdictBar::warningsWanted);
    connect(&workspace.causes, &CauseFinder::changed, this, &VerdictBar::refresh);
    connect(&workspace.layers, &LayerSurvey::changed, this, &VerdictBar::refresh);
    connect(&workspace.session, &Session::invalidated, this, &VerdictBar::refresh);
    connect(&workspace.session, &Session::scored, this, [this](int index) {
        if (index == workspace_.session.current())
            refresh();
    });
    connect(&workspace.view, &ViewState::changed, this, [this](const View& before) {
        if (before.metric != workspace_.view->metric)
            refresh();
    });
    showWarningCount(0);
}

void VerdictBar::showWarningCount(int count)
{
    warnings_->setText(Plural("Window", "%n warning|%n warnings").of(count).translated());
    warnings_->setVisible(count > 0);
}

QString VerdictBar::causeInWords(const PairResult& result) const
{
    const CauseFinder& causes = workspace_.causes;
    const std::optional<Explanation>& explanation = causes.explanation();
    if (result.isIdentical)
        return result.uncheckedLayers.isEmpty() ? tr("Every pixel is the same.")
                                                : tr("Every pixel of this layer is the same.");
    if (workspace_.frames.isPlaying())
        return tr("Pause to see the cause.");
    if (!explanation)
        return causes.isBusy() ? tr("Looking for a cause…") : QString();
    if (explanation->causes.empty())
        return explanation->whyNoCause().translated();
    QString text = explanation->textWithoutOption().translated();
    if (const QString option = explanation->option(); !option.isEmpty())
        text += u' ' +
                tr("If the file is meant so, set its colour space to %1 under Settings.").arg(option.section(u' ', 1));
    return text;
}

void VerdictBar::showRating(const PairFindings& pair, bool haveOtherLayersChanged)
{
    const Session& session = workspace_.session;
    Rating rating = pair.rating;
    if (haveOtherLayersChanged && rating.tone == Tone::Good)
        rating = {Text("Window", "Other layers differ"), Tone::Caution};
    const bool isCurrent = pair.result && (session.isLookingAside() || session.isScored(session.current()));
    rating_->setText(pair.result ? rating.words.translated() : tr("Scoring…"));
    restyle(*rating_, "tone", isCurrent ? styleOf(rating.tone) : "dim");
    rating_->setToolTip(
        asPlainTooltip(session.isLookingAside() ? tr("How this layer looks. The pair is judged by another layer.")
                       : pair.settings.thresholds.empty()
                           ? tr("No limit is set, so this says how the worst region looks. Set one under Limits.")
                           : tr("The verdict by the limits, as a report gives it.")));
    rating_->setVisible(!session.isAlone() || (pair.result && !pair.result->passed()));
}

const Threshold* VerdictBar::showScore(const PairFindings& pair)
{
    const MetricInfo* metric = workspace_.metric();
    const std::optional<double> score = metric && pair.result ? Ranking(*metric).worstOf(*pair.result) : std::nullopt;
    score_->setVisible(score.has_value());
    scoreName_->setVisible(score.has_value());
    if (!score || !pair.result)
        return nullptr;
    const Threshold* limit = limitOnScore(*pair.result, pair.settings, *metric);
    const QString name = metric->name.translated();
    score_->setText((pair.result->hasWarning("resampled") ? "≈" : "") + formatValue(*score));
    score_->setToolTip(
        asPlainTooltip(Ranking(*metric).label() + u'\n' +
                       meaningOf(requireMetric(workspace_.registry, metric->id), Ranking(*metric).key()).translated()));
    restyle(*score_, "tone", limit && misses(*pair.result, *limit) ? "error" : "");
    scoreName_->setText(limit ? tr("%1, limit %2").arg(name).arg(limit->limit) : name);
    return limit;
}

void VerdictBar::refresh()
{
    const Session& session = workspace_.session;
    if (!session.isOpen())
        return;
    const PairFindings pair = findingsOnPair(workspace_);
    const bool isScoredByOneLayer = !session.pairing().pairs[session.current()].layer && !session.isLookingAside();
    const bool looksUnchanged = pair.result && pair.result->isIdentical && isScoredByOneLayer;
    const QStringList otherLayers = looksUnchanged ? workspace_.layers.othersThatDiffer() : QStringList();
    showRating(pair, !otherLayers.isEmpty());
    const Threshold* limit = showScore(pair);

    QStringList sentences;
    if (session.entry(session.current()).isBeingWritten) {
        sentences << tr("%1 is being written. It will be shown when it is complete.")
                         .arg(session.pairing().pairs[session.current()].name);
    } else if (session.isAlone() && (!pair.result || pair.result->passed())) {
        sentences << tr("There is nothing to compare this with yet.");
    } else if (pair.result) {
        QStringList problems = pair.problems;
        // A red score beside its limit has said that the pair failed, so the cause comes first.
        const bool isSaid = limit && pair.result->matte.empty() && misses(*pair.result, *limit);
        if (isSaid)
            problems.removeIf([label = labelOf(*limit, workspace_.registry).translated() +
                                       u' '](const QString& problem) { return problem.contains(label); });
        const QStringList cause = pair.result->isCompared() ? QStringList(causeInWords(*pair.result)) : QStringList();
        sentences = (isSaid ? cause + problems : problems + cause) + pair.remarks;
        if (!otherLayers.isEmpty())
            sentences << tr("These differ: %1.").arg(listOfLayers(otherLayers).translated());
    }
    sentences.removeAll(QString());
    sentence_->say(sentences.join(u' '));

    const CauseFinder& causes = workspace_.causes;
    const std::optional<Explanation>& explanation = causes.explanation();
    const bool canBeUndone = explanation && explanation->canBeUndone();
    undo_->setVisible(causes.canUndoInThisView() && (canBeUndone || workspace_.view->undoesCauses));
    showValue(*undo_, workspace_.view->undoesCauses);
    nextLayer_->setVisible(!otherLayers.isEmpty());
    compareWith_->setVisible(session.isAlone());
    restyle(*this, "undone", causes.isUndone());
}

} // namespace flipside::gui
