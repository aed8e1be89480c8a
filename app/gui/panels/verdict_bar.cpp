#include "app/gui/panels/verdict_bar.h"

#include "app/compare/judging.h"
#include "app/compare/wording.h"
#include "app/gui/panels/tones.h"
#include "app/gui/panels/warnings_panel.h"
#include "app/gui/widgets/controls.h"
#include "app/gui/widgets/elided_label.h"
#include "app/gui/widgets/theme.h"
#include "metrics/api/glossary.h"

#include <QHBoxLayout>
#include <QToolButton>

#include <cmath>

namespace flipside::gui {

VerdictBar::VerdictBar(Workspace& workspace)
    : workspace_(workspace), rating_(makeLabel()), score_(makeLabel()),
      scoreName_(make<QToolButton>(
          {"scoreName", tr("Is that a lot?"), tr("Is that a lot? Click for a scale with pictures.")})),
      sentence_(new ElidedLabel(2)),
      undo_(makeButton({"withoutCauses", tr("Show without it"),
                        tr("Undo the causes on screen, to see what remains. No score, verdict or export changes.")})),
      nextLayer_(makeButton({"showChangedLayer", tr("Show the layer")})),
      ownLayer_(makeButton({"showScoredLayer", tr("Back"), tr("Back to the layer that the verdict is of")})),
      compareWith_(makeButton({"compareWith", tr("Compare with…")})), warnings_(makeWarningCount())
{
    setObjectName("verdictBar");
    rating_->setObjectName("rating");
    rating_->setProperty("role", "badge");
    score_->setObjectName("score");
    score_->setProperty("role", "score");
    sentence_->setObjectName("verdictText");
    undo_->setCheckable(true);
    compareWith_->setProperty("primary", true);
    scoreName_->setProperty("tone", "dim");
    scoreName_->setAutoRaise(true);
    for (QWidget* button : QWidgetList{scoreName_, undo_, nextLayer_, ownLayer_, compareWith_, warnings_})
        button->setFocusPolicy(Qt::TabFocus);
    setFixedHeight(2 * fontMetrics().lineSpacing() + 2);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(2 * theme::unit, 0, theme::unit, 0);
    layout->setSpacing(2 * theme::unit);
    for (QWidget* widget :
         QWidgetList{rating_, score_, scoreName_, sentence_, undo_, nextLayer_, ownLayer_, compareWith_})
        layout->addWidget(widget, 0, widget == sentence_ ? Qt::Alignment() : Qt::AlignVCenter);
    layout->addStretch(1);
    layout->addWidget(warnings_);
    layout->setSizeConstraint(QLayout::SetNoConstraint);
    setMinimumWidth(1); // Long words must not widen the window.

    connect(undo_, &QPushButton::toggled, this, [this](bool isOn) { workspace_.view.set(&View::undoesCauses, isOn); });
    connect(nextLayer_, &QPushButton::clicked, this, [this] { workspace_.showNextChangedLayer(); });
    connect(ownLayer_, &QPushButton::clicked, &workspace.session, &Session::stopLooking);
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
}

void VerdictBar::showWarningCount(int count)
{
    gui::showWarningCount(*warnings_, count);
}

QString VerdictBar::causeInWords(const PairResult& result) const
{
    const CauseFinder& causes = workspace_.causes;
    const std::optional<Explanation>& explanation = causes.explanation();
    if (result.isIdentical)
        return result.ignoredPixels > 0           ? tr("Every pixel that is not ignored is the same.")
               : result.uncheckedLayers.isEmpty() ? tr("Every pixel is the same.")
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

/// What the verdict and the score would be misread without.
QStringList VerdictBar::caveatsOn(const PairResult& result) const
{
    const Session& session = workspace_.session;
    QStringList caveats;
    if (session.isLookingAside())
        caveats << tr("You are looking at %1, which is not judged.").arg(listOfLayers({result.layer}).translated());
    if (const QStringList& versions = session.pairing().versions;
        versions.size() > 1 && (workspace_.view->mode >= ViewMode::Grid ||
                                workspace_.view->rivalOf(session.version(), int(versions.size())) >= 0))
        caveats << tr("%1 against the reference:").arg(varyingParts(versions)[session.version()]);
    if (const std::optional<QPoint> pixel = result.newNonFinite; pixel && result.passed())
        caveats << tr("The test has a NaN or an infinity at x %1, y %2.").arg(pixel->x()).arg(pixel->y());
    if (const double share =
            double(result.ignoredPixels) / std::max(1.0, double(result.size.width()) * result.size.height());
        share >= 0.05 && !result.isIdentical)
        caveats << tr("%1% is ignored, and counts as no difference.").arg(qRound(100 * share));
    return caveats;
}

/// It is the pair's, whichever layer is on view.
void VerdictBar::showRating(const PairAnswer& pair)
{
    const Session& session = workspace_.session;
    const std::optional<PairResult>& own = session.entry(session.current()).result;
    Rating rating = pair.ofPair.value_or(Rating{Text("Window", "Scoring…")});
    if (const HiddenChange hidden = own ? workspace_.layers.hiddenIn(*own) : HiddenChange();
        hidden.isPossible() && rating.tone == Tone::Good)
        rating = {hidden.isUnknown ? rating.words : Text("Window", "Other layers differ"), Tone::Caution};
    rating_->setText(rating.words.translated());
    restyle(*rating_, "tone", own && session.isScored(session.current()) ? styleOf(rating.tone) : "dim");
    rating_->setToolTip(
        asPlainTooltip(own && session.stack().hasLimit(*own)
                           ? tr("The verdict by the limits, as a report gives it.")
                           : tr("No limit is set, so this says how the worst region looks. Set one under Limits.")));
    rating_->setVisible(!session.isAlone() || (own && !own->passed()));
}

const Threshold* VerdictBar::showScore(const PairAnswer& pair)
{
    const MetricInfo* metric = workspace_.metric();
    const std::optional<double> score = metric && pair.result ? Ranking(*metric).worstOf(*pair.result) : std::nullopt;
    score_->setVisible(score.has_value());
    scoreName_->setVisible(score.has_value());
    if (!score || !pair.result)
        return nullptr;
    // If another of the metric's values failed and its score did not, that value is the news.
    const Threshold* limit = limitOnScore(*pair.result, pair.settings, *metric);
    for (const Threshold& other : pair.settings.thresholds) {
        if (other.metric == metric->id && misses(*pair.result, other) && pair.result->matte.empty() &&
            !(limit && misses(*pair.result, *limit)))
            limit = &other;
    }
    const Threshold shown = limit ? *limit : Ranking(*metric).limitAt(0);
    const bool isScore = Ranking(*metric).isLimitedBy(shown);
    const QString label = labelOf(shown, workspace_.registry).translated();
    const QString name = isScore ? metric->name.translated() : label;
    score_->setText((pair.result->hasWarning("resampled") ? "≈" : "") +
                    formatValue(isScore ? *score : pair.result->value(shown.metric, shown.value).value_or(NAN)));
    score_->setToolTip(asPlainTooltip(
        label + u'\n' + meaningOf(requireMetric(workspace_.registry, metric->id), shown.value).translated()));
    restyle(*score_, "tone", limit && misses(*pair.result, *limit) ? "error" : "");
    scoreName_->setText(limit ? tr("%1, limit %2").arg(name).arg(limit->limit) : name);
    return limit;
}

void VerdictBar::refresh()
{
    const Session& session = workspace_.session;
    if (!session.isOpen())
        return;
    const PairAnswer pair = answerForPair(workspace_);
    const bool isScoredByOneLayer = !session.pairing().pairs[session.current()].layer && !session.isLookingAside();
    const bool looksUnchanged = pair.result && pair.result->isIdentical && isScoredByOneLayer;
    const QStringList otherLayers = looksUnchanged ? workspace_.layers.othersThatDiffer() : QStringList();
    showRating(pair);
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
        sentences = caveatsOn(*pair.result) + sentences;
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
    ownLayer_->setVisible(session.isLookingAside() && !session.isAlone());
    compareWith_->setVisible(session.isAlone());
    restyle(*this, "undone", causes.isUndone());
}

} // namespace flipside::gui
