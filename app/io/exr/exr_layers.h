#pragma once

#include <QStringList>

#include <array>
#include <optional>
#include <vector>

namespace flipside {

/// The names in one part of an EXR file.
struct ExrPart {
    enum class Space { Rgb, Xyz, Data };

    QString name;
    QStringList channels;
    QStringList views{}; ///< The part's one eye, or those of a multi-view part with the default first.
    QStringList integerChannels{};
    QStringList cryptomattes{}; ///< What the names of its Cryptomatte layers start with.
    Space space = Space::Rgb;   ///< By its colour tag.
};

struct ExrLayer {
    enum class Kind { Color, Grey, LumaChroma, Data, Matte };
    enum class Ids {
        None,
        Integers,
        Cryptomatte,
        IfWhole, ///< Floats with the name of an id pass. They are ids if all are whole numbers.
    };

    QString name{}; ///< Unique in its file.
    QStringList aliases{};
    int part = 0;
    Kind kind = Kind::Data;
    std::array<QString, 3> channels{}; ///< What is shown as red, green and blue. An empty name is 0.
    QString alpha{};
    QString view{};
    QString pass{};   ///< The name without the view.
    QString prefix{}; ///< What its channels call it, where its name may be its part's. Likewise without the view.
    Ids ids = Ids::None;
    int rank = 0;          ///< The lowest is the default.
    bool isBeauty = false; ///< By its name, and not for lack of a better one.

    bool isPicture() const { return kind != Kind::Data && kind != Kind::Matte; }
};

/// What becomes of channels such as `LeR`, `LeG` and `LeB`.
enum class Undotted { OneLayer, LayerEach };

/// Every channel is in one layer.
std::vector<ExrLayer> groupLayers(const std::vector<ExrPart>& parts, Undotted undotted = Undotted::OneLayer);

/// The layer of that name, or null.
const ExrLayer* findLayer(const std::vector<ExrLayer>& layers, const QString& name);

/// The layer of that name, or the default one. Throws an Error that lists the layers.
const ExrLayer& chooseLayer(const std::vector<ExrLayer>& layers, const std::optional<QString>& name);

/// Whether the default layer's name leaves no doubt that it is the picture. `RGBA_fill` beside `RGBA_key` does.
bool isDefaultTheBeauty(const std::vector<ExrLayer>& layers);

/// Whether the default layer is only the first of several that are as likely.
bool isDefaultAGuess(const std::vector<ExrLayer>& layers);

} // namespace flipside
