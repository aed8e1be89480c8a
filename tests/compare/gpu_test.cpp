#include "app/compare/gpu/backend_chooser.h"
#include "app/io/write/outputs.h"
#include "metrics/filter/convolve.h"
#include "metrics/gl/functions.h"
#include "metrics/gl/pass.h"
#include "tests/support/fixtures.h"

#include <QJsonArray>

using namespace flipside;
using namespace flipside::test;

class GpuTest : public QObject {
    Q_OBJECT

    const Image reference_ = scene({64, 48}, 1, 4);
    const Image test_ = noisy(reference_, 0.4F, 2);
    const Metric& flip_ = *plugins().find("flip");

    static inline PFNGLDRAWARRAYSPROC realDraw = nullptr;
    static inline int drawsUntilDrop = 0;

    static void tamper(gl::Device& device, const std::function<void(gl::Functions&)>& change)
    {
        device.run([&](gl::Context& context) { change(const_cast<gl::Functions&>(context.gl)); });
    }
    static void dropDraws(gl::Functions& table)
    {
        table.DrawArrays = [](GLenum, GLint, GLsizei) {};
    }

    Request request(Backend backend, gl::Device* device = nullptr) const
    {
        return {&reference_, &test_, true, {}, false, backend, device};
    }

    /// As if an earlier run had found this machine's renderer to be a GPU that did so in its trial.
    GpuOptions remembering(const Folder& folder, const std::optional<GpuTrial>& trial) const
    {
        GpuOptions options{{}, folder / "gpu.json", "a machine"};
        gl::Device device;
        GpuIdentity identity = GpuIdentity::of(device);
        identity.isSoftware = false;
        identity.startSeconds = 1;
        options.record().remember(options.machineKey(), identity);
        if (trial)
            options.record().remember(identity, {&flip_, true, false}, Execution().threadCount(), *trial);
        return options;
    }

private Q_SLOTS:
    void lostWorkIsNeverAScore()
    {
        const std::vector<void (*)(gl::Functions&)> faults{
            dropDraws,
            [](gl::Functions& table) {
                table.ReadPixels = [](GLint, GLint, GLsizei, GLsizei, GLenum, GLenum, void*) {};
            },
            [](gl::Functions& table) {
                table.TexSubImage2D = [](GLenum, GLint, GLint, GLint, GLsizei, GLsizei, GLenum, GLenum, const void*) {};
            },
            [](gl::Functions& table) {
                table.GetGraphicsResetStatus = []() -> GLenum { return GL_UNKNOWN_CONTEXT_RESET; };
            }};
        gl::Device device;
        const double mean = flip_.evaluate(request(Backend::Gl, &device)).values.at("mean");
        for (const auto fault : faults) {
            errorOf([&] { tamper(device, fault); });
            const Result result = flip_.evaluate(request(Backend::Gl, &device));
            // A reset is noticed at the end of the job that brings it about.
            QCOMPARE(result.status == Result::Status::Failed, fault != faults.back());
            QCOMPARE(flip_.evaluate(request(Backend::Gl, &device)).values.at("mean"), mean);
        }
        VERIFY_CONTAINS(errorOf([&] { tamper(device, faults.back()); }), "reset");
        tamper(device, dropDraws);
        VERIFY_CONTAINS(
            errorOf([&] { convolve(device, reference_, Kernel::fromOffsets(1, [](int, int) { return 1; }), {}); }),
            "dropped");
    }

    void anySingleDroppedDrawIsNoticed()
    {
        gl::Device device;
        for (int dropped = 0; dropped < 9; ++dropped) {
            drawsUntilDrop = dropped;
            tamper(device, [](gl::Functions& table) {
                realDraw = std::exchange(table.DrawArrays, [](GLenum mode, GLint first, GLsizei count) {
                    if (drawsUntilDrop-- != 0)
                        realDraw(mode, first, count);
                });
            });
            VERIFY_CONTAINS(flip_.evaluate(request(Backend::Gl, &device)).error.english(), "dropped");
        }
    }

    void aShaderMayDiscard()
    {
        gl::Device().run([](gl::Context& context) {
            gl::Texture texture;
            texture.upload(context, Plane({2, 1}, 5), {0, 0, 2, 1});
            gl::Pass(context, "out float value; void main() { if (gl_FragCoord.x < 1.0) discard; value = 7.0; }")
                .run({&texture});
            const Buffer texels = texture.read(context, {0, 0, 2, 1});
            QVERIFY(texels.as<float>()[0] == 5 && texels.as<float>()[1] == 7);
        });
    }

