#include "app/io/modules/codecs/codecs.h"

#include <csetjmp>
#include <cstdio>

#include <jpeglib.h>

namespace flipside {

QByteArray encodeJpeg(const Picture& picture, int quality)
{
    // No JPEG is larger than this, so the buffer never has to grow.
    const Buffer memory(6 * size_t(picture.size.width() + 8) * (picture.size.height() + 8) + 2048);
    unsigned char* bytes = memory.data();
    unsigned long size = memory.size();
    std::jmp_buf jump{};
    jpeg_error_mgr errors{};
    jpeg_compress_struct info{};
    info.err = jpeg_std_error(&errors);
    info.client_data = &jump;
    errors.error_exit = [](j_common_ptr common) { std::longjmp(*static_cast<std::jmp_buf*>(common->client_data), 1); };
    if (setjmp(jump) != 0) {
        jpeg_destroy_compress(&info);
        throw std::bad_alloc();
    }
    jpeg_create_compress(&info);
    jpeg_mem_dest(&info, &bytes, &size);
    info.image_width = picture.size.width();
    info.image_height = picture.size.height();
    info.input_components = 3;
    info.in_color_space = JCS_RGB;
    jpeg_set_defaults(&info);
    jpeg_set_quality(&info, quality, TRUE);
    info.comp_info[0].h_samp_factor = info.comp_info[0].v_samp_factor = 1;
    jpeg_start_compress(&info, TRUE);
    for (int y = 0; y < picture.size.height(); ++y) {
        JSAMPROW row = picture.row(y);
        jpeg_write_scanlines(&info, &row, 1);
    }
    jpeg_finish_compress(&info);
    jpeg_destroy_compress(&info);
    return copyOf({bytes, size});
}

} // namespace flipside
