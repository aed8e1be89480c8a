#include "app/io/color/color_names.h"
#include "app/io/exr/exr_layers.h"
#include "app/io/exr/layer_names.h"
#include "app/io/source_image.h"
#include "app/io/write/outputs.h"
#include "tests/io/encoders.h"
#include "tests/support/exr_files.h"

#include <QtEndian>

#include <ImfIntAttribute.h>
#include <ImfStandardAttributes.h>

using namespace flipside;
using namespace flipside::test;

/// Layers, colour tags and formats as renderers and studios write them.
class ProductionFormatsTest : public QObject {
    Q_OBJECT

    Folder folder_;
    const Image red_{{48, 32}, {1, 0, 0}};
    /// The first columns of the published matrices to Rec.709.
    const Image redOfAp1_{{48, 32}, {1.70505F, -0.13026F, -0.024F}};
    const Image redOfAp0_{{48, 32}, {2.52169F, -0.27648F, -0.01538F}};

    static std::vector<ExrLayer> layersOf(const QString& names)
    {
        QStringList channels;
        for (const QString& layer : names.split(u','))
            channels << (layer.endsWith(u'!') ? QStringList(layer.chopped(1))
                                              : QStringList{layer + ".R", layer + ".G", layer + ".B"});
        channels.sort();
        return groupLayers({{{}, channels}});
    }

    SourceImage read(const QByteArray& file) const { return readImage(folder_.write("image.png", file)); }
    SourceImage read(const std::vector<ExrPartSpec>& parts, const ReadOptions& options = {}) const
    {
        return readImage(saveExr(folder_, "image.exr", parts), options);
    }

    QString convert(const QString& source, const QString& name, const QStringList& options = {}) const
    {
        const ProgramResult made =
            runProgram("oiiotool", QStringList(source) + options + QStringList{"-o", folder_ / name});
        if (made.status != 0)
            throw Error(Text::verbatim("oiiotool failed: " + made.err));
        return folder_ / name;
    }

private Q_SLOTS:
    void theDefaultLayer_data()
    {
        QTest::addColumn<QString>("layers");
        QTest::addColumn<QString>("expected");
        QTest::addColumn<bool>("isGuess");
        const auto row = [](const char* layers, const char* expected, bool isGuess) {
            QTest::newRow(layers) << layers << expected << isGuess;
        };
        row("C,albedo,combineddiffuse", "C", false);
        row("Ci,Albedo", "Ci", false);
        row("ActorMask,FinalImage,FinalImageMovieRenderQueue_WorldDepth", "FinalImage", false);
        row("AO,image", "image", false);
        row("BG.Combined,Composite.Combined", "Composite.Combined", false);
        row("BG_Beauty.AO,View.key_beauty", "View.key_beauty", false);
        row("combineddiffuse,albedo", "albedo", true);
        row("N,diffuse,Z!", "diffuse", false);
        row("depth!,id!", "depth", true);
        row("LeR!,LeG!,LeB!,LeA!", "Le", false);
        row("diffuse_R!,diffuse_G!,diffuse_B!,N_R!,N_G!,N_B!", "diffuse", false);
        row("View.key_red!,View.key_green!,View.key_blue!", "View.key", false);
        row("LeR!,LeG!,LeB!,albedo", "albedo", true);
        row("IOR!,FOG!,RGB!", "FOG", true);
        row("View.AO.left,View.Combined.left,View.Combined.right", "View.Combined.left", false);
    }

    void theDefaultLayer()
    {
        QFETCH(QString, layers);
        const std::vector<ExrLayer> found = layersOf(layers);
        QTEST(chooseLayer(found, {}).name, "expected");
        QTEST(isDefaultAGuess(found), "isGuess");
    }

    void dataIsToldByItsName()
    {
        for (const char* name : {"N", "Pz", "View.Denoising Normal", "sh_normal",
                                 "FinalImageMovieRenderQueue_WorldDepth", "motionvector", "N_world", "zDepth"})
            QVERIFY2(isDataName(name), name);
        for (const char* name : {"composition", "motion_blur", "Depth.diffuse", "RGBA_N", "sss", "depth_of_field"})
            QVERIFY2(!isDataName(name), name);
    }

    void idsAreToldByTheirName()
    {
        for (const char* name : {"View.IndexOB", "IndexMA", "objectId", "ObjectID0", "instance_id", "segmentation",
                                 "primid", "Object Index", "semantic_labels"})
            QVERIFY2(isIdName(name), name);
        for (const char* name : {"Z", "id.depth", "indirect", "width", "samples", ""})
            QVERIFY2(!isIdName(name), name);
    }

