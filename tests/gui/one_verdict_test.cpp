#include "app/batch/verdict.h"
#include "app/io/write/outputs.h"
#include "tests/gui/window_fixture.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QLabel>
#include <QXmlStreamReader>

using namespace flipside;
using namespace flipside::gui;
using namespace flipside::test;

namespace {

using Outcomes = QMap<QString, Outcome>;

/// A suite of random images and rules, and what each pair must come to, worked out without the engine.
class RandomSuite {
public:
    RandomSuite(unsigned seed, const Folder& folder) : random_(seed), folder_(folder)
    {
        QByteArray top = "fail-above.pixels.changed = " + QByteArray::number(topLimit_) + '\n';
        for (const char* kind : {"new", "missing", "resized", "skipped", "rule-unused", "no-test"}) {
            treated_[kind] = Outcome(std::max(0, random_.between(-3, 2)));
            top += "treat." + QByteArray(kind) + " = '" + outcomeNames[int(treated_[kind])].toUtf8() + "'\n";
        }
        if (innerLimit_ >= 0)
            folder.write("golden/ui/flipside.toml", "fail-above.pixels.changed = " + QByteArray::number(innerLimit_));
        const bool hasTests = random_.between(0, 7) > 0;
        QDir(folder.path()).mkpath("out/ui");
        for (const QString name : {"sky", "road", "ui/hud", "ui/menu [old]"})
            top += addPair(name, hasTests);
        if (!hasTests)
            count(treated_["no-test"]);
        if (random_.between(0, 3) == 0) {
            folder.write("out/movie.mp4", "film");
            count(treated_["skipped"]);
        }
        if (random_.between(0, 3) == 0) {
            top += "[[rule]]\nmatch = 'gone'\nresize = true\n";
            count(treated_["rule-unused"]);
        }
        folder.write("golden/flipside.toml", top);
    }

    Outcomes pairs;
    Outcome outcome = Outcome::Pass;

private:
    void count(Outcome one) { outcome = std::max(outcome, one); }

    /// Returns its rule, if it has one.
    QByteArray addPair(const QString& name, bool hasTests)
    {
        const Image ground({24, 16}, {0.5F, 0.5F, 0.5F});
        const int kind = hasTests ? random_.between(name == "sky" ? 4 : 0, 11) : 1;
        const int changed = random_.between(0, 12);
        const int ownLimit = random_.between(-20, 20);
        const int limit = ownLimit >= 0                                ? ownLimit
                          : name.startsWith("ui/") && innerLimit_ >= 0 ? innerLimit_
                                                                       : topLimit_;
        if (kind != 0)
            folder_.save("golden/" + name + ".png", ground);
        if (kind == 3)
            folder_.write("out/" + name + ".png", "cut short");
        else if (kind != 1)
            folder_.save("out/" + name + ".png", kind == 2      ? Image({9, 9}, {1, 1, 1})
                                                 : changed == 0 ? ground.clone()
                                                                : painted(ground, {0, 0, changed, 1}, {0, 0, 0}));
        pairs[name] = kind < 3          ? treated_[std::array{"new", "missing", "resized"}[kind]]
                      : kind == 3       ? Outcome::Error
                      : changed > limit ? Outcome::Fail
                                        : Outcome::Pass;
        count(pairs[name]);
        return ownLimit < 0 ? QByteArray()
                            : "[[rule]]\nmatch = '" + name.toUtf8() +
                                  "'\nfail-above.pixels.changed = " + QByteArray::number(ownLimit) + '\n';
    }

    Random random_;
    const Folder& folder_;
    QMap<QString, Outcome> treated_;
    int topLimit_ = random_.between(4, 16);
    int innerLimit_ = random_.between(-16, 16);
};

Outcome outcomeNamed(const QJsonValue& name)
{
    return Outcome(outcomeNames.indexOf(name.toString()));
}

Outcomes outcomesIn(const QJsonObject& results, const QString& prefix = {})
{
    Outcomes outcomes;
    for (const QJsonValue pair : results["pairs"].toArray())
        outcomes[prefix + pair["name"].toString()] = outcomeNamed(pair["outcome"]);
    return outcomes;
}

/// Of every test case, those on the run too.
Outcomes outcomesInJunit(const QByteArray& text)
{
    Outcomes outcomes;
    QXmlStreamReader xml(text);
    for (QString name; !xml.atEnd();) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        if (xml.name() == u"testcase")
            outcomes[name = xml.attributes().value("name").toString()] = Outcome::Pass;
        else if (xml.name() == u"failure" || xml.name() == u"error")
            outcomes[name] = xml.name() == u"failure" ? Outcome::Fail : Outcome::Error;
    }
    return outcomes;
}

} // namespace

class OneVerdictTest : public QObject {
    Q_OBJECT

