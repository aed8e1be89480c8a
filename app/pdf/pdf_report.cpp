#include "app/pdf/pdf_report.h"

#include "app/batch/approve_command_line.h"
#include "app/compare/pairing/sequences.h"
#include "app/compare/wording.h"
#include "app/draw/legend.h"
#include "app/pdf/pdf_sheet.h"

#include "app/report/facts.h"
#include "metrics/api/plural.h"
#include <QBuffer>

namespace flipside {
namespace {

using Style = PdfSheet::Style;

QColor colorOf(Tone tone)
{
    return std::array{QColor(0x1B7F3B), QColor(0xA35F00), QColor(0xC02626)}[size_t(tone)];
}

QString scoreText(const PairResult& result, const MetricInfo& metric)
{
    const auto score = Ranking(metric).of(result.metrics);
    return score ? formatValue(*score) : QString();
}

class PdfReport {
public:
    PdfReport(const ReportContent& content, const ReportFolder& folder)
        : content_(content), run_(content.run), assets_(content.assets), folder_(folder), registry_(content.registry),
          lead_(content.lead())
    {
    }

    void write(QIODevice& device, int pairCount)
    {
        PdfSheet document(device, content_.heading.titleOrDefault());
        const auto section = [&](const std::function<void()>& fill) {
            document.section([&](PdfSheet& sheet) {
                sheet_ = &sheet;
                fill();
            });
            loaded_.clear();
        };
        section([&] {
            summary();
            previews(pairCount);
        });
        for (const int i : run_.winnerFirst(lead_)) {
            if (assets_[i].hasPictures() && pairCount-- > 0)
                section([&] { pairPage(i); });
        }
    }

private:
    void heading(const Text& text) { sheet_->paragraph(text.translated(), Style::Heading); }

    void summary()
    {
        const RunSummary verdict = summaryOf(content_);
        sheet_->paragraph(content_.heading.titleOrDefault(), Style::Heading, QColor(0x444444));
        for (const QString& line : content_.heading.comment.split(u'\n', Qt::SkipEmptyParts))
            sheet_->paragraph(line, Style::Body, QColor(0x444444));
        sheet_->paragraph(verdict.headline, Style::Title, colorOf(verdict.tone));
        for (const QString& detail : verdict.details)
            sheet_->paragraph(detail);
        if (const QString command = approveCommand(run_); !command.isEmpty()) {
            sheet_->paragraph(Text("Report", "If the changes are intended, accept them with:").translated(),
                              Style::Small, Qt::darkGray);
            sheet_->paragraph(command, Style::Command);
        }
        review();
        if (run_.pairs.size() > size_t(run_.versions.size()))
            plot();
        if (run_.versions.size() > 1)
            versions();
        if (const std::optional<Efforts> efforts = Efforts::of(run_.versions)) {
            const QRectF band = sheet_->take(140).adjusted(0, 6, -200, 0);
            drawChart(
                sheet_->painter(), band,
                convergenceChart(efforts->pointsOf(run_.standings(lead_)), efforts->label(), Ranking(lead_).label()),
                Qt::black);
        }
        pairTable();
        heading(Text("Report", "Settings"));
        sheet_->facts(settingsFacts(run_));
        heading(Text("Report", "How to read this"));
        sheet_->paragraph(lead_.name.translated() + ": " + lead_.description.translated());
        for (const QString& text : readingGuide(std::ranges::any_of(run_.pairs, &PairResult::hdr)))
            sheet_->paragraph(text);
    }

    void review()
    {
        bool isFirst = true;
        for (size_t i = 0; i < assets_.size(); ++i) {
            const PairReview& review = assets_[i].review;
            const PairResult& result = run_.pairs[i];
            if (review.isEmpty())
                continue;
            if (std::exchange(isFirst, false))
                heading(Text("Report", "Review"));
            sheet_->keepTogether(review.notes.empty() ? 0 : 110);
            sheet_->row({result.pair.label(), reviewLine(result, review)}, {0.52, 0.48},
                        colorOf(review.mark == Mark::Fine && !review.isOutdatedBy(result) ? Tone::Good : Tone::Caution),
                        true);
            for (size_t n = 0; n < review.notes.size(); ++n) {
                std::vector<PdfSheet::Figure> figures;
                for (const auto& [part, caption] : {std::pair("reference", Text("Report", "Reference")),
                                                    {"test", Text("Report", "Test")},
                                                    {"error", Text("Report", "Error")}}) {
                    if (const QImage image = load(assets_[i], QStringLiteral("note-%1-%2.png").arg(n + 1).arg(part));
                        !image.isNull())
                        figures.push_back({image, caption.translated(), true});
                }
                sheet_->keepTogether(100);
                sheet_->paragraph(review.notes[n].text.simplified() + " (" + describeNote(review.notes[n], result.hdr) +
                                  u')');
                sheet_->figures(figures, 7, 70);
            }
        }
    }

