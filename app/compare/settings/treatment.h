#pragma once

#include "metrics/api/registry.h"

namespace flipside {

/// In rising order of gravity.
enum class Outcome { Pass, Fail, Error };

/// The names of Outcome's values, in their order.
inline const QStringList outcomeNames{"pass", "fail", "error"};

/// What each kind of finding counts as, where the user has said.
struct Treatments {
    QMap<QString, Outcome> chosen{};

    /// Takes "new=pass". Throws an Error that names the valid choices.
    void add(const QString& text, const MetricRegistry& registry);
    /// For `new`, `missing`, `resized`, `skipped`, or the code of a warning or a note.
    Outcome of(const QString& kind) const;

    bool operator==(const Treatments&) const = default;
};

} // namespace flipside
