#pragma once

#include "app/compare/pairing/pairing.h"

namespace flipside::gui {

/// The frame and the version on view, among a pairing's.
class Selection {
public:
    explicit Selection(const Pairing& pairing) : pairing_(pairing) {}

    /// After the pairing has changed. It goes to the pair that has most in common with `before`, if there is one.
    void follow(const std::optional<Pair>& before);

    int frame() const { return frame_; }
    int version() const { return version_; }
    /// -1 if that version has no such frame.
    int indexAt(int frame, int version) const;
    /// The selected version's pair, or another of the frame if the version lacks it. -1 if there are no pairs.
    int nearestIndex(int frame) const;

    /// Each returns whether that changed anything.
    bool selectFrame(int frame);
    bool selectVersion(int version);

private:
    const Pairing& pairing_;
    std::vector<int> firstOfFrame_;
    int frame_ = 0;
    int version_ = 0;
};

} // namespace flipside::gui