    void plot()
    {
        heading(Text("Report", "Error per frame"));
        Chart chart{.xLabel = Text("Report", "Frame").translated(), .yLabel = Ranking(lead_).label(), .wholeX = true};
        for (int version = 0; version < run_.versions.size(); ++version)
            chart.series.push_back({.name = run_.versions.size() > 1 ? run_.versions[version] : QString(),
                                    .color = seriesColor(version).darker(130)});
        for (const PairResult& result : run_.pairs)
            chart.series[result.pair.version].points
                << QPointF(result.pair.frame + 1, Ranking(lead_).of(result.metrics).value_or(NAN));
        chart.xText = [this](int x) {
            const auto found =
                std::ranges::find(run_.pairs, x - 1, [](const PairResult& result) { return result.pair.frame; });
            return found == run_.pairs.end() ? QString() : axisLabelOf(found->pair.name);
        };
        for (const Threshold& threshold : run_.settings.general().thresholds) {
            if (Ranking(lead_).isLimitedBy(threshold))
                chart.limit = threshold.limit;
        }
        const QRectF band = sheet_->take(140);
        drawChart(sheet_->painter(), band, chart, Qt::black);
    }

    void versions()
    {
        heading(Text("Report", "Versions, closest to the reference first"));
        const std::vector shares{0.34, 0.14, 0.14, 0.16, 0.22};
        sheet_->row({Text("Report", "Version").translated(), Text("Report", "Average").translated(),
                     Text("Report", "Worst").translated(), Text("Report", "Not passed").translated(),
                     Text("Report", "Missing frames").translated()},
                    shares, Qt::black, true);
        for (const VersionStanding& standing : run_.standings(lead_))
            sheet_->row({standing.name, standing.compared ? formatValue(standing.mean) : "",
                         standing.compared ? formatValue(standing.worst) : "", QString::number(standing.notPassed),
                         listOf(standing.lacking, 8).translated()},
                        shares);
    }

    void pairTable()
    {
        constexpr size_t mostPassing = 20;
        heading(Text("Report", "Worst first"));
        QStringList header{Text("Report", "Pair").translated(), {}};
        std::vector shares{0.36, 0.16};
        for (const QString& id : run_.settings.general().metrics) {
            header << Ranking(requireMetric(registry_, id).info()).label();
            shares.push_back(0.48 / double(run_.settings.general().metrics.size()));
        }
        sheet_->row(header, shares, Qt::black, true);
        size_t shown = 0;
        for (const int i : run_.worstFirst(lead_)) {
            const PairResult& result = run_.pairs[i];
            if (result.passed() && shown >= mostPassing)
                break;
            QStringList cells{result.pair.label(), rating(content_, i).first};
            for (const QString& id : run_.settings.general().metrics)
                cells << scoreText(result, requireMetric(registry_, id).info());
            const QColor color = result.passed() ? QColor(Qt::black) : colorOf(Tone::Bad);
            const QString cause = result.explanation ? result.explanation->headline().translated() : QString();
            const QString problems = (cause + u' ' + problemsOf(result, content_).join(u' ')).trimmed();
            if (result.isCompared())
                sheet_->row(cells, shares, color);
            if (!problems.isEmpty())
                sheet_->row(result.isCompared() ? QStringList{{}, {}, problems}
                                                : QStringList{cells[0], cells[1], problems},
                            {0.36, 0.16, 0.48}, color);
            ++shown;
        }
        if (shown < run_.pairs.size())
            sheet_->paragraph(Plural("Report", "%n more pair passed.|%n more pairs passed.")
                                  .of(qint64(run_.pairs.size() - shown))
                                  .translated(),
                              Style::Small);
    }

    QImage load(const PairAssets& assets, const QString& file) const
    {
        const QString path = folder_.filePath(assets, file);
        if (assets.files.contains(file) && !loaded_.contains(path))
            loaded_[path] = QImage(path);
        return loaded_.value(path);
    }

    void previews(int count)
    {
        bool isFirst = true;
        for (const int i : run_.worstFirst(lead_)) {
            std::vector<PdfSheet::Figure> figures;
            for (const auto& [file, caption] : {std::pair("preview-reference.png", Text("Report", "Reference")),
                                                {"preview-test.png", Text("Report", "Test")}}) {
                if (assets_[i].files.contains(file) && count > 0)
                    figures.push_back({load(assets_[i], file), caption.translated()});
            }
            if (figures.empty())
                continue;
            --count;
            if (std::exchange(isFirst, false))
                heading(Text("Report", "Images that could not be compared, shrunk"));
            sheet_->keepTogether(130);
            sheet_->paragraph(run_.pairs[i].pair.label() + ": " + problemsOf(run_.pairs[i], content_).join(u' '),
                              Style::Small);
            sheet_->figures(figures, 3, 96);
        }
    }

