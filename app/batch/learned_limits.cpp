#include "app/batch/learned_limits.h"

#include "app/batch/margins.h"

#include <cmath>

namespace flipside {
namespace {

using Reruns = std::vector<const PairResult*>;
using Side = Threshold::Side;

struct LearnedValue {
    const char* metric;
    const char* key;
    Spread spread;
    double ofSpeck = 0; ///< About what a black speck of a few pixels scores.
};

/// SMAPE follows the amount of noise, and no firefly sways it. The other two are for a speck and for a thin line.
constexpr std::array learnedValues{LearnedValue{"mse", "smape", Spread::LogNormal},
                                   LearnedValue{"pixels", "patch", Spread::Extreme, 0.65},
                                   LearnedValue{"flip", "max", Spread::Extreme, 0.965}};
constexpr LearnedValue brightness{"bias", "overall", Spread::Normal};

/// The suite's chance is shared out evenly: among its tests, and in each among those values and Bias.
double chanceForOneCheck(int testCount)
{
    return suiteFalseAlarms / testCount / (learnedValues.size() + 1);
}

std::vector<double> seriesOf(const Reruns& reruns, const LearnedValue& value, double sign = 1, bool ofMatte = false)
{
    std::vector<double> series;
    for (const PairResult* run : reruns)
        series.push_back(sign * valueOf(ofMatte ? run->matte : run->metrics, value.metric, value.key).value_or(0));
    return series;
}

/// A limit applies to the matte too.
double limitOn(const Reruns& reruns, const LearnedValue& value, double chance, double sign = 1)
{
    return std::max({0.0, upperLimit(seriesOf(reruns, value, sign), value.spread, chance),
                     upperLimit(seriesOf(reruns, value, sign, true), value.spread, chance)});
}

/// Three digits, and at least the ten-thousandth by which another processor's score may differ.
double roundedUp(double limit)
{
    if (limit == 0)
        return 0;
    const double unit = std::pow(10, std::floor(std::log10(limit)) - 2);
    return QString::number(std::ceil(limit * 1.0001 / unit) * unit, 'g', 3).toDouble();
}

bool isUnchanged(const PairResult* run)
{
    return run->value("pixels", "changed") == 0 && valueOf(run->matte, "pixels", "changed").value_or(0) == 0;
}

bool hasBias(const PairResult* run)
{
    return run->value("bias", "max") > 0 || valueOf(run->matte, "bias", "max") > 0;
}

/// Whether limits from the others would fail it, though they allow for picking the oddest of all runs.
bool standsOut(const PairResult* run, const Reruns& others, double chance)
{
    if (std::ranges::all_of(others, isUnchanged)) // A level or two of 8 bits are a GPU's jitter.
        return run->value("pixels", "max") > 2.5 / 255;
    const bool isBiasTrusted = !run->hasWarning("bias-doubtful") && std::ranges::none_of(others, hasBias);
    if ((isBiasTrusted && hasBias(run)) || (isUnchanged(run) && std::ranges::none_of(others, isUnchanged)))
        return true;
    const auto exceeds = [&](const LearnedValue& value, double sign = 1) {
        return seriesOf({run}, value, sign)[0] >
               roundedUp(limitOn(others, value, chance / double(others.size() + 1), sign));
    };
    return std::ranges::any_of(learnedValues, exceeds) ||
           (!isBiasTrusted && (exceeds(brightness) || exceeds(brightness, -1)));
}

Reruns withoutOddRuns(const Reruns& reruns, double chance, LearnedLimits& learned)
{
    // Two odd runs would hide each other from limits, but not from Bias.
    const auto isChanged = [](const PairResult* run) { return hasBias(run) && !run->hasWarning("bias-doubtful"); };
    const auto changed = size_t(std::ranges::count_if(reruns, isChanged));
    const bool areSeveralOdd = changed > 1 && 2 * changed < reruns.size();
    Reruns kept;
    for (size_t i = 0; i < reruns.size(); ++i) {
        Reruns others = reruns;
        others.erase(others.begin() + ptrdiff_t(i));
        if (areSeveralOdd ? isChanged(reruns[i])
                          : learned.runsLeftOut.empty() && standsOut(reruns[i], others, chance)) {
            learned.runsLeftOut.push_back(int(i));
            learned.findings.push_back(
                {"run-stands-out", Text("Calibrating", "%1 stands out from the other runs, and was left out.")
                                       .arg(reruns[i]->pair.test)});
            continue;
        }
        kept.push_back(reruns[i]);
        if (!isUnchanged(reruns[i]) && std::ranges::all_of(others, isUnchanged))
            learned.findings.push_back(
                {"run-stands-out", Text("Calibrating", "Only %1 differs from the reference, so slightly that it was "
                                                       "taken for jitter and learned from.")
                                       .arg(reruns[i]->pair.test)});
    }
    return kept;
}

class RuleMaker {
public:
    RuleMaker(const Settings& own, Options& options) : own_(own), options_(options) {}

