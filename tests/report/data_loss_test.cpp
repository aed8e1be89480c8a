#include "app/batch/results_json.h"
#include "app/io/file_errors.h"
#include "app/report/job.h"
#include "tests/support/fixtures.h"

#include <QProcess>

#include <filesystem>

#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

using namespace flipside;
using namespace flipside::test;

/// What flock() fails with, or 0.
std::atomic<int> lockError = 0;

/// Takes the place of the C library's in this program, to stand for a network file system.
extern "C" int flock(int descriptor, int operation) noexcept
{
    errno = lockError;
    return lockError != 0 ? -1 : int(syscall(SYS_flock, descriptor, operation));
}

class DataLossTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Folder> folder_;
    Engine engine_{plugins()};

    QString path(const QString& name) const { return *folder_ / name; }
    Job batch(const QString& report) const
    {
        return {.inputs = {path("reference"), {path("test")}},
                .settings = settingsWith({{"metrics", {"flip"}}}),
                .destinations = {.report = path(report)}};
    }
    /// `compare` is the command on the two folders.
    ProgramResult inShell(const QString& script) const
    {
        return runProgram("sh", {"-c", R"(cd "$1"; compare() { "$0" compare reference test -q "$@"; }; )" + script,
                                 cliPath(), folder_->path()});
    }

private Q_SLOTS:
    void init()
    {
        folder_ = std::make_unique<Folder>();
        folder_->saveSequences(3);
    }

    void anOpenLogIsAddedTo()
    {
        for (const char* script :
             {"compare --csv /dev/stdout >>log", "compare --csv /dev/stderr 2>>log", "compare --csv /dev/fd/5 5>>log",
              "ln -sf /proc/self/fd/1 link; compare --csv link >>log", "compare --csv log >>log",
              "{ echo before; compare --csv /dev/stdout; } >log"}) {
            folder_->write("log", "before\n");
            QCOMPARE(inShell(script + QString("; echo after >>log")).err, "");
            VERIFY_CONTAINS(readFile(path("log")), QRegularExpression("^before\nname,version(.*\n){4}after\n$"));
        }
        VERIFY_CONTAINS(inShell("compare --csv /dev/fd/5 5<test/f.1.exr").err, "one of the inputs");
    }

    void aSecondRunIsRefusedWhileTheFirstWrites()
    {
        ProgramResult second;
        runJob(engine_, batch("report"),
               {.onCompared = [&](const Run&) { second = inShell("compare --metrics mse --report report"); }});
        QCOMPARE(second.status, 3);
        VERIFY_CONTAINS(second.err, "another run");
        QCOMPARE(folder_->files("report").filter("flip.error.png").size(), 3);
        QCOMPARE(inShell("compare --report report").status, 0);
        QVERIFY(folder_->files("report").filter("lock").isEmpty());
    }

    void aLockOnAShareIsRespected()
    {
        const auto errorWith = [&](int cause) {
            const QScopeGuard restore([] { lockError = 0; });
            lockError = cause;
            return errorOf([&] { runJob(engine_, batch("report")); });
        };
        VERIFY_CONTAINS(errorWith(EACCES), "another run");
        QCOMPARE(errorWith(ENOLCK), "");
    }

    void aCrashedRunBlocksNothing()
    {
        QCOMPARE(mkfifo(qPrintable(path("pipe")), 0600), 0); // Nobody reads it, so the run stays.
        QProcess first;
        first.start(cliPath(),
                    {"compare", path("reference"), path("test"), "--report", path("report"), "--json", path("pipe")});
        QTRY_VERIFY_WITH_TIMEOUT(!folder_->files("report").filter("pair.json").isEmpty(), 60'000);
        first.kill();
        QVERIFY(first.waitForFinished());
        QCOMPARE(inShell("compare --report report").status, 0);
    }

    void picturesAreOfThePixelsThatWereScored()
    {
        const auto pictureIn = [&](const QString& report) {
            return readFile(path(report + u'/' +
                                 folder_->files(report).filter(QRegularExpression(R"(f_3-\w+/test.png)")).value(0)));
        };
        Job job = batch("calm");
        job.destinations.pictures = {PicturePolicy::Kind::Worst, 1};
        job.settings = job.settings.withChosen({{"fail-above", {"flip.mean=0.001"}}});
        const Run calm = runJob(engine_, job);
        job.destinations.report = path("rewritten");
        const auto rewrite = [&](const Text& step, int) {
            if (step.english().startsWith("Drawing"))
                folder_->write("test/f.3.exr", readFile(path("reference/f.3.exr")));
        };
        const Run run = runJob(engine_, job, {.onStep = rewrite});
        QCOMPARE(readFile(path("test/f.3.exr")), readFile(path("reference/f.3.exr")));
        QVERIFY(!run.pairs[2].passed() && !readRunWithoutSettings(path("rewritten/results.json")).pairs[2].passed());
        QCOMPARE(run.pairs[2].value("flip", "mean"), calm.pairs[2].value("flip", "mean"));
        QCOMPARE(pictureIn("rewritten"), pictureIn("calm"));
    }

    void resumeGoesByContent()
    {
        const auto pinned = [&](const char* name, char grey) {
            const QString file = folder_->write(name, "P5 16 16 255\n" + QByteArray(256, grey));
            std::filesystem::last_write_time(file.toStdString(), {});
        };
        for (const QString store : {"--report report", "--json results.json"}) {
            const QString script = "\"$0\" compare a.pgm b.pgm --fail-above mse.max=0 --resume " + store;
            pinned("a.pgm", 'a');
            pinned("b.pgm", 'a');
            QCOMPARE(inShell(script).status, 0);
            VERIFY_CONTAINS(inShell("touch b.pgm; " + script).out, "1 of them earlier");
            pinned("b.pgm", 'a');
            QCOMPARE(inShell(script).status, 0);
            pinned("b.pgm", 'z');
            QCOMPARE(inShell(script).status, 1);
        }
    }

    void aFullDiskIsNamedAndCostsNoOtherOutput()
    {
        // A limit on file size makes writes fail as a full disk does, and needs no privileges.
        for (const QString output :
             {"--report report", "--maps maps", "--pdf r.pdf", "--csv /dev/full", "--csv - >/dev/full"}) {
            const ProgramResult outcome = inShell(
                "rm -f r.json r.xml; ulimit -f 24; compare --metrics mse --json r.json --junit r.xml " + output);
            QCOMPARE(outcome.status, 3);
            VERIFY_CONTAINS(outcome.err,
                            QRegularExpression(output.contains("full") ? "[Nn]o space left" : "File too large"));
            QCOMPARE(readRunWithoutSettings(path("r.json")).tally().compared, 3);
            VERIFY_CONTAINS(readFile(path("r.xml")), R"(tests="3")");
        }
        OutputFailures failures;
        failures.prepare(OutputFailures::Kind::Report, [] { throwWriteError("report", ENOSPC); });
        VERIFY_CONTAINS(errorOf([&] { failures.raise(); }), "report: there is no space left");
    }
};

QTEST_GUILESS_MAIN(DataLossTest)
#include "data_loss_test.moc"
