#include "app/compare/causes/kind.h"

namespace flipside::causes::gamma {
namespace {

class Gamma : public Kind {
public:
    Gamma()
        : Kind({.name = "gamma",
                .rank = 40,
                .appliesUpTo = Subject::Content::Color,
                .neutral = 1,
                .isLinear = false,
                .isStartingPoint = true})
    {
    }

    std::vector<Step> propose(const Clues&) const override
    {
        std::vector<Step> guesses;
        for (const double exponent : {1 / 2.2, 0.7, 1.0, 1.5, 2.2})
            guesses.push_back({this, 0, {{exponent, 0.2, 5}}});
        return guesses;
    }

    void apply(const Step& step, Tiles& tiles) const override { raise(tiles.values(), step[0]); }
    void undo(const Step& step, Tiles& tiles) const override { raise(tiles.values(), 1 / step[0]); }

    QVariantMap fieldsOf(const Step& step, const Evidence&) const override
    {
        return {{"exponent", rounded(step[0], 4)}};
    }

    Text describe(const QVariantMap& fields) const override
    {
        const double exponent = fields["exponent"].toDouble();
        Text words = Text("Causes", "off by a gamma: raised to the power of %1")
                         .arg(QString::number(exponent, 'g', std::abs(exponent - 1) < 0.02 ? 4 : 3));
        if (exponent <= 0 || exponent > 0.95)
            return words;
        return Text("Causes", "%1, which is 1/%2").arg(words).arg(shortNumber(1 / exponent));
    }
};

} // namespace

void addKinds(Kinds& kinds)
{
    kinds.push_back(std::make_unique<Gamma>());
}

} // namespace flipside::causes::gamma
