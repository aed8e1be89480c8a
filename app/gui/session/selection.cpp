#include "app/gui/session/selection.h"

namespace flipside::gui {

void Selection::follow(const std::optional<Pair>& before)
{
    firstOfFrame_.clear();
    for (const Pair& pair : pairing_.pairs) {
        if (pair.frame == int(firstOfFrame_.size()))
            firstOfFrame_.push_back(pair.index);
    }
    if (!before) {
        frame_ = version_ = 0;
        return;
    }
    const auto closeness = [&](const Pair& pair) {
        const int ofFiles = 4 * (!pair.test.isEmpty() && pair.test == before->test) +
                            2 * (!pair.reference.isEmpty() && pair.reference == before->reference);
        return ofFiles + (ofFiles > 0 && pair.layer == before->layer);
    };
    const Pair& nearest = *std::ranges::max_element(pairing_.pairs, {}, closeness);
    frame_ = closeness(nearest) > 0 ? nearest.frame : std::min(frame_, int(pairing_.frames.size()) - 1);
    version_ = std::min(version_, int(pairing_.versions.size()) - 1);
}

int Selection::indexAt(int frame, int version) const
{
    if (frame < 0 || frame >= int(firstOfFrame_.size()))
        return -1;
    for (int i = firstOfFrame_[frame]; i < int(pairing_.pairs.size()) && pairing_.pairs[i].frame == frame; ++i) {
        if (pairing_.pairs[i].version == version)
            return i;
    }
    return -1;
}

int Selection::nearestIndex(int frame) const
{
    const int index = indexAt(frame, version_);
    return index >= 0 || pairing_.pairs.empty() ? index : firstOfFrame_[frame];
}

bool Selection::selectFrame(int frame)
{
    return frame >= 0 && frame < pairing_.frames.size() && std::exchange(frame_, frame) != frame;
}

bool Selection::selectVersion(int version)
{
    return version >= 0 && version < pairing_.versions.size() && std::exchange(version_, version) != version;
}

} // namespace flipside::gui
