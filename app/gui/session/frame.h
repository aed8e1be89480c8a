#pragma once

#include "app/compare/explaining.h"
#include "app/gui/session/pyramid.h"
#include "app/gui/session/session.h"

namespace flipside::gui {

/// One of a map's worst regions.
struct Spot {
    QRect rect;
    double value = 0;               ///< NaN where it is a NaN or an infinite pixel.
    std::optional<double> exposure; ///< In stops, where the metric knows it.
};

/// A pair, ready to be drawn.
struct Frame {
    struct Side {
        Channels color;
        std::shared_ptr<const Pyramid> alpha;
    };

    struct MetricMaps {
        std::map<QString, std::shared_ptr<const Pyramid>> pyramids;
        std::vector<Spot> spots;
    };

    Ticket ticket;
    /// Every metric ran, with its detail maps. If not, those in `metrics` did.
    bool isComplete = false;
    /// Made for playing: it has its pyramids in half floats, and of its images only the facts.
    bool isCompact = false;
    bool hasDifferences = true;
    QString mapOnView; ///< The one map that a compact frame keeps.
    QStringList metrics;
    Comparison comparison;
    ImagePair pictured; ///< What `sides` show: not through the view of the scores, and with data normalised.
    std::optional<DataRange> shownRange; ///< For data.
    std::vector<Spot> nonFiniteSpots;
    std::array<Side, 2> sides;
    Channels signedDifference;
    Channels absoluteDifference;
    std::map<QString, MetricMaps> maps;
    QImage thumbnail;
    Visibility visibility = Visibility::Unknown; ///< Known if it is complete.
    QImage ignored;                              ///< Stripes over what was ignored. Null if nothing was.

    const SourceImage* image(int side) const { return comparison.images()[side].get(); }
    /// The test, or the reference if only that could be read. It may be null.
    const SourceImage* anyImage() const { return image(1) ? image(1) : image(0); }
    /// Of a side, or empty.
    QSize size(int side) const { return sides[side].color[0] ? sides[side].color[0]->size() : QSize(0, 0); }
    /// Of anyImage().
    QSize size() const { return size(image(1) ? 1 : 0); }
    /// Whether its pictures are light that a tone curve or a view is meant for.
    bool isScene() const;
    std::shared_ptr<const Pyramid> map(const QString& metric, const QString& key) const;
    size_t bytes() const;
};

struct FrameOrder {
    Pair pair;
    Ticket ticket;
    Settings settings; ///< The pair's own.
    bool complete = true;
    QStringList metrics{};                 ///< For a frame that need not be complete.
    std::shared_ptr<const Frame> cached{}; ///< Whatever still holds of it is taken over.
    bool compact = false;
    bool differences = true;
    QString map{};
};

/// Throws only Cancelled.
std::shared_ptr<const Frame> makeFrame(Engine& engine, const FrameOrder& order, const Execution& execution);

/// The causes must be ones that can be undone. Throws.
std::shared_ptr<const Frame> makeFrameWithoutCauses(Engine& engine, const Frame& own, const Explained& explained,
                                                    const Settings& settings, const Execution& execution);

/// `images` as they are best looked at, and the range that data was normalised by.
std::optional<DataRange> makeViewable(ImagePair& images, const Execution& execution);

QImage thumbnailOf(const Comparison& comparison);

} // namespace flipside::gui
