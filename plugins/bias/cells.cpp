#include "plugins/bias/cells.h"

#include "metrics/system/simd.h"

#include <cmath>
#include <numeric>

namespace flipside::bias {
namespace {

/// Sums down each column of a row of blocks, so that the loops vectorise in a fixed order. Beyond the image they are 0.
struct Columns {
    explicit Columns(int width) : difference((width + blockSide - 1) / blockSide * blockSide), magnitude(difference) {}

    std::vector<double> difference, magnitude;
};

FLIPSIDE_WIDE_LOOPS void sumColumns(const Plane& reference, const Plane& test, int top, Columns& columns)
{
    double* __restrict difference = columns.difference.data();
    double* __restrict magnitude = columns.magnitude.data();
    const int width = reference.width();
    for (double* sums : {difference, magnitude})
        std::fill_n(sums, width, 0);
    for (int y = top; y < std::min(top + blockSide, reference.height()); ++y) {
        const float* expected = reference.row(y);
        const float* actual = test.row(y);
        for (int x = 0; x < width; ++x) {
            difference[x] += double(actual[x]) - expected[x];
            magnitude[x] += std::abs(expected[x]) + 0.001;
        }
    }
}

/// Each step counts relative to its values, so that fireflies and lamps do not decide.
FLIPSIDE_WIDE_LOOPS void addRoughness(const float* above, const float* below, std::span<float> columns)
{
    for (size_t x = 0; x < columns.size(); ++x)
        columns[x] += std::abs(above[x] / 2 - below[x] / 2) / (std::abs(above[x] / 2) + std::abs(below[x] / 2) + 0.01F);
}

double blockSum(const std::vector<double>& columns, size_t left)
{
    return (columns[left] + columns[left + 1]) + (columns[left + 2] + columns[left + 3]);
}

/// Noise goes up and down across a block, where a denoiser leaves a slope. An even change alters neither.
void noteSlope(const double* columns, NoiseSigns& noise)
{
    double steps = 0;
    for (int x = 1; x < blockSide; ++x)
        steps += (columns[x] - columns[x - 1]) * (columns[x] - columns[x - 1]);
    const double across = columns[blockSide - 1] - columns[0];
    noise.unevenBlocks += int(steps > 0);
    noise.slopingBlocks += int(across * across > steps);
}

void surveyRow(const std::array<const Image*, 2>& images, int row, Cells& cells, NoiseSigns& noise)
{
    constexpr int green = 1;
    const QSize size = images[0]->size();
    const int end = std::min((row + 1) * smallestCell, size.height());
    Columns columns(size.width());
    for (int c = 0; c < 3; ++c) {
        for (int top = row * smallestCell; top < end; top += blockSide) {
            sumColumns((*images[0])[c], (*images[1])[c], top, columns);
            for (int left = 0; left < size.width(); left += blockSide) {
                const double block = blockSum(columns.difference, left);
                cells.sums[cells.indexOf(left / smallestCell, row)][c] +=
                    {block, block * block, blockSum(columns.magnitude, left)};
                if (c == green)
                    noteSlope(&columns.difference[left], noise);
            }
        }
    }
    for (size_t side = 0; side < 2; ++side) {
        const Plane& plane = (*images[side])[green];
        std::vector<float> steps(size.width());
        for (int y = row * smallestCell; y + 1 < end; y += blockSide)
            addRoughness(plane.row(y), plane.row(y + 1), steps);
        noise.roughness[side] = std::accumulate(steps.begin(), steps.end(), 0.0);
    }
}

} // namespace

Survey surveyPair(const Image& reference, const Image& test, const Execution& execution)
{
    const auto cellsIn = [](int pixels) { return (pixels + smallestCell - 1) / smallestCell; };
    Survey survey{{QSize(cellsIn(reference.width()), cellsIn(reference.height()))}};
    std::vector<NoiseSigns> rows(survey.cells.count.height());
    parallelFor(int(rows.size()), execution, [&](int row) {
        surveyRow({&reference, &test}, row, survey.cells, rows[row]);
    });
    for (const NoiseSigns& row : rows) {
        survey.noise.unevenBlocks += row.unevenBlocks;
        survey.noise.slopingBlocks += row.slopingBlocks;
        for (size_t side = 0; side < 2; ++side)
            survey.noise.roughness[side] += row.roughness[side];
    }
    return survey;
}

} // namespace flipside::bias
