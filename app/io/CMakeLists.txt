flipside_add_part(io
    SOURCES color/color_config.cpp color/color_names.cpp color/icc_profile.cpp exr/exr_headers.cpp
        exr/exr_integrity.cpp exr/exr_layers.cpp exr/exr_reader.cpp exr/layer_names.cpp file_errors.cpp
        formats/foreign_reader.cpp formats/formats.cpp formats/jpeg_decoder.cpp formats/webp_decoder.cpp modules.cpp
        read_image.cpp write/exr_writer.cpp write/folder_lock.cpp write/outputs.cpp
    HOT color/linearize.cpp exr/exr_pixels.cpp file_stamp.cpp formats/png_decoder.cpp formats/png_filters.cpp
        formats/raster.cpp matte.cpp source_image.cpp write/pictures.cpp write/png_writer.cpp color/color_space.cpp
        formats/bmp_decoder.cpp formats/netpbm_decoder.cpp formats/radiance_decoder.cpp formats/tga_decoder.cpp
        formats/tiff_decoder.cpp
    USES Flipside::Metrics
    PRIVATE OpenEXR::OpenEXR PkgConfig::Codecs)

# Each is left out if its library is not installed.
pkg_check_modules(OpenColorIO IMPORTED_TARGET OpenColorIO)
if(OpenColorIO_FOUND)
    flipside_add_module(opencolorio SOURCES modules/opencolorio.cpp USES flipside-io PkgConfig::OpenColorIO)
endif()
pkg_check_modules(OpenImageIO IMPORTED_TARGET OpenImageIO)
if(OpenImageIO_FOUND)
    add_executable(flipside-openimageio modules/openimageio_reader.cpp)
    target_link_libraries(flipside-openimageio PRIVATE flipside-io PkgConfig::OpenImageIO)
    flipside_compile_lightly(flipside-openimageio)
    set_target_properties(flipside-openimageio PROPERTIES INSTALL_RPATH $ORIGIN/..
                          RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/flipside/modules)
    install(TARGETS flipside-openimageio RUNTIME DESTINATION lib/flipside/modules)
    add_dependencies(modules flipside-openimageio)
endif()
