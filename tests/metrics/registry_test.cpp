#include "metrics/api/glossary.h"
#include "metrics/system/platform.h"
#include "tests/support/fixtures.h"

using namespace flipside;
using namespace flipside::test;

class RegistryTest : public QObject {
    Q_OBJECT

    const QString faulty_ = platform::programFolder() + "/faulty";

private Q_SLOTS:
    void badPluginsAreListedAndTheRestWork()
    {
        const Folder folder;
        folder.write("garbage.so", "not a library");
        const MetricRegistry registry(
            {platform::libraryFolder() + "/plugins", faulty_, folder.path(), folder / "absent"});
        QCOMPARE(registry.ids(), QStringList({"flip", "mse", "ssim", "pixels", "flicker", "bias", "throws"}));
        QMap<QString, QString> reasons;
        for (const PluginFailure& failure : registry.failures())
            reasons[QFileInfo(failure.path).baseName()] = failure.reason.english();
        QCOMPARE(reasons.size(), 4);
        VERIFY_CONTAINS(reasons["faulty-old_interface"], "org.flipside.Metric/0");
        VERIFY_CONTAINS(reasons["faulty-duplicate"], "already loaded");
        VERIFY_CONTAINS(reasons["faulty-bad_name"], "../up");
        VERIFY_CONTAINS(reasons["garbage"], "garbage.so");

        const Image image = scene({8, 8}, 1);
        const Result result = registry.find("throws")->evaluate({&image, &image});
        QVERIFY(result.status == Result::Status::Failed);
        QCOMPARE(result.error.english(), "a bug in the plugin");
    }

    void theCommandLineSearchesThePluginPath()
    {
        const ProgramResult listing = runCli({"metrics"}, {"FLIPSIDE_PLUGIN_PATH=/absent:" + faulty_});
        QCOMPARE(listing.status, 0);
        VERIFY_CONTAINS(listing.out, "throws:");
        QCOMPARE(listing.out.count("Not loaded"), 3);
    }

    void everyValueOfOurMetricsIsExplained()
    {
        for (const Metric* metric : plugins().metrics()) {
            for (const ValueInfo& value : metric->info().values)
                QVERIFY2(meaningOf(*metric, value.key).english() != metric->info().description.english(),
                         qPrintable(value.key));
        }
        const MetricRegistry others({faulty_});
        QCOMPARE(meaningOf(*others.find("throws"), "mean").english(),
                 others.find("throws")->info().description.english());
    }

    void textKeepsItsArgumentsApart()
    {
        const Text text = Text::verbatim("%1 and %2").arg("50%2").arg(Text::verbatim("(%1)").arg(0.5));
        QCOMPARE(text.english(), "50%2 and (0.5)");
        QCOMPARE(Text::unpack(text.pack()).english(), text.english());
    }
};

QTEST_GUILESS_MAIN(RegistryTest)
#include "registry_test.moc"
