#pragma once

#include "metrics/api/text.h"

#include <QVariantMap>

#include <optional>

// Why a test differs from its reference. docs/causes.md has the kinds and their fields.
namespace flipside {

struct Cause {
    QString kind{};
    QVariantMap fields{};
    /// The lead metric's score once this cause and those before it are undone.
    std::optional<double> remaining{};

    bool isNoise() const { return kind == "noise"; }
    /// The numbers of those fields that say how much, in the order of their names.
    std::vector<double> numbers() const;
    /// The words that follow "The test is", for any cause but noise.
    Text phrase() const;
    /// How far its numbers are from changing nothing, at the most.
    double size() const;
    /// A sentence.
    Text text() const;
};

struct Explanation {
    /// What the causes leave of the difference.
    enum class Rest { All, Some, Noise, Rounding };

    std::vector<Cause> causes{}; ///< The weightiest first, and noise last.
    Rest rest = Rest::All;
    bool leavesMatte = false; ///< The mattes differ, and the causes do not account for that.

    bool canBeUndone() const { return !causes.empty() && !causes.front().isNoise(); }
    /// The causes alone, in a sentence each. Empty if there are none.
    Text headline() const;
    /// Those, and how much they explain.
    Text textWithoutOption() const;
    /// One that would undo a cause, with its value. It may be empty.
    QString option() const;
    Text text() const;
    /// For a pair that differs, but has no causes.
    Text whyNoCause() const;
};

/// The names of Explanation::Rest's values, in their order.
inline const QStringList restNames{"all", "some", "noise", "rounding"};

} // namespace flipside
