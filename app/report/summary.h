#pragma once

#include "app/report/content.h"

// What the page and the PDF both say, in the user's language.
namespace flipside {

enum class Tone { Good, Caution, Bad };

struct Verdict {
    Tone tone = Tone::Good;
    QString headline{};
    QStringList details{};
    int worst = -1; ///< The pair to look at first.
};

Verdict verdictOn(const ReportContent& content);

/// A line for each of the run's averaged values and each version.
std::vector<Text> averagesOf(const Run& run, const MetricRegistry& registry);

/// Why a pair did not pass, and what its reader should know, with short paths.
QStringList problemsOf(const PairResult& result, const ReportContent& content);
QStringList warningsOf(const PairResult& result, const Run& run);

/// The mark, and whether it still holds. Empty if there is nothing to say.
QString reviewLine(const PairResult& result, const PairReview& review);
/// Where a note is.
QString describeNote(const ReviewNote& note, bool isHdr);

/// Says that pictures are shrunk or compressed. Empty if they are neither.
QString lossNote(QSize original, QSize shown, bool isJpeg);

/// A word or two on one pair.
std::pair<QString, Tone> rating(const PairResult& result, const PairAssets& assets);

/// Where a region is, and for HDR at what exposure to look.
QString describeCrop(const Crop& crop);

using Facts = std::vector<std::pair<QString, QString>>;

Facts settingsFacts(const Run& run, const MetricRegistry& registry);
/// How the two files' headers differ.
Facts headerFacts(const PairResult& result);
/// The files and the parameters that one pair was compared with.
Facts pairFacts(const PairResult& result, const PairAssets& assets, const ReportContent& content);

/// Paragraphs on how to read a pair's page.
QStringList readingGuide(bool hdr);

} // namespace flipside
