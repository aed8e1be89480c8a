#include "app/io/exr/exr_layers.h"
#include "app/io/source_image.h"
#include "app/io/write/outputs.h"
#include "tests/support/fixtures.h"

#include <ImfChannelList.h>
#include <ImfDeepFrameBuffer.h>
#include <ImfDeepScanLineOutputFile.h>
#include <ImfDeepTiledOutputFile.h>
#include <ImfFrameBuffer.h>
#include <ImfMultiPartOutputFile.h>
#include <ImfOutputPart.h>
#include <ImfPartType.h>
#include <ImfRgbaFile.h>
#include <ImfStandardAttributes.h>
#include <ImfTiledOutputPart.h>

using namespace flipside;
using namespace flipside::test;

class ExrTest : public QObject {
    Q_OBJECT

    struct Part {
        Imf::Header header;
        const Image* image; ///< Of the data window's size.
        std::array<const char*, 3> channels{"R", "G", "B"};
    };

    Folder folder_;
    const Image image_ = scene({37, 45}, 1, 6);

    QString write(std::vector<Part> parts) const
    {
        std::vector<Imf::Header> headers;
        for (Part& part : parts) {
            for (const char* name : part.channels)
                part.header.channels().insert(name, Imf::Channel(Imf::FLOAT));
            part.header.setType(part.header.hasTileDescription() ? Imf::TILEDIMAGE : Imf::SCANLINEIMAGE);
            headers.push_back(part.header);
        }
        Imf::MultiPartOutputFile file(qPrintable(folder_ / "a.exr"), headers.data(), int(headers.size()));
        for (int i = 0; i < file.parts(); ++i) {
            Imf::FrameBuffer frame;
            for (int c = 0; c < 3; ++c)
                frame.insert(parts[i].channels[c],
                             Imf::Slice::Make(Imf::FLOAT, (*parts[i].image)[c].row(0), headers[i].dataWindow()));
            if (headers[i].hasTileDescription()) {
                Imf::TiledOutputPart tiles(file, i);
                tiles.setFrameBuffer(frame);
                for (int level = 0; level < tiles.numLevels(); ++level)
                    tiles.writeTiles(0, tiles.numXTiles(level) - 1, 0, tiles.numYTiles(level) - 1, level);
            } else {
                Imf::OutputPart lines(file, i);
                lines.setFrameBuffer(frame);
                lines.writePixels(parts[i].image->height());
            }
        }
        return folder_ / "a.exr";
    }

    /// The image, opaque, stored before a half-clear green that lies in front of it.
    QString writeDeep(const Imath::Box2i& display, bool tiled, float backDepth = 5) const
    {
        const Imath::Box2i data({3, -5}, {3 + image_.width() - 1, image_.height() - 6});
        Imf::Header header(display, data, 1, {0, 0}, 1, Imf::INCREASING_Y, Imf::ZIPS_COMPRESSION);
        header.setType(tiled ? Imf::DEEPTILE : Imf::DEEPSCANLINE);
        std::vector<unsigned> counts(image_[0].values().size(), 2);
        Imf::DeepFrameBuffer frame;
        frame.insertSampleCountSlice(Imf::Slice::Make(Imf::UINT, counts.data(), data));
        std::array<std::vector<std::array<float, 2>>, 5> samples;
        std::array<std::vector<float*>, 5> starts;
        for (int c = 0; c < 5; ++c) {
            const char* name = std::array{"R", "G", "B", "A", "Z"}[c];
            samples[c].resize(counts.size());
            for (size_t i = 0; i < counts.size(); ++i) {
                samples[c][i] = {c < 3    ? image_[c].values()[i]
                                 : c == 3 ? 1
                                          : backDepth,
                                 std::array{0.F, 0.5F, 0.F, 0.5F, 1.F}[c]};
                starts[c].push_back(samples[c][i].data());
            }
            header.channels().insert(name, Imf::Channel(Imf::FLOAT));
            const Imf::Slice slice = Imf::Slice::Make(Imf::FLOAT, starts[c].data(), data, sizeof(float*));
            frame.insert(name, {Imf::FLOAT, slice.base, slice.xStride, slice.yStride, sizeof(float)});
        }
        if (tiled) {
            header.setTileDescription({16, 8});
            Imf::DeepTiledOutputFile file(qPrintable(folder_ / "deep.exr"), header);
            file.setFrameBuffer(frame);
            file.writeTiles(0, file.numXTiles() - 1, 0, file.numYTiles() - 1);
        } else {
            Imf::DeepScanLineOutputFile file(qPrintable(folder_ / "deep.exr"), header);
            file.setFrameBuffer(frame);
            file.writePixels(image_.height());
        }
        return folder_ / "deep.exr";
    }

