#include "app/gui/session/pyramid.h"

#include <QFloat16>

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

Pyramid::Pyramid(QSize size, Reader reader, Reduce reduce, const Execution& execution) : sizes_{size}, id_(nextId())
{
    const auto levels = std::make_shared<std::vector<Plane>>();
    reader_ = [levels, reader = std::move(reader)](int level, int x, int y, int count, float* out) {
        if (level == 0)
            reader(x, y, count, out);
        else
            std::copy_n((*levels)[level - 1].row(y) + x, count, out);
    };
    for (QSize from = size; from.width() > 1 || from.height() > 1; from = sizes_.back()) {
        Plane half({(from.width() + 1) / 2, (from.height() + 1) / 2});
        parallelRows(half.height(), 128, execution, [&](int first, int end) {
            std::array rows{std::vector<float>(from.width() + 1), std::vector<float>(from.width() + 1)};
            for (int y = first; y < end; ++y) {
                for (int i = 0; i < 2; ++i) {
                    read(int(levels->size()), 0, std::min(2 * y + i, from.height() - 1), from.width(), rows[i].data());
                    rows[i].back() = rows[i][from.width() - 1];
                }
                const std::span out(half.row(y), half.width());
                if (reduce == Reduce::Mean)
                    halveRow(rows[0].data(), rows[1].data(), out, [](float a, float b) { return 0.5F * a + 0.5F * b; });
                else
                    halveRow(rows[0].data(), rows[1].data(), out, [](float a, float b) { return std::max(a, b); });
            }
        });
        sizes_.push_back(half.size());
        bytes_ += half.bytes();
        levels->push_back(std::move(half));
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

std::shared_ptr<const Pyramid> Pyramid::compacted(const std::shared_ptr<const Pyramid>& pyramid)
{
    if (!pyramid)
        return {};
    std::vector<size_t> starts{0};
    for (const QSize size : pyramid->sizes_)
        starts.push_back(starts.back() + size_t(size.width()) * size.height());
    // Not a Buffer, whose whole pages would add a third.
    const std::shared_ptr<quint16[]> bits(new quint16[starts.back()]);
    const auto halvesAt = [bits, starts, sizes = pyramid->sizes_](int level, int x, int y) {
        return reinterpret_cast<qfloat16*>(bits.get() + starts[level] + size_t(y) * sizes[level].width() + x);
    };
    std::vector<float> row(pyramid->size().width());
    for (int level = 0; level < pyramid->levelCount(); ++level) {
        const int width = pyramid->size(level).width();
        for (int y = 0; y < pyramid->size(level).height(); ++y) {
            pyramid->read(level, 0, y, width, row.data());
            std::transform(row.begin(), row.begin() + width, row.begin(),
                           [](float value) { return std::min(65504.0F, std::max(-65504.0F, value)); });
            qFloatToFloat16(halvesAt(level, 0, y), row.data(), width);
        }
    }
    const auto reader = [halvesAt](int level, int x, int y, int count, float* out) {
        qFloatFromFloat16(out, halvesAt(level, x, y), count);
    };
    return std::shared_ptr<const Pyramid>(new Pyramid(pyramid->sizes_, reader, 2 * starts.back(), nextId()));
}

std::shared_ptr<const Pyramid> Pyramid::difference(std::shared_ptr<const Pyramid> first,
                                                   std::shared_ptr<const Pyramid> second)
{
    const quint64 id = first->id() << 32 | second->id();
    std::vector<QSize> sizes = first->sizes_;
    auto reader = [first = std::move(first), second = std::move(second)](int level, int x, int y, int count,
                                                                         float* out) {
        std::vector<float> other(count);
        first->read(level, x, y, count, out);
        second->read(level, x, y, count, other.data());
        std::transform(out, out + count, other.begin(), out, std::minus());
    };
    return std::shared_ptr<const Pyramid>(new Pyramid(std::move(sizes), std::move(reader), 0, id));
}

} // namespace flipside::gui
