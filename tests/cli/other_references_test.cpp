#include "app/io/write/outputs.h"
#include "tests/support/fixtures.h"

using namespace flipside;
using namespace flipside::test;

class OtherReferencesTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Folder> folder_;

    void save(const QString& name, float grey) const { folder_->save(name, Image({32, 24}, {grey, grey, grey})); }
    QString path(const QString& name) const { return *folder_ / name; }
    ProgramResult run(const QString& command, const QStringList& more = {}, const QString& below = {}) const
    {
        return runCli(QStringList{command, path("golden" + below), path("out" + below)} + more);
    }
    QStringList flags() const
    {
        return {"--also-reference", path("amd"), "--also-reference", path("intel"), "--fail-above", "flip.mean=0.1"};
    }

private Q_SLOTS:
    void init()
    {
        folder_ = std::make_unique<Folder>();
        save("golden/ui/a.png", 0.1F);
        save("amd/ui/a.png", 0.49F);
        save("intel/ui/a.png", 0.9F);
        save("out/ui/a.png", 0.5F);
    }

    void theClosestDecidesAndIsNamed()
    {
        const ProgramResult result = run("compare", flags() << "--json"
                                                            << "-"
                                                            << "--html" << path("a.html"));
        QCOMPARE(result.status, 0);
        QCOMPARE(result.pair()["reference"], path("amd/ui/a.png"));
        QCOMPARE(result.pair()["other_reference"], path("amd/ui/a.png"));
        VERIFY_CONTAINS(readFile(path("a.html")), "The closest reference is amd");
        save("out/ui/a.png", 0.7F);
        const ProgramResult failed = run("compare", flags());
        QCOMPARE(failed.status, 1);
        VERIFY_CONTAINS(failed.out, "The closest reference is " + path("intel"));
        VERIFY_CONTAINS(run("compare", {"--also-reference", path("amb")}).err, "amb");
        VERIFY_CONTAINS(run("compare", flags() << "--json" << path("amd/ui/a.png")).err, "one of the inputs");
    }

    void aTestNeedsNoFirstReference()
    {
        save("out/only.png", 0.3F);
        QCOMPARE(run("compare", flags()).status, 3);
        save("intel/only.png", 0.3F);
        QCOMPARE(run("compare", flags()).status, 0);
    }

    void theRulesNameFoldersThatMirrorTheirOwn()
    {
        const QByteArray limit = "fail-above = { flip.mean = 0.1 }\n";
        const auto passesFromAnywhere = [&] {
            return std::ranges::all_of(std::array{"", "/ui", "/ui/a.png"},
                                       [&](const char* below) { return run("compare", {}, below).status == 0; });
        };
        folder_->write("golden/flipside.toml", limit + "also-reference = ['../intel', '../amd']");
        QVERIFY(passesFromAnywhere());
        folder_->write("golden/flipside.toml", limit + "[[rule]]\nmatch = 'ui/*'\nalso-reference = '../amd'");
        QVERIFY(passesFromAnywhere());
        folder_->write("golden/flipside.toml", limit);
        QCOMPARE(run("compare").status, 1);
        folder_->write("golden/ui/flipside.toml", "also-reference = '../../amd/ui'");
        QVERIFY(passesFromAnywhere());
        QVERIFY(QFile::remove(path("golden/ui/flipside.toml")) && QDir().rename(path("amd"), path("golden/amd")));
        folder_->write("golden/flipside.toml", limit + "also-reference = 'amd'");
        QVERIFY(passesFromAnywhere());
    }

    void approveWritesOnlyToTheFirstAndOnlyWhatFailsAgainstAll()
    {
        const QByteArray other = readFile(path("intel/ui/a.png"));
        VERIFY_CONTAINS(run("approve", flags()).out, "Nothing needs approving");
        save("out/ui/a.png", 0.7F);
        QCOMPARE(run("approve", flags()).status, 0);
        QCOMPARE(readFile(path("golden/ui/a.png")), readFile(path("out/ui/a.png")));
        QCOMPARE(readFile(path("intel/ui/a.png")), other);
    }

    void resumeFollowsEveryReference()
    {
        const QStringList resuming = flags() << "--report" << path("report") << "--resume";
        QCOMPARE(run("compare", resuming).status, 0);
        VERIFY_CONTAINS(run("compare", resuming).out, "1 of them earlier");
        VERIFY_CONTAINS(readFile(path("report/results.csv")), path("amd/ui/a.png").toUtf8());
        save("amd/ui/a.png", 0.2F);
        QCOMPARE(run("compare", resuming).status, 1);
    }

    void releasedCsvColumnsStayWhereTheyAre()
    {
        const QString header = run("compare", {"--metrics", "mse,pixels,flip", "--csv", "-"}).out.section(u'\r', 0, 0);
        QVERIFY2(
            header.endsWith(",warnings,message,flip.p95,flip.p99,mse.smape,mse.mape,mse.relative_trimmed,pixels.patch"),
            qPrintable(header));
    }
};

QTEST_GUILESS_MAIN(OtherReferencesTest)
#include "other_references_test.moc"
