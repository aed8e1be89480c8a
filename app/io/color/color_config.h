#pragma once

#include "app/io/color/color_space.h"

#include <memory>

namespace flipside {

/// The names of a view. An empty display is the config's default, and an empty look the view's own.
struct ViewChoice {
    QString display{};
    QString view{};
    QString look{};

    bool operator==(const ViewChoice&) const = default;
};

/// From linear Rec.709 to what a display is sent.
struct ColorView {
    struct Table {
        QByteArray sampler;
        std::array<int, 3> size; ///< A dimension that it lacks is 0.
        int channels;
        bool interpolates;
        std::vector<float> values;
    };

    ViewChoice choice; ///< With the defaults filled in.
    ColorTransform::Mix apply;
    QByteArray shader{}; ///< GLSL that defines `vec4 viewTransform(vec4)`.
    std::vector<Table> tables{};
    ColorTransform::Mix decode{}; ///< From what the display is sent to its light, in linear Rec.709. Null for sRGB.
    bool isHdr = false;           ///< The display is, and its light has `referenceWhite` at 1.

    QString name() const { return choice.look.isEmpty() ? choice.view : choice.view + " + " + choice.look; }
};

/// An OpenColorIO config. Thread-safe. Failures throw Error.
class ColorConfig {
public:
    virtual ~ColorConfig() = default;

    /// The config at `path`, else that of $OCIO, or null if there is neither.
    static std::shared_ptr<const ColorConfig> open(const QString& path);

    /// Likewise, but with neither, a built-in one that has the ACES view for sRGB.
    static std::shared_ptr<const ColorConfig> openForViewing(const QString& path);

    /// One that is part of OpenColorIO, from version 2.2 on.
    struct BuiltIn {
        QString path; ///< `ocio://` and its name.
        QString title;
    };
    /// The recommended ones first. None without OpenColorIO.
    static QList<BuiltIn> builtIns();
    static bool namesBuiltIn(const QString& path) { return path.startsWith("ocio://"); }

    /// In each list the default is first.
    virtual QStringList displays() const = 0;
    virtual QStringList views(const QString& display) const = 0;
    virtual QStringList looks() const = 0;
    /// Throws an Error that lists the choices.
    virtual std::shared_ptr<const ColorView> view(const ViewChoice& choice) const = 0;
    /// The space that a file rule other than the default gives a path. Empty if none does.
    virtual QString spaceOfFile(const QString& path) const = 0;
    /// The space that a colorInteropID stands for. Empty if the config does not know it.
    virtual QString spaceOfId(const QString& id) const = 0;

    /// Changes with the config, and with the content of each file that these spaces and this view, if any, load.
    virtual QString digestOf(const QStringList& spaces, const ViewChoice& view) const = 0;
    /// False once a file that it has loaded has changed.
    virtual bool isCurrent() const = 0;
    virtual QStringList spaces() const = 0;
    /// By a name, an alias or a role.
    virtual bool hasSpace(const QString& name) const = 0;
    virtual bool isData(const QString& space) const = 0;
    virtual ColorTransform::Mix toLinearRec709(const QString& space) const = 0;
};

class ColorConfigModule {
public:
    static constexpr const char* moduleName = "opencolorio";
    static constexpr const char* libraryName = "OpenColorIO (Debian: libopencolorio2.1)";

    virtual ~ColorConfigModule() = default;
    virtual std::shared_ptr<const ColorConfig> open(const QString& path) const = 0;
    /// Flipside's own, with just the ACES view.
    virtual std::shared_ptr<const ColorConfig> fallback() const = 0;
    virtual QList<ColorConfig::BuiltIn> builtIns() const = 0;
};

/// The transform from a space that the user names: one of Flipside's own, else the config's. Throws an Error that lists
/// the choices.
ColorTransform transformNamed(const QString& name, const QString& configPath, bool storesFloats, bool isGrey);
/// The same for one of the config's spaces, even if one of Flipside's own has its name.
ColorTransform transformInConfig(const ColorConfig& config, const QString& space, bool storesFloats, bool isGrey);

} // namespace flipside
