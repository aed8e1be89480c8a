#include "app/io/write/exr_writer.h"

#include "app/io/exr/exr_module.h"
#include "app/io/modules.h"

#include <QFloat16>

#include <cmath>
#include <cstring>

namespace flipside {

bool isExactInHalf(const Plane& plane)
{
    std::vector<qfloat16> halves(plane.width());
    std::vector<float> restored(plane.width());
    for (int y = 0; y < plane.height(); ++y) {
        qFloatToFloat16(halves.data(), plane.row(y), plane.width());
        qFloatFromFloat16(restored.data(), halves.data(), plane.width());
        if (std::memcmp(restored.data(), plane.row(y), sizeof(float) * restored.size()) != 0)
            return false;
    }
    return true;
}

bool isInHalfRange(const Plane& plane)
{
    int beyond = 0;
    for (const float value : plane.values())
        beyond |= int(std::abs(value) > 65504);
    return beyond == 0;
}

void writeExr(QIODevice& device, const ExrContent& content, const Execution& execution)
{
    module<ExrModule>().write(device, content, execution);
}

} // namespace flipside
