#include "app/batch/results_json.h"
#include "app/batch/settings_json.h"
#include "app/compare/settings/rules_search.h"
#include "app/io/write/outputs.h"
#include "app/report/facts.h"
#include "app/report/job.h"
#include "tests/gui/window_fixture.h"

#include <QPushButton>

using namespace flipside;
using namespace flipside::gui;
using namespace flipside::test;

/// Walks the table of options, so that a new row is tested in every place that it must reach.
class OptionsTest : public QObject {
    Q_OBJECT

    using Form = OptionType::Form;

    const OptionTable table_{plugins()};
    Folder folder_;
    const Inputs inputs_{folder_ / "reference", {folder_ / "test"}};

    QString writeConfig(const QString& name, const QByteArray& gain = "1") const
    {
        folder_.write(name + "/curve.spi1d", "Version 1\nFrom 0 1\nLength 2\nComponents 1\n{\n0\n" + gain + "\n}\n");
        return folder_.write(name + u'/' + name + ".ocio", R"(ocio_profile_version: 2
search_path: .
roles: {default: lin_rec709}
displays:
  Monitor: [!<View> {name: Film, colorspace: film}, !<View> {name: Raw, colorspace: lin_rec709}]
  Cinema: [!<View> {name: Film, colorspace: film}]
looks: [!<Look> {name: Same, process_space: lin_rec709, transform: !<MatrixTransform> {}}]
colorspaces:
  - !<ColorSpace> {name: lin_rec709}
  - !<ColorSpace> {name: film, from_scene_reference: !<FileTransform> {src: curve.spi1d}}
)");
    }

    /// Values that are not the default. None for an option that this test must be taught.
    QStringList sampleOf(const OptionInfo& info) const
    {
        if (info.type.form == Form::Flag)
            return {"true"};
        if (!info.type.choices.empty())
            return {info.type.choices.back().value.toString()};
        if (info.type.isColorSpace)
            return {"ACEScg"};
        if (info.parameter && info.parameter->type == ParameterInfo::Type::Tuple)
            return optionValues(info.parameter->choices.back().value);
        if (info.parameter) {
            const NumberRange& range = info.parameter->range;
            const double wanted = info.name.contains("start")                            ? -9.123456789
                                  : info.parameter->type == ParameterInfo::Type::Integer ? 3
                                                                                         : 9.123456789;
            return {QString::number(wanted <= range.maximum ? wanted : range.maximum / 7, 'g', 17)};
        }
        return QMap<QString, QStringList>{{"metrics", {"ssim,flip"}},
                                          {"fail-above", {"flip.max=0.5", "flip.mean=0.019241234567"}},
                                          {"fail-below", {"ssim.mean=0.99"}},
                                          {"treat", {"new=pass", "warning=fail"}},
                                          {"ignore-region", {"1,2,3,4", "-5,6,7,8"}},
                                          {"ignore-mask", {folder_ / "mask.png"}},
                                          {"also-reference", {folder_ / "test", folder_ / "other"}},
                                          {"layer", {""}},
                                          {"ocio", {folder_ / "other/other.ocio"}},
                                          {"view", {"Raw"}},
                                          {"display", {"Cinema"}},
                                          {"look", {"Same"}}}
            .value(info.name);
    }

    /// What an option needs beside it to mean anything.
    Options contextOf(const OptionInfo& info) const
    {
        if (!QStringList{"ocio", "view", "display", "look"}.contains(info.name))
            return {};
        return {{"ocio", {folder_ / "show/show.ocio"}}, {"view", {"Film"}}};
    }

    Options withSample(const OptionInfo& info) const
    {
        Options options = contextOf(info);
        putOption(options, {info.name, sampleOf(info)});
        return options;
    }

    QByteArray tomlOf(const Options& options) const
    {
        QString text;
        for (const auto& [name, values] : options) {
            const OptionType& type = table_[name].type;
            const QString quoted = u'\'' + values.join("', '") + u'\'';
            text += name + " = " +
                    (type.form == Form::Flag                         ? values.front()
                     : type.form == Form::Repeated || type.count > 1 ? u'[' + quoted + u']'
                                                                     : quoted) +
                    u'\n';
        }
        return text.toUtf8();
    }

    QStringList flagsOf(const Options& options) const
    {
        QStringList words;
        for (const auto& [name, values] : options) {
            const Form form = table_[name].type.form;
            for (const QString& value : form == Form::Repeated ? values : QStringList())
                words << "--" + name + u'=' + value;
            if (form != Form::Repeated)
                words << "--" + name << (form == Form::Flag ? QStringList() : values);
        }
        return words;
    }

    /// Member by member and not through the table, but for what is no option.
    static bool areAlike(Settings actual, const Settings& expected)
    {
        actual.read.keepStored = expected.read.keepStored;
        actual.locked = expected.locked;
        return actual == expected;
    }

    QString fingerprintWith(const Options& options) const
    {
        return fingerprintsOf(settingsWith(options), pairInputs(inputs_).pairs).ofPairs.at(0);
    }

    void addRows() const
    {
        QTest::addColumn<QString>("name");
        for (const OptionInfo& info : table_.rows())
            QTest::newRow(qPrintable(info.name)) << info.name;
    }

private Q_SLOTS:
    void init()
    {
        folder_.saveSequences(1, "exr", {32, 24});
        folder_.save("mask.png", Image({32, 24}, {0, 0, 0}));
        writeConfig("show");
        writeConfig("other");
        QFile::remove(folder_ / "reference/flipside.toml");
        QFile::remove(folder_ / "flipside.ini");
    }

