#include "app/compare/causes/prediction.h"

#include "app/compare/causes/sample.h"
#include "metrics/system/simd.h"

namespace flipside::causes {
namespace {

/// Raises each value by half a step of its rounding.
FLIPSIDE_WIDE_LOOPS void roundUp(std::span<float> values, Rounding rounding)
{
    for (float& value : values)
        value += 0.55F * rounding.stepAt(value);
}

FLIPSIDE_WIDE_LOOPS bool hasWhite(std::span<const float> values)
{
    int found = 0;
    for (const float value : values)
        found |= int(value > 0.999F);
    return found != 0;
}

FLIPSIDE_WIDE_LOOPS void brightenWhite(std::span<float> values)
{
    for (float& value : values)
        value = value > 0.999F ? 64 : value;
}

FLIPSIDE_WIDE_LOOPS void turnIntoDistance(std::span<float> values, std::span<const float> from)
{
    for (size_t i = 0; i < values.size(); ++i)
        values[i] = std::abs(values[i] - from[i]);
}

/// As far as `bound`, which then becomes 1 where it gave any room, and else 0.
FLIPSIDE_WIDE_LOOPS void moveTowards(std::span<float> expected, std::span<const float> actual, std::span<float> bound)
{
    for (size_t i = 0; i < expected.size(); ++i) {
        const float low = expected[i] < bound[i] ? expected[i] : bound[i];
        const float high = expected[i] < bound[i] ? bound[i] : expected[i];
        expected[i] = actual[i] < low ? low : actual[i] > high ? high : actual[i];
        bound[i] = high > low ? 1 : 0;
    }
}

Prediction predictTile(const Evidence& evidence, const Chain& chain, const QRect& area, bool needsSlack)
{
    const QPoint corner = area.topLeft();
    const Placement placement = placementOf(chain, evidence);
    const std::array reaches{reachOf(chain, false), reachOf(chain, true)};
    const auto finished = [&](Tiles tiles) {
        applySteps(chain, false, tiles);
        limitAsStored(evidence, tiles);
        return tiles;
    };
    Tiles source = evidence.cut(placement, {&corner, 1}, area.size(), reaches[0]);
    Tiles rounded = needsSlack ? source.clone() : Tiles();
    const bool mayBeOpen = evidence.areBothClipped() && colorStepCount(chain) > 0 && hasWhite(source.values());
    Tiles brighter = mayBeOpen ? source.clone() : Tiles();
    Prediction prediction{finished(std::move(source)),
                          evidence.cut(evidence.unmoved(1), {&corner, 1}, area.size(), reaches[1]),
                          {},
                          {},
                          evidence.knownPixels(placement, {&corner, 1}, area.size(), std::max(reaches[0], reaches[1]))};
    applySteps(chain, true, prediction.actual);
    if (needsSlack) {
        roundUp(rounded.values(), evidence.rounding(0));
        prediction.slack = finished(std::move(rounded));
        turnIntoDistance(prediction.slack.values(), prediction.expected.values());
    }
    if (mayBeOpen) {
        brightenWhite(brighter.values());
        prediction.open = finished(std::move(brighter));
        moveTowards(prediction.expected.values(), prediction.actual.values(), prediction.open.values());
    }
    return prediction;
}

/// A plane of the test in the reference's place. Where the test has no pixel for it, it has `own`'s, or else 1.
Plane movedBack(const Plane& plane, const Plane& own, const Placement& placement)
{
    if (plane.isEmpty() || !placement.isMoved())
        return plane.clone();
    Plane moved = own.isEmpty() ? Plane(plane.size(), 1) : own.clone();
    const QRect shared = plane.rect() & plane.rect().translated(placement.shift);
    for (int y = shared.top(); y <= shared.bottom(); ++y) {
        for (int x = shared.left(); x <= shared.right(); ++x) {
            const QPoint to = placement.sourceOf({x, y});
            moved.at(to.x(), to.y()) = plane.at(x, y);
        }
    }
    return moved;
}

/// Writes a row of a tile, forwards or backwards. The reference's own value stands where the tile's is unknown, and
/// where both are too large to have been compared.
FLIPSIDE_WIDE_LOOPS void putRow(const float* values, const float* known, const float* own, float* __restrict out,
                                int count, bool isBackwards)
{
    const auto chosen = [](float value, float isKnown, float ownValue) {
        const float smaller = std::abs(value) < std::abs(ownValue) ? std::abs(value) : std::abs(ownValue);
        return (smaller < largestValue ? isKnown : 0) > 0 ? value : ownValue;
    };
    for (int x = 0; x < (isBackwards ? count : 0); ++x)
        out[-x] = chosen(values[x], known[x], own[-x]);
    for (int x = 0; x < (isBackwards ? 0 : count); ++x)
        out[x] = chosen(values[x], known[x], own[x]);
}

} // namespace

Prediction predict(const Evidence& evidence, const Chain& chain, const QRect& area)
{
    return predictTile(evidence, chain, area, true);
}

void forEachTile(QSize size, const Execution& execution, const std::function<void(const QRect&)>& use)
{
    constexpr QSize tile(256, 32); // A few of them fit a core's own cache.
    const int across = (size.width() + tile.width() - 1) / tile.width();
    parallelFor((size.height() + tile.height() - 1) / tile.height(), execution, [&](int row) {
        for (int column = 0; column < across; ++column)
            use(QRect(QPoint(column * tile.width(), row * tile.height()), tile) & QRect(QPoint(), size));
    });
}

ImagePair withoutChain(const Evidence& evidence, const Chain& chain, const Execution& execution)
{
    const Placement placement = placementOf(chain, evidence);
    const SourceImage& reference = *placement.image;
    const SourceImage& test = evidence.test();
    const bool keepsReference = std::ranges::none_of(chain, changesValues);
    std::array<std::shared_ptr<SourceImage>, 2> undone;
    for (size_t side = keepsReference ? 1 : 0; side < 2; ++side) {
        undone[side] = std::make_shared<SourceImage>(SourceImage{
            side == 0 ? reference : test, placement.shift.isNull() ? Image(evidence.size()) : reference.rgb.clone(),
            side == 0 ? reference.alpha.clone() : movedBack(test.alpha, reference.alpha, placement)});
        undone[side]->isWithinWhite &= keepsReference && reference.isWithinWhite;
        undone[side]->stored.reset();
    }
    if (placement.isMoved())
        undone[1]->nonFinite = {};
    for (size_t i = 0; i < std::min(test.ids.size(), reference.ids.size()) && keepsReference; ++i)
        undone[1]->ids.push_back(movedBack(test.ids[i], reference.ids[i], placement));

    const QRect shared = test.rgb.rect() & test.rgb.rect().translated(placement.shift);
    forEachTile(evidence.size(), execution, [&](const QRect& tile) {
        const QRect area = tile & shared;
        if (area.isEmpty())
            return;
        Prediction prediction = predictTile(evidence, chain, area, false);
        for (size_t side = keepsReference ? 1 : 0; side < 2; ++side) {
            Tiles& tiles = side == 0 ? prediction.expected : prediction.actual;
            std::for_each(chain.rbegin(), chain.rend(), [&](const Step& step) { step.kind->undo(step, tiles); });
            limit(tiles.values(), -largestValue, largestValue);
            evidence.convertBack(tiles);
            for (int c = 0; c < 3; ++c) {
                for (int y = 0; y < area.height(); ++y) {
                    const QPoint to = placement.sourceOf(area.topLeft() + QPoint(0, y));
                    putRow(tiles.at(c, 0, y), &prediction.known[size_t(y) * area.width()],
                           reference.rgb[c].row(to.y()) + to.x(), undone[side]->rgb[c].row(to.y()) + to.x(),
                           area.width(), placement.isMirrored);
                }
            }
        }
    });
    return {keepsReference ? placement.image : undone[0], undone[1]};
}

} // namespace flipside::causes
