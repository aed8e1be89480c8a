#include "app/io/write/outputs.h"
#include "tests/report/browser.h"
#include "tests/support/fixtures.h"
#include "tests/support/plain_metrics.h"

#include <QDir>

using namespace flipside;
using namespace flipside::test;

class PageTest : public QObject {
    Q_OBJECT

    Folder folder_;
    std::unique_ptr<Browser> browser_;
    const QStringList oddNames_{"<img src=x onerror=alert(1)>", "=1+1", "a#b%20&\"", "<!--<script>@STYLE@"};

    QString shownNames()
    {
        return browser_->evaluate("$$('#pairs strong').map((node) => node.textContent).join('|')").toString();
    }

    void verifyImages()
    {
        browser_->evaluate("$$('img').forEach((image) => image.loading = 'eager')");
        browser_->waitFor("$$('img').every((image) => image.complete)");
        QVERIFY(
            browser_->evaluate("$$('img').length > 0 && $$('img').every((image) => image.naturalWidth > 0)").toBool());
    }

    void openWorstPair()
    {
        browser_->open(folder_ / "moved #1/index.html");
        browser_->click("#show-me");
        browser_->waitFor("$('.stage')");
    }

private Q_SLOTS:
    void initTestCase()
    {
        // A shadow on the left and a highlight on the right, in both of which the last test is wrong.
        const Image reference =
            painted(painted(Image({192, 96}, {0.1F, 0.1F, 0.1F}), {0, 0, 64, 96}, {0.004F, 0.004F, 0.004F}),
                    {128, 0, 64, 96}, {40, 40, 40});
        for (int frame = 1; frame <= 3; ++frame)
            folder_.save(QStringLiteral("reference/f%1.exr").arg(frame), reference);
        folder_.save("test/f1.exr", reference);
        folder_.save("test/f2.exr", noisy(reference, 0.02F, 1));
        folder_.save("test/f3.exr",
                     painted(painted(reference, {160, 32, 32, 32}, {12, 12, 12}), {0, 0, 8, 8}, {0, 0, 0}));
        folder_.save("test/stray.exr", reference);
        QCOMPARE(runCli({"compare", folder_ / "reference", folder_ / "test", "--report", folder_ / "report",
                         "--fail-above", "flip.worst_tile=0.2"})
                     .status,
                 3);
        QVERIFY(QDir().rename(folder_ / "report", folder_ / "moved #1"));
        browser_ = std::make_unique<Browser>();
    }

    void cleanup() { QCOMPARE(browser_->complaints(), QStringList()); }

    void theOverviewSaysWhatIsWrong()
    {
        browser_->open(folder_ / "moved #1/index.html");
        const QString verdict = browser_->evaluate("$('.verdict').innerText").toString();
        VERIFY_CONTAINS(verdict, "2 of 4 pairs failed");
        VERIFY_CONTAINS(verdict, "f3: around x 176, y 48, best seen with the display at -");
        browser_->waitFor("$$('#plot circle').length === 3");
        QCOMPARE(shownNames(), "f3|stray|f2|f1");
        verifyImages();
        browser_->evaluate("$('#sort').value = 'name'; $('#sort').dispatchEvent(new Event('change'))");
        QCOMPARE(shownNames(), "f1|f2|f3|stray");
        browser_->click("#failures");
        QCOMPARE(shownNames(), "f3|stray");
    }

    void theViewsWork()
    {
        openWorstPair();
        const auto panes = [&] {
            return browser_->evaluate("$$('.pane:not([hidden])').map((pane) => pane.dataset.pane).join()").toString();
        };
        browser_->waitFor("$('[data-pane=test]').hidden");
        browser_->waitFor("$('[data-pane=reference]').hidden");
        browser_->click("button[data-mode=side]");
        QCOMPARE(panes(), "reference,test");
        browser_->click("button[data-mode=wipe]");
        const double line = browser_->evaluate("$('.divider').getBoundingClientRect().x").toDouble();
        browser_->click("#zoom-in");
        browser_->drag(".divider", {100, 0});
        COMPARE_NEAR(browser_->evaluate("$('.divider').getBoundingClientRect().x").toDouble(), line + 100, 1.5);
        QVERIFY(browser_->evaluate("$('.sheet').clientWidth > 1.5 * $('.stage').clientWidth").toBool());
        browser_->click("button[data-mode=exposureMap]");
        VERIFY_CONTAINS(browser_->evaluate("$('.legend').innerText").toString(), "stops");
        browser_->click("button[data-mode=map]");
        QCOMPARE(panes(), "map");
        verifyImages();
        for (const char* name : {"stray", "f2", "f1"}) {
            browser_->click("#next");
            browser_->waitFor(QStringLiteral("$('article h1').textContent === '%1'").arg(name));
        }
        browser_->click("#overview");
        browser_->waitFor("!$('article')");
    }

