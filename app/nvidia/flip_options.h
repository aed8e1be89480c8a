#pragma once

#include "app/compare/settings/settings.h"

// The command line of NVIDIA's flip 1.6.
namespace flipside::nvidia {

struct Gate {
    QString quantity = QStringLiteral("mean"); ///< Or weighted-median, or max.
    double limit = 0.05;

    Threshold threshold() const
    {
        return {"flip", QString(quantity).replace(u'-', u'_'), Threshold::Side::Above, limit};
    }
};

struct FlipOptions {
    bool wantsHelp = false;
    QString reference{};
    QStringList tests{};
    double pixelsPerDegree = 0;
    QString toneMapper = QStringLiteral("aces"); ///< In lower case, and not checked: LDR ignores it.
    std::optional<double> startExposure{};
    std::optional<double> stopExposure{};
    std::optional<int> exposureCount{};
    int verbosity = 2;
    std::optional<QString> folder{};
    QString basename{};
    QString csv{};
    bool writesText = false;
    bool writesErrorMap = true;
    bool writesExposureMap = true;
    bool usesMagma = true;
    bool writesLdrImages = false;
    bool writesLdrErrors = false;
    bool writesHistogram = false;
    bool isHistogramLogarithmic = false;
    bool marksHistogram = true;
    std::optional<double> histogramTop{};
    std::optional<Gate> gate{};
    QStringList remarks{}; ///< On what has no effect. That tool passes over it in silence.
};

/// An option that is given twice keeps its first value, and -t all of them. Throws Error.
FlipOptions parseFlipOptions(const QStringList& arguments);

QString flipHelp();

} // namespace flipside::nvidia
