#pragma once

#include "app/compare/engine.h"
#include "app/compare/pairing/patterns.h"

namespace flipside {

/// Tells a test that is gone from one that this run merely did not see. Only the first kind lets a reference be
/// deleted.
class PruneGuard {
public:
    /// `inputs` has one test.
    PruneGuard(Engine& engine, const Inputs& inputs, const Pairing& pairing, const Execution& execution);

    /// Why no reference at all may be deleted. Empty if some may.
    const Text& objection() const { return objection_; }
    /// Why this reference, which has no test, must stay. Empty if it may go.
    Text reasonToKeep(const QString& reference) const;

private:
    void lookBeyondPattern(const Pairing& pairing, const PatternFiles& tests, const Execution& execution);

    Inputs inputs_;
    std::optional<PatternFiles> referencePattern_;
    std::optional<PatternFiles> testPattern_;
    QHash<QString, QString> partnersOutside_; ///< By reference: its test among all the files beside a pattern's.
    bool arePatternsTwins_ = false;
    Text objection_;
};

} // namespace flipside
