option(FLIPSIDE_WINDOW "Build the window" ON)
option(FLIPSIDE_PDF "Build what writes PDF reports and figures (needs QtGui)" ON)
option(FLIPSIDE_PYTHON "Build the Python package (needs nanobind in Python_EXECUTABLE)" OFF)
set(FLIPSIDE_OPENCOLORIO AUTO CACHE STRING "Read OpenColorIO configs: ON, OFF or AUTO")
set(FLIPSIDE_OPENIMAGEIO AUTO CACHE STRING "Read DPX, PSD, GIF and more with OpenImageIO: ON, OFF or AUTO")
set(FLIPSIDE_HEIF AUTO CACHE STRING "Read HEIF and AVIF with libheif: ON, OFF or AUTO")

option(BUILD_TESTING "Build the tests and the benchmark" ON)
if(DEFINED FLIPSIDE_TESTS AND NOT FLIPSIDE_TESTS) # That option's earlier name.
    set(BUILD_TESTING OFF)
elseif(BUILD_TESTING AND NOT (FLIPSIDE_WINDOW AND FLIPSIDE_PDF))
    message(NOTICE "The tests are left out, since they need FLIPSIDE_WINDOW and FLIPSIDE_PDF.")
    set(BUILD_TESTING OFF)
endif()

# Makes the target PkgConfig::NAME, unless the option is OFF, or is AUTO and the library is not installed.
macro(flipside_find_optional option name package)
    if(${option} STREQUAL AUTO)
        pkg_check_modules(${name} IMPORTED_TARGET ${package})
    elseif(${option})
        pkg_check_modules(${name} REQUIRED IMPORTED_TARGET ${package})
    endif()
endmacro()
