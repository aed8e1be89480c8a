#include "app/batch/results_json.h"
#include "app/report/summary.h"
#include "app/report/tables.h"
#include "tests/io/encoders.h"
#include "tests/support/gate_fixture.h"

#include <ImfStandardAttributes.h>

using namespace flipside;
using namespace flipside::test;

/// A pass means that nothing changed, or says what was not looked at.
class CoverageTest : public QObject, GateFixture {
    Q_OBJECT

private Q_SLOTS:
    void init() { folder_ = std::make_unique<Folder>(); }

    void layersThatAreLeftOutAreNamedEverywhere()
    {
        const Run result = run(beauty().add("diffuse", image_).add("lost", image_), beauty().add("diffuse", changed_),
                               {.metrics = {"flip"}});
        QCOMPARE(result.pairs[0].uncheckedLayers, QStringList({"diffuse", "lost"}));
        QCOMPARE(codesOf(result.pairs[0].warnings), QStringList("layer-sets-differ"));
        VERIFY_CONTAINS(junitText(result), "Layers not compared: diffuse, lost. --all-layers");
        const RunSummary verdict = summaryOf({result, {{.visibility = Visibility::None}}, plugins()});
        VERIFY_CONTAINS(verdict.headline, "not everything was compared");
        VERIFY_CONTAINS(verdict.details.join(u' '), "diffuse, lost");
        QCOMPARE(runCli({"compare", *folder_ / "r.exr", *folder_ / "t.exr"}).out.count("diffuse, lost"), 1);
    }

    void allLayersAreJudgedFromOneDecoding()
    {
        const int before = engine_.images().decodeCount();
        const Run result = run(
            beauty().add("a", image_).add("b", image_).add("nan", image_).add("lost", image_),
            beauty().add("a", image_).add("b", changed_).add("nan", Image(size, {NAN, NAN, NAN})).add("new", image_),
            gated(true));
        QCOMPARE(outcomes(result), ":pass a:pass b:fail lost:error nan:fail new:error");
        QCOMPARE(engine_.images().decodeCount() - before, 2);
        QVERIFY(result.pairs[3].status == PairResult::Status::Unpaired && result.pairs[0].uncheckedLayers.isEmpty());
        VERIFY_CONTAINS(junitText(result), "name=\"t [b]\"");
    }

    void beautiesGoTogetherWhateverTheirNames()
    {
        QCOMPARE(outcomes(run(beauty(), ExrPartSpec().add("C", changed_), gated(true))), ":fail");
        QCOMPARE(outcomes(run(ExrPartSpec().add("a", image_), ExrPartSpec().add("b", image_), gated(true))),
                 "a:error b:error");
        QVERIFY(run(ExrPartSpec().add("a", image_), ExrPartSpec().add("b", image_), gated())
                    .pairs[0]
                    .hasWarning("layer-sets-differ"));
        QCOMPARE(outcomes(run(ExrPartSpec().add("a", image_).add("b", image_),
                              ExrPartSpec().add("b", image_).add("c", image_), gated(true))),
                 "a:error b:pass c:error");
    }

    void eachEyeMeetsItsOwn()
    {
        ExrPartSpec reference = beauty().add("right", changed_);
        Imf::addMultiView(reference.header, {"left", "right"});
        ExrPartSpec swapped = ExrPartSpec().add("", changed_).add("left", image_);
        Imf::addMultiView(swapped.header, {"right", "left"});
        QCOMPARE(outcomes(run(reference, swapped, gated(true))), ":pass right:pass");
        QVERIFY(run(reference, swapped, gated()).pairs[0].hasWarning("layers-differ"));
        QCOMPARE(outcomes(run(reference, ExrPartSpec(reference).add("right", image_), gated(true))),
                 ":pass right:fail");
    }

    void layersKeepTheirFilesAndShards()
    {
        const ExrPartSpec part = beauty().add("../up", image_).add("b", image_);
        for (const char* name : {"r/f.1.exr", "r/f.2.exr", "t/f.1.exr", "t/f.2.exr"})
            saveExr(*folder_, name, {part});
        const Run shard = runJob(engine_, {.inputs = {*folder_ / "r", {*folder_ / "t"}},
                                           .settings = {plugins(), {gated(true)}},
                                           .shard = {2, 2},
                                           .destinations = {.maps = *folder_ / "maps"}});
        QCOMPARE(std::ranges::count(shard.pairs, "f.2", [](const PairResult& result) { return result.pair.name; }), 3);
        QCOMPARE(folder_->files("maps").filter(QRegularExpression(R"(^f\.2[^/]*\.flip\.exr$)")).size(), 3);
    }

