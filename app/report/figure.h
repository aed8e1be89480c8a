#pragma once

#include "app/batch/run.h"
#include "app/compare/engine.h"
#include "app/io/write/outputs.h"
#include "app/io/write/pictures.h"

namespace flipside {

struct FigureOrder {
    QString path{};             ///< Ends in .pdf or .png.
    QString frame{};            ///< A pair's name or frame number. Empty is the frame that a report leads with.
    std::vector<QRect> boxes{}; ///< None are the worst regions.
    bool errorMaps = false;
    std::shared_ptr<const ColorView> view{}; ///< For HDR pictures.
};

/// One frame's versions side by side, for a paper or a slide.
struct Figure {
    struct Box {
        QRect area;
        QString note{};
    };

    /// The reference, or a version.
    struct Column {
        QString name;
        QString score{};
        bool isBest = false;
        std::vector<Picture> crops{};  ///< One for each box, or none if it lacks the frame.
        std::vector<Picture> errors{}; ///< Likewise, if they were asked for.
    };

    Picture reference;
    QSize size; ///< Of the image, which may be larger than its picture.
    double pixelAspect = 1;
    std::vector<Box> boxes{};
    std::vector<Column> columns{};
    const MapInfo* errorInfo = nullptr; ///< Set if there are error maps.
};

/// Of the pairs of one frame, a version each. Throws Error if none can be compared, or a box is outside the image.
Figure makeFigure(Engine& engine, const std::vector<Pair>& pairs, const QStringList& versions,
                  const SettingsStack& settings, const FigureOrder& order, const Execution& execution);

/// The file's content, in the format that `path` ends in.
QByteArray figureContent(const Figure& figure, const QString& path);

/// Chooses the frame among a run's, and writes its figure.
void writeFigure(Engine& engine, const Run& run, const FigureOrder& order, const Outputs& outputs,
                 const Execution& execution);

} // namespace flipside
