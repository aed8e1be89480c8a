# flipside_add_part(NAME SOURCES ... [HOT ...] [ALONE ...] [USES ...] [PRIVATE ...] [MOC])
#
# Makes a folder of the app the static library flipside-NAME.
#
# Parsing Qt's headers is most of a file's compile time, so SOURCES are compiled several to a unit. Names in their
# unnamed namespaces must therefore differ within the part. HOT files loop over pixels, and are fully optimised even in a
# quick build. ALONE files are too, and each is a unit of its own, as Highway needs.
function(flipside_add_part name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "MOC" "" "SOURCES;HOT;ALONE;USES;PRIVATE")
    set(target flipside-${name})
    add_library(${target} STATIC ${arg_SOURCES})
    set_target_properties(${target} PROPERTIES AUTOMOC ${arg_MOC})
    target_link_libraries(${target} PUBLIC ${arg_USES} PRIVATE ${arg_PRIVATE})
    flipside_compile_lightly(${target})
    if(arg_HOT OR arg_ALONE)
        add_library(${target}-hot OBJECT ${arg_HOT} ${arg_ALONE})
        target_link_libraries(${target}-hot PRIVATE ${arg_USES} ${arg_PRIVATE})
        set_source_files_properties(${arg_ALONE} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
        target_sources(${target} PRIVATE $<TARGET_OBJECTS:${target}-hot>)
    endif()

    # Linked whole against only what it uses, a part cannot call one above it.
    if(BUILD_TESTING AND NOT FLIPSIDE_SANITIZE)
        add_library(arrows-${name} MODULE ${PROJECT_BINARY_DIR}/empty.c)
        target_link_libraries(arrows-${name} PRIVATE $<LINK_LIBRARY:WHOLE_ARCHIVE,${target}>)
        target_link_options(arrows-${name} PRIVATE LINKER:--no-undefined)
        set_target_properties(arrows-${name} PROPERTIES LINKER_LANGUAGE CXX LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/arrows)
    endif()
endfunction()
file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/empty.c CONTENT "")

# For code in which nothing is hot. GCC 12 takes the std::optional in a designated initialiser for uninitialised.
function(flipside_compile_lightly target)
    if(FLIPSIDE_QUICK_BUILD)
        target_compile_options(${target} PRIVATE -Og)
    endif()
    target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
endfunction()

# flipside_add_module(NAME SOURCES ... USES ... [HOT])
#
# Wraps a library that is slow to load and that few runs need, as lib/flipside/modules/NAME.so. See app/io/modules.h.
function(flipside_add_module name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "HOT" "" "SOURCES;USES")
    add_library(module-${name} MODULE ${arg_SOURCES})
    target_link_libraries(module-${name} PRIVATE ${arg_USES})
    target_link_options(module-${name} PRIVATE LINKER:--exclude-libs,ALL)
    if(NOT FLIPSIDE_SANITIZE) # The program brings a sanitizer's run time.
        target_link_options(module-${name} PRIVATE LINKER:--no-undefined)
    endif()
    flipside_compile_lightly(module-${name})
    if(arg_HOT AND FLIPSIDE_QUICK_BUILD)
        target_compile_options(module-${name} PRIVATE -O2)
    endif()
    set_target_properties(module-${name} PROPERTIES OUTPUT_NAME ${name} PREFIX "" INSTALL_RPATH $ORIGIN/..
                          LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/flipside/modules)
    install(TARGETS module-${name} LIBRARY DESTINATION ${FLIPSIDE_LIBRARY_FOLDER}/modules)
    add_dependencies(modules module-${name})
endfunction()

# flipside_add_reader(NAME SOURCE LIBRARY)
#
# A program that reads files with a library that may crash on them. See app/io/formats/foreign_reader.h.
function(flipside_add_reader name source library)
    add_executable(flipside-${name} ${source})
    target_link_libraries(flipside-${name} PRIVATE flipside-io ${library})
    flipside_compile_lightly(flipside-${name})
    set_target_properties(flipside-${name} PROPERTIES INSTALL_RPATH $ORIGIN/..
                          RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/flipside/modules)
    install(TARGETS flipside-${name} RUNTIME DESTINATION ${FLIPSIDE_LIBRARY_FOLDER}/modules)
    add_dependencies(modules flipside-${name})
endfunction()

add_custom_target(modules)
