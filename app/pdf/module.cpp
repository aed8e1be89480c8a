#include "app/compare/resources.h"
#include "app/io/modules.h"
#include "app/pdf/figure_sheet.h"
#include "app/pdf/histogram_picture.h"
#include "app/pdf/pdf_report.h"
#include "app/report/pdf_module.h"

#include <QFontDatabase>
#include <QGuiApplication>

namespace flipside {
namespace {

class Module : public PdfModule {
public:
    std::unique_ptr<QCoreApplication> makeApplication(int& argc, char** argv) const override
    {
        useBundledFiles();
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qunsetenv("QT_QPA_PLATFORMTHEME");
        auto application = std::make_unique<QGuiApplication>(argc, argv);
        for (const QString& font : bundledFonts())
            QFontDatabase::addApplicationFont(font);
        return application;
    }

    QByteArray report(const ReportContent& content, const ReportFolder& folder, int pairCount) const override
    {
        return pdfContent(content, folder, pairCount);
    }

    QByteArray figure(const Figure& figure, bool asPdf) const override { return drawFigure(figure, asPdf); }

    QByteArray histogram(const HistogramSheet& sheet) const override { return drawHistogram(sheet); }
};

} // namespace
} // namespace flipside

FLIPSIDE_MODULE(flipside::PdfModule, flipside::Module)
