#pragma once

#include "app/batch/run.h"

namespace flipside {

/// Something in the inputs that no score covers.
struct Omission {
    Text what;
    Text option{};        ///< How to include it on the command line, if there is a way.
    QStringList layers{}; ///< If it is about layers.

    Text withOption() const { return option.isEmpty() ? what : Text::verbatim("%1 %2").arg(what).arg(option); }
};

/// Each kind once, however many pairs it applies to. Pairs that were not compared at all say so themselves.
std::vector<Omission> omissionsOf(const std::vector<const PairResult*>& results, const QStringList& skipped,
                                  const Settings& settings);
std::vector<Omission> omissionsOf(const Run& run);

} // namespace flipside
