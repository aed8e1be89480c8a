#include "metrics/api/glossary.h"
#include "metrics/api/remarks.h"
#include "metrics/api/traits.h"
#include "plugins/bias/cells.h"

#include <QObject>

#include <cfloat>
#include <cmath>

namespace flipside::bias {
namespace {

QSize halved(QSize count)
{
    return {(count.width() + 1) / 2, (count.height() + 1) / 2};
}

/// Z. By Hoeffding's inequality, S² > Z·Q has a chance of at most 2·exp(−Z/2) in each cell and channel.
double barFor(QSize smallest, double falseAlarms)
{
    double cells = 1;
    for (QSize count = smallest; count != QSize(1, 1); count = halved(count))
        cells += double(count.width()) * count.height();
    return 2 * std::log(2 * 3 * cells / falseAlarms);
}

struct Changes {
    double largest = 0;
    std::vector<double> ofSmallestCells{}; ///< That of the smallest cell around each that differs, or 0.
};

/// Goes from small cells to large. One that differs is left out of those around it.
Changes findChanges(Cells cells, double bar)
{
    const Cells smallest{cells.count, {}};
    Changes changes{.ofSmallestCells = std::vector<double>(cells.sums.size())};
    for (int level = 0;; ++level) {
        Cells larger{halved(cells.count)};
        std::vector<double> strongest(cells.sums.size());
        for (size_t cell = 0; cell < cells.sums.size(); ++cell) {
            const int column = int(cell % cells.count.width());
            const int row = int(cell / cells.count.width());
            for (int c = 0; c < 3; ++c) {
                const Sums& sums = cells.sums[cell][c];
                if (!(sums.difference * sums.difference > bar * sums.squares))
                    larger.sums[larger.indexOf(column / 2, row / 2)][c] += sums;
                else if (std::abs(sums.change()) > std::abs(strongest[cell]))
                    strongest[cell] = sums.change();
            }
            changes.largest = std::max(changes.largest, std::abs(strongest[cell]));
        }
        for (int row = 0; row < smallest.count.height(); ++row) {
            for (int column = 0; column < smallest.count.width(); ++column) {
                if (double& own = changes.ofSmallestCells[smallest.indexOf(column, row)]; own == 0)
                    own = strongest[cells.indexOf(column >> level, row >> level)];
            }
        }
        if (cells.sums.size() == 1)
            return changes;
        cells = std::move(larger);
    }
}

Plane mapOf(const Changes& changes, const Cells& cells, QSize size, const Execution& execution)
{
    Plane map(size);
    parallelRows(size.height(), smallestCell, execution.quiet(), [&](int first, int end) {
        for (int x = 0; x < size.width(); ++x)
            map.at(x, first) = float(std::clamp<double>(
                changes.ofSmallestCells[cells.indexOf(x / smallestCell, first / smallestCell)], -FLT_MAX, FLT_MAX));
        for (int y = first + 1; y < end; ++y)
            std::copy_n(map.row(first), size.width(), map.row(y));
    });
    return map;
}

std::vector<Warning> doubtsOn(const Request& request, const NoiseSigns& noise, double bar, bool hasChanged)
{
    const QSize size = request.reference->size();
    // S² is at most Q times the number of blocks.
    if (std::ceil(double(size.width()) / blockSide) * std::ceil(double(size.height()) / blockSide) <= bar)
        return {{"too-small", Text("Bias", "The image is too small for Bias to find any change.")}};
    if (noise.unevenBlocks == 0)
        return {};
    const auto [calmer, rougher] = std::minmax(noise.roughness[0], noise.roughness[1]);
    Text reason;
    if (!request.hdr)
        reason = Text("Bias", "these images are tone-mapped or clamped");
    // Under 0.3 of the blocks slope between raw renders of Mitsuba or Cycles, and over 0.5 between denoised ones.
    else if (noise.slopingBlocks > 0.4 * noise.unevenBlocks)
        reason = Text("Bias", "this difference is smooth, as that of denoised images is");
    else if (hasChanged && rougher > 2 * calmer)
        reason = Text("Bias", "one of these images is far noisier than the other");
    else
        return {};
    return {{"bias-doubtful",
             Text("Bias", "Bias may take noise for a change, since it is made for raw renders with equal samples, and "
                          "%1. 'flipside-cli calibrate' learns limits for such tests.")
                 .arg(reason)}};
}

QString percent(double share)
{
    const double value = 100 * std::abs(share);
    return (value >= 10 && value < 1e9 ? QString::number(value, 'f', 0) : QString::number(value, 'g', 2)) + u'%';
}

} // namespace

class BiasPlugin : public QObject, public Metric, public MetricTraits, public MetricGlossary, public MetricRemarks {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID FLIPSIDE_METRIC_IID)
    Q_INTERFACES(flipside::Metric flipside::MetricTraits flipside::MetricGlossary flipside::MetricRemarks)

public:
    const MetricInfo& info() const override { return info_; }

