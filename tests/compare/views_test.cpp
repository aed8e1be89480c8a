#include "app/compare/engine.h"
#include "app/io/write/exr_writer.h"
#include "app/io/write/outputs.h"
#include "tests/support/fixtures.h"

#include <QJsonArray>

using namespace flipside;
using namespace flipside::test;

class ViewsTest : public QObject {
    Q_OBJECT

    Folder folder_;

private Q_SLOTS:
    void theScoreGoesThroughTheView()
    {
        const QString config = folder_.write("show.ocio", R"(ocio_profile_version: 2
roles: {default: lin_rec709}
file_rules:
  - !<Rule> {name: doubled, colorspace: doubled, pattern: "*_x2*", extension: exr}
  - !<Rule> {name: Default, colorspace: doubled}
displays:
  Monitor:
    - !<View> {name: Root, colorspace: root}
looks:
  - !<Look> {name: Dark, process_space: lin_rec709, transform: !<MatrixTransform> {matrix: [0.25, 0, 0, 0, 0, 0.25, 0, 0, 0, 0, 0.25, 0, 0, 0, 0, 1]}}
colorspaces:
  - !<ColorSpace> {name: lin_rec709}
  - !<ColorSpace> {name: doubled, to_scene_reference: !<MatrixTransform> {matrix: [0.5, 0, 0, 0, 0, 0.5, 0, 0, 0, 0, 0.5, 0, 0, 0, 0, 1]}}
  - !<ColorSpace> {name: root, from_scene_reference: !<ExponentTransform> {value: [0.5, 0.5, 0.5, 1]}}
)");
        const auto run = [&](const QString& test, float light, const QStringList& options) {
            return runCli(QStringList{"compare", folder_.save("r.exr", Image({16, 16}, {0.25F, 0.25F, 0.25F})),
                                      folder_.save(test, Image({16, 16}, {light, light, light})), "--ocio", config,
                                      "--metrics", "pixels", "--json", "-"} +
                          options);
        };
        const auto difference = [](const ProgramResult& result) {
            return result.pair()["metrics"]["pixels"]["values"]["max"].toDouble(-1);
        };
        COMPARE_NEAR(difference(run("t.exr", 0.64F, {})), 0.39, 1e-6);
        COMPARE_NEAR(difference(run("t.exr", 0.64F, {"--view", "root"})), 0.3, 1e-4);
        COMPARE_NEAR(difference(run("t.exr", 9, {"--view", "Root"})), 0.5, 1e-4);
        COMPARE_NEAR(difference(run("t.exr", 0.64F, {"--view", "Root", "--look", "Dark"})), 0.15, 1e-4);
        COMPARE_NEAR(difference(run("t_x2.exr", 0.5F, {"--view", "Root"})), 0, 1e-4);
        VERIFY_CONTAINS(run("t.exr", 1, {"--view", "Film"}).err, "the views are: Root");
        QCOMPARE(run("t.exr", 1, {"--look", "Dark"}).status, 2);
    }

    void whatTheViewClipsIsNotCalledIdentical()
    {
        const ProgramResult run =
            runCli({"compare", folder_.save("a.exr", Image({16, 16}, {900, 900, 900})),
                    folder_.save("b.exr", Image({16, 16}, {999, 999, 999})), "--view", "ACES 1.0 SDR", "--json", "-"},
                   {"OCIO="});
        QCOMPARE(run.pair()["mode"], "ldr");
        QCOMPARE(run.pair()["identical"], false);
        VERIFY_CONTAINS(run.err, "leave out what it clips");
    }

    void resizingKeepsLightAndNaNs()
    {
        Random random(3);
        for (int round = 0; round < 10; ++round) {
            const QSize size(2 * random.between(4, 30), 2 * random.between(4, 30));
            const SourceImage image{{}, scene(size, round, 4)};
            const SharedImage half = resampled(image, size / 2, {});
            COMPARE_NEAR(4 * half->rgb[1].at(1, 2),
                         image.rgb[1].at(2, 4) + image.rgb[1].at(3, 4) + image.rgb[1].at(2, 5) + image.rgb[1].at(3, 5),
                         1e-4);
            COMPARE_NEAR(resampled(image, size * 2, {})->rgb[1].at(3, 0),
                         0.75 * image.rgb[1].at(1, 0) + 0.25 * image.rgb[1].at(2, 0), 1e-4);
        }
        const QString reference = folder_.save("whole.exr", Image({32, 20}, {1, 1, 1}));
        const ProgramResult run =
            runCli({"compare", reference,
                    folder_.save("big.exr", painted(Image({64, 40}, {1, 1, 1}), {9, 7, 1, 1}, {NAN, 1, 1})), "--resize",
                    "--fail-above", "flip.mean=0.9"});
        QCOMPARE(run.status, 1);
        VERIFY_CONTAINS(run.err, "x 4, y 3");
        VERIFY_CONTAINS(run.err, "resized from 64×40 to 32×20");
        QCOMPARE(
            runCli({"compare", reference, folder_.save("square.exr", Image({64, 64}, {1, 1, 1})), "--resize"}).status,
            3);
    }

    void headersThatDifferReachTheReport()
    {
        const Plane grey({16, 16}, 0.5F);
        for (const QString samples : {"64", "256"})
            Outputs().write(folder_ / samples + ".exr", [&](QIODevice& file) {
                writeExr(file, {.channels = {{"Y", &grey}},
                                .attributes = {{"Date", samples}, {"Scene", "same"}, {"cycles.samples", samples}}});
            });
        const ProgramResult run =
            runCli({"compare", folder_ / "256.exr", folder_ / "64.exr", "--json", "-", "--html", folder_ / "r.html"});
        const QJsonArray rows = run.pair()["header_differences"].toArray();
        QCOMPARE(rows.size(), 2);
        QCOMPARE(rows[0].toObject(), QJsonObject({{"key", "cycles.samples"}, {"reference", "256"}, {"test", "64"}}));
        VERIFY_CONTAINS(readFile(folder_ / "r.html"), "256 → 64");
    }
};

QTEST_GUILESS_MAIN(ViewsTest)
#include "views_test.moc"
