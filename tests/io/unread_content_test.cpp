#include "app/io/formats/heif_container.h"
#include "app/io/source_image.h"
#include "app/io/write/outputs.h"
#include "tests/io/encoders.h"
#include "tests/support/fixtures.h"

#include <QtEndian>

using namespace flipside;
using namespace flipside::test;

/// What each reader declares about the content that it does not read.
class UnreadContentTest : public QObject {
    Q_OBJECT

    Folder folder_;
    const Samples picture_ = randomSamples({12, 8}, 3, 8, 1);
    const QString unknown_ = "data of a kind that Flipside does not know";
    const QString frames_ = "the frames or pages after the first";
    const QString channels_ = "channels beyond colour and alpha";
    const QString lowBits_ = "data that is read with fewer bits than it has";
    const QString gainMap_ = "the HDR gain map";

    static QString namesOf(const std::vector<Text>& parts)
    {
        QStringList names;
        std::ranges::transform(parts, std::back_inserter(names), &Text::english);
        return names.join(", ");
    }
    SourceImage read(const QByteArray& file) const { return readImage(folder_.write("image.png", file)); }
    QString differences(const QByteArray& a, const QByteArray& b) const
    {
        return namesOf(read(a).unread.differencesFrom(read(b).unread));
    }
    /// Several pictures in one file.
    QByteArray joined(const QString& name, const std::vector<Samples>& pictures, const QStringList& options = {}) const
    {
        QStringList arguments;
        for (const Samples& picture : pictures)
            arguments << folder_.write(QString::number(arguments.size()) + ".png", pngFile(picture));
        runProgram("oiiotool", arguments + QStringList("--siappendall") + options << "-o" << folder_ / name);
        return readFile(folder_ / name);
    }

    static QByteArray big(quint64 value, int bytes)
    {
        const quint64 turned = qToBigEndian(value);
        return QByteArray(reinterpret_cast<const char*>(&turned), 8).last(bytes);
    }
    static QByteArray seed(const QByteArray& file)
    {
        if (const QString folder = qEnvironmentVariable("FLIPSIDE_SEED_FOLDER"); !folder.isEmpty())
            Outputs().write(folder + u'/' + QString::number(qHash(file)), file);
        return file;
    }
    static QByteArray box(const char* type, const QByteArray& content)
    {
        return big(content.size() + 8, 4) + type + content;
    }

    struct Item {
        const char* type;
        QByteArray data;
        QByteArray property = box("av1C", QByteArray::fromHex("81000c00"));
        const char* referenceToPrimary = nullptr;
    };
    /// The first item is the primary one.
    static QByteArray heif(const std::vector<Item>& items)
    {
        QByteArray data, types, places, properties, links, references;
        for (size_t i = 0; i < items.size(); ++i) {
            const QByteArray id = big(i + 1, 2);
            types += box("infe", big(2 << 24, 4) + id + big(0, 2) + items[i].type);
            places += id + big(0, 2) + big(1, 2) + big(20 + data.size(), 4) + big(items[i].data.size(), 4);
            properties += items[i].property;
            links += id + big(1, 1) + big(i + 1, 1);
            if (items[i].referenceToPrimary)
                references += box(items[i].referenceToPrimary, id + big(1, 2) + big(1, 2));
            data += items[i].data;
        }
        const QByteArray plain = big(0, 4);
        return seed(
            box("ftyp", "avif") + box("mdat", data) +
            box("meta", plain + box("pitm", plain + big(1, 2)) + box("iinf", plain + big(items.size(), 2) + types) +
                            box("iloc", plain + big(0x4400, 2) + big(items.size(), 2) + places) +
                            box("iref", plain + references) +
                            box("iprp", box("ipco", properties) + box("ipma", plain + big(items.size(), 4) + links))));
    }
    static QString heifDifferences(const std::vector<Item>& a, const std::vector<Item>& b)
    {
        const auto unreadOf = [](const QByteArray& file) {
            Ledger ledger(asBytes(file));
            inspectHeif(asBytes(file), 8, ledger);
            return ledger.close();
        };
        return namesOf(unreadOf(heif(a)).differencesFrom(unreadOf(heif(b))));
    }

