#pragma once

#include "app/gui/session/answers.h"

#include <QFrame>

class QLabel;
class QPushButton;
class QToolButton;

namespace flipside::gui {

class ElidedLabel;

/// The answer for the pair on view, above its pictures: the verdict, the score, and why. Its height never changes.
class VerdictBar : public QFrame {
    Q_OBJECT

public:
    explicit VerdictBar(Workspace& workspace);

    void showWarningCount(int count);

Q_SIGNALS:
    void warningsWanted();
    void guideWanted();
    void partnerWanted();

private:
    void refresh();
    void showRating(const PairAnswer& pair);
    /// Returns the limit that it names, or null.
    const Threshold* showScore(const PairAnswer& pair);
    QStringList caveatsOn(const PairResult& result) const;
    QString causeInWords(const PairResult& result) const;

    Workspace& workspace_;
    QLabel* rating_;
    QLabel* score_;
    QToolButton* scoreName_;
    ElidedLabel* sentence_;
    QPushButton* undo_;
    QPushButton* nextLayer_;
    QPushButton* ownLayer_;
    QPushButton* compareWith_;
    QToolButton* warnings_;
};

} // namespace flipside::gui
