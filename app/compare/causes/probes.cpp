#include "app/compare/causes/probes.h"

#include "metrics/system/simd.h"

namespace flipside::causes {
namespace {

/// Weights for how the two pixels before and the two after differ from the one between them.
using Probe = std::array<float, 4>;

/// For each patch: the sum of the difference times the probe's response, and the sums of their squares.
struct Products {
    explicit Products(size_t count) : both(count), differences(count), responses(count) {}

    std::vector<float> both, differences, responses;
};

/// The difference is `first` less `second`. The probe is laid over `probed`.
FLIPSIDE_WIDE_LOOPS void addProducts(const Tiles& first, const Tiles& second, const Tiles& probed, const Probe& probe,
                                     bool isVertical, Products& products)
{
    const ptrdiff_t step = isVertical ? first.rowLength() : first.count();
    float* __restrict both = products.both.data();
    float* __restrict differences = products.differences.data();
    float* __restrict responses = products.responses.data();
    for (int line = 0; line < 3 * patchSide; ++line) {
        for (int along = 2; along < patchSide - 2; ++along) {
            const int x = isVertical ? line % patchSide : along;
            const int y = isVertical ? along : line % patchSide;
            const float* a = first.at(line / patchSide, x, y);
            const float* b = second.at(line / patchSide, x, y);
            const float* p = probed.at(line / patchSide, x, y);
            for (ptrdiff_t i = 0, count = first.count(); i < count; ++i) {
                const float response = probe[0] * (p[i - 2 * step] - p[i]) + probe[1] * (p[i - step] - p[i]) +
                                       probe[2] * (p[i + step] - p[i]) + probe[3] * (p[i + 2 * step] - p[i]);
                both[i] += (a[i] - b[i]) * response;
                differences[i] += (a[i] - b[i]) * (a[i] - b[i]);
                responses[i] += response * response;
            }
        }
    }
}

/// The sign that the patches agree on beyond chance, or 0. Each has a vote by its correlation, however bright it is.
int agreedSign(const Products& products)
{
    double sum = 0;
    double squares = 0;
    for (size_t i = 0; i < products.both.size(); ++i) {
        const double vote = products.both[i] / std::sqrt(double(products.differences[i]) * products.responses[i]);
        if (std::isfinite(vote)) {
            sum += vote;
            squares += vote * vote;
        }
    }
    return sum * sum <= 12 * squares ? 0 : sum > 0 ? 1 : -1;
}

} // namespace

QPoint directionOfEdges(const Clues& clues)
{
    Tiles sum = clues.actual.clone();
    addScaled(sum.values(), clues.expected.values(), 1);
    const auto along = [&](bool isVertical) {
        Products products(sum.count());
        addProducts(clues.actual, clues.expected, sum, {0, 1, -1, 0}, isVertical, products);
        return agreedSign(products);
    };
    return {along(false), along(true)};
}

bool hasSofterEdges(const Tiles& soft, const Tiles& sharp)
{
    // Blurring adds a picture's curvature to it. Noise in the soft one can only count against that, and the second
    // probe leaves out the pixel itself, so that it counts for nothing.
    return std::ranges::any_of(std::array{Probe{0, 1, 1, 0}, Probe{1, -1, -1, 1}}, [&](const Probe& probe) {
        Products products(soft.count());
        for (const bool isVertical : {false, true})
            addProducts(soft, sharp, soft, probe, isVertical, products);
        return agreedSign(products) > 0;
    });
}

} // namespace flipside::causes
