#pragma once

#include "app/report/content.h"

// What the page and the PDF both say, in the user's language.
namespace flipside {

/// The run's verdict, with all that a report says below it.
struct RunSummary {
    Tone tone = Tone::Good;
    QString headline{};
    QStringList details{};
    int worst = -1; ///< The pair to look at first.
};

RunSummary summaryOf(const ReportContent& content);

/// A line for each of the run's averaged values and each version.
std::vector<Text> averagesOf(const Run& run, const MetricRegistry& registry);

/// Why a pair did not pass, and what its reader should know, with short paths.
QStringList problemsOf(const PairResult& result, const ReportContent& content);
QStringList remarksOf(const PairResult& result, const Run& run);
QStringList warningsOf(const PairResult& result, const Run& run);

/// The mark, and whether it still holds. Empty if there is nothing to say.
QString reviewLine(const PairResult& result, const PairReview& review);
/// Where a note is.
QString describeNote(const ReviewNote& note, bool isHdr);

/// Says that pictures are shrunk or compressed. Empty if they are neither.
QString lossNote(QSize original, QSize shown, bool isJpeg);

/// A word or two on one pair.
std::pair<QString, Tone> rating(const ReportContent& content, size_t pair);

/// Where a region is, and for HDR at what exposure to look.
QString describeCrop(const Crop& crop);

/// Paragraphs on how to read a pair's page.
QStringList readingGuide(bool hdr);

} // namespace flipside
