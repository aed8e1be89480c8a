#pragma once

#include "app/batch/run.h"
#include "app/report/pair_assets.h"

// What the page and the PDF both say, in the user's language.
namespace flipside {

enum class Tone { Good, Caution, Bad };

struct Verdict {
    Tone tone = Tone::Good;
    QString headline{};
    QStringList details{};
    int worst = -1; ///< The pair to look at first.
};

/// `assets` has an entry for each pair.
Verdict verdictOn(const Run& run, const std::vector<PairAssets>& assets, const MetricInfo& lead);

/// A word or two on one pair.
std::pair<QString, Tone> rating(const PairResult& result, const PairAssets& assets);

/// Where a region is, and for HDR at what exposure to look.
QString describeCrop(const Crop& crop);

using Facts = std::vector<std::pair<QString, QString>>;

Facts settingsFacts(const Run& run, const MetricRegistry& registry);
/// The files and the parameters that one pair was compared with.
Facts pairFacts(const PairResult& result, const Settings& settings, const MetricRegistry& registry);

/// Paragraphs on how to read a pair's page.
QStringList readingGuide(bool hdr);

} // namespace flipside
