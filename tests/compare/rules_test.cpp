#include "app/compare/engine.h"
#include "app/compare/settings/globs.h"
#include "app/compare/settings/rules_search.h"
#include "metrics/pooling/statistics.h"
#include "tests/support/fixtures.h"

using namespace flipside;
using namespace flipside::test;

class RulesTest : public QObject {
    Q_OBJECT

    Folder folder_;

    SettingsStack settingsOf(const QByteArray& toml, const Options& given = {})
    {
        return withRulesOf(settingsWith(given), {}, folder_.write("rules.toml", toml));
    }

    static QString limitsOf(const SettingsStack& settings, const QString& name)
    {
        QStringList texts;
        for (const Threshold& limit : settings.forPair({.name = name}).thresholds)
            texts << limit.toString();
        texts.sort();
        return texts.join(u' ');
    }

private Q_SLOTS:
    void globsAgreeWithARegularExpression()
    {
        Random random(5);
        const QStringList parts{"a", "b", "/", "*", "?", "[a-b]", "[!a]"};
        const QStringList meanings{"a", "b", "/", ".*", ".", "[ab]", "[^a]"};
        for (int round = 0; round < 3000; ++round) {
            QString glob, pattern, text;
            for (int i = random.between(0, 5); i > 0; --i) {
                const int part = random.between(0, 6);
                glob += parts[part];
                pattern += meanings[part];
            }
            for (int i = random.between(0, 5); i > 0; --i)
                text += parts[random.between(0, 2)];
            QVERIFY2(fitsGlob(text, glob) == text.contains(QRegularExpression("^" + pattern + "$")),
                     qPrintable(glob + " " + text));
            QVERIFY(fitsGlob(glob, globFor(glob)));
        }
    }

    void theIndexMissesNoGlobThatFits()
    {
        Random random(6);
        const QStringList parts{"a", "b", "ab", "/", " ", "*", "?", "[a-b]", "[!a]", "[", "]", "[[]", "[]a]", "[aba]"};
        const auto made = [&](int most) {
            QString text;
            for (int i = random.between(0, 5); i > 0; --i)
                text += parts[random.between(0, most)];
            return text;
        };
        QStringList globs(400);
        std::ranges::generate(globs, [&] { return made(int(parts.size()) - 1); });
        const GlobIndex index(globs);
        const std::vector<NameGlob> compiled(globs.begin(), globs.end());
        int fitting = 0;
        for (int round = 0; round < 400; ++round) {
            const QString name = round % 2 == 0 ? globs[round] : made(4) + (round % 4 == 1 ? " [aba]" : "");
            std::vector<int> candidates;
            index.addCandidates(name, candidates);
            for (int i = 0; i < globs.size(); ++i) {
                fitting += compiled[i].fits(name);
                QVERIFY2(!compiled[i].fits(name) || std::ranges::count(candidates, i) > 0,
                         qPrintable(globs[i] + " against " + name));
            }
        }
        QVERIFY(fitting > 1000);
    }

    void aBracketMayBeALayer()
    {
        for (const char* name : {"a [diffuse]", "img[1]", "a [Z]", "what?", "a*b [x[0]]"})
            QVERIFY2(NameGlob(name).fits(name), name);
        QVERIFY(NameGlob("*[depth]").fits("a [depth]") && !NameGlob("*[depth]").fits("road"));
        QVERIFY(NameGlob("ui/* [Crypto*]").fits("ui/a [CryptoObject00]") && !NameGlob("* [diffuse]").fits("a d"));
        // Sets that were written as sets still are.
        QVERIFY(NameGlob("*[LR]").fits("eyeL") && NameGlob("*[a-f]").fits("road") &&
                NameGlob("cam[LRTB]").fits("camT"));
        QVERIFY(NameGlob("*[abcd]").fits("road") && NameGlob("a [[]diffuse]").fits("a [diffuse]"));
        QCOMPARE(NameGlob("*[depth]").doubtfulBracket() + NameGlob("*[Z]").doubtfulBracket(), "depthZ");
        for (const char* clear : {"* [depth]", "*[a-z]", "*[0-9]", "*[123]", "cam[LR]", "*[!a]"})
            QVERIFY2(NameGlob(clear).doubtfulBracket().isEmpty(), clear);
    }

