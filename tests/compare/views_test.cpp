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

    void eachLookHasItsOwnLut()
    {
        QByteArray config = "ocio_profile_version: 2\nsearch_path: .\nroles: {default: lin_rec709}\n"
                            "displays: {Monitor: [!<View> {name: Plain, colorspace: lin_rec709}]}\n"
                            "colorspaces: [!<ColorSpace> {name: lin_rec709}]\nlooks:\n";
        for (const QByteArray top : {"0.5", "0.8"}) {
            folder_.write(top + ".spi1d", "Version 1\nFrom 0 1\nLength 2\nComponents 1\n{\n0\n" + top + "\n}\n");
            config += "  - !<Look> {name: '" + top +
                      "', process_space: lin_rec709, transform: !<FileTransform> {src: " + top + ".spi1d}}\n";
        }
        const auto opened = ColorConfig::open(folder_.write("looks.ocio", config));
        for (const QString look : {"0.5", "0.8"}) {
            Rgb white{1, 1, 1};
            opened->view({.look = look})->apply({&white[0], &white[1], &white[2]}, 1);
            COMPARE_NEAR(white[1], look.toDouble(), 1e-4);
        }
    }

    void aVersion1ConfigFindsWholeWordsOfTheFilesName()
    {
        const QString path = folder_.write("old.ocio", R"(ocio_profile_version: 1
roles: {default: lin_rec709}
displays: {sRGB: [!<View> {name: Film, colorspace: lin_rec709}]}
colorspaces: [!<ColorSpace> {name: lin_rec709}, !<ColorSpace> {name: rec709}, !<ColorSpace> {name: raw, isdata: true}]
)");
        const auto config = ColorConfig::open(path);
        for (const char* file : {"drawer/a.png", "raw/a.png", "drawing.png", "raw2.png"})
            QCOMPARE(config->spaceOfFile(file), "");
        QCOMPARE(config->spaceOfFile("a_RAW.0001.png"), "raw");
        QCOMPARE(config->spaceOfFile("raw_lin_rec709.exr"), "lin_rec709");
        const Image grey({16, 16}, {0.2F, 0.2F, 0.2F});
        VERIFY_CONTAINS(
            runCli({"compare", folder_.save("a.png", grey), folder_.save("a_raw.png", grey), "--ocio", path, "--view",
                    "Film"})
                .err,
            "sRGB (assumed, with no tag) and the test is data (by the OpenColorIO config, from the file's name)");
    }

    void aDisplayIsDecodedByItsOwnCurveAndPrimaries()
    {
        QByteArray config = R"(ocio_profile_version: 2
roles: {default: aces, aces_interchange: aces, cie_xyz_d65_interchange: xyz}
colorspaces: [!<ColorSpace> {name: aces}]
view_transforms:
  - !<ViewTransform> {name: plain, from_scene_reference: !<BuiltinTransform> {style: UTILITY - ACES-AP0_to_CIE-XYZ-D65_BFD}}
shared_views: [!<View> {name: Plain, view_transform: plain, display_colorspace: <USE_DISPLAY_NAME>}]
display_colorspaces:
  - !<ColorSpace> {name: xyz}
)";
        const QByteArrayList displays{"sRGB", "REC.1886-REC.709", "G2.6-P3-D65", "REC.2100-HLG-1000nit", "REC.2100-PQ"};
        for (const QByteArray& name : displays)
            config += "  - !<ColorSpace> {name: " + name +
                      ", from_display_reference: !<BuiltinTransform> {style: DISPLAY - CIE-XYZ-D65_to_" + name + "}}\n";
        config += "displays: {" + displays.join(": [!<Views> [Plain]], ") + ": [!<Views> [Plain]]}\n";
        const Rgb color{0.6F, 0.2F, 0.05F};
        const auto image = std::make_shared<const SourceImage>(SourceImage{{.isHdr = true}, Image({2, 2}, color)});
        for (const QString& path :
             {folder_.write("roles.ocio", config),
              folder_.write("bare.ocio", QByteArray(config).replace(", cie_xyz_d65_interchange: xyz", ""))}) {
            for (const QByteArray& name : displays) {
                // With no tone mapping, the display gives back the scene's light. OpenColorIO has 100 nits at 1.
                const SharedImage seen = seenThrough(*ColorConfig::open(path)->view({name, "Plain"}), image, {});
                QCOMPARE(seen->isHdr, name.contains("2100"));
                for (int c = 0; c < 3; ++c)
                    COMPARE_NEAR(seen->rgb[c].at(0, 0), color[c] * (seen->isHdr ? 100.0 / 203 : 1), 3e-4);
            }
        }
        const QStringList pq{"compare",
                             folder_.save("a.exr", scene({32, 32}, 1, 4)),
                             folder_.save("b.exr", scene({32, 32}, 2, 4)),
                             "--ocio",
                             folder_ / "roles.ocio",
                             "--display",
                             "REC.2100-PQ",
                             "--view",
                             "Plain",
                             "--json",
                             "-"};
        QCOMPARE(runCli(pq).pair()["mode"], "hdr");
        QCOMPARE(runCli(pq + QStringList{"--mode", "ldr"}).pair()["mode"], "ldr");
        COMPARE_NEAR(
            runCli(pq + QStringList("--lock-exposures")).pair()["metrics"]["flip"]["exposures"]["start"].toDouble(),
            runCli(pq).pair()["metrics"]["flip"]["exposures"]["start"].toDouble(), 1e-6);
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
