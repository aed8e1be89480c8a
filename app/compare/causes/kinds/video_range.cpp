#include "app/compare/causes/kind.h"

namespace flipside::causes::video_range {
namespace {

/// The bits of a variant.
enum : int { Stretched = 1, StoresLinear = 2 };

/// It works on the values as the test stores them.
void convert(Tiles& tiles, int variant)
{
    if (!(variant & StoresLinear))
        encode(tiles.values());
    if (variant & Stretched)
        scale(tiles.values(), 255.0 / 219, -16.0 / 219);
    else
        scale(tiles.values(), 219.0 / 255, 16.0 / 255);
    if (!(variant & StoresLinear))
        decode(tiles.values());
}

class VideoRange : public Kind {
public:
    VideoRange() : Kind({.name = "video-range", .rank = 80, .appliesUpTo = Subject::Content::Color, .isLinear = false})
    {
    }

    std::vector<Step> propose(const Clues& clues) const override
    {
        if (clues.evidence.test().isHdr)
            return {{this, 0}, {this, Stretched}, {this, StoresLinear}, {this, StoresLinear | Stretched}};
        return {{this, 0}, {this, Stretched}};
    }

    void apply(const Step& step, Tiles& tiles) const override { convert(tiles, step.variant); }
    void undo(const Step& step, Tiles& tiles) const override { convert(tiles, step.variant ^ Stretched); }

    QVariantMap fieldsOf(const Step& step, const Evidence&) const override
    {
        return {{"stretched", bool(step.variant & Stretched)}};
    }

    Text describe(const QVariantMap& fields) const override
    {
        return fields["stretched"].toBool()
                   ? Text("Causes", "stretched from the video range, 16–235, to the full range")
                   : Text("Causes", "squeezed into the video range, 16–235");
    }
};

} // namespace

void addKinds(Kinds& kinds)
{
    kinds.push_back(std::make_unique<VideoRange>());
}

} // namespace flipside::causes::video_range
