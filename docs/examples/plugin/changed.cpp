#include <metrics/api/metric.h>
#include <metrics/pooling/statistics.h>

#include <QObject>

using namespace flipside;

class ChangedPixels : public QObject, public Metric {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID FLIPSIDE_METRIC_IID)
    Q_INTERFACES(flipside::Metric)

public:
    const MetricInfo& info() const override { return info_; }

protected:
    Result compute(const Request& request) const override
    {
        const float tolerance = request.parameters["tolerance"].toFloat();
        Plane mask(request.test->size(), 0);
        parallelFor(mask.height(), request.execution, [&](int y) {
            for (int c = 0; c < 3; ++c) {
                for (int x = 0; x < mask.width(); ++x) {
                    if (std::abs((*request.test)[c].at(x, y) - (*request.reference)[c].at(x, y)) > tolerance)
                        mask.at(x, y) = 1;
                }
            }
        });
        Result result;
        result.values["share"] = summarize(mask, mask.rect()).mean;
        result.maps["mask"] = std::move(mask);
        return result;
    }

private:
    MetricInfo info_{
        .id = "changed",
        .name = Text("Changed", "Changed pixels"),
        .description = Text("Changed", "The share of pixels that differ by more than a tolerance."),
        .parameters = {{.key = "tolerance",
                        .label = Text("Changed", "Tolerance"),
                        .description = Text("Changed", "The largest difference that is no change."),
                        .defaultValue = 0.01,
                        .range = {0, 10, 0.01}}},
        .values = {{"share", Text("Changed", "Share")}},
        .maps = {{"mask", Text("Changed", "Mask")}},
    };
};

#include "changed.moc"
