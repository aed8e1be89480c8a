#include "app/io/source_image.h"
#include "app/io/write/outputs.h"
#include "tests/io/encoders.h"
#include "tests/support/fixtures.h"

#include <QColorSpace>
#include <QImage>
#include <QtEndian>

#include <sys/stat.h>

using namespace flipside;
using namespace flipside::test;

class FormatsTest : public QObject {
    Q_OBJECT

    Folder folder_;

    /// Under a wrong extension, since the content decides.
    SourceImage read(const QByteArray& file, const ReadOptions& options = {}) const
    {
        return readImage(folder_.write("image.exr", file), options);
    }

    static QMap<QString, QByteArray> oneOfEach()
    {
        const Samples rgb = randomSamples({19, 9}, 3, 8, 1);
        const Image floats = scene({19, 9}, 1, 4);
        return {{"png", pngFile(rgb, {.gamma = 1})},
                {"interlaced.png", pngFile(randomSamples({9, 9}, 1, 2, 1), {.interlaced = true, .indexed = true})},
                {"tga", tgaFile(rgb, true, false)},
                {"tif", tiffFile(rgb, {.tiled = true})},
                {"packed.tif", tiffFile(randomSamples({9, 9}, 4, 10, 1))},
                {"alpha.bmp", bmpFile(randomSamples({9, 9}, 4, 8, 1), false, linearProfile())},
                {"webp", webpFile(rgb)},
                {"bmp", qtFile(rgb, "bmp")},
                {"jpg", qtFile(rgb, "jpg")},
                {"ppm", "P6 2 1 1000\n\1\1\2\2\3\3\1\1\2\2\3\3"},
                {"pam", "P7\nWIDTH 1\nHEIGHT 1\nDEPTH 2\nMAXVAL 255\nTUPLTYPE GRAYSCALE_ALPHA\nENDHDR\nab"},
                {"pfm", pfmFile(floats, false)},
                {"hdr", radianceFile(floats, true)}};
    }

private Q_SLOTS:
    /// Also gives the fuzzers their first inputs.
    void initTestCase()
    {
        const QString seeds = qEnvironmentVariable("FLIPSIDE_SEED_FOLDER", folder_ / "seeds");
        const auto files = oneOfEach();
        for (const QString& name : files.keys()) {
            Outputs().write(seeds + "/seed." + name, files[name]);
            QVERIFY(!readImage(seeds + "/seed." + name).rgb.isEmpty());
        }
    }

    void pngOfEveryKind()
    {
        Random random(1);
        for (unsigned round = 0; round < 300; ++round) {
            const int channels = random.between(1, 4);
            const int bits = 1 << random.between(channels == 1 ? 0 : 3, 4);
            const Samples samples =
                randomSamples({random.between(1, 70), random.between(1, 20)}, channels, bits, round);
            const PngOptions options{random.between(0, 1) == 1, channels == 1 && bits < 16 && round % 2 == 0,
                                     round % 6 == 5 ? 0xF8 : 8 << (round % 6)};
            COMPARE_NEAR(largestDifference(read(pngFile(samples, options)).rgb, samples.expected()), 0, 1e-6);
        }
    }

    void onePictureReadsAlikeInEveryFormat()
    {
        Random random(2);
        for (unsigned round = 0; round < 32; ++round) {
            const QSize size(random.between(1, 50), random.between(1, 40));
            const bool first = round & 1;
            const bool second = round & 2;
            const Samples bytes = randomSamples(size, std::array{1, 3, 4}[round % 3], 8, round);
            const Samples words = randomSamples(size, random.between(1, 4), 16, round);
            COMPARE_NEAR(largestDifference(read(tgaFile(bytes, first, second)).rgb, bytes.expected()), 0, 1e-6);
            COMPARE_NEAR(largestDifference(read(tiffFile(bytes, {first, second})).rgb, bytes.expected()), 0, 1e-6);
            COMPARE_NEAR(largestDifference(read(tiffFile(words, {first, second})).rgb, words.expected()), 0, 1e-6);
            if (bytes.channels > 1)
                COMPARE_NEAR(largestDifference(read(webpFile(bytes)).rgb, bytes.expected()), 0, 1e-6);
            if (bytes.channels == 3)
                COMPARE_NEAR(largestDifference(read(qtFile(bytes, "bmp")).rgb, bytes.expected()), 0, 1e-6);
            if (bytes.channels == 4)
                COMPARE_NEAR(largestDifference(read(bmpFile(bytes, first)).rgb, bytes.expected()), 0, 1e-6);
            const Image floats = scene(size, round, 2);
            COMPARE_NEAR(largestDifference(read(pfmFile(floats, first)).rgb, floats), 0, 0);
            COMPARE_NEAR(largestDifference(read(radianceFile(floats, first && size.width() >= 8)).rgb, floats), 0,
                         2.0 / 256);
        }
    }

