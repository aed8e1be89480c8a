#include "app/compare/causes/kind.h"

namespace flipside::causes::srgb {
namespace {

class SrgbCurve : public Kind {
public:
    explicit SrgbCurve(bool isTwice)
        : Kind({.name = isTwice ? "srgb-twice" : "srgb-missing",
                .rank = 70,
                .isLinear = false,
                .isStartingPoint = true}),
          isTwice_(isTwice)
    {
    }

    std::vector<Step> propose(const Clues& clues) const override
    {
        // Of data, only what lies between 0 and 1 is ever taken for a colour.
        const auto [least, most] = std::ranges::minmax(clues.expected.values());
        const bool couldBeColor =
            clues.evidence.subject().content == Subject::Content::Color || (least >= 0 && most <= 1);
        return couldBeColor ? std::vector<Step>{{this}} : std::vector<Step>();
    }

    void apply(const Step&, Tiles& tiles) const override { (isTwice_ ? encode : decode)(tiles.values()); }
    void undo(const Step&, Tiles& tiles) const override { (isTwice_ ? decode : encode)(tiles.values()); }

    QVariantMap fieldsOf(const Step&, const Evidence& evidence) const override
    {
        if (evidence.subject().content != Subject::Content::Color)
            return {};
        // Floats can be read with one more curve, and integers with one less.
        const SourceImage& test = evidence.test();
        const SourceImage& reference = evidence.reference();
        if (test.colorSpace.isDefault && test.isHdr == isTwice_)
            return {{"option", isTwice_ ? "--test-color-space srgb" : "--test-color-space linear"}};
        if (reference.colorSpace.isDefault && reference.isHdr != isTwice_)
            return {{"option", isTwice_ ? "--reference-color-space linear" : "--reference-color-space srgb"}};
        return {};
    }

    Text describe(const QVariantMap&) const override
    {
        return isTwice_ ? Text("Causes", "sRGB-encoded once too often") : Text("Causes", "missing the sRGB curve");
    }

private:
    bool isTwice_;
};

} // namespace

void addKinds(Kinds& kinds)
{
    for (const bool isTwice : {true, false})
        kinds.push_back(std::make_unique<SrgbCurve>(isTwice));
}

} // namespace flipside::causes::srgb
