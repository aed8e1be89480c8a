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
    /// The words that follow "The test is", for any cause but noise.
    Text phrase() const;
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
    /// Those, how much they explain, and the option that would undo them.
    Text text() const;
    /// For a pair that differs, but has no causes.
    Text whyNoCause() const
    {
        return rest == Rest::Rounding ? Text("Causes", "The colours differ by no more than rounding.")
                                      : Text("Causes", "No simple cause explains the difference.");
    }
};

/// The names of Explanation::Rest's values, in their order.
inline const QStringList restNames{"all", "some", "noise", "rounding"};

} // namespace flipside
