#include "app/compare/causes/kind.h"

#include "app/compare/causes/probes.h"

namespace flipside::causes::sharpness {
namespace {

/// The bits of a variant.
enum : int { InEncodedValues = 1, UnsharpMask = 2 };

void blur(Tiles& tiles, double sigma, int radius)
{
    std::vector<float> weights;
    double sum = 0;
    for (int i = -radius; i <= radius; ++i)
        sum += weights.emplace_back(float(std::exp(-i * i / (2 * sigma * sigma))));
    scale(weights, 1 / sum);
    filter(tiles, weights, weights);
}

/// A test is sharper if the reference is a blur of it, or if it went through an unsharp mask.
class Sharpness : public Kind {
public:
    explicit Sharpness(bool isSofter)
        : Kind({.name = isSofter ? "softer" : "sharper", .stage = Stage::Filter}), isSofter_(isSofter)
    {
    }

    std::vector<Step> propose(const Clues& clues) const override
    {
        std::vector<Step> steps;
        for (int variant = 0; variant <= (clues.evidence.test().isHdr ? 0 : InEncodedValues); ++variant) {
            for (const double sigma : {2.0, 0.8}) {
                const Amount width{sigma, 0.25, 7};
                steps.push_back({.kind = this, .variant = variant, .amounts = {width}, .isOnTest = !isSofter_});
                if (!isSofter_)
                    steps.push_back({this, variant | UnsharpMask, {width, {0.7, 0.15, 5}}});
            }
        }
        return steps;
    }

    bool isProvedBy(const Clues& clues) const override
    {
        return isSofter_ ? hasSofterEdges(clues.actual, clues.expected) : hasSofterEdges(clues.expected, clues.actual);
    }

    int reach(const Step& step) const override { return int(std::ceil(3.5 * step[0])); }

    void apply(const Step& step, Tiles& tiles) const override
    {
        if (step.variant & InEncodedValues)
            encode(tiles.values());
        const Tiles original = step.variant & UnsharpMask ? tiles.cropped(reach(step)) : Tiles();
        blur(tiles, step[0], reach(step));
        if (step.variant & UnsharpMask) {
            scale(tiles.values(), -step[1]);
            addScaled(tiles.values(), original.values(), float(1 + step[1]));
        }
        if (step.variant & InEncodedValues)
            decode(tiles.values());
    }

    QVariantMap fieldsOf(const Step& step, const Evidence&) const override
    {
        QVariantMap fields{{"sigma", rounded(step[0], 2)}};
        if (step.variant & UnsharpMask)
            fields["amount"] = rounded(step[1], 2);
        return fields;
    }

    Text describe(const QVariantMap& fields) const override
    {
        const QString sigma = QString::number(fields["sigma"].toDouble(), 'f', 1);
        if (fields.contains("amount"))
            return Text("Causes", "sharper, as by an unsharp mask of %1% with a sigma of %2 pixels")
                .arg(std::round(100 * fields["amount"].toDouble()))
                .arg(sigma);
        return (isSofter_ ? Text("Causes", "softer, as if blurred with a sigma of %1 pixels")
                          : Text("Causes", "sharper, as if the reference were blurred with a sigma of %1 pixels"))
            .arg(sigma);
    }

private:
    bool isSofter_;
};

} // namespace

void addKinds(Kinds& kinds)
{
    for (const bool isSofter : {true, false})
        kinds.push_back(std::make_unique<Sharpness>(isSofter));
}

} // namespace flipside::causes::sharpness