    std::array<int, 3> seen_{};

private Q_SLOTS:
    void everyFrontAgrees_data()
    {
        QTest::addColumn<unsigned>("seed");
        for (unsigned seed = 1; seed <= 30; ++seed)
            QTest::addRow("%u", seed) << seed;
    }

    void everyFrontAgrees()
    {
        QFETCH(unsigned, seed);
        const Folder folder;
        const RandomSuite suite(seed, folder);
        const bool passes = suite.outcome == Outcome::Pass;
        const int status = std::array{0, 1, 3}[size_t(suite.outcome)];
        ++seen_[size_t(suite.outcome)];
        const auto cli = [&](const QString& command) {
            return runProgram("sh", {"-c", "cd \"$1\"; \"$0\" " + command, cliPath(), folder.path()});
        };
        const auto text = [&](const char* name) { return readFile(folder / name); };

        QCOMPARE(cli("compare golden out --json r.json --csv r.csv --junit r.xml --markdown r.md --html r.html "
                     "--pdf r.pdf --report report")
                     .status,
                 status);
        for (const char* name : {"r.json", "report/results.json"}) {
            const QJsonObject results = QJsonDocument::fromJson(text(name)).object();
            QCOMPARE(outcomesIn(results), suite.pairs);
            QCOMPARE(outcomeNamed(results["summary"]["outcome"]), suite.outcome);
        }
        const Outcomes cases = outcomesInJunit(text("r.xml"));
        QCOMPARE(std::ranges::max(cases), suite.outcome);
        for (const QString& row : QString(text("r.csv")).trimmed().split("\r\n").mid(1)) {
            const QString name = row.section(u',', 0, 0);
            QCOMPARE(row.section(u',', 6, 6) == "true", suite.pairs[name] == Outcome::Pass);
            QCOMPARE(cases[name], suite.pairs[name]);
        }

        const QString heading = QString(text("r.md")).section(u'\n', 0, 0);
        const QString headline = heading.section(u' ', 2);
        QCOMPARE(heading.contains("❌"), !passes);
        QVERIFY2(passes ? !headline.contains("fail") : !headline.contains("within the limits"), qPrintable(headline));
        VERIFY_CONTAINS(runProgram("pdftotext", {folder / "r.pdf", "-"}).out.simplified(), headline);
        for (const char* name : {"r.html", "report/index.html"}) {
            const auto verdict = QRegularExpression("\"headline\":\"([^\"]*)\",\"tone\":\"(\\w+)").match(text(name));
            QCOMPARE(verdict.captured(1), headline);
            QCOMPARE(verdict.captured(2) == "bad", !passes);
        }

        for (const char* shard : {"1", "2", "3"})
            cli(QString("compare golden out --shard %1/3 --json %1.json").arg(shard));
        const ProgramResult merged = cli("merge 1.json 2.json 3.json --markdown -");
        QCOMPARE(merged.status, status);
        QCOMPARE(merged.out.section(u'\n', 0, 0), heading);
        QCOMPARE(cli("compare golden out --json r.json --resume").status, status);
        const Outcomes below = outcomesIn(cli("compare golden/ui out/ui --json -").json(), "ui/");
        QCOMPARE(below.size(), 2);
        for (const QString& name : below.keys())
            QCOMPARE(below[name], suite.pairs[name]);

#ifdef PYTHON_EXECUTABLE
        const QString script =
            "import flipside, json, sys\n"
            "run = flipside.compare_folders(*sys.argv[1:])\n"
            "alone = [flipside.compare(p.reference, p.test).passed == p.passed for p in run if p.values]\n"
            "print(json.dumps({**run.json, 'passed': run.passed, 'alike': all(alone)}))";
        const ProgramResult python =
            runProgram(PYTHON_EXECUTABLE, {"-B", "-c", script, folder / "golden", folder / "out"},
                       {"PYTHONPATH=" PYTHON_PACKAGES});
        QVERIFY2(python.json().value("alike").toBool(), qPrintable(python.err));
        QCOMPARE(outcomesIn(python.json()), suite.pairs);
        QCOMPARE(python.json().value("passed").toBool(), passes);
#endif

        Window window(folder, Renderer::Cpu);
        for (const QStringList& paths : {QStringList{folder / "golden", folder / "out"}, {folder / "r.json"}}) {
            window.open(paths);
            window.waitForScores();
            Outcomes shown;
            for (const PairResult* result : window.session.results())
                shown[result->pair.name] = result->outcome;
            QCOMPARE(shown, suite.pairs);
            QCOMPARE(outcomeOf(window.session.run()), suite.outcome);
            const QLabel& verdict = window.find<QLabel>("runVerdict");
            waitUntil([&] { return verdict.text() == headline; });
            QCOMPARE(verdict.property("tone") == "error", !passes);
        }
    }

    void theSuitesHadEveryOutcome()
    {
        QVERIFY(std::ranges::min(seen_) >= 3);
    }
};

QTEST_MAIN(OneVerdictTest)
#include "one_verdict_test.moc"
