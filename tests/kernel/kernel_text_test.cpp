#include "app/io/write/outputs.h"
#include "app/kernel/formula.h"
#include "app/kernel/kernel_file.h"
#include "app/kernel/kernel_text.h"
#include "tests/support/fixtures.h"

#include <QStringEncoder>

using namespace flipside;
using namespace flipside::test;

class KernelTextTest : public QObject {
    Q_OBJECT

    static Kernel sample()
    {
        Kernel kernel(2, 3);
        std::ranges::copy(std::array{0.5, -1.25, 2.0, 0.0, 4.0, 0.25}, kernel.values().begin());
        return kernel;
    }

    static QStringList notations()
    {
        return {"0.5,-1.25,2\n0,4,0.25",
                "0.5, -1.25, 2,\r\n0, 4, .25,\r\n\r\n",
                "0.5 -1.25 2\r0 4 0.25",
                "static const float2x3 k = float2x3(0.5,-1.25,2, 0,4,0.25);",
                "```csv\n0.5,-1.25,2\n0,4,0.25\n```",
                "# comment\n 0.5\t\t-1.25  2 # more\n\n0 +4 2.5e-1\n",
                "0.5\t-1.25\t2\n0\t4\t0.25\n",
                "0,5\t-1,25\t2\n0\t4\t0,25",
                "0,5 -1,25 2\n0 4 0,25",
                "0,5;-1,25;2\n0;4;0,25",
                "0,5; -1,25; 2\n0; 4; 0,25",
                "sep=;\n0.5;-1.25;2;\n0;4;0.25;",
                "\"0,5\",\"-1,25\",2\n0,4,\"0,25\"",
                "1/2 -5/4 2\n0 4 1 / 4",
                "0.5 −1.25\u00A02\n０ ４ 0.25",
                "[[ 0.5  -1.25\n   2.  ]\n [ 0.    4.    0.25]]",
                "array([[ 0.5 , -1.25,  2.  ],\n       [ 0.  ,  4.  ,  0.25]], dtype=float32)",
                "k = np.array([[2, -5, 8], [0, 16, 1]]) / 4",
                "tensor([[0.5000, -1.2500, 2.0000], [0.0000, 4.0000, 0.2500]], device='cuda:0')",
                "((0.5, -1.25, 2), (0, 4, 0.25))",
                "[0.5, -1.25, 2]\n[0, 4, 0.25]",
                "[0.5 -1.25 2; 0 4 0.25]",
                "0.5 -1.25 2; 0 4 0.25",
                "K = 1/4 * [2, -5, ...\n 8; % first\n 0, 16, 1];",
                "ans =\n\n 1.0e+02 *\n Columns 1 through 2\n 0.005 -0.0125\n 0 0.04\n Column 3\n 0.02\n 0.0025",
                "[\n [\n  0.5,\n  -1.25,\n  2\n ],\n [0, 4, 0.25]\n]",
                R"({"name": "k", "size": [2, 3], "kernel": [[0.5, -1.25, 2], [0, 4, 0.25]]})",
                "/* blur */\nstatic const float k[2][3] = {\n {0.5f, -1.25f, 2.f}, // top\n {0, 4, 1.0f / 4.0f},\n};",
                "double k[2][3] = {0.5, -1.25, 2, 0, 4, 0.25};",
                "const float k[6] = float[](\n0.5, -1.25, 2.0,\n0.0, 4.0, 0.25\n);"};
    }

private Q_SLOTS:
    void everyNotation()
    {
        const Folder folder;
        const QString seeds = qEnvironmentVariable("FLIPSIDE_SEED_FOLDER", folder.path());
        for (const QString& text : notations()) {
            const QString path = seeds + u'/' + QString::number(notations().indexOf(text));
            Outputs().write(path, text.toUtf8());
            Kernel kernel;
            const QString error = errorOf([&] { kernel = loadKernel(path); });
            QVERIFY2(kernel.rows() == 2 && kernel.columns() == 3 && (kernel - sample()).norm() < 1e-12,
                     qPrintable(text + ": " + error));
        }
    }

    void everyEncoding()
    {
        const Folder folder;
        for (const auto encoding : {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE,
                                    QStringConverter::Utf32LE, QStringConverter::Utf32BE, QStringConverter::Latin1}) {
            for (const auto flag : {QStringConverter::Flag::Default, QStringConverter::Flag::WriteBom})
                QVERIFY(loadKernel(folder.write(
                            "k.txt", QStringEncoder(encoding, flag)("# Schärfe\n" + notations()[0]))) == sample());
        }
    }

