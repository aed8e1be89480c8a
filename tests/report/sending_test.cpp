#include "app/compare/rectangles.h"
#include "app/report/sizes.h"
#include "tests/report/browser.h"
#include "tests/support/fixtures.h"
#include "tests/support/plain_metrics.h"

#include <QDirIterator>

using namespace flipside;
using namespace flipside::test;

class SendingTest : public QObject {
    Q_OBJECT

    Folder folder_;
    std::unique_ptr<Browser> browser_;
    const QString hostile_ = "</script><img src=x onerror=alert(1)> @DATA@ %1 <!--";

    /// Opens a copy that has nothing beside it.
    void openAlone(const QString& name, const QString& hash = {})
    {
        browser_->open(folder_.write("alone/" + name + "/page.html", readFile(folder_ / name)));
        if (!hash.isEmpty()) {
            browser_->evaluate("location.hash = '" + hash + "'");
            browser_->waitFor("$('article')");
        }
    }

    QString textOf(const QString& selector) { return browser_->evaluate("$('" + selector + "').innerText").toString(); }
    QString pdfText(const QString& name)
    {
        return runProgram("pdftotext", {"-raw", folder_ / name, "-"})
            .out.normalized(QString::NormalizationForm_KC)
            .simplified()
            .remove(QChar(0x200B));
    }

    ProgramResult compareShot(const QStringList& options)
    {
        return runCli(QStringList{"compare", folder_ / "ref", folder_ / "v1", folder_ / "v2"} + options);
    }

private Q_SLOTS:
    void initTestCase()
    {
        // v2 has less noise than v1. It lacks frame 2, and has a glaring block in frame 3 and a NaN in frame 4.
        const Image reference = painted(scene({704, 256}, 1, 3), {320, 64, 128, 128}, {40, 40, 40});
        for (int frame = 1; frame <= 5; ++frame) {
            const QString name = QStringLiteral("/f.%1.exr").arg(1000 + frame);
            folder_.save("ref" + name, reference);
            folder_.save("v1" + name, noisy(reference, 0.3F, frame));
            if (frame != 2)
                folder_.save("v2" + name, frame == 3   ? painted(reference, {352, 96, 32, 32}, {3, 3, 3})
                                          : frame == 4 ? painted(reference, {70, 90, 1, 1}, {NAN, 0, 0})
                                                       : noisy(reference, 0.05F, frame));
        }
        browser_ = std::make_unique<Browser>();
    }

    void cleanup() { QCOMPARE(browser_->complaints(), QStringList()); }

