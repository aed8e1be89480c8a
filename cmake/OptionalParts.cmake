option(FLIPSIDE_WINDOW "Build the window" ON)
option(FLIPSIDE_PDF "Build what writes PDF reports and figures (needs QtGui)" ON)
option(FLIPSIDE_PYTHON "Build the Python package (needs nanobind in Python_EXECUTABLE)" OFF)
set(FLIPSIDE_OPENCOLORIO AUTO CACHE STRING "Read OpenColorIO configs: ON, OFF or AUTO")
set(FLIPSIDE_OPENIMAGEIO AUTO CACHE STRING "Read DPX, PSD, GIF and more with OpenImageIO: ON, OFF or AUTO")
set(FLIPSIDE_HEIF AUTO CACHE STRING "Read HEIF and AVIF with libheif: ON, OFF or AUTO")

# FLIPSIDE_TESTS is this option's earlier name. The tests drive the window and read PDFs.
include(CMakeDependentOption)
if(NOT DEFINED FLIPSIDE_TESTS)
    set(FLIPSIDE_TESTS ON)
endif()
cmake_dependent_option(BUILD_TESTING "Build the tests and the benchmark" ${FLIPSIDE_TESTS} "FLIPSIDE_WINDOW;FLIPSIDE_PDF" OFF)

# Makes the target PkgConfig::NAME, unless the option is OFF, or is AUTO and the library is not installed.
macro(flipside_find_optional option name package)
    if(${option} STREQUAL AUTO)
        pkg_check_modules(${name} IMPORTED_TARGET ${package})
    elseif(${option})
        pkg_check_modules(${name} REQUIRED IMPORTED_TARGET ${package})
    endif()
endmacro()
