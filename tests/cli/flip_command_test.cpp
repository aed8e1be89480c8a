#include "app/io/write/outputs.h"
#include "app/nvidia/flip_options.h"
#include "tests/support/fixtures.h"

#include <QImage>

using namespace flipside;
using namespace flipside::test;

/// What differs from NVIDIA's tool on purpose, and what its Python build lacks. tests/python has the two side by side.
class FlipCommandTest : public QObject {
    Q_OBJECT

    Folder folder_;
    const Image scene_ = scene({96, 64}, 1, 6);
    const QString reference_ = folder_.save("r.exr", scene_);
    const QString test_ = folder_.save("t.exr", noisy(scene_, 0.3F, 2));

    ProgramResult flip(const QString& reference, const QString& test, const QString& options) const
    {
        return runCli(QStringList{"flip", "-r", reference, "-t", test, "-d", folder_ / "out"} +
                      options.split(u' ', Qt::SkipEmptyParts));
    }

private Q_SLOTS:
    void exitStatuses_data()
    {
        QTest::addColumn<int>("status");
        for (const char* options : {"", "-et -etp mean 1", "-etp max 0", "-cstart inf -cstop inf -n -1", "--unknown"})
            QTest::addRow("%s ", options) << 0;
        for (const char* options : {"-et -etp MAX 0.01", "-et -etp weighted-median 0.001", "-et -etp median 0.1",
                                    "-et -etp mean 2", "-ppd x", "-ppd 0", "-vc 1 2", "-t missing.exr", "-b a -t b"})
            QTest::addRow("%s ", options) << 1;
        for (const char* options : {"-tm filmic", "-cstart 2 -cstop 1", "-cstart 40", "-cstop -40", "-n 0"})
            QTest::addRow("%s ", options) << 255;
    }

    void exitStatuses()
    {
        QFETCH(int, status);
        const ProgramResult result = flip(reference_, test_, QTest::currentDataTag());
        QVERIFY2(result.status == status, qPrintable(QString::number(result.status) + result.err));
        QVERIFY(status == 0 || result.err.startsWith("error: ") || result.out.contains("Exiting with failure code"));
    }

    void aNanPassesNoGate()
    {
        const QString broken = folder_.save("nan.exr", painted(scene_, {5, 7, 1, 1}, {NAN, 0, 0}));
        const ProgramResult gated = flip(reference_, broken, "-et -etp mean 1");
        QCOMPARE(gated.status, 1);
        VERIFY_CONTAINS(gated.err, "x 5, y 7");
        const ProgramResult plain = flip(reference_, broken, "");
        QCOMPARE(plain.status, 0);
        QVERIFY(plain.err.contains("NaN") && !plain.out.contains("NaN"));
    }

    void aBlackReferencePassesNoGate()
    {
        const Image black(scene_.size(), {});
        for (const Image& dark : {black.clone(), painted(black, {0, 0, 20, 20}, {1, 1, 1})}) {
            const ProgramResult result = flip(folder_.save("black.exr", dark), test_, "-et");
            QCOMPARE(result.status, 1);
            VERIFY_CONTAINS(result.err, "black");
        }
    }

    void whatIsClampedAwayPassesNoGate()
    {
        const auto flat = [&](const QString& name, float value) {
            return folder_.save(name, Image({40, 40}, {value, value, value}));
        };
        QCOMPARE(flip(flat("bright.exr", 1e5F), flat("brighter.exr", 1e6F), "-et").status, 1);
    }

    void aLinkNamedFlipIsThatCommand()
    {
        QVERIFY(QFile::link(cliPath(), folder_ / "flip"));
        const ProgramResult result =
            runProgram(folder_ / "flip", {"-r", reference_, "-t", reference_, "-v", "1", "-nerm", "-nexm"});
        QCOMPARE(result.out.split(u'\n')[1], "     Mean: 0.000000");
    }

    void noInputIsOverwritten()
    {
        const QString picture = folder_.save("out/kept.png", scene({32, 32}, 3));
        const QByteArray before = readFile(picture);
        for (const QString& options : {QString("-b kept"), "-c " + picture}) {
            const ProgramResult result = flip(picture, picture, options);
            QCOMPARE(result.status, 1);
            VERIFY_CONTAINS(result.err, "one of the inputs");
        }
        QCOMPARE(readFile(picture), before);
    }

    void aNameStaysTextInTheCsv()
    {
        QCOMPARE(flip(reference_, folder_.save("a\",b.exr", scene_), "-c " + folder_ / "rows.csv").status, 0);
        VERIFY_CONTAINS(readFile(folder_ / "rows.csv"), "a\"\",b.exr\",\"0.000000\"");
    }

    void theHistogramIsAPicture()
    {
        QCOMPARE(flip(reference_, test_, "-hist -lg --y-max 9000 -b one").status, 0);
        QVERIFY(!QImage(folder_ / "out/one.log_weighted_histogram.png").isNull());
        QCOMPARE(flip(reference_, test_, "-hist -t " + reference_).status, 0);
        QCOMPARE(folder_.files("out").filter("overlapping_weighted_histogram.flip.r.t.r.67ppd.hdr.aces.").size(), 1);
    }

    void anyArgumentsGiveOptionsOrAnError()
    {
        const QStringList words =
            QString("-r -t -vc -n -et -etp -cstart -d -c --y-max - -- a 1 -1 inf nan 1e99 max").split(u' ');
        Random random(1);
        int accepted = 0;
        for (int i = 0; i < 3000; ++i) {
            QStringList arguments{"-r", "first", "-t", "x"};
            for (int n = random.between(0, 6); n > 0; --n)
                arguments << words[random.between(0, int(words.size()) - 1)];
            errorOf([&] {
                const nvidia::FlipOptions options = nvidia::parseFlipOptions(arguments);
                QCOMPARE(options.reference, "first");
                QVERIFY(!options.gate || (options.gate->limit >= 0 && options.gate->limit <= 1));
                ++accepted;
            });
        }
        QVERIFY(accepted > 500 && accepted < 3000);
    }
};

QTEST_GUILESS_MAIN(FlipCommandTest)
#include "flip_command_test.moc"
