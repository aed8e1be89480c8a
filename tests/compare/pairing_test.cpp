#include "app/compare/pairing/matching.h"
#include "app/compare/pairing/natural_order.h"
#include "app/compare/pairing/sequences.h"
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
        row("versions with passes", "s_v001_a.1.exr s_v001_b.1.exr", "s_V12_a.1.exr s_V12_b.1.exr", false,
            "s_v001_a.1.exr=s_V12_a.1.exr s_v001_b.1.exr=s_V12_b.1.exr");
        row("versions with gaps", "v1_a.1.exr v1_b.1.exr", "v2_a.2.exr v2_b.2.exr", false,
            "v1_a.1.exr= =v2_a.2.exr v1_b.1.exr= =v2_b.2.exr");
        row("versions as folders", "v1/a.png v1/b.png", "v2/a.png v2/b.png", false,
            "v1/a.png=v2/a.png v1/b.png=v2/b.png");
        row("versions aligned", "v1_a.1.exr v1_b.1.exr", "v2_a.5.exr v2_b.5.exr", true,
            "v1_a.1.exr=v2_a.5.exr v1_b.1.exr=v2_b.5.exr");
        row("two versions are ambiguous", "a_v1.png a_v2.png b.png", "a_v3.png b.png", false,
            "a_v1.png= a_v2.png= =a_v3.png b.png=b.png");
        row("roles", "a-expected.png b.png", "a-actual.png b_received.png", false,
            "a-expected.png=a-actual.png b.png=b_received.png");
        row("roles before versions", "ref_v1.png ref_v2.png", "test_v1.png test_v2.png", false,
            "ref_v1.png=test_v1.png ref_v2.png=test_v2.png");
        row("a role keeps the sign", "ref.-1.png ref.1.png", "test.-1.png test.1.png", false,
            "ref.-1.png=test.-1.png ref.1.png=test.1.png");
        row("side tokens", "a_4096spp.png b_4096spp.png", "a_16spp.png b_16spp.png", false,
            "a_4096spp.png=a_16spp.png b_4096spp.png=b_16spp.png");
        row("side tokens on one side", "a.png b.png", "a_denoised.png b_denoised.png", false,
            "a.png=a_denoised.png b.png=b_denoised.png");
        row("side tokens need two", "a_x.png", "a_y.png", false, "a_x.png= =a_y.png");
        row("a frame is no side token", "a_1.png a_2.png b_1.png b_2.png", "a_1.png a_3.png b_1.png b_3.png", false,
            "a_1.png=a_1.png a_2.png= =a_3.png b_1.png=b_1.png b_2.png= =b_3.png");
        row("new is not deleted", "a.png button_2.png", "a.png slider_2.png", false,
            "a.png=a.png button_2.png= =slider_2.png");
        row("stray sources", "a.exr a.psd r1.exr x_1.psd", "a.png t1.exr", false, "a.exr=a.png r1.exr= =t1.exr");
        row("strays beside a sequence", "r1.exr r2.exr x_1.psd", "t1.exr t2.exr", false, "r1.exr=t1.exr r2.exr=t2.exr");
        row("further formats", "a.ppm b.png c.dpx", "a.ppm b.dds d.gif", false, "a.ppm=a.ppm b.png=b.dds");
        row("a missing frame", "s.1.dpx s.2.dpx a.png", "a.png", false, "a.png=a.png s.1.dpx= s.2.dpx=");
        row("a format that takes part", "a.ppm old.pgm x.psd", "a.ppm new.ppm", false, "a.ppm=a.ppm =new.ppm old.pgm=");
        row("versions are no sequence", "a.png", "a.png x_v1.psd x_v2.psd", false, "a.png=a.png");
        row("a paint-over is no frame", "s.1.exr s.2.exr", "s.1.exr s.2.exr s.2.psd", false,
            "s.1.exr=s.1.exr s.2.exr=s.2.exr");
        row("nothing else to compare", "notes.txt", "a.ppm x.psd", false, "=a.ppm");
        row("Playwright", "a.png", "a-actual.png a-diff.png a-expected.png a-previous.png", false,
            "a.png=a-actual.png");
        row("Roborazzi", "a.png", "a_actual.png a_compare.png b.png b_compare.png", false, "a.png=a_actual.png =b.png");
        row("a diff that was approved once", "a.png a-diff.png", "a-actual.png a-diff.png", false,
            "a.png=a-actual.png");
        row("tests that only sound like by-products", "git.png git-diff.png",
            "git.png git-diff.png my-diff.png git_diff.png", false,
            "git-diff.png=git-diff.png git.png=git.png =git_diff.png =my-diff.png");
        row("such a test in another format", "a.png a-diff.jpg", "a.png a-diff.png", false,
            "a-diff.jpg=a-diff.png a.png=a.png");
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
        QTEST(summary(folder, pairInputs({folder / "r", {folder / "t"}}, {align})), "expected");
    }

    void frames_data()
    {
        QTest::addColumn<QString>("names");
        QTest::addColumn<QString>("linked");
        const auto row = [](const char* names, const char* linked) { QTest::newRow(names) << names << linked; };
        row("s.0009 s.0010 s.0099 s.0100", "-x-x");
        row("s.-001 s.0000 s.0001", "-xx");
        row("s.0002 s.0004 s.0006 s.0010 s.0012", "-xx-x");
        row("s.0002 s.0004", "-x");
        row("s_01 s_11 s_21 s_24", "-xxx");
        row("s_1 s_2 s_3 s_5", "-xx-");
        row("0002_L 0004_L 0006_L frame2_a frame4_a frame6_a", "-xx-xx");
        row("shot_0002 shot_0004 shot_0006", "-xx");
        row("sq010_sh0410_lgt sq010_sh0420_lgt sq010_sh0430_lgt", "---");
        row("sh0410 sh0411 sh0412", "---");
        row("sh0410.1001 sh0410.1002 sh0420.1003", "-x-");
        row("shot_010 shot_020 shot_030", "---");
        row("cam0001 cam0002 seq1 seq2 frame1left frame2left", "-x-x-x");
        row("shot001_lgt shot002_lgt sq010_0410_lgt sq010_0420_lgt sq010_0430_lgt", "-----");
        row("icon_16 icon_32 icon_48 icon_64", "----");
        row("a_v001 a_v002", "--");
        row("a_1spp a_2spp spp_16 spp_32 spp_48", "-----");
        row("room2_day room4_day room6_day", "---");
        row("size_256 size_512 size_1024", "---");
    }

    void frames()
    {
        QFETCH(QString, names);
        std::vector<Pair> pairs;
        for (const QString& name : names.split(u' '))
            pairs.push_back({.name = name});
        linkFrames(pairs);
        QString linked;
        for (size_t i = 0; i < pairs.size(); ++i)
            linked += !pairs[i].previous ? '-' : i > 0 && pairs[i].previous->name == pairs[i - 1].name ? 'x' : '?';
        QTEST(linked, "linked");
    }

    void anAxisCallsNoShotAFrame()
    {
        QCOMPARE(axisLabelOf("sh0410.0012"), "12");
        QCOMPARE(axisLabelOf("sq010_sh0410_lgt"), "sh0410");
        QCOMPARE(axisLabelOf("box_16spp"), "16spp");
        QCOMPARE(axisLabelOf("2/box"), "");
    }

    void namesAreUnique()
    {
        const Folder folder;
        for (const char* side : {"r/", "one/out/", "two/out/"})
            touch(folder, side, "a.exr a.png b.png");
        QCOMPARE(names(pairInputs({folder / "r", {folder / "one/out"}}, {})), QStringList({"a.exr", "a.png", "b"}));
        const Pairing versions = pairInputs({folder / "r", {folder / "one/out", folder / "two/out"}}, {});
        QCOMPARE(versions.versions, QStringList({"one/out", "two/out"}));
        QCOMPARE(versions.frames.size(), 3);
        QCOMPARE(names(versions).mid(4), QStringList({"one/out/b", "two/out/b"}));
    }

    void filesAgainstFolders()
    {
        const Folder folder;
        touch(folder, "r/", "f1.png f2.png");
        touch(folder, "t/", "f1.png f2.png");
        QCOMPARE(summary(folder, pairInputs({folder / "r/f1.png", {folder / "t"}}, {})), "f1.png=f1.png f1.png=f2.png");
        QCOMPARE(summary(folder, pairInputs({folder / "r", {folder / "t/f2.png"}}, {})), "f2.png=f2.png");
        QCOMPARE(summary(folder, pairInputs({folder / "r", {folder / "t", folder / "t/f2.png"}}, {})),
                 "f1.png=f1.png f2.png=f2.png f2.png=f2.png");
        QCOMPARE(pairInputs({folder / "r/f1.png", {folder / "t/f1.png", folder / "t/f2.png"}}, {}).versions.size(), 2);
        VERIFY_CONTAINS(errorOf([&] { pairInputs({folder / "r", {folder / "absent"}}, {}); }), "absent");
    }

    void rivalSequencesAreNamed()
    {
        for (const Match& match : matchFiles({"a1.png", "a2.png", "b1.png", "b2.png"}, {"c1.png", "c2.png"}, false))
            QCOMPARE(match.rivals.size(), 2);
        QCOMPARE(matchFiles({"a_v1.png", "a_v2.png"}, {"a_v3.png"}, false).back().rivals,
                 QStringList({"a_v1.png", "a_v2.png"}));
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

    void whatIsLeftOutIsListed()
    {
        const Folder folder;
        touch(folder, "r/", "a.png a.psd b.ktx2 c.ppm notes.txt");
        touch(folder, "t/", "a.png b.ktx2 c.ppm shot.mov");
        const Pairing pairing = pairInputs({folder / "r", {folder / "t"}});
        QCOMPARE(pairing.skipped,
                 QStringList({folder / "r/a.psd", folder / "r/b.ktx2", folder / "t/b.ktx2", folder / "t/shot.mov"}));
        QCOMPARE(names(pairing), QStringList({"a", "c"}));
        QCOMPARE(names(pairInputs({folder / "r/a.png", {folder / "t"}})), QStringList("a"));
    }

    void patternsPairByWhatTheyMatched()
    {
        const Folder folder;
        touch(
            folder, "d/",
            "old.0009.exr old.0010.exr new_9.exr new_10.exr new_11.exr other.0009.exr a.png a-new.png b.png b-new.png");
        const auto pairs = [&](const QString& reference, const QString& test) {
            return summary(folder, pairInputs({folder / ("d/" + reference), {folder / ("d/" + test)}}));
        };
        for (const QString frame : {"####", "%04d", "%d", "@", "$F4", "*"})
            QCOMPARE(pairs("old." + frame + ".exr", "new_#.exr"),
                     "old.0009.exr=new_9.exr old.0010.exr=new_10.exr =new_11.exr");
        QCOMPARE(pairs("*.png", "*-new.png"), "a.png=a-new.png b.png=b-new.png");
        QCOMPARE(pairs("a.png", "*-new.png"), "a.png=a-new.png a.png=b-new.png");
        VERIFY_CONTAINS(errorOf([&] { pairs("old.####.exr", "absent.####.exr"); }), "pattern");

        touch(folder, "s/", "sh1/ref.exr sh1/out.exr sh2/ref.exr sh2/out.exr");
        QCOMPARE(summary(folder, pairInputs({folder / "s/*/ref.exr", {folder / "s/*/out.exr"}})),
                 "sh1/ref.exr=sh1/out.exr sh2/ref.exr=sh2/out.exr");
    }

    void anExpandedPatternIsPointedOut()
    {
        const Folder folder;
        touch(folder, "", "r/f.1.exr r/f.2.exr t/f.1.exr t/f.2.exr d/ref.exr d/v1.exr d/v2.exr d/v3.exr");
        const auto notesOn = [&](const QString& files) {
            QStringList paths;
            for (const QString& file : files.split(u' '))
                paths << folder / file;
            return pairInputs({paths[0], paths.mid(1)}).notes;
        };
        VERIFY_CONTAINS(notesOn("r/f.1.exr r/f.2.exr t/f.1.exr t/f.2.exr").at(0).message.english(),
                        "compare '" + folder / "r/f.*.exr' '" + folder / "t/f.*.exr'");
        QVERIFY(notesOn("d/ref.exr d/v1.exr d/v2.exr d/v3.exr").empty());
    }

    void loopsAndOutputsArePassedOver()
    {
        const Folder folder;
        touch(folder, "r/", "a.png sub/b.png");
        touch(folder, "t/", "a.png sub/b.png maps/a.flip.exr pairs/x/test.png pairs/x/.flipside-output");
        QVERIFY(QFile::link("..", folder / "r/sub/up") && QFile::link("..", folder / "r/out") &&
                QFile::link("self", folder / "r/self"));
        QCOMPARE(summary(folder, pairInputs({folder / "r", {folder / "t"}}, {}, {folder / "t/maps"})),
                 "a.png=a.png sub/b.png=sub/b.png");
    }

    void aFolderThatCannotBeNamedIsReported()
    {
        const Folder folder;
        touch(folder, "r/", "a.png");
        touch(folder, "t/", "a.png");
        const std::string latin1 = (folder / "t").toStdString() + "/sch\xF6n";
        QVERIFY(std::filesystem::create_directory(latin1));
        const Pairing pairing = pairInputs({folder / "r", {folder / "t"}}, {});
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
