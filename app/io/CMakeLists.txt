flipside_add_part(io
    SOURCES color/color_config.cpp color/color_names.cpp color/icc_profile.cpp
        exr/exr_integrity.cpp exr/exr_layers.cpp exr/layer_names.cpp file_errors.cpp
        formats/av1_header.cpp formats/dds_header.cpp formats/foreign_reader.cpp formats/formats.cpp
        formats/gif_container.cpp formats/heif_container.cpp formats/jxl_container.cpp modules.cpp read_image.cpp unread_content.cpp write/folder_lock.cpp write/outputs.cpp
    HOT exr/zip_block.cpp write/deflate.cpp write/exr_writer.cpp
        color/linearize.cpp file_stamp.cpp formats/png_decoder.cpp formats/png_filters.cpp
        formats/ledger.cpp formats/psd_container.cpp formats/raster.cpp matte.cpp pixel_array.cpp source_image.cpp write/pictures.cpp write/png_writer.cpp color/color_space.cpp
        formats/bmp_decoder.cpp formats/dds_decoder.cpp formats/netpbm_decoder.cpp formats/radiance_decoder.cpp formats/tga_decoder.cpp
    USES Flipside::Metrics
    PRIVATE OpenEXR::OpenEXR PkgConfig::Basics)
target_include_directories(flipside-io-hot SYSTEM PRIVATE ${XxHash_INCLUDE_DIRS})

flipside_add_module(openexr
    SOURCES modules/openexr/exr_headers.cpp modules/openexr/exr_metadata.cpp modules/openexr/exr_pixels.cpp
        modules/openexr/exr_reader.cpp modules/openexr/exr_unread.cpp modules/openexr/exr_writer.cpp modules/openexr/exr_zip.cpp
    USES flipside-io OpenEXR::OpenEXR HOT)

flipside_add_module(codecs
    SOURCES modules/codecs/jpeg_decoder.cpp modules/codecs/jpeg_encoder.cpp modules/codecs/module.cpp
        modules/codecs/tiff_decoder.cpp modules/codecs/webp_decoder.cpp
    USES flipside-io PkgConfig::Codecs HOT)

if(TARGET PkgConfig::OpenColorIO)
    flipside_add_module(opencolorio SOURCES modules/opencolorio/config.cpp modules/opencolorio/display.cpp modules/opencolorio/module.cpp
                        USES flipside-io PkgConfig::OpenColorIO)
endif()
if(TARGET PkgConfig::OpenImageIO)
    flipside_add_reader(openimageio modules/openimageio_reader.cpp PkgConfig::OpenImageIO)
    if(OpenImageIO_VERSION VERSION_GREATER_EQUAL 3)
        target_compile_definitions(flipside-io PUBLIC FLIPSIDE_READS_JPEG_XL)
    endif()
endif()
if(TARGET PkgConfig::Heif)
    flipside_add_reader(libheif modules/libheif_reader.cpp PkgConfig::Heif)
endif()
