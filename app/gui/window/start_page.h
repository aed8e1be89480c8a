#pragma once

#include "app/compare/pairing/pairing.h"

#include <QFrame>

class QLabel;
class QListWidget;
class QMimeData;
class QPushButton;

namespace flipside::gui {

/// The local files and folders that are being dragged.
QStringList droppedPaths(const QMimeData& data);

/// Takes the path whose name says "reference", or else the first, as the reference.
Inputs guessRoles(QStringList paths);

/// A place to drop, or to choose, the files or folders of one role.
class DropZone : public QFrame {
    Q_OBJECT

public:
    DropZone(const QString& id, const QString& title, QString hint);

    const QStringList& paths() const { return paths_; }
    void setPaths(const QStringList& paths);

Q_SIGNALS:
    void chosen(const QStringList& paths);

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dragLeaveEvent(QDragLeaveEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QString hint_;
    QStringList paths_;
    QLabel* content_;
};

/// What the window shows with nothing open.
class StartPage : public QWidget {
    Q_OBJECT

public:
    StartPage();

    /// Starts afresh. `canReturn` offers the way back to the open comparison.
    void reset(const QList<Inputs>& recent, bool canReturn);
    /// Fills in the reference, so that only a test is left to choose.
    void offerReference(const QString& path) { reference_->setPaths({path}); }
    void focusFirstEmpty();

Q_SIGNALS:
    void openRequested(const flipside::Inputs& inputs);
    /// Paths that need no partner: results, or a reference with its tests.
    void pathsChosen(const QStringList& paths);
    void returnRequested();
    void guideWanted();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void take(DropZone& zone, const QStringList& paths);

    DropZone* reference_;
    DropZone* test_;
    QLabel* recentHeading_;
    QListWidget* recentList_;
    QPushButton* back_;
    QPushButton* alone_;
    QList<Inputs> recent_;
};

/// The results.json that a path is or holds, or an empty string.
QString resultsFileAt(const QString& path);

} // namespace flipside::gui