    void autoFollowsTheTrial()
    {
        const auto answerAfter = [&](const GpuTrial& trial, int pairs = 1'000'000) {
            const Folder folder;
            BackendChooser chooser(remembering(folder, trial));
            chooser.expectPairs(pairs);
            const BackendChooser::Answer answer = chooser.evaluate(flip_, request(Backend::Auto));
            return answer.result.backend + u' ' + answer.renderer + answer.fallback.english();
        };
        QCOMPARE(answerAfter({1e-5, 0.2, 0.1}), "gl " + gl::Device().renderer());
        VERIFY_CONTAINS(answerAfter({1e-5, 0.2, 0.1}, 1), QRegularExpression("^cpu starting .* longer"));
        VERIFY_CONTAINS(answerAfter({1e-5, 0.1, 0.2}), QRegularExpression("^cpu .* slower"));
        VERIFY_CONTAINS(answerAfter({0.1, 0.2, 0.1}), QRegularExpression("^cpu .* differed"));
    }

    void autoTurnsToTheCpuWhenTheGpuFails()
    {
        const Folder folder;
        BackendChooser chooser(remembering(folder, GpuTrial{0, 0.2, 0.1}));
        tamper(chooser.device(), dropDraws);
        for (int round = 0; round < 2; ++round) {
            const BackendChooser::Answer answer = chooser.evaluate(flip_, request(Backend::Auto));
            QCOMPARE(answer.result.values, flip_.evaluate(request(Backend::Cpu)).values);
            VERIFY_CONTAINS(answer.fallback.english(), "dropped");
        }
    }

    void aTrialIsRunOnceForEachDriver()
    {
        const Folder folder;
        const GpuOptions options = remembering(folder, {});
        BackendChooser(options).evaluate(flip_, request(Backend::Auto));
        GpuIdentity identity = options.record().identityOf(options.machineKey()).value_or(GpuIdentity());
        const auto trial = [&] {
            return options.record().trialOf(identity, {&flip_, true, false}, Execution().threadCount());
        };
        QVERIFY(trial() && trial().value_or(GpuTrial{1}).agrees());
        const QByteArray record = readFile(folder / "gpu.json");
        BackendChooser(options).evaluate(flip_, request(Backend::Auto));
        QCOMPARE(readFile(folder / "gpu.json"), record);
        identity.driver += ".1";
        QVERIFY(!trial());
    }

    void aUselessDriverIsRemembered()
    {
        const Folder folder;
        const GpuOptions options{{}, folder / "gpu.json", "a machine"};
        options.record().remember(options.machineKey(), {.failure = "as it was"});
        VERIFY_CONTAINS(BackendChooser(options).evaluate(flip_, request(Backend::Auto)).fallback.english(),
                        "as it was");
        const GpuOptions absent{"no such card", folder / "gpu.json", "a machine"};
        VERIFY_CONTAINS(BackendChooser(absent).evaluate(flip_, request(Backend::Auto)).fallback.english(),
                        "no such card");
        QVERIFY(absent.record().identityOf(absent.machineKey()));
    }

    void theCommandLineNamesTheRenderer()
    {
        const Folder folder;
        const QStringList environment{"XDG_CACHE_HOME=" + folder.path()};
        const QJsonValue listed =
            runCli({"gpu", "--json", "-", "--gpu", "0"}, environment).json().value("renderers")[0];
        QCOMPARE(listed["trials"].toArray().size(), 4);
        for (const QJsonValue trial : listed["trials"].toArray())
            QVERIFY(trial["agrees"].toBool() && trial["gl_seconds"].toDouble() > 0);
        const QStringList compare{
            "compare", folder.save("a.exr", reference_), folder.save("b.exr", test_), "--json", "-", "--backend", "gl",
            "--gpu"};
        const QString name = listed["renderer"].toString();
        QCOMPARE(runCli(compare + QStringList(name.left(5)), environment).pair()["metrics"]["flip"]["renderer"], name);
        // A model's number, or the width of llvmpipe's vectors.
        const QString number = QRegularExpression(R"([1-9]\d{2,})").match(name).captured();
        QVERIFY(!number.isEmpty() || !name.contains("llvmpipe"));
        QCOMPARE(runCli(compare + QStringList(number.isEmpty() ? "0" : number), environment).status, 0);
        VERIFY_CONTAINS(runCli(compare + QStringList("99"), environment).err, "no working GPU '99'");
    }
};

QTEST_GUILESS_MAIN(GpuTest)
#include "gpu_test.moc"