    void faultsHaveAPlace()
    {
        for (const auto& [text, message] : {std::pair("1 2 3\n\n4 5", "line 3, column 3"),
                                            {"1,2\n3,4,5", "line 2, column 3"},
                                            {"1,2\n3,x", "line 2, column 2: 'x'"},
                                            {"1,,2", "column 2: the cell is empty"},
                                            {"1\t2\t3\n4\t\t6", "line 2, column 2"},
                                            {"[[1 2]\n [nan 3]]", "line 2, column 1: 'nan' is NaN"},
                                            {"1/0", "infinite"},
                                            {"1,#DIV/0!\n2,#N/A", "column 2: '#DIV/0!'"},
                                            {"[[1 ... 2]\n [3 ... 4]]", "whole array"},
                                            {"[[1, 2], [3, 4]", "brackets"},
                                            {"# nothing", "no numbers"},
                                            {"# flipside kernel 2\n1", "later version"}})
            VERIFY_CONTAINS(errorOf([input = text] { parseKernel(input); }), message);
        VERIFY_CONTAINS(errorOf([] { parseKernel(QString("1 ").repeated(1025)); }), "1024");
        const Folder folder;
        VERIFY_CONTAINS(errorOf([&] { loadKernel(folder.write("zeros.csv", "0,0")); }), "zeros.csv");
    }

    void savedKernelsComeBackExactly()
    {
        Random random(1);
        for (int round = 0; round < 200; ++round) {
            Kernel kernel(random.between(1, 6), random.between(1, 6));
            std::ranges::generate(kernel.values(), [&] {
                return round % 2 ? random.between(-20, 20)
                                 : (random.unit() - 0.5) * std::pow(10, random.between(-30, 30));
            });
            QVERIFY2(parseKernel(kernelText(kernel)) == kernel, kernelText(kernel));
        }
    }

    void damagedTextIsAnErrorOrAKernel()
    {
        Random random(2);
        for (const QString& text : notations() + QStringList("exp(-5r²) * (|x| < 0.7 or max(x, y) > 2^-1)")) {
            for (int round = 0; round < 60; ++round) {
                const QString damaged = decodeText(mutated(text.toUtf8(), random));
                errorOf([&] { QVERIFY(!parseKernel(damaged).isEmpty()); });
                errorOf([&] { QVERIFY(std::isfinite(kernelFromFormula(damaged, 2, 2).at(1, 1))); });
            }
        }
    }

    void formulas()
    {
        // At the top right corner, x is 1 and y is -1.
        for (const auto& [formula, value] : {std::pair("x - y", 2.0),
                                             {"-2^2", -4},
                                             {"2^3^2", 512},
                                             {"2**-1", 0.5},
                                             {"8/4/2", 1},
                                             {"1 - 2 - 3", -4},
                                             {"3r²", 6},
                                             {"2xy", -2},
                                             {"2(x + 1)", 4},
                                             {"|y| < 2 and |x - 3| == 2", 1},
                                             {"x < 0 || y > 0", 0},
                                             {"max(x, 1.5e1)", 15},
                                             {"2exp(0)", 2},
                                             {"cos(pi x)", -1}})
            COMPARE_NEAR(kernelFromFormula(formula, 3, 3).at(0, 2), value, 1e-12);
        VERIFY_CONTAINS(errorOf([] { kernelFromFormula("x + foo", 3, 3); }), "character 5");
        VERIFY_CONTAINS(errorOf([] { kernelFromFormula("1/r", 3, 3); }), "x = 0, y = 0");
        VERIFY_CONTAINS(errorOf([] { kernelFromFormula(QString(5000, u'('), 3, 3); }), "deeply");
    }

    void anImageGivesItsLuminance()
    {
        const Folder folder;
        const QString path = folder.save("aperture.exr", painted(Image({8, 4}, {0, 0, 0}), {0, 0, 2, 2}, {2, 2, 2}));
        COMPARE_NEAR(loadKernel(path).at(1, 1), 2, 1e-6);
        COMPARE_NEAR(loadKernel(path, 2).at(0, 0), 0.5, 1e-6);
    }
};

QTEST_GUILESS_MAIN(KernelTextTest)
#include "kernel_text_test.moc"
