#include "app/io/write/outputs.h"
#include "tests/support/exr_files.h"
#include "tests/support/planted_changes.h"

#include <QJsonArray>
#include <QJsonDocument>

using namespace flipside;
using namespace flipside::test;

class ExplainTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Folder> folder_;
    const Image picture_ = clouds({128, 96}, 1);

    QString path(const QString& name) const { return *folder_ / name; }
    static Image times(const Image& image, double gain)
    {
        return eachValue(image, [gain](double value) { return gain * value; });
    }
    static Image turned(const Image& image)
    {
        return warped(image, [&](QPointF p) { return QPointF(p.x(), image.height() - 1 - p.y()); });
    }
    static QStringList kindsOf(const QJsonValue& pair)
    {
        QStringList kinds;
        for (const QJsonValue cause : pair["causes"].toArray())
            kinds << cause["kind"].toString();
        return kinds;
    }
    static QString textOf(const QJsonValue& pair) { return pair["explanation"]["text"].toString(); }

    ProgramResult compare(const QStringList& more = {}) const
    {
        return runCli(QStringList{"compare", path("golden"), path("out")} + more);
    }
    ProgramResult results(const QStringList& more = {"--explain"}) const
    {
        return compare(more + QStringList{"--json", "-"});
    }
    QJsonValue explained(const Image& test, const QStringList& more = {}, const QString& extension = "exr") const
    {
        return runCli(QStringList{"compare", folder_->save("a." + extension, picture_),
                                  folder_->save("b." + extension, test), "--explain", "--json", "-"} +
                      more)
            .pair();
    }

    QStringList sharedCauses() const { return results().json().value("summary")["causes"].toVariant().toStringList(); }

    /// Frames 1 to 4, of which the last `changed` are half a stop brighter and the others a tenth.
    void saveBrighterFrames(int changed) const
    {
        for (int frame = 1; frame <= 4; ++frame) {
            const Image image = clouds({128, 96}, frame);
            folder_->save(QStringLiteral("golden/f.000%1.exr").arg(frame), image);
            folder_->save(QStringLiteral("out/f.000%1.exr").arg(frame),
                          times(image, std::exp2(frame > 4 - changed ? 0.5 : 0.1)));
        }
    }

