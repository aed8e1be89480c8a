#include "metrics/api/traits.h"

#include <QObject>

namespace flipside {

Traits traitsOf(const Metric& metric)
{
    const auto* declared = qobject_cast<const MetricTraits*>(dynamic_cast<const QObject*>(&metric));
    return declared ? declared->traits() : Traits();
}

} // namespace flipside