    void tiffOfOddDepths()
    {
        for (unsigned round = 0; round < 28; ++round) {
            const Samples samples = randomSamples({21, 18}, int(1 + round / 7), int(9 + round % 7), round);
            // They are kept in 16 bits: half a step, times sRGB's steepest slope, for colour and for alpha.
            COMPARE_NEAR(
                largestDifference(read(tiffFile(samples, {round % 2 == 0, round % 3 == 0})).rgb, samples.expected()), 0,
                3.3 / 131070);
        }
        const Samples floats{{2, 1}, 3, 24, {0x3F0000, 0xC08000, 0x3D0001, 0, 0x000001, 0x7F0000}};
        const SourceImage image = read(tiffFile(floats, {.floats = true}), {.keepStored = true});
        QCOMPARE(image.storedPixel(0, 0), std::vector<double>({1, -3, 0.25 + 0x1p-18}));
        QCOMPARE(image.storedPixel(1, 0), std::vector<double>({0, 0x1p-78, HUGE_VAL}));
    }

    void aTiffWhoseJpegDataEndsEarlyIsRefused()
    {
        QByteArray file = tiffFile(randomSamples({16, 16}, 3, 8, 1), {.tiled = true, .jpeg = true});
        QCOMPARE(read(file).rgb.size(), QSize(16, 16));
        file.replace(file.indexOf("\xFF\xDA") + 40, 2, "\xFF\xD9");
        VERIFY_CONTAINS(errorOf([&] { read(file); }), "damaged");
    }

    void onlyAlphaIsAlphaInATiff()
    {
        using Extras = std::vector<uint16_t>;
        enum : uint16_t { Mask, Premultiplied, Straight };
        const Samples four{{1, 1}, 4, 8, {255, 255, 255, 51}};
        const Samples five{{1, 1}, 5, 8, {255, 255, 255, 51, 102}};
        for (const bool planar : {false, true}) {
            const auto valueOf = [&](const Samples& samples, const Extras& extras) {
                return read(tiffFile(samples, {.planar = planar, .extras = extras})).rgb[0].at(0, 0);
            };
            COMPARE_NEAR(valueOf(four, {Mask}), 1, 1e-6);
            COMPARE_NEAR(valueOf(four, {}), 0.2, 1e-6);
            COMPARE_NEAR(valueOf(five, {Mask, Straight}), 0.4, 1e-6);
            COMPARE_NEAR(valueOf(five, {Straight, Mask}), 0.2, 1e-6);
            COMPARE_NEAR(valueOf({{1, 1}, 4, 8, {51, 51, 51, 51}}, {Premultiplied}), 0.2, 1e-6);
        }
    }

    void aBmpWithAnUnusedFourthByteIsOpaque()
    {
        QCOMPARE(read(bmpFile({{1, 1}, 4, 8, {255, 0, 255, 0}}, false)).rgb.pixel(0, 0), Rgb({1, 0, 1}));
    }

