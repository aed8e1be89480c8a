#pragma once

#include "app/report/report_folder.h"

// How large a report will be, and how it is kept within a limit. A megabyte is 1,000,000 bytes, as mail servers count.
namespace flipside {

constexpr qint64 megabyte = 1'000'000;

/// "20MB", "1.5 GB" or "512KiB". A number alone is megabytes. Throws Error.
qint64 parseSize(const QString& text);
/// To two or three digits.
QString sizeInWords(qint64 bytes);

/// The bytes of one pair's files, by AssetKind.
struct PairSizes {
    std::array<qint64, 6> ofKind{};
    qint64 pixels = 0;
    qint64 shown = 0; ///< Of the pictures, the two images.

    qint64 operator[](AssetKind kind) const { return ofKind[size_t(kind)]; }
    qint64 ofFullPair(bool exr) const
    {
        return (*this)[AssetKind::Crop] + (*this)[AssetKind::Picture] + (exr ? (*this)[AssetKind::Exr] : 0);
    }

    // Estimates for pairs like this one.
    qint64 ofFolder(qint64 pairs, qint64 pictured, bool exr) const;
    qint64 ofSingleFile(qint64 pairs) const; ///< With no limit.
    qint64 ofPdf(qint64 pages) const;
};

/// Compares a pair and packs its files, without writing them.
PairSizes measurePair(Engine& engine, const Pair& pair, const SettingsStack& settings, const Execution& execution);

/// Takes files off the pairs' lists until the folder is no larger than `most`; the worst pairs keep theirs longest.
/// Returns the size, which is larger if the scores alone are.
qint64 fitFolder(const ReportContent& content, std::vector<PairAssets>& assets, const ReportFolder& folder,
                 qint64 most);

/// The error for a limit that leaves no room for the scores.
Error scoresDoNotFit(const QString& path, qint64 needed, qint64 most);

} // namespace flipside