    void oneUndottedChannelCanStillBeAskedFor()
    {
        const std::vector parts{ExrPartSpec().add("LeR", red_[0]).add("LeG", red_[1]).add("LeB", red_[2])};
        COMPARE_NEAR(largestDifference(read(parts).rgb, red_), 0, 0);
        COMPARE_NEAR(largestDifference(read(parts, {"LeR"}).rgb, Image({48, 32}, {1, 1, 1})), 0, 0);
    }

    void anUnsortedChannelListIsSaid()
    {
        QByteArray file = readFile(saveExr(folder_, "sorted.exr", {ExrPartSpec().add("", red_)}));
        QCOMPARE(codesOf(read(file).warnings), QStringList());
        const qsizetype first = file.indexOf("chlist") + 11;
        std::swap(file[first], file[first + 36]);
        QCOMPARE(codesOf(read(file).warnings), QStringList("channel-order"));
    }

    void everyChannelIsInOneLayer()
    {
        Random random(1);
        const QStringList prefixes{"", "", "a.", "A.", "beauty.", "a.left.", "N."};
        const QStringList letters{"R", "G",   "B",  "A",   "a",   "X",   "Y",    "Z",  "U",
                                  "V", "red", "id", "LeR", "LeG", "LeB", "Le_R", "LeA"};
        for (int round = 0; round < 3000; ++round) {
            QStringList channels;
            for (int count = random.between(1, 9 + round % 2 * 40); count > 0; --count)
                channels << prefixes[random.between(0, 6)] + letters[random.between(0, 16)];
            channels.removeDuplicates();
            QStringList seen;
            QStringList names;
            for (const ExrLayer& layer : groupLayers({{{}, channels}})) {
                QStringList own{layer.channels[0], layer.channels[1], layer.channels[2], layer.alpha};
                own.removeDuplicates();
                own.removeAll(QString());
                seen << own;
                names << layer.name;
            }
            QVERIFY2(std::ranges::is_permutation(seen, channels), qPrintable(channels.join(u' ')));
            QCOMPARE(names.removeDuplicates(), 0);
        }
    }

    void aLooseAlphaBelongsToTheBeauty() { QCOMPARE(layersOf("Ci,a!").at(0).alpha, "a"); }

    void exrTagsGoInTheirOrder()
    {
        ExrPartSpec part = ExrPartSpec().add("", red_);
        Imf::addChromaticities(part.header, {});
        COMPARE_NEAR(largestDifference(read({part}, {.untaggedSpace = "ACEScg"}).rgb, red_), 0, 0);
        COMPARE_NEAR(largestDifference(read({part}, {.forcedSpace = "acescg"}).rgb, redOfAp1_), 0, 1e-4);
        COMPARE_NEAR(largestDifference(read({part.set("colorInteropID", "unknown")}).rgb, red_), 0, 0);
        COMPARE_NEAR(largestDifference(read({part.set("colorInteropID", "blender:lin_ap1_scene")}).rgb, redOfAp1_), 0,
                     1e-4);
        QCOMPARE(read({part}).colorSpace.origin.english(), "from the file's colorInteropID");
        part.header.insert("acesImageContainerFlag", Imf::IntAttribute(1));
        COMPARE_NEAR(largestDifference(read({part}).rgb, redOfAp0_), 0, 1e-4);
    }

    void theFirstPartsIdCoversTheFile()
    {
        const std::vector parts{ExrPartSpec({48, 32}, "one").add("", red_).set("colorInteropID", "lin_ap1_scene"),
                                ExrPartSpec({48, 32}, "two").add("", red_),
                                ExrPartSpec({48, 32}, "three").add("", red_).set("colorInteropID", "data")};
        COMPARE_NEAR(largestDifference(read(parts, {"two"}).rgb, redOfAp1_), 0, 1e-4);
        COMPARE_NEAR(largestDifference(read(parts, {.layer = "three", .untaggedSpace = "ACEScg"}).rgb, red_), 0, 0);
        QVERIFY(read(parts, {"three"}).content == SourceImage::Content::Data);
        const SourceImage beauty = read({ExrPartSpec({48, 32}, "N").add("", red_).set("colorInteropID", "data"),
                                         ExrPartSpec({48, 32}, "beauty").add("", red_)});
        QVERIFY(beauty.layer == "beauty" && beauty.content == SourceImage::Content::Color);
    }

