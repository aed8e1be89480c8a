#pragma once

#include "app/compare/pairing/pairing.h"
#include "app/compare/settings/options.h"
#include "app/gui/inspector/kernel_choice.h"
#include "app/gui/session/view_state.h"
#include "app/gui/window/key_choices.h"
#include "app/gui/window/window_layout.h"

namespace flipside::gui {

/// What the export dialog was last used with.
struct ExportChoices {
    enum class Form { File, Pdf, Folder };

    Form form = Form::File;
    std::array<QString, 3> paths{}; ///< By form.
    QString title{};
    QString comment{};
    QString limit{}; ///< As in "flip.mean=0.05". Empty is none.
    int megabytes = 20;
    int pictures = 0; ///< A PicturePolicy::Kind.
    bool exr = true;
};

/// What is remembered between runs, in an INI file. Whatever is missing or not valid takes its default.
struct Preferences {
    static Preferences load(const QString& path, const MetricRegistry& registry);
    void save(const MetricRegistry& registry) const;
    /// Puts a comparison first among the recent ones.
    void remember(const Inputs& inputs);

    /// Of the inspector's kernel, if that is no preset.
    QString kernelPath() const;

    QString path;
    QString language; ///< Empty is the system's.
    int cacheMegabytes = 0;
    bool usesOpenGl = true;
    bool watchesFolders = true;
    ExportChoices exports;
    QList<Inputs> recent;
    Options settings; ///< Those that the table says are remembered.
    View view;        ///< Only the mode, the metric, the rates and the heat map's look.
    QString viewConfig;
    ViewChoice colorView; ///< It names no view unless one is in use.
    QByteArray geometry;
    WindowLayout layout;
    KeyChoices keys;
    KernelChoice kernel;
    QByteArray inspectorGeometry;
};

/// "test against reference", by their last path parts.
QString shortTitle(const Inputs& inputs);

} // namespace flipside::gui
