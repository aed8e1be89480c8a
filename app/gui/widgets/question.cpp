#include "app/gui/widgets/question.h"

#include <QMessageBox>
#include <QPushButton>

namespace flipside::gui {

void ask(QWidget* parent, const QString& question, const std::vector<Answer>& answers)
{
    auto* box = new QMessageBox(QMessageBox::Warning, "Flipside", question, QMessageBox::Cancel, parent);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setDefaultButton(QMessageBox::Cancel);
    box->button(QMessageBox::Cancel)->setObjectName("answerCancel");
    for (const Answer& answer : answers) {
        QPushButton* button = box->addButton(answer.text, QMessageBox::AcceptRole);
        button->setObjectName(answer.id);
        // By then the box has closed, which an answer that closes its window needs.
        QObject::connect(button, &QPushButton::clicked, parent, answer.run, Qt::QueuedConnection);
    }
    box->open();
}

} // namespace flipside::gui
