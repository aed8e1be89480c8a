#pragma once

#include <QStringList>

#include <array>
#include <optional>
#include <vector>

namespace flipside {

/// The names in one part of an EXR file.
struct ExrPart {
    QString name;
    QStringList channels;
    QString view{}; ///< The eye that the part shows, or that the unnamed layer of a multi-view part shows.
};

struct ExrLayer {
    enum class Kind { Color, Grey, LumaChroma, Data };

    QString name{};
    QStringList aliases{};
    int part = 0;
    Kind kind = Kind::Data;
    std::array<QString, 3> channels{}; ///< What is shown as red, green and blue. An empty name is 0.
    QString alpha{};
    QString view{};
};

std::vector<ExrLayer> groupLayers(const std::vector<ExrPart>& parts);

/// The layer of that name, or the default one. Throws an Error that lists the layers.
const ExrLayer& chooseLayer(const std::vector<ExrLayer>& layers, const std::optional<QString>& name);

} // namespace flipside