    std::map<QString, Text> glossary() const override
    {
        return {
            {"max",
             Text("Bias", "The largest change of brightness that noise cannot explain: 0.02 is 2%, and 0 is none.")},
            {"overall", Text("Bias", "How much brighter the whole test is. It is below 0 if the test is darker.")},
            {"detectable", Text("Bias", "An even change that is smaller than this would be lost in the noise.")},
        };
    }

    Traits traits() const override
    {
        return {.bounds = {{"max", {.least = 0}}, {"detectable", {.least = 0}}},
                .warningCodes = {"bias-doubtful", "too-small"},
                .mayUseOpenGl = false,
                .isOnByDefault = false};
    }

    Text remarkOn(const std::map<QString, double>& values, bool hasPassed) const override
    {
        const double largest = values.at("max");
        const double overall = values.at("overall");
        const double detectable = values.at("detectable");
        if (largest > 0)
            return (overall < 0 ? Text("Bias", "A change beyond noise, of up to %1. Overall the test is %2 darker.")
                                : Text("Bias", "A change beyond noise, of up to %1. Overall the test is %2 brighter."))
                .arg(percent(largest))
                .arg(percent(overall));
        if (!hasPassed || detectable == 0 || std::isinf(detectable))
            return {};
        if (constexpr double much = 0.25; detectable > much)
            return Text(
                       "Bias",
                       "Bias can tell little here: the noise, or a small bright flaw, would hide an even change of %1.")
                .arg(percent(detectable));
        return Text("Bias", "No change beyond noise. An even change of %1 would have shown.").arg(percent(detectable));
    }

protected:
    Result compute(const Request& request) const override
    {
        const Survey survey = surveyPair(*request.reference, *request.test, request.execution);
        const double bar = barFor(survey.cells.count, request.parameters["false_alarms"].toDouble());
        const Changes changes = findChanges(survey.cells, bar);
        Result result;
        if (std::isfinite(bar))
            result.warnings = doubtsOn(request, survey.noise, bar, changes.largest > 0);
        const bool isBlind = std::isinf(bar) || (!result.warnings.empty() && result.warnings[0].code == "too-small");

        Sums all;
        double detectable = 0;
        for (int c = 0; c < 3; ++c) {
            Sums channel;
            for (const auto& cell : survey.cells.sums)
                channel += cell[c];
            all += channel;
            detectable = std::max(detectable, std::sqrt(bar * channel.squares) / channel.magnitude);
        }
        result.values = {
            {"max", changes.largest}, {"overall", all.change()}, {"detectable", isBlind ? HUGE_VAL : detectable}};
        result.maps["change"] = mapOf(changes, survey.cells, request.reference->size(), request.execution);
        return result;
    }

private:
    MetricInfo info_{
        .id = "bias",
        .name = Text("Bias", "Bias"),
        .description =
            Text("Bias", "Whether two noisy renders differ by more than their noise can explain, and by what "
                         "share. In the map, orange is brighter and blue is darker."),
        .order = 60,
        .parameters = {{.key = "false_alarms",
                        .label = Text("Bias", "False alarms"),
                        .description = Text("Bias", "The greatest chance that noise alone is taken for a change; with "
                                                    "0, no change is looked for"),
                        .defaultValue = 0.001,
                        .range = {0, 0.5, 0.000001}}},
        .values = {{"max", Text("Bias", "Largest change")},
                   {"overall", Text("Bias", "Overall change")},
                   {"detectable", Text("Bias", "Smallest even change that shows")}},
        .maps = {{.key = "change",
                  .label = Text("Bias", "Darker or brighter"),
                  .role = MapInfo::Role::SignedError,
                  .best = -0.1F,
                  .worst = 0.1F}},
    };
};

} // namespace flipside::bias

#include "plugin.moc"
