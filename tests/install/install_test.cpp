#include "app/io/write/outputs.h"
#include "metrics/system/platform.h"
#include "tests/gui/window_fixture.h"

#include <QDoubleSpinBox>
#include <QTableView>
#include <QXmlStreamReader>

using namespace flipside;
using namespace flipside::test;

/// Installs the build, moves it, and builds the examples against it as a third party would.
class InstallTest : public QObject {
    Q_OBJECT

    Folder folder_;
    const QString prefix_ = folder_ / "moved here";

    static void succeed(const QString& program, const QStringList& arguments)
    {
        const ProgramResult outcome = runProgram(program, arguments);
        QVERIFY2(outcome.status == 0, qPrintable(program + u'\n' + outcome.out + outcome.err));
    }

    void buildExample(const QString& name) const
    {
        succeed(CMAKE, {"-G", "Ninja", "-S", prefix_ + "/share/doc/flipside/examples/" + name, "-B", folder_ / name,
                        "-DCMAKE_PREFIX_PATH=" + prefix_, "-DCMAKE_CXX_FLAGS=-Wall -Wextra -Werror"});
        succeed(CMAKE, {"--build", folder_ / name});
    }

private Q_SLOTS:
    void initTestCase()
    {
        succeed(CMAKE, {"--install", platform::programFolder() + "/..", "--prefix", folder_ / "first"});
        QVERIFY(QDir().rename(folder_ / "first", prefix_));
        folder_.save("a.exr", Image({20, 20}, {0.5F, 0.5F, 0.5F}));
        folder_.save("b.exr", painted(Image({20, 20}, {0.5F, 0.5F, 0.5F}), {0, 0, 10, 10}, {0.5F, 0.6F, 0.5F}));
    }

    void theInstalledProgramUsesItsOwnFiles()
    {
        const QString samples = prefix_ + "/share/flipside/samples/";
        QCOMPARE(runProgram(prefix_ + "/bin/flipside-cli", {"metrics"}).out.count(prefix_ + "/lib/flipside/plugins/"),
                 6);
        succeed(prefix_ + "/bin/flipside-cli",
                {"compare", samples + "reference/orbit.0001.exr", samples + "test/orbit.0001.exr", "--report",
                 folder_ / "report", "--report-images", "0", "--language", "ja"});
        VERIFY_CONTAINS(readFile(folder_ / "report/index.html"), "リファレンス");
        succeed(prefix_ + "/bin/flipside", {"--version"});
        succeed("desktop-file-validate", {prefix_ + "/share/applications/org.flipside.Flipside.desktop"});
    }

    void theExamplePluginAppearsEverywhere()
    {
        buildExample("plugin");
        const QString found = folder_ / "plugin/lib/flipside/plugins";
        const auto compare = [&](const QStringList& options) {
            return runProgram(prefix_ + "/bin/flipside-cli",
                              QStringList{"compare", folder_ / "a.exr", folder_ / "b.exr", "--json", "-"} + options,
                              {"FLIPSIDE_PLUGIN_PATH=" + found})
                .pair()["metrics"]["changed"]["values"]["share"];
        };
        QCOMPARE(compare({"--report", folder_ / "report"}), 0.25);
        QCOMPARE(compare({"--changed-tolerance", "0.2"}), 0);
        VERIFY_CONTAINS(readFile(folder_ / "report/results.csv"), ",changed.share,");
        VERIFY_CONTAINS(readFile(folder_ / "report/index.html"), "Changed pixels · Share");
        QCOMPARE(folder_.files("report").filter("changed.mask.png").size(), 1);

        const MetricRegistry registry(MetricRegistry::defaultFolders() << found);
        Window window(folder_, gui::Renderer::OpenGl, registry);
        window.open({folder_ / "a.exr", folder_ / "b.exr"});
        window.press("H, M, M, M");
        const QAbstractItemModel& list = *window.find<QTableView>("pairs").model();
        QCOMPARE(list.index(0, 4).data(), "0.2500");
        QVERIFY(qRed(window.drawnAt(0, {5, 5})) > 240 && qRed(window.drawnAt(0, {15, 15})) < 10);
        window.find<QDoubleSpinBox>("changed.tolerance").setValue(0.2);
        window.settle();
        QCOMPARE(list.index(0, 4).data(), "0");
    }

    void aProgramScoresPixelsInMemory()
    {
        buildExample("in-memory");
        const Image reference({64, 64}, {0.5F, 0.5F, 0.5F});
        const Image test = painted(reference, {32, 32, 1, 1}, {1, 0.5F, 0.5F});
        COMPARE_NEAR(runProgram(folder_ / "in-memory/score", {}).out.section(u' ', -1).toDouble(),
                     evaluate("flip", {&reference, &test, false, {{"pixels_per_degree", 40}}}).values.at("max"), 1e-6);
    }

    void theGuideQuotesTheExamples()
    {
        const QByteArray guide = readFile(SOURCE_DIR "/docs/plugins.md");
        for (const char* file : {"plugin/changed.cpp", "plugin/CMakeLists.txt", "in-memory/score.cpp"})
            QVERIFY2(guide.contains(readFile(SOURCE_DIR "/docs/examples/" + QString(file))), file);
    }

    void everyTextIsTranslated()
    {
        for (const QString language : {"de", "ja"}) {
            const QString copy =
                folder_.write(language + ".ts", readFile(SOURCE_DIR "/translations/flipside_" + language + ".ts"));
            succeed(SOURCE_DIR "/translations/update", {LUPDATE, copy});
            QXmlStreamReader xml(readFile(copy));
            QString source;
            int count = 0;
            while (!xml.atEnd()) {
                if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"source")
                    source = xml.readElementText();
                if (!xml.isStartElement() || xml.name() != u"translation")
                    continue;
                QVERIFY2(!xml.attributes().hasAttribute("type"), qPrintable(language + ": " + source));
                const QString translation = xml.readElementText(QXmlStreamReader::IncludeChildElements);
                QVERIFY2(source.contains("%n") == translation.contains("%n"), qPrintable(translation));
                for (int i = 1; i <= 9; ++i)
                    QVERIFY2(source.contains(u'%' + QString::number(i)) ==
                                 translation.contains(u'%' + QString::number(i)),
                             qPrintable(translation));
                ++count;
            }
            QVERIFY(count > 400);
        }
    }
};

QTEST_MAIN(InstallTest)
#include "install_test.moc"
