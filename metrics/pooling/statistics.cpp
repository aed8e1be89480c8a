#include "metrics/pooling/statistics.h"

#include "metrics/image/color.h"
#include "metrics/system/simd.h"

#include <algorithm>
#include <bit>
#include <mutex>
#include <numeric>

namespace flipside {
namespace {

// Floats that are not negative sort as their bits do. So an order statistic needs no sort: one pass finds its upper 16
// bits in a histogram, and a second its lower 16.
constexpr uint32_t upperBins = 1 << 15;
constexpr uint32_t lowerBins = 1 << 16;

uint32_t magnitudeBits(float value)
{
    return std::bit_cast<uint32_t>(value) & 0x7FFFFFFF;
}
double fromBits(uint32_t upper, uint32_t lower)
{
    return std::bit_cast<float>(upper << 16 | lower);
}

/// Adds up what `scan(y, counts)` counts in each row. The counts are integers, so the order has no effect.
template <typename Count, typename Scan>
std::vector<Count> countRows(int height, size_t bins, const Execution& execution, const Scan& scan)
{
    std::vector<Count> total;
    std::mutex mutex;
    const int parts = std::min(execution.threadCount(), 8);
    parallelRows(height, std::max(128, (height + parts - 1) / parts), execution.quiet(), [&](int first, int end) {
        std::vector<Count> counts(bins);
        for (int y = first; y < end; ++y)
            scan(y, counts.data());
        const std::lock_guard lock(mutex);
        if (total.empty())
            total = std::move(counts);
        else
            std::transform(total.begin(), total.end(), counts.begin(), total.begin(), std::plus());
    });
    total.resize(bins);
    return total;
}

/// The first index at which `running`, with the weights added one by one, exceeds `target`. `running` is left before
/// it.
template <typename Weight>
uint32_t firstExceeding(uint32_t count, double target, double& running, const Weight& weight)
{
    uint32_t lastFilled = 0;
    for (uint32_t i = 0; i < count; ++i) {
        const double here = weight(i);
        if (running + here > target)
            return i;
        running += here;
        lastFilled = here > 0 ? i : lastFilled;
    }
    return lastFilled;
}

constexpr int batchSize = 512;

FLIPSIDE_WIDE_LOOPS void findLuminances(const Image& image, int x, int y, int count, float* out)
{
    const auto clamped = [](float value) { return std::min(maxRadiance, std::max(0.0F, value)); };
    const float* r = image[0].row(y) + x;
    const float* g = image[1].row(y) + x;
    const float* b = image[2].row(y) + x;
    for (int i = 0; i < count; ++i)
        out[i] = luminance(clamped(r[i]), clamped(g[i]), clamped(b[i]));
}

template <typename Visit>
void visitLuminances(const Image& image, int y, const Visit& visit)
{
    std::array<float, batchSize> values; // NOLINT(*-member-init)
    for (int x = 0; x < image.width(); x += batchSize) {
        const int count = std::min(batchSize, image.width() - x);
        findLuminances(image, x, y, count, values.data());
        visit(std::span<const float>(values.data(), count));
    }
}

/// Counts the lower bits of the values whose upper bits are `upper[i]`, in the i-th `lowerBins` of `counts`. Few values
/// are such, so a vector of them is looked at together first.
FLIPSIDE_WIDE_LOOPS void countLowerBits(std::span<const float> values, std::array<uint32_t, 5> upper, uint32_t* counts)
{
    for (size_t first = 0; first < values.size(); first += 32) {
        const auto count = uint32_t(std::min<size_t>(32, values.size() - first));
        uint32_t hits = 0;
        for (uint32_t i = 0; i < count; ++i) {
            const uint32_t high = magnitudeBits(values[first + i]) >> 16;
            hits |= uint32_t((high == upper[0]) | (high == upper[1]) | (high == upper[2]) | (high == upper[3]) |
                             (high == upper[4]))
                    << i;
        }
        for (; hits != 0; hits &= hits - 1) {
            const uint32_t bits = magnitudeBits(values[first + std::countr_zero(hits)]);
            for (uint32_t q = 0; q < upper.size(); ++q) {
                if (bits >> 16 == upper[q])
                    ++counts[q * lowerBins + (bits & 0xFFFF)];
            }
        }
    }
}

/// Below this many values, sorting them is quicker than clearing the histograms.
constexpr size_t fewValues = 16'384;

std::array<size_t, 2> percentileIndices(size_t count)
{
    return {count * 95 / 100, count * 99 / 100};
}

Quantiles quantilesBySorting(std::span<const float> values)
{
    std::vector<uint32_t> sorted(values.size());
    std::ranges::transform(values, sorted.begin(), magnitudeBits);
    std::ranges::sort(sorted);
    const auto valueAt = [&](uint32_t i) { return double(std::bit_cast<float>(sorted[i])); };
    double total = 0;
    for (uint32_t i = 0; i < sorted.size(); ++i)
        total += valueAt(i);
    std::array<double, 3> quartiles{};
    for (int q = 0; q < 3 && total > 0; ++q) {
        double running = 0;
        quartiles[q] = valueAt(firstExceeding(uint32_t(sorted.size()), total * (q + 1) / 4, running, valueAt));
    }
    const auto indices = percentileIndices(sorted.size());
    return total > 0 ? Quantiles{quartiles, {valueAt(indices[0]), valueAt(indices[1])}} : Quantiles();
}

FLIPSIDE_WIDE_LOOPS Summary summarizeRow(const float* values, int count)
{
    // Independent accumulators let the compiler vectorise without reordering any sum.
    constexpr int ways = 16;
    std::array<double, ways> sum{};
    std::array<float, ways> low{};
    low.fill(values[0]);
    std::array<float, ways> high = low;
    const auto take = [&](int way, float value) {
        sum[way] += value;
        low[way] = value < low[way] ? value : low[way];
        high[way] = value > high[way] ? value : high[way];
    };
    int x = 0;
    for (; x + ways <= count; x += ways) {
#pragma GCC unroll 1
        for (int way = 0; way < ways; ++way)
            take(way, values[x + way]);
    }
    for (; x < count; ++x)
        take(0, values[x]);
    return {std::accumulate(sum.begin(), sum.end(), 0.0) / count, std::ranges::min(low), std::ranges::max(high)};
}

} // namespace

Summary summarize(const Plane& map, const QRect& area, const Execution& execution)
{
    const QRect inside = area & map.rect();
    if (inside.isEmpty())
        return {};
    std::vector<Summary> rows(inside.height());
    parallelRows(inside.height(), 128, execution.quiet(), [&](int first, int end) {
        for (int y = first; y < end; ++y)
            rows[y] = summarizeRow(map.row(inside.top() + y) + inside.left(), inside.width());
    });
    Summary total{0, rows[0].min, rows[0].max};
    for (const Summary& row : rows)
        total = {total.mean + row.mean, std::min(total.min, row.min), std::max(total.max, row.max)};
    total.mean /= inside.height();
    return total;
}

std::array<double, 3> weightedQuartiles(const Plane& map, const Execution& execution)
{
    return quantilesOf(map, execution).weightedQuartiles;
}

Quantiles quantilesOf(const Plane& map, const Execution& execution)
{
    if (map.values().size() < fewValues)
        return quantilesBySorting(map.values());
    const int width = map.width();
    // Two counters a bin, how many values and the sum of their lower bits, give the bin's exact sum.
    const auto coarse =
        countRows<uint64_t>(map.height(), size_t(2) * upperBins, execution, [&](int y, uint64_t* counts) {
            for (const float value : std::span(map.row(y), width)) {
                if (const uint32_t bits = magnitudeBits(value)) {
                    uint64_t* bin = counts + size_t(2) * (bits >> 16);
                    ++bin[0];
                    bin[1] += bits & 0xFFFF;
                }
            }
        });
    const auto binSum = [&](size_t bin) {
        const double base = fromBits(bin, 0);
        return coarse[2 * bin] == 0
                   ? 0
                   : double(coarse[2 * bin]) * base + double(coarse[2 * bin + 1]) * (fromBits(bin, 1) - base);
    };
    double total = 0;
    for (uint32_t bin = 0; bin < upperBins; ++bin)
        total += binSum(bin);
    if (!(total > 0))
        return {};

    std::array<double, 5> running{};
    std::array<uint32_t, 5> upper{};
    for (int q = 0; q < 3; ++q)
        upper[q] = firstExceeding(upperBins, total * (q + 1) / 4, running[q], binSum);
    // The zeros were not counted. A percentile among them gets a bin that no value is in.
    const auto binCount = [&](size_t bin) { return double(coarse[2 * bin]); };
    auto zeros = double(map.values().size());
    for (uint32_t bin = 0; bin < upperBins; ++bin)
        zeros -= binCount(bin);
    const auto indices = percentileIndices(map.values().size());
    for (int q = 3; q < 5; ++q) {
        const auto index = double(indices[q - 3]);
        running[q] = zeros;
        upper[q] = index < zeros ? upperBins : firstExceeding(upperBins, index, running[q], binCount);
    }
    const auto fine =
        countRows<uint32_t>(map.height(), upper.size() * lowerBins, execution, [&, upper](int y, uint32_t* counts) {
            countLowerBits(std::span(map.row(y), width), upper, counts);
        });
    Quantiles found;
    for (uint32_t q = 0; q < 3; ++q) {
        const auto weight = [&](uint32_t lower) { return fine[q * lowerBins + lower] * fromBits(upper[q], lower); };
        found.weightedQuartiles[q] =
            fromBits(upper[q], firstExceeding(lowerBins, total * (q + 1) / 4, running[q], weight));
    }
    for (uint32_t q = 3; q < 5; ++q) {
        const auto count = [&](uint32_t lower) { return upper[q] + lower == 0 ? 0.0 : fine[q * lowerBins + lower]; };
        if (upper[q] < upperBins)
            found.percentiles[q - 3] =
                fromBits(upper[q], firstExceeding(lowerBins, double(indices[q - 3]), running[q], count));
    }
    return found;
}

Histogram weightedHistogram(const Plane& map, const MapInfo& info, const QRect& area)
{
    const QRect inside = area & map.rect();
    Histogram histogram{};
    if (inside.isEmpty())
        return histogram;
    const bool isSigned = info.role == MapInfo::Role::SignedError;
    std::array<uint32_t, histogramBins> counts{};
    for (int y = inside.top(); y <= inside.bottom(); ++y) {
        for (const float value : std::span(map.row(y) + inside.left(), inside.width()))
            counts[std::min(histogramBins - 1, int(info.position(value) * histogramBins))] += !isSigned || value != 0;
    }
    const double megapixels = double(inside.width()) * inside.height() / (1024.0 * 1024.0);
    for (int bin = 0; bin < histogramBins; ++bin)
        histogram[bin] =
            counts[bin] * (isSigned ? std::abs(2 * bin + 1 - histogramBins) : bin + 0.5) / histogramBins / megapixels;
    return histogram;
}

LuminanceRange luminanceRange(const Image& image, const Execution& execution)
{
    const size_t count = image[0].values().size();
    const size_t middle = count / 2;
    if (count > 0 && count < fewValues) {
        std::vector<float> all;
        for (int y = 0; y < image.height(); ++y)
            visitLuminances(
                image, y, [&](std::span<const float> values) { all.insert(all.end(), values.begin(), values.end()); });
        std::ranges::nth_element(all, all.begin() + ptrdiff_t(middle));
        return {all[middle], std::ranges::max(all)};
    }
    const auto coarse = countRows<uint32_t>(image.height(), upperBins, execution, [&](int y, uint32_t* counts) {
        visitLuminances(image, y, [&](std::span<const float> values) {
            for (const float value : values)
                ++counts[magnitudeBits(value) >> 16];
        });
    });
    const std::array<double, 2> rank{double(middle), double(count) - 1};
    std::array<double, 2> running{};
    std::array<uint32_t, 2> upper{};
    for (int i = 0; i < 2; ++i)
        upper[i] = firstExceeding(upperBins, rank[i], running[i], [&](uint32_t bin) { return coarse[bin]; });
    const auto fine =
        countRows<uint32_t>(image.height(), size_t(2) * lowerBins, execution, [&, upper](int y, uint32_t* counts) {
            visitLuminances(image, y, [&](std::span<const float> values) {
                countLowerBits(values, {upper[0], upper[1], upperBins, upperBins, upperBins}, counts);
            });
        });
    const auto find = [&](uint32_t i) {
        return float(fromBits(upper[i], firstExceeding(lowerBins, rank[i], running[i],
                                                       [&](uint32_t lower) { return fine[i * lowerBins + lower]; })));
    };
    return {find(0), find(1)};
}

} // namespace flipside