    void theExposureSliderRevealsHighlightsAndShadows()
    {
        openWorstPair();
        browser_->click("button[data-mode=side]");
        const auto levelAt = [&](const char* pane, double x) {
            const QImage shown = browser_->screenshot(QStringLiteral("[data-pane=%1] .sheet").arg(pane));
            return qGreen(shown.pixel(int(x * shown.width()), shown.height() / 2));
        };
        QVERIFY(levelAt("test", 0.92) > 252 && levelAt("test", 0.1) < 8);
        for (const int direction : {-1, 1}) {
            browser_->drag("#exposure", {200 * direction, 0});
            browser_->waitFor("$('.stage').dataset.exposure === String(Number($('#exposure').value))");
            const double stops = browser_->evaluate("Number($('#exposure').value)").toDouble();
            QVERIFY(stops * direction > 4);
            const auto expected = [&](float light) {
                return 255 * plainSrgb(plainToneMap(Image({1, 1}, {light, light, light}), "aces", stops))[0].at(0, 0);
            };
            COMPARE_NEAR(levelAt("reference", 0.92), expected(40), 1.5);
            COMPARE_NEAR(levelAt("test", 0.92), expected(12), 1.5);
            COMPARE_NEAR(levelAt("test", 0.1), expected(0.004F), 1.5);
        }
        browser_->click("article .crop");
        browser_->waitFor("$('.stage').dataset.exposure < -2");
    }

    void radianceOfTheFirstReleaseIsStillRead()
    {
        openWorstPair();
        folder_.write("moved #1/old.js", readFile(SOURCE_DIR "/tests/data/radiance-1.txt"));
        // The picture runs from 0.5, 1, 2 on the left to 4, 0.25, 8 on the right.
        QCOMPARE(browser_
                     ->evaluate("loadRadiance('old.js').then(({codes}) => [0, 8, 16, 7, 15, 23].map((i) => 2 ** "
                                "(codes[i] / 64 - 127)).join())")
                     .toString(),
                 "0.5,1,2,4,0.25,8");
    }

    void fitsAPhone()
    {
        browser_->resize({360, 740});
        openWorstPair();
        QVERIFY(browser_->evaluate("document.documentElement.scrollWidth").toInt() <= 360);
        browser_->click("#overview");
        browser_->waitFor("!$('article')");
        QVERIFY(browser_->evaluate("document.documentElement.scrollWidth").toInt() <= 360);
        browser_->resize({1280, 900});
    }

    void oddNamesStayTextInEveryVersionAndLanguage()
    {
        for (const QString& name : oddNames_) {
            folder_.save("odd/" + name + ".png", scene({40, 40}, 1));
            folder_.save("<b>/" + name + ".png", scene({40, 40}, 2));
        }
        QCOMPARE(runCli({"compare", folder_ / "odd", folder_ / "<b>", folder_ / "odd", "--report", folder_ / "names",
                         "--language", "de"})
                     .status,
                 0);
        browser_->open(folder_ / "names/index.html");
        QCOMPARE(browser_->evaluate("document.documentElement.lang"), "de");
        VERIFY_CONTAINS(browser_->evaluate("$('#versions').innerText").toString(),
                        QRegularExpression("Mittel.*\n.*odd.*\n.*<b>"));
        for (const QString& name : oddNames_)
            VERIFY_CONTAINS(shownNames(), "<b>/" + name);
        for (int i = 0; i < 2 * oddNames_.size(); ++i) {
            browser_->evaluate(QStringLiteral("new Promise((done) => { addEventListener('hashchange', () => done()); "
                                              "location.hash = 'pair=%1'; })")
                                   .arg(i));
            verifyImages();
        }
    }
};

QTEST_GUILESS_MAIN(PageTest)
#include "page_test.moc"
