#pragma once

#include "app/compare/settings/globs.h"
#include "app/compare/settings/rules_file.h"

namespace flipside {

/// Finds the rules of one file that are about a pair.
class RuleMatcher {
public:
    /// The file must outlive it.
    explicit RuleMatcher(const RulesFile& file);

    /// The places of those whose `match` fits, in rising order. `layer` is the one that is compared, if it is known.
    std::vector<int> byName(const Pair& pair, const QString& layer) const;

private:
    QStringList namesOf(const Pair& pair, const QString& layer) const;

    const RulesFile& file_;
    std::vector<NameGlob> globs_;
    GlobIndex index_;
};

/// Whether a rule's `layer` fits a layer's name or the last part of it, in any case. A rule without one fits all.
bool fitsLayer(const Rule& rule, const QString& layer);

} // namespace flipside
