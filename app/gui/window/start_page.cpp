#include "app/gui/window/start_page.h"

#include "app/compare/pairing/patterns.h"
#include "app/compare/resources.h"
#include "app/gui/widgets/controls.h"
#include "app/gui/widgets/folder_chooser.h"
#include "app/gui/widgets/theme.h"
#include "app/gui/window/preferences.h"
#include "app/io/formats/formats.h"

#include <QDir>
#include <QDragEnterEvent>
#include <QLineEdit>
#include <QListWidget>
#include <QMimeData>
#include <QRegularExpression>
#include <QVBoxLayout>

namespace flipside::gui {
namespace {

QLabel* centred(QLabel* label)
{
    label->setAlignment(Qt::AlignCenter);
    return label;
}

/// What people paste has quotes, a URL's scheme or a tilde.
QString typedPath(QString text)
{
    text = text.trimmed();
    if (text.size() > 1 && text.front() == text.back() && (text.front() == u'"' || text.front() == u'\''))
        text = text.sliced(1, text.size() - 2);
    if (text.startsWith("file://"))
        return QUrl::fromPercentEncoding(text.sliced(7).toUtf8());
    return text == "~" || text.startsWith("~/") ? QDir::homePath() + text.sliced(1) : text;
}

} // namespace

QStringList droppedPaths(const QMimeData& data)
{
    QStringList paths;
    for (const QUrl& url : data.urls()) {
        if (url.isLocalFile())
            paths << url.toLocalFile();
    }
    return paths;
}

Inputs guessRoles(QStringList paths)
{
    static const QRegularExpression name(
        "(^|[^a-z])(ref|reference|references|gt|golden|baseline|expected|truth)($|[^a-z])",
        QRegularExpression::CaseInsensitiveOption);
    const auto found =
        std::ranges::find_if(paths, [](const QString& path) { return QDir(path).dirName().contains(name); });
    const QString reference = paths.takeAt(found == paths.end() ? 0 : found - paths.begin());
    return {reference, paths};
}

QString resultsFileAt(const QString& path)
{
    if (QFileInfo(path).isFile())
        return path.endsWith(".json", Qt::CaseInsensitive) ? path : QString();
    return QFile::exists(path + "/results.json") && QFile::exists(path + "/index.html") ? path + "/results.json"
                                                                                        : QString();
}

DropZone::DropZone(const QString& id, const QString& title, QString hint)
    : hint_(std::move(hint)), content_(centred(makeLabel({}, "dim", true)))
{
    setObjectName("dropZone");
    setAccessibleName(title);
    setAcceptDrops(true);
    setMinimumSize(300, 150);
    QPushButton* folder = makeButton({id + "Folder", tr("Folder…"), tr("Choose a folder of frames")});
    QPushButton* files = makeButton({id + "Files", tr("Files…"), tr("Choose images")});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(16, 16, 16, 16);
    layout->addWidget(centred(makeLabel(title, "heading")));
    layout->addWidget(content_, 1);
    auto* typed = make<QLineEdit>({id + "Path", tr("Path or pattern"),
                                   tr("Type or paste a path, or a pattern such as shot.####.exr, and press Enter")});
    typed->setPlaceholderText(tr("Path, or a pattern like shot.####.exr"));
    setFocusProxy(typed);
    layout->addWidget(typed);
    layout->addWidget(makeRow({folder, files}), 0, Qt::AlignHCenter);
    connect(typed, &QLineEdit::editingFinished, this, [this, typed] {
        const QString path = typedPath(typed->text());
        if (inputExists(path)) {
            typed->clear();
            Q_EMIT chosen({path});
        } else if (!path.isEmpty()) {
            content_->setText(tr("No file or folder matches that."));
            restyle(*content_, "tone", "error");
        }
    });
    connect(folder, &QPushButton::clicked, this, [this, title] {
        if (const QString path = chooseFolder(this, title); !path.isEmpty())
            Q_EMIT chosen({path});
    });
    connect(files, &QPushButton::clicked, this, [this, title] {
        const QString filter = tr("Images") + " (*." + imageExtensions().join(" *.") + ");;" + tr("All files") + " (*)";
        if (const QStringList paths = chooseFiles(this, title, {}, filter); !paths.isEmpty())
            Q_EMIT chosen(paths);
    });
    setPaths({});
}

void DropZone::setPaths(const QStringList& paths)
{
    paths_ = paths;
    QStringList lines;
    for (const QString& path : paths.mid(0, 5))
        lines << fontMetrics().elidedText(path, Qt::ElideLeft, 260);
    content_->setText(paths.isEmpty() ? hint_ : lines.join(u'\n'));
    restyle(*content_, "tone", paths.isEmpty() ? "dim" : "");
    restyle(*this, "filled", !paths.isEmpty());
}

void DropZone::dragEnterEvent(QDragEnterEvent* event)
{
    if (droppedPaths(*event->mimeData()).isEmpty())
        return;
    event->setDropAction(Qt::CopyAction); // A file manager deletes what it thinks was moved.
    event->accept();
    restyle(*this, "hovered", true);
}

void DropZone::dragLeaveEvent(QDragLeaveEvent*)
{
    restyle(*this, "hovered", false);
}

void DropZone::dropEvent(QDropEvent* event)
{
    restyle(*this, "hovered", false);
    event->setDropAction(Qt::CopyAction);
    event->accept();
    Q_EMIT chosen(droppedPaths(*event->mimeData()));
}

StartPage::StartPage()
    : reference_(new DropZone("reference", tr("Reference"), tr("Drop the folder or image that is known to be right."))),
      test_(new DropZone("test", tr("Test"), tr("Drop the folder or image to check. Several are opened as versions."))),
      recentHeading_(makeLabel(tr("Recent"), "heading")),
      recentList_(make<QListWidget>({"recent", tr("Recent comparisons")})),
      back_(makeButton({"return", tr("Back to the comparison")})),
      alone_(makeButton({"openAlone", tr("View it alone")}))
{
    setObjectName("startPage");
    QLabel* logo = centred(makeLabel());
    logo->setPixmap(theme::icon("flipside").pixmap(64));
    QPushButton* samples = makeButton({"openSamples", tr("Open the samples"),
                                       tr("A failure with a cause, a changed layer, and a pop in a sequence")});
    samples->setProperty("primary", true);
    QPushButton* guide = makeButton({"openGuide", tr("Guide"), tr("Guide: what does a score mean?")});
    connect(guide, &QPushButton::clicked, this, &StartPage::guideWanted);
    recentList_->setFrameShape(QFrame::NoFrame);
    recentList_->viewport()->setBackgroundRole(QPalette::Window);
    recentList_->setMaximumHeight(6 * (fontMetrics().height() + 6));
    recentList_->setSpacing(2);
    recentList_->setProperty("takesKeys", true);
    recentList_->setCursor(Qt::PointingHandCursor);

    auto* column = new QWidget;
    column->setMaximumWidth(700);
    auto* layout = new QVBoxLayout(column);
    layout->setSpacing(12);
    layout->addStretch(2);
    layout->addWidget(logo);
    layout->addWidget(centred(makeLabel("Flipside", "title")));
    layout->addWidget(
        centred(makeLabel(tr("See where two renders differ, and how much the eye will notice."), "dim", true)));
    QWidget* zones = makeRow({reference_, test_});
    zones->layout()->setSpacing(16);
    layout->addWidget(zones);
    layout->addWidget(makeRow({alone_, samples, guide, back_}), 0, Qt::AlignHCenter);
    layout->addWidget(recentHeading_);
    layout->addWidget(recentList_);
    layout->addStretch(3);
    (new QHBoxLayout(this))->addWidget(column);

    for (DropZone* zone : {reference_, test_})
        connect(zone, &DropZone::chosen, this, [this, zone](const QStringList& paths) { take(*zone, paths); });
    connect(samples, &QPushButton::clicked, this, [this] { Q_EMIT openRequested(sampleInputs()); });
    connect(alone_, &QPushButton::clicked, this,
            [this] { Q_EMIT openRequested({(reference_->paths() + test_->paths()).value(0)}); });
    connect(back_, &QPushButton::clicked, this, &StartPage::returnRequested);
    for (const auto signal : {&QListWidget::clicked, &QListWidget::activated})
        connect(recentList_, signal, this,
                [this](const QModelIndex& index) { Q_EMIT openRequested(recent_.value(index.row())); });
}

void StartPage::reset(const QList<Inputs>& recent, bool canReturn)
{
    recent_ = recent;
    reference_->setPaths({});
    test_->setPaths({});
    recentList_->clear();
    for (const Inputs& inputs : recent)
        (new QListWidgetItem(shortTitle(inputs), recentList_))
            ->setToolTip(asPlainTooltip((QStringList(inputs.reference) + inputs.tests).join(u'\n')));
    recentHeading_->setVisible(!recent.isEmpty());
    recentList_->setVisible(!recent.isEmpty());
    back_->setVisible(canReturn);
    alone_->hide();
}

void StartPage::focusFirstEmpty()
{
    (reference_->paths().isEmpty() ? reference_ : test_)->setFocus();
}

void StartPage::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Escape && back_->isVisible())
        Q_EMIT returnRequested();
    else
        QWidget::keyPressEvent(event);
}

void StartPage::take(DropZone& zone, const QStringList& paths)
{
    if (paths.size() > 1 ? &zone == reference_ : !resultsFileAt(paths.value(0)).isEmpty()) {
        Q_EMIT pathsChosen(paths);
        return;
    }
    zone.setPaths(paths);
    alone_->show();
    focusFirstEmpty();
    if (!reference_->paths().isEmpty() && !test_->paths().isEmpty())
        Q_EMIT openRequested({reference_->paths().front(), test_->paths()});
}

} // namespace flipside::gui
