#pragma once

#include "app/compare/causes/explanation.h"
#include "app/compare/causes/subject.h"

namespace flipside::causes {

/// The causes of a pair's difference, with all that it takes to undo them. It holds the pair's pixels.
class Diagnosis {
public:
    /// A wrong cause is worse than none. So causes are named only if they leave nothing but rounding or noise, or
    /// remove most of the difference that noise does not explain: four fifths, or two thirds for a fraction of a pixel.
    Diagnosis(Subject subject, const Execution& execution);

    /// It has no Cause::remaining.
    const Explanation& explanation() const { return explanation_; }
    /// How many of the causes, from the first, can be undone.
    size_t stepCount() const;
    bool movesPixels() const;
    /// The reference and the test without the first `count` causes. They are equal where the test is ignored.
    ImagePair without(size_t count, const Execution& execution) const;

private:
    struct Findings;

    std::shared_ptr<const Findings> findings_;
    Explanation explanation_;
};

} // namespace flipside::causes
