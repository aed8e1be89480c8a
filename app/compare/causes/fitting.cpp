#include "app/compare/causes/fitting.h"

#include "metrics/system/simd.h"

#include <Eigen/Cholesky>

namespace flipside::causes {
namespace {

/// For each channel and patch, the mean of the product of two residuals.
FLIPSIDE_WIDE_LOOPS std::vector<float> meanProducts(const Tiles& a, const Tiles& b)
{
    constexpr int pixels = patchSide * patchSide;
    const ptrdiff_t count = a.count();
    std::vector<float> means(3 * count);
    for (int c = 0; c < 3; ++c) {
        float* __restrict sums = &means[c * count];
        for (int pixel = 0; pixel < pixels; ++pixel) {
            const float* first = a.at(c, pixel, 0);
            const float* second = b.at(c, pixel, 0);
            for (ptrdiff_t i = 0; i < count; ++i)
                sums[i] += first[i] * second[i];
        }
    }
    scale(means, 1.0 / pixels);
    return means;
}

struct Trial {
    Trial(Sample& sample, Chain steps)
        : chain(std::move(steps)), residual(sample.residualOf(chain)), energies(meanProducts(residual, residual)),
          knownShare(sample.knownShare())
    {
    }

    /// Energies below `floor` hardly count.
    double loss(float floor = 1) const
    {
        double sum = 0;
        for (const float energy : energies)
            sum += energy < HUGE_VALF ? std::log(1 + energy / floor) : 100;
        return sum / (knownShare * double(energies.size()));
    }

    /// While a chain is far off, the few patches that fit by chance would hold it there. This floor lets them go.
    float usualEnergy() const
    {
        std::vector<float> some;
        std::ranges::copy_if(energies, std::back_inserter(some), [](float one) { return one > 0 && one < HUGE_VALF; });
        if (some.empty())
            return 1;
        std::ranges::nth_element(some, some.begin() + std::ssize(some) / 2);
        return 1 + some[some.size() / 2];
    }

    Chain chain;
    Tiles residual;
    std::vector<float> energies;
    double knownShare;
};

/// A step of a chain, and one of its amounts.
using Place = std::pair<size_t, size_t>;

/// The change of each amount that would be best if the residual were linear in them.
Eigen::VectorXd bestChange(Sample& sample, const Trial& trial, const std::vector<Place>& places, float floor)
{
    const auto count = Eigen::Index(places.size());
    std::vector<Tiles> slopes;
    Eigen::VectorXd nudges(count);
    for (const auto& [step, index] : places) {
        Chain nudged = trial.chain;
        Amount& amount = nudged[step].amounts[index];
        const double size = 2e-3 * (std::abs(amount.value) + amount.unit);
        amount.value += nudges[std::ssize(slopes)] = amount.value + size > amount.most ? -size : size;
        addScaled(slopes.emplace_back(sample.residualOf(nudged)).values(), trial.residual.values(), -1);
    }
    const auto weighted = [&](const Tiles& a, const Tiles& b) {
        const std::vector<float> products = meanProducts(a, b);
        double sum = 0;
        for (size_t i = 0; i < products.size(); ++i)
            sum += trial.energies[i] < HUGE_VALF ? products[i] / (floor + trial.energies[i]) : 0;
        return sum;
    };
    Eigen::MatrixXd normal(count, count);
    Eigen::VectorXd right(count);
    for (Eigen::Index i = 0; i < count; ++i) {
        right[i] = -weighted(slopes[i], trial.residual);
        for (Eigen::Index j = 0; j <= i; ++j)
            normal(i, j) = normal(j, i) = weighted(slopes[i], slopes[j]);
        normal(i, i) = 1.0001 * normal(i, i) + 1e-9; // An amount that has no effect stays.
    }
    return normal.ldlt().solve(right).cwiseProduct(nudges);
}

} // namespace

Candidate fit(Sample& sample, Chain chain, const FitOptions& options)
{
    // From the last step, since the sample remembers what comes before it.
    std::vector<Place> places;
    for (size_t step = chain.size(); step-- > 0;) {
        const bool isHeld = options.holdsFilters && isFilter(chain[step]);
        for (size_t index = 0; index < chain[step].amounts.size() && !isHeld; ++index) {
            if (chain[step].amounts[index].isFree())
                places.emplace_back(step, index);
        }
    }
    Trial best(sample, std::move(chain));
    bool isNear = options.startsNear;
    for (int round = 0; round < options.rounds && !places.empty(); ++round) {
        const float floor = isNear ? 1 : best.usualEnergy();
        const Eigen::VectorXd change = bestChange(sample, best, places, floor);
        const double before = best.loss(floor);
        double after = before;
        for (double share = 1; share > 0.05 && change.allFinite() && after == before; share /= 3) {
            Chain next = best.chain;
            for (size_t i = 0; i < places.size(); ++i) {
                Amount& amount = next[places[i].first].amounts[places[i].second];
                amount.value = std::clamp(amount.value + share * change[Eigen::Index(i)], amount.least, amount.most);
            }
            Trial trial(sample, std::move(next));
            if (const double loss = trial.loss(floor); loss < before) {
                best = std::move(trial);
                after = loss;
            }
        }
        if (before - after < (isNear ? 0.002 : 0.01) && (std::exchange(isNear, true) || floor < 2))
            break;
    }
    // Blurring the test takes its noise away, which explains nothing.
    const double loss = best.loss();
    return {best.chain, reachOf(best.chain, true) > 0 ? loss + std::min(loss, 1.0) : loss, best.usualEnergy()};
}

bool hasRoomForColor(Sample& sample, const Chain& chain)
{
    const Trial trial(sample, chain);
    Tiles ones = trial.residual.clone();
    std::ranges::fill(ones.values(), 1);
    const std::vector<float> means = meanProducts(trial.residual, ones);
    // How far the loss would fall if a patch's mean were right. Under noise alone that averages 0.14.
    double sum = 0;
    double most = 0;
    for (size_t i = 0; i < means.size(); ++i) {
        const double room =
            std::log((1 + trial.energies[i]) / (1 + std::max(0.0F, trial.energies[i] - means[i] * means[i])));
        sum += room;
        most = std::max(most, room);
    }
    return sum > 0.22 * double(means.size()) || most > 1.3;
}

} // namespace flipside::causes
