include(CMakePackageConfigHelpers)

install(TARGETS ${programs})
install(TARGETS flipside-metrics EXPORT FlipsideTargets LIBRARY DESTINATION ${FLIPSIDE_LIBRARY_FOLDER})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/resources/samples DESTINATION ${FLIPSIDE_DATA_FOLDER})

# The plugin kit
install(DIRECTORY ${PROJECT_SOURCE_DIR}/metrics DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/flipside FILES_MATCHING PATTERN *.h
        PATTERN *-inl.h EXCLUDE PATTERN draw_ledger.h EXCLUDE PATTERN egl_context.h EXCLUDE PATTERN platform.h EXCLUDE
        PATTERN helper_process.h EXCLUDE PATTERN fitting.h EXCLUDE)
install(EXPORT FlipsideTargets NAMESPACE Flipside:: DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/Flipside)
write_basic_package_version_file(FlipsideConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
configure_file(FlipsideConfig.cmake.in FlipsideConfig.cmake @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/FlipsideConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/FlipsideConfigVersion.cmake
              ${PROJECT_SOURCE_DIR}/cmake/FlipsidePlugin.cmake DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/Flipside)

if(FLIPSIDE_WINDOW)
    install(FILES org.flipside.Flipside.desktop DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/applications)
    install(FILES org.flipside.Flipside.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/metainfo)
    install(FILES ${PROJECT_SOURCE_DIR}/resources/icons/flipside.svg
            DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/icons/hicolor/scalable/apps RENAME org.flipside.Flipside.svg)
endif()
install(FILES completion.bash DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/bash-completion/completions RENAME flipside-cli)

# The manual
foreach(name flipside.1 flipside-cli.1 changelog)
    add_custom_command(OUTPUT ${name}.gz DEPENDS ${name} COMMAND gzip -9nc ${CMAKE_CURRENT_SOURCE_DIR}/${name} > ${name}.gz VERBATIM)
endforeach()
add_custom_target(compressed-docs ALL DEPENDS flipside.1.gz flipside-cli.1.gz changelog.gz)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/flipside.1.gz ${CMAKE_CURRENT_BINARY_DIR}/flipside-cli.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
file(READ ${PROJECT_SOURCE_DIR}/LICENSE license)
configure_file(copyright.in copyright @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/changelog.gz ${CMAKE_CURRENT_BINARY_DIR}/copyright DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs/ DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(PROGRAMS slurm-compare DESTINATION ${CMAKE_INSTALL_DOCDIR}/examples)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME flipside)
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR}/packages)
set(CPACK_PACKAGE_CONTACT "Flipside project <flipside@flipside.invalid>" CACHE STRING "The packages' maintainer")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "perceptual comparison of rendered images")
set(CPACK_PACKAGE_DESCRIPTION "Flipside shows where two renders differ and how much the eye will notice.
It has a viewer and a command line, scores EXR and PNG sequences with FLIP,
MSE and SSIM, and writes HTML and PDF reports.")
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# These are loaded at run time, so dpkg-shlibdeps cannot see them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, libqt6svg6, qt6-translations-l10n, libegl1")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-roboto-unhinted, libgl1-mesa-dri, qt6-wayland, xdg-utils")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "fonts-noto-cjk, qt6-base-dev")
set(CPACK_OUTPUT_CONFIG_FILE ${PROJECT_BINARY_DIR}/CPackConfig.cmake)
include(CPack)