    /// One pixel, with a byte for each channel.
    static QByteArray psd(int mode, const char* pixel, const QByteArray& layers, const QByteArray& resources = {})
    {
        const QByteArray values = QByteArray::fromHex(pixel);
        return seed("8BPS" + big(1, 2) + big(0, 6) + big(values.size(), 2) + big(1, 4) + big(1, 4) + big(8, 2) +
                    big(mode, 2) + big(0, 4) + big(resources.size(), 4) + resources + big(layers.size() + 4, 4) +
                    big(layers.size(), 4) + layers + big(0, 2) + values);
    }

    /// Of 2×2 RGB pixels.
    static QByteArray dds(int levels, int shape, const QByteArray& pixels)
    {
        std::array<quint32, 31> words{124, 0x2100F, 2, 2, 6, shape & 0x200000 ? 2U : 0U, quint32(levels)};
        words[1] |= shape & 0x200000 ? 0x800000 : 0;
        std::ranges::copy(std::array<quint32, 10>{32, 0x40, 0, 24, 0xFF, 0xFF00, 0xFF0000, 0, 0x401008, quint32(shape)},
                          &words[18]);
        return seed("DDS " + QByteArray(reinterpret_cast<const char*>(words.data()), sizeof words) + pixels);
    }

private Q_SLOTS:
    void everyByteThatIsNotAccountedForCounts()
    {
        Random random(1);
        for (int round = 0; round < 500; ++round) {
            QByteArray file(random.between(1, 40), 'a');
            std::vector<std::pair<int, int>> parts(random.between(0, 4));
            for (auto& [start, size] : parts) {
                start = random.between(0, int(file.size()));
                size = random.between(0, int(file.size()) - start);
            }
            const auto close = [&] {
                Ledger ledger(asBytes(file));
                for (const auto& [start, size] : parts)
                    ledger.cover(asBytes(file).subspan(start, size));
                return ledger.close();
            };
            const UnreadContent before = close();
            const int changed = random.between(0, int(file.size()) - 1);
            file[changed] = 'b';
            QCOMPARE(close().differencesFrom(before).empty(), std::ranges::any_of(parts, [&](const auto& part) {
                         return changed >= part.first && changed < part.first + part.second;
                     }));
        }
    }

    void noDecoderOverlooksWhatFollowsItsPicture()
    {
        const Samples other = randomSamples({12, 8}, 3, 8, 2);
        const std::vector<std::function<QByteArray(const Samples&)>> writers{
            [](const Samples& samples) { return pngFile(samples); },
            [](const Samples& samples) { return qtFile(samples, "JPEG"); },
            [](const Samples& samples) { return qtFile(samples, "BMP"); },
            [](const Samples& samples) { return tgaFile(samples, true, false); },
            [](const Samples& samples) { return webpFile(samples); },
            [](const Samples& samples) { return pfmFile(samples.expected(), false); },
            [](const Samples& samples) { return radianceFile(samples.expected(), true); },
            [&](const Samples& samples) { return joined("a.gif", {samples}); },
            [&](const Samples& samples) { return readFile(folder_.save("a.exr", samples.expected())); }};
        for (const auto& write : writers) {
            const QByteArray file = write(picture_);
            QCOMPARE(differences(file, write(other)), "");
            QCOMPARE(differences(file, file + QByteArray(9, 0)), "");
            QCOMPARE(differences(file + file, file + write(other)), unknown_);
            QCOMPARE(differences(file, file + file), unknown_);
        }
        QCOMPARE(differences(joined("a.jp2", {randomSamples({40, 36}, 3, 8, 1)}),
                             joined("a.jp2", {randomSamples({40, 36}, 3, 8, 2)})),
                 "");
    }

    void pngChunksCountUnlessTheyAreMetadata()
    {
        const QByteArray png = pngFile(picture_);
        for (const char* name : {"tEXt", "tIME", "myId", "caBX"})
            QCOMPARE(differences(withPngChunk(png, name, "one"), withPngChunk(png, name, "two")), "");
        QCOMPARE(differences(png, withPngChunk(png, "gdAT", "map")), gainMap_);
        QCOMPARE(differences(withPngChunk(png, "neWS", "one"), withPngChunk(png, "neWS", "two")), unknown_ + " (neWS)");
        QCOMPARE(differences(withPngChunk(png, "fdAT", "1234a"), withPngChunk(png, "fdAT", "1234b")), frames_);
    }

