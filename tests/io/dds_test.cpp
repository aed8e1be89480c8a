#include "app/io/formats/formats.h"
#include "app/io/source_image.h"
#include "tests/io/encoders.h"
#include "tests/support/fixtures.h"

#include <QtEndian>

using namespace flipside;
using namespace flipside::test;

/// DDS files as engines and RenderDoc write them. The expected values are worked out from Direct3D's definitions.
class DdsTest : public QObject {
    Q_OBJECT

    Folder folder_;

    struct Header {
        quint32 format;
        quint32 side = 4;
        quint32 alphaMode = 0;
        quint32 levels = 1;
        bool isCube = false;
    };

    static QByteArray dds(const Header& header, const QByteArray& pixels)
    {
        std::array<quint32, 37> words{};
        std::ranges::copy(std::array<quint32, 7>{124, 0x21007, header.side, header.side, 0, 0, header.levels},
                          &words[1]);
        std::ranges::copy(std::array<quint32, 3>{32, 4, qFromLittleEndian<quint32>("DX10")}, &words[19]);
        words[27] = 0x1000;
        std::ranges::copy(std::array<quint32, 5>{header.format, 3, header.isCube ? 4U : 0, 1, header.alphaMode},
                          &words[32]);
        return QByteArray(reinterpret_cast<const char*>(words.data()), sizeof words).replace(0, 4, "DDS ") + pixels;
    }
    static QByteArray filled(const QByteArray& pixel) { return QByteArray::fromHex(pixel).repeated(16); }
    static Rgb encoded(const Rgb& values)
    {
        return {float(srgbToLinear(values[0])), float(srgbToLinear(values[1])), float(srgbToLinear(values[2]))};
    }

    SourceImage read(const QByteArray& file) const { return readImage(folder_.write("image.dds", file)); }

private Q_SLOTS:
    void everyPackingGivesItsColour_data()
    {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<Rgb>("expected");
        QTest::addColumn<bool>("isHdr");
        const auto row = [](const char* name, quint32 format, const char* pixel, const Rgb& values, bool isFloat) {
            QTest::newRow(name) << dds({format}, filled(pixel)) << (isFloat ? values : encoded(values)) << isFloat;
        };
        row("RGBA8", 28, "336699ff", {0.2F, 0.4F, 0.6F}, false);
        row("RGBA8 sRGB", 29, "336699ff", {0.2F, 0.4F, 0.6F}, false);
        row("BGRA8", 87, "336699ff", {0.6F, 0.4F, 0.2F}, false);
        row("BGRX8", 88, "33669900", {0.6F, 0.4F, 0.2F}, false);
        row("RG8", 49, "3366", {0.2F, 0.4F, 0}, false);
        row("R8", 61, "33", {0.2F, 0.2F, 0.2F}, false);
        row("RGBA16", 11, "333366669999ffff", {0.2F, 0.4F, 0.6F}, false);
        row("RGB10A2", 24, "ff0318c0", {1, 512.0F / 1023, 1.0F / 1023}, false);
        row("RGBA16F", 10, "003c004000c4003c", {1, 2, -4}, true);
        row("R16F", 54, "0038", {0.5F, 0.5F, 0.5F}, true);
        row("RGBA32F", 2, "0000803f000000400000c8420000803f", {1, 2, 100}, true);
        row("RGB32F", 6, "0000803f000000400000c842", {1, 2, 100}, true);
        row("D32F", 40, "0000803e", {0.25F, 0.25F, 0.25F}, true);
        row("R11G11B10F", 26, "c0032170", {1, 3, 0.5F}, true);
        row("RGB9E5", 67, "00010181", {1, 0.5F, 0.25F}, true);
        QTest::newRow("halves in an old header")
            << dds({0}, {}).first(128).replace(84, 4, QByteArray::fromHex("71000000")) + filled("003c004000c4003c")
            << Rgb{1, 2, -4} << true;
        // Mode 6, with both ends at 255, 1, 1 and opaque.
        for (const quint32 format : {97, 98, 99})
            QTest::addRow("BC7 %u", format) << dds({format}, QByteArray::fromHex("c0ff1f000000feff0100000000000000"))
                                            << encoded({1, 1.0F / 255, 1.0F / 255}) << false;
        QTest::newRow("BC5, which has no alpha")
            << dds({83}, QByteArray::fromHex("33330000000000006666000000000000")) << encoded({0.2F, 0.4F, 0}) << false;
        for (const quint32 format : {70, 71, 72})
            QTest::addRow("BC1 %u", format)
                << dds({format}, QByteArray::fromHex("00f8000000000000")) << Rgb{1, 0, 0} << false;
    }

