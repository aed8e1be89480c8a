#include "app/compare/settings/rules_search.h"
#include "app/io/color/color_config.h"
#include "app/io/formats/formats.h"
#include "app/io/formats/jxl_container.h"
#include "app/io/write/outputs.h"
#include "tests/io/encoders.h"
#include "tests/support/fixtures.h"

#include <ImfCompression.h>

using namespace flipside;
using namespace flipside::test;

/// What older libraries cannot read. tests/downloads reads real files of these kinds with the downloads' libraries.
class NewerFormatsTest : public QObject {
    Q_OBJECT

    Folder folder_;
    const char* const hint_ = "tarball and wheel read it";
    /// The starts of files by cjxl 0.7.
    const QByteArray opaque_ = QByteArray::fromHex("ff0a050808a8dc5b45100802010058004b188b15c4b835f3");
    const QByteArray withAlpha_ = QByteArray::fromHex("ff0a05085850b9b78a200808100064004b188b1520c2e962");
    const QByteArray animated_ = QByteArray::fromHex("ff0a058820000b8a4b0208086001000064004b188b150094");

    /// An 8×8 picture of bytes, whose header goes on with these bits, from the number of its extra channels on.
    static QByteArray jxlWith(const QByteArray& extraChannels)
    {
        const QByteArray bits = QByteArray("1 00000 100 0 0 0 00 1").append(extraChannels).replace(' ', "");
        QByteArray file = "\xFF\x0A" + QByteArray(8, 0);
        for (qsizetype i = 0; i < bits.size(); ++i)
            file[2 + i / 8] = char(file[2 + i / 8] | (bits[i] - '0') << i % 8);
        return file;
    }
    static QByteArray box(const char* type, const QByteArray& content)
    {
        return QByteArray(3, 0) + char(content.size() + 8) + type + content;
    }
    static JxlImage inspect(const QByteArray& file, UnreadContent* unread = nullptr)
    {
        Ledger ledger(asBytes(file));
        const JxlImage image = inspectJxl(asBytes(file), ledger);
        if (unread)
            *unread = ledger.close();
        return image;
    }

private Q_SLOTS:
    void aRefusalNamesTheBuildThatReadsIt()
    {
        QByteArray exr = readFile(folder_.save("a.exr", Image({8, 8}, {1, 0, 0})));
        for (const auto& [method, name] : {std::pair(10, "HTJ2K256"), {11, "HTJ2K32"}, {13, "ZSTD"}}) {
            exr[exr.lastIndexOf("compression") + 16] = char(method);
            const QString error = errorOf([&] { readImage(folder_.write("new.exr", exr)); });
            QCOMPARE(error.contains(hint_) && error.contains(name), method >= Imf::NUM_COMPRESSION_METHODS);
        }
        QCOMPARE(errorOf([&] { Format::of(asBytes(opaque_)); }).contains(hint_), roleOf(u"a.jxl") == FileRole::Unread);
        QCOMPARE(errorOf([] { ColorConfig::open("ocio://default"); }).contains(hint_), ColorConfig::builtIns().empty());
        for (const char* name : {"r/a.jxl", "t/a.jxl"})
            folder_.write(name, opaque_ + name);
        const ProgramResult run = runCli({"compare", folder_ / "r", folder_ / "t"});
        QCOMPARE((run.out + run.err).contains("wheel read JPEG XL"), roleOf(u"a.jxl") == FileRole::Unread);
        const QString future = folder_.write("future.ocio", "ocio_profile_version: 9.0");
        VERIFY_CONTAINS(errorOf([&] { ColorConfig::open(future); }), "use a config for that version");
    }

    void aBuiltInConfigIsNoPathInTheRules()
    {
        const auto configOf = [&](const QByteArray& value) {
            const QString rules = folder_.write("rules.toml", "ocio = '" + value + "'");
            return withRulesOf(settingsWith({}), {}, rules).general().read.colorConfig;
        };
        QCOMPARE(configOf("ocio://studio-config-latest"), "ocio://studio-config-latest");
        QCOMPARE(configOf("show.ocioz"), folder_ / "show.ocioz");
    }

    void aJpegXlHeaderSaysWhatOpenImageIoDoesNot()
    {
        QVERIFY(!inspect(opaque_).isPremultiplied && !inspect(withAlpha_).isPremultiplied);
        QVERIFY(inspect(jxlWith("10 0 00 000 00 00 1")).isPremultiplied);
        QVERIFY(!inspect(jxlWith("10 0 00 000 00 10 1000 11111111 0")).isPremultiplied); // With a name.
        VERIFY_CONTAINS(errorOf([&] { inspect(animated_); }), "animated");
        VERIFY_CONTAINS(errorOf([&] { inspect(jxlWith("10 0 10")); }), "beyond colour and alpha"); // Depth.
        VERIFY_CONTAINS(errorOf([&] { inspect(jxlWith("01 0000")); }), "beyond colour and alpha");
    }

    void aJpegXlsBoxesAreAccountedFor()
    {
        const auto unreadBeside = [&](const QByteArray& further) {
            UnreadContent unread;
            inspect(box("JXL ", "\r\n\x87\n") + box("jxlp", "0000" + opaque_.first(3)) + further +
                        box("jxlp", "0001" + opaque_.sliced(3)),
                    &unread);
            const std::vector<Text> names = unread.differencesFrom({});
            return names.empty() ? QString() : names[0].english();
        };
        QCOMPARE(unreadBeside(box("Exif", "date") + box("brob", "xml packed")), "");
        VERIFY_CONTAINS(unreadBeside(box("jhgm", "map")), "gain map");
        VERIFY_CONTAINS(unreadBeside(box("brob", "news packed")), "does not know");
    }

    void aDamagedJpegXlIsAnErrorAtWorst()
    {
        Random random(1);
        int refused = 0;
        for (int round = 0; round < 3000; ++round)
            refused += !errorOf([&] { inspect(mutated(withAlpha_, random)); }).isEmpty();
        QVERIFY(refused > 0 && refused < 3000);
    }

    void anAvifKeepsEveryBit()
    {
        for (int channels = 1; channels <= 4; ++channels) {
            for (const int depth : {8, 10, 12}) {
                const Samples samples = randomSamples({33, 17}, channels, 16, depth);
                const QString png = folder_.write("source.png", pngFile(samples));
                QStringList arguments{"-d", QString::number(depth), png, folder_ / "a.avif", "--lossless"};
                if (channels < 3)
                    arguments = arguments.first(4) << "-y"
                                                   << "400"
                                                   << "--min"
                                                   << "0"
                                                   << "--max"
                                                   << "0";
                QCOMPARE(runProgram("avifenc", arguments).status, 0);
                const SourceImage image = readImage(folder_ / "a.avif");
                // The sRGB curve is 2.3 times as steep at white, and alpha is rounded too.
                COMPARE_NEAR(largestDifference(image.rgb, samples.expected()), 0, 3.3 / (1 << depth));
                QVERIFY(image.unread.differencesFrom({}).empty());
            }
        }
        const QByteArray file = readFile(folder_ / "a.avif");
        for (qsizetype missing = 3; missing < file.size(); missing *= 3)
            VERIFY_CONTAINS(errorOf([&] { readImage(folder_.write("cut.avif", file.chopped(missing))); }), "cut.avif");
    }
};

QTEST_GUILESS_MAIN(NewerFormatsTest)
#include "newer_formats_test.moc"
