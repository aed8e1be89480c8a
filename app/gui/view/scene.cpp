#include "app/gui/view/scene.h"

#include "app/gui/view/cells.h"
#include "app/io/write/pictures.h"

#include <QCoreApplication>
#include <QFileInfo>

#include <cmath>

namespace flipside::gui {
namespace {

Display displayOf(const View& view, bool hdr)
{
    Display display{float(std::exp2(view.exposure)), float(defaultGamma / view.gamma)};
    display.check = view.check;
    display.view = view.colorView(hdr);
    if (view.tone >= ToneChoice::Aces && view.tone <= ToneChoice::Reinhard)
        display.toneMapper = ToneMapper(int(view.tone) - int(ToneChoice::Aces));
    else if (view.tone == ToneChoice::Automatic && hdr && !display.view)
        display.toneMapper = ToneMapper::Aces;
    if (view.channel == Channel::Luminance)
        display.greyWeights = luminanceWeights;
    else if (view.channel != Channel::Rgb)
        display.greyWeights = Rgb{float(view.channel == Channel::Red || view.channel == Channel::Alpha),
                                  float(view.channel == Channel::Green), float(view.channel == Channel::Blue)};
    return display;
}

const MapInfo* mapOnView(const View& view, const MetricRegistry& registry)
{
    const Metric* metric = registry.find(view.metric);
    return metric ? metric->info().map(view.map) : nullptr;
}

class PaneMaker {
    Q_DECLARE_TR_FUNCTIONS(Canvas)

public:
    PaneMaker(const Frame& frame, const View& view, const MetricRegistry& registry)
        : frame_(frame), view_(view), registry_(registry), pair_(frame.comparison.result.pair)
    {
    }

    std::vector<Pane> panes(const std::vector<Peer>& peers) const
    {
        if (pair_.isAlone)
            return {side(0)};
        switch (view_.mode) {
        case ViewMode::TwoUp:
        case ViewMode::Wipe:
            return {opposed(0, peers), opposed(1, peers)};
        case ViewMode::ThreeUp:
            return {side(0), side(1), withHeat({})};
        case ViewMode::FlipBook:
            return {opposed(view_.showsTest, peers)};
        case ViewMode::AbsoluteDifference:
            return {difference(frame_.absoluteDifference, Pane::Shading::Plain, tr("Absolute difference"))};
        case ViewMode::SignedDifference:
            return {difference(frame_.signedDifference, Pane::Shading::Signed, tr("Test minus reference"))};
        case ViewMode::HeatMap:
            return {withHeat({})};
        case ViewMode::Grid:
        case ViewMode::GridOfMaps:
            return grid(peers);
        case ViewMode::Advantage:
            return {advantage(peers)};
        case ViewMode::Overlay:
            break;
        }
        return {withHeat(side(1))};
    }

    /// As side(), but with the rival in the reference's place.
    Pane opposed(int index, const std::vector<Peer>& peers) const
    {
        const int rival = view_.rivalOf(pair_.version, int(peers.size()));
        return rival < 0 ? side(index) : ofPeer(peers.at(index == 0 ? rival : pair_.version), false);
    }

    Pane side(int index) const
    {
        const SourceImage* image = frame_.image(index);
        const QString& path = index == 0 ? pair_.reference : pair_.test;
        Pane pane{.picture = frame_.sides[index].color,
                  .role = pair_.isAlone ? tr("Image")
                          : index == 0  ? tr("Reference")
                                        : tr("Test"),
                  .name = path.section(u'/', -2)};
        if (!image) {
            pane.placeholder = path.isEmpty() ? tr("No such frame") : tr("Could not be read");
            return pane;
        }
        pane.imageSize = frame_.size(index);
        if (!image->layer.isEmpty())
            pane.name += " · " + image->layer;
        if (const auto& range = frame_.shownRange) {
            const auto [low, high] = range->nearValues.value_or(range->whole);
            pane.name += " · " + (range->nearValues ? tr("%1 to %2, and far values") : tr("%1 to %2"))
                                     .arg(formatValue(low), formatValue(high));
        }
        if (view_.showsCheckerboard && view_.channel != Channel::Alpha)
            pane.alpha = frame_.sides[index].alpha;
        pane.source = frame_.isCompact ? nullptr : frame_.pictured[index];
        if (view_.channel == Channel::Alpha) {
            pane.picture = {frame_.sides[index].alpha};
            pane.shading = Pane::Shading::Plain;
            pane.placeholder = tr("No alpha: fully opaque");
        }
        return pane;
    }

private:
    QSize size() const { return frame_.size(); }