private Q_SLOTS:
    void init() { folder_ = std::make_unique<Folder>(); }

    void eachKindHasItsWords_data()
    {
        QTest::addColumn<QString>("extension");
        QTest::addColumn<int>("change");
        QTest::addColumn<QString>("words");
        QTest::newRow("pi") << "exr" << 0 << "The test is 1.65 stops darker, a factor of π. That leaves only rounding.";
        QTest::newRow("clipped") << "png" << 1 << "The test is 1.50 stops brighter. That leaves only rounding.";
        QTest::newRow("no curve")
            << "png" << 2
            << "The test is missing the sRGB curve. That leaves only rounding. If the file is meant so, read it with "
               "--test-color-space linear.";
        QTest::newRow("shift")
            << "exr" << 3 << "The test is moved 1 pixel to the right and 2.5 pixels up. That leaves only rounding.";
        QTest::newRow("read-back")
            << "png" << 4 << "The test is upside down. It is also in the channel order BGR. That leaves only rounding.";
        QTest::newRow("noise") << "exr" << 5 << "The test differs by nothing but noise.";
        QTest::newRow("speck in noise") << "exr" << 6 << "";
        QTest::newRow("black") << "exr" << 7 << "";
    }
    void eachKindHasItsWords()
    {
        QFETCH(QString, extension);
        QFETCH(int, change);
        QFETCH(QString, words);
        const std::array<std::function<Image()>, 8> changes{
            [&] { return times(picture_, 1 / M_PI); },
            [&] { return times(picture_, std::exp2(1.5)); },
            [&] { return eachValue(inEightBits(picture_), srgbToLinear); },
            [&] { return warped(picture_, [](QPointF p) { return p - QPointF(1, -2.5); }); },
            [&] { return eachPixel(turned(picture_), [](Rgb c, int, int) {
                      return Rgb{c[2], c[1], c[0]};
                  }); },
            [&] { return noisy(picture_, 0.1F, 1); },
            [&] {
                return painted(noisy(picture_, 0.1F, 1), {50, 40, 3, 3}, {4, 4, 4});
            },
            [&] { return times(picture_, 0); }};
        const QJsonValue pair = explained(changes.at(change)(), {}, extension);
        QVERIFY(pair["explanation"].isObject());
        QCOMPARE(textOf(pair), words);
    }

    void theOptionThatItNamesUndoesIt()
    {
        const Image encoded = eachValue(picture_, linearToSrgb);
        const QJsonValue pair = explained(encoded);
        QCOMPARE(kindsOf(pair), QStringList{"srgb-twice"});
        QVERIFY(
            explained(encoded, pair["causes"][0]["option"].toString().split(u' '))["metrics"]["flip"]["values"]["mean"]
                .toDouble() < 0.005);
    }

    void whatRemainsIsTheScoreOfTheRest()
    {
        const Image shadowed = painted(picture_, {30, 30, 10, 10}, {0, 0, 0});
        const QJsonValue alone = explained(shadowed);
        QCOMPARE(kindsOf(alone), QStringList());
        QCOMPARE(alone["explanation"]["rest"], "all");
        const QJsonValue both = explained(turned(times(shadowed, 2)));
        QCOMPARE(kindsOf(both).size(), 2);
        QCOMPARE(both["explanation"]["rest"], "some");
        COMPARE_NEAR(both["causes"][1]["remaining"].toDouble(), alone["metrics"]["flip"]["values"]["mean"].toDouble(),
                     1e-3);
        QVERIFY(both["causes"][0]["remaining"].toDouble() > 0.1);
    }

    void aRepaintedButtonIsNoExposure()
    {
        const Image page = painted(Image({128, 96}, {1, 1, 1}), {20, 20, 60, 24}, {0.3F, 0.3F, 0.3F});
        folder_->save("golden/a.png", page);
        folder_->save("out/a.png", painted(page, {20, 20, 60, 24}, {0.45F, 0.45F, 0.45F}));
        QCOMPARE(kindsOf(results().pair()), QStringList());
    }

    void aSmallPatchIsNoNoise()
    {
        // It straddles four cells, each with a bright and noisy line.
        const Image wall = eachPixel(picture_, [](Rgb, int x, int) {
            return x % 16 == 8 ? Rgb{9, 9, 9} : Rgb{0.1F, 0.2F, 0.3F};
        });
        folder_->save("golden/a.exr", wall);
        folder_->save("out/a.exr", noisy(wall, 0.2F, 1));
        QCOMPARE(kindsOf(results().pair()), QStringList{"noise"});
        folder_->save("out/a.exr", noisy(painted(wall, {26, 26, 12, 12}, {0.08F, 0.16F, 0.24F}), 0.2F, 1));
        QCOMPARE(kindsOf(results().pair()), QStringList());
    }

    void whatOnlyResemblesACauseGetsNone()
    {
        const auto ofEncoded = [&](const std::function<double(double)>& change) {
            return eachValue(inEightBits(picture_),
                             [&](double value) { return srgbToLinear(change(linearToSrgb(value))); });
        };
        QCOMPARE(kindsOf(explained(ofEncoded([](double value) { return value + 1.0 / 255; }), {}, "png")),
                 QStringList());
        QCOMPARE(kindsOf(explained(eachValue(picture_, [](double value) { return 1e-4 / std::sqrt(value); }))),
                 QStringList());
    }

    void aBlankPageIsNoExposure()
    {
        const Image white({128, 96}, {1, 1, 1});
        folder_->save("golden/a.png", eachPixel(white, [](Rgb c, int x, int y) {
                          return x % 5 == 0 && y % 24 < 3 ? Rgb{0.3F + x / 300.0F, 0.4F, 0.4F} : c;
                      }));
        folder_->save("out/a.png", white);
        QCOMPARE(kindsOf(results().pair()), QStringList());
    }

    void whatWasNotCheckedIsNotCalledRounding()
    {
        // The block lies where the ignored rows of the reference land.
        const QJsonValue flipped =
            explained(painted(turned(picture_), {30, 84, 10, 10}, {5, 0, 0}), {"--ignore-region", "0,0,128,16"});
        QCOMPARE(flipped["explanation"]["rest"], "some");
        QVERIFY(flipped["causes"][0]["remaining"].toDouble() > 0.003);
        VERIFY_CONTAINS(textOf(explained(warped(picture_, [](QPointF p) { return p - QPointF(32, 0); }))),
                        "Only the 75% that overlap");

        const Image depth = eachValue(picture_, [](double value) { return 1000 + value; });
        const auto save = [&](const QString& name, const Image& image) {
            saveExr(*folder_, name, {ExrPartSpec(image.size()).add("Z", image[0])});
        };
        save("golden/a.exr", depth);
        save("out/a.exr", turned(painted(depth, {40, 40, 20, 20}, {1000.8F, 0, 0})));
        QVERIFY(results({"--explain", "--normalize-data"}).pair()["explanation"]["rest"] != "rounding");
    }

    void whatAnLdrScoreLeavesOutIsNoCause()
    {
        const Image bright = times(picture_, 6);
        folder_->save("golden/a.exr", bright);
        folder_->save("out/a.png", painted(bright, {5, 5, 5, 5}, {0, 0, 0}));
        QCOMPARE(kindsOf(results().pair()), QStringList{"clamped"});
        QCOMPARE(kindsOf(results({"--explain", "--mode", "ldr"}).pair()), QStringList());
    }

    void oppositeCausesAreNotShared()
    {
        for (int frame = 1; frame <= 4; ++frame) {
            folder_->save(QStringLiteral("golden/f.000%1.exr").arg(frame), picture_);
            folder_->save(QStringLiteral("out/f.000%1.exr").arg(frame),
                          times(picture_, std::exp2(frame > 2 ? 0.01 : -0.009)));
        }
        QCOMPARE(sharedCauses(),
                 QStringList({"2 of 4 frames are 0.009 stops darker.", "2 of 4 frames are 0.010 stops brighter."}));
    }

    void aSharedCauseHasItsRangeAndItsExceptions()
    {
        for (int frame = 1; frame <= 4; ++frame) {
            const Image image = times(picture_, std::exp2(0.4 + 0.05 * frame));
            folder_->save(QStringLiteral("golden/f.000%1.exr").arg(frame), picture_);
            folder_->save(QStringLiteral("out/f.000%1.exr").arg(frame),
                          painted(image, {9, 9, frame == 3 ? 9 : 0, 9}, {}));
        }
        QCOMPARE(
            sharedCauses(),
            QStringList({"All 4 frames are 0.45 stops brighter at one extreme, and 0.60 stops brighter at the other.",
                         "Something else changed too in f.0003."}));
    }

    void itLooksWhereSomeoneWillRead()
    {
        saveBrighterFrames(2);
        const auto examined = [&](const QStringList& options) {
            QString marks;
            for (const QJsonValue pair : results(options).json().value("pairs").toArray())
                marks += pair["explanation"].isObject() ? u'x' : u'-';
            return marks;
        };
        const QStringList limit{"--fail-above", "flip.mean=0.2"};
        QCOMPARE(examined({}), "----");
        QCOMPARE(examined(limit), "--xx");
        QCOMPARE(examined({"--explain"}), "xxxx");
        QCOMPARE(examined(limit + QStringList("--no-explain")), "----");
        QCOMPARE(compare({"--no-explain", "--explain"}).status, 2);
        QCOMPARE(examined({"--report", path("report"), "--report-images", "2"}), "--xx");
        QCOMPARE(examined({"--report", path("report"), "--resume"}), "xxxx");
        VERIFY_CONTAINS(compare(limit).out, "At least 2 of 4 frames are 0.50 stops brighter.");
        folder_->write("golden/flipside.toml", "[[rule]]\nmatch = 'f.0001'\nexplain = true\n");
        QCOMPARE(examined({}), "x---");
    }

    void itChangesNoScoreAndNoVerdict()
    {
        saveBrighterFrames(2);
        const auto outcomeWith = [&](const char* option, const char* threads) {
            const ProgramResult result =
                compare({"--fail-above", "flip.mean=0.2", "--csv", "-", "--threads", threads, option});
            return QString::number(result.status) + result.out;
        };
        QCOMPARE(outcomeWith("--explain", "2"), outcomeWith("--no-explain", "2"));
        QCOMPARE(results({"--explain", "--threads", "1"}).pair(3)["causes"],
                 results({"--explain", "--threads", "3"}).pair(3)["causes"]);
    }

    void everyOutputSaysIt()
    {
        saveBrighterFrames(4);
        const QString ofPair = "The test is 0.50 stops brighter. That leaves only rounding.";
        const QString ofRun = "All 4 frames are 0.50 stops brighter.";
        const ProgramResult result =
            compare({"--fail-above", "flip.mean=0.05", "--markdown", path("a.md"), "--junit", path("a.xml"), "--html",
                     path("a.html"), "--pdf", path("a.pdf"), "--json", path("a.json")});
        QCOMPARE(result.status, 1);
        const QString pdf = runProgram("pdftotext", {path("a.pdf"), "-"}).out;
        for (const QString& text : {result.out, pdf, QString(readFile(path("a.md"))), QString(readFile(path("a.html"))),
                                    QString(readFile(path("a.json")))}) {
            VERIFY_CONTAINS(text, ofPair);
            VERIFY_CONTAINS(text, ofRun);
        }
        VERIFY_CONTAINS(readFile(path("a.xml")), "above the limit of 0.05. " + ofPair + "\">");
        VERIFY_CONTAINS(compare({"--fail-above", "flip.mean=0.05", "--quiet"}).err, "cause: f.0001: " + ofPair);
    }

    void shardsKeepTheirCausesInAnyLanguage()
    {
        saveBrighterFrames(4);
        for (const QString shard : {"1", "2"})
            QCOMPARE(compare({"--explain", "--shard", shard + "/2", "--json", path(shard + ".json")}).status, 0);
        const ProgramResult merged =
            runCli({"merge", path("1.json"), path("2.json"), "--markdown", "-", "--language", "de"});
        VERIFY_CONTAINS(merged.out, "Alle 4 Frames sind um 0.50 Blenden heller.");
        VERIFY_CONTAINS(merged.out, "Der Test ist um 0.50 Blenden heller.");
    }

    void aFrameOffsetIsFoundAcrossGapsAndShards()
    {
        const auto frameAt = [&](int number) { return painted(picture_, {8 + 9 * number, 40, 12, 12}, {3, 3, 0}); };
        for (int number = 1; number <= 8; ++number) {
            if (number != 4)
                folder_->save(QStringLiteral("golden/f.100%1.exr").arg(number), frameAt(number));
        }
        folder_->write("golden/f.1006.exr", "damaged");
        folder_->save("out/f.1005.exr", times(frameAt(3), 2));
        folder_->save("out/f.1007.exr", frameAt(8));
        QMap<QString, QString> texts;
        for (const char* shard : {"1/2", "2/2"}) {
            for (const QJsonValue pair : results({"--explain", "--shard", shard}).json().value("pairs").toArray())
                texts[pair["name"].toString()] = textOf(pair);
        }
        QCOMPARE(
            texts["f.1005"],
            "The test is 1.00 stops brighter, a factor of 2. It is also 2 frames late. That leaves only rounding.");
        QCOMPARE(texts["f.1007"], "The test is one frame early. That leaves only rounding.");

        const QStringList resuming{"--explain", "--resume", "--json", path("a.json")};
        VERIFY_CONTAINS(compare(resuming).out, "one frame early");
        folder_->save("golden/f.1008.exr", picture_);
        QVERIFY(!compare(resuming).out.contains("one frame early"));
    }

    void eachLayerHasItsOwn()
    {
        const Image normals = eachValue(picture_, [](double value) { return std::sin(20 * value); });
        const auto save = [&](const QString& name, bool isTest) {
            const Image flipped = eachPixel(normals, [&](Rgb c, int, int) {
                return Rgb{c[0], isTest ? -c[1] : c[1], c[2]};
            });
            ExrPartSpec part(picture_.size());
            part.add("", isTest ? turned(picture_) : picture_.clone())
                .add("N", flipped, "XYZ")
                .add("Z", times(picture_, isTest ? 100 : 1)[0]);
            saveExr(*folder_, name,
                    {part.addIntegers("id", 7, QRect(20, 20, 50, 30).translated(isTest ? 4 : 0, 0), 8)});
        };
        save("golden/a.exr", false);
        save("out/a.exr", true);
        QMap<QString, QString> texts;
        for (const QJsonValue pair : results({"--explain", "--all-layers"}).json().value("pairs").toArray()) {
            texts[pair["layer"].toString()] = pair["causes"][0]["text"].toString();
            COMPARE_NEAR(pair["causes"][0]["remaining"].toDouble(1), 0, 0.002);
        }
        QCOMPARE(texts, (QMap<QString, QString>{{"", "The test is upside down."},
                                                {"N", "The test is scaled by 1, -1 and 1 in its three channels."},
                                                {"Z", "The test is scaled by 100."},
                                                {"id", "The test is moved 4 pixels to the right."}}));
    }

    void aMatteAndAFarPlaneKeepTheirOwnValues()
    {
        const Image cover = eachValue(picture_, [](double value) { return std::min(1.0, 2 * value); });
        const Image depth = painted(picture_, {0, 0, 128, 20}, {1e30F, 0, 0});
        saveExr(*folder_, "golden/a.exr",
                {ExrPartSpec(cover.size()).add("", picture_).add("A", cover[0]).add("Z", depth[0])});
        saveExr(
            *folder_, "out/a.exr",
            {ExrPartSpec(cover.size()).add("", picture_).add("A", times(cover, 0.5)[0]).add("Z", turned(depth)[0])});
        QCOMPARE(results({"--explain", "--layer", "A"}).pair()["causes"][0]["text"], "The test is scaled by 0.5.");
        QCOMPARE(results({"--explain", "--layer", "Z", "--metrics", "mse"}).pair()["causes"][0]["remaining"], 0);
        VERIFY_CONTAINS(compare({"--explain"}).out, "The matte differs, and the colours by no more than rounding.");
    }

    void masksAndViewsDoNotHideIt()
    {
        const Image stamped = painted(times(picture_, 1.5), {0, 0, 128, 40}, {0.7F, 0, 0.7F});
        QCOMPARE(kindsOf(explained(stamped)), QStringList());
        for (const QStringList& view : {QStringList(), QStringList{"--view", "ACES 1.0 SDR"}}) {
            const QJsonValue pair = explained(stamped, view + QStringList{"--ignore-region", "0,0,128,40"});
            QCOMPARE(textOf(pair), "The test is 0.58 stops brighter. That leaves only rounding.");
            COMPARE_NEAR(pair["causes"][0]["remaining"].toDouble(1), 0, 0.002);
        }
    }

    void channelsAreSwappedInTheFilesOwnPrimaries()
    {
        const Image swapped = eachPixel(picture_, [](Rgb c, int, int) { return Rgb{c[1], c[0], c[2]}; });
        const QJsonValue pair = explained(swapped, {"--color-space", "ACEScg"});
        QCOMPARE(textOf(pair), "The test is in the channel order GRB. That leaves only rounding.");
        COMPARE_NEAR(pair["causes"][0]["remaining"].toDouble(1), 0, 0.002);
    }

    void oddPicturesAreSurvived()
    {
        Random random(3);
        constexpr std::array extremes{0.0F, 1e-40F, -1e-20F, 1.0F, -3e38F, 3e38F, 65504.0F, NAN};
        constexpr int count = 60;
        for (int i = 0; i < count; ++i) {
            const QSize size(random.between(1, 40), random.between(1, i % 2 == 0 ? 40 : 300));
            const float extreme = extremes[random.between(0, 7)];
            const int rarity = random.between(0, 20);
            const Image image =
                eachValue(clouds(size, i), [&](double v) { return random.between(0, rarity) == 0 ? extreme : v; });
            folder_->save(QStringLiteral("golden/%1.exr").arg(i), image);
            folder_->save(QStringLiteral("out/%1.exr").arg(i), i % 3 == 0   ? turned(image)
                                                               : i % 3 == 1 ? times(image, 0.3)
                                                                            : clouds(size, 0).clone());
        }
        const QJsonArray pairs = results().json().value("pairs").toArray();
        QCOMPARE(pairs.size(), count);
        QVERIFY(std::ranges::all_of(pairs, [](const QJsonValue& pair) { return pair["explanation"].isObject(); }));
    }
};

QTEST_GUILESS_MAIN(ExplainTest)
#include "explain_test.moc"
