#include "plugins/flip/changed_areas.h"
#include "plugins/flip/cpu_kernel.h"

#include <algorithm>

namespace flipside::flip {
namespace {

constexpr int blockHeight = ChangedAreas::cellHeight;

struct Plan {
    std::vector<QRect> strips;    ///< To be filtered.
    std::vector<QRect> untouched; ///< Where the error is 0.
};

/// A tall strip filters fewer rows twice, but every thread needs several strips. No value depends on the choice.
int stripHeight(const Job& job, int threads)
{
    const QSize size = job.reference.size();
    const int across = (size.width() + stripWidth - 1) / stripWidth;
    const int down = std::max((12 * threads + across - 1) / across, (size.height() + 639) / 640);
    return std::max((size.height() + down - 1) / down, 8 * job.filters.radius);
}

Plan makePlan(const Job& job, const Execution& execution)
{
    const ChangedAreas changed(job.reference, job.test, execution);
    const QRect image = job.reference.rect();
    const int radius = job.filters.radius;
    const int tallest = stripHeight(job, execution.threadCount());
    Plan plan;
    std::vector<int> stripAbove((image.width() + stripWidth - 1) / stripWidth, -1);
    for (int y = 0; y < image.height(); y += blockHeight) {
        for (int x = 0; x < image.width(); x += stripWidth) {
            const QRect block = QRect(x, y, stripWidth, blockHeight) & image;
            int& above = stripAbove[x / stripWidth];
            if (!changed.touches(block.adjusted(-radius, -radius, radius, radius))) {
                above = -1;
                if (!plan.untouched.empty() && plan.untouched.back().topRight() + QPoint(1, 0) == block.topLeft())
                    plan.untouched.back() |= block;
                else
                    plan.untouched.push_back(block);
            } else if (above >= 0 && plan.strips[above].height() < tallest) {
                plan.strips[above] |= block;
            } else {
                above = int(plan.strips.size());
                plan.strips.push_back(block);
            }
        }
    }
    return plan;
}

void clear(Maps& maps, const QRect& area)
{
    for (Plane* plane : {&maps.error, &maps.exposure, &maps.color, &maps.edge, &maps.point}) {
        for (int y = area.top(); !plane->isEmpty() && y <= area.bottom(); ++y)
            std::fill_n(plane->row(y) + area.left(), area.width(), 0.0F);
    }
}

} // namespace

void computeOnCpu(const Job& job, Maps& maps, const Execution& execution)
{
    const Plan plan = makePlan(job, execution);
    const int strips = int(plan.strips.size());
    parallelFor(strips + int(plan.untouched.size()), execution, [&](int index) {
        if (index < strips)
            computeStrip(job, plan.strips[index], maps, execution);
        else
            clear(maps, plan.untouched[index - strips]);
    });
}

} // namespace flipside::flip