    Pane ofPeer(const Peer& peer, bool asMap) const
    {
        if (!peer.frame)
            return {.role = peer.name, .placeholder = "…"};
        const PaneMaker maker(*peer.frame, view_, registry_);
        Pane pane = asMap ? maker.withHeat({}) : maker.side(1);
        pane.role = peer.name;
        const Metric* metric = registry_.find(view_.metric);
        if (const auto score = metric ? Ranking(metric->info()).worstOf(peer.frame->comparison.result) : std::nullopt)
            pane.name = metric->info().name.translated() + u' ' + formatValue(*score);
        return pane;
    }

    std::vector<Pane> grid(const std::vector<Peer>& peers) const
    {
        std::vector<Pane> panes{side(0)};
        for (const Peer& peer : peers)
            panes.push_back(ofPeer(peer, view_.mode == ViewMode::GridOfMaps));
        return panes;
    }

    Pane advantage(const std::vector<Peer>& peers) const
    {
        const int rival = view_.rivalOf(pair_.version, int(peers.size()));
        Pane pane = withHeat({});
        const auto own = std::exchange(pane.heat.map, nullptr);
        if (rival < 0) {
            pane.placeholder = tr("This view needs two versions");
            return pane;
        }
        pane.role = tr("%1 against %2").arg(peers.at(pair_.version).name, peers[rival].name);
        if (const auto other = peers[rival].frame ? peers[rival].frame->map(view_.metric, view_.map) : nullptr;
            own && other && own->size() == other->size()) {
            const float reach = (pane.heat.worst - pane.heat.best) / 4;
            pane.heat = {Pyramid::difference(own, other), ColorMap::Diverging, -reach, reach};
        }
        return pane;
    }

    Pane difference(const Channels& channels, Pane::Shading shading, const QString& role) const
    {
        const bool isAlpha = view_.channel == Channel::Alpha;
        return {.imageSize = size(),
                .picture = isAlpha ? Channels() : channels,
                .shading = shading,
                .role = role,
                .name = pair_.name,
                .placeholder = isAlpha ? tr("Compare alpha side by side or in the flip-book") : tr("Not compared")};
    }

    Pane withHeat(Pane pane) const
    {
        const bool overPicture = !pane.role.isEmpty();
        const MapInfo* info = mapOnView(view_, registry_);
        pane.imageSize = size();
        pane.placeholder = !frame_.comparison.result.isCompared() ? tr("Not compared")
                           : frame_.isComplete || !info           ? tr("This pair has no such map")
                           : frame_.metrics.contains(view_.metric) && frame_.maps.contains(view_.metric)
                               ? tr("Pause to see this map")
                           : frame_.metrics.contains(view_.metric) ? tr("This pair has no such map")
                                                                   : tr("Computing…");
        if (!info)
            return pane;
        const bool isExposure = info->role == MapInfo::Role::Exposure;
        pane.heat = {frame_.map(view_.metric, view_.map),
                     colorMapFor(*info),
                     info->best,
                     info->worst,
                     overPicture ? float(view_.opacity) : 1,
                     isExposure ? 0 : float(view_.threshold),
                     overPicture && !isExposure};
        const QString role = registry_.find(view_.metric)->info().name.translated() + " · " + info->label.translated();
        pane.role = overPicture ? tr("%1 over the test").arg(role) : role;
        pane.name = view_.mode == ViewMode::ThreeUp ? QString() : pair_.name;
        return pane;
    }

