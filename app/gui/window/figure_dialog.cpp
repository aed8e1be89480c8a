#include "app/gui/window/figure_dialog.h"

#include "app/draw/images.h"
#include "app/gui/widgets/box_editor.h"
#include "app/gui/widgets/controls.h"
#include "app/gui/widgets/folder_chooser.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QScreen>
#include <QVBoxLayout>

namespace flipside::gui {

FigureDialog::FigureDialog(const Session& session, std::shared_ptr<const ColorView> view, QWidget* parent)
    : QDialog(parent), session_(session), view_(std::move(view)),
      editor_(make<BoxEditor>({"figureBoxes", tr("Boxes")})), preview_(makeLabel()),
      message_(makeLabel(tr("Drag on the picture to add a box. Click a box to remove it."), "", true)),
      errors_(makeSwitch({"figureErrors", tr("Error maps")}))
{
    setWindowTitle(tr("Export figure"));
    std::ranges::copy_if(session.pairing().pairs, std::back_inserter(pairs_),
                         [&](const Pair& pair) { return pair.frame == session.frame(); });
    preview_->setObjectName("figurePreview");
    preview_->setFixedSize(760, std::min(280, screen()->availableSize().height() / 3));
    resizeWithinScreen(*this, {780, 700});
    preview_->setAlignment(Qt::AlignCenter);
    QPushButton* worst = makeButton({"figureWorst", tr("Use the worst regions")});
    QPushButton* go = makeButton({"saveFigure", tr("Save…")});
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->addButton(go, QDialogButtonBox::AcceptRole);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(editor_, 1);
    layout->addWidget(makeRow({message_, errors_, worst}, 0));
    layout->addWidget(preview_, 0, Qt::AlignHCenter);
    layout->addWidget(buttons);
    go->setDefault(true);

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(editor_, &BoxEditor::edited, this, &FigureDialog::refresh);
    connect(worst, &QPushButton::clicked, this, [this] { refresh({}); });
    connect(errors_, &QCheckBox::toggled, this, [this] { refresh(boxes_); });
    connect(go, &QPushButton::clicked, this, [this] {
        const QString name = pairs_.front().fileStem().section(u'/', -1) + ".figure.pdf";
        if (const QString path = chooseFileToSave(this, windowTitle(), name, {"PDF (*.pdf)", "PNG (*.png)"});
            !path.isEmpty())
            save(path);
    });
    connect(&task_, &Task::busyChanged, this, [this, go](bool busy) { go->setEnabled(!busy && figure_); });
    connect(&task_, &Task::failed, message_, &QLabel::setText);
    refresh({});
}

void FigureDialog::refresh(std::vector<QRect> boxes)
{
    boxes_ = std::move(boxes);
    using Made = std::pair<std::shared_ptr<const Figure>, QImage>;
    task_.start(
        [&engine = session_.engine(), pairs = pairs_, versions = session_.pairing().versions,
         settings = session_.stack(),
         order = FigureOrder{windowTitle(), {}, boxes_, errors_->isChecked(), view_}](const Execution& execution) {
            const auto figure =
                std::make_shared<const Figure>(makeFigure(engine, pairs, versions, settings, order, execution));
            return Made(figure, QImage::fromData(figureContent(*figure, ".png")));
        },
        [this](const Made& made) {
            figure_ = made.first;
            std::vector<QRect> shown;
            std::ranges::transform(figure_->boxes, std::back_inserter(shown), &Figure::Box::area);
            editor_->setContent(toImage(figure_->reference), figure_->size, shown);
            QImage image = made.second.scaled(preview_->size() * devicePixelRatio(), Qt::KeepAspectRatio,
                                              Qt::SmoothTransformation);
            image.setDevicePixelRatio(devicePixelRatio());
            preview_->setPixmap(QPixmap::fromImage(image));
            findChild<QPushButton*>("saveFigure")->setEnabled(true);
        });
}

void FigureDialog::save(const QString& path)
{
    try {
        Outputs(session_.pairing().files()).write(path, figureContent(*figure_, path));
        message_->setText(tr("Saved as %1.").arg(path));
    } catch (const Error& error) {
        message_->setText(error.text().translated());
    }
}

} // namespace flipside::gui
