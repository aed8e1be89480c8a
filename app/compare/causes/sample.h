#pragma once

#include "app/compare/causes/kind.h"

#include <mutex>

// A few patches of a pair, on which causes are tried and fitted.
namespace flipside::causes {

/// The corners of up to `count` patches: half of them spread evenly, and the others at the test's strongest edges,
/// where the two differ most, and where the reference is brightest.
std::vector<QPoint> choosePatches(const Evidence& evidence, int count);

/// Tries chains on the same patches. It remembers the costly part of the last one, which its copies share. One object
/// serves one thread.
class Sample {
public:
    Sample(const Evidence& evidence, std::vector<QPoint> corners);

    int count() const { return int(corners_->size()); }

    /// What a chain leaves of the difference, in steps of the test's rounding. Its fine grain is damped, since that is
    /// where most noise is.
    Tiles residualOf(const Chain& chain);
    /// Of the pixels, those that count in the last residual.
    double knownShare() const { return marks_->knownShare; }
    /// From 0 to 1: how alike the test and what a chain makes of the reference are, whatever their colours.
    double likenessOf(const Chain& chain);
    /// Calls `use` with what a chain leaves to be explained.
    void withClues(const Chain& chain, const std::function<void(const Clues&)>& use);

private:
    /// Patches as they were cut, with a margin for filters. All copies share them.
    struct Cuts {
        struct Cut {
            Placement placement;
            int margin;
            std::shared_ptr<const Tiles> tiles;
        };

        std::mutex mutex;
        std::vector<Cut> latest;
    };

    /// One side's patches, after the costly steps of the last chain.
    struct Side {
        Placement placement{};
        Chain steps{};
        std::shared_ptr<const Tiles> filtered{};
    };

    /// Of the pixels under the reference's placement.
    struct Marks {
        std::vector<float> known;
        std::vector<float> weights{};       ///< 1 for those that are known, and that can tell a cause.
        std::vector<float> mayBeBrighter{}; ///< 1 where the reference is clipped.
        double knownShare = 1;
    };

    Tiles cutWithMargin(const Placement& placement, int margin);
    const Tiles& patchesOf(Side& side, const Placement& placement, const Chain& steps);
    void markFor(const Placement& placement);
    const Tiles& actual() const { return *sides_[1].filtered; }
    Tiles expectedFrom(const Chain& chain);

    const Evidence* evidence_;
    std::shared_ptr<const std::vector<QPoint>> corners_;
    std::shared_ptr<const std::vector<float>> perStep_; ///< For each channel and patch: 1 over the rounding.
    std::shared_ptr<Cuts> cuts_ = std::make_shared<Cuts>();
    std::array<Side, 2> sides_;
    std::shared_ptr<const Marks> marks_;
};

/// Does the steps of one side to its tiles.
void applySteps(std::span<const Step> steps, bool onTest, Tiles& tiles);
/// Cuts off what the test's file could not have held.
void limitAsStored(const Evidence& evidence, Tiles& expected);

} // namespace flipside::causes
