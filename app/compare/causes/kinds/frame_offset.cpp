#include "app/compare/causes/kind.h"

#include <Eigen/Dense>

namespace flipside::causes::frame_offset {
namespace {

/// How far the test's outline is from a frame's, whatever its exposure and contrast. It counts only the places where
/// that frame and `other` differ, since nothing else tells them apart.
double distanceTo(const Placement& frame, const Placement& other, const Plane& test)
{
    Eigen::Matrix2d normal = 1e-6 * Eigen::Matrix2d::Identity();
    Eigen::Vector2d right = Eigen::Vector2d::Zero();
    for (int y = 0; y < test.height(); ++y) {
        for (int x = 0; x < test.width(); ++x) {
            const Eigen::Vector2d terms(1, frame.outlineAt(x, y));
            normal += terms * terms.transpose();
            right += terms * test.at(x, y);
        }
    }
    const Eigen::Vector2d line = normal.inverse() * right;
    double distance = 0;
    for (int y = 0; y < test.height(); ++y) {
        for (int x = 0; x < test.width(); ++x) {
            const double change = frame.outlineAt(x, y) - other.outlineAt(x, y);
            distance += change * change * std::abs(line[0] + line[1] * frame.outlineAt(x, y) - test.at(x, y));
        }
    }
    return distance;
}

class FrameOffset : public Kind {
public:
    FrameOffset() : Kind({.name = "frame-offset", .stage = Stage::Frame, .appliesUpTo = Subject::Content::Ids}) {}

    /// Only a frame whose outline fits much better than the pair's own is read whole.
    std::vector<Step> proposePlacements(const Evidence& evidence, const Placement& own,
                                        const Execution& execution) const override
    {
        const Plane& test = evidence.unmoved(1).outline->logarithms;
        const NearbyFrame* chosen = nullptr;
        Placement best = own;
        for (const NearbyFrame& frame : evidence.subject().frames) {
            execution.throwIfStopped();
            Placement other = own;
            other.outline = frame.outline();
            if (other.outline && other.outline->logarithms.size() == test.size() &&
                distanceTo(other, own, test) < 0.7 * distanceTo(own, other, test) &&
                distanceTo(other, best, test) < 0.95 * distanceTo(best, other, test)) {
                best = other;
                chosen = &frame;
            }
        }
        best.image = chosen ? chosen->image() : nullptr;
        if (!best.image)
            return {};
        return {{.kind = this, .variant = -chosen->offset, .frame = best}};
    }

    void place(const Step& step, Placement& placement) const override
    {
        placement.image = step.frame.image;
        placement.outline = step.frame.outline;
    }

    QVariantMap fieldsOf(const Step& step, const Evidence&) const override { return {{"frames", step.variant}}; }

    Text describe(const QVariantMap& fields) const override
    {
        const double frames = fields["frames"].toDouble();
        if (std::abs(frames) == 1)
            return frames > 0 ? Text("Causes", "one frame late") : Text("Causes", "one frame early");
        return (frames > 0 ? Text("Causes", "%1 frames late") : Text("Causes", "%1 frames early"))
            .arg(std::abs(frames));
    }
};

} // namespace

void addKinds(Kinds& kinds)
{
    kinds.push_back(std::make_unique<FrameOffset>());
}

} // namespace flipside::causes::frame_offset
