#include "app/gui/widgets/value_table.h"
#include "app/gui/window/start_page.h"
#include "app/io/write/exr_writer.h"
#include "app/io/write/outputs.h"
#include "tests/gui/window_fixture.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QDockWidget>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QTreeWidget>

using namespace flipside;
using namespace flipside::gui;
using namespace flipside::test;

class ViewerTest : public QObject {
    Q_OBJECT

    static int distance(QRgb a, QRgb b)
    {
        return std::max({std::abs(qRed(a) - qRed(b)), std::abs(qGreen(a) - qGreen(b)), std::abs(qBlue(a) - qBlue(b))});
    }

    static QString saveLayers(const Folder& folder, const QString& name, float specular)
    {
        const Image beauty = scene({48, 32}, 1);
        const Plane shine({48, 32}, specular);
        Plane depth({48, 32}, 20);
        depth.at(0, 0) = 10;
        depth.at(1, 0) = 50;
        ExrContent content{.channels = {{"depth.Z", &depth}}, .attributes = {{"samples", name}}};
        for (int c = 0; c < 3; ++c) {
            for (const auto& [layer, plane] :
                 {std::pair("", &beauty[c]), {"diffuse.", &beauty[c]}, {"specular.", &shine}})
                content.channels.emplace_back(QString(layer) + "RGB"[c], plane);
        }
        Outputs().write(folder / name, [&](QIODevice& file) { writeExr(file, content); });
        return folder / name;
    }

private Q_SLOTS:
    void oneImageOpensAndBecomesAComparison()
    {
        const Folder folder;
        folder.saveSequences(3);
        Window window(folder, Renderer::Cpu);
        window.open({folder / "test/f.2.exr"});
        QCOMPARE(window.canvas.scene().panes.size(), 1);
        window.press("W, N, Shift+A, Y");
        QVERIFY(window.canvas.scene().panes[0].hasContent() && !window.find<QAction>("file.export").isEnabled());
        window.find<QPushButton>("openSequence").click();
        window.settle();
        QCOMPARE(window.session.pairing().frames.size(), 3);
        window.open({folder / "reference"});
        QCOMPARE(window.canvas.scene().panes.size(), 2);
        window.find<QAction>("file.swap").trigger();
        window.settle();
        QCOMPARE(window.session.inputs().reference, folder / "reference");
    }

    void oneKeyFindsTheChangedLayer()
    {
        const Folder folder;
        Window window(folder, Renderer::Cpu);
        window.open({saveLayers(folder, "a.exr", 0.5F), saveLayers(folder, "b.exr", 0.25F)});
        const LayerSurvey& survey = window.workspace.layers;
        waitUntil([&] { return survey.layers().size() == 4 && !survey.isBusy(); });
        QCOMPARE(window.find<QAbstractButton>("changedLayers").text(), "1 of 4 layers changed");
        window.find<QAbstractButton>("changedLayers").click();
        QVERIFY(window.find<QDockWidget>("layersDock").isVisible());
        QCOMPARE(std::ranges::count_if(survey.layers(), &LayerSurvey::Layer::differs), 1);
        window.press("L");
        QCOMPARE(window.session.layerOnView(), "specular");

        window.workspace.scoreLayer("depth");
        window.settle();
        COMPARE_NEAR(qGreen(window.drawnAt(0, {20, 20})), 255.0 / 4, 1);
        window.view.setCursor(QPoint(1, 0));
        QCOMPARE(window.find<ValueTable>("probe").rows().at(1), QStringList({"Z", "50", "50", "0"}));
        window.press("Ctrl+8");
        waitUntil([&] { return window.find<QTreeWidget>("metadata").topLevelItemCount() > 0; });
        QCOMPARE(window.find<QTreeWidget>("metadata").topLevelItem(0)->text(0), "samples");
    }

    void drawnPixelsMatchOpenColorIo_data()
    {
        QTest::addColumn<bool>("usesOpenGl");
        QTest::newRow("OpenGL") << true;
        QTest::newRow("CPU") << false;
    }

