#include "app/batch/rating.h"
#include "tests/support/fixtures.h"

using namespace flipside;
using namespace flipside::test;

class RatingTest : public QObject {
    Q_OBJECT

    Folder folder_;
    const Image grey_{{96, 64}, {0.2F, 0.2F, 0.2F}};

    QString wordsFor(const Image& test, const Options& options = {}) const
    {
        const SettingsStack settings = SettingsStack::of(plugins(), options);
        const Pair pair{.reference = folder_.save("a.exr", grey_), .test = folder_.save("b.exr", test)};
        const Comparison comparison = Engine(plugins()).compare(pair, settings.general());
        return ratingOf(comparison.result, visibilityOf(comparison, settings.leadMetric(), {}), settings.general())
            .words.english();
    }

private Q_SLOTS:
    void withNoLimitItSaysHowTheDifferenceLooks()
    {
        QCOMPARE(wordsFor(grey_), "No difference");
        QCOMPARE(wordsFor(painted(grey_, {4, 4, 2, 2}, {0.21F, 0.2F, 0.2F})), "Hard to see");
        QCOMPARE(wordsFor(painted(grey_, {4, 4, 20, 20}, {1, 0, 0})), "Visible");
        QCOMPARE(wordsFor(painted(grey_, {4, 4, 1, 1}, {NAN, 0.2F, 0.2F})), "Visible");
    }

    void aLimitHasTheLastWord()
    {
        const Image flawed = painted(grey_, {4, 4, 20, 20}, {1, 0, 0});
        QCOMPARE(wordsFor(flawed, {{"fail-above", {"flip.mean=0.5"}}}), "Passed");
        QCOMPARE(wordsFor(flawed, {{"fail-above", {"flip.mean=0.001"}}}), "Failed");
        QCOMPARE(wordsFor(flawed, {{"fail-above", {"flicker.mean=0.5"}}}), "Visible");
        QCOMPARE(wordsFor(grey_, {{"fail-above", {"flip.mean=0.5"}}}), "No difference");
    }
};

QTEST_GUILESS_MAIN(RatingTest)
#include "rating_test.moc"