    void idsWithCurvesAndUnknownOnes()
    {
        ExrPartSpec part = ExrPartSpec().add("", Image({48, 32}, {0.5F, 0.5F, 0.5F}));
        const SourceImage encoded = read({part.set("colorInteropID", "g24_rec709_display")}, {.keepStored = true});
        COMPARE_NEAR(encoded.rgb[0].at(0, 0), std::pow(0.5, 2.4), 1e-6);
        QCOMPARE(encoded.storedPixel(0, 0)[0], 0.5);
        const SourceImage unknown = read({part.set("colorInteropID", "show_log")});
        QCOMPARE(codesOf(unknown.warnings), QStringList("color-tag-unusable"));
        VERIFY_CONTAINS(unknown.warnings[0].message.english(), "show_log");
        for (const QString& name : commonSpaceNames())
            QVERIFY2(tagNamed(name), qPrintable(name));
    }

    void anIdMustBePublicOrKnownToTheConfig()
    {
        const QString config = folder_.write(
            "ids.ocio", "ocio_profile_version: 2\nname: Big Show\nroles: {default: linear, aces_interchange: linear}\n"
                        "displays: {sRGB: [!<View> {name: Raw, colorspace: linear}]}\ncolorspaces:\n"
                        "  - !<ColorSpace> {name: linear, aliases: ['studio:wide', Plate Space]}\n");
        const auto tagged = [&](const char* id, const QString& configPath) {
            return read({ExrPartSpec().add("", red_).set("colorInteropID", id)},
                        {.untaggedSpace = "ACEScg", .colorConfig = configPath});
        };
        for (const char* id :
             {"show:local:linear", "show:local:lin_rec709_scene", "a:b:data", "sRGB", "show::linear"}) {
            const SourceImage image = tagged(id, config);
            COMPARE_NEAR(largestDifference(image.rgb, redOfAp1_), 0, 1e-4);
            VERIFY_CONTAINS(image.warnings.at(0).message.english(), "ACEScg (your choice for untagged files)");
        }
        for (const char* id :
             {"big_show:local:linear", "big_show:local:plate_space", "studio:wide", "film:studio:wide"}) {
            COMPARE_NEAR(largestDifference(tagged(id, config).rgb, redOfAp0_), 0, 1e-4);
            QCOMPARE(codesOf(tagged(id, {}).warnings), QStringList("color-tag-unusable"));
        }
    }

    void anIdThatIsNotUsedLeavesTheChromaticities()
    {
        ExrPartSpec part = ExrPartSpec().add("", red_).set("colorInteropID", "show:local:linear");
        Imf::addChromaticities(part.header,
                               {{0.713F, 0.293F}, {0.165F, 0.83F}, {0.128F, 0.044F}, {0.32168F, 0.33767F}});
        COMPARE_NEAR(largestDifference(read({part}).rgb, redOfAp1_), 0, 1e-4);
        VERIFY_CONTAINS(read({part}).warnings.at(0).message.english(), "ACEScg (from the file's chromaticities)");
    }

    void ffmpegsDpxHoldsDisplayValues()
    {
        const QString grey = folder_.write("grey.pgm", "P2 1 1 255 51");
        const auto lightBy = [&](const QString& creator) {
            return readImage(convert(grey, "a.dpx",
                                     {"--attrib", "oiio:ColorSpace", "Linear", "--sattrib", "Software", creator,
                                      "--nosoftwareattrib"}))
                .rgb[0]
                .at(0, 0);
        };
        COMPARE_NEAR(lightBy("Lavc61.3.100"), srgbToLinear(0.2), 1e-6);
        COMPARE_NEAR(lightBy("Lavc62.11.100"), 0.2, 1e-6);
        COMPARE_NEAR(lightBy("Nuke"), 0.2, 1e-6);
    }

    void xyzChannelsAreColour()
    {
        const Image white({48, 32}, {0.95046F, 1, 1.08906F});
        ExrPartSpec part = ExrPartSpec().add("", white, "XYZ").add("normal", white, "XYZ");
        Imf::addChromaticities(part.header, {{1, 0}, {0, 1}, {0, 0}, {1.0F / 3, 1.0F / 3}});
        COMPARE_NEAR(largestDifference(read({part}).rgb, Image({48, 32}, {1, 1, 1})), 0, 1e-4);
        COMPARE_NEAR(largestDifference(read({part}, {"normal"}).rgb, white), 0, 0);
    }