    void twoTagsThatCannotBeAppliedMustBeEqual()
    {
        const auto tagged = [&](const char* codes) {
            return withPngChunk(pngFile(picture_), "cICP", QByteArray::fromHex(codes));
        };
        QCOMPARE(differences(tagged("01090001"), tagged("010a0001")), "a colour tag that is not applied");
        QCOMPARE(differences(tagged("01090001"), tagged("01090001")), "");
        QCOMPARE(differences(tagged("01090001"), pngFile(picture_)), "");
    }

    void whatFollowsAJpegIsNamedByItsSegments()
    {
        const auto jpeg = [&](char number, const QByteArray& segment) {
            return qtFile(picture_, "JPEG")
                .insert(2, "\xFF" + big(0xE0 + number, 1) + big(segment.size() + 2, 2) + segment);
        };
        QCOMPARE(differences(jpeg(1, "hdrgm:Version") + "map", jpeg(1, "hdrgm:Version") + "dim"), gainMap_);
        QCOMPARE(differences(jpeg(2, "MPF") + "left", jpeg(2, "MPF") + "right"), frames_);
        QCOMPARE(differences(jpeg(1, "Exif1"), jpeg(13, "Photoshop")), "");
        QCOMPARE(differences(jpeg(11, "RESI1"), jpeg(11, "RESI2")), unknown_ + " (APP11)");
    }

    void pagesAreComparedByTheirPixels()
    {
        const Samples second = randomSamples({12, 8}, 3, 8, 2);
        const Samples third = randomSamples({12, 8}, 3, 8, 3);
        for (const char* name : {"a.tif", "a.gif", "a.dpx"}) {
            const QByteArray file = joined(name, {picture_, second, third});
            QCOMPARE(differences(file, joined(name, {picture_, second, second})), frames_);
            QCOMPARE(differences(file, joined(name, {picture_})), frames_);
            QCOMPARE(differences(joined(name, {picture_}), joined(name, {second})), "");
        }
        const QByteArray pages = joined("a.tif", {picture_, second}, {"--compression", "lzw"});
        QCOMPARE(differences(pages, joined("a.tif", {third, second}, {"--compression", "zip", "--tile", "16", "16"})),
                 "");
        const QByteArray frame = joined("a.dpx", {picture_});
        QCOMPARE(differences(frame + frame, frame + joined("a.dpx", {second})), frames_);
        QCOMPARE(differences("P5 1 1 255 aP5 1 1 255 b", "P5 1 1 255 aP5 1 1 255 c"), frames_);
    }

    void tiffSamplesAndBitsThatAreDropped()
    {
        const auto masked = [](int grey, int left, int right, bool planar = false) {
            return tiffFile({{2, 1}, 2, 8, {grey, left, grey, right}}, {.planar = planar, .extras = {{0}}});
        };
        QCOMPARE(differences(masked(9, 1, 2), masked(9, 1, 3)), channels_);
        QCOMPARE(differences(masked(9, 1, 2), masked(8, 1, 2, true)), "");
        QCOMPARE(differences(masked(9, 0, 0), masked(9, 255, 255)), channels_);
        QCOMPARE(differences(masked(9, 1, 2), pngFile(picture_)), channels_);
        QCOMPARE(differences(masked(9, 255, 255), pngFile(picture_)), "");
        const auto wide = [](int value) { return tiffFile({{1, 1}, 1, 32, {value}}); };
        QCOMPARE(differences(wide(1), wide(2)), lowBits_);
        QCOMPARE(differences(wide(65537), wide(2 * 65537)), "");
    }

    void mipLevelsCountWhereBothFilesHaveThem()
    {
        const QByteArray top(12, 'a');
        QCOMPARE(differences(dds(2, 0, top + "one"), dds(2, 0, top + "two")), "the smaller mip levels");
        QCOMPARE(differences(dds(2, 0, top + "one"), dds(2, 0, QByteArray(12, 'b') + "one")), "");
        QCOMPARE(differences(dds(2, 0, top + "one"), dds(1, 0, top)), "");
        QCOMPARE(differences(dds(1, 0x200000, top + top), dds(1, 0x200000, top + QByteArray(12, 0))), frames_);
        // Every face of a cube is in the picture.
        const SourceImage cube = read(dds(1, 0xFE00, top.repeated(5) + QByteArray(12, '\xFF')));
        QCOMPARE(cube.rgb[0].at(0, 11), 1.0F);
        QCOMPARE(namesOf(cube.unread.differencesFrom({})), "");
    }

