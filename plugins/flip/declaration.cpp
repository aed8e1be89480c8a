#include "plugins/flip/declaration.h"

#include "plugins/flip/exposures.h"

namespace flipside::flip {
namespace {

using Type = ParameterInfo::Type;

std::vector<ParameterInfo> parameters()
{
    constexpr NumberRange stops{-64, 64, 0.5};
    const QVariantList desktop4k{0.7, 0.7, 3840.0};
    return {
        {.key = "viewing_conditions",
         .option = "viewing-conditions",
         .label = Text("FLIP", "Viewing conditions"),
         .description = Text("FLIP", "The distance to the monitor and its width, in metres, and its width in pixels."),
         .type = Type::Tuple,
         .defaultValue = desktop4k,
         .choices = {{Text("FLIP", "32-inch 4K monitor"), desktop4k},
                     {Text("FLIP", "27-inch 1440p monitor"), QVariantList{0.7, 0.6, 2560.0}},
                     {Text("FLIP", "24-inch 1080p monitor"), QVariantList{0.7, 0.53, 1920.0}},
                     {Text("FLIP", "14-inch laptop"), QVariantList{0.5, 0.3, 2880.0}},
                     {Text("FLIP", "65-inch 4K television"), QVariantList{2.5, 1.44, 3840.0}},
                     {Text("FLIP", "2K cinema"), QVariantList{15.0, 12.0, 2048.0}}},
         .parts = {{"distance", Text("FLIP", "Distance (m)"), {0.01, 1000, 0.05}},
                   {"width", Text("FLIP", "Width (m)"), {0.01, 1000, 0.05}, TuplePart::Role::MonitorWidthMetres},
                   {"pixels", Text("FLIP", "Width (pixels)"), {1, 100000, 10}, TuplePart::Role::MonitorWidthPixels}}},
        {.key = "pixels_per_degree",
         .option = "pixels-per-degree",
         .label = Text("FLIP", "Pixels per degree"),
         .description =
             Text("FLIP", "Pixels in one degree of the viewer's field. If set, it replaces the viewing conditions."),
         .range = pixelsPerDegreeRange},
        {.key = "tone_mapper",
         .option = "tone-mapper",
         .label = Text("FLIP", "Tone mapper"),
         .description = Text("FLIP", "The curve through which HDR images are assumed to be shown."),
         .type = Type::Choice,
         .defaultValue = "aces",
         .choices = {{Text::verbatim("ACES"), "aces"},
                     {Text::verbatim("Hable"), "hable"},
                     {Text::verbatim("Reinhard"), "reinhard"}},
         .hdrOnly = true},
        {.key = "start_exposure",
         .option = "start-exposure",
         .label = Text("FLIP", "Start exposure"),
         .description =
             Text("FLIP", "The darkest exposure, in stops. The automatic one shows the reference's brightest pixel."),
         .range = stops,
         .hdrOnly = true},
        {.key = "stop_exposure",
         .option = "stop-exposure",
         .label = Text("FLIP", "Stop exposure"),
         .description =
             Text("FLIP", "The brightest exposure, in stops. The automatic one makes the reference's median bright."),
         .range = stops,
         .hdrOnly = true},
        {.key = "num_exposures",
         .option = "num-exposures",
         .label = Text("FLIP", "Exposures"),
         .description = Text("FLIP", "How many exposures are judged. The automatic number is about one for each stop."),
         .type = Type::Integer,
         .range = {1, maxExposures, 1},
         .hdrOnly = true},
    };
}

} // namespace

MetricInfo declaration()
{
    using Role = MapInfo::Role;
    return {
        .id = "flip",
        .name = Text::verbatim("FLIP"),
        .description = Text(
            "FLIP", "How much a person notices when flipping between the two images: 0 is no difference, 1 the most."),
        .order = 10,
        .parameters = parameters(),
        .values = {{"mean", Text("FLIP", "Mean")},
                   {"weighted_q1", Text("FLIP", "Weighted first quartile")},
                   {"weighted_median", Text("FLIP", "Weighted median")},
                   {"weighted_q3", Text("FLIP", "Weighted third quartile")},
                   {"min", Text("FLIP", "Minimum")},
                   {"max", Text("FLIP", "Maximum")},
                   {"worst_tile", Text("FLIP", "Worst tile")},
                   {"p95", Text("FLIP", "95th percentile")},
                   {"p99", Text("FLIP", "99th percentile")}},
        .maps = {{"error", Text("FLIP", "Error")},
                 {"exposure", Text("FLIP", "Exposure of the error"), Role::Exposure},
                 {"color", Text("FLIP", "Colour difference"), Role::Detail},
                 {"edge", Text("FLIP", "Edge difference"), Role::Detail},
                 {"point", Text("FLIP", "Point difference"), Role::Detail}},
    };
}

std::map<QString, Text> meaningsOfValues()
{
    return {
        {"mean", Text("FLIP", "How much the eye notices, over the whole image: 0 is no difference and 1 the most. A "
                              "small flaw barely moves it.")},
        {"weighted_q1", Text("FLIP", "A quarter of all the error is in pixels below this value.")},
        {"weighted_median", Text("FLIP", "Half of all the error is in pixels below this value. Far above the mean, it "
                                         "says that the error is in a few places.")},
        {"weighted_q3", Text("FLIP", "Three quarters of all the error are in pixels below this value.")},
        {"min", Text("FLIP", "The best pixel.")},
        {"max", Text("FLIP", "The worst pixel. One firefly is enough to set it.")},
        {"worst_tile", Text("FLIP", "The mean of the worst square of 32 × 32 pixels. It catches a small flaw. From "
                                    "0.1, people tend to see it.")},
        {"p95", Text("FLIP", "One pixel in twenty is worse than this.")},
        {"p99", Text("FLIP", "One pixel in a hundred is worse than this.")},
    };
}

} // namespace flipside::flip