    void differingTagsNameThePart()
    {
        const auto parts = [](const ColorTag& tag) {
            QStringList names;
            const ColorSpace p3 =
                ColorTransform::fromTag(tagNamed("lin_p3d65_scene").value_or(ColorTag()), true, false).space;
            for (const Text& part : p3.differencesFrom(ColorTransform::fromTag(tag, true, false).space))
                names << part.english();
            return names.join(u' ');
        };
        QCOMPARE(parts({}), "primaries");
        QCOMPARE(parts(tagOfCodePoints(11, 8)), "white");
        QCOMPARE(parts(tagOfCodePoints(12, 13)), "curve");
        QCOMPARE(parts(tagOfCodePoints(12, 8)), "");
    }

    void hdrPngsHaveReferenceWhiteAt1()
    {
        const auto grey = [&](double value, const char* codes) {
            const int sample = int(std::lround(65535 * value));
            return read(
                withPngChunk(pngFile({{1, 1}, 3, 16, {sample, sample, sample}}), "cICP", QByteArray::fromHex(codes)));
        };
        // The signal levels of 203 nits in ITU-R BT.2408.
        COMPARE_NEAR(grey(0.580689, "09100001").rgb[1].at(0, 0), 1, 1e-3);
        COMPARE_NEAR(grey(0.75, "09120001").rgb[1].at(0, 0), 1, 2e-3);
        COMPARE_NEAR(grey(1, "09100001").rgb[1].at(0, 0), 10000.0 / 203, 1e-3);
        QVERIFY(grey(1, "09100001").isHdr && grey(1, "09120001").isHdr && !grey(1, "01010001").isHdr);
        COMPARE_NEAR(grey(0.5, "01010001").rgb[1].at(0, 0), srgbToLinear(0.5), 1e-4);
        COMPARE_NEAR(grey(235 * 256 / 65535.0, "010d0000").rgb[1].at(0, 0), 1, 1e-5);
    }

    void aConfigsNamesAndAliasesWork()
    {
        const QByteArray config = "ocio_profile_version: 2\nroles: {default: log, aces_interchange: aces}\n"
                                  "displays: {sRGB: [!<View> {name: Raw, colorspace: aces}]}\ncolorspaces:\n"
                                  "  - !<ColorSpace> {name: aces}\n"
                                  "  - !<ColorSpace> {name: log, aliases: [show_log], to_scene_reference: "
                                  "!<LogTransform> {base: 2, direction: inverse}}\n";
        const QString path = folder_.write("show.ocio", config);
        const std::vector parts{ExrPartSpec().add("", Image({48, 32}, {0, -80, -80}))};
        COMPARE_NEAR(largestDifference(read(parts, {.untaggedSpace = "show_log", .colorConfig = path}).rgb, redOfAp0_),
                     0, 1e-4);
        VERIFY_CONTAINS(errorOf([&] { read(parts, {.untaggedSpace = "nope", .colorConfig = path}); }), "aces, log");
        const QString newer = folder_.write("new.ocio", QByteArray(config).replace("version: 2", "version: 2.9"));
        VERIFY_CONTAINS(errorOf([&] { read(parts, {.untaggedSpace = "log", .colorConfig = newer}); }), "too new");
    }

    void netpbmOfEveryKind()
    {
        Random random(2);
        for (unsigned round = 0; round < 200; ++round) {
            const int kind = random.between(1, 7);
            const int channels = kind == 7 ? random.between(1, 4) : kind % 3 == 0 ? 3 : 1;
            const int bits = kind == 1 || kind == 4 ? 1 : random.between(1, 16);
            const Samples samples = randomSamples({random.between(1, 19), random.between(1, 5)}, channels, bits, round);
            const auto number = [](int value) { return QByteArray::number(value); };
            const QByteArray width = number(samples.size.width());
            const QByteArray height = number(samples.size.height());
            const QByteArray top = number((1 << bits) - 1);
            QByteArray file = kind == 7 ? "P7\nWIDTH " + width + "\nHEIGHT " + height + "\nDEPTH " + number(channels) +
                                              "\nMAXVAL " + top + "\nENDHDR\n"
                                        : "P" + number(kind) + "\n# made 1 2\n" + width + ' ' + height + '\n' +
                                              (kind % 3 == 1 ? "" : top + '\n');
            for (size_t i = 0; i < samples.values.size(); ++i) {
                const int value = kind == 1 || kind == 4 ? 1 - samples.values[i] : samples.values[i];
                const size_t bit = i % samples.size.width() % 8;
                if (kind <= 3)
                    file += number(value) + ' ';
                else if (kind == 4 && bit > 0)
                    file.back() = char(file.back() | value << (7 - bit));
                else
                    file += (bits > 8 ? QByteArray(1, char(value >> 8)) : QByteArray()) +
                            char(kind == 4 ? value << 7 : value);
            }
            COMPARE_NEAR(largestDifference(read(file).rgb, samples.expected()), 0, 3e-5);
            if (kind > 3)
                VERIFY_CONTAINS(errorOf([&] { read(file.chopped(1)); }), "ends too early");
        }
    }

