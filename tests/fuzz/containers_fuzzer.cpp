#include "app/io/formats/av1_header.h"
#include "app/io/formats/dds_header.h"
#include "app/io/formats/gif_container.h"
#include "app/io/formats/heif_container.h"
#include "app/io/formats/jxl_container.h"
#include "app/io/formats/psd_container.h"

/// What Flipside parses of the files that OpenImageIO and libheif decode.
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) // NOLINT(readability-identifier-naming)
{
    using namespace flipside;
    const Bytes file(data, size);
    Ledger ledger(file);
    const std::array<std::function<void()>, 6> parsers{
        [&] { inspectJxl(file, ledger); },     [&] { coverGifBlocks(file, ledger); },
        [&] { inspectHeif(file, 8, ledger); }, [&] { isAv1GreyLimited(file); },
        [&] { compositeOfPsd(file, ledger); }, [&] { accountForDds(file, 6, 8, ledger); }};
    for (const auto& parse : parsers) {
        try {
            parse();
        } catch (const Error&) {
            // A refusal is a right answer.
        }
    }
    ledger.close();
    return 0;
}
