#include "app/nvidia/flip_files.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) // NOLINT(readability-identifier-naming)
{
    using namespace flipside;
    try {
        const nvidia::FlipOptions options = nvidia::parseFlipOptions(
            QString::fromUtf8(reinterpret_cast<const char*>(data), qsizetype(size)).split(u' '));
        nvidia::Exposures::of(options, {-4, 4, 8}).at(1);
    } catch (const Error&) {
        // Refusing is right.
    }
    return 0;
}