    void aRuleMayBeForOneLayer()
    {
        const QByteArray toml = "fail-above.flip.max = 0.1\n[[rule]]\nlayer = 'depth'\nfail-above.flip.max = 0.2\n"
                                "[[rule]]\nmatch = 'hud'\nlayer = 'AO'\nfail-above.flip.max = 0.3\n"
                                "[[rule]]\nmatch = '*'\nlayer = 'crypto*'\nfail-above.flip.max = 0.4\n";
        const auto limitOf = [](const Settings& settings) { return settings.thresholds.at(0).limit; };
        const SettingsStack all = settingsOf(toml, {flagOption("all-layers", true)});
        QCOMPARE(limitOf(all.forPair({.name = "road", .layer = "ViewLayer.Depth"})), 0.2);
        QCOMPARE(limitOf(all.forPair({.name = "road", .layer = "AO"})), 0.1);
        QCOMPARE(limitOf(all.forPair({.name = "hud", .layer = "AO"})), 0.3);
        QCOMPARE(limitOf(all.forPair({.name = "hud", .layer = ""})), 0.1);
        QCOMPARE(limitOf(all.forPair({.name = "hud", .layer = "CryptoObject00"})), 0.4);
        // With one layer to a file, a rule that has a match chooses it. The others never do.
        const SettingsStack one = settingsOf(toml);
        QCOMPARE(one.forPair({.name = "hud"}).read.layer, "AO");
        QVERIFY(!one.forPair({.name = "road"}).read.layer && limitOf(one.forPair({.name = "road"})) == 0.1);
        QCOMPARE(limitOf(settingsOf(toml, {layerOption("depth")}).forPair({.name = "road"})), 0.2);
        // In a suite of all layers it stays a filter, also where the user looks at one.
        const Settings asked = settingsOf("all-layers = true\n" + toml, {layerOption("spec")}).forPair({.name = "hud"});
        QVERIFY(asked.read.layer == "spec" && limitOf(asked) == 0.1);
        QCOMPARE(settingsOf("[[rule]]\nmatch = '*'\nlayer = 'AO'").forPair({.name = "hud"}).read.layer, "AO");
        QVERIFY(NameGlob("a.exr [spec]").fitsAny(Pair{.name = "a", .test = "t/a.exr", .layer = "spec"}.spellings()));
    }

    void percentilesAreTheSortedElements()
    {
        Random random(2);
        for (int round = 0; round < 12; ++round) {
            Plane map({random.between(1, 300), random.between(60, 200)});
            for (float& value : map.values())
                value = random.between(0, 99) < 9 * round ? 0 : random.unit() * random.unit();
            std::vector<float> sorted(map.values().begin(), map.values().end());
            std::ranges::sort(sorted);
            QCOMPARE(quantilesOf(map).percentiles,
                     (std::array<double, 2>{sorted[sorted.size() * 95 / 100], sorted[sorted.size() * 99 / 100]}));
        }
    }

    void theCommandLineOverridesTheTopAndRulesOverrideBoth()
    {
        const SettingsStack settings =
            settingsOf("\xEF\xBB\xBF"
                       "fail-above = { flip.mean = 0.02, \"flip.max\" = 0.1 }\r\npixels-per-degree = 40\r\n"
                       "[[rule]]\r\nmatch = 'ui/*'\r\nfail-above.flip.max = 0.3\r\n"
                       "[[rule]]\r\nmatch = '*/hud'\r\nfail-above = { flip.max = 0.4, pixels.changed = 9 }\r\n",
                       {{"fail-above", {"flip.max=0.2"}}});
        QCOMPARE(limitsOf(settings, "sky"), "flip.max=0.2 flip.mean=0.02");
        QCOMPARE(limitsOf(settings, "ui/deep/menu"), "flip.max=0.3 flip.mean=0.02");
        QCOMPARE(limitsOf(settings, "ui/hud"), "flip.max=0.4 flip.mean=0.02 pixels.changed=9");
        QCOMPARE(settings.general().parameters["flip"]["pixels_per_degree"], 40);
        QCOMPARE(settings.general().metrics, QStringList({"flip", "mse", "ssim", "pixels"}));
    }

