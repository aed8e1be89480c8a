#include "app/compare/causes/kind.h"

namespace flipside::causes::turned {
namespace {

class Turned : public Kind {
public:
    Turned(const char* name, bool Placement::*flag, Text words)
        : Kind({.name = name, .stage = Stage::Turn, .appliesUpTo = Subject::Content::Ids}), flag_(flag),
          words_(std::move(words))
    {
    }

    std::vector<Step> proposePlacements(const Evidence&, const Placement&, const Execution&) const override
    {
        return {{this}};
    }
    void place(const Step&, Placement& placement) const override { placement.*flag_ = true; }
    Text describe(const QVariantMap&) const override { return words_; }

private:
    bool Placement::*flag_;
    Text words_;
};

} // namespace

void addKinds(Kinds& kinds)
{
    kinds.push_back(std::make_unique<Turned>("upside-down", &Placement::isUpsideDown, Text("Causes", "upside down")));
    kinds.push_back(
        std::make_unique<Turned>("mirrored", &Placement::isMirrored, Text("Causes", "mirrored left to right")));
}

} // namespace flipside::causes::turned
