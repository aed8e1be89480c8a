#include "app/gui/view/insets.h"

#include "app/gui/view/cpu_renderer.h"
#include "metrics/pooling/regions.h"

#include <cmath>

namespace flipside::gui {
namespace {

constexpr int mostInsetColumns = 3;

Scene closeUp(Pane pane, Display display, const Spot& spot, QSize size)
{
    const double zoom = std::max(1, std::min(size.width(), size.height()) / (tileSide + tileSide / 4));
    pane.scale = {zoom * pane.scale.x() / pane.scale.y(), zoom};
    const auto originFor = [](double centre, double scale, int pixels, int room) {
        const double slack = room - pixels * scale;
        return qRound(slack > 0 ? slack / 2 : std::clamp(room / 2.0 - centre * scale, slack, 0.0));
    };
    const QPointF centre = QRectF(spot.rect).center();
    pane.origin = {originFor(centre.x(), pane.scale.x(), pane.imageSize.width(), size.width()),
                   originFor(centre.y(), pane.scale.y(), pane.imageSize.height(), size.height())};
    pane.viewport = pane.clip = {QPoint(), size};
    pane.stage = pane.caption = {};
    if (spot.exposure)
        display.gain = float(std::exp2(*spot.exposure));
    return {.size = size, .display = display, .panes = {pane}};
}

} // namespace

std::vector<Spot> spotsOf(const Frame* frame, const QString& metric)
{
    std::vector<Spot> spots = frame ? frame->nonFiniteSpots : std::vector<Spot>();
    if (frame && frame->maps.contains(metric))
        std::ranges::copy(frame->maps.at(metric).spots, std::back_inserter(spots));
    return spots;
}

std::vector<Inset> insetsOf(const Scene& scene, const std::vector<Spot>& spots, const std::vector<Inset>& before)
{
    const QRect& cell = scene.spare;
    const int gap = std::max(2, scene.spareCaption.height() / 5);
    const int columns = std::clamp(qRound(2.0 * cell.width() / std::max(1, cell.height())), 1,
                                   std::clamp(int(spots.size()), 1, mostInsetColumns));
    const QSize size((cell.width() + gap) / columns - gap, (cell.height() - gap) / 2);
    std::vector<Inset> insets;
    for (int spot = 0; !size.isEmpty() && spot < std::min(columns, int(spots.size())); ++spot) {
        for (int side = 0; side < 2; ++side) {
            const QPoint corner = cell.topLeft() + QPoint(spot * (size.width() + gap), side * (size.height() + gap));
            Inset inset{
                spot, spots[spot].rect, {corner, size}, closeUp(scene.panes[side], scene.display, spots[spot], size)};
            const auto same = std::ranges::find(before, inset.scene, &Inset::scene);
            inset.pixels = same != before.end() ? same->pixels : renderOnCpu(inset.scene);
            insets.push_back(std::move(inset));
        }
    }
    return insets;
}

} // namespace flipside::gui
