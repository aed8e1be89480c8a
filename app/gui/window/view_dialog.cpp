#include "app/gui/window/view_dialog.h"

#include "app/gui/widgets/controls.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>

namespace flipside::gui {

ViewDialog::ViewDialog(Workspace& workspace, QString& config, QWidget* parent)
    : QDialog(parent), workspace_(workspace), config_(config), path_(make<QLineEdit>({"ocioConfig", tr("Config")})),
      display_(makeCombo({"ocioDisplay", tr("Display")})), view_(makeCombo({"ocioView", tr("View")})),
      look_(makeCombo({"ocioLook", tr("Look")})),
      scores_(makeSwitch({"ocioScores", tr("Score through this view"),
                          tr("The scores then say what an audience will see, and leave out what the view clips.")},
                         !workspace.session.settings().view.view.isEmpty())),
      problem_(makeLabel({}, "error", true))
{
    setWindowTitle(tr("OpenColorIO view"));
    setAttribute(Qt::WA_DeleteOnClose);
    setMinimumWidth(500);
    problem_->setObjectName("ocioProblem");
    path_->setText(scores_->isChecked() ? workspace.session.settings().read.colorConfig : config);
    path_->setPlaceholderText(qEnvironmentVariableIsEmpty("OCIO") ? tr("None: the built-in ACES view")
                                                                  : "$OCIO: " + qEnvironmentVariable("OCIO"));
    QPushButton* browse = makeButton({"browse", tr("Choose…")});
    browse->setAutoDefault(false);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->button(QDialogButtonBox::Close)->setAutoDefault(false);
    QFormLayout* form = makeForm();
    setLayout(form);
    form->setContentsMargins(10, 10, 10, 10);
    form->addRow(path_->accessibleName(), makeRow({path_, browse}, 0));
    const auto follow = [this] { choose(shownChoice()); };
    for (QComboBox* combo : {display_, view_, look_}) {
        addRow(*form, combo);
        connect(combo, &QComboBox::activated, this, follow);
    }
    for (QWidget* widget : QWidgetList{scores_, problem_, buttons})
        form->addRow(widget);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(path_, &QLineEdit::editingFinished, this, follow);
    connect(scores_, &QCheckBox::toggled, this, follow);
    connect(browse, &QPushButton::clicked, this, [this, follow] {
        if (const QString path =
                QFileDialog::getOpenFileName(this, windowTitle(), path_->text(), "OpenColorIO (*.ocio)");
            !path.isEmpty()) {
            path_->setText(path);
            follow();
        }
    });
    const auto known = workspace.pictureView() ? workspace.pictureView() : workspace.view->chosenView;
    choose(known ? known->choice : ViewChoice());
}

ViewChoice ViewDialog::shownChoice() const
{
    return {display_->currentText(), view_->currentText(),
            look_->currentIndex() > 0 ? look_->currentText() : QString()};
}

void ViewDialog::choose(const ViewChoice& choice)
{
    const auto fill = [](QComboBox& combo, const QStringList& names, const QString& wanted) {
        combo.clear();
        combo.addItems(names);
        combo.setCurrentIndex(std::max(0, int(names.indexOf(wanted))));
    };
    try {
        const QString path = path_->text().trimmed();
        const auto config = ColorConfig::openForViewing(path);
        fill(*display_, config->displays(), choice.display);
        fill(*view_, config->views(display_->currentText()), choice.view);
        fill(*look_, QStringList(tr("The view's own")) + config->looks(), choice.look);
        const auto chosen = config->view(shownChoice());
        const ViewChoice scored = scores_->isChecked() ? chosen->choice : ViewChoice();
        Options options{{"display", {scored.display}}, {"view", {scored.view}}, {"look", {scored.look}}};
        if (scores_->isChecked() || workspace_.session.settings().read.colorConfig.isEmpty())
            options.push_back({"ocio", {path}});
        workspace_.session.choose(options);
        workspace_.view.change([&](View& view) {
            view.chosenView = chosen;
            view.tone = ToneChoice::ColorView;
        });
        config_ = path;
        problem_->clear();
    } catch (const Error& error) {
        problem_->setText(tr("Not changed: %1.").arg(error.text().translated()));
    }
}

} // namespace flipside::gui
