#include "app/compare/causes/kind.h"

#include "app/compare/causes/correlation.h"
#include "app/compare/causes/probes.h"

namespace flipside::causes::shift {
namespace {

enum Variant : int { WholePixels, InLinearLight, InEncodedValues };

constexpr int radius = 3;

/// Between Catmull-Rom's weights, at a softness of 0, and the bilinear ones, at 1. Both move whole pixels exactly.
std::array<float, 2 * radius + 1> weightsFor(double distance, double softness)
{
    std::array<float, 2 * radius + 1> weights{};
    for (int i = -radius; i <= radius; ++i) {
        const double x = std::abs(i + distance);
        const double cubic = x < 1 ? (1.5 * x - 2.5) * x * x + 1 : x < 2 ? ((2.5 - 0.5 * x) * x - 4) * x + 2 : 0;
        weights[i + radius] = float(std::lerp(cubic, std::max(0.0, 1 - x), softness));
    }
    return weights;
}

class Shift : public Kind {
public:
    Shift() : Kind({.name = "shift", .stage = Stage::Move, .appliesUpTo = Subject::Content::Ids}) {}

    std::vector<Step> proposePlacements(const Evidence& evidence, const Placement& placement,
                                        const Execution&) const override
    {
        const QPoint shift = likeliestShift(evidence, placement);
        return shift.isNull() ? std::vector<Step>() : std::vector<Step>{{.kind = this, .shift = shift}};
    }

    /// Adds a fraction to the whole pixels.
    std::vector<Step> propose(const Clues& clues) const override
    {
        const QPoint direction = directionOfEdges(clues);
        if (direction.isNull() || clues.evidence.subject().content == Subject::Content::Ids)
            return {};
        Step step{.kind = this,
                  .variant = InLinearLight,
                  .amounts = {{0.3 * direction.x(), -2, 2, 10},
                              {0.3 * direction.y(), -2, 2, 10},
                              {.value = 0.9, .least = -0.6, .most = 1, .unit = 10, .mayEndAtLimit = true}},
                  .shift = placementOf(clues.chain, clues.evidence).shift};
        std::vector steps{step};
        step.variant = InEncodedValues;
        if (!clues.evidence.test().isHdr)
            steps.push_back(step);
        return steps;
    }

    void place(const Step& step, Placement& placement) const override { placement.shift = step.shift; }
    int reach(const Step& step) const override { return step.variant == WholePixels ? 0 : radius; }

    bool isProvedBy(const Clues& clues) const override { return !directionOfEdges(clues).isNull(); }

    std::optional<Step> withoutFilter(const Step& step) const override
    {
        return Step{.kind = this, .shift = step.shift + QPointF(step[0], step[1]).toPoint()};
    }

    void apply(const Step& step, Tiles& tiles) const override
    {
        if (step.variant == InEncodedValues)
            encode(tiles.values());
        if (step.variant != WholePixels)
            filter(tiles, weightsFor(step[0], step[2]), weightsFor(step[1], step[2]));
        if (step.variant == InEncodedValues)
            decode(tiles.values());
    }

    QVariantMap fieldsOf(const Step& step, const Evidence& evidence) const override
    {
        const QPointF shift =
            step.variant == WholePixels ? QPointF(step.shift) : step.shift + QPointF(step[0], step[1]);
        const QSize size = evidence.size();
        const double overlap = (1 - std::abs(shift.x()) / size.width()) * (1 - std::abs(shift.y()) / size.height());
        return {{"x", rounded(shift.x(), 2)}, {"y", rounded(shift.y(), 2)}, {"overlap", rounded(overlap, 3)}};
    }

    Text describe(const QVariantMap& fields) const override
    {
        const int places = std::hypot(fields["x"].toDouble(), fields["y"].toDouble()) < 0.1 ? 2 : 1;
        const double x = rounded(fields["x"].toDouble(), places);
        const double y = rounded(fields["y"].toDouble(), places);
        const auto pixels = [](double count) {
            return std::abs(count) == 1 ? Text("Causes", "1 pixel") : Text("Causes", "%1 pixels").arg(std::abs(count));
        };
        const Text across =
            (x > 0 ? Text("Causes", "%1 to the right") : Text("Causes", "%1 to the left")).arg(pixels(x));
        const Text down = (y > 0 ? Text("Causes", "%1 down") : Text("Causes", "%1 up")).arg(pixels(y));
        return x != 0 && y != 0 ? Text("Causes", "moved %1 and %2").arg(across).arg(down)
                                : Text("Causes", "moved %1").arg(y == 0 ? across : down);
    }
};

} // namespace

void addKinds(Kinds& kinds)
{
    kinds.push_back(std::make_unique<Shift>());
}

} // namespace flipside::causes::shift