    void whatChangesAScoreChangesTheFingerprint_data() { addRows(); }
    void whatChangesAScoreChangesTheFingerprint()
    {
        QFETCH(QString, name);
        const OptionInfo& info = table_[name];
        QVERIFY2(!sampleOf(info).isEmpty(), "Give this option a sample.");
        const Options before = contextOf(info);
        const Options after = withSample(info);
        QVERIFY(settingsWith(before).general() != settingsWith(after).general());
        const QString fingerprint = fingerprintWith(after);
        QCOMPARE(fingerprint != fingerprintWith(before), info.effect == OptionInfo::Effect::Score);

        Engine engine(plugins());
        const Run first = runJob(engine, {inputs_, settingsWith(before)});
        const Run second = runJob(engine, {inputs_, settingsWith(after)});
        QVERIFY(first.pairs.at(0).fingerprint != second.pairs.at(0).fingerprint);
        QVERIFY(
            !differingFields(toJson(first.settings, first.loaded), toJson(second.settings, second.loaded)).isEmpty());
        for (const auto& [id, score] : info.effect == OptionInfo::Effect::Verdict ? first.pairs[0].metrics : Scores())
            QVERIFY(score.values == second.pairs[0].metrics.at(id).values);
        if (!info.label.isEmpty() && (!info.metric || first.settings.general().metrics.contains(info.metric->id)))
            QVERIFY(settingsFacts(first) != settingsFacts(second));

        if (info.type.form == Form::Path) {
            QCOMPARE(fingerprintWith(after), fingerprint);
            folder_.save("mask.png", Image({32, 24}, {1, 1, 1}));
            folder_.write("other/curve.spi1d", readFile(folder_ / "other/curve.spi1d").replace("\n1\n}", "\n0.25\n}"));
            QVERIFY(fingerprintWith(after) != fingerprint);
        }
    }

    void itSurvivesTheFlagsJsonAndToml_data() { addRows(); }
    void itSurvivesTheFlagsJsonAndToml()
    {
        QFETCH(QString, name);
        const OptionInfo& info = table_[name];
        const Options options = withSample(info);
        const Settings expected = settingsWith(options).general();

        const ProgramResult run =
            runCli(QStringList{"compare", inputs_.reference, inputs_.tests[0], "--json", "-"} + flagsOf(options));
        QJsonObject json = run.json()["settings"].toObject();
        QVERIFY2(areAlike(settingsFromJson(json, plugins()).general(), expected), qPrintable(run.err));
        // As an earlier release wrote it, with only the field for each option.
        for (const char* field : {"base", "chosen", "rules_files"})
            json.remove(field);
        QVERIFY(areAlike(settingsFromJson(json, plugins()).general(), expected));

        folder_.write("reference/flipside.toml", tomlOf(options));
        const SettingsStack ruled = withRulesOf(settingsWith(), inputs_);
        QVERIFY(ruled.general() == expected);
        QVERIFY(settingsFromJson(toJson(ruled, {}), plugins()).layers().files == ruled.layers().files);

        folder_.write("reference/flipside.toml", "[[rule]]\nmatch = 'f.1'\n" + tomlOf(options));
        Settings ofPair;
        const QString error = errorOf([&] { ofPair = withRulesOf(settingsWith(), inputs_).forPair({.name = "f.1"}); });
        ofPair.rules.clear();
        QVERIFY2(info.scope == OptionInfo::Scope::Pair ? ofPair == expected : error.contains("whole run"),
                 qPrintable(error));
    }

    void itSurvivesTheWindow_data() { addRows(); }
    void itSurvivesTheWindow()
    {
        QFETCH(QString, name);
        const OptionInfo& info = table_[name];
        const Options options = withSample(info);
        const Settings expected = settingsWith(options).general();
        {
            folder_.write("reference/flipside.toml", tomlOf(options));
            Window window(folder_, Renderer::Cpu);
            window.open({inputs_.reference, inputs_.tests[0]});
            window.find<QPushButton>("resetSettings").click();
            QVERIFY(areAlike(window.session.settings(), expected));
            QVERIFY(window.session.preferences().empty());
            QVERIFY(info.tooltip.isEmpty() || info.parameter || window.mainWindow.findChild<QWidget*>(name));

            runJob(window.workspace.engine, {inputs_, window.session.stack(), {}, false, {.json = folder_ / "r.json"}});
            QFile::remove(folder_ / "reference/flipside.toml");
            window.open({inputs_.reference, inputs_.tests[0]});
            QVERIFY(areAlike(window.session.settings(), settingsWith().general()));
            window.open({folder_ / "r.json"});
            QVERIFY(areAlike(window.session.settings(), expected));

            window.open({inputs_.reference, inputs_.tests[0]});
            window.session.choose(options);
            QVERIFY(areAlike(window.session.settings(), expected));
            QVERIFY(window.mainWindow.close());
        }
        const Options remembered = Preferences::load(folder_ / "flipside.ini", plugins()).settings;
        QVERIFY(settingsWith(remembered).general() == (info.isRemembered ? expected : settingsWith().general()));
    }
};

QTEST_MAIN(OptionsTest)
#include "options_test.moc"
