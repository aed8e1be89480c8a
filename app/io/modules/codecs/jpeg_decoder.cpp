#include "app/io/modules/codecs/codecs.h"

#include <csetjmp>
#include <cstdio>
#include <cstdlib>

#include <jpeglib.h>
// jerror.h needs jpeglib.h first.
#include <jerror.h>

namespace flipside {
namespace {

class Jpeg {
public:
    Jpeg()
    {
        info.err = jpeg_std_error(&errors_);
        errors_.error_exit = fail;
        // libjpeg only warns of missing or corrupt data, and makes up the pixels.
        errors_.emit_message = [](j_common_ptr common, int level) {
            const int code = common->err->msg_code;
            const bool harmless = code == JWRN_EXTRANEOUS_DATA || code == JWRN_JFIF_MAJOR || code == JWRN_BOGUS_ICC ||
                                  code == JWRN_ADOBE_XFORM || code == JWRN_NOT_SEQUENTIAL;
            if (level < 0 && !harmless)
                fail(common);
        };
        info.client_data = this;
        call([this] { jpeg_create_decompress(&info); });
    }
    ~Jpeg() { jpeg_destroy_decompress(&info); }
    Q_DISABLE_COPY_MOVE(Jpeg)

    /// Turns libjpeg's failure into an Error. `calls` must hold nothing that has a destructor.
    template <typename Calls>
    void call(const Calls& calls)
    {
        if (setjmp(jump_) == 0) {
            calls();
            return;
        }
        if (errors_.msg_code == JWRN_JPEG_EOF)
            throw truncatedError();
        if (errors_.msg_code == JERR_OUT_OF_MEMORY)
            throw std::bad_alloc();
        std::array<char, JMSG_LENGTH_MAX> message{};
        errors_.format_message(reinterpret_cast<j_common_ptr>(&info), message.data());
        throw damagedError(Text::verbatim(message.data()));
    }

    jpeg_decompress_struct info{};

private:
    [[noreturn]] static void fail(j_common_ptr common)
    {
        std::longjmp(static_cast<Jpeg*>(common->client_data)->jump_, 1);
    }

    jpeg_error_mgr errors_{};
    std::jmp_buf jump_{};
};

/// Further pictures follow the end of the first, and its segments tell what they are. Segments that are not the usual
/// metadata may hold one themselves, as those of JPEG XT and of thermal cameras do.
void accountForSegments(const jpeg_decompress_struct& info, Ledger& ledger)
{
    bool hasGainMap = false;
    for (const auto* marker = info.marker_list; marker; marker = marker->next) {
        const Bytes data(marker->data, marker->data_length);
        const auto mentions = [&](const char* word) { return asText(data).find(word) != std::string_view::npos; };
        hasGainMap |= mentions("hdrgm:") || mentions("iso:ts:21496") || mentions("HDRGainMap");
        if (asText(data).starts_with("MPF"))
            ledger.callTheRest(Ledger::Kind::LaterFrames);
        const int number = marker->marker - JPEG_APP0;
        const bool isMetadata = number <= 2 || (number >= 12 && number <= 14) || (number == 11 && mentions("jumb"));
        if (!isMetadata)
            ledger.leaveOut({Ledger::Kind::Unknown, "APP" + QString::number(number)}, data);
    }
    if (hasGainMap)
        ledger.callTheRest(Ledger::Kind::GainMap);
}

} // namespace

Raster decodeJpeg(Bytes file, Ledger& ledger)
{
    Jpeg jpeg;
    jpeg_decompress_struct& info = jpeg.info;
    JOCTET* profile = nullptr;
    unsigned profileSize = 0;
    jpeg.call([&] {
        jpeg_mem_src(&info, file.data(), file.size());
        for (int number = 1; number < 16; ++number)
            jpeg_save_markers(&info, JPEG_APP0 + number, 0xFFFF);
        jpeg_read_header(&info, TRUE);
        jpeg_read_icc_profile(&info, &profile, &profileSize);
    });
    const QByteArray iccProfile = copyOf({profile, profileSize});
    std::free(profile);
    int orientation = 1;
    for (const auto* marker = info.marker_list; marker; marker = marker->next) {
        if (const Bytes data(marker->data, marker->data_length); asText(data).starts_with("Exif"))
            orientation = exifOrientation(data);
    }

    accountForSegments(info, ledger);

    const QSize size = checkedSize(info.image_width, info.image_height);
    if (info.num_components != 1 && info.num_components != 3)
        throw Error(Text("Reading", "it is a CMYK image; save it as RGB"));
    // Huffman coding spends at least a bit on each 8×8 block.
    if (!info.arith_code && file.size() * 8 * 64 < size_t(size.width()) * size.height())
        throw truncatedError();
    Raster raster(size, info.num_components, Raster::Type::UInt8);
    jpeg.call([&] {
        jpeg_start_decompress(&info);
        while (info.output_scanline < info.output_height) {
            JSAMPROW row = raster.row(int(info.output_scanline));
            jpeg_read_scanlines(&info, &row, 1);
        }
        jpeg_finish_decompress(&info);
    });
    ledger.cover(file.first(file.size() - info.src->bytes_in_buffer));
    raster.tag.iccProfile = iccProfile;
    raster.applyOrientation(orientation);
    return raster;
}

} // namespace flipside