    /// Where the fuzzer's first inputs go.
    QString seedFolder() const { return qEnvironmentVariable("FLIPSIDE_SEED_FOLDER", folder_.path()); }

    static QString defaultLayer(const std::vector<ExrPart>& parts) { return chooseLayer(groupLayers(parts), {}).name; }

private Q_SLOTS:
    void everyLosslessLayout()
    {
        for (const auto compression : {Imf::NO_COMPRESSION, Imf::RLE_COMPRESSION, Imf::ZIPS_COMPRESSION,
                                       Imf::ZIP_COMPRESSION, Imf::PIZ_COMPRESSION}) {
            for (int layout = 0; layout < 4; ++layout) {
                Imf::Header header(37, 45, 1, {0, 0}, 1, layout == 1 ? Imf::DECREASING_Y : Imf::INCREASING_Y,
                                   compression);
                if (layout > 1)
                    header.setTileDescription({16, 8, layout == 2 ? Imf::ONE_LEVEL : Imf::MIPMAP_LEVELS});
                COMPARE_NEAR(largestDifference(readImage(write({{header, &image_}})).rgb, image_), 0, 0);
            }
        }
    }

    void zippedHalvesMatchOpenExrs()
    {
        Random random(3);
        for (int round = 0; round < 40; ++round) {
            const QSize size(random.between(1, 90), random.between(1, 150));
            const Image image = round % 2 ? scene(size, round, 8) : Image(size, {0.5F, -2, 1e-6F});
            std::vector<Imf::Rgba> pixels(image[0].values().size());
            for (size_t i = 0; i < pixels.size(); ++i)
                pixels[i] = {image[0].values()[i], image[1].values()[i], image[2].values()[i]};
            const auto saved = [&](Imf::Compression compression) {
                {
                    Imf::RgbaOutputFile file(qPrintable(folder_ / "half.exr"), size.width(), size.height(),
                                             Imf::WRITE_RGBA, 1, {0, 0}, 1, Imf::LineOrder(round % 3 == 0),
                                             compression);
                    file.setFrameBuffer(pixels.data(), 1, size.width());
                    file.writePixels(size.height());
                }
                return readImage(folder_ / "half.exr").rgb;
            };
            for (const auto compression : {Imf::ZIP_COMPRESSION, Imf::ZIPS_COMPRESSION})
                COMPARE_NEAR(largestDifference(saved(compression), saved(Imf::PIZ_COMPRESSION)), 0, 0);
        }
    }

    void theDisplayWindowIsTheImage()
    {
        Random random(1);
        for (int round = 0; round < 60; ++round) {
            const QRect display(random.between(-30, 30), random.between(-30, 30), random.between(1, 70),
                                random.between(1, 70));
            const QRect data(QPoint(random.between(-30, 30), random.between(-30, 30)), image_.size());
            const auto box = [](const QRect& rect) {
                return Imath::Box2i({rect.left(), rect.top()}, {rect.right(), rect.bottom()});
            };
            Imf::Header header(box(display), box(data), 2);
            if (round % 2)
                header.setTileDescription({16, 16});
            Image expected(display.size(), {0, 0, 0});
            const QRect both = display & data;
            for (int y = both.top(); y <= both.bottom(); ++y) {
                for (int x = both.left(); x <= both.right(); ++x)
                    expected.setPixel(x - display.x(), y - display.y(), image_.pixel(x - data.x(), y - data.y()));
            }
            const SourceImage read = readImage(write({{header, &image_}}));
            COMPARE_NEAR(largestDifference(read.rgb, expected), 0, 0);
            QCOMPARE(read.pixelAspect, 2.0);
        }
    }

