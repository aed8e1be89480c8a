# Where things are installed. They find one another by relative paths, so an installation can be moved.
if(SKBUILD)
    set(CMAKE_INSTALL_LIBDIR lib)
endif()
include(GNUInstallDirs)
string(REGEX REPLACE "/Flipside$" /flipside CMAKE_INSTALL_DOCDIR ${CMAKE_INSTALL_DOCDIR})

set(FLIPSIDE_LIBRARY_FOLDER ${CMAKE_INSTALL_LIBDIR}/flipside)
set(FLIPSIDE_DATA_FOLDER ${CMAKE_INSTALL_DATADIR}/flipside)
file(RELATIVE_PATH FLIPSIDE_DATA_FROM_PROGRAMS ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_DATADIR}/flipside)
file(RELATIVE_PATH libraries_from_programs ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR}/flipside)
set(CMAKE_INSTALL_RPATH $ORIGIN/${libraries_from_programs})

# The build tree has the usual layout of an installation.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/flipside)
set(CMAKE_BUILD_RPATH_USE_ORIGIN ON)