    bool hasOwn(const Threshold& limit) const
    {
        return std::ranges::any_of(own_.thresholds, [&](const Threshold& one) { return one.replaces(limit); });
    }

    void add(const Threshold& limit)
    {
        if (hasOwn(limit))
            return;
        const QString name = limit.failsWhen == Side::Above ? "fail-above" : "fail-below";
        putOption(options_, {name, valuesOf(options_, name) << limit.toString()});
    }

    void setFalseAlarms(double chance)
    {
        if (!own_.parameters["bias"].contains("false_alarms"))
            putOption(options_, {"bias-false-alarms", {QString::number(chance, 'g', 2)}});
    }

private:
    const Settings& own_;
    Options& options_;
};

} // namespace

bool isLearnedOption(const Option& option)
{
    QStringList names{"pixels.changed", "bias.max", "bias.overall"};
    for (const LearnedValue& value : learnedValues)
        names << QString(value.metric) + u'.' + value.key;
    const auto isLearned = [&](const QString& limit) { return names.contains(limit.section(u'=', 0, 0)); };
    return option.name.startsWith("fail-") ? std::ranges::all_of(option.values, isLearned)
                                           : option.name == "bias-false-alarms" || option.name == "layer";
}

Options optionsForReruns(const Settings& own, int testCount)
{
    Options options{{"metrics", {"flip,mse,pixels,bias"}}};
    RuleMaker(own, options).setFalseAlarms(chanceForOneCheck(testCount));
    return options;
}

LearnedLimits learnLimits(const Reruns& reruns, const Settings& own, int testCount)
{
    const double chance = chanceForOneCheck(testCount);
    LearnedLimits learned;
    const Reruns kept = withoutOddRuns(reruns, chance, learned);
    RuleMaker rule(own, learned.options);
    learned.isExact = std::ranges::all_of(kept, isUnchanged);
    if (learned.isExact) {
        rule.add({"pixels", "changed", Side::Above, 0});
        return learned;
    }
    if (std::ranges::all_of(kept, [&](const PairResult* run) { return run->digests == kept[0]->digests; }))
        learned.findings.push_back(
            {"runs-equal", Text("Calibrating", "The runs are all one picture, though not the reference's, so any other "
                                               "seed will fail. Give each run its own.")});
    bool seesSpeck = false;
    for (const LearnedValue& value : learnedValues) {
        const double limit = roundedUp(limitOn(kept, value, chance));
        if (limit < 1)
            rule.add({value.metric, value.key, Side::Above, limit});
        seesSpeck |= limit < value.ofSpeck;
    }

    const Threshold anyBias{"bias", "max", Side::Above, 0};
    const auto isDoubtful = [](const PairResult* run) {
        return hasBias(run) || run->hasWarning("bias-doubtful") || run->hasWarning("too-small") ||
               !std::isfinite(run->value("bias", "detectable").value_or(NAN));
    };
    if (std::ranges::none_of(kept, isDoubtful)) {
        rule.add(anyBias);
        rule.setFalseAlarms(chance);
        learned.evenChange = std::ranges::max(seriesOf(kept, {"bias", "detectable", Spread::Normal}));
    } else {
        const double brighter = roundedUp(limitOn(kept, brightness, chance / 2));
        const double darker = roundedUp(limitOn(kept, brightness, chance / 2, -1));
        rule.add({brightness.metric, brightness.key, Side::Above, brighter});
        rule.add({brightness.metric, brightness.key, Side::Below, darker == 0 ? 0 : -darker});
        if (!rule.hasOwn(anyBias))
            rule.setFalseAlarms(0);
        learned.evenChange = (brighter + darker) / 2;
    }
    if (std::ranges::all_of(kept, hasBias) && !kept[0]->hasWarning("bias-doubtful"))
        learned.findings.push_back(
            {"reference-differs", Text("Calibrating", "Every run differs from the reference by more "
                                                      "than noise. Is that out of date?")});
    if (constexpr double much = 0.1; learned.evenChange > much)
        learned.findings.push_back(
            {"too-noisy", Text("Calibrating", "It is too noisy to catch much: an even change of under %1% would pass. "
                                              "Render it with more samples, or calibrate with more runs.")
                              .arg(std::round(100 * learned.evenChange))});
    else if (!seesSpeck)
        learned.findings.push_back(
            {"too-noisy",
             Text("Calibrating",
                  "It is too noisy to catch a speck. Render it with more samples, or calibrate with more runs.")});
    return learned;
}

} // namespace flipside
