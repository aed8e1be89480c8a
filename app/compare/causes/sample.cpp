#include "app/compare/causes/sample.h"

#include "metrics/system/simd.h"

#include <numeric>
#include <random>

namespace flipside::causes {
namespace {

constexpr QSize patchSize(patchSide, patchSide);
constexpr int patchPixels = patchSide * patchSide;

/// Of a patch, by its column and row.
using Interest = std::function<float(int, int)>;

class PatchChooser {
public:
    explicit PatchChooser(const Evidence& evidence) : grid_(evidence.unmoved(1).outline->logarithms.rect())
    {
        // What lies beyond the edge of a filtered picture is unknown.
        const int border = std::min(grid_.width(), grid_.height()) >= 10 ? 1 : 0;
        const IgnoredArea* ignored = evidence.subject().ignored.get();
        for (int y = border; y < grid_.height() - border; ++y) {
            for (int x = border; x < grid_.width() - border; ++x) {
                if (!ignored || !ignored->contains(x * patchSide + patchSide / 2, y * patchSide + patchSide / 2))
                    free_.emplace_back(x, y);
            }
        }
    }

    /// Every `spacing`th of the most interesting, so that they do not all lie on one lamp.
    void takeBest(int count, int spacing, const Interest& interest)
    {
        std::vector<std::pair<float, size_t>> ranked(free_.size());
        for (size_t i = 0; i < free_.size(); ++i)
            ranked[i] = {-interest(free_[i].x(), free_[i].y()), i};
        spacing = std::clamp(int(free_.size()) / (8 * count), 1, spacing);
        const size_t wanted = std::min(ranked.size(), size_t(count) * spacing);
        std::ranges::partial_sort(ranked, ranked.begin() + ptrdiff_t(wanted));
        for (size_t i = 0; i < wanted; i += spacing)
            taken_.push_back(std::exchange(free_[ranked[i].second], {-1, -1}) * patchSide);
        std::erase(free_, QPoint(-1, -1));
    }

    std::vector<QPoint> fillTo(size_t count)
    {
        const size_t lacking = std::min(count - taken_.size(), free_.size());
        std::minstd_rand random;
        for (size_t i = 0; i < lacking; ++i) {
            const size_t first = i * free_.size() / lacking;
            taken_.push_back(free_[first + random() % ((i + 1) * free_.size() / lacking - first)] * patchSide);
        }
        return taken_;
    }

private:
    QRect grid_;
    std::vector<QPoint> free_;
    std::vector<QPoint> taken_;
};

/// Turns the expected values into the actual ones less those.
FLIPSIDE_WIDE_LOOPS void subtractFrom(const Tiles& actual, const float* known, const float* mayBeBrighter,
                                      const float* perStep, Tiles& expected)
{
    const ptrdiff_t count = actual.count();
    for (int c = 0; c < 3; ++c) {
        for (int pixel = 0; pixel < patchPixels; ++pixel) {
            float* __restrict out = expected.at(c, pixel, 0);
            const float* test = actual.at(c, pixel, 0);
            for (ptrdiff_t i = 0; i < count; ++i) {
                const float difference = test[i] - out[i];
                const float excused = difference > 0 ? mayBeBrighter[pixel * count + i] : 0;
                out[i] = difference * (1 - excused) * known[pixel * count + i] * perStep[c * count + i];
            }
        }
    }
}

/// Keeps the means of blocks of 4×4, and a quarter of what differs from them. So noise has as much weight in both.
FLIPSIDE_WIDE_LOOPS void dampGrain(Tiles& tiles)
{
    constexpr int side = 4;
    std::vector<float> sums(tiles.count());
    float* __restrict sum = sums.data();
    const ptrdiff_t count = tiles.count();
    for (int block = 0; block < 3 * 4; ++block) {
        const auto pixelOf = [&](int n) {
            return tiles.at(block / 4, block % 2 * side + n % side, block / 2 % 2 * side + n / side);
        };
        std::fill_n(sum, count, 0);
        for (int n = 0; n < side * side; ++n) {
            const float* values = pixelOf(n);
            for (ptrdiff_t i = 0; i < count; ++i)
                sum[i] += values[i];
        }
        for (int n = 0; n < side * side; ++n) {
            float* values = pixelOf(n);
            for (ptrdiff_t i = 0; i < count; ++i)
                values[i] = 0.25F * values[i] + 0.75F / (side * side) * sum[i];
        }
    }
}

struct Moments {
    double count = 0, a = 0, b = 0, aa = 0, ab = 0, bb = 0;

