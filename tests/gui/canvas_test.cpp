#include "app/draw/images.h"
#include "app/gui/view/cpu_renderer.h"
#include "app/gui/widgets/value_table.h"
#include "app/io/write/exr_writer.h"
#include "app/io/write/outputs.h"
#include "tests/gui/window_fixture.h"
#include "tests/support/plain_metrics.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QWheelEvent>

using namespace flipside;
using namespace flipside::gui;
using namespace flipside::test;

/// Every test runs with each renderer, and CTest runs them all at three display scales.
class CanvasTest : public QObject {
    Q_OBJECT

    static constexpr Rgb grey{0.2F, 0.2F, 0.2F};
    static constexpr Rgb red{0.8F, 0.1F, 0.05F};
    static constexpr Rgb dark{0.02F, 0.02F, 0.02F};
    static constexpr QPoint redCorner{8, 8};    ///< In both images, at the top left only.
    static constexpr QPoint darkPatch{112, 80}; ///< In the test only.
    static constexpr QPoint plainGrey{20, 80};

    Folder folder_;
    std::unique_ptr<Window> window_;

    static QRgb shown(Rgb light, double stops = 0, const char* toneMapper = "aces")
    {
        const float gain = std::exp2(float(stops));
        const Rgb encoded = plainSrgb(toneMapper ? plainToneMap(Image({1, 1}, light), toneMapper, stops)
                                                 : Image({1, 1}, {gain * light[0], gain * light[1], gain * light[2]}))
                                .pixel(0, 0);
        return qRgb(qRound(255 * encoded[0]), qRound(255 * encoded[1]), qRound(255 * encoded[2]));
    }

    static int distance(QRgb a, QRgb b)
    {
        return std::max({std::abs(qRed(a) - qRed(b)), std::abs(qGreen(a) - qGreen(b)), std::abs(qBlue(a) - qBlue(b))});
    }
    bool shows(int pane, QPoint pixel, QRgb color, int tolerance = 1) const
    {
        return distance(window_->drawnAt(pane, pixel), color) <= tolerance;
    }
    const Pane& pane(int index = 0) const { return window_->canvas.scene().panes.at(index); }

    void openPair(const Image& reference, const Image& test)
    {
        window_->open({folder_.save("a.exr", reference), folder_.save("b.exr", test)});
    }

private Q_SLOTS:
    void initTestCase_data()
    {
        QTest::addColumn<bool>("usesOpenGl");
        QTest::newRow("OpenGL") << true;
        QTest::newRow("CPU") << false;
    }

    void init()
    {
        QFETCH_GLOBAL(bool, usesOpenGl);
        QFile::remove(folder_ / "flipside.ini");
        window_ = std::make_unique<Window>(folder_, usesOpenGl ? Renderer::OpenGl : Renderer::Cpu);
        const Image reference = painted(Image({160, 120}, grey), {0, 0, 16, 16}, red);
        openPair(reference, painted(reference, {96, 64, 32, 32}, dark));
    }

    void cleanup()
    {
        QFETCH_GLOBAL(bool, usesOpenGl);
        const Renderer renderer = window_->canvas.renderer();
        window_.reset();
        QCOMPARE(renderer == Renderer::OpenGl, usesOpenGl);
    }

    void sideBySideIsUprightAndLabelled()
    {
        window_->press("S");
        QCOMPARE(window_->canvas.pixels().size(), window_->canvas.size() * window_->canvas.devicePixelRatio());
        QVERIFY(shows(0, redCorner, shown(red)) && shows(1, redCorner, shown(red)));
        QVERIFY(shows(0, darkPatch, shown(grey)) && shows(1, darkPatch, shown(dark)));
        QCOMPARE(pane(0).role, "Reference");
        QVERIFY(pane(1).name.endsWith("b.exr"));
    }