    void partsAreLayers()
    {
        const Image other = scene(image_.size(), 2);
        std::vector<Part> parts{{Imf::Header(37, 45), &other, {"X", "Y", "Z"}}, {Imf::Header(37, 45), &image_}};
        parts[0].header.setName("normal");
        parts[1].header.setName("beauty");
        const QString path = write(parts);
        QCOMPARE(readImage(path).layer, "beauty");
        COMPARE_NEAR(largestDifference(readImage(path).rgb, image_), 0, 0);
        COMPARE_NEAR(largestDifference(readImage(path, {"normal"}).rgb, other), 0, 0);
        VERIFY_CONTAINS(errorOf([&] { readImage(path, {"depth"}); }), "normal");
    }

    void theDefaultLayer()
    {
        QCOMPARE(defaultLayer({{{}, {"AO.R", "AO.G", "AO.B", "R", "G", "B"}}}), "");
        QCOMPARE(defaultLayer({{{}, {"View.AO.R", "View.AO.G", "View.Combined.R", "View.Combined.G"}}}),
                 "View.Combined");
        QCOMPARE(defaultLayer({{{}, {"N.X", "N.Y", "N.Z", "diffuse.red", "diffuse.green", "diffuse.blue"}}}),
                 "diffuse");
        QCOMPARE(groupLayers({{{}, {".b", ".g", ".r"}}}).at(0).channels[0], ".r");
    }

    void theBeautyWinsOverPassesNamedLikeIt()
    {
        const auto colors = [](const QStringList& layers) {
            QStringList channels;
            for (const QString& layer : layers)
                channels << layer + ".R" << layer + ".G" << layer + ".B";
            return channels;
        };
        QCOMPARE(defaultLayer({{{}, colors({"Beauty.AO", "Beauty.Combined"})}}), "Beauty.Combined");
        QCOMPARE(defaultLayer({{{}, colors({"RGBA_key", "beauty"})}}), "beauty");
        QCOMPARE(defaultLayer({{{}, colors({"AO", "RGBA_key"})}}), "RGBA_key");
        QCOMPARE(defaultLayer({{{}, colors({"CryptoObject00", "Normal", "diffuse"})}}), "diffuse");
        QCOMPARE(defaultLayer({{"p0", colors({"View.AO"})}, {"p1", colors({"View.Combined"})}}), "p1");
    }

    void eitherEyeCanBeNamed()
    {
        Imf::Header header(37, 45);
        Imf::addMultiView(header, {"left", "right"});
        COMPARE_NEAR(largestDifference(readImage(write({{header, &image_}}), {"left"}).rgb, image_), 0, 0);

        const Image other = scene(image_.size(), 2);
        std::vector<Part> parts{{Imf::Header(37, 45), &other}, {Imf::Header(37, 45), &image_}};
        for (int eye = 0; eye < 2; ++eye) {
            parts[eye].header.setName(std::to_string(eye));
            parts[eye].header.setView(eye ? "right" : "left");
        }
        COMPARE_NEAR(largestDifference(readImage(write(parts), {"right"}).rgb, image_), 0, 0);
    }

    void chromaticitiesAreConverted()
    {
        Imf::Header header(1, 1);
        Imf::addChromaticities(header, {{0.713F, 0.293F}, {0.165F, 0.83F}, {0.128F, 0.044F}, {0.32168F, 0.33767F}});
        const Image red({1, 1}, {1, 0, 0});
        const QString path = write({{header, &red}});
        // The first column of the published ACEScg to Rec.709 matrix.
        COMPARE_NEAR(largestDifference(readImage(path).rgb, Image({1, 1}, {1.70505F, -0.13026F, -0.024F})), 0, 1e-4);
        COMPARE_NEAR(largestDifference(readImage(path, {.ignoreColorTags = true}).rgb, red), 0, 0);
        QCOMPARE(readImage(path).colorSpace.name.english(), "ACEScg");
        const QString normals = write({{header, &red, {"normal.R", "normal.G", "normal.B"}}});
        COMPARE_NEAR(largestDifference(readImage(normals).rgb, red), 0, 0);
    }

