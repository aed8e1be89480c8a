add_library(flipside-metrics SHARED
    api/metric.cpp api/parameters.cpp api/registry.cpp api/text.cpp api/traits.cpp
    filter/convolve_cpu.cpp filter/convolve_gl.cpp filter/directional.cpp filter/fitting.cpp filter/kernel.cpp
    filter/non_negative.cpp filter/separability.cpp filter/taps.cpp
    gl/device.cpp gl/draw_ledger.cpp gl/egl_context.cpp gl/pass.cpp gl/tiles.cpp
    image/color.cpp image/color_map.cpp image/image.cpp image/color_rows.cpp image/tone_mapper.cpp
    pooling/regions.cpp pooling/statistics.cpp
    system/buffer.cpp system/parallel.cpp system/platform_linux.cpp system/platform_linux_files.cpp system/platform_linux_process.cpp
    system/simd.cpp)
add_library(Flipside::Metrics ALIAS flipside-metrics)
set_target_properties(flipside-metrics PROPERTIES EXPORT_NAME Metrics SOVERSION 1 INSTALL_RPATH "")
target_compile_features(flipside-metrics PUBLIC cxx_std_20)
target_include_directories(flipside-metrics
    PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/flipside>
    PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(flipside-metrics
    PUBLIC Qt6::Core
    PRIVATE Eigen3::Eigen Threads::Threads ${CMAKE_DL_LIBS})

# Highway compiles a file once for each instruction set, and Eigen's templates are slow to optimise fully.
set_source_files_properties(filter/convolve_cpu.cpp image/color_rows.cpp filter/separability.cpp
                            PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
if(FLIPSIDE_QUICK_BUILD)
    set_source_files_properties(filter/separability.cpp PROPERTIES COMPILE_OPTIONS -O1)
endif()
set_target_properties(flipside-metrics PROPERTIES UNITY_BUILD_BATCH_SIZE 0)

# Calls within the library need no look-up when it is loaded.
target_link_options(flipside-metrics PRIVATE LINKER:-Bsymbolic-functions)

foreach(map magma viridis)
    set(table ${PROJECT_SOURCE_DIR}/resources/colormaps/${map}.csv)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${table})
    file(STRINGS ${table} rows)
    list(JOIN rows ",\n" values)
    file(CONFIGURE OUTPUT ${map}.inc CONTENT "${values}\n")
endforeach()
