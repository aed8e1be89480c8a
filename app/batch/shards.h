#pragma once

#include "app/batch/run.h"

namespace flipside {

/// The shards of one comparison as one run.
struct JoinedShards {
    Run run;
    QStringList sources{}; ///< For each pair, the report folder or the JSON file that it came from.
    QStringList files{};   ///< The shards' results and their images.
};

/// Throws an Error that names a missing or repeated shard, or the settings that differ.
JoinedShards joinShards(const QStringList& paths, const MetricRegistry& registry);

/// A report folder's results, or the path itself if it is a file.
QString resultsPathOf(const QString& path);

} // namespace flipside
