cmake_minimum_required(VERSION 3.25)
project(Flipside VERSION 0.1.0 LANGUAGES C CXX
        DESCRIPTION "Shows where two renders differ and how much the eye will notice")

include(cmake/BuildSettings.cmake)
include(cmake/Folders.cmake)
include(cmake/OptionalParts.cmake)
include(cmake/FlipsidePlugin.cmake)
include(cmake/Parts.cmake)

# SKBUILD is set when pip builds the Python package, which has only the engine.
find_package(Qt6 6.4 REQUIRED COMPONENTS Core)
if(NOT SKBUILD)
    find_package(Qt6 REQUIRED COMPONENTS LinguistTools)
    find_package(CLI11 2.1 REQUIRED)
    if(FLIPSIDE_PDF OR FLIPSIDE_WINDOW)
        find_package(Qt6 REQUIRED COMPONENTS Gui)
    endif()
    if(FLIPSIDE_WINDOW)
        find_package(Qt6 REQUIRED COMPONENTS Widgets OpenGL OpenGLWidgets)
    endif()
endif()
find_package(OpenEXR 3.1 REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(Highway REQUIRED libhwy)
include_directories(SYSTEM ${Highway_INCLUDE_DIRS})
pkg_check_modules(Basics REQUIRED IMPORTED_TARGET libdeflate libisal lcms2)
pkg_check_modules(Codecs REQUIRED IMPORTED_TARGET libjpeg libtiff-4>=4.5 libwebp libwebpdemux)
pkg_check_modules(Toml REQUIRED IMPORTED_TARGET tomlplusplus>=3.3)
pkg_check_modules(XxHash REQUIRED libxxhash) # Only its header is used.
flipside_find_optional(FLIPSIDE_OPENCOLORIO OpenColorIO OpenColorIO>=2.1)
flipside_find_optional(FLIPSIDE_OPENIMAGEIO OpenImageIO OpenImageIO>=2.4)
flipside_find_optional(FLIPSIDE_HEIF Heif libheif>=1.15)

add_subdirectory(metrics)
add_subdirectory(plugins)
add_subdirectory(app)
if(SKBUILD)
    return()
endif()

set(programs flipside-cli)
if(FLIPSIDE_WINDOW)
    list(APPEND programs flipside)
endif()

add_subdirectory(translations)
add_subdirectory(packaging)

file(REMOVE_RECURSE ${PROJECT_BINARY_DIR}/share/flipside/samples)
file(COPY resources/samples DESTINATION share/flipside)

# All that is installed.
add_custom_target(programs)
add_dependencies(programs ${programs} bias flicker flip mse pixels ssim modules catalogues compressed-docs)

add_executable(flipside-bench-exr EXCLUDE_FROM_ALL
               tests/benchmark/exr_zip.cpp app/io/modules/openexr/exr_pixels.cpp app/io/modules/openexr/exr_zip.cpp)
target_link_libraries(flipside-bench-exr PRIVATE flipside-io OpenEXR::OpenEXR)
set_target_properties(flipside-bench-exr PROPERTIES UNITY_BUILD OFF RUNTIME_OUTPUT_DIRECTORY testbin)

if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
