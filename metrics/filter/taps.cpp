#include "metrics/filter/taps.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace flipside {
namespace {

/// Weights by row and column, from the centre.
using SparseKernel = std::map<std::pair<int, int>, double>;

SparseKernel sparseOf(const TapPass& pass)
{
    SparseKernel kernel;
    for (const Tap& tap : pass) {
        // In a convolution, a weight to the right of the centre fetches from the left.
        const double left = std::floor(-tap.x);
        const double top = std::floor(-tap.y);
        for (int corner = 0; corner < 4; ++corner) {
            const int x = int(left) + corner % 2;
            const int y = int(top) + corner / 2;
            if (const double weight = tap.weight * (1 - std::abs(x + tap.x)) * (1 - std::abs(y + tap.y)); weight != 0)
                kernel[{y, x}] += weight;
        }
    }
    return kernel;
}

bool areNeighbours(const Tap& a, const Tap& b)
{
    const auto isStep = [](double from, double to) { return from == std::floor(from) && std::abs(to - from) == 1; };
    return (a.y == b.y && isStep(a.x, b.x)) || (a.x == b.x && isStep(a.y, b.y));
}

} // namespace

Kernel kernelOfPasses(std::span<const TapPass> passes, QSize least)
{
    SparseKernel whole{{{0, 0}, 1}};
    for (const TapPass& pass : passes) {
        SparseKernel product;
        for (const auto& [offset, weight] : sparseOf(pass)) {
            for (const auto& [place, value] : whole)
                product[{place.first + offset.first, place.second + offset.second}] += value * weight;
        }
        whole = std::move(product);
    }
    const auto margin = [](int offset, int side) { return std::max({0, -offset - side / 2, offset - (side - 1) / 2}); };
    QSize margins(0, 0);
    for (const auto& [place, weight] : whole)
        margins = margins.expandedTo({margin(place.second, least.width()), margin(place.first, least.height())});
    const QSize size = least + 2 * margins;
    Kernel kernel(size.height(), size.width());
    for (const auto& [place, weight] : whole)
        kernel.at(place.first + size.height() / 2, place.second + size.width() / 2) = weight;
    return kernel;
}

Kernel padded(const Kernel& kernel, QSize size)
{
    Kernel result(size.height(), size.width());
    for (int y = 0; y < kernel.rows(); ++y) {
        for (int x = 0; x < kernel.columns(); ++x)
            result.at(y + (size.height() - kernel.rows()) / 2, x + (size.width() - kernel.columns()) / 2) =
                kernel.at(y, x);
    }
    return result;
}

TapPass mergedTaps(const TapPass& pass)
{
    TapPass merged;
    for (size_t i = 0; i < pass.size(); ++i) {
        Tap& tap = merged.emplace_back(pass[i]);
        if (i + 1 == pass.size())
            break;
        const Tap& next = pass[i + 1];
        if (!areNeighbours(tap, next) ||
            (std::min(tap.weight, next.weight) < 0 && std::max(tap.weight, next.weight) > 0))
            continue;
        const double weight = tap.weight + next.weight;
        const double share = weight == 0 ? 0 : next.weight / weight;
        tap = {std::lerp(tap.x, next.x, share), std::lerp(tap.y, next.y, share), weight};
        ++i;
    }
    return merged;
}

TapPass withoutLightTaps(const TapPass& pass, double share)
{
    std::vector<double> sizes;
    double room = 0;
    for (const Tap& tap : pass)
        room += share * sizes.emplace_back(std::abs(tap.weight));
    std::ranges::sort(sizes);
    const auto lightestKept = std::ranges::find_if(sizes, [&](double size) { return (room -= size) < 0; });
    // Taps that are equal but for rounding stay or go together, which keeps a pass symmetric.
    const double least = lightestKept == sizes.end() ? HUGE_VAL : *lightestKept * (1 - 1e-6);
    TapPass kept = pass;
    std::erase_if(kept, [&](const Tap& tap) { return std::abs(tap.weight) < least; });
    return kept;
}

} // namespace flipside
