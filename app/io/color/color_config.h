#pragma once

#include "app/io/color/color_space.h"

#include <memory>

namespace flipside {

/// An OpenColorIO config. Thread-safe. Failures throw Error.
class ColorConfig {
public:
    virtual ~ColorConfig() = default;

    /// The config at `path`, else that of $OCIO, or null if there is neither.
    static std::shared_ptr<const ColorConfig> open(const QString& path);

    /// Changes with the config and the files that it uses.
    virtual QString id() const = 0;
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
};

/// The transform from a space that the user names: one of Flipside's own, else the config's. Throws an Error that lists
/// the choices.
ColorTransform transformNamed(const QString& name, const QString& configPath, bool storesFloats, bool isGrey);

} // namespace flipside
