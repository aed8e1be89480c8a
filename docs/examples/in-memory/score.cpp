#include <metrics/api/registry.h>

#include <cstdio>

int main()
{
    using namespace flipside;
    std::vector<float> rgba(size_t(64) * 64 * 4, 0.5F); // Linear Rec.709, top row first
    const Image reference = Image::fromInterleaved(rgba.data(), {64, 64}, 4);
    rgba[size_t(32 * 64 + 32) * 4] = 1;
    const Image test = Image::fromInterleaved(rgba.data(), {64, 64}, 4);

    const MetricRegistry registry;
    const Metric* flip = registry.find("flip");
    if (!flip)
        return 1;
    const Result result = flip->evaluate(
        {.reference = &reference, .test = &test, .hdr = false, .parameters = {{"pixels_per_degree", 40}}});
    if (result.status != Result::Status::Done) {
        std::fprintf(stderr, "%s\n", qPrintable(result.error.english()));
        return 1;
    }
    std::printf("mean %.7f, max %.7f\n", result.values.at("mean"), result.values.at("max"));
}
