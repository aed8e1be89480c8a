#include "app/io/formats/formats.h"
#include "app/io/source_image.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) // NOLINT(readability-identifier-naming)
{
    using namespace flipside;
    try {
        exifOrientation({data, size});
        Raster raster = decodeRaster({data, size});
        if (raster.data.size() < 1'000'000)
            linearize(std::move(raster), {}, {1});
    } catch (const Error&) {
        // A refusal is a right answer.
    }
    return 0;
}
