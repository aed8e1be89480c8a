add_library(flipside-metrics SHARED
    api/metric.cpp api/parameters.cpp api/registry.cpp api/text.cpp api/traits.cpp
    filter/convolve_cpu.cpp filter/convolve_gl.cpp filter/kernel.cpp filter/separability.cpp
    gl/device.cpp gl/draw_ledger.cpp gl/egl_context.cpp gl/pass.cpp gl/tiles.cpp
    image/color.cpp image/color_map.cpp image/image.cpp image/color_rows.cpp image/tone_mapper.cpp
    pooling/regions.cpp pooling/statistics.cpp
    system/buffer.cpp system/parallel.cpp system/platform_linux.cpp system/platform_linux_files.cpp system/platform_linux_process.cpp
    system/simd.cpp)
add_library(Flipside::Metrics ALIAS flipside-metrics)
set_target_properties(flipside-metrics PROPERTIES EXPORT_NAME Metrics SOVERSION 1 AUTOMOC OFF INSTALL_RPATH "")
target_compile_features(flipside-metrics PUBLIC cxx_std_20)
target_include_directories(flipside-metrics
    PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}> $<INSTALL_INTERFACE:include/flipside>
    PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(flipside-metrics
    PUBLIC Qt6::Core
    PRIVATE Eigen3::Eigen PkgConfig::Highway Threads::Threads)

foreach(map magma viridis)
    set(table ${PROJECT_SOURCE_DIR}/resources/colormaps/${map}.csv)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${table})
    file(STRINGS ${table} rows)
    list(JOIN rows ",\n" values)
    file(CONFIGURE OUTPUT ${map}.inc CONTENT "${values}\n")
endforeach()
