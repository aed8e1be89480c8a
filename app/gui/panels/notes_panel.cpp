#include "app/gui/panels/notes_panel.h"

#include "app/batch/omissions.h"
#include "app/batch/verdict.h"
#include "app/compare/wording.h"
#include "app/gui/widgets/controls.h"

#include <QVBoxLayout>

namespace flipside::gui {
namespace {

/// The labels of the options by which the window's scores differ from those of the suite's rules alone.
QStringList departuresFromRules(const SettingsStack& settings)
{
    const SettingsLayers& layers = settings.layers();
    QStringList labels;
    if (layers.files.empty() || (layers.preferences.empty() && layers.chosen.empty()))
        return labels;
    const SettingsStack plain = settings.edited([](SettingsLayers& alone) {
        alone.preferences.clear();
        alone.chosen.clear();
        for (RulesFile& file : alone.files)
            file.content.rules.clear();
    });
    for (const Option& option : settings.table().between(plain.general(), settings.general())) {
        if (const OptionInfo& info = settings.table()[option.name]; !info.label.isEmpty() && info.name != "backend")
            labels << info.label.translated();
    }
    return labels;
}

} // namespace

NotesPanel::NotesPanel(Workspace& workspace)
    : session_(workspace.session), verdict_(makeLabel({}, "", true)), text_(makeLabel({}, "warning", true)),
      allLayers_(makeButton({"compareAllLayers", tr("Compare all layers")}))
{
    verdict_->setObjectName("runVerdict");
    verdict_->setMinimumWidth(1);
    text_->setObjectName("notes");
    text_->setMinimumWidth(1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 3, 6, 6);
    layout->addWidget(verdict_);
    layout->addWidget(text_);
    layout->addWidget(allLayers_, 0, Qt::AlignLeft);
    connect(allLayers_, &QPushButton::clicked, this, [&workspace] { workspace.showAllLayers(); });
    connect(&session_, &Session::scored, &throttle_, &Throttle::request);
    connect(&session_, &Session::invalidated, &throttle_, &Throttle::request);
    hide();
}

/// With no limit, a pass says little, and is left out.
void NotesPanel::showVerdict()
{
    const bool hasLimits = session_.isOpen() && !session_.isAlone() && !session_.stack().allThresholds().empty();
    const bool isWhole = session_.scoredCount() == int(session_.pairing().pairs.size());
    const Verdict verdict = isWhole ? verdictOf(session_.run()) : Verdict();
    verdict_->setText(isWhole ? verdict.headline.translated() : tr("Not every pair is scored yet."));
    restyle(*verdict_, "tone", isWhole ? std::array{"good", "warning", "error"}[size_t(verdict.tone)] : "dim");
    verdict_->setVisible(hasLimits || verdict.outcome != Outcome::Pass);
}

void NotesPanel::refresh()
{
    const std::vector<const PairResult*> results = session_.results();
    const Pairing& pairing = session_.pairing();
    QStringList lines;
    if (session_.isLookingAside())
        lines << tr("The list is not scored by the layer on view.");
    if (const QStringList own = departuresFromRules(session_.stack()); !own.isEmpty())
        lines << tr("Your settings differ from the suite's: %1.").arg(own.join(", "));
    for (const Finding& finding :
         findingsOf({.settings = session_.stack(), .notes = session_.notes(), .changedUnread = pairing.changedUnread}))
        lines << finding.withOutcome().translated();
    for (const Omission& omission : omissionsOf(results, pairing.skipped, session_.settings()))
        lines << omission.what.translated();
    showVerdict();
    text_->setToolTip(asPlainTooltip(lines.join("\n\n")));
    constexpr int longest = 130;
    for (QString& line : lines) {
        line = withoutFolders(line, session_.inputs());
        line = line.size() > longest ? line.first(longest) + u'…' : line;
    }
    text_->setText(lines.join("\n\n"));
    allLayers_->setVisible(
        std::ranges::any_of(results, [](const PairResult* result) { return !result->uncheckedLayers.isEmpty(); }));
    text_->setVisible(!lines.isEmpty());
    setVisible(!lines.isEmpty() || !verdict_->isHidden());
}

} // namespace flipside::gui
