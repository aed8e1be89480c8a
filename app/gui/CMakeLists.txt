# The window is a library, so that the tests and the benchmark drive the real one.
foreach(folder session widgets view panels inspector window)
    add_subdirectory(${folder})
endforeach()

add_executable(flipside main.cpp)
target_link_libraries(flipside PRIVATE flipside-window)
flipside_compile_lightly(flipside)
