#include "app/compare/causes/cell_survey.h"

#include "app/compare/causes/prediction.h"
#include "metrics/system/simd.h"

namespace flipside::causes {
namespace {

/// How far the probes reach from a pixel.
constexpr int margin = 2;

/// A sum for each of a few columns, so that the loops vectorise in a fixed order.
constexpr int laneCount = 16;
using Lanes = std::array<float, laneCount>;

int cellsIn(int pixels)
{
    return (pixels + cellSide - 1) / cellSide;
}

float sumOf(const Lanes& lanes)
{
    std::array<float, 4> parts{};
    for (size_t i = 0; i < lanes.size(); ++i)
        parts[i % 4] += lanes[i];
    return (parts[0] + parts[1]) + (parts[2] + parts[3]);
}

/// One channel of a tile of whole cells, with a margin.
class Differences {
public:
    enum Plane { Plain, Excess, BothSides, PerMagnitude, Allowed, Clipped, PlaneCount };

    explicit Differences(const Prediction& prediction)
        : known(prediction.known.data()), stride(prediction.actual.rowLength()),
          length(prediction.actual.channelLength()), buffer_(PlaneCount * length * sizeof(float))
    {
    }

    float* operator[](Plane plane) const { return buffer_.as<float>() + plane * length; }
    /// Of a pixel of the cells.
    ptrdiff_t indexOf(int x, int y) const { return (y + margin) * stride + x + margin; }

