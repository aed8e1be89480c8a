#include "app/batch/results_json.h"
#include "app/report/job.h"
#include "app/report/merge.h"
#include "app/report/tables.h"
#include "tests/support/fixtures.h"

#include <QFloat16>
#include <QJsonArray>
#include <QXmlStreamReader>

using namespace flipside;
using namespace flipside::test;

class BatchTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Folder> folder_;
    Engine engine_{plugins()};

    QString path(const QString& name) const { return *folder_ / name; }
    Job batch(const QString& report) const
    {
        return {.inputs = {path("reference"), {path("test")}},
                .settings = settingsWith(),
                .destinations = {.report = path(report)}};
    }
    qsizetype countOf(const QString& report, const QString& file) const
    {
        return folder_->files(report).filter(QRegularExpression(u'/' + file + u'$')).size();
    }

    int decodesOf(const Job& job)
    {
        const int before = engine_.images().decodeCount();
        runJob(engine_, job);
        return engine_.images().decodeCount() - before;
    }

    static QByteArray withoutTimes(const QString& file)
    {
        return QString(readFile(file)).remove(QRegularExpression(R"("seconds": [^,]+,)")).toUtf8();
    }

private Q_SLOTS:
    void init()
    {
        folder_ = std::make_unique<Folder>();
        folder_->saveSequences(5);
    }

    void oneReferenceIsDecodedOnce()
    {
        QCOMPARE(decodesOf({.inputs = {path("reference/f.1.exr"), {path("test")}},
                            .settings = settingsWith({{"metrics", {"mse"}}})}),
                 6);
    }

    void theLayeredExrHoldsEverything()
    {
        const PairResult result = runJob(engine_, batch("report")).pairs[0];
        const QString exr = path("report/") + folder_->files("report").filter("layers.exr")[0];
        const Image reference = readImage(result.pair.reference).rgb;
        const Image test = readImage(result.pair.test).rgb;
        COMPARE_NEAR(largestDifference(readImage(exr, {"reference"}).rgb, reference), 0, 0);
        COMPARE_NEAR(largestDifference(readImage(exr, {"test"}).rgb, test), 0, 0);
        QCOMPARE(readImage(exr, {"difference"}).rgb[1].at(9, 9),
                 float(qfloat16(test[1].at(9, 9) - reference[1].at(9, 9))));
        QCOMPARE(double(std::ranges::max(readImage(exr, {"flip.error"}).rgb[0].values())),
                 float(qfloat16(float(result.value("flip", "max").value_or(0)))));
        COMPARE_NEAR(std::ranges::max(readImage(exr, {"flip.exposure"}).rgb[0].values()),
                     float(qfloat16(float(result.metrics.at("flip").exposures.stop))), 1e-5);
        QVERIFY(readFile(exr).contains("flipside/settings"));
    }

    void picturesAreKeptAsAsked()
    {
        Job job = batch("report");
        job.destinations.pictures = {PicturePolicy::Kind::Worst, 2, false};
        const Run run = runJob(engine_, job);
        QCOMPARE(countOf("report", "thumb-test.png"), 5);
        QCOMPARE(countOf("report", "layers.exr"), 0);
        QCOMPARE(countOf("report", R"(f_[45]-\w+/test.png)"), 2);
        QCOMPARE(countOf("report", "test.png"), 2);
        job.destinations.pictures = {PicturePolicy::Kind::Failing};
        const Threshold limit{"flip", "mean", Threshold::Side::Above, run.pairs[3].value("flip", "mean").value_or(0)};
        job.settings = settingsWith({{"fail-above", {limit.toString()}}});
        runJob(engine_, job);
        QCOMPARE(countOf("report", "thumb-test.png"), 5);
        QCOMPARE(countOf("report", "layers.exr"), 1);
    }

    void resumeRedoesOnlyWhatChanged()
    {
        Job job = batch("report");
        job.resume = true;
        job.settings = job.settings.withChosen({flagOption("explain", false)}); // That would read the frames nearby.
        QCOMPARE(decodesOf(job), 10);
        const QByteArray page = readFile(path("report/index.html"));
        QCOMPARE(decodesOf(job), 0);
        QCOMPARE(readFile(path("report/index.html")), page);
        folder_->save("test/f.2.exr", scene({96, 64}, 9));
        QCOMPARE(decodesOf(job), 2);
        QVERIFY(QFile::remove(path("report/") + folder_->files("report").filter("crop-1-test.png")[0]));
        QCOMPARE(decodesOf(job), 2);
        job.settings = job.settings.withChosen({{"pixels-per-degree", {"30"}}});
        QCOMPARE(decodesOf(job), 10);
        QCOMPARE(countOf("report", "pair.json"), 5);
    }

    void otherPeoplesFilesAreSafe()
    {
        folder_->write("site/index.html", "mine");
        VERIFY_CONTAINS(errorOf([&] { runJob(engine_, batch("site")); }), "did not write");
        QCOMPARE(folder_->files("site"), QStringList("index.html"));

        Job job = batch("report");
        runJob(engine_, job);
        const QString note = folder_->write(
            "report/" + folder_->files("report").filter("pair.json")[0].replace("pair.json", "notes.txt"));
        const QString stranger = folder_->write("report/pairs/mine/test.png");
        job.settings = settingsWith({{"metrics", {"mse"}}});
        runJob(engine_, job);
        QVERIFY(QFile::exists(note) && QFile::exists(stranger));
        QCOMPARE(countOf("report", "flip.error.png"), 0);
    }

    void cancellingKeepsTheEarlierReport()
    {
        Job job = batch("report");
        runJob(engine_, job);
        QMap<QString, QByteArray> before;
        for (const QString& file : folder_->files("report"))
            before[file] = readFile(path("report/" + file));
        job.settings = settingsWith({{"metrics", {"ssim"}}});
        const std::stop_source stop;
        QVERIFY_THROWS_EXCEPTION(Cancelled, runJob(engine_, job,
                                                   {.onResult = [&](const PairResult&, bool) { stop.request_stop(); }},
                                                   {0, stop.get_token()}));
        for (const QString& file : before.keys())
            QCOMPARE(readFile(path("report/" + file)), before[file]);
    }

    void shardsMergeIntoOneRun()
    {
        QFile::remove(path("test/f.2.exr"));
        const auto runShard = [&](const QString& report, Shard shard, bool lock = true) {
            Job job = batch(report);
            job.settings = settingsWith({flagOption("lock-exposures", lock)});
            job.shard = shard;
            runJob(engine_, job);
            return path(report);
        };
        runShard("whole", {});
        const QStringList shards{runShard("s3", {3, 3}), runShard("s1", {1, 3}), runShard("s2", {2, 3})};
        const auto merge = [&](const QStringList& parts) {
            return errorOf([&] { mergeShards(parts, {.report = path("merged")}, plugins()); });
        };
        QCOMPARE(merge(shards), "");
        QCOMPARE(folder_->files("merged"), folder_->files("whole"));
        for (const char* file : {"/results.json", "/results.csv", "/index.html"})
            QCOMPARE(withoutTimes(path("merged") + file), withoutTimes(path("whole") + file));
        QVERIFY(readFile(path("merged/index.html")).contains("Locked: every frame"));

        VERIFY_CONTAINS(merge(shards.mid(0, 2)), "missing shard 2/3");
        VERIFY_CONTAINS(merge(shards + shards), "both are shard");
        VERIFY_CONTAINS(merge(shards.mid(0, 2) << runShard("other", {2, 3}, false)), "lock_exposures");
        VERIFY_CONTAINS(errorOf([&] { runShard("s1", {2, 3}); }), "holds shard 1");
    }

    void versionsAreRankedOnTheirCommonFrames()
    {

        folder_->save("worse/f.1.exr", noisy(readImage(path("reference/f.1.exr")).rgb, 0.25F, 1));
        const Run run = runJob(engine_, {.inputs = {path("reference"), {path("worse"), path("test")}},
                                         .settings = settingsWith({{"metrics", {"flip"}}})});
        const std::vector<VersionStanding> standings = run.standings(plugins().find("flip")->info());
        QCOMPARE(standings[0].name, "test");
        QCOMPARE(standings[1].notPassed, 4);
    }

    void resultsComeBackWhole()
    {
        Job job = batch("report");
        job.settings = settingsWith({{"metrics", {"ssim,flip"}},
                                     {"tone-mapper", {"hable"}},
                                     flagOption("lock-exposures", true),
                                     {"fail-below", {"ssim.mean=0.9"}}});
        const Run written = runJob(engine_, job);
        const Run read = readRun(path("report/results.json"), plugins());
        // options_test does this for every option.
        QCOMPARE(read.settings.general().metrics, QStringList({"ssim", "flip"}));
        QVERIFY(read.settings.general().thresholds == written.settings.general().thresholds);
        QCOMPARE(read.settings.general().locked["flip"]["stop_exposure"],
                 written.settings.general().locked["flip"]["stop_exposure"]);
        QCOMPARE(read.pairs.size(), 5);
        for (size_t i = 0; i < read.pairs.size(); ++i) {
            const auto parts = [](const PairResult& of) {
                return std::tie(of.pair.name, of.pair.reference, of.pair.test, of.status, of.outcome, of.size, of.hdr,
                                of.fingerprint, of.digests, of.metrics.at("flip").values, of.metrics.at("ssim").values);
            };
            QVERIFY(parts(read.pairs[i]) == parts(written.pairs[i]));
        }
        VERIFY_CONTAINS(errorOf([&] { readRun(folder_->write("new.json", R"({"schema": 2})"), plugins()); }),
                        "later version");
        VERIFY_CONTAINS(errorOf([&] { readRun(folder_->write("odd.json", "[]"), plugins()); }), "odd.json");
    }

    void storedResultsOfSchema1Open()
    {
        const Run run = readRun(SOURCE_DIR "/tests/data/results-1.json", plugins());
        COMPARE_NEAR(run.pairs.at(0).value("flip", "mean").value_or(0), 0.1589, 1e-4);
        QCOMPARE(run.settings.general().thresholds.at(0).toString(), "flip.mean=0.16");
    }

    void storedRulesOfTheSecondReleaseOpen()
    {
        const Run run = readRun(SOURCE_DIR "/tests/data/results-1-rules.json", plugins());
        const auto limitsOf = [&](const PairResult& result) {
            return run.settings.table()["fail-above"].type.get(run.settings.forPair(result.pair));
        };
        QCOMPARE(limitsOf(run.pairs.at(0)), QStringList({"mse.max=0", "mse.mean=0.25"}));
        QCOMPARE(limitsOf(run.pairs.at(1)), QStringList({"mse.mean=0.25", "mse.max=0.5"}));
        QCOMPARE(run.settings.general().metrics, QStringList("mse"));
        QVERIFY(run.settings.general().resize && !run.settings.layers().files.at(0).isNamed);
        QCOMPARE(verdictOf(run).headline.english(), "1 of 2 pairs failed.");
        QVERIFY(run.settings.layers().files.at(0).saved.options ==
                Options({{"fail-above", {"mse.max=0", "mse.mean=0.5"}}, flagOption("resize", true)}));
    }

    void namesStayTextInEveryFormat()
    {
        const QStringList names{"<img src=x onerror=alert(1)>", "=1+1", "a#b%20&\"", "bell\a,\n"};
        for (const QString& name : names)
            folder_->save("odd/" + name + ".png", scene({16, 16}, 1));
        const ProgramResult outcome = runCli({"compare", path("odd"), path("odd"), "--csv", path("r.csv"), "--junit",
                                              path("r.xml"), "--pdf", path("r.pdf")});
        QCOMPARE(outcome.status, 0);
        QVERIFY(!outcome.out.contains(u'\a'));
        VERIFY_CONTAINS(readFile(path("r.csv")), "\r\n'=1+1,");
        VERIFY_CONTAINS(readFile(path("r.csv")), "\r\n\"a#b%20&\"\"\",");
        QStringList cases;
        QXmlStreamReader xml(readFile(path("r.xml")));
        while (!xml.atEnd()) {
            if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"testcase")
                cases << xml.attributes().value("name").toString();
        }
        QVERIFY(!xml.hasError());
        QCOMPARE(cases.mid(0, 3), names.mid(0, 3));
        const QString pdf = runProgram("pdftotext", {path("r.pdf"), "-"}).out.replace(u'\t', u' ');
        for (const QString& name : names.mid(0, 3))
            VERIFY_CONTAINS(pdf, name);
        QCOMPARE(pdf.count(u'\f'), 5);
    }
};

QTEST_GUILESS_MAIN(BatchTest)
#include "batch_test.moc"