    void aNamedLayerMustBeOnOneSide()
    {
        Settings settings = gated();
        settings.read.layer = "C";
        QCOMPARE(outcomes(run(beauty(), ExrPartSpec().add("C", image_).add("a", changed_), settings)), "C:pass");
        VERIFY_CONTAINS(run(beauty(), beauty(), settings).pairs[0].message.english(), "Neither");
        const Run pngs = runFiles(folder_->save("a.png", image_), folder_->save("b.png", image_), settings);
        QVERIFY(pngs.pairs[0].passed() && pngs.pairs[0].hasWarning("layer-ignored"));
    }

    void dataIsNormalised()
    {
        const auto depth = [&](float far, float near) { return beauty().add("Z", plane(far, near)); };
        const Run moved = run(depth(1e10F, -10), depth(1e10F, -30), gated(true));
        QCOMPARE(outcomes(moved), ":pass Z:fail");
        QVERIFY(
            (moved.pairs[1].dataRange.value_or(DataRange()).whole == std::array{-30.0, -10.0} && !moved.pairs[1].hdr));
        COMPARE_NEAR(run(depth(0, 8), depth(0, 6), gated(true)).pairs[1].value("mse", "max").value_or(0), 0.25 * 0.25,
                     1e-6);
        QCOMPARE(outcomes(run(depth(5, 9), depth(5, INFINITY), gated(true))), ":pass Z:fail");
        QCOMPARE(outcomes(run(depth(5, 9), depth(5, 1e10F), gated(true))), ":pass Z:fail");
        QCOMPARE(outcomes(run(depth(5, 5), depth(5, 5), gated(true))), ":pass Z:pass");

        Settings plain = gated();
        plain.read.layer = "Z";
        QVERIFY(run(depth(1, -10), depth(1, -30), plain).pairs[0].hasWarning("clipped"));
        QVERIFY(!run(beauty(), ExrPartSpec().add("", changed_), gated()).pairs[0].hasWarning("clipped"));
    }