    void drawnPixelsMatchOpenColorIo()
    {
        QFETCH(bool, usesOpenGl);
        const Folder folder;
        const Image image = scene({40, 30}, 4, 9);
        QByteArray cube = "LUT_3D_SIZE 5\n";
        for (int i = 0; i < 125; ++i)
            cube += QStringLiteral("%1 %2 %3\n")
                        .arg(std::sqrt(i % 5 / 4.0))
                        .arg((i / 5 % 5 + i % 5) / 8.0)
                        .arg(std::pow((i - i % 25) / 100.0, 2))
                        .toUtf8();
        folder.write("grade.cube", cube);
        folder.write("curve.cube", "LUT_1D_SIZE 3\n0 0 0\n0.7 0.6 0.8\n1 1 1\n");
        const QString config = folder.write("show.ocio", R"(ocio_profile_version: 2
search_path: .
roles: {default: lin_rec709}
displays: {Monitor: [!<View> {name: Graded, colorspace: graded}]}
colorspaces:
  - !<ColorSpace> {name: lin_rec709}
  - !<ColorSpace> {name: graded, from_scene_reference: !<GroupTransform> {children: [!<FileTransform> {src: curve.cube}, !<FileTransform> {src: grade.cube, interpolation: tetrahedral}]}}
)");
        Window window(folder, usesOpenGl ? Renderer::OpenGl : Renderer::Cpu);
        window.open({folder.save("a.exr", image)});
        window.press("Shift+E, Shift+E, Ctrl+D");
        window.find<QAbstractButton>("ocioShows").setChecked(true);
        const auto checkPixels = [&](const char* name) {
            const auto view = window.workspace.pictureView();
            QVERIFY2(view->name().startsWith(name), qPrintable(view->name()));
            window.settle();
            for (int i = 0; i < 30; ++i) {
                const QPoint pixel(i * 7 % 40, i);
                Rgb v = image.pixel(pixel.x(), pixel.y());
                std::ranges::transform(v, v.begin(), [](float value) { return value / 2; });
                view->apply({&v[0], &v[1], &v[2]}, 1);
                QVERIFY(distance(window.drawnAt(0, pixel),
                                 qRgb(paletteIndex(v[0]), paletteIndex(v[1]), paletteIndex(v[2]))) <= 2);
            }
        };
        auto& field = window.find<QLineEdit>("ocioConfig");
        for (const QString& path : {QString(), config}) {
            field.setText(path);
            Q_EMIT field.editingFinished();
            checkPixels(path.isEmpty() ? "ACES 1.0 SDR" : "Graded");
        }
        // OpenColorIO 2.1 has no built-in configs. './dev prove' runs this with the downloads' version.
        const auto& builtIn = window.find<QPushButton>("ocioBuiltIn");
        QCOMPARE(builtIn.isHidden(), ColorConfig::builtIns().empty());
        if (!builtIn.isHidden()) {
            builtIn.menu()->actions().front()->trigger();
            QCOMPARE(field.text(), ColorConfig::builtIns().front().path);
            checkPixels("ACES");
        }
        QCOMPARE(window.canvas.renderer() == Renderer::OpenGl, usesOpenGl);
    }

    void theBarHasTheViewsAndTheLooksOfTheConfig()
    {
        const Folder folder;
        const QString config = folder.write("show.ocio", R"(ocio_profile_version: 2
roles: {default: lin_rec709}
displays: {Monitor: [!<View> {name: Raw, colorspace: lin_rec709}, !<View> {name: Dim, colorspace: dim}]}
looks: [!<Look> {name: show_day, process_space: lin_rec709, transform: !<CDLTransform> {slope: [2, 2, 2]}}]
colorspaces:
  - !<ColorSpace> {name: lin_rec709}
  - !<ColorSpace> {name: dim, from_scene_reference: !<CDLTransform> {slope: [0.5, 0.5, 0.5]}}
)");
        Window window(folder, Renderer::Cpu);
        window.open({folder.save("a.exr", Image({8, 8}, {0.4F, 0.4F, 0.4F}))});
        auto& look = window.find<QComboBox>("look");
        QVERIFY(!look.isVisible());
        window.press("Ctrl+D");
        window.find<QLineEdit>("ocioConfig").setText(config);
        Q_EMIT window.find<QLineEdit>("ocioConfig").editingFinished();
        QCOMPARE(qRed(window.drawnAt(0, {4, 4})), 102);
        window.find<QComboBox>("tone").setCurrentText("Dim");
        QCOMPARE(qRed(window.drawnAt(0, {4, 4})), 51);
        QVERIFY(look.isVisible());
        look.setCurrentText("show_day");
        QCOMPARE(qRed(window.drawnAt(0, {4, 4})), 102);
        QCOMPARE(window.find<QComboBox>("tone").currentText(), "Dim");
    }