    const Frame& frame_;
    const View& view_;
    const MetricRegistry& registry_;
    const Pair& pair_;
};

} // namespace

QRect Pane::covered() const
{
    const QPointF end = toDevice(QPointF(imageSize.width(), imageSize.height()));
    return QRect(origin, QPoint(std::max(origin.x(), qRound(end.x()) - 1), std::max(origin.y(), qRound(end.y()) - 1))) &
           clip;
}

const Pane* Scene::paneAt(QPointF device) const
{
    const auto found =
        std::ranges::find_if(panes, [&](const Pane& pane) { return QRectF(pane.clip).contains(device); });
    return found == panes.end() ? nullptr : &*found;
}

Scene buildScene(const Frame* frame, const View& view, const MetricRegistry& registry, QSize size, int captionHeight,
                 const std::vector<Peer>& peers)
{
    Scene scene{size};
    if (!frame)
        return scene;
    const SourceImage* image = frame->anyImage();
    const QSize imageSize = image ? frame->size(0).expandedTo(frame->size(1)).expandedTo({1, 1}) : QSize(16, 9);
    const bool isWipe = view.mode == ViewMode::Wipe && !frame->comparison.result.pair.isAlone;
    const double aspect = image ? std::clamp(image->pixelAspect, 0.1, 10.0) : 1;
    const QSizeF shape(imageSize.width() * aspect, imageSize.height());
    const PaneMaker maker(*frame, view, registry);
    scene.display = displayOf(view, frame->isScene());
    scene.panes = maker.panes(peers);
    if (view.mode == ViewMode::FlipBook)
        scene.standby = {maker.opposed(!view.showsTest, peers).picture};

    const std::vector<Cell> cells = cellsFor(isWipe ? 1 : int(scene.panes.size()), shape, size, captionHeight);
    const auto stageOf = [&](const Cell& cell) { return view.zoom ? cell.viewport : cell.fitted; };
    scene.zoom = view.zoom.value_or(fitScale(shape, cells[0].viewport.size()));
    scene.centre = view.zoom ? view.centre : QPointF(imageSize.width(), imageSize.height()) / 2;
    for (size_t i = 0; i < scene.panes.size(); ++i) {
        Pane& pane = scene.panes[i];
        const Cell& cell = cells[i % cells.size()];
        const QRect stage = pane.stage = stageOf(cell);
        pane.clip = pane.viewport = cell.viewport;
        pane.caption = captionAbove(stage, cell.viewport, captionHeight);
        pane.scale = {scene.zoom * aspect, scene.zoom};
        // A whole-pixel origin keeps 100% exact, and the panes in step.
        const QPointF centre = view.zoom || pane.imageSize.isEmpty()
                                   ? scene.centre
                                   : QPointF(pane.imageSize.width(), pane.imageSize.height()) / 2;
        const QPointF offset = QPointF(stage.width(), stage.height()) / 2 -
                               QPointF(centre.x() * pane.scale.x(), centre.y() * pane.scale.y());
        pane.origin = stage.topLeft() + offset.toPoint();
    }
    if (view.mode == ViewMode::ThreeUp && cells.size() > scene.panes.size()) {
        scene.spare = stageOf(cells.back());
        scene.spareCaption = captionAbove(scene.spare, cells.back().viewport, captionHeight);
    }
    if (isWipe) {
        const int line = qRound(view.wipe * size.width());
        scene.panes[0].clip.setRight(line - 1);
        scene.panes[1].clip.setLeft(line);
    }
    return scene;
}

std::optional<Legend> legendOf(const Frame* frame, const View& view, const MetricRegistry& registry,
                               const std::vector<Peer>& peers)
{
    if (frame && view.mode == ViewMode::Advantage) {
        const int version = frame->comparison.result.pair.version;
        const int rival = view.rivalOf(version, int(peers.size()));
        const auto better = [&](int index) {
            return Text("Canvas", "%1 better").arg(peers.at(index).name.right(10)).translated();
        };
        return rival < 0 ? std::nullopt
                         : std::optional(Legend{ColorMap::Diverging, {better(version), {}, better(rival)}});
    }
    if (frame && frame->signedDifference[0] && view.mode == ViewMode::SignedDifference) {
        const QString full = QString::number(std::exp2(-view.exposure), 'g', 3);
        return Legend{ColorMap::Diverging, {u'−' + full, "0", u'+' + full}};
    }
    if (frame && view.showsMap() && frame->map(view.metric, view.map))
        return legendFor(*mapOnView(view, registry), frame->comparison.result.metrics.at(view.metric).exposures);
    if (frame && view.check == Check::FalseColor && view.mode != ViewMode::AbsoluteDifference)
        return Legend{ColorMap::Viridis,
                      {u'−' + QString::number(falseColorStops), "18%", u'+' + QString::number(falseColorStops)}};
    return {};
}

Sampling::Sampling(const Pane& pane)
{
    const Pyramid& pyramid = pane.picture[0] ? *pane.picture[0] : *pane.heat.map;
    step = {1 / pane.scale.x(), 1 / pane.scale.y()};
    for (; std::max(step.x(), step.y()) >= 2 && level + 1 < pyramid.levelCount(); ++level)
        step /= 2;
    levelSize = pyramid.size(level);
    const auto tapsFor = [](double texels) { return texels > 1 + 1e-9 ? 3 : 1; };
    taps = {tapsFor(step.x()), tapsFor(step.y())};
    const QRect area = pane.covered().translated(-pane.origin);
    const QRectF texels(area.x() * step.x(), area.y() * step.y(), area.width() * step.x(), area.height() * step.y());
    window = texels.toAlignedRect().adjusted(-1, -1, 2, 2) & QRect(QPoint(), levelSize);
}

} // namespace flipside::gui
