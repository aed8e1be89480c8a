#pragma once

#include "app/draw/legend.h"
#include "app/gui/session/frame.h"
#include "app/gui/session/view_state.h"

namespace flipside::gui {

/// From linear light to the screen; the same for every pane.
struct Display {
    float gain = 1;
    float gammaPower = 1; ///< Applied after the sRGB curve.
    std::optional<ToneMapper> toneMapper{};
    std::optional<Rgb> greyWeights{};        ///< Shows this mix of the channels as grey.
    std::shared_ptr<const ColorView> view{}; ///< In place of the tone mapper and the sRGB curve.
    Check check = Check::None;

    bool operator==(const Display&) const = default;
};

struct HeatLayer {
    std::shared_ptr<const Pyramid> map{};
    ColorMap colors = ColorMap::Magma;
    float best = 0;
    float worst = 1;
    float opacity = 1;
    float threshold = 0;
    bool fadesIn = false; ///< Slight errors let the picture through.

    bool operator==(const HeatLayer&) const = default;
};

/// A picture, a heat map, or one over the other, in a part of the canvas. Positions are in device pixels.
struct Pane {
    enum class Shading { Picture, Plain, Signed };

    QRect viewport{}; ///< The view's centre is at its centre.
    QRect clip{};
    QRect stage{}; ///< The part of the viewport that a fitted picture takes, or all of it when zoomed.
    QRect caption{};
    QSize imageSize{};
    QPoint origin{}; ///< Of the image's top left corner.
    QPointF scale{};
    Channels picture{};
    Shading shading = Shading::Picture;
    HeatLayer heat{};
    std::shared_ptr<const Pyramid> alpha{}; ///< If set, a checkerboard shows through.
    SharedImage source{};                   ///< Whose values are written on the pixels.

    QString role{};
    QString name{};
    QString placeholder{}; ///< Why there is nothing to see.

    bool hasContent() const { return picture[0] || heat.map; }
    QPointF toImage(QPointF device) const
    {
        return {(device.x() - origin.x()) / scale.x(), (device.y() - origin.y()) / scale.y()};
    }
    QPointF toDevice(QPointF pixel) const { return origin + QPointF(pixel.x() * scale.x(), pixel.y() * scale.y()); }
    QRectF toDevice(const QRect& pixels) const
    {
        return {toDevice(QPointF(pixels.topLeft())), toDevice(QPointF(pixels.bottomRight() + QPoint(1, 1)))};
    }
    /// The device pixels that show the image.
    QRect covered() const;
    bool operator==(const Pane&) const = default;
};

/// All that is drawn. Both renderers draw it alike.
struct Scene {
    QSize size{};
    Display display{};
    std::vector<Pane> panes{};
    std::vector<Channels> standby{}; ///< Pictures that the next flip will show.
    QRect spare{};                   ///< The cell that the two pictures and their map leave free. It may be empty.
    QRect spareCaption{};
    double zoom = 1;
    QPointF centre{};

    const Pane* paneAt(QPointF device) const;
    bool operator==(const Scene&) const = default;
};

constexpr QRgb canvasColor = 0xFF161616;
/// False colour runs this far either side of mid grey.
constexpr float falseColorStops = 6;

/// One version of the frame on view. Its frame is null if it lacks that, or is yet to be made.
struct Peer {
    QString name;
    std::shared_ptr<const Frame> frame;
};

Scene buildScene(const Frame* frame, const View& view, const MetricRegistry& registry, QSize size, int captionHeight,
                 const std::vector<Peer>& peers = {});

/// The scale of the heat map or the signed difference on view.
std::optional<Legend> legendOf(const Frame* frame, const View& view, const MetricRegistry& registry,
                               const std::vector<Peer>& peers = {});

/// Which texels make a pane: each device pixel is the mean of those of one level that it covers.
struct Sampling {
    explicit Sampling(const Pane& pane);

    int level = 0;
    QSize levelSize;
    QPointF step; ///< Texels to a device pixel.
    QPoint taps;  ///< 1 is the nearest texel, for crisp pixels.
    QRect window; ///< The texels that are needed.
};

} // namespace flipside::gui