    void indexedAndRunLengthBmpsMatchQts()
    {
        Random random(4);
        for (int round = 0; round < 200; ++round) {
            const int depth = std::array{1, 4, 8}[round % 3];
            const bool hasRuns = depth > 1 && round % 2 == 0;
            const int width = random.between(8, 20);
            const auto noise = [&](int count) {
                QByteArray bytes;
                while (count-- > 0)
                    bytes += char(random.between(0, 255));
                return bytes;
            };
            QByteArray pixels = noise(2 * ((width * depth + 31) / 32 * 4));
            if (hasRuns) {
                const QByteArray row = QByteArray::fromHex("0004") + noise(depth / 2) + char(width - 4) + noise(1);
                pixels = row + QByteArray::fromHex("0000") + row + QByteArray::fromHex("0001");
            }
            QByteArray file = "BM" + QByteArray(52, 0) + noise(4 << depth);
            for (const auto& [offset, value] : {std::pair(10, int(file.size())),
                                                {14, 40},
                                                {18, width},
                                                {22, 2},
                                                {26, 1 + (depth << 16)},
                                                {30, hasRuns ? 8 / depth : 0},
                                                {34, int(pixels.size())}})
                qToLittleEndian(value, file.data() + offset);
            const QImage expected = QImage::fromData(file + pixels).convertToFormat(QImage::Format_RGB888);
            const SourceImage image = read(file + pixels, {.keepStored = true});
            for (int y = 0; y < 2; ++y)
                QVERIFY(std::equal(image.stored->row(y), image.stored->row(y) + image.stored->stride,
                                   expected.constScanLine(y)));
        }
    }

    void sixteenBitBmpReachesWhite()
    {
        for (const char* hex : {"424d3a000000 00000000 36000000 28000000 01000000 01000000 0100 1000 00000000 04000000"
                                "00000000 00000000 00000000 00000000 ff7f0000",
                                "424d46000000 00000000 42000000 28000000 01000000 01000000 0100 1000 03000000 04000000"
                                "00000000 00000000 00000000 00000000 00f80000 e0070000 1f000000 ffff0000"})
            QCOMPARE(read(QByteArray::fromHex(hex)).rgb.pixel(0, 0), Rgb({1, 1, 1}));
    }

    void jpegIsTurnedUpright()
    {
        Samples samples = randomSamples({24, 16}, 3, 8, 1);
        for (size_t i = 0; i < samples.values.size(); ++i) // Grey, since the encoder blurs colour.
            samples.values[i] = samples.values[i / 3 * 3];
        QByteArray file = qtFile(samples, "jpg");
        const Image plain = read(file).rgb;
        COMPARE_NEAR(largestDifference(plain, samples.expected()), 0, 0.05);
        file.insert(2, QByteArray::fromHex(
                           "ffe1 0022 457869660000 4d4d002a00000008 0001 0112 0003 00000001 00060000 00000000"));
        const Image turned = read(file).rgb;
        QCOMPARE(turned.size(), QSize(16, 24));
        QCOMPARE(turned.pixel(15, 0), plain.pixel(0, 0));
        QCOMPARE(turned.pixel(0, 23), plain.pixel(23, 15));
    }

    void colourTags()
    {
        const Samples grey{{1, 1}, 3, 8, {128, 128, 128}};
        const double asSrgb = grey.expected()[0].at(0, 0);
        const auto valueOf = [&](const PngOptions& options, bool ignore = false) {
            return read(pngFile(grey, options), {.ignoreColorTags = ignore}).rgb[1].at(0, 0);
        };
        COMPARE_NEAR(valueOf({.gamma = 0.45455}), asSrgb, 1e-6);
        COMPARE_NEAR(valueOf({.gamma = 1}), 128 / 255.0, 1e-6);
        COMPARE_NEAR(valueOf({.gamma = 1}, true), asSrgb, 1e-6);
        COMPARE_NEAR(valueOf({.profile = linearProfile()}), 128 / 255.0, 1e-3);
        COMPARE_NEAR(read(bmpFile({{1, 1}, 4, 8, {128, 128, 128, 255}}, false, linearProfile())).rgb[1].at(0, 0),
                     128 / 255.0, 1e-3);
        QVERIFY(
            read(pngFile(grey, {.gamma = 0.45455})).colorSpace.differencesFrom(read(pngFile(grey)).colorSpace).empty());
        QCOMPARE(read(pngFile(grey, {.gamma = 1}))
                     .colorSpace.differencesFrom(read(pngFile(grey)).colorSpace)
                     .at(0)
                     .english(),
                 "curve");
    }

