#include "app/compare/causes/kind.h"

namespace flipside::causes::channels {
namespace {

/// What the test's red, green and blue hold.
constexpr std::array orders{"BGR", "GRB", "RBG", "GBR", "BRG"};

Matrix3 matrixOf(const Step& step)
{
    Matrix3 matrix;
    for (size_t to = 0; to < 3; ++to) {
        for (size_t from = 0; from < 3; ++from)
            matrix.rows[to][from] = double(orders[step.variant][to] == "RGB"[from]);
    }
    return matrix;
}

class Channels : public Kind {
public:
    Channels() : Kind({.name = "channels", .rank = 30}) {}

    std::vector<Step> propose(const Clues&) const override
    {
        std::vector<Step> steps(orders.size(), {this});
        for (size_t i = 0; i < steps.size(); ++i)
            steps[i].variant = int(i);
        return steps;
    }

    void apply(const Step& step, Tiles& tiles) const override { mix(tiles, matrixOf(step)); }
    void undo(const Step& step, Tiles& tiles) const override { mix(tiles, matrixOf(step).inverse()); }

    QVariantMap fieldsOf(const Step& step, const Evidence&) const override { return {{"order", orders[step.variant]}}; }

    Text describe(const QVariantMap& fields) const override
    {
        return Text("Causes", "in the channel order %1").arg(fields["order"].toString());
    }
};

} // namespace

void addKinds(Kinds& kinds)
{
    kinds.push_back(std::make_unique<Channels>());
}

} // namespace flipside::causes::channels