    void everyPackingGivesItsColour()
    {
        QFETCH(QByteArray, file);
        QFETCH(Rgb, expected);
        const SourceImage image = read(file);
        COMPARE_NEAR(largestDifference(image.rgb, Image({4, 4}, expected)), 0, 2e-5);
        QTEST(image.isHdr, "isHdr");
        QVERIFY(image.unread.differencesFrom({}).empty());
        VERIFY_CONTAINS(errorOf([&] { read(file.chopped(1)); }), "ends too early");
    }

    void alphaIsWhatTheHeaderSays()
    {
        const auto redWith = [&](quint32 format, const char* pixel, quint32 mode) {
            return read(dds({.format = format, .alphaMode = mode}, filled(pixel))).rgb[0].at(0, 0);
        };
        const std::array ofHalves{1.0F, 0.25F, 1.0F, 1.0F, 1.0F};
        for (quint32 mode = 0; mode < ofHalves.size(); ++mode)
            QCOMPARE(redWith(10, "003c003c003c0034", mode), ofHalves[mode]);
        const auto ofBoth = [&](quint32 mode, const char* alpha) {
            const QByteArray block = QByteArray::fromHex(QByteArray(alpha) + alpha + "000000000000ffffffff00000000");
            return std::array{read(dds({.format = 28, .alphaMode = mode}, filled(QByteArray("ffffff") + alpha))),
                              read(dds({.format = 77, .alphaMode = mode}, block))};
        };
        for (size_t kind = 0; kind < 2; ++kind) {
            COMPARE_NEAR(ofBoth(0, "33")[kind].rgb[0].at(0, 0), 0.2, 1e-6);
            QCOMPARE(ofBoth(3, "33")[kind].rgb[0].at(0, 0), 1.0F);
            QCOMPARE(ofBoth(4, "33")[kind].rgb[0].at(0, 0), 1.0F);
            QCOMPARE(ofBoth(3, "33")[kind].unread.differencesFrom(ofBoth(3, "44")[kind].unread).size(), 0);
            QCOMPARE(ofBoth(4, "33")[kind].unread.differencesFrom(ofBoth(4, "44")[kind].unread).size(), 1);
        }
        QCOMPARE(ofBoth(2, "33")[1].rgb[0].at(0, 0), ofBoth(2, "33")[0].rgb[0].at(0, 0));
    }

    void aCubeIsItsFacesAndTheRestIsUnscored()
    {
        const auto cube = [&](char lastMip) {
            return read(dds({.format = 61, .side = 2, .levels = 2, .isCube = true},
                            QByteArray(25, 0) + QByteArray(4, '\xFF') + lastMip));
        };
        QCOMPARE(cube(1).rgb.size(), QSize(2, 12));
        QCOMPARE(cube(1).rgb[0].at(1, 9), 0.0F);
        QCOMPARE(cube(1).rgb[0].at(0, 10), 1.0F);
        QCOMPARE(cube(1).unread.differencesFrom(cube(2).unread).at(0).english(), "the smaller mip levels");
        QCOMPARE(codesOf(read(dds({61}, filled("01") + filled("02"))).warnings), QStringList("extra-frames"));
    }

    void aDamagedFileIsAnErrorAtWorst()
    {
        Random random(1);
        int refused = 0;
        for (int round = 0; round < 3000; ++round) {
            const QByteArray file = mutated(dds({quint32(random.between(1, 93))}, QByteArray(256, 1)), random);
            refused += !errorOf([&] { decodeRaster(asBytes(file)); }).isEmpty();
        }
        QVERIFY(refused > 0 && refused < 3000);
    }
};

QTEST_GUILESS_MAIN(DdsTest)
#include "dds_test.moc"
