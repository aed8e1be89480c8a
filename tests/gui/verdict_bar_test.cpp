#include "app/gui/widgets/value_table.h"
#include "tests/gui/window_fixture.h"
#include "tests/support/exr_files.h"
#include "tests/support/planted_changes.h"

#include <QLabel>
#include <QPushButton>
#include <QToolButton>

using namespace flipside;
using namespace flipside::gui;
using namespace flipside::test;

class VerdictBarTest : public QObject {
    Q_OBJECT

    static constexpr QRect shadow{80, 50, 12, 12};
    Folder folder_;
    std::unique_ptr<Window> window_;

    void waitForWords(const QString& words) const
    {
        waitUntil([&] { return window_->find<QLabel>("verdictText").text().startsWith(words); });
    }
    void waitUntilUndone() const
    {
        waitUntil([&] { return window_->workspace.frames.isUpToDate() && window_->workspace.causes.isUndone(); });
    }
    int heatAt(QPoint pixel) const { return qRed(window_->drawnAt(2, pixel)); }

private Q_SLOTS:
    void initTestCase()
    {
        for (int frame = 1; frame <= 4; ++frame) {
            const Image image = clouds({128, 96}, frame);
            folder_.save(QStringLiteral("golden/f.000%1.exr").arg(frame), image);
            folder_.save(QStringLiteral("out/f.000%1.exr").arg(frame),
                         frame == 1   ? painted(eachValue(image, [](double v) { return 2 * v; }), shadow, {0, 0, 0})
                         : frame == 2 ? warped(image, [](QPointF p) { return QPointF(127 - p.x(), p.y()); })
                         : frame == 3 ? painted(image, shadow, {0, 0, 0})
                                      : image.clone());
        }
    }

    void init()
    {
        QFile::remove(folder_ / "flipside.ini");
        window_ = std::make_unique<Window>(folder_, Renderer::Cpu);
        window_->open({folder_ / "golden", folder_ / "out"});
        window_->waitForScores();
    }

    void cleanup() { window_.reset(); }

    void itFollowsThePairOnView()
    {
        const QSize size = window_->canvas.size();
        for (const char* words : {"The test is 1.00 stops brighter", "The test is mirrored", "No simple cause",
                                  "Every pixel is the same"}) {
            waitForWords(words);
            QCOMPARE(window_->find<QPushButton>("withoutCauses").isVisible(), QString(words).startsWith("The test"));
            QCOMPARE(window_->canvas.size(), size);
            window_->press("Down");
        }
    }

    void onlyTheValueThatFailedIsRed()
    {
        const QLabel& rating = window_->find<QLabel>("rating");
        const QLabel& score = window_->find<QLabel>("score");
        const auto shown = [&] {
            return QStringList{rating.text(), rating.property("tone").toString(), score.property("tone").toString(),
                               window_->find<QToolButton>("scoreName").text()};
        };
        QCOMPARE(score.text(), formatValue(window_->session.results()[0]->value("flip", "mean").value_or(0)));
        QCOMPARE(shown(), QStringList({"Visible", "warning", "", "FLIP"}));
        window_->session.choose({{"fail-above", {"flip.mean=0.05"}}});
        QCOMPARE(shown(), QStringList({"Failed", "error", "error", "FLIP, limit 0.05"}));
        waitForWords("The test is 1.00 stops brighter");
        window_->session.choose({{"fail-above", {"flip.mean=0.99"}}});
        QCOMPARE(shown(), QStringList({"Passed", "good", "", "FLIP, limit 0.99"}));
        window_->session.choose({{"fail-above", {"flip.mean=0.99", "flip.max=0.1"}}});
        QCOMPARE(shown(), QStringList({"Failed", "error", "error", "FLIP · Maximum, limit 0.1"}));
        QCOMPARE(score.text(), formatValue(window_->session.results()[0]->value("flip", "max").value_or(0)));
        window_->session.choose({{"fail-above", {"flip.mean=0.99", "mse.max=0.001"}}});
        QCOMPARE(shown(), QStringList({"Failed", "error", "", "FLIP, limit 0.99"}));
        waitForWords("MSE · Maximum is");
    }

    void whatWouldBeMisreadIsSaidFirst()
    {
        window_->session.choose({{"ignore-region", {"0,0,64,96"}}});
        waitForWords("50% is ignored");
        const Image image = clouds({48, 32}, 1);
        window_->open({folder_.save("a.exr", image), folder_.save("b.exr", painted(image, {5, 6, 1, 1}, {NAN, 0, 0})),
                       folder_.save("c.exr", image)});
        waitForWords("The test has a NaN or an infinity at x 5, y 6.");
        window_->press("Shift+H");
        waitForWords("b against the reference:");
    }

