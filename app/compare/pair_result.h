#pragma once

#include "app/compare/causes/explanation.h"
#include "app/compare/data_scale.h"
#include "app/compare/pairing/pairing.h"
#include "app/compare/settings/treatment.h"

namespace flipside {

/// What one metric said about a pair, without its maps.
struct Score {
    QString backend{};
    double seconds = 0;
    Parameters parameters{};
    std::map<QString, double> values{};
    ExposureRange exposures{};
    QString renderer{}; ///< If OpenGL ran.
    Text fallback{};    ///< Why it did not, where it was left to Flipside.
};

using Scores = std::map<QString, Score>;

std::optional<double> valueOf(const Scores& scores, const QString& metric, const QString& key);

/// The colour space that a file was taken to be in, and why.
struct SpaceNote {
    Text name{};
    Text origin{};
};

/// One entry of both files' headers. It is empty for a file that lacks it.
struct HeaderRow {
    QString key;
    QString reference;
    QString test;
};

struct PairResult {
    enum class Status { Compared, Error, Unpaired };

    Pair pair{};
    Status status = Status::Compared;
    Text message{};
    std::vector<Text> failures{}; ///< The thresholds that it misses, and the findings that are treated so.
    QSize size{0, 0};
    bool hdr = false;
    QString layer{};
    std::array<qint64, 2> nonFinite{}; ///< Pixels of the reference and of the test.
    std::vector<Warning> warnings{};
    Scores metrics{};
    QString fingerprint{}; ///< Changes with the files and the settings.

    Outcome outcome = Outcome::Pass;
    Scores matte{};                ///< Of alpha, where it differs. A file without it is opaque.
    QStringList uncheckedLayers{}; ///< The layers and views of either file that no pair of the run covers.
    bool hasUncheckedOverscan = false;
    bool isIdentical = false;             ///< No number differs in the colour or alpha that was compared.
    std::optional<DataRange> dataRange{}; ///< For a layer that was normalised.
    std::array<SpaceNote, 2> spaces{};
    std::optional<QPoint> newNonFinite{}; ///< Where the test first has a NaN or an infinity that the reference has not.
    std::vector<int> rules{};             ///< Those of SettingsStack::rules() that applied.
    qint64 ignoredPixels = 0;
    QStringList digests{}; ///< Of the reference's file and the test's, in hexadecimal.
    std::vector<HeaderRow> headerDifferences{};
    bool differsInSize = false;  ///< That is why it was not compared.
    bool isAlphaMissing = false; ///< One file has none, and the other's is not opaque.
    QString otherReference{}; ///< The file of --also-reference that was the closest. It is then the pair's reference.
    std::vector<Text> remarks{};              ///< What the verdict means, where that takes more than its failures.
    std::optional<Explanation> explanation{}; ///< Unset if no cause was looked for.

    /// A pair that could not be compared, for the exception that is being handled.
    static PairResult ofCurrentException(const Pair& pair);

    bool isCompared() const { return status == Status::Compared; }
    bool passed() const { return outcome == Outcome::Pass; }
    bool hasWarning(const QString& code) const { return std::ranges::count(warnings, code, &Warning::code) > 0; }

    std::optional<double> value(const QString& metric, const QString& key) const
    {
        return valueOf(metrics, metric, key);
    }
    /// Why it differs. Empty if that is not known.
    Text causesInWords() const { return explanation ? explanation->text() : Text(); }
    /// The message, or the failures.
    std::vector<Text> problems() const { return message.isEmpty() ? failures : std::vector{message}; }
    /// The warnings that no failure repeats, for showing beside problems().
    std::vector<Warning> furtherWarnings() const;
};

/// The names of PairResult::Status's values, in their order.
inline const QStringList statusNames{"compared", "error", "unpaired"};

/// A value to the precision that people compare, the same in every locale.
QString formatValue(double value);

} // namespace flipside
