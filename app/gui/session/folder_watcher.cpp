#include "app/gui/session/folder_watcher.h"

namespace flipside::gui {
namespace {

constexpr int rescanMilliseconds = 1000;
/// A slow folder is scanned for no more than one part in this many of the time.
constexpr int restFactor = 15;

} // namespace

FolderWatcher::FolderWatcher(std::function<void(Snapshot)> deliver) : deliver_(std::move(deliver))
{
    timer_.setSingleShot(true);
    connect(&timer_, &QTimer::timeout, this, &FolderWatcher::scan);
    connect(&scanning_, &Task::failed, this, [this] { timer_.start(rescanMilliseconds); });
}

void FolderWatcher::watch(const Inputs& inputs, const SettingsStack& settings)
{
    inputs_ = inputs;
    settings_ = settings;
    scanning_.cancel();
    if (!timer_.isActive())
        timer_.start(rescanMilliseconds);
}

void FolderWatcher::stop()
{
    scanning_.cancel();
    timer_.stop();
}

void FolderWatcher::scan()
{
    scanning_.start([inputs = inputs_, settings = settings_](
                        const Execution& execution) { return takeSnapshot(inputs, settings, execution); },
                    [this](Snapshot snapshot) {
                        timer_.start(std::max(rescanMilliseconds, int(1000 * restFactor * snapshot.seconds)));
                        deliver_(std::move(snapshot));
                    });
}

} // namespace flipside::gui