    void theDisplayAppliesToBothSides()
    {
        window_->press("S");
        const auto frame = window_->workspace.frames.shown();
        const auto bothShow = [&](QPoint pixel, QRgb color) {
            return shows(0, pixel, color) && shows(1, pixel, color);
        };
        window_->press("E, E, E, Shift+E");
        QVERIFY(bothShow(plainGrey, shown(grey, 1)));
        window_->find<QComboBox>("tone").setCurrentText("Reinhard");
        QVERIFY(bothShow(redCorner, shown(red, 1, "reinhard")));
        window_->find<QComboBox>("tone").setCurrentText("None");
        QVERIFY(bothShow(redCorner, shown(red, 1, nullptr)));
        window_->press("C, C");
        QVERIFY(bothShow(redCorner, shown({red[1], red[1], red[1]}, 1, nullptr)));
        window_->press("R, G, G");
        const int level = qRound(255 * std::pow(qRed(shown(grey)) / 255.0, 2.2 / 2.4));
        QVERIFY(bothShow(plainGrey, qRgb(level, level, level)));
        QVERIFY(window_->workspace.frames.shown() == frame);
    }

    void theFlipBookAlternatesInPlace()
    {
        window_->press("X");
        const QPoint origin = pane().origin;
        QVERIFY(pane().role == "Reference" && shows(0, darkPatch, shown(grey)));
        window_->press("X");
        QVERIFY(pane().role == "Test" && shows(0, darkPatch, shown(dark)) && shows(0, redCorner, shown(red)));

        QStringList roles;
        const QObject listener;
        connect(&window_->canvas, &Canvas::sceneChanged, &listener,
                [&] { roles << (pane().hasContent() && pane().origin == origin ? pane().role : "blank"); });
        window_->view.set(&View::flipsPerSecond, 20);
        window_->press("A");
        waitUntil([&] { return roles.size() >= 4; });
        QCOMPARE(roles.mid(0, 4), QStringList({"Reference", "Test", "Reference", "Test"}));
    }

    void theWipeLineStaysUnderThePointerWhenZoomed()
    {
        window_->press("W");
        QVERIFY(shows(0, redCorner, shown(red)));
        window_->view.change([](View& view) {
            view.zoom = 40;
            view.centre = darkPatch;
        });
        const QPoint middle = pane().viewport.center();
        window_->drag(middle, middle + QPoint(77, 0));
        const QImage pixels = window_->canvas.pixels();
        QVERIFY(distance(pixels.pixel(middle + QPoint(76, 0)), shown(grey)) <= 1);
        QVERIFY(distance(pixels.pixel(middle + QPoint(77, 0)), shown(dark)) <= 1);
        QCOMPARE(window_->view->centre, QPointF(darkPatch));
    }

    void differences()
    {
        window_->press("D");
        QVERIFY(shows(0, darkPatch, shown({0.18F, 0.18F, 0.18F}, 0, nullptr)) && shows(0, redCorner, qRgb(0, 0, 0)));
        window_->press("Shift+D");
        const QList<QRgb> colors = colorTable(ColorMap::Diverging);
        QVERIFY(shows(0, darkPatch, colors[(255 - qRed(shown({0.18F, 0, 0}, 0, nullptr))) / 2], 3));
        QVERIFY(shows(0, redCorner, colors[128]));
    }

    void heatMaps()
    {
        const float error =
            window_->workspace.frames.shown()->comparison.measurements.at("flip")->result.maps.at("error").at(
                darkPatch.x(), darkPatch.y());
        const QRgb heat = colorTable(ColorMap::Magma)[paletteIndex(error)];
        window_->press("T");
        QVERIFY(shows(2, darkPatch, heat));
        window_->press("H");
        QVERIFY(shows(0, darkPatch, heat) && shows(0, {112, 30}, colorTable(ColorMap::Magma)[0]));
        window_->press("O");
        window_->view.set(&View::opacity, 0.5);
        COMPARE_NEAR(qRed(window_->drawnAt(0, darkPatch)), (qRed(heat) + qRed(shown(dark))) / 2.0, 1.5);
        QVERIFY(shows(0, redCorner, shown(red)));
        window_->view.set(&View::threshold, error + 0.01);
        QVERIFY(shows(0, darkPatch, shown(dark)));
    }

