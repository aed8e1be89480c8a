#include "app/compare/causes/remainder.h"

namespace flipside::causes {
namespace {

void addSums(Cell& total, const Cell& cell)
{
    std::ranges::transform(total.sums, cell.sums, total.sums.begin(), std::plus());
    for (size_t c = 0; c < 3; ++c)
        total.bias[c].add(cell.bias[c]);
}

/// The sums of squares that are `side` cells wide.
std::vector<Cell> merged(const CellSurvey& survey, int side)
{
    const int across = (survey.count.width() + side - 1) / side;
    std::vector<Cell> larger(size_t(across) * ((survey.count.height() + side - 1) / side));
    for (int y = 0; y < survey.count.height(); ++y) {
        for (int x = 0; x < survey.count.width(); ++x)
            addSums(larger[size_t(y / side) * across + x / side], survey.at(x, y));
    }
    return larger;
}

/// Whether its differences go together over more pixels than noise does.
bool hasShape(const Cell& cell, const Leeway& leeway)
{
    const double errorOfFit = 3 * leeway.precision;
    if (leeway.isFitted && cell[Cell::Energy] < errorOfFit * errorOfFit * cell[Cell::Known])
        return false;
    // At few samples most pixels are too dark, and only the plain differences of a few bright ones make up for that.
    // Clipping and tone mapping take much of those away.
    const bool losesPeaks = cell[Cell::Clipped] > 0.02 * cell[Cell::Known] ||
                            (leeway.isCurved && cell[Cell::Excess] > 0.08 * cell[Cell::Known]);
    if (cell[Cell::PlainBoth] < (losesPeaks ? 1.1 : 0.4) * cell[Cell::PlainEnergy])
        return cell.hasSpeck;
    const auto isCoherent = [&](double products, double squares, int directions) {
        return products > 0.4 * directions * cell[Cell::Energy] &&
               products * products > 24 * leeway.smearOver(2) * squares;
    };
    return cell.hasSpeck || isCoherent(cell[Cell::Across], cell[Cell::AcrossSquared], 1) ||
           isCoherent(cell[Cell::Down], cell[Cell::DownSquared], 1) ||
           isCoherent(cell[Cell::Across] + cell[Cell::Down], cell[Cell::AcrossSquared] + cell[Cell::DownSquared], 2);
}

/// By the test of the metric Bias, on ever larger cells. `noise` is the mean relative difference.
bool hasBias(const CellSurvey& survey, double noise)
{
    constexpr double falseAlarms = 0.001;
    const double bound = survey.leeway.smearOver(3) * 2 * std::log(2 * 4 * double(survey.cells.size()) / falseAlarms);
    // A fit spreads the bias that a curve gives to the noisy places over all the others.
    const double spread = survey.leeway.isFitted && survey.leeway.isCurved ? 0.15 * noise : 0;
    const auto differs = [&](const BiasSums& sums) {
        return sums.difference * sums.difference > bound * sums.squares &&
               std::abs(sums.difference) > sums.allowed + spread * sums.magnitude;
    };
    for (int side = 1; side < 2 * std::max(survey.count.width(), survey.count.height()); side *= 2) {
        if (std::ranges::any_of(merged(survey, side),
                                [&](const Cell& cell) { return std::ranges::any_of(cell.bias, differs); }))
            return true;
    }
    return false;
}

/// Whether some 8×8 pixels are all off by about one amount. That is too small a place for the test of Bias, and bright
/// noise nearby may hide its shape.
bool hasChangedPatch(const CellSurvey& survey)
{
    constexpr int pixels = 4 * blockSide * blockSide;
    // The share of the squared differences that their mean accounts for. Noise gives 1 in 64, or a few times that.
    const float leastShare = survey.leeway.smearOver(2) > 1 ? 0.9F : 0.6F;
    const size_t across = survey.blocksAcross();
    for (size_t i = 0; i + across + 1 < survey.blocks.size(); ++i) {
        for (size_t c = 0; c < 3 && (i + 1) % across != 0; ++c) {
            const auto sumOf = [&](float Block::*member) {
                return survey.blocks[i][c].*member + survey.blocks[i + 1][c].*member +
                       survey.blocks[i + across][c].*member + survey.blocks[i + across + 1][c].*member;
            };
            const float difference = std::abs(sumOf(&Block::difference));
            if (difference * difference > leastShare * pixels * sumOf(&Block::squares) &&
                difference > sumOf(&Block::allowed) + 0.02F * sumOf(&Block::magnitude))
                return true;
        }
    }
    return false;
}

/// Summed over the pixels.
double systematicPartOf(const CellSurvey& survey)
{
    double sum = 0;
    for (const Cell& cell : survey.cells) {
        double squares = 0;
        for (const BiasSums& channel : cell.bias)
            squares += std::min(1.0, std::pow(channel.difference / (channel.magnitude + 1e-20), 2));
        sum += std::sqrt(squares / 3) * cell[Cell::Known];
    }
    // Few of a cell's pixels lie on edges, so the probes take four cells.
    for (const Cell& cell : merged(survey, 2)) {
        double energy = 0;
        for (const Cell::Sum along : {Cell::AlongX, Cell::AlongY, Cell::AlongCurve})
            energy += cell[along] * cell[along] / (cell.sums[along + 1] + 1e-4 * cell[Cell::Known] + 1e-9);
        sum += std::sqrt(energy * cell[Cell::Known]);
    }
    return sum;
}

} // namespace

Remainder Remainder::of(const CellSurvey& survey)
{
    Cell total;
    int detailed = 0;
    int noisy = 0;
    int shaped = 0;
    for (const Cell& cell : survey.cells) {
        addSums(total, cell);
        detailed += int(cell[Cell::Detailed] > 0.1 * cell[Cell::Known]);
        if (hasShape(cell, survey.leeway))
            ++shaped;
        else if (cell[Cell::Differing] > 0.02 * cell[Cell::Known])
            ++noisy;
    }
    if (total[Cell::Known] == 0)
        return {1, 1, 1};
    Remainder remainder{total[Cell::Differing] / total[Cell::Known], total[Cell::Excess] / total[Cell::Known],
                        systematicPartOf(survey) / total[Cell::Known]};
    // A few pixels may be a step further off, where a file was rounded twice.
    remainder.isRounding = remainder.share <= 1e-3 &&
                           total[Cell::Energy] <= std::pow(10 * survey.leeway.precision, 2) * total[Cell::Differing] &&
                           shaped == 0;
    // Noise is in most pixels, unless it is so slight that rounding hides it there.
    const bool isSlight = total[Cell::Excess] < 0.03 * total[Cell::Differing];
    remainder.isMostlyNoise = 2 * noisy > detailed && noisy > 2 * shaped &&
                              total[Cell::Differing] > (isSlight ? 0.05 : 0.25) * total[Cell::Detailed];
    remainder.isNoise =
        remainder.isMostlyNoise && shaped == 0 && !hasBias(survey, remainder.difference) && !hasChangedPatch(survey);
    return remainder;
}

} // namespace flipside::causes
