#pragma once

#include "app/report/destinations.h"

namespace flipside {

/// Joins the shards of one comparison, each a report folder or a JSON file, and writes them as one run would have.
/// Throws an Error that names a missing or repeated shard, or the settings that differ. `onMerged` comes before
/// writing.
Run mergeShards(const QStringList& paths, const Destinations& destinations, const MetricRegistry& registry,
                const std::function<void(const Run&)>& onMerged = {}, const Execution& execution = {});

} // namespace flipside