    void anyChangeOfIdIsAFullDifference()
    {
        const Run integers = run(beauty().addIntegers("id", 4'000'000'000),
                                 beauty().addIntegers("id", 4'000'000'000, spot, 4'000'000'001), gated(true));
        COMPARE_NEAR(integers.pairs[1].value("mse", "mean").value_or(0), 20.0 * 16 / (48 * 32), 1e-6);
        const Image ids(size, {1e-30F, 1, -3e20F});
        const auto cryptomatte = [&](const Image& image) {
            return beauty().add("Mask00", image).set("cryptomatte/abc1234/name", "Mask");
        };
        QCOMPARE(outcomes(run(cryptomatte(ids), cryptomatte(painted(ids, spot, {2e-30F, 1, -3e20F})), gated(true))),
                 ":pass Mask00:fail");
        QCOMPARE(outcomes(run(cryptomatte(ids), cryptomatte(ids), gated(true))), ":pass Mask00:pass");
    }

    void wholeFloatsWithTheNameOfAnIdPassAreIds()
    {
        const auto change = [&](const char* channel, float other, float before, float after) {
            const Run result = run(beauty().add(channel, plane(other, before)),
                                   beauty().add(channel, plane(other, after)), gated(true));
            return result.pairs[1].value("mse", "max").value_or(-1);
        };
        for (const char* channel : {"View.IndexOB.X", "instance_id", "segmentation.Y"})
            COMPARE_NEAR(change(channel, 0, 1000, 1001), 1, 1e-6);
        COMPARE_NEAR(change("objectId", -1, 0, -0.0F), 0, 0);
        COMPARE_NEAR(change("objectId", 0.5F, 1000, 1001), 1e-6, 1e-8);
        COMPARE_NEAR(change("samples", 0, 1000, 1001), 1e-6, 1e-8);
        QCOMPARE(outcomes(run(beauty().add("id", plane(7, 9)), beauty().addIntegers("id", 7, spot, 9), gated(true))),
                 ":pass id:pass");
        const Image ids(size, {900, 901, 902});
        QCOMPARE(outcomes(run(beauty().add("materialId", ids),
                              beauty().add("materialId", painted(ids, spot, {900, 901, 903})), gated(true))),
                 ":pass materialId:fail");
    }

    void theMatteIsScoredAsAGreyPicture()
    {
        const ExrPartSpec shadow = beauty().add("A", plane(0, 0.5F));
        const ExrPartSpec clear = beauty().add("A", plane(0, 0));
        Settings settings = gated();
        const Run both = run(shadow, clear, settings);
        const PairResult& result = both.pairs[0];
        QCOMPARE(result.value("flip", "max"), 0.0);
        COMPARE_NEAR(valueOf(result.matte, "mse", "max").value_or(0), 0.25, 1e-6);
        VERIFY_CONTAINS(result.failures.at(0).english(), "In the matte");
        QCOMPARE(toJson(readRun(folder_->write("r.json", jsonText(toJson(both))), plugins())), toJson(both));

        settings.read.layer = "A";
        QCOMPARE(run(shadow, clear, settings).pairs[0].value("flip", "mean"), valueOf(result.matte, "flip", "mean"));
        settings.read = {.ignoreAlpha = true};
        QCOMPARE(outcomes(run(shadow, clear, settings)), ":pass");
    }

    void aReportShowsAChangedMatte()
    {
        runJob(engine_, {.inputs = {saveExr(*folder_, "r.exr", {beauty().add("A", plane(0, 1))}),
                                    {saveExr(*folder_, "t.exr", {beauty().add("A", plane(0, 0))})}},
                         .settings = settingsWith({{"metrics", {"flip"}}}),
                         .destinations = {.report = *folder_ / "report"}});
        const QString page = readFile(*folder_ / "report/index.html");
        VERIFY_CONTAINS(page, "in the matte, around");
        VERIFY_CONTAINS(page, "People are likely to see the difference");
    }

    void emptyAlphaHidesNothing()
    {
        const auto screenshot = [&](const char* name, int grey) {
            return folder_->write(name, pngFile({{1, 1}, 2, 8, {grey, 0}}));
        };
        const PairResult result = runFiles(screenshot("a.png", 0), screenshot("b.png", 255), gated()).pairs[0];
        QCOMPARE(codesOf(result.warnings), QStringList("alpha-empty"));
        COMPARE_NEAR(result.value("mse", "mean").value_or(0), 1, 1e-6);
    }

    void aFileWithoutAlphaIsOpaque()
    {
        const ExrPartSpec hole = beauty().add("A", plane(1, 0));
        const Run result = run(beauty(), hole, gated());
        VERIFY_CONTAINS(result.pairs[0].failures.at(0).english(), "In the matte");
        QCOMPARE(valueOf(run(hole, beauty(), gated()).pairs[0].matte, "flip", "mean"),
                 valueOf(result.pairs[0].matte, "flip", "mean"));
        const PairResult opaque = run(beauty().add("A", plane(1, 1)), beauty(), gated()).pairs[0];
        QVERIFY(opaque.isIdentical && opaque.matte.empty());
        Settings settings = gated();
        settings.treatments.add("alpha-missing=error", plugins());
        QCOMPARE(outcomes(run(beauty(), hole, settings)), ":error");
        settings.treatments.add("alpha-missing=pass", plugins());
        QCOMPARE(outcomes(run(beauty(), hole, settings)), ":pass");
        QCOMPARE(outcomes(run(beauty().add("A", plane(1, 1)), hole, settings)), ":fail");
        settings = gated();
        settings.ignoredRegions = {spot};
        QCOMPARE(outcomes(run(hole, beauty(), settings)), ":pass");
        QCOMPARE(outcomes(run(beauty(), hole, settings)), ":pass");
    }

    void colourUnderAnAlmostEmptyAlphaIsSaid()
    {
        // Grey and alpha.
        const auto warns = [&](const std::vector<int>& reference, const std::vector<int>& test,
                               const Settings& settings = gated()) {
            return runFiles(folder_->write("a.png", pngFile({{3, 1}, 2, 8, reference})),
                            folder_->write("b.png", pngFile({{3, 1}, 2, 8, test})), settings)
                .pairs[0]
                .hasWarning("alpha-hides");
        };
        QVERIFY(warns({9, 255, 1, 0, 2, 0}, {9, 255, 1, 0, 3, 0}));
        QVERIFY(warns({9, 255, 1, 0, 1, 0}, {9, 255, 2, 0, 2, 0}));
        QVERIFY(!warns({9, 255, 1, 0, 2, 0}, {8, 255, 1, 0, 2, 0}));
        QVERIFY(!warns({9, 255, 1, 255, 2, 0}, {9, 255, 1, 255, 3, 0}));
        Settings settings = gated();
        settings.ignoredRegions = {{2, 0, 1, 1}};
        QVERIFY(!warns({9, 255, 1, 0, 2, 0}, {9, 255, 1, 0, 3, 0}, settings));
        const int before = engine_.images().decodeCount();
        QVERIFY(!warns({9, 255, 7, 0, 7, 0}, {7, 0, 9, 255, 7, 0}));
        QCOMPARE(engine_.images().decodeCount() - before, 2);
    }

    void framingIsChecked()
    {
        ExrPartSpec wide = beauty();
        wide.header.pixelAspectRatio() = 2;
        QCOMPARE(codesOf(run(wide, beauty(), gated()).pairs[0].warnings), QStringList("aspect-differs"));
        ExrPartSpec overscan({52, 32});
        overscan.add("", scene({52, 32}, 1)).header.displayWindow() = wide.header.displayWindow();
        QCOMPARE(codesOf(run(overscan, beauty(), gated()).pairs[0].warnings),
                 QStringList({"overscan-differs", "unscored"}));
        VERIFY_CONTAINS(junitText(run(overscan, overscan, gated())), "Overscan outside");
        QVERIFY(QFile::link(*folder_ / "r.exr", *folder_ / "link.exr"));
        QCOMPARE(codesOf(runFiles(*folder_ / "r.exr", *folder_ / "link.exr", gated()).pairs[0].warnings),
                 QStringList("same-file"));
    }

    void findingsAreTreatedAsAsked()
    {
        for (const char* name : {"r/kept.png", "t/kept.png", "r/old.png", "t/young.png", "r/size.png"})
            folder_->save(name, image_);
        folder_->save("t/size.png", scene({9, 9}, 1));
        folder_->write("t/film.mov");
        const auto status = [&](const QString& treatments) {
            QStringList arguments{"compare", *folder_ / "r", *folder_ / "t", "--junit", *folder_ / "junit.xml"};
            for (const QString& treatment : treatments.split(u' '))
                arguments << "--treat" << treatment;
            return runCli(arguments).status;
        };
        QCOMPARE(status("new=pass missing=pass"), 3);
        QCOMPARE(status("new=pass missing=pass resized=pass"), 0);
        VERIFY_CONTAINS(readFile(*folder_ / "junit.xml"), R"(tests="5" failures="0" errors="0" skipped="4")");
        QCOMPARE(status("new=fail missing=pass resized=pass"), 1);
        QCOMPARE(status("new=pass missing=pass resized=pass skipped=error"), 3);
        QCOMPARE(status("alpha-difers=fail"), 2);
        QCOMPARE(status("new=maybe"), 2);

        Settings settings = gated();
        settings.treatments.add("warning=error", plugins());
        QCOMPARE(outcomes(runFiles(*folder_ / "r/kept.png", *folder_ / "r/kept.png", settings)), ":error");
        settings.treatments.add("same-file=fail", plugins());
        settings.treatments.add("dark-reference=pass", plugins());
        QCOMPARE(outcomes(runFiles(*folder_ / "r/kept.png", *folder_ / "r/kept.png", settings)), ":fail");
    }

    void uselessLimitsWarn()
    {
        const auto doubts = [](const char* limit, Threshold::Side side) {
            return codesOf(doubtfulLimits({Threshold::parse(limit, side, plugins())}, plugins())).join(u' ');
        };
        QCOMPARE(doubts("flip.mean=5", Threshold::Side::Above), "limit-never-fails");
        QCOMPARE(doubts("ssim.mean=-1", Threshold::Side::Below), "limit-never-fails");
        QCOMPARE(doubts("mse.psnr=30", Threshold::Side::Above), "limit-wrong-way");
        QCOMPARE(doubts("flip.mean=0.1", Threshold::Side::Below), "limit-wrong-way");
        QCOMPARE(doubts("mse.mean=5", Threshold::Side::Above), "");
    }
};

QTEST_GUILESS_MAIN(CoverageTest)
#include "coverage_test.moc"
