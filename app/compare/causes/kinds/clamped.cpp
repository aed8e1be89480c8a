#include "app/compare/causes/kind.h"

namespace flipside::causes::clamped {
namespace {

enum Variant : int { AtTheTestsTop, AtAnyLevel, OfTheReference };

/// The highest value of `cut`, if it was cut off there: it stays there while `whole` varies above it.
std::optional<double> ceilingOf(std::span<const float> cut, std::span<const float> whole)
{
    const float top = std::ranges::max(cut);
    int count = 0;
    float least = HUGE_VALF;
    float most = -HUGE_VALF;
    for (size_t i = 0; i < cut.size(); ++i) {
        if (cut[i] >= 0.999F * top) {
            ++count;
            least = std::min(least, whole[i]);
            most = std::max(most, whole[i]);
        }
    }
    return top > 0 && count >= 3 && most > 1.02F * std::max(top, least) ? std::optional(top) : std::nullopt;
}

class Clamped : public Kind {
public:
    Clamped() : Kind({.name = "clamped", .rank = 90, .isLinear = false, .isSparse = true}) {}

    std::vector<Step> propose(const Clues& clues) const override
    {
        std::vector<Step> steps;
        const auto isOwnWhite = [&](double top) { return clues.evidence.areBothClipped() && top > 0.999; };
        if (const auto top = ceilingOf(clues.actual.values(), clues.expected.values()); top && !isOwnWhite(*top)) {
            steps.push_back({this, AtTheTestsTop, {{*top, *top, *top}}});
            // Later steps may have changed the level.
            for (const double guess : {*top, 1.0})
                steps.push_back({this, AtAnyLevel, {{guess, 1e-6, largestValue}}});
        }
        // Cutting the test down to a reference that other steps have darkened would make any two pictures equal.
        if (const auto top = ceilingOf(clues.expected.values(), clues.actual.values());
            top && !isOwnWhite(*top) && colorStepCount(clues.chain) == 0 && *top > clues.evidence.level())
            steps.push_back(
                {.kind = this, .variant = OfTheReference, .amounts = {{*top, *top, *top}}, .isOnTest = true});
        return steps;
    }

    void apply(const Step& step, Tiles& tiles) const override { limit(tiles.values(), -HUGE_VAL, step[0]); }

    QVariantMap fieldsOf(const Step& step, const Evidence&) const override
    {
        return {{"at", QString::number(step[0], 'g', 4).toDouble()}, {"side", step.isOnTest ? "reference" : "test"}};
    }

    Text describe(const QVariantMap& fields) const override
    {
        return (fields["side"] == "reference" ? Text("Causes", "not clamped at %1, as the reference is")
                                              : Text("Causes", "clamped at %1"))
            .arg(shortNumber(fields["at"].toDouble()));
    }
};

} // namespace

void addKinds(Kinds& kinds)
{
    kinds.push_back(std::make_unique<Clamped>());
}

} // namespace flipside::causes::clamped
