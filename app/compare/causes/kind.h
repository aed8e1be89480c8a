#pragma once

#include "app/compare/causes/evidence.h"

#include <QVariantMap>

// The interface of a kind of cause. Each file in kinds/ implements it, and the build finds it there.
namespace flipside::causes {

class Kind;

/// A number that is fitted.
struct Amount {
    double value = 0;
    double least = 0;
    double most = 0;
    double unit = 0; ///< For a value that may be near 0: a size that is usual for it.

    bool mayEndAtLimit = false; ///< Else a fit that ends there has gone astray.

    bool isFree() const { return least < most; }
    bool operator==(const Amount&) const = default;
};

/// One thing that may have been done to the reference, to make the test of it.
struct Step {
    const Kind* kind = nullptr;
    int variant = 0; ///< Whatever the kind has to choose among.
    std::vector<Amount> amounts{};
    /// It goes the other way: it was done to the test, to make the reference.
    bool isOnTest = false;
    QPoint shift{};
    Placement frame{};

    double operator[](size_t amount) const { return amounts[amount].value; }
    bool operator==(const Step&) const = default;
};

/// Steps, in the order in which they were done. No two are of one kind.
using Chain = std::vector<Step>;

/// What a kind has to go by.
struct Clues {
    const Evidence& evidence;
    const Chain& chain;    ///< The steps so far.
    const Tiles& expected; ///< What those steps make of the reference's patches.
    const Tiles& actual;   ///< The test's. Where either side is unknown, both are 0.

    /// The mean of each patch, in one channel: expected, and then actual.
    std::vector<std::array<double, 2>> meansOf(int channel) const;
    /// The median of actual over expected, or 1.
    double usualRatio(int channel) const;
};

class Kind {
public:
    /// In the order in which a picture usually meets them.
    enum class Stage { Turn, Frame, Move, Filter, Color };

    struct Info {
        QString name;
        Stage stage = Stage::Color;
        /// The usual order within a stage. A kind and its opposite have the same.
        int rank = 0;
        Subject::Content appliesUpTo = Subject::Content::Data;
        double neutral = 0; ///< The value of its numeric fields that would change nothing.
        /// False for a curve or a cut, which turns noise into a slight bias.
        bool isLinear = true;
        /// It is tried together with each other kind, even if it does little good by itself.
        bool isStartingPoint = false;
        /// It may change so few pixels that the means of the patches do not show it.
        bool isSparse = false;
    };

    explicit Kind(Info info) : info_(std::move(info)) {}
    virtual ~Kind() = default;

    const Info& info() const { return info_; }

    /// Steps that move whole pixels. These are tried first, by a likeness that no change of colour upsets.
    virtual std::vector<Step> proposePlacements(const Evidence&, const Placement&, const Execution&) const
    {
        return {};
    }
    /// Steps that change values, with first guesses of their amounts. Of several guesses for one variant, the best is
    /// fitted.
    virtual std::vector<Step> propose(const Clues&) const { return {}; }

    virtual void place(const Step&, Placement&) const {}
    /// How many pixels apply() takes from each side of its tiles.
    virtual int reach(const Step&) const { return 0; }
    /// For a filter, given what the other steps leave. See probes.h.
    virtual bool isProvedBy(const Clues&) const { return true; }
    /// What is left of a filter that could not be proved.
    virtual std::optional<Step> withoutFilter(const Step&) const { return {}; }
    virtual void apply(const Step&, Tiles&) const {}
    /// Takes apply() back, if that can be done.
    virtual void undo(const Step&, Tiles&) const {}

    /// What results say of it. The field `option`, if there is one, is an option that would undo it.
    virtual QVariantMap fieldsOf(const Step&, const Evidence&) const { return {}; }
    /// The words that follow "The test is". The fields may come from a file, and hold anything.
    virtual Text describe(const QVariantMap& fields) const = 0;

private:
    Info info_;
};

using Kinds = std::vector<std::unique_ptr<const Kind>>;

/// By stage and rank.
const Kinds& allKinds();

Placement placementOf(const Chain& chain, const Evidence& evidence);
/// Of the steps on the test, or of the others.
int reachOf(const Chain& chain, bool onTest);

inline bool isFilter(const Step& step)
{
    return step.kind->reach(step) > 0;
}
inline bool changesColor(const Step& step)
{
    return step.kind->info().stage == Kind::Stage::Color;
}
inline bool fitsColor(const Step& step)
{
    return changesColor(step) && !step.amounts.empty();
}
inline bool changesValues(const Step& step)
{
    return isFilter(step) || changesColor(step);
}
inline int filterCount(const Chain& chain)
{
    return int(std::ranges::count_if(chain, isFilter));
}
inline int colorStepCount(const Chain& chain)
{
    return int(std::ranges::count_if(chain, changesColor));
}

/// To this many places, as results keep it.
double rounded(double value, int places);
/// For people: to three digits, or to five if it is near 1.
QString shortNumber(double value);

} // namespace flipside::causes
