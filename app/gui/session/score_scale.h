#pragma once

#include "app/batch/rating.h"

#include <QImage>

namespace flipside::gui {

/// A known change of a part of the samples, and what a metric says of it.
struct ScaleStep {
    Text change; ///< How much.
    QImage picture;
    QImage map;
    std::optional<double> score;
    Rating rating;
};

enum class ScaleKind { Noise, Exposure, Flaw };

/// From the reference itself to a change that nobody could miss. `settings` name one metric. Throws Error.
std::vector<ScaleStep> scoreScale(Engine& engine, ScaleKind kind, const Settings& settings, const Execution& execution);

constexpr QSize scalePictureSize(160, 120);

} // namespace flipside::gui