    const float* const known;
    const ptrdiff_t stride;
    const ptrdiff_t length;

private:
    Buffer buffer_;
};

FLIPSIDE_WIDE_LOOPS void takeDifferences(const Prediction& prediction, int channel, Leeway leeway,
                                         const Differences& out)
{
    const float* expected = prediction.expected.at(channel, 0, 0);
    const float* actual = prediction.actual.at(channel, 0, 0);
    const float* slack = prediction.slack.at(channel, 0, 0);
    const float* known = out.known;
    const bool hasOpen = prediction.open.count() > 0;
    const float* open = hasOpen ? prediction.open.at(channel, 0, 0) : known;
    const float ofOpen = hasOpen ? 1 : 0;
    const float inexact = leeway.precision * (leeway.isFitted ? 2 : 0.5F);
    const float ofFit = leeway.isFitted ? 5 * leeway.precision : 0;
    const float ofCurve = leeway.isCurved ? 1 : 0;
    float* __restrict plain = out[Differences::Plain];
    float* __restrict excess = out[Differences::Excess];
    float* __restrict bothSides = out[Differences::BothSides];
    float* __restrict perMagnitude = out[Differences::PerMagnitude];
    float* __restrict allowed = out[Differences::Allowed];
    float* __restrict clipped = out[Differences::Clipped];
#ifndef __clang__
#pragma GCC ivdep
#endif
    for (ptrdiff_t i = 0, count = out.length; i < count; ++i) {
        const float difference = (actual[i] - expected[i]) * known[i];
        const float magnitude = std::abs(actual[i]) + std::abs(expected[i]) + leeway.floor;
        const float per = known[i] / magnitude;
        const float step = 0.55F * leeway.rounding.stepAt(actual[i]) + slack[i];
        const float beyond = std::abs(difference) - step - inexact * magnitude;
        const float brighter = actual[i] > expected[i] ? actual[i] : expected[i];
        const float mayBeBrighter = ofOpen * open[i];
        const float isClipped = (brighter > leeway.white ? 1 : mayBeBrighter) * (beyond > 0 ? 1.0F : 0.0F);
        plain[i] = difference;
        excess[i] = std::copysign(beyond > 0 ? beyond : 0, difference) * per;
        bothSides[i] = actual[i] + expected[i];
        perMagnitude[i] = per;
        clipped[i] = isClipped;
        // Noise that went through a curve shifts the mean by about its variance, and clipping hides what was above.
        allowed[i] =
            known[i] * (0.5F * step + (ofFit + 1.5F * isClipped) * magnitude) + ofCurve * difference * difference * per;
    }
}

/// This, addPattern() and addBias() each take `laneCount` columns of a cell, from the pixel at `first` down.
FLIPSIDE_WIDE_LOOPS void addAmounts(const Differences& in, ptrdiff_t first, Cell& cell)
{
    const float* excess = in[Differences::Excess];
    std::array<Lanes, 3> sums{};
    for (ptrdiff_t row = first; row < first + cellSide * in.stride; row += in.stride) {
#pragma GCC unroll 1
        for (int i = 0; i < laneCount; ++i) {
            sums[Cell::Known][i] += in.known[row + i];
            sums[Cell::Differing][i] += excess[row + i] != 0 ? 1.0F : 0.0F;
            sums[Cell::Excess][i] += std::abs(excess[row + i]);
        }
    }
    for (size_t sum = 0; sum < sums.size(); ++sum)
        cell.sums[sum] += sumOf(sums[sum]);
}

float bounded(float value)
{
    const float raised = value > -1 ? value : -1;
    return raised < 1 ? raised : 1;
}

FLIPSIDE_WIDE_LOOPS void addPattern(const Differences& in, ptrdiff_t first, ptrdiff_t lag, Cell& cell)
{
    const ptrdiff_t stride = in.stride;
    std::array<Lanes, Cell::SumCount> sums{};
    for (ptrdiff_t row = first; row < first + cellSide * stride; row += stride) {
        const float* excess = in[Differences::Excess] + row;
        const float* plain = in[Differences::Plain] + row;
        const float* both = in[Differences::BothSides] + row;
        const float* per = in[Differences::PerMagnitude] + row;
        const float* clipped = in[Differences::Clipped] + row;
#pragma GCC unroll 1
        for (ptrdiff_t x = 0; x < laneCount; ++x) {
            const float across = excess[x] * excess[x + lag];
            const float down = excess[x] * excess[x + lag * stride];
            // The probes leave out the pixel itself, so that its noise does not count.
            const float slopeX = bounded((both[x + 1] - both[x - 1]) * per[x]);
            const float slopeY = bounded((both[x + stride] - both[x - stride]) * per[x]);
            const float outer = (both[x + 2] + both[x - 2]) + (both[x + 2 * stride] + both[x - 2 * stride]);
            const float inner = (both[x + 1] + both[x - 1]) + (both[x + stride] + both[x - stride]);
            const float curve = bounded((outer - inner) * per[x]);
            const float change = plain[x] * per[x];
            sums[Cell::Clipped][x] += clipped[x];
            sums[Cell::Detailed][x] += std::abs(slopeX) + std::abs(slopeY) > 1e-4F ? 1.0F : 0.0F;
            sums[Cell::Energy][x] += excess[x] * excess[x];
            sums[Cell::Across][x] += across;
            sums[Cell::AcrossSquared][x] += across * across;
            sums[Cell::Down][x] += down;
            sums[Cell::DownSquared][x] += down * down;
            sums[Cell::PlainEnergy][x] += plain[x] * plain[x];
            sums[Cell::PlainBoth][x] += plain[x] * (plain[x + lag] + plain[x + lag * stride]);
            sums[Cell::AlongX][x] += change * slopeX;
            sums[Cell::SlopeX][x] += slopeX * slopeX;
            sums[Cell::AlongY][x] += change * slopeY;
            sums[Cell::SlopeY][x] += slopeY * slopeY;
            sums[Cell::AlongCurve][x] += change * curve;
            sums[Cell::Curve][x] += curve * curve;
        }
    }
    for (size_t sum = Cell::Clipped; sum < sums.size(); ++sum)
        cell.sums[sum] += sumOf(sums[sum]);
}

/// `blocks` is the first of those columns' blocks, in a grid that is `across` wide.
FLIPSIDE_WIDE_LOOPS void addBias(const Differences& in, ptrdiff_t first, float floor, int channel, BiasSums& sums,
                                 std::array<Block, 3>* blocks, ptrdiff_t across)
{
    for (int top = 0; top < cellSide; top += blockSide, blocks += across) {
        Lanes difference{};
        Lanes squares{};
        Lanes allowed{};
        Lanes magnitude{};
        for (int y = top; y < top + blockSide; ++y) {
            const ptrdiff_t row = first + y * in.stride;
            const float* plain = in[Differences::Plain] + row;
            const float* ofPixel = in[Differences::Allowed] + row;
            const float* both = in[Differences::BothSides] + row;
#pragma GCC unroll 1
            for (int x = 0; x < laneCount; ++x) {
                difference[x] += plain[x];
                squares[x] += plain[x] * plain[x];
                allowed[x] += ofPixel[x];
                magnitude[x] += (std::abs(both[x]) + floor) * in.known[row + x];
            }
        }
        for (int x = 0; x < laneCount; x += blockSide) {
            const auto ofBlock = [x](const Lanes& lanes) {
                return (lanes[x] + lanes[x + 1]) + (lanes[x + 2] + lanes[x + 3]);
            };
            const Block block{ofBlock(difference), ofBlock(squares), ofBlock(allowed), ofBlock(magnitude)};
            blocks[x / blockSide][channel] = block;
            sums.add({block.difference, double(block.difference) * block.difference, block.allowed, block.magnitude});
        }
    }
}

bool isSpeckAt(const Differences& in, ptrdiff_t centre, float threshold)
{
    const float* excess = in[Differences::Excess];
    const float sign = excess[centre] > 0 ? 1 : -1;
    float least = HUGE_VALF;
    float most = 0;
    for (const ptrdiff_t row : {centre - in.stride, centre, centre + in.stride}) {
        for (ptrdiff_t i = row - 1; i <= row + 1; ++i) {
            if (sign * excess[i] < threshold)
                return false;
            least = std::min(least, sign * in[Differences::Plain][i]);
            most = std::max(most, sign * in[Differences::Plain][i]);
        }
    }
    return least > 0.5F * most;
}

/// `usual` is the mean excess of the cell.
FLIPSIDE_WIDE_LOOPS bool hasSpeck(const Differences& in, ptrdiff_t first, float usual)
{
    const float threshold = std::max(0.1F, 6 * usual);
    for (ptrdiff_t row = first; row < first + cellSide * in.stride; row += in.stride) {
        const float* excess = in[Differences::Excess] + row;
        int count = 0;
#pragma GCC unroll 1
        for (int x = 0; x < cellSide; ++x)
            count += int(std::abs(excess[x]) >= threshold);
        for (int x = 0; x < cellSide && count >= 2; ++x) {
            if (std::abs(excess[x]) >= threshold && isSpeckAt(in, row + x, threshold))
                return true;
        }
    }
    return false;
}

/// Infinite unless the chain cuts bright values off.
float highestValueAfter(const Chain& chain)
{
    Tiles bright({1, 1}, 2);
    for (size_t i = 0; i < bright.values().size(); ++i)
        bright.values()[i] = i % 2 == 0 ? 1e3F : 1e4F;
    for (const Step& step : chain) {
        if (changesColor(step) && !step.isOnTest)
            step.kind->apply(step, bright);
    }
    float ceiling = HUGE_VALF;
    for (int c = 0; c < 3; ++c) {
        if (const std::span values = bright.channel(c); values[0] == values[1] && values[0] > 0)
            ceiling = std::min(ceiling, values[0]);
    }
    return ceiling;
}

/// Of cells that lie in one row.
void surveyCells(const Evidence& evidence, const Chain& chain, const QRect& tile, CellSurvey& survey)
{
    const Leeway& leeway = survey.leeway;
    const bool wantsPattern = !survey.blocks.empty();
    const std::span cells = std::span(survey.cells)
                                .subspan(size_t(tile.top() / cellSide) * survey.count.width() + tile.left() / cellSide,
                                         cellsIn(tile.width()));
    const size_t firstBlock = size_t(tile.top() / blockSide) * survey.blocksAcross() + tile.left() / blockSide;
    const QRect area(tile.topLeft(), QSize(int(cells.size()) * cellSide, cellSide));
    const Prediction prediction = predict(evidence, chain, area.adjusted(-margin, -margin, leeway.lag, leeway.lag));
    const Differences differences(prediction);
    for (int c = 0; c < 3; ++c) {
        takeDifferences(prediction, c, leeway, differences);
        for (size_t n = 0; n < cells.size(); ++n) {
            Cell& cell = cells[n];
            const ptrdiff_t first = differences.indexOf(int(n) * cellSide, 0);
            const double excessBefore = cell[Cell::Excess];
            for (ptrdiff_t part = first; part < first + cellSide; part += laneCount) {
                addAmounts(differences, part, cell);
                if (wantsPattern) {
                    addPattern(differences, part, leeway.lag, cell);
                    addBias(differences, part, leeway.floor, c, cell.bias[c],
                            &survey.blocks[firstBlock + (part - differences.indexOf(0, 0)) / blockSide],
                            survey.blocksAcross());
                }
            }
            const double usual = (cell[Cell::Excess] - excessBefore) * (c + 1) / (cell[Cell::Known] + 1);
            if (wantsPattern && usual > 0)
                cell.hasSpeck = cell.hasSpeck || hasSpeck(differences, first, float(usual));
        }
    }
}

} // namespace

Leeway::Leeway(const Evidence& evidence, const Chain& chain)
    : rounding(evidence.rounding(1)), precision(evidence.precision()), floor(0.05F * evidence.level()),
      lag(margin + std::max(0, reachOf(chain, false) + reachOf(chain, true) - 3)),
      isCurved(!evidence.test().isHdr || !evidence.reference().isHdr), // Such a file may have been tone mapped.
      white(0.999F * std::min(isCurved ? 1 : HUGE_VALF, highestValueAfter(chain)))
{
    for (const Step& step : chain) {
        isFitted |= !step.amounts.empty();
        isCurved |= !step.kind->info().isLinear;
    }
}

CellSurvey CellSurvey::of(const Evidence& evidence, const Chain& chain, Depth depth, const Execution& execution)
{
    CellSurvey survey{
        Leeway(evidence, chain), QSize(cellsIn(evidence.size().width()), cellsIn(evidence.size().height())), {}};
    survey.cells.resize(size_t(survey.count.width()) * survey.count.height());
    if (depth == Depth::Pattern)
        survey.blocks.resize(survey.cells.size() * (cellSide / blockSide) * (cellSide / blockSide));
    forEachTile(evidence.size(), execution, [&](const QRect& tile) { surveyCells(evidence, chain, tile, survey); });
    return survey;
}

} // namespace flipside::causes