    void theLongTailIsReadAndItsTruncationNoticed()
    {
        const Samples samples = randomSamples({40, 36}, 3, 8, 1);
        const QString png = folder_.write("source.png", pngFile(samples));
        QByteArray dds = "DDS " + QByteArray(124, 0);
        for (const auto& [offset, value] : {std::pair(4, 124),
                                            {8, 0x100F},
                                            {12, 36},
                                            {16, 40},
                                            {20, 120},
                                            {76, 32},
                                            {80, 0x40},
                                            {88, 24},
                                            {92, 0xFF},
                                            {96, 0xFF00},
                                            {100, 0xFF0000},
                                            {108, 0x1000}})
            qToLittleEndian(value, dds.data() + offset);
        for (const int value : samples.values)
            dds += char(value);
        for (const QString& path : {convert(png, "a.dpx"), convert(png, "a.jp2"), folder_.write("a.dds", dds)}) {
            COMPARE_NEAR(largestDifference(readImage(path).rgb, samples.expected()), 0, 1e-6);
            const QByteArray file = readFile(path);
            for (qsizetype missing = 3; missing < file.size(); missing *= 3)
                VERIFY_CONTAINS(errorOf([&] { read(file.chopped(missing)); }), "image.png");
        }
        const QString log = convert(folder_.write("white.pgm", "P2 1 1 1023 685"), "log.dpx",
                                    {"-d", "uint10", "--attrib", "oiio:ColorSpace", "KodakLog"});
        COMPARE_NEAR(readImage(log).rgb[0].at(0, 0), 1, 1e-3);
        QVERIFY(readImage(log).isHdr);
    }

    void aFileThatCrashesOpenImageIoFailsByItself()
    {
        const QString good = convert(folder_.write("source.png", pngFile(randomSamples({8, 8}, 3, 8, 1))), "good.dpx");
        QByteArray file = readFile(good);
        file.replace(32, 4, "\xFF\xFF\xFF\xF0"); // The size of the user's data.
        VERIFY_CONTAINS(errorOf([&] { read(file); }), "image.png");
        Random random(3);
        for (int round = 0; round < 30; ++round) {
            const QString error =
                errorOf([&] { read(mutated(readFile(good).first(2048), random) + readFile(good).sliced(2048)); });
            QVERIFY(error.isEmpty() || error.contains("image.png"));
        }
        QCOMPARE(readImage(good).rgb.size(), QSize(8, 8));
    }

    void furtherFramesAreSaid()
    {
        const QByteArray still = pngFile(randomSamples({8, 8}, 3, 8, 1));
        const QString png = folder_.write("source.png", still);
        const QStringList twice{png, "--siappend"};
        const QStringList warned("extra-frames");
        QCOMPARE(codesOf(read(withPngChunk(still, "fdAT", "1234")).warnings), warned);
        QCOMPARE(codesOf(readImage(convert(png, "pages.tif", twice)).warnings), warned);
        QCOMPARE(codesOf(readImage(convert(png, "frames.gif", twice)).warnings), warned);
        QCOMPARE(codesOf(read("P5 1 1 255 aP5 1 1 255 b").warnings), warned);
        QCOMPARE(codesOf(readImage(convert(png, "one.gif")).warnings), QStringList());
        QCOMPARE(codesOf(readImage(convert(png, "one.tif")).warnings), QStringList());
    }

    void knownKindsAreNotCalledDamaged()
    {
        QByteArray exr = readFile(folder_.save("a.exr", red_));
        exr[exr.lastIndexOf("compression") + 16] = 99;
        for (const auto& [file, name] : {std::pair(exr, "method 99"),
                                         {QByteArray::fromHex("89504e470d0a1a0a00000004") + "CgBI", "Apple"},
                                         {"\xABKTX 20\xBB", "KTX2"},
                                         {"....ftypisom", "MP4"}}) {
            const QString message = errorOf([&, content = file] { read(content); });
            VERIFY_CONTAINS(message, name);
            QVERIFY(!message.contains("damaged"));
        }
    }
};

QTEST_GUILESS_MAIN(ProductionFormatsTest)
#include "production_formats_test.moc"