    void aMistakeNamesItsLine()
    {
        for (const auto& [toml, words] :
             {std::pair("\nfail-abve = {}",
                        "rules.toml, line 2: there is no key 'fail-abve'; did you mean 'fail-above'?"),
              {"[[rules]]\nmatch = 'a'", "did you mean 'rule'"},
              {"[[rule]]\nmatch = 'a'\nall-layers = true", "line 3: 'all-layers' applies to the whole run"},
              {"[[rule]]\nmode = 'ldr'", "line 1: this rule needs"},
              {"fail-above = { flip.meen = 1 }", "no value 'meen'"},
              {"ignore-region = [[1, 2, 3]]", "X,Y,W,H"},
              {"ignore-alpha = 'no'", "true or false"},
              {"\n\nmode = ", "line 3"}})
            VERIFY_CONTAINS(errorOf([&, toml = toml] { settingsOf(toml); }), words);
    }

    void savingKeepsCommentsAndAllElse()
    {
        const QByteArray before =
            "# Ours\nmode = 'ldr' # always\n\n[fail-above] # tight\n'flip.mean' = 0.02 # by trial\n\n"
            "# The HUD\n[[rule]]\nmatch = 'hud#1'\nignore-region = [ # counters\n  [0, 0, 9, 9], # fps\n]\n";
        const OptionTable table(plugins());
        RulesFile file = settingsOf(before).layers().files.at(0);
        QCOMPARE(editedRules(before, file, table), before);
        putOption(file.content.options, {"fail-above", {"flip.mean=0.03"}});
        file.content.rules[0].options = {{"ignore-region", {"1,2,3,4"}}};
        file.content.rules.push_back({"a\"b", {{"fail-below", {"ssim.mean=0.9"}}}});
        QCOMPARE(editedRules(before, file, table),
                 "# Ours\nmode = 'ldr' # always\nfail-above = { \"flip.mean\" = 0.03 }\n\n# tight\n# by trial\n\n"
                 "# The HUD\n[[rule]]\nmatch = 'hud#1'\nignore-region = [[1, 2, 3, 4]] # counters\n# fps\n\n"
                 "[[rule]]\nmatch = \"a\\\"b\"\nfail-below = { \"ssim.mean\" = 0.9 }\n");
        VERIFY_CONTAINS(errorOf([&] { editedRules("mode = 'hdr'", file, table); }), "has changed");
    }

    void whatIsIgnoredTakesTheReferencesValues()
    {
        const Image reference = scene({64, 48}, 1, 2);
        const Pair pair{
            "a", folder_.save("r.exr", reference),
            folder_.save("t.exr", painted(painted(reference, {0, 0, 10, 10}, {NAN, 9, 9}), {40, 20, 5, 2}, {7, 7, 7}))};
        Engine engine(plugins());
        Settings settings = settingsOf("fail-above.pixels.changed = 0\nignore-region = [-5, -5, 15, 15]").general();
        PairResult result = engine.compare(pair, settings).result;
        QCOMPARE(result.value("pixels", "changed"), 10);
        QVERIFY(result.ignoredPixels == 100 && result.nonFinite[1] == 0 && result.failures.size() == 1);

        // Stored greys of 0.54 and 0.48.
        const Image mask = painted(painted(Image({64, 48}, {0, 0, 0}), {40, 20, 5, 1}, {0.25F, 0.25F, 0.25F}),
                                   {40, 21, 5, 1}, {0.2F, 0.2F, 0.2F});
        settings.ignoredMask = folder_.save("mask.png", mask);
        QCOMPARE(engine.compare(pair, settings).result.value("pixels", "changed"), 5);
        settings.ignoredMask = folder_.save("small.png", Image({8, 8}, {1, 1, 1}));
        VERIFY_CONTAINS(engine.compare(pair, settings).result.message.english(), "small.png is 8×8");
        settings.ignoredMask = folder_.save("small.exr", Image({48, 64}, {1, 1, 1}));
        VERIFY_CONTAINS(engine.compare(pair, settings).result.message.english(), "small.exr is 48×64");
        // The header is enough to refuse it, and here is all that there is.
        settings.ignoredMask = folder_.write(
            "huge.png", QByteArray::fromHex("89504e470d0a1a0a0000000d4948445200003e8000003e800800000000"));
        VERIFY_CONTAINS(engine.compare(pair, settings).result.message.english(), "huge.png is 16000×16000");
    }
};

QTEST_GUILESS_MAIN(RulesTest)
#include "rules_test.moc"
