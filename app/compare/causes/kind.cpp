#include "app/compare/causes/kind.h"

// The build lists the files of kinds/ in kinds.inc. Each defines addKinds(), in a namespace of its own name.
namespace flipside::causes {

#define FLIPSIDE_KINDS_IN(file)                                                                                        \
    namespace file {                                                                                                   \
    void addKinds(Kinds& kinds);                                                                                       \
    }
#include "kinds.inc"
#undef FLIPSIDE_KINDS_IN

const Kinds& allKinds()
{
    static const Kinds all = [] {
        Kinds kinds;
#define FLIPSIDE_KINDS_IN(file) file::addKinds(kinds);
#include "kinds.inc"
#undef FLIPSIDE_KINDS_IN
        std::ranges::stable_sort(kinds, {},
                                 [](const auto& kind) { return std::pair(kind->info().stage, kind->info().rank); });
        return kinds;
    }();
    return all;
}

std::vector<std::array<double, 2>> Clues::meansOf(int channel) const
{
    std::vector<std::array<double, 2>> means(expected.count());
    for (int pixel = 0; pixel < patchSide * patchSide; ++pixel) {
        const float* first = expected.at(channel, pixel, 0);
        const float* second = actual.at(channel, pixel, 0);
        for (size_t i = 0; i < means.size(); ++i) {
            means[i][0] += first[i] / (patchSide * patchSide);
            means[i][1] += second[i] / (patchSide * patchSide);
        }
    }
    return means;
}

double Clues::usualRatio(int channel) const
{
    std::vector<double> ratios;
    for (const auto& [from, to] : meansOf(channel)) {
        const bool isClipped = evidence.areBothClipped() && std::max(from, to) > 0.98;
        if (std::abs(from) > 1e-12 && !isClipped)
            ratios.push_back(to / from);
    }
    if (ratios.empty())
        return 1;
    std::ranges::nth_element(ratios, ratios.begin() + std::ssize(ratios) / 2);
    return ratios[ratios.size() / 2];
}

Placement placementOf(const Chain& chain, const Evidence& evidence)
{
    Placement placement = evidence.unmoved(0);
    for (const Step& step : chain)
        step.kind->place(step, placement);
    return placement;
}

int reachOf(const Chain& chain, bool onTest)
{
    int reach = 0;
    for (const Step& step : chain)
        reach += step.isOnTest == onTest ? step.kind->reach(step) : 0;
    return reach;
}

double rounded(double value, int places)
{
    const double factor = std::pow(10, places);
    return std::round(value * factor) / factor + 0.0; // Adding 0 turns -0 into 0.
}

QString shortNumber(double value)
{
    if (value != 1 && std::abs(value - 1) < 0.02)
        return QString::number(value, 'g', 5);
    return std::abs(value) >= 100 && std::abs(value) < 1e9 ? QString::number(value, 'f', 0)
                                                           : QString::number(value, 'g', 3);
}

} // namespace flipside::causes