    void sizesAndRectanglesAreParsed()
    {
        QCOMPARE(parseSize("20MB"), 20'000'000);
        QCOMPARE(parseSize(" 1.5 g"), 1'500'000'000);
        QCOMPARE(parseSize("512KiB"), 524'288);
        QCOMPARE(parseSize("7"), 7'000'000);
        for (const char* text : {"", "0", "-1MB", "1,5MB", "MB", "20000000", "1e3", "nan"})
            QVERIFY2(!errorOf([&] { parseSize(text); }).isEmpty(), text);
        Random random(1);
        for (int i = 0; i < 200; ++i) {
            const qint64 bytes = qint64(random.between(1000, 9999)) << random.between(0, 24);
            COMPARE_NEAR(double(parseSize(sizeInWords(bytes))) / double(bytes), 1, 0.051);
        }
        QCOMPARE(parseRect("-1, 2,30,4"), QRect(-1, 2, 30, 4));
        for (const char* text : {"1,2,3", "1,2,0,4", "1,2,-3,4", "1.5,2,3,4", "1,2,3,99999999999"})
            QVERIFY2(!errorOf([&] { parseRect(text); }).isEmpty(), text);
    }

    void thePdfHasNoNearlyEmptyPage()
    {
        for (const char* language : {"en", "de", "ja"}) {
            const QString path = folder_ / "orbit.pdf";
            QCOMPARE(runCli({"compare", orbit.reference, orbit.tests[0], "--pdf", path, "--pdf-pairs", "2",
                             "--language", language})
                         .status,
                     0);
            const QStringList pages =
                runProgram("pdftotext", {"-layout", path, "-"}).out.split(u'\f', Qt::SkipEmptyParts);
            QCOMPARE(pages.size(), 3);
            VERIFY_CONTAINS(pages.back(), "cycles.ViewLayer.samples");
        }
    }

    void theCommandInAPdfCanBeCopied()
    {
        runCli({"compare", folder_ / "ref", folder_ / "v1", "--pdf", folder_ / "copied.pdf", "--fail-above",
                "flip.mean=0"});
        VERIFY_CONTAINS(runProgram("pdftotext", {folder_ / "copied.pdf", "-"}).out, "flipside-cli approve");
    }

    void thePageAndThePdfLeadWithTheWinnerAndGiveRealReasons()
    {
        QCOMPARE(compareShot({"--html", folder_ / "shot.html", "--pdf", folder_ / "shot.pdf", "--fail-above",
                              "flip.mean=0.05", "--title", hostile_, "--comment", hostile_})
                     .status,
                 3);
        openAlone("shot.html");
        QCOMPARE(browser_->evaluate("document.title").toString(), hostile_);
        QCOMPARE(textOf("#comment"), hostile_);
        for (const QString& text : {browser_->evaluate("document.body.textContent.split('\"use strict')[0]").toString(),
                                    pdfText("shot.pdf")}) {
            VERIFY_CONTAINS(text, QRegularExpression("v2 is closest to the reference, with \\d+% less error than v1"));
            VERIFY_CONTAINS(text, "Missing from v2: 1002.");
            VERIFY_CONTAINS(text, "none, the first at x 70, y 90");
            VERIFY_CONTAINS(text, QRegularExpression("FLIP · Mean is 0\\.\\d{2,4}, above the limit of 0.05"));
            VERIFY_CONTAINS(text, hostile_);
        }
        QVERIFY(!textOf("main").contains("flip.mean"));
        browser_->waitFor("$$('#plot path').length === 2");
        QCOMPARE(browser_->evaluate("$$('#plot path').map((path) => path.getAttribute('d').match(/M/g).length).join()")
                     .toString(),
                 "1,2");
        browser_->click("#plot .gap");
        browser_->waitFor("$('.previews img')?.naturalWidth === 640");
    }

    void theGlaringBlockComesBeforeFaintNoise()
    {
        const QStringList pair{"compare", folder_ / "ref/f.####.exr", folder_ / "block"};
        folder_.write("block/f.1003.exr", readFile(folder_ / "v2/f.1003.exr"));
        folder_.write("block/f.1001.exr", readFile(folder_ / "v2/f.1001.exr"));
        const ProgramResult run = runCli(pair + QStringList{"--html", folder_ / "block.html", "--json", "-"});
        QVERIFY(run.pair(0)["metrics"]["flip"]["values"]["mean"].toDouble() >
                run.pair(2)["metrics"]["flip"]["values"]["mean"].toDouble());
        openAlone("block.html");
        VERIFY_CONTAINS(textOf(".verdict"), "Look first at f.1003: around x 368, y 112");
    }

    void theControlsWorkWithNothingBesideTheFile()
    {
        runCli({"compare", folder_ / "ref/f.1003.exr", folder_ / "v2/f.1003.exr", "--html", folder_ / "one.html"});
        openAlone("one.html", "pair=0");
        QVERIFY(browser_->evaluate("!$('#loss')").toBool());
        for (const QString mode : {"flip", "wipe", "map"}) {
            browser_->click("button[data-mode=" + mode + "]");
            browser_->waitFor("$$('.pane:not([hidden]) img').every((image) => image.naturalWidth === 704)");
        }
        browser_->drag(".region input", {-60, 0});
        browser_->waitFor("$('.region .crop').dataset.exposure === String(Number($('.region input').value))");
        const double stops = browser_->evaluate("Number($('.region input').value)").toDouble();
        for (const auto& [side, light] : {std::pair(0, 40.0F), {1, 3.0F}})
            COMPARE_NEAR(
                browser_
                    ->evaluate(
                        QStringLiteral("$$('.region canvas')[%1].getContext('2d').getImageData(32, 32, 1, 1).data[1]")
                            .arg(side))
                    .toDouble(),
                255 * plainSrgb(plainToneMap(Image({1, 1}, {light, light, light}), "aces", stops))[0].at(0, 0), 0.6);
    }

    void theLimitHoldsAndWhatIsLossySaysSo()
    {
        for (const int kilobytes : {250, 500, 1000}) {
            compareShot({"--html", folder_ / "small.html", "--report", folder_ / "small", "--max-size",
                         QString::number(kilobytes) + "kB", "--resume"});
            const qint64 size = QFileInfo(folder_ / "small.html").size();
            QVERIFY2(size <= 1000 * kilobytes && size > 500 * kilobytes, qPrintable(QString::number(size)));
            qint64 total = 0;
            for (QDirIterator file(folder_ / "small", QDir::Files | QDir::Hidden, QDirIterator::Subdirectories);
                 file.hasNext();)
                total += file.nextFileInfo().size();
            QVERIFY2(total > 0 && total <= 1000 * kilobytes, qPrintable(QString::number(total)));
        }
        compareShot({"--html", folder_ / "lossy.html", "--max-size", "1MB"});
        openAlone("lossy.html");
        browser_->click("#show-me");
        browser_->waitFor("$('#loss')");
        VERIFY_CONTAINS(textOf("#loss"), "JPEG");
        const ProgramResult tiny = compareShot({"--html", folder_ / "tiny.html", "--max-size", "5kB"});
        VERIFY_CONTAINS(tiny.err, "tiny.html: the scores alone take");
        QVERIFY(!QFile::exists(folder_ / "tiny.html"));
    }

    void mergeWritesOneFile()
    {
        for (const QString shard : {"1", "2"})
            compareShot({"--shard", shard + "/2", "--report", folder_ / "shard" + shard});
        const QStringList before = folder_.files("shard1");
        runCli({"merge", folder_ / "shard1", folder_ / "shard2", "--html", folder_ / "merged.html"});
        QCOMPARE(folder_.files("shard1"), before);
        openAlone("merged.html", "pair=0");
        browser_->waitFor("$('.pane img').naturalWidth > 0 && $('.region input')");
    }

    void layersKeepTheImagesExactAndHalveTheRest()
    {
        const Image exact({40, 20}, {0.5F, 3, 1024});
        const Image fine = painted(exact, {3, 4, 1, 1}, {0.1F, 3, 1e6});
        runCli({"compare", folder_.save("half.exr", exact), folder_.save("float.exr", fine), "--report",
                folder_ / "layers"});
        const QString file = folder_ / "layers/" + folder_.files("layers").filter("layers.exr").value(0);
        const QString channels = runProgram("oiiotool", {"--info", "-v", file}).out;
        for (const char* channel : {"reference.R (half)", "test.R (float)", "difference.R (half)",
                                    "difference.B (float)", "flip.error (half)"})
            VERIFY_CONTAINS(channels, channel);
        QCOMPARE(largestDifference(readImage(file, {.layer = "test"}).rgb, fine), 0);
    }

    void theFigureHasAColumnForEachVersion()
    {
        compareShot({"--figure", folder_ / "figure.pdf", "--figure-frame", "1002", "--figure-errors"});
        for (const char* word : {"Reference", "v1", "v2", "Missing", "FLIP · Mean"})
            VERIFY_CONTAINS(pdfText("figure.pdf"), word);
        compareShot({"--figure", folder_ / "best.pdf"});
        VERIFY_CONTAINS(runProgram("pdffonts", {folder_ / "best.pdf"}).out, "Bold");
        VERIFY_CONTAINS(compareShot({"--figure", folder_ / "f.png", "--figure-box", "900,0,8,8"}).err,
                        "outside the image");
        VERIFY_CONTAINS(compareShot({"--figure", folder_ / "f.png", "--figure-frame", "7"}).err, "'7'");
        QCOMPARE(compareShot({"--figure", folder_ / "f.jpg"}).status, 2);
    }
};

QTEST_GUILESS_MAIN(SendingTest)
#include "sending_test.moc"
