#include "app/compare/wording.h"
#include "app/report/job.h"
#include "tests/support/fixtures.h"
#include "tests/support/plain_metrics.h"

using namespace flipside;
using namespace flipside::test;

class FlickerTest : public QObject {
    Q_OBJECT

    static Job jobIn(const Folder& folder)
    {
        return {.inputs = {folder / "reference", {folder / "test"}},
                .settings = settingsWith({{"metrics", {"flicker"}}})};
    }

private Q_SLOTS:
    void itIsTheChangeOfTheError()
    {
        Random random(8);
        for (int round = 0; round < 4; ++round) {
            const Folder folder;
            const QSize size(random.between(1, 90), random.between(1, 70));
            std::vector<Image> seen;
            for (const char* name : {"reference/f.9.exr", "test/f.9.exr", "reference/f.10.exr", "test/f.10.exr"}) {
                const Image image = scene(size, 4 * round + seen.size(), 5);
                folder.save(name, image);
                seen.push_back(plainSrgb(plainToneMap(image, "aces", 0)));
            }
            double sum = 0;
            double squares = 0;
            const int count = 3 * size.width() * size.height();
            for (int i = 0; i < count; ++i) {
                const auto at = [&](int image) { return double(seen[image][i % 3].values()[i / 3]); };
                const double change = (at(3) - at(2)) - (at(1) - at(0));
                sum += std::abs(change);
                squares += change * change;
            }
            Engine engine(plugins());
            const Run run = runJob(engine, jobIn(folder));
            QVERIFY(run.pairs[0].metrics.empty());
            COMPARE_NEAR(run.pairs[1].value("flicker", "mean").value_or(-1), sum / count, 1e-6);
            COMPARE_NEAR(run.averageOf("flicker.psnr", 0).value_or(-1), -10 * std::log10(squares / count), 1e-4);
        }
    }

    void eachFrameIsDecodedOnceAndAGapStartsAnew()
    {
        const Folder folder;
        folder.saveSequences(8, "png");
        QFile::remove(folder / "test/f.5.png");
        Engine engine(plugins());
        const Run run = runJob(engine, jobIn(folder));
        QCOMPARE(engine.images().decodeCount(), 14);
        QString measured;
        for (const PairResult& result : run.pairs)
            measured += result.metrics.empty() ? '-' : 'x';
        QCOMPARE(measured, "-xxx--xx");
    }

    void shardsResumeAndLimitsSeeTheFrameBefore()
    {
        const Folder folder;
        for (const QString name :
             {"reference/f.1", "reference/f.2", "reference/f.3", "test/f.1", "test/f.2", "test/f.3"})
            folder.save(name + ".png", scene({32, 32}, 1));
        const QStringList gate{"compare", folder / "reference", folder / "test", "--fail-above", "flicker.mean=0.01"};
        const QStringList resume = gate + QStringList{"--shard", "2/2", "--resume", "--json", folder / "r.json"};
        QCOMPARE(runCli(resume).status, 0);
        VERIFY_CONTAINS(runCli(resume).out, "1 of them earlier");
        folder.save("test/f.1.png", scene({32, 32}, 2));
        const ProgramResult changed = runCli(resume);
        QCOMPARE(changed.status, 1);
        VERIFY_CONTAINS(changed.out, "Temporal PSNR (dB) averages");
        const ProgramResult still = runCli(
            {"compare", folder / "reference/f.1.png", folder / "test/f.1.png", "--fail-above", "flicker.mean=0.01"});
        QCOMPARE(still.status, 3);
        VERIFY_CONTAINS(still.err, "consecutive");
    }

    void versionsAreReadFromTheirNames()
    {
        QCOMPARE(varyingParts({"sq010_lgt_v003_beauty", "sq010_lgt_v004_beauty"}), QStringList({"v003", "v004"}));
        QCOMPARE(varyingParts({"a_b", "a_b_c"}), QStringList({"b", "b_c"}));
        QCOMPARE(Efforts::of({"sh010_16spp", "sh010_spp64"}).value_or(Efforts()).amounts,
                 std::vector<double>({16, 64}));
        QCOMPARE(Efforts::of({"1.5s", "2min"}).value_or(Efforts()).amounts, std::vector<double>({1.5, 120}));
        QVERIFY(!Efforts::of({"16spp", "10s"}) && !Efforts::of({"v1_shot", "v2_shot"}) &&
                !Efforts::of({"a16spp", "b16spp"}));
    }
};

QTEST_GUILESS_MAIN(FlickerTest)
#include "flicker_test.moc"
