#include "app/batch/results_json.h"
#include "app/report/summary.h"
#include "app/report/tables.h"
#include "tests/io/encoders.h"
#include "tests/support/gate_fixture.h"

#include <QJsonArray>

using namespace flipside;
using namespace flipside::test;

/// Under any limit, a difference that no score covers fails.
class UnscoredTest : public QObject, GateFixture {
    Q_OBJECT

    /// A beauty with a border of this width and colour outside its display window.
    ExrPartSpec withOverscan(int border, const Rgb& color, Imf::Compression compression = Imf::ZIP_COMPRESSION) const
    {
        Image all(size + QSize(2 * border, 2 * border), color);
        for (int y = 0; y < size.height(); ++y) {
            for (int x = 0; x < size.width(); ++x)
                all.setPixel(x + border, y + border, image_.pixel(x, y));
        }
        ExrPartSpec part = ExrPartSpec().add("", all);
        part.header.dataWindow() = {{-border, -border}, {size.width() + border - 1, size.height() + border - 1}};
        part.header.compression() = compression;
        return part;
    }

private Q_SLOTS:
    void init() { folder_ = std::make_unique<Folder>(); }

    void theOtherLayersCountWhereTheDefaultIsAGuess()
    {
        const auto passes = [&](const Image& second) { return ExrPartSpec().add("a", image_).add("b", second); };
        const Run changed = run(passes(image_), passes(changed_), gated());
        QCOMPARE(outcomes(changed), "a:fail");
        VERIFY_CONTAINS(junitText(changed), "no score covers: the layer 'b'.");
        QCOMPARE(codesOf(changed.pairs[0].furtherWarnings()), QStringList("layer-guessed"));
        QCOMPARE(toJson(readRun(folder_->write("r.json", jsonText(toJson(changed))), plugins())), toJson(changed));

        ExrPartSpec repacked = passes(image_).set("date", "today");
        repacked.header.compression() = Imf::PIZ_COMPRESSION;
        QCOMPARE(outcomes(run(passes(image_), repacked, gated())), "a:pass");
        QCOMPARE(outcomes(run(passes(image_), passes(image_).add("Z", plane(1, 2)), gated())), "a:fail");
        QCOMPARE(outcomes(run(passes(image_).addIntegers("id", 1U << 30),
                              passes(image_).addIntegers("id", (1U << 30) + 1), gated())),
                 "a:fail");
        QCOMPARE(outcomes(run(passes(image_).add("", image_), passes(changed_).add("", image_), gated())), ":pass");
        QCOMPARE(outcomes(run(ExrPartSpec().add("a", image_).add("N", image_),
                              ExrPartSpec().add("a", image_).add("N", changed_), gated())),
                 "a:fail");
        const auto lights = [&](const Image& key) {
            return ExrPartSpec().add("RGBA_fill", image_).add("RGBA_key", key);
        };
        QCOMPARE(outcomes(run(lights(image_), lights(changed_), gated())), "RGBA_fill:fail");
        Settings chosen = gated();
        chosen.read.layer = "a";
        QCOMPARE(outcomes(run(passes(image_), passes(changed_), chosen)), "a:pass");
    }

    void everyRowOfATallLayerCounts()
    {
        const QSize tall(3, 1100);
        const Image grey(tall, {0.5F, 0.5F, 0.5F});
        for (const auto compression : {Imf::ZIP_COMPRESSION, Imf::PIZ_COMPRESSION}) {
            ExrPartSpec reference = ExrPartSpec(tall).add("a", grey).add("b", grey);
            reference.header.compression() = compression;
            for (const int y : {0, 511, 512, 1099})
                QCOMPARE(
                    outcomes(run(reference, ExrPartSpec(reference).add("b", painted(grey, {2, y, 1, 1}, {})), gated())),
                    "a:fail");
        }
    }

    void withoutALimitItIsOnlySaid()
    {
        const Run result = run(withOverscan(2, {1, 0, 0}), withOverscan(2, {0, 1, 0}), {.metrics = {"flip"}});
        QCOMPARE(outcomes(result), ":pass");
        QVERIFY(result.pairs[0].hasWarning("unscored") && !result.pairs[0].isIdentical);
        const QStringList approve{"approve", *folder_ / "r.exr", *folder_ / "t.exr"};
        QCOMPARE(runCli(approve).status, 0);
        QVERIFY(haveSameContent(*folder_ / "r.exr", *folder_ / "t.exr"));
    }