    void actualSizeIsOneDevicePixelAndTheProbeAgrees()
    {
        const Image image = noisy(scene({101, 77}, 1), 0.9F, 1);
        openPair(image, image);
        window_->press("S, Ctrl+0");
        const QImage pixels = window_->canvas.pixels();
        Random random(1);
        for (int round = 0; round < 100; ++round) {
            const QPoint pixel(random.between(0, 100), random.between(0, 76));
            const QPoint device = pane(round % 2).origin + pixel;
            QVERIFY(distance(pixels.pixel(device), shown(image.pixel(pixel.x(), pixel.y()))) <= 1);
            window_->point(QEvent::MouseMove, device);
            QCOMPARE(window_->view.cursor(), pixel);
            QCOMPARE(window_->find<ValueTable>("probe").rows()[1][2], formatValue(image[0].at(pixel.x(), pixel.y())));
        }
    }

    void zoomIsCrispLinkedAndAboutThePointer()
    {
        window_->press("S");
        const QPointF anchor = pane(1).toDevice(QPointF(96, 80));
        QWheelEvent wheel(anchor / window_->canvas.devicePixelRatio(), {}, {}, {0, 720}, {}, {}, Qt::NoScrollPhase,
                          false);
        const double before = pane().scale.y();
        QCoreApplication::sendEvent(&window_->canvas, &wheel);
        COMPARE_NEAR(pane().scale.y(), 4 * before, 1e-9);
        COMPARE_NEAR((pane(1).toDevice(QPointF(96, 80)) - anchor).manhattanLength(), 0, 5);
        window_->drag(anchor, anchor - QPointF(20, 10));
        QCOMPARE(pane(0).origin - pane(0).viewport.topLeft(), pane(1).origin - pane(1).viewport.topLeft());
        const QPoint edge = pane(1).toDevice(QPointF(96, 80)).toPoint();
        const QImage pixels = window_->canvas.pixels();
        for (int dx = -4; dx <= 4; ++dx)
            QVERIFY(std::min(distance(pixels.pixel(edge + QPoint(dx, 0)), shown(grey)),
                             distance(pixels.pixel(edge + QPoint(dx, 0)), shown(dark))) <= 1);
    }

    void zoomingOutNeitherAliasesNorHidesNan()
    {
        Image checks({1024, 512});
        for (int i = 0; i < 1024 * 512; ++i)
            checks.setPixel(i % 1024, i / 1024, (i + i / 1024) % 2 ? Rgb{0.4F, 0.4F, 0.4F} : Rgb{});
        openPair(checks, painted(painted(checks, {700, 300, 1, 1}, {NAN, 0, 0}), {200, 100, 1, 1}, {0, INFINITY, 0}));
        window_->press("S");
        window_->view.change([](View& view) {
            view.zoom = 0.23;
            view.centre = {512, 256};
        });
        for (int x = 100; x < 200; x += 7)
            QVERIFY(shows(0, {x, 250}, shown(grey)));
        QVERIFY(shows(1, {700, 300}, qRgb(255, 0, 255)) && shows(1, {200, 100}, qRgb(0, 255, 255)));
    }