    void floatsGoOnWhereAProfilesTableEnds()
    {
        QList<uint16_t> table;
        for (int i = 0; i < 256; ++i)
            table << uint16_t(std::lround(65535 * std::pow(i / 255.0, 1.8)));
        const ColorTag tag{.iccProfile = QColorSpace(QColorSpace::Primaries::SRgb, table).iccProfile()};
        COMPARE_NEAR(ColorTransform::fromTag(tag, true, false).curve(0, 5), std::pow(5, 1.8), 0.05);
    }

    void aPngIsTurnedUpright()
    {
        const QByteArray quarterTurn =
            QByteArray::fromHex("4d4d002a 00000008 0001 0112 0003 00000001 0006 0000 00000000");
        const Image image = read(pngFile({{2, 1}, 1, 8, {0, 255}}, {.exif = quarterTurn})).rgb;
        QCOMPARE(image.size(), QSize(1, 2));
        QCOMPARE(image[0].at(0, 1), 1);
    }

    void alphaAndStoredValues()
    {
        const Samples keyed{{2, 1}, 3, 16, {1000, 2000, 3000, 1000, 2000, 3001}};
        const SourceImage image = read(pngFile(keyed, {.firstPixelTransparent = true}), {.keepStored = true});
        QCOMPARE(image.rgb.pixel(0, 0), Rgb{});
        QCOMPARE(image.storedPixel(1, 0), std::vector<double>({1000, 2000, 3001, 65535}));
        const Samples clear{{1, 1}, 4, 8, {255, 255, 255, 0}};
        QCOMPARE(read(pngFile(clear), {.ignoreAlpha = true}).rgb[0].at(0, 0), 1.0F);
    }

    void everyTruncationIsAnError()
    {
        const auto files = oneOfEach();
        for (const QString& name : files.keys()) {
            for (qsizetype size = 0; size < files[name].size() - 4; size += 1 + size / 20)
                QVERIFY2(errorOf([&] { read(files[name].left(size)); }).contains("image.exr"),
                         qPrintable(name + u' ' + QString::number(size)));
        }
    }

    void damageIsAnErrorOrAnImage()
    {
        Random random(3);
        int refused = 0;
        for (const QByteArray& file : oneOfEach()) {
            for (int round = 0; round < 150; ++round) {
                const QByteArray damaged = mutated(file, random);
                refused += !errorOf([&] {
                                const Image image = read(damaged).rgb;
                                QCOMPARE(largestDifference(image, image), 0.0);
                            }).isEmpty();
            }
        }
        QVERIFY(refused > 300);
    }

    void absurdSizesAndOddFilesAreRefused()
    {
        VERIFY_CONTAINS(errorOf([&] { read("PF\n70000 1\n-1\n"); }), "70000");
        VERIFY_CONTAINS(errorOf([&] { read("#?RADIANCE\n\n-Y 60000 +X 60000\n"); }), "60000");
        VERIFY_CONTAINS(errorOf([&] { read("PF\n16000 16000\n-1\n"); }), "cut short");
        VERIFY_CONTAINS(errorOf([&] { read({}); }), "empty");
        VERIFY_CONTAINS(errorOf([&] { read("version https://git-lfs.github.com/spec/v1\n"); }), "git lfs pull");
        for (const char* pattern : {"shot.####.exr", "shot.%04d.exr", "shot.$F4.exr", "*.exr"})
            VERIFY_CONTAINS(errorOf([&] { readImage(folder_ / pattern); }), "as a pattern");
        QCOMPARE(mkfifo(qPrintable(folder_ / "pipe.png"), 0600), 0);
        VERIFY_CONTAINS(errorOf([&] { readImage(folder_ / "pipe.png"); }), "not a regular file");
    }

    void otherProgramsReadOurPngs()
    {
        const Image image = scene({301, 203}, 1);
        const QImage loaded(folder_.save("ours.png", image));
        QCOMPARE(loaded.size(), image.size());
        const Samples samples{
            {1, 1},
            3,
            8,
            {qRed(loaded.pixel(300, 202)), qGreen(loaded.pixel(300, 202)), qBlue(loaded.pixel(300, 202))}};
        COMPARE_NEAR(samples.expected()[2].at(0, 0), image[2].at(300, 202), 0.005);
    }
};

QTEST_GUILESS_MAIN(FormatsTest)
#include "formats_test.moc"
