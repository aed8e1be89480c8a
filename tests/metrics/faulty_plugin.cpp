#include "metrics/api/metric.h"

#include <QObject>

#ifdef OLD_INTERFACE
#define IID_ON_OFFER "org.flipside.Metric/0"
#else
#define IID_ON_OFFER FLIPSIDE_METRIC_IID
#endif

#if defined(DUPLICATE)
#define METRIC_ID "mse"
#elif defined(BAD_NAME)
#define METRIC_ID "../up"
#else
#define METRIC_ID "throws"
#endif

class FaultyPlugin : public QObject, public flipside::Metric {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID IID_ON_OFFER)
    Q_INTERFACES(flipside::Metric)

public:
    const flipside::MetricInfo& info() const override { return info_; }

protected:
    flipside::Result compute(const flipside::Request&) const override { throw std::logic_error("a bug in the plugin"); }

private:
    flipside::MetricInfo info_{.id = METRIC_ID, .values = {{"mean"}}};
};

#include "faulty_plugin.moc"