    void aLongErrorAboutAConfigIsShownWhole()
    {
        const Folder folder;
        Window window(folder, Renderer::Cpu);
        window.press("Ctrl+D");
        window.find<QLineEdit>("ocioConfig").setText(folder.write(QString("show/").repeated(60) + "a.ocio", "a: ["));
        Q_EMIT window.find<QLineEdit>("ocioConfig").editingFinished();
        Window::settleLayout();
        const QLabel& problem = window.find<QLabel>("ocioProblem");
        const QRect needed = problem.fontMetrics().boundingRect(problem.rect(), Qt::TextWordWrap, problem.text());
        QVERIFY(needed.height() > 3 * problem.fontMetrics().height() && problem.rect().contains(needed));
    }

    void exposureAidsAreDrawn_data() { drawnPixelsMatchOpenColorIo_data(); }

    void exposureAidsAreDrawn()
    {
        QFETCH(bool, usesOpenGl);
        const Folder folder;
        const Image image = painted(painted(Image({40, 30}, {0.045F, 0.045F, 0.045F}), {0, 0, 4, 4}, {0.5F, 0, 0}),
                                    {30, 20, 1, 1}, {NAN, 0, 0});
        Plane alpha({40, 30}, 1);
        alpha.at(9, 9) = 0;
        Outputs().write(folder / "a.exr", [&](QIODevice& file) {
            writeExr(file, {{{"R", &image[0]}, {"G", &image[1]}, {"B", &image[2]}, {"A", &alpha}}});
        });
        Window window(folder, usesOpenGl ? Renderer::OpenGl : Renderer::Cpu);
        window.open({folder / "a.exr"});
        window.press("Shift+A, K, Shift+K");
        QCOMPARE(window.view->exposure, 2);
        QVERIFY(distance(window.drawnAt(0, {1, 1}), qRgb(255, 51, 0)) <= 1);
        QVERIFY(qGreen(window.drawnAt(0, {9, 9})) > qGreen(window.drawnAt(0, {20, 9})) + 60);
        window.press("V");
        const auto middle = palette(ColorMap::Viridis)[128];
        QVERIFY(distance(window.drawnAt(0, {20, 9}), qRgb(middle[0], middle[1], middle[2])) <= 2);
        window.press("N");
        QCOMPARE(window.view->spot.center(), QPoint(30, 20));
        QCOMPARE(window.canvas.renderer() == Renderer::OpenGl, usesOpenGl);
    }

    void fitShowsBothSizesWholeAndThePaletteRunsCommands()
    {
        const Folder folder;
        Window window(folder, Renderer::Cpu);
        window.open({folder.save("a.png", scene({200, 100}, 1)), folder.save("b.png", scene({100, 50}, 1))});
        for (const Pane& pane : window.canvas.scene().panes)
            QVERIFY(QRectF(pane.clip).adjusted(-1, -1, 1, 1).contains(pane.toDevice(QRect(QPoint(), pane.imageSize))));
        window.press("Ctrl+P");
        window.find<QLineEdit>("commandWords").setText("diff sign");
        Q_EMIT window.find<QLineEdit>("commandWords").returnPressed();
        waitUntil([&] { return window.view->mode == ViewMode::SignedDifference; });
    }

    void thePaletteKnowsAbbreviations()
    {
        const Folder folder;
        Window window(folder, Renderer::Cpu);
        window.press("Ctrl+P");
        window.find<QLineEdit>("commandWords").setText("ocio");
        const auto& matches = window.find<QTreeWidget>("commands");
        QCOMPARE(matches.topLevelItemCount(), 1);
        VERIFY_CONTAINS(matches.topLevelItem(0)->text(0), "OpenColorIO");
    }

    void anImageByItselfStaysTheReference()
    {
        const Folder folder;
        Window window(folder, Renderer::Cpu);
        const QString first = folder.save("a.png", scene({40, 30}, 1));
        const QString second = folder.save("b.png", scene({40, 30}, 2));
        window.open({first});
        QVERIFY(window.find<QAction>("file.compareWith").isEnabled());
        window.press("Ctrl+O");
        Q_EMIT window.mainWindow.findChildren<DropZone*>().back()->chosen({second});
        window.settle();
        QCOMPARE(window.session.inputs(), Inputs({first, {second}}));
    }
};

QTEST_MAIN(ViewerTest)
#include "viewer_test.moc"