    void aChangedLayerIsNotGreen()
    {
        const Image image = clouds({48, 32}, 1);
        window_->open({saveExr(folder_, "r.exr", {ExrPartSpec().add("", image).add("spec", image)}),
                       saveExr(folder_, "t.exr", {ExrPartSpec().add("", image).add("spec", clouds({48, 32}, 2))})});
        waitForWords("Every pixel of this layer is the same. These differ: spec.");
        QCOMPARE(window_->find<QLabel>("rating").property("tone"), "warning");
        waitUntil([&] { return window_->find<QLabel>("runVerdict").property("tone") == "warning"; });
        window_->find<QPushButton>("showChangedLayer").click();
        window_->settle();
        QCOMPARE(window_->session.layerOnView(), "spec");
        waitForWords("You are looking at spec");
        QCOMPARE(window_->find<QLabel>("rating").text(), "Other layers differ");
        window_->find<QPushButton>("showScoredLayer").click();
        QVERIFY(!window_->session.isLookingAside());
    }

    void aPairWithoutTheLayerOnViewShowsItsOwn()
    {
        window_->session.lookAt("absent");
        waitUntil([&] { return !window_->session.isLookingAside(); });
        waitForWords("The test is 1.00 stops brighter");
    }

    void warningsAreCountedAndOneClickAway()
    {
        const QString image = folder_ / "golden/f.0001.exr";
        window_->open({image, image});
        auto& count = window_->find<QToolButton>("warningCount");
        waitUntil([&] { return count.isVisible() && count.text() == "1 warning"; });
        count.click();
        QVERIFY(window_->find<QLabel>("pairWarnings").isVisible());
        VERIFY_CONTAINS(window_->find<QLabel>("pairWarnings").text(), "the same file");
    }

    void theStatusBarGivesThePixel()
    {
        window_->view.setCursor(QPoint(10, 12));
        const float red = clouds({128, 96}, 1)[0].at(10, 12);
        const QString text = window_->find<QLabel>("pixelValues").text().simplified();
        QVERIFY2(text.startsWith("x 10, y 12 Reference " + formatValue(red)), qPrintable(text));
        VERIFY_CONTAINS(text, "Test " + formatValue(2 * red));
    }

    void undoingShowsWhatRemainsAndChangesNoResult()
    {
        waitForWords("The test is 1.00");
        const double score = window_->session.results()[0]->value("flip", "mean").value_or(0);
        const QRgb corner = window_->canvas.snapshot().pixel(1, 1);
        QVERIFY(heatAt({20, 20}) > 100);
        window_->find<QPushButton>("withoutCauses").click();
        waitUntilUndone();
        QVERIFY(heatAt({20, 20}) < 10);
        QVERIFY(heatAt(shadow.center()) > 150);
        QCOMPARE(window_->drawnAt(0, {20, 20}), window_->drawnAt(1, {20, 20}));
        QVERIFY(window_->canvas.snapshot().pixel(1, 1) != corner);
        QCOMPARE(window_->session.results()[0]->value("flip", "mean"), score);
        window_->press("N");
        QVERIFY(window_->view->spot.intersects(shadow));

        // It stays on, but only a pair that has a cause is marked.
        window_->press("F, Down");
        waitUntilUndone();
        QVERIFY(heatAt({20, 20}) < 10);
        window_->press("Down");
        waitForWords("No simple cause");
        QVERIFY(!window_->workspace.causes.isUndone());
        window_->press("Home");
        waitUntilUndone();
        window_->press("Z");
        QVERIFY(heatAt({20, 20}) > 100);
        QCOMPARE(window_->canvas.snapshot().pixel(1, 1), corner);
    }

    void versionsSideBySideAreNotUndone()
    {
        folder_.save("other/f.0001.exr", clouds({128, 96}, 1));
        window_->open({folder_ / "golden", folder_ / "out", folder_ / "other"});
        window_->press("Z");
        waitUntilUndone();
        window_->press("Q");
        QVERIFY(!window_->workspace.causes.isUndone());
        QVERIFY(!window_->find<QPushButton>("withoutCauses").isVisible());
        window_->press("T");
        waitUntilUndone();
    }

    void aNewSettingIsExplainedAnew()
    {
        waitForWords("The test is 1.00 stops brighter, a factor of 2. That explains most");
        window_->session.choose({{"ignore-region", {"76,46,20,20"}}});
        waitForWords("The test is 1.00 stops brighter, a factor of 2. That leaves only rounding.");
        window_->session.choose({flagOption("explain", false)});
        QCOMPARE(window_->find<QLabel>("verdictText").text(), "");
        QVERIFY(!window_->workspace.causes.explanation());
    }

    void aRegionGivesItsMeanColorsAndTheirRatio()
    {
        const auto& table = window_->find<ValueTable>("regionColors");
        window_->press("Ctrl+2");
        QVERIFY(!table.isVisible());
        window_->view.set(&View::selection, QRect(10, 10, 1, 1));
        waitUntil([&] { return table.rows().size() == 5; });
        QVERIFY(table.isVisible());
        const float red = clouds({128, 96}, 1)[0].at(10, 10);
        QCOMPARE(table.rows()[1][1], formatValue(red));
        QCOMPARE(table.rows()[1][2], formatValue(2 * red));
        QCOMPARE(table.rows()[4][3], "+1.00");
        window_->press("Z");
        waitUntil([&] { return table.rows()[4][3] == "0.00"; });
    }
};

QTEST_MAIN(VerdictBarTest)
#include "verdict_bar_test.moc"
