#include "app/compare/causes/diagnosis.h"
#include "tests/support/planted_changes.h"

#include <mutex>

using namespace flipside;
using namespace flipside::test;

/// Measures how often causes are named rightly and wrongly. docs/causes.md states the figures that it prints.
class CauseRatesTest : public QObject {
    Q_OBJECT

    enum Group { Alone, InTwos, UnderNoise, WithoutCause, GroupCount };

#ifdef FLIPSIDE_SANITIZED
    static constexpr int usualTrials = 60; ///< Each takes fifty times as long there.
#else
    static constexpr int usualTrials = 600;
#endif

    struct Tally {
        int trials = 0;
        int right = 0;
        int wrong = 0; ///< A cause was named that is not there.
    };

    struct Trial {
        Image reference;
        Image test;
        std::map<QString, Planted> causes{}; ///< Without their images.
        QString label{};
    };

    /// A render at many samples and at few, for two frames.
    std::vector<std::array<Image, 2>> renders_;

    static SharedImage stored(const Image& image, bool isHdr)
    {
        return std::make_shared<const SourceImage>(
            SourceImage{{.isHdr = isHdr, .isWithinWhite = !isHdr}, isHdr ? image.clone() : inEightBits(image)});
    }

    /// The renders bring their own noise. The drawn pictures get up to 5 to 25% either way.
    Trial pictureFor(Random& random, bool isNoisy) const
    {
        const QSize size(random.between(128, 200), random.between(96, 140));
        const int choice = random.between(0, 3);
        const auto seed = unsigned(random.between(0, 999));
        if (choice >= 2) {
            const std::array<Image, 2>& render = renders_[choice - 2];
            const QPoint corner(random.between(0, render[0].width() - size.width()),
                                random.between(0, render[0].height() - size.height()));
            const auto part = [&](const Image& whole) {
                return eachPixel(Image(size, {}),
                                 [&](Rgb, int x, int y) { return whole.pixel(corner.x() + x, corner.y() + y); });
            };
            return {part(render[0]), part(render[isNoisy]), {}, "render"};
        }
        const Image image = choice == 0 ? clouds(size, seed) : screenshot(size, seed);
        return {image.clone(),
                isNoisy ? noisy(image, 0.05F + 0.2F * random.unit(), seed) : image.clone(),
                {},
                choice == 0 ? "clouds" : "screenshot"};
    }

    static QStringList kindsFor(Group group, Random& random)
    {
        const QStringList all = plantableKinds();
        const int first = random.between(0, int(all.size()) - 1);
        if (group != InTwos)
            return group == UnderNoise && random.between(0, 7) == 0 ? QStringList() : QStringList(all[first]);
        // The two of each of these would cancel, or make one cause.
        const QList<QStringList> families{
            {"softer", "sharper"}, {"exposure", "tint"}, {"gamma", "srgb-twice", "srgb-missing"}};
        while (true) {
            const int second = random.between(0, int(all.size()) - 1);
            const auto holdsBoth = [&](const QStringList& family) {
                return family.contains(all[first]) && family.contains(all[second]);
            };
            if (second != first && std::ranges::none_of(families, holdsBoth))
                return {all[std::min(first, second)], all[std::max(first, second)]};
        }
    }

    Trial trialFor(Group group, Random& random) const
    {
        Trial trial = pictureFor(random, group == UnderNoise);
        if (group == WithoutCause) {
            const QString name = changesWithoutCause()[random.between(0, int(changesWithoutCause().size()) - 1)];
            trial.test = changeWithoutCause(name, trial.test, random);
            trial.label += ", " + name;
            return trial;
        }
        for (const QString& kind : kindsFor(group, random)) {
            trial.causes[kind] = plant(kind, trial.test, random);
            trial.test = std::move(trial.causes[kind].image);
            trial.label += ", " + kind;
        }
        return trial;
    }

    /// Right is each planted cause with its amount, and no other. Under noise, noise may be named too, and must be if
    /// it is alone.
    static Tally judge(Group group, const Trial& trial, const Explanation& explanation)
    {
        size_t found = 0;
        bool isWrong = false;
        for (const Cause& cause : explanation.causes) {
            const auto planted = trial.causes.find(cause.kind);
            if (planted == trial.causes.end()) {
                isWrong |= !cause.isNoise() || group != UnderNoise;
                continue;
            }
            found += size_t(std::ranges::all_of(planted->second.fields, [&](const auto& field) {
                return std::abs(cause.fields[field.first].toDouble() - field.second.first) <= field.second.second;
            }));
        }
        const bool isRight =
            !isWrong && found == trial.causes.size() && (group == WithoutCause || !explanation.causes.empty());
        return {1, int(isRight), int(isWrong)};
    }

private Q_SLOTS:
    void initTestCase()
    {
        for (const char* name : {"/orbit.0001.exr", "/orbit.0004.exr"})
            renders_.push_back({readImage(orbit.reference + name).rgb, readImage(orbit.tests[0] + name).rgb});
    }

    void namesMostCausesAndHardlyEverAWrongOne()
    {
        const int asked = qEnvironmentVariableIntValue("FLIPSIDE_TRIALS");
        std::array<Tally, GroupCount> tallies;
        std::mutex mutex;
        parallelFor(asked > 0 ? asked : usualTrials, {}, [&](int number) {
            Random random(unsigned(number) + 1);
            const auto group = Group(number % GroupCount);
            const Trial trial = trialFor(group, random);
            const bool isHdr = random.between(0, 1) == 1;
            const Explanation explanation =
                causes::Diagnosis({{stored(trial.reference, isHdr), stored(trial.test, isHdr)}}, {1}).explanation();
            const Tally one = judge(group, trial, explanation);
            const std::scoped_lock lock(mutex);
            tallies[group] = {tallies[group].trials + 1, tallies[group].right + one.right,
                              tallies[group].wrong + one.wrong};
            if (one.right == 0)
                qInfo("%s, trial %d (%s%s%s): %s", one.wrong ? "Wrong" : "Missed", number, qPrintable(trial.label),
                      group == UnderNoise ? ", noise" : "", isHdr ? "" : ", 8 bits",
                      qUtf8Printable(explanation.text().english()));
        });
        Tally planted;
        for (const Group group : {Alone, InTwos, UnderNoise, WithoutCause}) {
            const Tally& tally = tallies[group];
            qInfo("%s: %d trials, %d right, %d wrong",
                  std::array{"Alone", "In twos", "Under noise", "Without a cause"}[group], tally.trials, tally.right,
                  tally.wrong);
            if (group != WithoutCause)
                planted = {planted.trials + tally.trials, planted.right + tally.right, planted.wrong + tally.wrong};
        }
        QVERIFY(planted.right >= 0.95 * planted.trials);
        QVERIFY(planted.wrong + tallies[WithoutCause].wrong < 0.01 * (planted.trials + tallies[WithoutCause].trials));
    }
};

QTEST_GUILESS_MAIN(CauseRatesTest)
#include "cause_rates_test.moc"
