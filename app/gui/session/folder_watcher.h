#pragma once

#include "app/gui/session/opening.h"
#include "app/gui/session/task.h"

#include <QTimer>

namespace flipside::gui {

/// Takes a snapshot about once a second. Polling sees what change notices miss: a file rewritten in place, and a farm
/// writing over the network.
class FolderWatcher : public QObject {
public:
    explicit FolderWatcher(std::function<void(Snapshot)> deliver);

    /// Drops the snapshot that is being taken.
    void watch(const Inputs& inputs, const SettingsStack& settings);
    void stop();

private:
    void scan();

    std::function<void(Snapshot)> deliver_;
    Inputs inputs_;
    SettingsStack settings_;
    QTimer timer_;
    Task scanning_;
};

} // namespace flipside::gui
