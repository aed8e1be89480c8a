option(FLIPSIDE_WERROR "Treat compiler warnings as errors" OFF)
option(FLIPSIDE_QUICK_BUILD "In a Release build, optimise only the code that loops over pixels" OFF)
option(FLIPSIDE_FUZZERS "Build the libFuzzer targets (needs Clang)" OFF)
set(FLIPSIDE_SANITIZE "" CACHE STRING "Sanitizers to build with, as for -fsanitize")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_OPTIMIZE_DEPENDENCIES ON)
option(CMAKE_UNITY_BUILD "Compile several files to a unit" ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 16)

# Without contraction the compiler cannot round two copies of one formula differently, which is what keeps the error
# of identical pixels at exactly 0.
add_compile_options(-Wall -Wextra -ffp-contract=off -fno-math-errno -fno-trapping-math)
# GCC 13 suspects every function that takes a temporary and returns a reference.
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 13)
    add_compile_options(-Wno-dangling-reference)
endif()
add_compile_definitions(QT_NO_KEYWORDS)
add_link_options(LINKER:--as-needed)
if(FLIPSIDE_WERROR)
    add_compile_options(-Werror)
endif()

if(FLIPSIDE_SANITIZE)
    add_compile_options(-fsanitize=${FLIPSIDE_SANITIZE} -fno-sanitize-recover=undefined -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${FLIPSIDE_SANITIZE})
    add_compile_definitions(FLIPSIDE_SANITIZED)
endif()

find_program(FLIPSIDE_CCACHE ccache)
if(FLIPSIDE_CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} ${FLIPSIDE_CCACHE})
endif()

# Compiles every file of a folder into a target, as :/PREFIX/NAME.
function(flipside_add_resources target prefix folder)
    file(GLOB files CONFIGURE_DEPENDS ${folder}/*)
    qt_add_resources(${target} ${prefix} PREFIX /${prefix} BASE ${folder} FILES ${files})
endfunction()