    void heifItemsCountByWhatTheyAre()
    {
        const auto beside = [](const Item& item) {
            Item changed = item;
            changed.data += "2";
            return heifDifferences({{"av01", "picture"}, item}, {{"av01", "another"}, changed});
        };
        const auto auxiliary = [](const char* purpose) { return Item{"av01", "data", box("auxC", purpose), "auxl"}; };
        QCOMPARE(beside(auxiliary("urn:mpeg:mpegB:cicp:systems:auxiliary:alpha")), "");
        QCOMPARE(beside(auxiliary("urn:com:apple:photo:2020:aux:hdrgainmap")), gainMap_);
        QCOMPARE(beside(auxiliary("urn:mpeg:hevc:2015:auxid:2")), channels_);
        QCOMPARE(beside({.type = "tmap", .data = "headroom", .referenceToPrimary = "dimg"}), gainMap_);
        QCOMPARE(beside({.type = "av01", .data = "small", .referenceToPrimary = "thmb"}), "");
        QCOMPARE(beside({.type = "Exif", .data = "date", .referenceToPrimary = "cdsc"}), "");
        QCOMPARE(beside({"av01", "second"}), frames_);
        const QByteArray tenBits = box("av1C", QByteArray::fromHex("81004c00"));
        QCOMPARE(heifDifferences({{"av01", "one", tenBits}}, {{"av01", "two", tenBits}}), lowBits_);
        QCOMPARE(heifDifferences({{"av01", "one", tenBits}}, {{"av01", "one", tenBits}, {"Exif", "date"}}), "");
    }

    void aDamagedHeifIsAnErrorAtWorst()
    {
        Random random(2);
        const QByteArray grey = box("av1C", QByteArray::fromHex("81001c00"));
        const QByteArray whole =
            heif({{"av01", QByteArray::fromHex("0a0618157f7ea220"), grey}, {"tmap", "x", {}, "dimg"}});
        int refused = 0;
        for (int round = 0; round < 2000; ++round) {
            const QByteArray file = mutated(whole, random);
            Ledger ledger(asBytes(file));
            refused += !errorOf([&] { inspectHeif(asBytes(file), 8, ledger); }).isEmpty();
        }
        QVERIFY(refused > 0 && refused < 2000);
    }

    void aGifHasAlpha()
    {
        const QByteArray clear = QByteArray::fromHex(
            "47494638396101000100800000000000ffffff21f90401000000002c00000000010001000002024401003b");
        QCOMPARE(read(seed(clear)).alpha.at(0, 0), 0.0F);
        QCOMPARE(differences(joined("a.gif", {picture_}), pngFile(picture_)), "");
    }

    void aPsdsCompositeHasTransparency()
    {
        const QByteArray transparent = big(0xFFFF, 2) + "a layer that is never decoded";
        // Over white, as Photoshop stores it, and straight, as ImageMagick does.
        for (const char* stored : {"f4e0d633", "c8643233"})
            COMPARE_NEAR(largestDifference(read(psd(3, stored, transparent)).rgb,
                                           Samples{{1, 1}, 4, 8, {200, 100, 50, 51}}.expected()),
                         0, 1e-6);
        QCOMPARE(read(psd(1, "cc33", transparent)).alpha.at(0, 0), 0.2F);

        const QByteArray packed =
            psd(1, "0000", transparent).chopped(4) + QByteArray::fromHex("00010002000300e08000cc");
        QCOMPARE(read(seed(packed)).alpha.at(0, 0), 0.8F);
        VERIFY_CONTAINS(errorOf([&] { read(packed.chopped(1)); }), "ends too early");

        const QByteArray opaque = big(1, 2);
        QVERIFY(read(psd(3, "ffcccc33", opaque)).alpha.isEmpty());
        QCOMPARE(differences(psd(3, "ffcccc33", opaque), psd(3, "ffcccc34", opaque)), channels_);
        QCOMPARE(differences(psd(3, "ffcccc33", opaque + "one"), psd(3, "00cccc33", opaque + "two")), "");
        QCOMPARE(differences(psd(4, "ffccccff33", transparent), psd(4, "ffccccff34", transparent)), channels_);
        const QByteArray noComposite = "8BIM" + big(1057, 2) + big(0, 2) + big(6, 4) + big(1, 4) + big(0, 2);
        QCOMPARE(
            differences(psd(3, "ffffff", opaque + "one", noComposite), psd(3, "ffffff", opaque + "two", noComposite)),
            unknown_);
    }
};

QTEST_GUILESS_MAIN(UnreadContentTest)
#include "unread_content_test.moc"
