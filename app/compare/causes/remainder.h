#pragma once

#include "app/compare/causes/cell_survey.h"

namespace flipside::causes {

/// What a chain leaves of the difference, over the whole picture.
struct Remainder {
    double share = 0;      ///< Of the pixels, those that differ by more than rounding.
    double difference = 0; ///< The mean of how much they do, relative to their values.

    // These need a survey of the pattern.
    /// The mean of the part that noise averages out of: a cell's bias, displacement or softness.
    double systematic = 0;
    bool isRounding = false;
    bool isMostlyNoise = false;
    bool isNoise = false; ///< It is spread over the picture, has no bias, and no shape shows in it.

    static Remainder of(const CellSurvey& survey);
};

} // namespace flipside::causes
