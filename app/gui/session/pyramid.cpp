#include "app/gui/session/pyramid.h"

#include <algorithm>
#include <atomic>

namespace flipside::gui {
namespace {

quint64 nextId()
{
    static std::atomic<quint64> last = 0;
    return ++last;
}

template <typename Combine>
void halveRow(const float* above, const float* below, std::span<float> out, Combine combine)
{
    for (size_t x = 0; x < out.size(); ++x)
        out[x] = combine(combine(above[2 * x], below[2 * x]), combine(above[2 * x + 1], below[2 * x + 1]));
}

} // namespace

Pyramid::Pyramid(QSize size, Reader reader, Reduce reduce, const Execution& execution)
    : size_(size), reader_(std::move(reader)), id_(nextId())
{
    for (QSize from = size; from.width() > 1 || from.height() > 1; from = levels_.back().size()) {
        Plane half({(from.width() + 1) / 2, (from.height() + 1) / 2});
        parallelRows(half.height(), 128, execution, [&](int first, int end) {
            std::array rows{std::vector<float>(from.width() + 1), std::vector<float>(from.width() + 1)};
            for (int y = first; y < end; ++y) {
                for (int i = 0; i < 2; ++i) {
                    read(int(levels_.size()), 0, std::min(2 * y + i, from.height() - 1), from.width(), rows[i].data());
                    rows[i].back() = rows[i][from.width() - 1];
                }
                const std::span out(half.row(y), half.width());
                if (reduce == Reduce::Mean)
                    halveRow(rows[0].data(), rows[1].data(), out, [](float a, float b) { return 0.5F * a + 0.5F * b; });
                else
                    halveRow(rows[0].data(), rows[1].data(), out, [](float a, float b) { return std::max(a, b); });
            }
        });
        levels_.push_back(std::move(half));
    }
}

std::shared_ptr<const Pyramid> Pyramid::of(const Plane& plane, std::shared_ptr<const void> owner,
                                           const Execution& execution)
{
    const auto reader = [&plane, owner = std::move(owner)](int x, int y, int count, float* out) {
        std::copy_n(plane.row(y) + x, count, out);
    };
    return std::make_shared<const Pyramid>(plane.size(), reader, Reduce::Mean, execution);
}

void Pyramid::read(int level, int x, int y, int count, float* out) const
{
    if (level == 0)
        reader_(x, y, count, out);
    else
        std::copy_n(levels_[level - 1].row(y) + x, count, out);
}

size_t Pyramid::bytes() const
{
    size_t total = 0;
    for (const Plane& level : levels_)
        total += level.bytes();
    return total;
}

} // namespace flipside::gui
