#include "app/compare/causes/kind.h"

#include "app/io/color/color_names.h"

namespace flipside::causes::primaries {
namespace {

struct Gamut {
    const char* id; ///< The middle of an interop id.
    const char* name;
};

constexpr std::array gamuts{Gamut{"ap1", "ACEScg"},   Gamut{"ap0", "ACES2065-1"},     Gamut{"rec2020", "Rec.2020"},
                            Gamut{"p3d65", "P3-D65"}, Gamut{"adobergb", "Adobe RGB"}, Gamut{"ciexyzd65", "CIE XYZ"}};

/// A variant is twice the number of its gamut, plus the side whose file is in it.
Matrix3 matrixOf(int variant)
{
    static const std::vector<Matrix3> matrices = [] {
        std::vector<Matrix3> all;
        for (const Gamut& gamut : gamuts) {
            const ColorTag tag = tagNamed(QStringLiteral("lin_%1_scene").arg(gamut.id)).value_or(ColorTag());
            const Matrix3 matrix = toRec709(tag.primaries.value_or(Chromaticities()));
            all.insert(all.end(), {matrix, matrix.inverse()});
        }
        return all;
    }();
    return matrices[variant];
}

class Primaries : public Kind {
public:
    Primaries() : Kind({.name = "primaries", .rank = 20, .appliesUpTo = Subject::Content::Color}) {}

    std::vector<Step> propose(const Clues& clues) const override
    {
        std::vector<Step> steps;
        for (int variant = 0; variant < 2 * int(gamuts.size()); ++variant) {
            if (clues.evidence.subject().images[variant % 2]->colorSpace.isDefault)
                steps.push_back({this, variant});
        }
        return steps;
    }

    void apply(const Step& step, Tiles& tiles) const override { mix(tiles, matrixOf(step.variant)); }
    void undo(const Step& step, Tiles& tiles) const override { mix(tiles, matrixOf(step.variant ^ 1)); }

    QVariantMap fieldsOf(const Step& step, const Evidence& evidence) const override
    {
        const QString side = step.variant % 2 == 0 ? "reference" : "test";
        const QString gamut = gamuts[step.variant / 2].id;
        const QString curve = evidence.subject().images[step.variant % 2]->isHdr ? "lin" : "srgb";
        const QString space = curve + u'_' + gamut + "_scene";
        QVariantMap fields{{"space", space}, {"side", side}, {"option", "--" + side + "-color-space " + space}};
        if (!evidence.subject().images[1 - step.variant % 2]->colorSpace.isDefault)
            fields["other_is_tagged"] = true; // That tag may be the mistake.
        return fields;
    }

    Text describe(const QVariantMap& fields) const override
    {
        const QString space = fields["space"].toString();
        const auto gamut =
            std::ranges::find(gamuts, space.section(u'_', 1, 1), [](const Gamut& known) { return QString(known.id); });
        return (fields["other_is_tagged"].toBool()
                    ? Text("Causes",
                           "read in other primaries than the reference, since only one of them is tagged as %1")
                : fields["side"] == "reference"
                    ? Text("Causes", "in other primaries than the reference, which is in %1 with no tag")
                    : Text("Causes", "in the primaries of %1, with no tag"))
            .arg(gamut == gamuts.end() ? space : gamut->name);
    }
};

} // namespace

void addKinds(Kinds& kinds)
{
    kinds.push_back(std::make_unique<Primaries>());
}

} // namespace flipside::causes::primaries
