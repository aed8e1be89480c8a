find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(PNG REQUIRED)

# One level below the build folder, as bin/ is, so that the tests find the plugins and the samples as the programs do.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/testbin)

# The tests' own code need not be fast.
add_compile_options(-O0)

add_library(test-support STATIC support/exr_files.cpp support/fixtures.cpp support/plain_metrics.cpp)
target_compile_options(test-support PRIVATE -O1 $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
target_link_libraries(test-support PUBLIC flipside-report flipside-kernel Qt6::Gui Qt6::Test OpenEXR::OpenEXR)
target_compile_definitions(test-support PUBLIC SOURCE_DIR="${PROJECT_SOURCE_DIR}")
add_dependencies(test-support programs)

add_subdirectory(sanitizers)

# Plugins that must be refused, and one that must be survived.
foreach(fault OLD_INTERFACE DUPLICATE BAD_NAME THROWS)
    string(TOLOWER faulty-${fault} name)
    add_library(${name} MODULE metrics/faulty_plugin.cpp)
    target_compile_definitions(${name} PRIVATE ${fault})
    target_link_libraries(${name} PRIVATE Flipside::Metrics)
    set_target_properties(${name} PROPERTIES AUTOMOC ON PREFIX "" LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/testbin/faulty)
    add_dependencies(test-support ${name})
endforeach()

function(flipside_add_test folder name)
    cmake_parse_arguments(PARSE_ARGV 2 arg "" "" "SOURCES;LIBRARIES;LAUNCHER")
    add_executable(${name}_test ${folder}/${name}_test.cpp ${arg_SOURCES})
    target_link_libraries(${name}_test PRIVATE test-support ${arg_LIBRARIES})
    set_target_properties(${name}_test PROPERTIES AUTOMOC ON UNITY_BUILD OFF)
    add_test(NAME ${name} COMMAND ${arg_LAUNCHER} $<TARGET_FILE:${name}_test>)
    set_tests_properties(${name} PROPERTIES TIMEOUT 900 ENVIRONMENT "LANGUAGE=en;XDG_STATE_HOME=${PROJECT_BINARY_DIR}/test-state")
endfunction()

flipside_add_test(metrics flip)
flipside_add_test(metrics mse_ssim)
flipside_add_test(metrics pooling)
flipside_add_test(metrics registry)
flipside_add_test(metrics filter)
flipside_add_test(metrics fits)
add_library(test-encoders STATIC io/encoders.cpp)
target_link_libraries(test-encoders PUBLIC test-support PRIVATE PNG::PNG PkgConfig::Basics PkgConfig::Codecs)
flipside_add_test(io formats LIBRARIES test-encoders)
flipside_add_test(io production_formats LIBRARIES test-encoders)
flipside_add_test(compare coverage LIBRARIES test-encoders)
flipside_add_test(compare gpu)
flipside_add_test(report data_loss)
flipside_add_test(io exr LIBRARIES OpenEXR::OpenEXR)
flipside_add_test(compare pairing)
flipside_add_test(compare engine)
flipside_add_test(kernel kernel_text)
flipside_add_test(kernel kernel_tools)
flipside_add_test(compare rules)
flipside_add_test(compare views)
flipside_add_test(compare flicker)
flipside_add_test(cli cli)
flipside_add_test(cli gates)
flipside_add_test(cli flip_command LIBRARIES flipside-nvidia)
flipside_add_test(report batch)
add_library(test-browser STATIC report/browser.cpp)
target_link_libraries(test-browser PUBLIC test-support)
flipside_add_test(report page LIBRARIES test-browser)
flipside_add_test(report sending LIBRARIES test-browser)

set(with_display ${CMAKE_CURRENT_SOURCE_DIR}/support/with-display)
add_library(window-support STATIC gui/window_fixture.cpp)
target_link_libraries(window-support PUBLIC test-support flipside-window)
foreach(name canvas session window production_window export review viewer sequence inspector)
    flipside_add_test(gui ${name} LIBRARIES window-support LAUNCHER ${with_display})
endforeach()
foreach(scale 1.5 2)
    add_test(NAME canvas_at_${scale}x COMMAND ${with_display} $<TARGET_FILE:canvas_test>)
    set_tests_properties(canvas_at_${scale}x PROPERTIES TIMEOUT 900 ENVIRONMENT "LANGUAGE=en;QT_SCALE_FACTOR=${scale}")
endforeach()

if(FLIPSIDE_PYTHON)
    foreach(name arrays compare flip_command flip_evaluator processes)
        add_test(NAME python_${name} COMMAND ${Python_EXECUTABLE} -B -m pytest -q tests/python/test_${name}.py
                 WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
        set_tests_properties(python_${name} PROPERTIES TIMEOUT 900
                             ENVIRONMENT "PYTHONPATH=${PROJECT_BINARY_DIR}/python;FLIPSIDE_CLI=$<TARGET_FILE:flipside-cli>")
    endforeach()
endif()

# A sanitized library cannot be loaded by the plain programs that this test builds.
if(NOT FLIPSIDE_SANITIZE)
    flipside_add_test(install install LIBRARIES window-support LAUNCHER ${with_display})
    target_compile_definitions(install_test PRIVATE CMAKE="${CMAKE_COMMAND}" LUPDATE="$<TARGET_FILE:Qt6::lupdate>")
endif()

# The install test builds the examples as a user would. Here they are only compiled, for the warnings and clang-tidy.
add_library(examples OBJECT ../docs/examples/in-memory/score.cpp ../docs/examples/plugin/changed.cpp)
set_target_properties(examples PROPERTIES AUTOMOC ON UNITY_BUILD OFF)
target_link_libraries(examples PRIVATE Flipside::Metrics)

add_executable(flipside-bench benchmark/baseline.cpp benchmark/folders.cpp benchmark/kernels.cpp benchmark/main.cpp benchmark/measure.cpp
                              benchmark/processes.cpp benchmark/reports.cpp benchmark/window.cpp)
target_link_libraries(flipside-bench PRIVATE flipside-window)
target_compile_options(flipside-bench PRIVATE -O1 $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
add_dependencies(flipside-bench programs)

# Without libFuzzer the targets are only compiled, which keeps them in step with the code.
foreach(name raster exr kernel results rules flags)
    if(FLIPSIDE_FUZZERS)
        add_executable(fuzz-${name} fuzz/${name}_fuzzer.cpp)
        target_compile_options(fuzz-${name} PRIVATE -fsanitize=fuzzer)
        target_link_options(fuzz-${name} PRIVATE -fsanitize=fuzzer)
    else()
        add_library(fuzz-${name} OBJECT fuzz/${name}_fuzzer.cpp)
    endif()
    target_link_libraries(fuzz-${name} PRIVATE flipside-nvidia flipside-kernel)
endforeach()
