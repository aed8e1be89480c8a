#include "app/gui/window/export_dialog.h"

#include "app/gui/widgets/controls.h"
#include "app/gui/widgets/folder_chooser.h"
#include "app/gui/widgets/question.h"

#include <QCheckBox>
#include <QDesktopServices>
#include <QDialogButtonBox>
#include <QDir>
#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QRadioButton>

namespace flipside::gui {
namespace {

constexpr int worstCount = 10;
const std::array<QString, 3> formSuffixes{".html", ".pdf", ""};

const MetricInfo& leadOf(const Session& session)
{
    return session.stack().leadMetric();
}

} // namespace

ExportDialog::ExportDialog(Workspace& workspace, const ExportChoices& choices, QWidget* parent)
    : QDialog(parent), session_(workspace.session), workspace_(workspace), choices_(choices),
      progress_(make<QProgressBar>({"exportProgress", tr("Progress")})), message_(makeLabel({}, "", true))
{
    setWindowTitle(tr("Export report"));
    message_->setObjectName("exportMessage");
    QWidget* options = optionsForm();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QPushButton* go = makeButton({"startExport", tr("Export")});
    open_ = makeButton({"openReport", tr("Open the report")});
    buttons->addButton(go, QDialogButtonBox::AcceptRole);
    buttons->addButton(open_, QDialogButtonBox::ActionRole);
    auto* layout = new QVBoxLayout(this);
    layout->setSizeConstraint(QLayout::SetFixedSize);
    for (QWidget* widget : QWidgetList{options, progress_, message_, buttons})
        layout->addWidget(widget);
    go->setDefault(true);
    progress_->hide();
    message_->hide();
    open_->hide();

    QPushButton* close = buttons->button(QDialogButtonBox::Close);
    connect(go, &QPushButton::clicked, this, &ExportDialog::confirm);
    connect(close, &QPushButton::clicked, this, &ExportDialog::reject);
    connect(open_, &QPushButton::clicked, this, [this] { QDesktopServices::openUrl(open_->property("url").toUrl()); });
    connect(&task_, &Task::progressed, this, [this](double done) { progress_->setValue(int(100 * done)); });
    connect(&task_, &Task::failed, this, &ExportDialog::showProblem);
    connect(&task_, &Task::busyChanged, this, [=, this, closeText = close->text()](bool busy) {
        options->setEnabled(!busy);
        go->setEnabled(!busy);
        progress_->setVisible(busy);
        close->setText(busy ? tr("Cancel") : closeText);
    });

    const Session& session = session_;
    const std::vector<Pair>& pairs = session.pairing().pairs;
    const auto sample = pairs[session.current()].isComplete() ? pairs.begin() + session.current()
                                                              : std::ranges::find_if(pairs, &Pair::isComplete);
    if (sample != pairs.end())
        sampling_.start([&engine = session.engine(), pair = *sample, settings = session.stack()](
                            const Execution& execution) { return measurePair(engine, pair, settings, execution); },
                        [this](const PairSizes& sizes) {
                            sample_ = sizes;
                            showEstimates();
                        });
}

QWidget* ExportDialog::optionsForm()
{
    auto* options = new QWidget;
    options->setMinimumWidth(560);
    form_ = makeForm();
    options->setLayout(form_);
    form_->setContentsMargins({});
    form_->setVerticalSpacing(8);
    addForms();

    path_ = make<QLineEdit>(
        {"reportPath", tr("Save as"), tr("An earlier report there is replaced. Other files are left alone.")});
    QPushButton* choose = makeButton({"browse", tr("Choose…")});
    connect(choose, &QPushButton::clicked, this, &ExportDialog::browse);
    form_->addRow(path_->accessibleName(), makeRow({path_, choose}, 0));
    title_ = make<QLineEdit>({"reportTitle", tr("Title")});
    title_->setPlaceholderText(Heading().titleOrDefault());
    title_->setText(choices_.title);
    comment_ = make<QPlainTextEdit>({"reportComment", tr("Comment")});
    comment_->setPlainText(choices_.comment);
    comment_->setTabChangesFocus(true);
    comment_->setFixedHeight(4 * fontMetrics().height());
    megabytes_ = makeSpin({"reportSize", tr("At most"), tr("The worst pairs get their pictures first.")}, {1, 1000, 1},
                          0, " MB");
    megabytes_->setValue(choices_.megabytes);
    pictures_ = makeCombo({"reportPictures", tr("Full pictures of"), tr("Every pair keeps its scores and thumbnails.")},
                          {tr("Every pair"), tr("The pairs over the limit"), tr("The %1 worst pairs").arg(worstCount)});
    pictures_->setCurrentIndex(choices_.pictures);
    exr_ = makeSwitch({"reportExr", tr("Layered EXRs for compositing")}, choices_.exr);
    lock_ = makeSwitch({"reportLock", tr("One exposure range for all frames")}, session_.settings().lockExposures);
    for (QWidget* control : QWidgetList{title_, comment_, megabytes_, pictures_})
        addRow(*form_, control);
    form_->addRow(exr_);
    addLimit();
    form_->addRow(lock_);

    connect(pictures_, &QComboBox::currentIndexChanged, this, [this](int index) {
        limited_->setChecked(limited_->isChecked() || index == int(PicturePolicy::Kind::Failing));
        showEstimates();
    });
    connect(megabytes_, &QDoubleSpinBox::valueChanged, this, &ExportDialog::showEstimates);
    connect(exr_, &QCheckBox::toggled, this, &ExportDialog::showEstimates);
    showPath(QDir::homePath());
    forms_[size_t(choices_.form)]->setChecked(true);
    return options;
}

void ExportDialog::addForms()
{
    const std::array<Description, 3> descriptions{
        {{"exportFile", tr("One file to send"), tr("A page that opens in any browser, and fits in a mail or a chat.")},
         {"exportPdf", tr("PDF"), tr("A summary, and a page for each of the worst pairs.")},
         {"exportFolder", tr("Full folder"), tr("Lossless pictures of every pair, layered EXRs, JSON and CSV.")}}};
    auto* grid = new QGridLayout;
    for (int i = 0; i < 3; ++i) {
        forms_[i] = make<QRadioButton>(descriptions[i]);
        forms_[i]->setText(descriptions[i].name);
        estimates_[i] = makeLabel("…", "dim");
        estimates_[i]->setObjectName(descriptions[i].id + "Size");
        grid->addWidget(forms_[i], i, 0);
        grid->addWidget(estimates_[i], i, 1, Qt::AlignRight);
        connect(forms_[i], &QRadioButton::toggled, this, [this, i](bool isChosen) {
            if (isChosen)
                chooseForm(Form(i));
        });
    }
    form_->addRow(grid);
}

void ExportDialog::addLimit()
{
    const Ranking ranking(leadOf(session_));
    std::optional<double> known;
    if (session_.stack().allThresholds().empty() && choices_.limit.startsWith(ranking.name() + u'='))
        known = choices_.limit.section(u'=', 1).toDouble();
    for (const Threshold& threshold : session_.settings().thresholds) {
        if (threshold.replaces(ranking.limitAt(0)))
            known = threshold.limit;
    }
    limited_ = makeSwitch(
        {"reportLimited",
         (ranking.higherIsBetter() ? tr("Fail if %1 is below") : tr("Fail if %1 is above")).arg(ranking.label())},
        known.has_value());
    const std::vector<Threshold> inherited = inheritedIn(workspace_.limits.allPairs(), session_.stack()).thresholds;
    limited_->setEnabled(
        std::ranges::none_of(inherited, [&](const Threshold& one) { return one.replaces(ranking.limitAt(0)); }));
    limit_ = make<QLineEdit>({"reportLimit", tr("Limit"), tr("The window takes this limit too.")});
    limit_->setText(
        ranking.limitAt(known.value_or(ranking.higherIsBetter() ? 0.95 : 0.05)).toString().section(u'=', 1));
    limit_->setMaximumWidth(120);
    limit_->setEnabled(limited_->isChecked());
    connect(limited_, &QCheckBox::toggled, limit_, &QWidget::setEnabled);
    form_->addRow(makeRow({limited_, limit_}, 0));
}

/// A form that has no path yet gets one in that folder.
void ExportDialog::showPath(const QString& folder)
{
    const QString& path = choices_.paths[size_t(choices_.form)];
    path_->setText(path.isEmpty() ? QDir(folder).filePath("flipside-report" + formSuffixes[size_t(choices_.form)])
                                  : path);
}

void ExportDialog::chooseForm(Form form)
{
    choices_.paths[size_t(choices_.form)] = path_->text();
    choices_.form = form;
    showPath(QFileInfo(path_->text()).path());
    form_->setRowVisible(megabytes_, form == Form::File);
    form_->setRowVisible(pictures_, form == Form::Folder);
    form_->setRowVisible(exr_, form == Form::Folder);
}

void ExportDialog::browse()
{
    const QString path = choices_.form == Form::Folder
                             ? chooseFolder(this, windowTitle(), path_->text())
                             : chooseFileToSave(this, windowTitle(), path_->text(),
                                                {choices_.form == Form::Pdf ? "PDF (*.pdf)" : "HTML (*.html)"});
    if (path.isEmpty())
        return;
    path_->setText(path);
    confirmedPath_ = choices_.form == Form::Folder ? QString() : path;
}

void ExportDialog::showEstimates()
{
    if (!sample_)
        return;
    const qint64 count = std::ranges::count_if(session_.pairing().pairs, &Pair::isComplete);
    const qint64 pictured =
        pictures_->currentIndex() == int(PicturePolicy::Kind::Worst) ? std::min<qint64>(count, worstCount) : count;
    const std::array sizes{std::min(sample_->ofSingleFile(count), qint64(megabytes_->value()) * megabyte),
                           sample_->ofPdf(std::min<qint64>(count, Destinations().pdfPairs)),
                           sample_->ofFolder(count, pictured, exr_->isChecked())};
    for (size_t i = 0; i < sizes.size(); ++i) {
        const bool isBound = Form(i) == Form::Folder && pictures_->currentIndex() == int(PicturePolicy::Kind::Failing);
        estimates_[i]->setText((isBound ? tr("up to %1") : tr("about %1")).arg(sizeInWords(sizes[i])));
    }
}

QString ExportDialog::targetPath() const
{
    QString path = path_->text().trimmed();
    path = QDir::home().absoluteFilePath(path.startsWith("~/") ? path.mid(2) : path);
    if (const QString& suffix = formSuffixes[size_t(choices_.form)]; !path.endsWith(suffix, Qt::CaseInsensitive))
        path += suffix;
    return path;
}

void ExportDialog::applyToWindow()
{
    const Threshold side = Ranking(leadOf(session_)).limitAt(0);
    std::optional<Threshold> limit;
    if (limited_->isChecked())
        limit = Threshold::parse(side.metric + u'.' + side.value + u'=' + limit_->text().replace(u',', u'.'),
                                 side.failsWhen, workspace_.registry);
    choices_.limit = limit ? limit->toString() : QString();
    workspace_.limits.change(workspace_.limits.allPairs(), [&](Settings& settings) {
        if (limit && std::ranges::count(settings.thresholds, *limit) > 0)
            return;
        std::erase_if(settings.thresholds, [&](const Threshold& one) { return one.replaces(side); });
        if (limit)
            settings.thresholds.push_back(*limit);
    });
    if (lock_->isChecked() != session_.settings().lockExposures)
        workspace_.session.choose({flagOption("lock-exposures", lock_->isChecked())});
}

Job ExportDialog::currentJob()
{
    const QString path = targetPath();
    choices_.paths[size_t(choices_.form)] = path;
    choices_.title = title_->text();
    choices_.comment = comment_->toPlainText();
    choices_.megabytes = int(megabytes_->value());
    choices_.pictures = pictures_->currentIndex();
    choices_.exr = exr_->isChecked();

    Job job{.inputs = session_.inputs(),
            .settings = session_.stack(),
            .review = workspace_.reviewer.ofOpenPairs(),
            .pictureView = workspace_.pictureView()};
    Destinations& to = job.destinations;
    (choices_.form == Form::File ? to.html : choices_.form == Form::Pdf ? to.pdf : to.report) = path;
    to.pictures = {PicturePolicy::Kind(choices_.pictures), worstCount, choices_.exr};
    to.heading = {choices_.title, choices_.comment};
    if (choices_.form == Form::File)
        to.maxSize = choices_.megabytes * megabyte;
    return job;
}

void ExportDialog::showProblem(const QString& message)
{
    restyle(*message_, "tone", "error");
    message_->setText(message);
    message_->show();
}

void ExportDialog::confirm()
{
    const QString path = targetPath();
    if (path_->text().trimmed().isEmpty())
        path_->setFocus();
    else if (path == std::exchange(confirmedPath_, {}) ||
             !QFileInfo::exists(choices_.form == Form::Folder ? path + "/index.html" : path))
        start();
    else
        ask(this, tr("%1 is there already. Replace it?").arg(path),
            {{"answerReplace", tr("Replace"), [this] { start(); }}});
}

void ExportDialog::start()
{
    try {
        applyToWindow();
    } catch (const Error& error) {
        showProblem(tr("Not exported: %1.").arg(error.text().translated()));
        return;
    }
    restyle(*message_, "tone", "");
    message_->setText(tr("Writing the report…"));
    message_->show();
    progress_->setValue(0);
    open_->hide();
    task_.start(
        [&engine = session_.engine(), job = currentJob()](const Execution& execution) {
            return runJob(engine, job, {}, execution).pairs.size();
        },
        [this](size_t) {
            const QString path = choices_.paths[size_t(choices_.form)];
            const bool isFolder = choices_.form == Form::Folder;
            message_->setText(isFolder ? tr("The report is in %1. To share it, send the whole folder.").arg(path)
                                       : tr("The report is %1 (%2).").arg(path, sizeInWords(QFileInfo(path).size())));
            open_->setProperty("url", QUrl::fromLocalFile(isFolder ? path + "/index.html" : path));
            open_->show();
            open_->setFocus();
            Q_EMIT exported(choices_);
        });
}

void ExportDialog::reject()
{
    if (!task_.isBusy()) {
        QDialog::reject();
        return;
    }
    task_.cancel();
    message_->setText(tr("Cancelled. An earlier report there is as it was."));
}

} // namespace flipside::gui