    void luminanceAndChroma()
    {
        {
            const std::vector<Imf::Rgba> pixels(size_t(32) * 32, {0.8F, 0.4F, 0.2F});
            Imf::RgbaOutputFile file(qPrintable(folder_ / "yc.exr"), 32, 32, Imf::WRITE_YC);
            file.setFrameBuffer(pixels.data(), 1, 32);
            file.writePixels(32);
        }
        COMPARE_NEAR(largestDifference(readImage(folder_ / "yc.exr").rgb, Image({32, 32}, {0.8F, 0.4F, 0.2F})), 0,
                     0.01);
    }

    void deepSamplesAreCompositedFrontToBack()
    {
        Image expected(QSize(30, 25));
        for (int y = 0; y < expected.height(); ++y) {
            for (int x = 0; x < expected.width(); ++x) {
                const Rgb back = image_.pixel(x + 2, y + 11);
                expected.setPixel(x, y, {back[0] / 2, 0.5F + back[1] / 2, back[2] / 2});
            }
        }
        for (const bool tiled : {false, true}) {
            const QString path = writeDeep({{5, 6}, {34, 30}}, tiled);
            COMPARE_NEAR(largestDifference(readImage(path).rgb, expected), 0, 0);
            Outputs().write(seedFolder() + (tiled ? "/deep-tiles.exr" : "/deep-lines.exr"), readFile(path));
        }
    }

    void samplesBehindOthersAreNotedAsUnread()
    {
        const Imath::Box2i display({3, -5}, {39, 39});
        const auto read = [&](const char* layer, bool tiled, float backDepth) {
            return readImage(writeDeep(display, tiled, backDepth), {layer}).unread;
        };
        QVERIFY(read("Z", false, 5).differencesFrom(read("Z", true, 5)).empty());
        QVERIFY(read("Z", false, 5).differencesFrom({}).empty());
        QVERIFY(read("", false, 5).differencesFrom(read("", false, 6)).empty());
        VERIFY_CONTAINS(read("Z", false, 5).differencesFrom(read("Z", false, 6)).at(0).english(), "deep samples");
    }

    void nonFinitePixelsAreCountedAndZero()
    {
        const SourceImage read = readImage(folder_.save("nan.exr", painted(image_, {1, 1, 2, 1}, {NAN, -INFINITY, 3})),
                                           {.keepStored = true});
        QCOMPARE(read.nonFinite.pixelCount(), 2);
        QCOMPARE(read.rgb.pixel(2, 1), Rgb({0, 0, 3}));
        QVERIFY(std::isnan(read.storedPixel(2, 1)[0]));

        const Image matte = painted(image_, {1, 1, 3, 1}, {1, 1, NAN});
        const QString path = write({{Imf::Header(37, 45), &matte, {"R", "G", "A"}}});
        QCOMPARE(readImage(path).nonFinite.pixelCount(), 3);
        QVERIFY(readImage(path).nonFinite.hasAnyNotIn({}) && std::isnan(readImage(path).storedPixel(1, 1)[3]));
        QCOMPARE(readImage(path, {.ignoreAlpha = true}).nonFinite.pixelCount(), 0);
    }

    void truncationIsAnErrorAndDamageNoCrash()
    {
        Imf::Header mipmapped(37, 45);
        mipmapped.setTileDescription({16, 16, Imf::MIPMAP_LEVELS});
        Random random(2);
        for (const Imf::Header& header : {Imf::Header(37, 45), mipmapped}) {
            const QByteArray file = readFile(write({{header, &image_}}));
            Outputs().write(seedFolder() + (header.hasTileDescription() ? "/tiles.exr" : "/lines.exr"), file);
            for (qsizetype missing = 1; missing < file.size(); missing += 1 + missing / 8)
                VERIFY_CONTAINS(errorOf([&] { readImage(folder_.write("cut.exr", file.chopped(missing))); }),
                                "cut.exr");
            for (int round = 0; round < 200; ++round) {
                const QString error = errorOf([&] { readImage(folder_.write("damaged.exr", mutated(file, random))); });
                QVERIFY(error.isEmpty() || error.contains("damaged.exr"));
            }
        }
    }
};

QTEST_GUILESS_MAIN(ExrTest)
#include "exr_test.moc"
