# The package is laid out in python/flipside of the build tree, where the tests import it. A wheel has the same files,
# and the engine's below lib/flipside.
find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
execute_process(COMMAND ${Python_EXECUTABLE} -m nanobind --cmake_dir OUTPUT_VARIABLE nanobind_ROOT
                OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
find_package(nanobind CONFIG REQUIRED)

# With nanobind's back end in a package of its own, one binary serves every Python from 3.10 on.
nanobind_add_module(_native BACKEND_MODULE nanobind_backend NB_SUPPRESS_WARNINGS NOMINSIZE
                    calls.cpp module.cpp scored_pair.cpp)
target_link_libraries(_native PRIVATE flipside-report flipside-kernel)
target_link_options(_native PRIVATE LINKER:--exclude-libs,ALL)
set(package ${PROJECT_BINARY_DIR}/python/flipside)
set_target_properties(_native PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${package} INSTALL_RPATH $ORIGIN/lib/flipside)

file(GLOB files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/flipside flipside/*.py flipside/*.pyi flipside/py.typed)
file(MAKE_DIRECTORY ${package})
foreach(name ${files})
    file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/flipside/${name} ${package}/${name} SYMBOLIC)
endforeach()

if(SKBUILD)
    install(TARGETS _native LIBRARY DESTINATION .)
    # A wheel cannot hold links.
    install(PROGRAMS $<TARGET_FILE:flipside-metrics> DESTINATION ${FLIPSIDE_LIBRARY_FOLDER} RENAME $<TARGET_SONAME_FILE_NAME:flipside-metrics>)
endif()
