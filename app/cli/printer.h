#pragma once

#include "app/cli/commands.h"

#include <QSet>

namespace flipside::cli {

/// Results for a person: a table on standard output, unless data goes there, and problems on standard error.
class Printer {
public:
    Printer(const Destinations& destinations, const Environment& environment);

    /// The run needs its pairs, but no results yet.
    void header(const Run& run);
    void row(const PairResult& result);
    void finish(const Run& run, int resumed);
    void pointAtReport() const;

private:
    void noteOnce(const QString& note);
    QString cells(const Scores& scores) const;
    void summary(const Run& run, int resumed) const;

    const Destinations& destinations_;
    const MetricRegistry& registry_;
    const bool quiet_;
    const bool hasTable_;
    SettingsStack settings_;
    bool hasChosenLayers_ = false;
    QSet<QString> noted_;
    qsizetype nameWidth_ = 0;
    std::vector<std::pair<QString, QString>> columns_;
};

} // namespace flipside::cli
