#pragma once

#include "app/io/color/color_config.h"
#include "metrics/image/tone_mapper.h"

#include <QObject>
#include <QPointF>

#include <functional>
#include <optional>

namespace flipside::gui {

enum class ViewMode {
    TwoUp,
    ThreeUp,
    FlipBook,
    Wipe,
    AbsoluteDifference,
    SignedDifference,
    HeatMap,
    Overlay,
    Grid,
    GridOfMaps,
    Advantage
};
enum class Channel { Rgb, Red, Green, Blue, Alpha, Luminance };
/// Automatic is the view of the scores if there is one. Else it is none for LDR, and for HDR the default view of $OCIO
/// or the ACES curve, which the metrics assume.
enum class ToneChoice { Automatic, None, Aces, Hable, Reinhard, ColorView };
/// Ways to check a picture's exposure.
enum class Check { None, FalseColor, Clipping };

constexpr double defaultGamma = 2.2;
constexpr double exposureLimit = 30;

/// How the pair is looked at. None of it changes a score.
struct View {
    ViewMode mode = ViewMode::ThreeUp;
    double exposure = 0;
    double gamma = defaultGamma; ///< 2.2 is the sRGB curve.
    ToneChoice tone = ToneChoice::Automatic;
    Channel channel = Channel::Rgb;
    std::shared_ptr<const ColorView> chosenView;
    std::shared_ptr<const ColorView> automaticView;
    Check check = Check::None;
    bool showsCheckerboard = false;
    bool undoesCauses = false;

    std::optional<double> zoom; ///< Device pixels to an image pixel. Unset fits the image.
    QPointF centre;             ///< In image pixels.
    double wipe = 0.5;          ///< Across the canvas, so that no zoom moves it.
    bool showsTest = true;
    bool alternates = true;
    double flipsPerSecond = 3;
    double framesPerSecond = 24;
    std::optional<int> inPoint; ///< Frames.
    std::optional<int> outPoint;
    bool pingPongs = false;
    int rival = -1; ///< The version that stands in the reference's place, or -1.

    QString metric;
    QString map;
    double opacity = 0.7;
    double threshold = 0; ///< Pixels of a lower severity get no heat.

    QRect selection; ///< The dragged region.
    QRect spot;      ///< The worst region that was jumped to.
    int spotNumber = 0;

    /// The OpenColorIO view that a picture goes through, or null.
    std::shared_ptr<const ColorView> colorView(bool isScene) const
    {
        return !isScene                        ? nullptr
               : tone == ToneChoice::ColorView ? chosenView
               : tone == ToneChoice::Automatic ? automaticView
                                               : nullptr;
    }
    bool takesRival() const
    {
        return mode == ViewMode::TwoUp || mode == ViewMode::FlipBook || mode == ViewMode::Wipe ||
               mode == ViewMode::Advantage;
    }
    /// The version that the one on view is set against, or -1 for the reference.
    int rivalOf(int version, int count) const
    {
        const bool isChosen = rival >= 0 && rival < count && takesRival();
        return mode == ViewMode::Advantage && count > 1 && (!isChosen || rival == version) ? (version + 1) % count
               : isChosen                                                                  ? rival
                                                                                           : -1;
    }
    bool showsMap() const
    {
        return mode == ViewMode::ThreeUp || mode == ViewMode::HeatMap || mode == ViewMode::Overlay ||
               mode >= ViewMode::GridOfMaps;
    }
    bool operator==(const View&) const = default;
};

/// The one view that the canvas, the controls and the panels share.
class ViewState : public QObject {
    Q_OBJECT

public:
    const View* operator->() const { return &view_; }
    const View& operator*() const { return view_; }

    void change(const std::function<void(View&)>& edit)
    {
        const View before = view_;
        edit(view_);
        if (view_ != before)
            Q_EMIT changed(before);
    }

    template <typename T, typename Value>
    void set(T View::*member, const Value& value)
    {
        change([&](View& view) { view.*member = value; });
    }

    /// The image pixel under the pointer.
    std::optional<QPoint> cursor() const { return cursor_; }
    void setCursor(std::optional<QPoint> pixel)
    {
        if (std::exchange(cursor_, pixel) != pixel)
            Q_EMIT cursorMoved();
    }

Q_SIGNALS:
    void changed(const flipside::gui::View& before);
    void cursorMoved();

private:
    View view_;
    std::optional<QPoint> cursor_;
};

} // namespace flipside::gui
