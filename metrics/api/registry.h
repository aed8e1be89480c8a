#pragma once

#include "metrics/api/metric.h"

#include <QStringList>

namespace flipside {

struct PluginFailure {
    QString path;
    Text reason;
};

/// Finds and loads metric plugins. They stay loaded until the program ends.
class MetricRegistry {
public:
    /// The plugin folders beside the program and beside this library, then those on FLIPSIDE_PLUGIN_PATH.
    static QStringList defaultFolders();

    /// Of two plugins with one id, that in the earlier folder wins.
    explicit MetricRegistry(const QStringList& folders = defaultFolders());

    const std::vector<const Metric*>& metrics() const { return metrics_; }
    const std::vector<PluginFailure>& failures() const { return failures_; }
    const Metric* find(const QString& id) const;
    QStringList ids() const;
    QString pathOf(const QString& id) const { return paths_.value(id); }

private:
    void load(const QString& path);

    std::vector<const Metric*> metrics_;
    std::vector<PluginFailure> failures_;
    QMap<QString, QString> paths_;
};

} // namespace flipside
