#include "tests/screenshots/shot.h"

#include "tests/support/exr_files.h"
#include "tests/support/planted_changes.h"

#include <cmath>

namespace flipside::test {
namespace {

Image mixed(const Image& clean, const Image& noisy, float noise, float gain)
{
    Image image(clean.size());
    for (int c = 0; c < 3; ++c)
        std::ranges::transform(clean[c].values(), noisy[c].values(), image[c].row(0),
                               [=](float a, float b) { return gain * std::lerp(a, b, noise); });
    return image;
}

} // namespace

Shot::Shot()
{
    for (int frame = 1001; frame <= 1024; ++frame) {
        if (frame == 1018)
            continue;
        const QString source = QStringLiteral("/orbit.000%1.exr").arg(1 + (frame - 1001) / 6);
        const Image clean = readImage(orbit.reference + source).rgb;
        const Image rough = readImage(orbit.tests[0] + source).rgb;
        for (const auto& [version, noise] :
             {std::pair("ref", 0.0F), {"16spp", 0.5F}, {"64spp", 0.2F}, {"256spp", 0.1F}, {"v003", 0.08F}}) {
            const bool hasFlaws = version == QString("v003");
            const Image beauty =
                mixed(clean, rough, noise, hasFlaws && (frame == 1004 || frame == 1005) ? std::sqrt(2.0F) : 1);
            const Image highlights = eachValue(beauty, [](double value) { return std::max(0.0, value - 0.5); });
            if (!hasFlaws || frame != 1007)
                saveExr(folder, QStringLiteral("sq010_lgt_%1/sq010_sh0420_lgt_beauty.%2.exr").arg(version).arg(frame),
                        {ExrPartSpec(clean.size())
                             .add("", beauty)
                             .add("specular_direct", highlights)
                             .add("diffuse_albedo", eachValue(clean, [](double value) { return std::min(value, 0.8); }))
                             .set("samples", version)});
        }
    }
    folder.write("sq010_lgt_ref/flipside.toml", "fail-above.flip.mean = 0.06\ntreat.missing = 'pass'\n");
}

} // namespace flipside::test
