#include "app/pdf/pdf_sheet.h"

namespace flipside {
namespace {

constexpr int unitsPerInch = 72;

QTextOption wrapping()
{
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    option.setUseDesignMetrics(true);
    return option;
}

} // namespace

PdfSheet::PdfSheet(QIODevice& device, const QString& title) : writer_(&device)
{
    writer_.setTitle(title);
    writer_.setCreator("Flipside " FLIPSIDE_VERSION);
    writer_.setResolution(unitsPerInch);
    writer_.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Portrait, {40, 36, 40, 36}});
    painter_.begin(&writer_);
    painter_.setRenderHints(QPainter::Antialiasing | QPainter::LosslessImageRendering);
    page_ = writer_.pageLayout().paintRectPoints().size();
}

void PdfSheet::setStyle(Style style, bool bold)
{
    constexpr std::array sizes{17, 11, 9, 7};
    QFont font;
    font.setPixelSize(sizes[size_t(style)]);
    font.setBold(bold || style <= Style::Heading);
    font.setHintingPreference(QFont::PreferNoHinting);
    painter_.setFont(font);
}

double PdfSheet::heightOf(const QString& text, double width)
{
    return painter_.boundingRect(QRectF(0, 0, width, 1e5), text, wrapping()).height();
}

void PdfSheet::newPage()
{
    writer_.newPage();
    y_ = 0;
}

QRectF PdfSheet::take(double height)
{
    if (y_ > 0 && y_ + height > page_.height())
        newPage();
    const QRectF band(0, y_, page_.width(), height);
    y_ += height;
    setStyle(Style::Small);
    return band;
}

void PdfSheet::paragraph(const QString& text, Style style, QColor color)
{
    if (style == Style::Heading) {
        y_ += 8;
        if (y_ + 60 > page_.height())
            newPage();
    }
    setStyle(style);
    const QRectF band = take(heightOf(text, page_.width()) + 3);
    setStyle(style);
    painter_.setPen(color);
    painter_.drawText(band, text, wrapping());
}

void PdfSheet::row(const QStringList& cells, const std::vector<double>& shares, QColor color, bool bold)
{
    constexpr double gap = 6;
    setStyle(Style::Small, bold);
    double height = 0;
    for (qsizetype i = 0; i < cells.size(); ++i)
        height = std::max(height, heightOf(cells[i], shares[i] * page_.width() - gap));
    const QRectF band = take(height + 3);
    setStyle(Style::Small, bold);
    painter_.setPen(color);
    double x = 0;
    for (qsizetype i = 0; i < cells.size(); ++i) {
        painter_.drawText(QRectF(x, band.top() + 1, shares[i] * page_.width() - gap, height + 1), cells[i], wrapping());
        x += shares[i] * page_.width();
    }
    painter_.setPen(QPen(QColor(0xDDDDDD), 0.3));
    painter_.drawLine(band.bottomLeft(), band.bottomRight());
}

void PdfSheet::facts(const Facts& facts)
{
    for (const auto& [label, value] : facts)
        row({label, value}, {0.3, 0.7});
}

void PdfSheet::figures(const std::vector<Figure>& figures, int columns, double tallest, double aspect)
{
    constexpr double gap = 4;
    constexpr double captionHeight = 12;
    const double width = (page_.width() + gap) / columns - gap;
    const QSizeF size = QSizeF(figures[0].image.width() * aspect, figures[0].image.height())
                            .scaled(width, tallest, Qt::KeepAspectRatio);
    QRectF cell(take(size.height() + captionHeight).topLeft(), size);
    painter_.setPen(Qt::darkGray);
    for (const Figure& figure : figures) {
        // Readers smooth a small picture, and shrink a large one badly.
        const QSize pixels = (size * 3).toSize().expandedTo({1, 1});
        if (!figure.image.isNull())
            painter_.drawImage(cell, figure.image.convertToFormat(QImage::Format_RGB32)
                                         .scaled(pixels, Qt::IgnoreAspectRatio,
                                                 figure.image.width() > pixels.width() ? Qt::SmoothTransformation
                                                                                       : Qt::FastTransformation));
        painter_.drawText(QRectF(cell.left(), cell.bottom() + 1, width, captionHeight - 1), figure.caption);
        cell.translate(width + gap, 0);
    }
}

} // namespace flipside
