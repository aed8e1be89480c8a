#include "app/pdf/pdf_sheet.h"

#include <QBuffer>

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

QString withBreaks(QString text)
{
    return text.size() > 16 ? text.replace(u'_', QStringLiteral("_\u200B")) : text;
}

PdfSheet::PdfSheet(QIODevice& device, const QString& title) : writer_(&device)
{
    writer_.setTitle(title);
    writer_.setCreator("Flipside " FLIPSIDE_VERSION);
    writer_.setResolution(unitsPerInch);
    writer_.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Portrait, {40, 36, 40, 36}});
    painter_.begin(&writer_);
    painter_.setRenderHint(QPainter::Antialiasing);
    setScale(1);
}

void PdfSheet::setScale(double scale)
{
    painter_.setWorldTransform(QTransform::fromScale(scale, scale));
    page_ = QSizeF(writer_.pageLayout().paintRectPoints().size()) / scale;
}

void PdfSheet::section(const std::function<void(PdfSheet&)>& fill)
{
    constexpr double nearlyEmpty = 0.25;
    constexpr int smallestPercent = 76;
    const auto fitsWell = [&](double scale) {
        QBuffer nowhere;
        nowhere.open(QIODevice::WriteOnly);
        PdfSheet trial(nowhere, {});
        trial.onlyMeasures_ = true;
        trial.setScale(scale);
        fill(trial);
        return trial.pageCount_ == 1 || trial.y_ >= nearlyEmpty * trial.page_.height();
    };
    int percent = 100;
    while (percent > smallestPercent && !fitsWell(percent / 100.0))
        percent -= 4;
    if (y_ > 0)
        newPage();
    setScale(percent / 100.0);
    fill(*this);
}

void PdfSheet::setStyle(Style style, bool bold)
{
    constexpr std::array sizes{17, 11, 9, 7, 7};
    QFont font;
    font.setFamilies({"Roboto", font.family()}); // As in the window, where it is installed.
    font.setPixelSize(sizes[size_t(style)]);
    font.setBold(bold || style <= Style::Heading);
    font.setStyleStrategy(QFont::PreferNoShaping); // A name or a command with a ligature cannot be copied.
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
    ++pageCount_;
}

void PdfSheet::keepTogether(double height)
{
    if (y_ > 0 && y_ + height > page_.height())
        newPage();
}

QRectF PdfSheet::take(double height)
{
    keepTogether(height);
    const QRectF band(0, y_, page_.width(), height);
    y_ += height;
    setStyle(Style::Small);
    return band;
}

void PdfSheet::paragraph(const QString& text, Style style, QColor color)
{
    if (style == Style::Heading) {
        y_ += 8;
        keepTogether(60);
    }
    setStyle(style);
    const QString shown = style == Style::Command ? text : withBreaks(text); // A command must survive being copied.
    const QRectF band = take(heightOf(shown, page_.width()) + 3);
    setStyle(style);
    painter_.setPen(color);
    painter_.drawText(band, shown, wrapping());
}

void PdfSheet::row(const QStringList& cells, const std::vector<double>& shares, QColor color, bool bold)
{
    constexpr double gap = 6;
    setStyle(Style::Small, bold);
    double height = 0;
    for (qsizetype i = 0; i < cells.size(); ++i)
        height = std::max(height, heightOf(withBreaks(cells[i]), shares[i] * page_.width() - gap));
    const QRectF band = take(height + 3);
    setStyle(Style::Small, bold);
    painter_.setPen(color);
    double x = 0;
    for (qsizetype i = 0; i < cells.size(); ++i) {
        painter_.drawText(QRectF(x, band.top() + 1, shares[i] * page_.width() - gap, height + 1), withBreaks(cells[i]),
                          wrapping());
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
    const auto sizeOf = [&](const Figure& figure) {
        return QSizeF(figure.image.width() * aspect, figure.image.height())
            .scaled(width, figure.image.isNull() ? 0 : tallest, Qt::KeepAspectRatio);
    };
    double height = 0;
    for (const Figure& figure : figures)
        height = std::max(height, sizeOf(figure).height());
    QRectF cell = take(height + captionHeight);
    painter_.setPen(Qt::darkGray);
    for (const Figure& figure : figures) {
        const QSizeF size = sizeOf(figure);
        cell.setSize(size);
        // Readers smooth a small picture, and shrink a large one badly.
        const QSize pixels = figure.isLossless ? figure.image.size() * 3 : (size * 2.5).toSize().expandedTo({1, 1});
        painter_.setRenderHint(QPainter::LosslessImageRendering, figure.isLossless);
        if (!figure.image.isNull() && !onlyMeasures_)
            painter_.drawImage(cell, figure.image.convertToFormat(QImage::Format_RGB32)
                                         .scaled(pixels, Qt::IgnoreAspectRatio,
                                                 figure.image.width() > pixels.width() ? Qt::SmoothTransformation
                                                                                       : Qt::FastTransformation));
        painter_.drawText(QRectF(cell.left(), cell.bottom() + 1, width, captionHeight - 1), figure.caption);
        cell.translate(width + gap, 0);
    }
}

} // namespace flipside
