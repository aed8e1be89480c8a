#include "metrics/pooling/regions.h"

#include <algorithm>
#include <numeric>

namespace flipside {
namespace {

QRect tileRect(QPoint tile, const Plane& map)
{
    return QRect(tile * tileSide, QSize(tileSide, tileSide)) & map.rect();
}

} // namespace

Plane tileMeans(const Plane& map, const Execution& execution)
{
    const int width = map.width();
    Plane means(QSize((width + tileSide - 1) / tileSide, (map.height() + tileSide - 1) / tileSide));
    parallelRows(map.height(), tileSide, execution.quiet(), [&](int first, int end) {
        std::vector<double> columns(width);
        for (int y = first; y < end; ++y)
            std::transform(columns.begin(), columns.end(), map.row(y), columns.begin(), std::plus());
        for (QPoint tile(0, first / tileSide); tile.x() < means.width(); ++tile.rx()) {
            const QRect rect = tileRect(tile, map);
            const auto begin = columns.begin() + rect.left();
            means.at(tile.x(), tile.y()) =
                float(std::accumulate(begin, begin + rect.width(), 0.0) / (rect.width() * rect.height()));
        }
    });
    return means;
}

std::vector<Region> worstRegions(const Plane& map, const MapInfo& info, int count, const Execution& execution)
{
    const Plane means = tileMeans(map, execution);
    const std::span values = means.values();
    // Not clamped as severity is, so that tiles past the top of the scale keep their order.
    const auto badness = [&](int index) {
        return info.role == MapInfo::Role::SignedError ? std::abs(values[index])
                                                       : (values[index] - info.best) / (info.worst - info.best);
    };
    std::vector<int> order;
    for (int index = 0; index < int(values.size()); ++index) {
        if (badness(index) > 0)
            order.push_back(index);
    }
    std::ranges::sort(order, [&](int a, int b) { return std::pair(-badness(a), a) < std::pair(-badness(b), b); });

    std::vector<Region> regions;
    for (auto index = order.begin(); index != order.end() && int(regions.size()) < count; ++index) {
        const QRect rect = tileRect(QPoint(*index % means.width(), *index / means.width()), map);
        const QRect surroundings = rect.adjusted(-tileSide, -tileSide, tileSide, tileSide);
        if (std::ranges::none_of(regions, [&](const Region& worse) { return worse.rect.intersects(surroundings); }))
            regions.push_back({rect, values[*index]});
    }
    return regions;
}

double dominantExposure(const Plane& map, const MapInfo& info, const Plane& exposureMap, const QRect& area)
{
    const QRect inside = area & map.rect();
    std::map<float, double> weights{{0.0F, 0.0}};
    for (int y = inside.top(); y <= inside.bottom(); ++y) {
        for (int x = inside.left(); x <= inside.right(); ++x) {
            const double severity = info.severity(map.at(x, y));
            weights[exposureMap.at(x, y)] += severity * severity;
        }
    }
    return std::max_element(weights.begin(), weights.end(),
                            [](const auto& a, const auto& b) { return a.second < b.second; })
        ->first;
}

} // namespace flipside
