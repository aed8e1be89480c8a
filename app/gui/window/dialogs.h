#pragma once

#include "app/gui/window/preferences.h"

#include <QCoreApplication>

class QDialog;

namespace flipside::gui {

/// The small dialogs. Each deletes itself when it closes.
class Dialogs {
    Q_DECLARE_TR_FUNCTIONS(Dialogs)

public:
    /// Changes `preferences` if it is accepted.
    static QDialog* preferences(Preferences& preferences, QWidget* parent);
    /// The version, the plugins, and any that failed to load.
    static QDialog* about(const MetricRegistry& registry, QWidget* parent);
};

} // namespace flipside::gui