    void add(double first, double second)
    {
        *this = {count + 1, a + first, b + second, aa + first * first, ab + first * second, bb + second * second};
    }
    double covariance() const { return ab - a * b / count; }
    double spread() const { return std::sqrt(std::max(0.0, (aa - a * a / count) * (bb - b * b / count))); }
    double variances() const { return std::max(0.0, aa - a * a / count + bb - b * b / count); }
};

} // namespace

std::vector<QPoint> choosePatches(const Evidence& evidence, int count)
{
    const Outline& reference = *evidence.unmoved(0).outline;
    const Plane& test = evidence.unmoved(1).outline->logarithms;
    const float usualChange = std::log2(evidence.level() / reference.level);
    const auto changeAt = [&](int x, int y) { return test.at(x, y) - reference.logarithms.at(x, y); };
    PatchChooser chooser(evidence);
    chooser.takeBest(count / 16, 1, [&](int x, int y) { return std::abs(changeAt(x, y) - usualChange); });
    chooser.takeBest(count / 16, 4, [&](int x, int y) { return std::abs(changeAt(x, y)); });
    chooser.takeBest(count / 16, 4, [&](int x, int y) { return reference.logarithms.at(x, y); });
    chooser.takeBest(count / 16, 4, [&](int x, int y) { return test.at(x, y); });
    chooser.takeBest(count / 4, 32, [&](int x, int y) {
        return std::abs(test.at(std::min(x + 1, test.width() - 1), y) - test.at(std::max(x - 1, 0), y)) +
               std::abs(test.at(x, std::min(y + 1, test.height() - 1)) - test.at(x, std::max(y - 1, 0)));
    });
    return chooser.fillTo(count);
}

Sample::Sample(const Evidence& evidence, std::vector<QPoint> corners)
    : evidence_(&evidence), corners_(std::make_shared<const std::vector<QPoint>>(std::move(corners)))
{
    const Tiles& test = patchesOf(sides_[1], evidence.unmoved(1), {});
    std::vector<float> steps(3 * size_t(count()));
    for (int c = 0; c < 3; ++c) {
        for (int i = 0; i < count(); ++i) {
            float squares = 0;
            for (int pixel = 0; pixel < patchPixels; ++pixel)
                squares += test.at(c, pixel, 0)[i] * test.at(c, pixel, 0)[i];
            const float step = evidence.rounding(1).stepAt(std::sqrt(squares / patchPixels));
            steps[size_t(c) * count() + i] = 1 / (0.3F * step + 0.1F * evidence.precision() * evidence.level());
        }
    }
    perStep_ = std::make_shared<const std::vector<float>>(std::move(steps));
}

Tiles Sample::cutWithMargin(const Placement& placement, int margin)
{
    constexpr size_t mostCuts = 8;
    std::unique_lock lock(cuts_->mutex);
    std::vector<Cuts::Cut>& cuts = cuts_->latest;
    auto found = std::ranges::find_if(
        cuts, [&](const Cuts::Cut& cut) { return cut.placement == placement && cut.margin >= margin; });
    if (found == cuts.end()) {
        const int roomy = margin == 0 ? 0 : margin + 1; // A filter may grow as it is fitted.
        if (cuts.size() == mostCuts)
            cuts.erase(cuts.begin());
        found = cuts.insert(
            cuts.end(),
            {placement, roomy, std::make_shared<const Tiles>(evidence_->cut(placement, *corners_, patchSize, roomy))});
    }
    const Cuts::Cut cut = *found;
    lock.unlock();
    return cut.tiles->cropped(cut.margin - margin);
}

const Tiles& Sample::patchesOf(Side& side, const Placement& placement, const Chain& steps)
{
    if (side.filtered && side.placement == placement && side.steps == steps)
        return *side.filtered;
    Tiles tiles = cutWithMargin(placement, reachOf(steps, false) + reachOf(steps, true));
    side.placement = placement;
    for (const Step& step : steps)
        step.kind->apply(step, tiles);
    side.steps = steps;
    side.filtered = std::make_shared<const Tiles>(std::move(tiles));
    return *side.filtered;
}

void Sample::markFor(const Placement& placement)
{
    Marks marks{evidence_->knownPixels(placement, *corners_, patchSize, 0)};
    marks.knownShare = double(std::ranges::count(marks.known, 1) + 1) / double(marks.known.size() + 1);
    marks.weights = marks.known;
    marks.mayBeBrighter.resize(marks.known.size());
    if (evidence_->areBothClipped()) {
        const Tiles& reference = patchesOf(sides_[0], placement, {});
        const auto isWhiteAt = [](const Tiles& tiles, size_t i) {
            return std::max({tiles.channel(0)[i], tiles.channel(1)[i], tiles.channel(2)[i]}) > 0.999F;
        };
        // Where white stays white but for noise, that noise can only darken it.
        const Tiles& test = patchesOf(sides_[1], evidence_->unmoved(1), {});
        std::vector<int> stillWhite(count());
        std::vector<int> wasWhite(count());
        for (size_t i = 0; i < marks.known.size(); ++i) {
            marks.mayBeBrighter[i] = float(isWhiteAt(reference, i));
            wasWhite[i % count()] += int(isWhiteAt(reference, i));
            stillWhite[i % count()] += int(isWhiteAt(reference, i) && isWhiteAt(test, i));
        }
        for (size_t i = 0; i < marks.known.size(); ++i) {
            if (marks.mayBeBrighter[i] > 0 && 3 * stillWhite[i % count()] > wasWhite[i % count()])
                marks.weights[i] = 0;
        }
    }
    marks_ = std::make_shared<const Marks>(std::move(marks));
}

Tiles Sample::expectedFrom(const Chain& chain)
{
    const Placement placement = placementOf(chain, *evidence_);
    if (sides_[0].placement != placement)
        markFor(placement);
    std::array<Chain, 2> steps;
    for (const Step& step : chain)
        steps[step.isOnTest].push_back(step);
    patchesOf(sides_[1], evidence_->unmoved(1), steps[1]);
    const Chain costly(steps[0].begin(), std::find_if(steps[0].rbegin(), steps[0].rend(), isFilter).base());
    Tiles expected = patchesOf(sides_[0], placement, costly).clone();
    applySteps(std::span(steps[0]).subspan(costly.size()), false, expected);
    limitAsStored(*evidence_, expected);
    return expected;
}

Tiles Sample::residualOf(const Chain& chain)
{
    Tiles residual = expectedFrom(chain);
    subtractFrom(actual(), marks_->weights.data(), marks_->mayBeBrighter.data(), perStep_->data(), residual);
    dampGrain(residual);
    return residual;
}

double Sample::likenessOf(const Chain& chain)
{
    Tiles expected = expectedFrom(chain);
    const float level = colorStepCount(chain) > 0 ? evidence_->level() : sides_[0].placement.outline->level;
    const Tiles reference = brightnessOf(std::move(expected), level, 0.125);
    const Tiles test = brightnessOf(actual().clone(), evidence_->level(), 0.125);
    Moments ofPatches;
    double agreement = 0;
    double votes = 1e-9;
    for (int i = 0; i < count(); ++i) {
        Moments within;
        for (int pixel = 0; pixel < patchPixels; ++pixel) {
            if (marks_->known[size_t(pixel) * count() + i] > 0)
                within.add(reference.at(0, pixel, 0)[i], test.at(0, pixel, 0)[i]);
        }
        if (within.count == 0)
            continue;
        ofPatches.add(within.a / within.count, within.b / within.count);
        const double vote = std::sqrt(within.variances()); // By its contrast.
        agreement += vote * within.covariance() / (within.spread() + 1e-9);
        votes += vote;
    }
    const double overall = ofPatches.count > 1 ? ofPatches.covariance() / (ofPatches.spread() + 1e-9) : 0;
    return (std::max(0.0, overall) + std::max(0.0, agreement / votes)) / 2;
}

void Sample::withClues(const Chain& chain, const std::function<void(const Clues&)>& use)
{
    Tiles expected = expectedFrom(chain);
    Tiles actual = this->actual().clone();
    for (int i = 0; i < count(); ++i) {
        bool isWhole = true;
        for (int pixel = 0; pixel < patchPixels; ++pixel)
            isWhole &= marks_->known[size_t(pixel) * count() + i] > 0;
        for (int value = 0; value < 3 * patchPixels && !isWhole; ++value)
            expected.at(0, value, 0)[i] = actual.at(0, value, 0)[i] = 0;
    }
    use({*evidence_, chain, expected, actual});
}

void applySteps(std::span<const Step> steps, bool onTest, Tiles& tiles)
{
    for (const Step& step : steps) {
        if (step.isOnTest == onTest)
            step.kind->apply(step, tiles);
    }
}

void limitAsStored(const Evidence& evidence, Tiles& expected)
{
    if (evidence.areBothClipped())
        limit(expected.values(), 0, 1);
    else
        limit(expected.values(), evidence.test().isWithinWhite && !evidence.test().isHdr ? 0 : -largestValue,
              largestValue);
}

} // namespace flipside::causes
