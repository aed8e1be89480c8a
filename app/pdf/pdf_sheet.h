#pragma once

#include "app/draw/chart.h"
#include "app/report/facts.h"
#include "app/report/summary.h"

#include <QPainter>
#include <QPdfWriter>

namespace flipside {

/// Lets a line end after an underscore, so that a long name is not cut in mid-word.
QString withBreaks(QString text);

/// A4 pages that are filled from the top down, in points. What does not fit starts a new page. All text is plain.
class PdfSheet {
public:
    enum class Style { Title, Heading, Body, Small, Command };

    struct Figure {
        QImage image;
        QString caption;
        bool isLossless = false;
    };

    PdfSheet(QIODevice& device, const QString& title);

    /// Calls `fill` for a new page, or several. Where that would leave the last of them nearly empty, all is drawn a
    /// little smaller, so `fill` is first called on sheets that only measure.
    void section(const std::function<void(PdfSheet&)>& fill);
    /// Starts a new page unless this much room is left.
    void keepTogether(double height);
    void paragraph(const QString& text, Style style = Style::Body, QColor color = Qt::black);
    /// `shares` are the columns' parts of the width.
    void row(const QStringList& cells, const std::vector<double>& shares, QColor color = Qt::black, bool bold = false);
    void facts(const Facts& facts);
    /// Side by side in `columns` equal columns, each stretched by `aspect` and at most `tallest` high.
    void figures(const std::vector<Figure>& figures, int columns, double tallest, double aspect = 1);
    /// Sets a band aside for the caller to paint.
    QRectF take(double height);

    QPainter& painter() { return painter_; }

private:
    void newPage();
    void setScale(double scale);
    void setStyle(Style style, bool bold = false);
    double heightOf(const QString& text, double width);

    QPdfWriter writer_;
    QPainter painter_;
    QSizeF page_;
    double y_ = 0;
    int pageCount_ = 1;
    bool onlyMeasures_ = false;
};

} // namespace flipside
