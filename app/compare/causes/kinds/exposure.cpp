#include "app/compare/causes/kind.h"

#include <numbers>

namespace flipside::causes::exposure {
namespace {

/// A factor that programs are known to lose or to gain, if `gain` is one. Else it is empty.
QString knownFactor(double gain)
{
    constexpr double pi = std::numbers::pi;
    for (const auto& [factor, name] : {std::pair(2.0, "2"),
                                       {3, "3"},
                                       {pi, "π"},
                                       {4, "4"},
                                       {2 * pi, "2π"},
                                       {pi * pi, "π²"},
                                       {10, "10"},
                                       {4 * pi, "4π"},
                                       {100, "100"},
                                       {255, "255"},
                                       {683, "683"},
                                       {1000, "1000"}}) {
        if (std::abs(gain / factor - 1) < 0.003)
            return QString::fromUtf8(name);
    }
    return {};
}

class Exposure : public Kind {
public:
    Exposure() : Kind({.name = "exposure", .rank = 50, .isStartingPoint = true}) {}

    std::vector<Step> propose(const Clues& clues) const override
    {
        std::array ratios{clues.usualRatio(0), clues.usualRatio(1), clues.usualRatio(2)};
        std::ranges::sort(ratios);
        return {{this, 0, {{std::clamp(ratios[1], 1e-6, 1e6), 1e-6, 1e6}}}};
    }

    void apply(const Step& step, Tiles& tiles) const override { scale(tiles.values(), step[0]); }
    void undo(const Step& step, Tiles& tiles) const override { scale(tiles.values(), 1 / step[0]); }

    QVariantMap fieldsOf(const Step& step, const Evidence& evidence) const override
    {
        QVariantMap fields{{"stops", rounded(std::log2(step[0]), 4)}};
        if (evidence.subject().content != Subject::Content::Color)
            fields["data"] = true;
        return fields;
    }

    Text describe(const QVariantMap& fields) const override
    {
        const double stops = fields["stops"].toDouble();
        if (fields["data"].toBool())
            return Text("Causes", "scaled by %1").arg(shortNumber(std::exp2(stops)));
        const Text words = (stops > 0 ? Text("Causes", "%1 stops brighter") : Text("Causes", "%1 stops darker"))
                               .arg(QString::number(std::abs(stops), 'f', std::abs(stops) < 0.02 ? 3 : 2));
        const QString factor = knownFactor(std::exp2(std::abs(stops)));
        return factor.isEmpty() ? words : Text("Causes", "%1, a factor of %2").arg(words).arg(factor);
    }
};

} // namespace

void addKinds(Kinds& kinds)
{
    kinds.push_back(std::make_unique<Exposure>());
}

} // namespace flipside::causes::exposure
