#pragma once

#include "app/report/figure.h"
#include "app/report/histogram_sheet.h"
#include "app/report/report_folder.h"

#include <memory>

class QCoreApplication;

namespace flipside {

/// What needs QtGui, whose libraries a bare farm node lacks and which take longer to load than a pair does to score.
class PdfModule {
public:
    static constexpr const char* moduleName = "pdf";
    static constexpr const char* libraryName = "QtGui (Debian: libqt6gui6, qt6-qpa-plugins)";

    virtual ~PdfModule() = default;

    /// An application that has fonts and needs no display, for a program that has none yet.
    virtual std::unique_ptr<QCoreApplication> makeApplication(int& argc, char** argv) const = 0;

    /// The summary, then a page for each of the `pairCount` worst pairs that have pictures.
    virtual QByteArray report(const ReportContent& content, const ReportFolder& folder, int pairCount) const = 0;

    /// As a PDF, or else a PNG.
    virtual QByteArray figure(const Figure& figure, bool asPdf) const = 0;

    /// As a PNG.
    virtual QByteArray histogram(const HistogramSheet& sheet) const = 0;
};

} // namespace flipside
