#include "app/compare/causes/kind.h"

namespace flipside::causes::tint {
namespace {

class Tint : public Kind {
public:
    Tint() : Kind({.name = "tint", .rank = 60, .neutral = 1}) {}

    std::vector<Step> propose(const Clues& clues) const override
    {
        // Data may change its sign, as the green of a normal map does.
        const double least = clues.evidence.subject().content == Subject::Content::Color ? 0 : -1e6;
        Step step{this};
        for (int c = 0; c < 3; ++c)
            step.amounts.push_back({std::clamp(clues.usualRatio(c), least, 1e6), least, 1e6, 0.01, least == 0});
        return {step};
    }

    void apply(const Step& step, Tiles& tiles) const override
    {
        for (int c = 0; c < 3; ++c)
            scale(tiles.channel(c), step[c]);
    }

    void undo(const Step& step, Tiles& tiles) const override
    {
        const double strongest = std::max({std::abs(step[0]), std::abs(step[1]), std::abs(step[2])});
        for (int c = 0; c < 3; ++c) {
            if (std::abs(step[c]) > 1e-3 * strongest) // A channel that was lost stays so.
                scale(tiles.channel(c), 1 / step[c]);
        }
    }

    QVariantMap fieldsOf(const Step& step, const Evidence& evidence) const override
    {
        QVariantMap fields{{"gains", QVariantList{rounded(step[0], 5), rounded(step[1], 5), rounded(step[2], 5)}}};
        if (evidence.subject().content != Subject::Content::Color)
            fields["data"] = true;
        return fields;
    }

    Text describe(const QVariantMap& fields) const override
    {
        Text words = fields["data"].toBool() ? Text("Causes", "scaled by %1, %2 and %3 in its three channels")
                                             : Text("Causes", "tinted: red × %1, green × %2, blue × %3");
        for (int c = 0; c < 3; ++c)
            words = words.arg(shortNumber(rounded(fields["gains"].toList().value(c).toDouble(), 3)));
        return words;
    }
};

} // namespace

void addKinds(Kinds& kinds)
{
    kinds.push_back(std::make_unique<Tint>());
}

} // namespace flipside::causes::tint
