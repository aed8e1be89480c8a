#include "app/compare/matching.h"
#include "app/compare/natural_order.h"
#include "app/compare/pairing.h"
#include "tests/support/fixtures.h"

#include <filesystem>

using namespace flipside;
using namespace flipside::test;

class PairingTest : public QObject {
    Q_OBJECT

    /// "reference=test" for each pair, without the first folder.
    static QString summary(const Folder& folder, const Pairing& pairing)
    {
        QStringList entries;
        for (const Pair& pair : pairing.pairs)
            entries << pair.reference.mid(folder.path().size()).section(u'/', 2) + u'=' +
                           pair.test.mid(folder.path().size()).section(u'/', 2);
        return entries.join(u' ');
    }

    static QStringList names(const Pairing& pairing)
    {
        QStringList found;
        for (const Pair& pair : pairing.pairs)
            found << pair.name;
        return found;
    }

    static void touch(const Folder& folder, const QString& prefix, const QString& files)
    {
        for (const QString& file : files.split(u' ', Qt::SkipEmptyParts))
            folder.write(prefix + file);
    }

private Q_SLOTS:
    void rules_data()
    {
        QTest::addColumn<QString>("references");
        QTest::addColumn<QString>("tests");
        QTest::addColumn<bool>("align");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* name, const char* references, const char* tests, bool align,
                            const char* expected) { QTest::newRow(name) << references << tests << align << expected; };
        row("natural order", "f10.png f9.png", "f9.png f10.png", false, "f9.png=f9.png f10.png=f10.png");
        row("gap", "f1.png f2.png f3.png", "f1.png f3.png", false, "f1.png=f1.png f2.png= f3.png=f3.png");
        row("case, padding, extension", "Shot/F.007.EXR", "shot/f.7.png", false, "Shot/F.007.EXR=shot/f.7.png");
        row("frame number", "ref.01.exr ref.03.exr", "a_1.exr a_2.exr a_3.exr", false,
            "ref.01.exr=a_1.exr =a_2.exr ref.03.exr=a_3.exr");
        row("frame number in each shot", "a/r1.png b/r1.png", "a/t1.png b/t1.png", false,
            "a/r1.png=a/t1.png b/r1.png=b/t1.png");
        row("two sequences", "a1.png b1.png", "c1.png", false, "a1.png= b1.png= =c1.png");
        row("gaps never cross", "a1.png a2.png b1.png", "a1.png b1.png b2.png", false,
            "a1.png=a1.png a2.png= b1.png=b1.png =b2.png");
        row("shots never cross", "a/f1.png b/f1.png", "a/f1.png c/f1.png", false,
            "a/f1.png=a/f1.png b/f1.png= =c/f1.png");
        row("ambiguous", "f1.exr f1.png", "f1.tif", false, "f1.exr= f1.png= =f1.tif");
        row("other start", "f1.png", "f101.png", false, "f1.png= =f101.png");
        row("aligned", "f1.png f2.png f3.png", "g101.png g103.png", true, "f1.png=g101.png f2.png= f3.png=g103.png");
        row("aligned and overlapping", "f0.png f1.png", "f1.png f2.png", true, "f0.png=f1.png f1.png=f2.png");
        row("negative frames", "a.-002.png a.-001.png a.0001.png", "b_-2.png b_-1.png b_1.png", false,
            "a.-002.png=b_-2.png a.-001.png=b_-1.png a.0001.png=b_1.png");
        row("a sign counts", "a.-1.png", "b.1.png", false, "a.-1.png= =b.1.png");
        row("a dash is no sign", "a-1.png", "b.1.png", false, "a-1.png=b.1.png");
        row("aligned from below 0", "a.-1.png a.0.png", "a.1.png a.2.png", true, "a.-1.png=a.1.png a.0.png=a.2.png");
        row("clutter", "a.png .b.png notes.txt .git/c.png", "a.png Thumbs.db", false, "a.png=a.png");
        row("accents stored apart", "caf\u00E9.png", "cafe\u0301.png", false, "caf\u00E9.png=cafe\u0301.png");
    }

    void rules()
    {
        QFETCH(QString, references);
        QFETCH(QString, tests);
        QFETCH(bool, align);
        const Folder folder;
        touch(folder, "r/", references);
        touch(folder, "t/", tests);
        QTEST(summary(folder, pairInputs({folder / "r", {folder / "t"}}, align)), "expected");
    }

    void namesAreUnique()
    {
        const Folder folder;
        for (const char* side : {"r/", "one/out/", "two/out/"})
            touch(folder, side, "a.exr a.png b.png");
        QCOMPARE(names(pairInputs({folder / "r", {folder / "one/out"}}, false)), QStringList({"a.exr", "a.png", "b"}));
        const Pairing versions = pairInputs({folder / "r", {folder / "one/out", folder / "two/out"}}, false);
        QCOMPARE(versions.versions, QStringList({"one/out", "two/out"}));
        QCOMPARE(versions.frames.size(), 3);
        QCOMPARE(names(versions).mid(4), QStringList({"one/out/b", "two/out/b"}));
    }

    void filesAgainstFolders()
    {
        const Folder folder;
        touch(folder, "r/", "f1.png f2.png");
        touch(folder, "t/", "f1.png f2.png");
        QCOMPARE(summary(folder, pairInputs({folder / "r/f1.png", {folder / "t"}}, false)),
                 "f1.png=f1.png f1.png=f2.png");
        QCOMPARE(summary(folder, pairInputs({folder / "r", {folder / "t/f2.png"}}, false)), "f2.png=f2.png");
        QCOMPARE(summary(folder, pairInputs({folder / "r", {folder / "t", folder / "t/f2.png"}}, false)),
                 "f1.png=f1.png f2.png=f2.png f2.png=f2.png");
        QCOMPARE(pairInputs({folder / "r/f1.png", {folder / "t/f1.png", folder / "t/f2.png"}}, false).versions.size(),
                 2);
        VERIFY_CONTAINS(errorOf([&] { pairInputs({folder / "r", {folder / "absent"}}, false); }), "absent");
    }

    void rivalSequencesAreNamed()
    {
        for (const Match& match : matchFiles({"a1.png", "b1.png"}, {"c1.png"}, false))
            QCOMPARE(match.rivals, QStringList({"a1.png", "b1.png"}));
    }

    void aLoneFileFindsWhatItWouldInAFolder()
    {
        Random random(3);
        const auto name = [&](int lastPrefix) {
            return QString::asprintf("%s%0*d.%s",
                                     std::array{"a", "A", "b_", "d/a", "e/c"}[random.between(0, lastPrefix)],
                                     random.between(1, 2), random.between(0, 3), random.between(0, 3) ? "exr" : "png");
        };
        for (int round = 0; round < 2000; ++round) {
            QStringList references;
            for (int count = random.between(0, 4); count > 0; --count)
                references << name(4);
            references.removeDuplicates();
            const QString test = name(2);
            const std::vector<Match> matches = matchFiles(references, {test}, false);
            QCOMPARE(matchEach(references, {test}).at(0).reference,
                     std::ranges::find(matches, test, &Match::test)->reference);
        }
    }

    void loopsAndOutputsArePassedOver()
    {
        const Folder folder;
        touch(folder, "r/", "a.png sub/b.png");
        touch(folder, "t/", "a.png sub/b.png maps/a.flip.exr pairs/x/test.png pairs/x/.flipside-output");
        QVERIFY(QFile::link("..", folder / "r/sub/up") && QFile::link("..", folder / "r/out") &&
                QFile::link("self", folder / "r/self"));
        QCOMPARE(summary(folder, pairInputs({folder / "r", {folder / "t"}}, false, {folder / "t/maps"})),
                 "a.png=a.png sub/b.png=sub/b.png");
    }

    void aFolderThatCannotBeNamedIsReported()
    {
        const Folder folder;
        touch(folder, "r/", "a.png");
        touch(folder, "t/", "a.png");
        const std::string latin1 = (folder / "t").toStdString() + "/sch\xF6n";
        QVERIFY(std::filesystem::create_directory(latin1));
        const Pairing pairing = pairInputs({folder / "r", {folder / "t"}}, false);
        std::filesystem::remove(latin1);
        VERIFY_CONTAINS(pairing.pairs.at(1).problem.english(), "UTF-8");
    }

    void everyFileIsInOneMatchAndKeepsItsFrame()
    {
        Random random(1);
        for (int round = 0; round < 300; ++round) {
            std::array<QStringList, 2> sides;
            for (QStringList& side : sides) {
                for (int count = random.between(0, 8); count > 0; --count)
                    side << QString::asprintf(
                        "%s%0*d.%s", std::array{"a", "A", "b_", "d/a"}[random.between(0, round % 4)],
                        random.between(1, 3), random.between(0, 9), random.between(0, 3) ? "exr" : "png");
                side.removeDuplicates();
            }
            std::array<QStringList, 2> seen;
            const bool align = round % 3 == 0;
            for (const Match& match : matchFiles(sides[0], sides[1], align)) {
                seen[0] << match.reference;
                seen[1] << match.test;
                if (!align && !match.reference.isEmpty() && !match.test.isEmpty())
                    QCOMPARE(match.reference.chopped(4).back(), match.test.chopped(4).back());
            }
            for (int side = 0; side < 2; ++side) {
                seen[side].removeAll(QString());
                QVERIFY(std::ranges::is_permutation(seen[side], sides[side]));
            }
        }
    }

    void naturalOrderIsStrict()
    {
        Random random(2);
        const auto word = [&] {
            QString text;
            for (int length = random.between(0, 4); length > 0; --length)
                text += QLatin1Char("0019aAb./_--"[random.between(0, 11)]);
            return text;
        };
        for (int round = 0; round < 20000; ++round) {
            const QString a = word();
            const QString b = word();
            const QString c = word();
            QCOMPARE(naturalLess(a, b) + naturalLess(b, a), int(a != b));
            QVERIFY(!(naturalLess(a, b) && naturalLess(b, c)) || naturalLess(a, c));
        }
    }
};

QTEST_GUILESS_MAIN(PairingTest)
#include "pairing_test.moc"
