#include "app/gui/inspector/kernel_export.h"

#include "app/gui/widgets/controls.h"
#include "app/gui/widgets/folder_chooser.h"
#include "app/io/write/outputs.h"

#include <QCheckBox>
#include <QClipboard>
#include <QGuiApplication>
#include <QHBoxLayout>

namespace flipside::gui {

KernelExport::KernelExport(const Session& session)
    : session_(session),
      format_(makeCombo({"exportFormat", tr("Format")}, {"JSON", tr("C arrays"), "GLSL", "HLSL", "WGSL", "NumPy"})),
      merge_(
          makeSwitch({"mergeTaps", tr("Merge taps"), tr("One bilinear fetch for two neighbouring taps of one sign")})),
      drop_(makeSwitch({"dropTaps", tr("Drop empty taps"), tr("Leave out the taps that weigh nothing")})),
      keepScale_(makeSwitch(
          {"keepScale", tr("Keep the scale"),
           tr("Export the weights as they were given. Otherwise they are normalised, as in the pictures.")})),
      copy_(makeButton({"copyTerms", tr("Copy")})), save_(makeButton({"saveTerms", tr("Save…")}))
{
    format_->setCurrentIndex(int(ExportFormat::Glsl));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    for (QWidget* widget : QWidgetList{makeLabel(tr("Export"), "heading"), format_, merge_, drop_, keepScale_})
        row->addWidget(widget);
    for (QCheckBox* box : {merge_, drop_, keepScale_}) // So that the window fits a small screen in any language.
        box->setMinimumWidth(64);
    row->addStretch();
    row->addWidget(copy_);
    row->addWidget(save_);

    for (QCheckBox* box : {merge_, drop_})
        connect(box, &QCheckBox::toggled, this, &KernelExport::optionsChanged);
    connect(keepScale_, &QCheckBox::toggled, this, &KernelExport::scaleChanged);
    connect(format_, &QComboBox::currentIndexChanged, this, &KernelExport::refresh);
    connect(copy_, &QPushButton::clicked, this,
            [this] { QGuiApplication::clipboard()->setText(QString::fromUtf8(writer_(format(), options()))); });
    connect(save_, &QPushButton::clicked, this, &KernelExport::save);
    refresh();
}

void KernelExport::setWriter(Writer writer)
{
    writer_ = std::move(writer);
    refresh();
}

TapOptions KernelExport::options() const
{
    return {merge_->isChecked(), drop_->isChecked()};
}

bool KernelExport::keepsScale() const
{
    return keepScale_->isChecked();
}

void KernelExport::setOptions(TapOptions options)
{
    showValue(*merge_, options.merge);
    showValue(*drop_, options.drop);
}

ExportFormat KernelExport::format() const
{
    return ExportFormat(format_->currentIndex());
}

void KernelExport::refresh()
{
    copy_->setEnabled(writer_ && format() != ExportFormat::Npy);
    save_->setEnabled(bool(writer_));
}

void KernelExport::save()
{
    const QByteArray content = writer_(format(), options());
    const QString& extension = exportFormatNames[int(format())];
    const QString path = chooseFileToSave(this, tr("Export the terms"), "filter." + extension,
                                          {format_->currentText() + " (*." + extension + u')'});
    try {
        if (!path.isEmpty())
            Outputs(session_.pairing().files()).write(path, content);
    } catch (const Error& error) {
        Q_EMIT failed(error.text().translated());
    }
}

} // namespace flipside::gui
