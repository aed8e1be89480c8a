#include "app/io/modules.h"
#include "app/pdf/pdf_report.h"
#include "app/report/pdf_module.h"

#include <QGuiApplication>

namespace flipside {
namespace {

class Module : public PdfModule {
public:
    std::unique_ptr<QCoreApplication> makeApplication(int& argc, char** argv) const override
    {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qunsetenv("QT_QPA_PLATFORMTHEME");
        return std::make_unique<QGuiApplication>(argc, argv);
    }

    QByteArray report(const Run& run, const std::vector<PairAssets>& assets, const ReportFolder& folder,
                      const MetricRegistry& registry, int pairCount) const override
    {
        return pdfContent(run, assets, folder, registry, pairCount);
    }
};

} // namespace
} // namespace flipside

FLIPSIDE_MODULE(flipside::PdfModule, flipside::Module)
