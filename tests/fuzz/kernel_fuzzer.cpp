#include "app/kernel/formula.h"
#include "app/kernel/kernel_file.h"
#include "app/kernel/kernel_text.h"
#include "app/kernel/npy.h"
#include "metrics/api/text.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) // NOLINT(readability-identifier-naming)
{
    using namespace flipside;
    const QString text = decodeText({reinterpret_cast<const char*>(data), qsizetype(size)});
    try {
        parseKernel(text);
    } catch (const Error&) {
        // A refusal is a right answer.
    }
    try {
        kernelFromFormula(text, 2, 3);
    } catch (const Error&) {
        // Likewise.
    }
    try {
        parseNpy({reinterpret_cast<const char*>(data), qsizetype(size)});
    } catch (const Error&) {
        // Likewise.
    }
    return 0;
}
