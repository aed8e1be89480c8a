#include "app/gui/panels/notes_panel.h"

#include "app/batch/omissions.h"
#include "app/batch/run_notes.h"
#include "app/compare/wording.h"
#include "app/gui/widgets/controls.h"

#include <QVBoxLayout>

namespace flipside::gui {

NotesPanel::NotesPanel(Workspace& workspace)
    : session_(workspace.session), text_(makeLabel({}, "warning", true)),
      allLayers_(makeButton({"compareAllLayers", tr("Compare all layers")}))
{
    text_->setObjectName("notes");
    text_->setMinimumWidth(1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 3, 6, 6);
    layout->addWidget(text_);
    layout->addWidget(allLayers_, 0, Qt::AlignLeft);
    connect(allLayers_, &QPushButton::clicked, this, [&workspace] { workspace.showAllLayers(); });
    connect(&session_, &Session::scored, &throttle_, &Throttle::request);
    connect(&session_, &Session::invalidated, &throttle_, &Throttle::request);
    hide();
}

void NotesPanel::refresh()
{
    const std::vector<const PairResult*> results = session_.results();
    const Pairing& pairing = session_.pairing();
    QStringList lines;
    for (const Omission& omission : omissionsOf(results, pairing.skipped, session_.settings()))
        lines << omission.what.translated();
    for (const auto& notes : {pairing.notes, notesOnSettings(session_.stack())}) {
        for (const Warning& note : notes)
            lines << note.message.translated();
    }
    text_->setToolTip(asPlainTooltip(lines.join("\n\n")));
    constexpr int longest = 130;
    for (QString& line : lines) {
        line = withoutFolders(line, session_.inputs());
        line = line.size() > longest ? line.first(longest) + u'…' : line;
    }
    text_->setText(lines.join("\n\n"));
    allLayers_->setVisible(
        std::ranges::any_of(results, [](const PairResult* result) { return !result->uncheckedLayers.isEmpty(); }));
    setVisible(!lines.isEmpty());
}

} // namespace flipside::gui
