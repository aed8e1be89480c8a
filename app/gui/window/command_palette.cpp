#include "app/gui/window/command_palette.h"

#include "app/gui/widgets/controls.h"
#include "app/gui/widgets/theme.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace flipside::gui {

CommandPalette::CommandPalette(const ActionRegistry& actions, QWidget* parent)
    : QDialog(parent), actions_(actions), words_(make<QLineEdit>({"commandWords", tr("Find a command")})),
      matches_(make<QTreeWidget>({"commands", tr("Commands")}))
{
    setWindowTitle(tr("Commands"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(520, 380);
    words_->setPlaceholderText(words_->accessibleName());
    matches_->setColumnCount(2);
    matches_->setHeaderHidden(true);
    matches_->setRootIsDecorated(false);
    matches_->setFocusPolicy(Qt::NoFocus);
    matches_->header()->setStretchLastSection(false);
    matches_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(words_);
    layout->addWidget(matches_);
    connect(words_, &QLineEdit::textChanged, this, &CommandPalette::list);
    connect(words_, &QLineEdit::returnPressed, this, &CommandPalette::runCurrent);
    connect(matches_, &QTreeWidget::itemClicked, this, &CommandPalette::runCurrent);
    list();
}

void CommandPalette::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down) {
        if (QTreeWidgetItem* next =
                matches_->topLevelItem(matches_->currentIndex().row() + (event->key() == Qt::Key_Up ? -1 : 1)))
            matches_->setCurrentItem(next);
    } else {
        QDialog::keyPressEvent(event);
    }
}

void CommandPalette::list()
{
    matches_->clear();
    const QStringList words = words_->text().split(u' ', Qt::SkipEmptyParts);
    for (const QMenu* menu : actions_.menus()) {
        for (const QAction* action : menu->actions()) {
            const QString text = menu->menuAction()->iconText() + ": " + action->iconText();
            // Its id is in English, whatever the language.
            const QString searched =
                text + u' ' + action->objectName() + u' ' + action->property("otherWords").toString();
            if (action->objectName().isEmpty() || !action->isEnabled() || !action->isVisible() ||
                !std::ranges::all_of(words,
                                     [&](const QString& word) { return searched.contains(word, Qt::CaseInsensitive); }))
                continue;
            auto* item = new QTreeWidgetItem(matches_, {text, action->shortcut().toString(QKeySequence::NativeText)});
            item->setData(0, Qt::UserRole, action->objectName());
            item->setForeground(1, theme::dimText);
        }
    }
    matches_->setCurrentItem(matches_->topLevelItem(0));
}

void CommandPalette::runCurrent()
{
    if (const QTreeWidgetItem* item = matches_->currentItem()) {
        QMetaObject::invokeMethod(actions_[item->data(0, Qt::UserRole).toString()], &QAction::trigger,
                                  Qt::QueuedConnection);
        accept();
    }
}

} // namespace flipside::gui