    void aFileThatIsNotReadMustHaveItsPartnersBytes()
    {
        const QByteArray binary("\0\1", 2);
        for (const QString side : {"r/", "t/"}) {
            folder_->save(side + "a.png", image_);
            for (const char* name : {"render.log", "notes", "Thumbs.db", "scene.blend"})
                folder_->write(side + name, side.toUtf8() + (name[0] == 'n' ? "" : binary));
            for (const char* name : {"turn.mov", "sky.new", "icon.xpm", "a.ppm.gz"})
                folder_->write(side + name, binary);
        }
        folder_->write("t/lone.mov", binary);
        const QStringList folders{*folder_ / "r", *folder_ / "t"};
        const QStringList limit{"--fail-above", "flip.mean=0.01"};
        const auto compare = [&](const QStringList& options) {
            return runCli(QStringList("compare") + folders + options);
        };
        QCOMPARE(compare(limit).status, 0);
        for (const QString name : {"turn.mov", "sky.new", "icon.xpm", "a.ppm.gz"}) {
            folder_->write("t/" + name, binary + "changed");
            const ProgramResult failed = compare(limit);
            QCOMPARE(failed.status, 1);
            VERIFY_CONTAINS(failed.err, name + ". [unscored]");
            VERIFY_CONTAINS(failed.out, "flipside-cli approve");
            QCOMPARE(compare({}).status, 0);
            QCOMPARE(compare(limit + QStringList{"--treat", "unscored=pass"}).status, 0);
            const QByteArray rules = "[[rule]]\nmatch = 'a'\nfail-above = { flip.mean = 0.01 }\n";
            QCOMPARE(compare({"--rules", folder_->write("rules.toml", rules)}).status, 1);
            const QByteArray allowed = "[[rule]]\nmatch = '" + name.toUtf8() + "'\ntreat = { unscored = 'pass' }\n";
            QCOMPARE(compare({"--rules", folder_->write("rules.toml", rules + allowed), "--treat", "rule-unused=fail"})
                         .status,
                     0);

            for (const QString shard : {"1", "2"})
                compare(limit + QStringList{"--shard", shard + "/2", "--json", *folder_ / shard + ".json"});
            const ProgramResult merged = runCli({"merge", *folder_ / "1.json", *folder_ / "2.json", "--json", "-"});
            QCOMPARE(merged.status, 1);
            QCOMPARE(merged.json().value("notes").toArray().size(), 1);
            QCOMPARE(merged.json().value("unscored_files")[0]["test"], *folder_ / "t/" + name);

            VERIFY_CONTAINS(runCli(QStringList("approve") + folders + limit).out, "replaced " + *folder_ / "r/" + name);
            QCOMPARE(compare(limit).status, 0);
        }
    }

    void unreadFilesPairAsImagesDo()
    {
        for (const QString name :
             {"r/p_ref.npy", "t/p_test.npy", "r/s.1.ktx2", "r/s.2.ktx2", "t/s.11.ktx2", "t/s.12.ktx2"})
            folder_->write(name, name.toUtf8() + '\0');
        for (const char* name : {"r/a.png", "t/a.png"})
            folder_->save(name, image_);
        QCOMPARE(pairInputs({*folder_ / "r", {*folder_ / "t"}}).changedUnread.size(), 1);
        QCOMPARE(pairInputs({*folder_ / "r", {*folder_ / "t"}}, {.alignStart = true}).changedUnread.size(), 3);
        QVERIFY(!runCli({"approve", *folder_ / "r", *folder_ / "t"}).out.contains("npy"));
    }

    void newFilesOfFurtherFormatsAreApprovedAndByProductsNever()
    {
        folder_->write("t/a.ppm", "P2 1 1 255 7");
        const QStringList approve{"approve", *folder_ / "r", *folder_ / "t"};
        QCOMPARE(runCli(approve).status, 0);
        folder_->write("t/b.ppm", "P2 1 1 255 9");
        for (const char* name : {"t/c-actual.png", "t/c-diff.png", "t/d.png", "t/d_compare.png"})
            folder_->save(name, image_);
        QCOMPARE(runCli(approve).status, 0);
        QCOMPARE(folder_->files("r"), QStringList({"a.ppm", "b.ppm", "c-actual.png", "d.png"}));
    }

    void overscanCounts()
    {
        const Run changed = run(withOverscan(2, {1, 0, 0}), withOverscan(2, {0, 1, 0}), gated());
        VERIFY_CONTAINS(changed.pairs[0].failures.at(0).english(), "the overscan");
        QCOMPARE(changed.pairs[0].value("mse", "max"), 0.0);
        QCOMPARE(outcomes(run(withOverscan(2, {1, 0, 0}), beauty(), gated())), ":fail");
        QCOMPARE(outcomes(run(withOverscan(2, {1, 0, 0}), withOverscan(2, {1, 0, 0}, Imf::PIZ_COMPRESSION), gated())),
                 ":pass");
        QCOMPARE(outcomes(run(withOverscan(2, {}), withOverscan(5, {}), gated())), ":pass");
        QCOMPARE(outcomes(run(withOverscan(2, {}), beauty(), gated())), ":pass");
        QCOMPARE(outcomes(run(withOverscan(600, {1, 0, 0}), withOverscan(600, {0, 1, 0}), gated())), ":fail");
    }

    void mipLevelsCountWhereBothFilesHaveThem()
    {
        const QString flat = saveExr(*folder_, "flat.exr", {beauty()});
        for (const QString extension : {".exr", ".tx"}) {
            const auto texture = [&](const QString& filter) {
                QString path = *folder_ / filter + extension;
                runProgram("oiiotool", {flat, "-otex:filter=" + filter, path});
                return path;
            };
            const Run result = runFiles(texture("box"), texture("gaussian"), gated());
            VERIFY_CONTAINS(result.pairs[0].failures.at(0).english(), "mip levels");
            QCOMPARE(outcomes(runFiles(flat, texture("box"), gated())), ":pass");
        }
    }
};

QTEST_GUILESS_MAIN(UnscoredTest)
#include "unscored_test.moc"