    void pairPage(size_t index)
    {
        const PairResult& result = run_.pairs[index];
        const PairAssets& assets = assets_[index];
        sheet_->paragraph(result.pair.label(), Style::Title);
        const auto [word, tone] = rating(content_, index);
        QStringList scores{word};
        for (const QString& id : run_.settings.general().metrics) {
            if (const MetricInfo& metric = requireMetric(registry_, id).info(); Ranking(metric).of(result.metrics))
                scores << Ranking(metric).label() + u' ' + scoreText(result, metric);
        }
        sheet_->paragraph(scores.join("     "), Style::Body, colorOf(tone));
        if (const Text causes = result.causesInWords(); !causes.isEmpty())
            sheet_->paragraph(causes.translated(), Style::Body);
        for (const QString& problem : problemsOf(result, content_))
            sheet_->paragraph(problem, Style::Small, colorOf(Tone::Bad));
        for (const QString& remark : remarksOf(result, run_))
            sheet_->paragraph(remark, Style::Small);
        for (const QString& warning : warningsOf(result, run_))
            sheet_->paragraph(warning, Style::Small, colorOf(Tone::Caution));
        sheet_->paragraph(
            Text("Report", "The large pictures are shrunk and JPEG-compressed; the crops are lossless.").translated(),
            Style::Small, Qt::darkGray);

        sheet_->figures({{load(assets, "reference.png"), Text("Report", "Reference").translated()},
                         {load(assets, "test.png"), Text("Report", "Test").translated()}},
                        2, 150, assets.pixelAspect);
        maps(result, assets);
        crops(assets);
        if (const MapInfo* info = lead_.map(MapInfo::Role::Error); info && !assets.histogram.empty()) {
            const QRectF band = sheet_->take(80);
            drawChart(sheet_->painter(), band, histogramChart(*info, {{{}, assets.histogram}}), Qt::black);
        }
        sheet_->facts(pairFacts(result, assets, content_));
        if (!result.headerDifferences.empty())
            heading(Text("Report", "Headers that differ: reference → test"));
        sheet_->facts(headerFacts(result));
    }

    void maps(const PairResult& result, const PairAssets& assets)
    {
        std::vector<PdfSheet::Figure> figures;
        std::vector<Legend> legends;
        const auto add = [&](const MetricInfo& metric, MapInfo::Role role) {
            const MapInfo* info = metric.map(role);
            if (!info || figures.size() == 2)
                return;
            if (const QImage image = load(assets, metric.id + u'.' + info->key + ".png"); !image.isNull()) {
                figures.push_back({image, metric.name.translated() + " · " + info->label.translated()});
                legends.push_back(legendFor(*info, result.metrics.at(metric.id).exposures));
            }
        };
        add(lead_, MapInfo::Role::Error);
        for (const auto& entry : result.metrics) {
            if (entry.first != lead_.id)
                add(requireMetric(registry_, entry.first).info(), MapInfo::Role::SignedError);
        }
        add(lead_, MapInfo::Role::Exposure);
        if (figures.empty())
            return;
        sheet_->figures(figures, 2, 150, assets.pixelAspect);
        const QRectF band = sheet_->take(20);
        for (size_t i = 0; i < legends.size(); ++i)
            drawLegend(sheet_->painter(), {double(i) * (band.width() / 2 + 2), band.top(), band.width() / 2 - 2, 16},
                       legends[i], Qt::black);
    }

    void crops(const PairAssets& assets)
    {
        if (assets.crops.empty())
            return;
        heading(Text("Report", "Worst regions"));
        std::vector<PdfSheet::Figure> figures;
        QStringList places;
        for (size_t i = 0; i < assets.crops.size(); ++i) {
            const QString base = QStringLiteral("crop-%1-").arg(i + 1);
            figures.push_back({load(assets, base + "reference.png"), Text("Report", "Reference").translated(), true});
            figures.push_back({load(assets, base + "test.png"), Text("Report", "Test").translated(), true});
            figures.push_back({load(assets, base + "error.png"), formatValue(assets.crops[i].value), true});
            places << QStringLiteral("%1. ").arg(i + 1) + describeCrop(assets.crops[i]);
        }
        sheet_->row(places, std::vector(3, 0.336));
        sheet_->take(3);
        sheet_->figures(figures, 9, 60);
    }

    PdfSheet* sheet_ = nullptr;             ///< Of the section in hand.
    mutable QHash<QString, QImage> loaded_; ///< Likewise.
    const ReportContent& content_;
    const Run& run_;
    const std::vector<PairAssets>& assets_;
    const ReportFolder& folder_;
    const MetricRegistry& registry_;
    const MetricInfo& lead_;
};

} // namespace

QByteArray pdfContent(const ReportContent& content, const ReportFolder& folder, int pairCount)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    PdfReport(content, folder).write(buffer, pairCount);
    return buffer.data();
}

} // namespace flipside
