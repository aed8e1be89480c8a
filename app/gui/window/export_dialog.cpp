#include "app/gui/window/export_dialog.h"

#include "app/gui/widgets/controls.h"
#include "app/gui/widgets/folder_chooser.h"
#include "app/report/job.h"

#include <QCheckBox>
#include <QDesktopServices>
#include <QDialogButtonBox>
#include <QDir>
#include <QFormLayout>
#include <QLineEdit>
#include <QProgressBar>

namespace flipside::gui {
namespace {

constexpr int worstCount = 10;

const MetricInfo& leadOf(const Session& session)
{
    return session.settings().leadMetric(session.engine().registry());
}

} // namespace

ExportDialog::ExportDialog(const Session& session, const QString& folder, QWidget* parent)
    : QDialog(parent), session_(session), progress_(make<QProgressBar>({"exportProgress", tr("Progress")})),
      message_(makeLabel({}, "", true))
{
    setWindowTitle(tr("Export report"));
    setMinimumWidth(520);
    message_->setObjectName("exportMessage");
    QWidget* options = optionsForm(folder.isEmpty() ? QDir::home().filePath("flipside-report") : folder);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QPushButton* go = makeButton({"startExport", tr("Export")});
    open_ = makeButton({"openReport", tr("Open the report")});
    buttons->addButton(go, QDialogButtonBox::AcceptRole);
    buttons->addButton(open_, QDialogButtonBox::ActionRole);
    auto* layout = new QVBoxLayout(this);
    layout->setSizeConstraint(QLayout::SetMinimumSize);
    for (QWidget* widget : QWidgetList{options, progress_, message_, buttons})
        layout->addWidget(widget);
    go->setDefault(true);
    progress_->hide();
    message_->hide();
    open_->hide();

    QPushButton* close = buttons->button(QDialogButtonBox::Close);
    connect(go, &QPushButton::clicked, this, &ExportDialog::start);
    connect(close, &QPushButton::clicked, this, &ExportDialog::reject);
    connect(open_, &QPushButton::clicked, this, [this] { QDesktopServices::openUrl(open_->property("url").toUrl()); });
    connect(&task_, &Task::progressed, this, [this](double done) { progress_->setValue(int(100 * done)); });
    connect(&task_, &Task::failed, this, [this](const QString& message) {
        restyle(*message_, "tone", "error");
        message_->setText(message);
    });
    connect(&task_, &Task::busyChanged, this, [=, this, closeText = close->text()](bool busy) {
        options->setEnabled(!busy);
        go->setEnabled(!busy);
        progress_->setVisible(busy);
        close->setText(busy ? tr("Cancel") : closeText);
    });
}

QWidget* ExportDialog::optionsForm(const QString& folder)
{
    const MetricInfo& lead = leadOf(session_);
    const std::vector<Threshold>& thresholds = session_.settings().thresholds;
    const auto known = std::ranges::find_if(
        thresholds, [&](const Threshold& threshold) { return Ranking(lead).isLimitedBy(threshold); });
    const bool higherIsBetter = Ranking(lead).higherIsBetter();
    folder_ = make<QLineEdit>({"reportFolder", tr("Folder"),
                               tr("An earlier report in this folder is replaced. Other files are left alone.")});
    folder_->setText(folder);
    folder_->setMinimumWidth(300);
    QPushButton* browse = makeButton({"browse", tr("Choose…")});
    connect(browse, &QPushButton::clicked, this, [this] {
        if (const QString path = chooseFolder(this, windowTitle(), folder_->text()); !path.isEmpty())
            folder_->setText(path);
    });
    pictures_ = makeCombo({"reportPictures", tr("Full pictures of"), tr("Every pair keeps its scores and thumbnails.")},
                          {tr("Every pair"), tr("The pairs over the limit"), tr("The %1 worst pairs").arg(worstCount)});
    limited_ = makeSwitch(
        {"reportLimited",
         (higherIsBetter ? tr("Fail if %1 is below") : tr("Fail if %1 is above")).arg(Ranking(lead).label())},
        known != thresholds.end());
    limit_ = makeSpin({"reportLimit", tr("Limit")}, {0, 1e6, 0.01}, 4);
    limit_->setValue(known != thresholds.end() ? known->limit : higherIsBetter ? 0.95 : 0.05);
    limit_->setEnabled(limited_->isChecked());
    connect(limited_, &QCheckBox::toggled, limit_, &QWidget::setEnabled);
    connect(pictures_, &QComboBox::currentIndexChanged, this, [this](int index) {
        limited_->setChecked(limited_->isChecked() || index == int(PicturePolicy::Kind::Failing));
    });
    lock_ = makeSwitch({"reportLock", tr("One exposure range for all frames")}, session_.settings().lockExposures);
    exr_ = makeSwitch({"reportExr", tr("Layered EXRs for compositing")}, true);
    pdf_ = makeSwitch({"reportPdf", tr("A PDF too (report.pdf)")}, false);

    auto* options = new QWidget;
    QFormLayout* form = makeForm();
    options->setLayout(form);
    form->setContentsMargins({});
    form->setVerticalSpacing(8);
    form->addRow(folder_->accessibleName(), makeRow({folder_, browse}, 0));
    addRow(*form, pictures_);
    for (QWidget* widget : QWidgetList{makeRow({limited_, limit_}, 0), lock_, exr_, pdf_})
        form->addRow(widget);
    return options;
}

void ExportDialog::start()
{
    QString folder = folder_->text().trimmed();
    if (folder.isEmpty()) {
        folder_->setFocus();
        return;
    }
    folder = QDir::home().absoluteFilePath(folder.startsWith("~/") ? folder.mid(2) : folder);
    const MetricInfo& lead = leadOf(session_);
    Job job{
        .inputs = session_.inputs(),
        .settings = session_.settings(),
        .destinations = {.report = folder,
                         .pictures = {PicturePolicy::Kind(pictures_->currentIndex()), worstCount, exr_->isChecked()},
                         .pdf = pdf_->isChecked() ? folder + "/report.pdf" : QString()}};
    Settings& settings = job.settings;
    settings.lockExposures = lock_->isChecked();
    settings.locked.clear();
    std::erase_if(settings.thresholds,
                  [&](const Threshold& threshold) { return Ranking(lead).isLimitedBy(threshold); });
    if (limited_->isChecked())
        settings.thresholds.push_back(Ranking(lead).limitAt(limit_->value()));

    restyle(*message_, "tone", "");
    message_->setText(tr("Writing the report…"));
    message_->show();
    progress_->setValue(0);
    open_->hide();
    task_.start([&engine = session_.engine(),
                 job](const Execution& execution) { return runJob(engine, job, {}, execution).pairs.size(); },
                [this, folder](size_t) {
                    message_->setText(tr("The report is in %1. To share it, send the whole folder.").arg(folder));
                    open_->setProperty("url", QUrl::fromLocalFile(folder + "/index.html"));
                    open_->show();
                    open_->setFocus();
                    Q_EMIT exported(folder);
                });
}

void ExportDialog::reject()
{
    if (!task_.isBusy()) {
        QDialog::reject();
        return;
    }
    task_.cancel();
    message_->setText(tr("Cancelled. An earlier report in the folder is as it was."));
}

} // namespace flipside::gui