    void anImageBeyondTheTextureLimitIsShown()
    {
        const Image wide = painted(Image({40'000, 12}, grey), {39'000, 0, 1000, 12}, red);
        openPair(wide, wide);
        window_->press("X");
        QVERIFY(distance(window_->canvas.pixels().pixel(pane().origin + QPoint(20, 0)), shown(grey)) <= 1);
        window_->view.change([](View& view) {
            view.zoom = 2;
            view.centre = {39'000, 6};
        });
        QVERIFY(shows(0, {38'999, 5}, shown(grey)) && shows(0, {39'000, 5}, shown(red)));
    }

    void pixelsKeepTheirAspect()
    {
        const Plane plane({50, 50}, 0.5F);
        Outputs().write(folder_ / "wide.exr", [&](QIODevice& file) {
            writeExr(file, {.channels = {{"Y", &plane}}, .pixelAspect = 2});
        });
        window_->open({folder_ / "wide.exr", folder_ / "wide.exr"});
        COMPARE_NEAR(pane().covered().width(), 2 * pane().covered().height(), 2);
    }

    void bothRenderersAgreeInEveryMode()
    {
        openPair(scene({1500, 900}, 1, 6), noisy(scene({1500, 900}, 1, 6), 0.5F, 1));
        for (int mode = 0; mode <= int(ViewMode::Overlay); ++mode) {
            window_->view.set(&View::alternates, false);
            window_->view.set(&View::mode, ViewMode(mode));
            const QImage drawn = window_->canvas.pixels();
            const QImage expected = renderOnCpu(window_->canvas.scene());
            int wrong = 0;
            for (int i = 0; i < drawn.width() * drawn.height(); i += 7)
                wrong += distance(drawn.pixel(i % drawn.width(), i / drawn.width()),
                                  expected.pixel(i % drawn.width(), i / drawn.width())) > 4;
            QVERIFY2(wrong < 20, qPrintable(QStringLiteral("mode %1: %2").arg(mode).arg(wrong)));
        }
    }

    void oneKeyJumpsToTheErrorAtItsExposure()
    {
        const Image reference = painted(Image({320, 240}, grey), {224, 0, 96, 240}, {60, 60, 60});
        openPair(reference, painted(painted(reference, {256, 160, 32, 32}, {15, 15, 15}), {40, 40, 8, 8}, dark));
        window_->press("S, N");
        QCOMPARE(window_->view->spot, QRect(256, 160, 32, 32));
        QVERIFY(window_->view->exposure < -3);
        QVERIFY(distance(window_->drawnAt(0, {272, 176}), window_->drawnAt(1, {272, 176})) > 30);
        window_->press("N");
        QCOMPARE(window_->view->spot, QRect(32, 32, 32, 32));
        QVERIFY(window_->view->exposure > 0);
    }

    void theSpareCellShowsTheWorstRegionsAndLeadsThere()
    {
        const Image reference = painted(Image({640, 360}, grey), {448, 0, 192, 360}, {60, 60, 60});
        openPair(reference, painted(painted(reference, {512, 160, 32, 32}, {15, 15, 15}), {40, 40, 8, 8}, dark));
        const std::vector<Inset> insets = window_->canvas.insets();
        QVERIFY(insets.size() >= 4 && insets[0].region == QRect(512, 160, 32, 32));
        const QImage copy = window_->canvas.snapshot();
        QVERIFY(distance(copy.pixel(insets[0].box.center()), copy.pixel(insets[1].box.center())) > 30);
        window_->point(QEvent::MouseButtonPress, insets[3].box.center(), Qt::LeftButton);
        QCOMPARE(window_->view->spot, QRect(32, 32, 32, 32));
    }

    void nothingIsPrintedOverAPicture()
    {
        const Image reference({160, 90}, grey);
        openPair(reference, painted(reference, {5, 5, 1, 1}, {NAN, 0, 0}));
        window_->session.choose({{"fail-above", {"flip.mean=0"}}});
        for (const char* keys : {"S, K", "H", "O", "Shift+D", "O, +, +"}) {
            window_->press(keys);
            window_->settle();
            for (const Pane& one : window_->canvas.scene().panes) {
                QImage shown = window_->canvas.snapshot().copy(one.covered());
                QImage drawn = window_->canvas.pixels().copy(one.covered()).convertToFormat(shown.format());
                QVERIFY2(!shown.isNull() && shown == drawn, keys);
            }
        }
    }

    void theViewIsCopiedAsShown()
    {
        window_->press("S, E, Ctrl+C");
        const QImage copy = QApplication::clipboard()->image();
        QCOMPARE(copy.size(), window_->canvas.pixels().size());
        QVERIFY(distance(copy.pixel(pane(1).toDevice(QPointF(darkPatch)).toPoint()), shown(dark, 0.5)) <= 1);
    }
};

QTEST_MAIN(CanvasTest)
#include "canvas_test.moc"
