#include "app/gui/window/view_dialog.h"

#include "app/gui/widgets/controls.h"
#include "app/gui/widgets/folder_chooser.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QMenu>

namespace flipside::gui {

ViewDialog::ViewDialog(Workspace& workspace, QString& config, QWidget* parent)
    : QDialog(parent), workspace_(workspace), config_(config), path_(make<QLineEdit>({"ocioConfig", tr("Config")})),
      display_(makeCombo({"ocioDisplay", tr("Display")})), view_(makeCombo({"ocioView", tr("View")})),
      look_(makeCombo({"ocioLook", tr("Look")})),
      shows_(makeSwitch({"ocioShows", tr("Show the pictures through this view")},
                        workspace.view->tone == ToneChoice::ColorView || workspace.pictureView())),
      scores_(makeSwitch({"ocioScores", tr("Score through this view"),
                          tr("The scores then say what an audience will see, and leave out what the view clips.")},
                         !workspace.session.settings().view.view.isEmpty())),
      problem_(makeLabel({}, "error", true))
{
    setWindowTitle(tr("OpenColorIO view"));
    setAttribute(Qt::WA_DeleteOnClose);
    setMinimumWidth(620);
    problem_->setObjectName("ocioProblem");
    path_->setText(scores_->isChecked() ? workspace.session.settings().read.colorConfig : config);
    path_->setPlaceholderText(qEnvironmentVariableIsEmpty("OCIO") ? tr("None: the built-in ACES view")
                                                                  : "$OCIO: " + qEnvironmentVariable("OCIO"));
    QPushButton* browse = makeButton({"browse", tr("Choose…")});
    browse->setAutoDefault(false);
    QPushButton* builtIn =
        makeButton({"ocioBuiltIn", tr("Built-in"), tr("The ACES configs that are part of OpenColorIO")});
    builtIn->setAutoDefault(false);
    builtIn->setMenu(new QMenu(builtIn));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->button(QDialogButtonBox::Close)->setAutoDefault(false);
    QFormLayout* form = makeForm();
    setLayout(form);
    form->setContentsMargins(10, 10, 10, 10);
    form->addRow(path_->accessibleName(), makeRow({path_, builtIn, browse}, 0));
    const auto follow = [this] {
        showValue(*shows_, true);
        apply();
    };
    for (QComboBox* combo : {display_, view_, look_}) {
        addRow(*form, combo);
        connect(combo, &QComboBox::activated, this, follow);
    }
    for (QWidget* widget : QWidgetList{shows_, scores_, problem_, buttons})
        form->addRow(widget);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(path_, &QLineEdit::editingFinished, this, [this, follow] {
        if (path_->text().trimmed() != offeredPath_) // Leaving the field is no choice.
            follow();
    });
    connect(shows_, &QCheckBox::toggled, this, &ViewDialog::apply);
    connect(scores_, &QCheckBox::toggled, this, [this](bool isOn) {
        showValue(*shows_, isOn || shows_->isChecked());
        apply();
    });
    connect(browse, &QPushButton::clicked, this, [this, follow] {
        if (const QString path = chooseFile(this, windowTitle(), path_->text(), "OpenColorIO (*.ocio *.ocioz)");
            !path.isEmpty()) {
            path_->setText(path);
            follow();
        }
    });
    for (const ColorConfig::BuiltIn& offered : ColorConfig::builtIns())
        builtIn->menu()->addAction(offered.title, this, [this, follow, path = offered.path] {
            path_->setText(path);
            follow();
        });
    builtIn->setHidden(builtIn->menu()->isEmpty());
    const auto known = workspace.pictureView() ? workspace.pictureView() : workspace.view->chosenView;
    const ViewChoice& scored = workspace.session.settings().view;
    attempt([&] { offer(scores_->isChecked() ? scored : known ? known->choice : ViewChoice()); });
}

ViewChoice ViewDialog::shownChoice() const
{
    return {display_->currentText(), view_->currentText(),
            look_->currentIndex() > 0 ? look_->currentText() : QString()};
}

std::shared_ptr<const ColorView> ViewDialog::offer(const ViewChoice& choice)
{
    const auto fill = [](QComboBox& combo, const QStringList& names, const QString& wanted) {
        combo.clear();
        combo.addItems(names);
        combo.setCurrentIndex(std::max(0, int(names.indexOf(wanted))));
    };
    offeredPath_ = path_->text().trimmed();
    const auto config = ColorConfig::openForViewing(offeredPath_);
    fill(*display_, config->displays(), choice.display);
    fill(*view_, config->views(display_->currentText()), choice.view);
    fill(*look_, QStringList(tr("The view's own")) + config->looks(), choice.look);
    return config->view(shownChoice());
}

void ViewDialog::apply()
{
    attempt([this] {
        const auto chosen = offer(shownChoice());
        const Settings settings = workspace_.session.settings();
        const ViewChoice scored = scores_->isChecked() ? chosen->choice : ViewChoice();
        Options options;
        if (scored != settings.view)
            options = {{"display", {scored.display}}, {"view", {scored.view}}, {"look", {scored.look}}};
        // With no other config about, this one changes no score, and lends Settings the names of its spaces.
        const bool hasNoConfig = settings.read.colorConfig.isEmpty() && qEnvironmentVariableIsEmpty("OCIO");
        if (offeredPath_ != settings.read.colorConfig && (scores_->isChecked() || hasNoConfig))
            options.push_back({"ocio", {offeredPath_}});
        workspace_.session.choose(options);
        config_ = offeredPath_;
        workspace_.view.change([&](View& view) {
            view.chosenView = chosen;
            view.tone = shows_->isChecked()  ? ToneChoice::ColorView
                        : view.automaticView ? ToneChoice::Aces
                                             : ToneChoice::Automatic;
        });
    });
}

void ViewDialog::attempt(const std::function<void()>& action)
{
    try {
        action();
        problem_->clear();
    } catch (const Error& error) {
        problem_->setText(withLineBreaks(tr("Not changed: %1.").arg(error.text().translated())));
        resize(width(), std::max(height(), layout()->totalHeightForWidth(width())));
    }
}

} // namespace flipside::gui
