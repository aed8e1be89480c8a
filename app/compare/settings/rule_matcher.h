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
    /// Rules for a layer of every pair are left out, but for those that choose it where they may.
    std::vector<int> byName(const Pair& pair, const QString& layer, bool mayChooseLayer) const;
    /// Among those, the ones that may be for this layer.
    std::vector<int> candidatesFor(const QString& layer) const;

private:
    QStringList namesOf(const Pair& pair, const QString& layer) const;

    const RulesFile& file_;
    // Each index comes with the places of its globs' rules.
    std::vector<NameGlob> globs_;
    std::vector<int> named_;
    GlobIndex byName_;
    std::vector<int> layered_;
    GlobIndex byLayer_;
    std::vector<int> choosingForAll_;
};

/// Whether a rule's `layer` fits a layer's name or the last part of it, in any case. A rule without one fits all.
bool fitsLayer(const Rule& rule, const QString& layer);

} // namespace flipside
