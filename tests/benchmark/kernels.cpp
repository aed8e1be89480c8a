#include "app/io/source_image.h"
#include "metrics/gl/device.h"
#include "tests/benchmark/benchmark.h"

namespace flipside::bench {
namespace {

Image repeated(const Image& image, int times)
{
    Image result(image.size() * times);
    for (int c = 0; c < 3; ++c) {
        for (int y = 0; y < result.height(); ++y) {
            for (int x = 0; x < result.width(); x += image.width())
                std::copy_n(image[c].row(y % image.height()), image.width(), result[c].row(y) + x);
        }
    }
    return result;
}

Image withPatchOf(const Image& image, const Image& other)
{
    const QRect patch = QRect(image.rect().center(), QSize(64, 64)) & image.rect();
    Image result = image.clone();
    for (int c = 0; c < 3; ++c) {
        for (int y = patch.top(); y <= patch.bottom(); ++y)
            std::copy_n(other[c].row(y) + patch.left(), patch.width(), result[c].row(y) + patch.left());
    }
    return result;
}

} // namespace

void benchKernels(const Setup& setup)
{
    gl::Device device;
    for (const Inputs& pair : setup.pairs) {
        const SourceImage source = readImage(pair.reference);
        const Image& reference = source.rgb;
        const Image test = readImage(pair.tests[0]).rgb;
        const auto seconds = [&](int count, const Image& a, const Image& b, Backend backend) {
            return medianOf(count, [&] {
                const Result result =
                    setup.registry.find("flip")->evaluate({&a, &b, source.isHdr, {}, false, backend, &device});
                if (result.status != Result::Status::Done)
                    throw Error(result.error);
                return result.seconds;
            });
        };
        heading("FLIP in one process, on " + pair.tests[0]);
        const double whole = seconds(15, reference, test, Backend::Cpu);
        row("evaluation", {milliseconds(whole)});
        const double patch = seconds(15, reference, withPatchOf(reference, test), Backend::Cpu);
        row("one 64×64 patch differs; speed-up", {milliseconds(patch), ratio(whole / patch)});
        if (reference.width() <= 2048) {
            const double large = seconds(5, repeated(reference, 4), repeated(test, 4), Backend::Cpu);
            row(QStringLiteral("at %1×%2; time per pixel").arg(4 * reference.width()).arg(4 * reference.height()),
                {milliseconds(large), ratio(large / 16 / whole)});
        }
        row("OpenGL on " + device.renderer(), {milliseconds(seconds(5, reference, test, Backend::Gl))});
        device.run([](gl::Context& context) {
            row("passes, uploads and read-backs for a pair",
                {QString::number(context.counters.passes / 6), QString::number(context.counters.uploads / 6),
                 QString::number(context.counters.readbacks / 6)});
            context.counters = {};
        });
    }
}

} // namespace flipside::bench
