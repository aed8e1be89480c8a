# flipside_add_plugin(NAME SOURCE...)
#
# Declares a metric plugin. It is built into lib/flipside/plugins of the build tree and installed below the prefix to
# where both programs look.
function(flipside_add_plugin name)
    add_library(${name} MODULE ${ARGN})
    target_link_libraries(${name} PRIVATE Flipside::Metrics)
    set_target_properties(${name} PROPERTIES
        AUTOMOC ON
        UNITY_BUILD OFF
        AUTORCC ON
        PREFIX ""
        CXX_VISIBILITY_PRESET hidden
        LIBRARY_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR}/lib/flipside/plugins
        INSTALL_RPATH $ORIGIN/..)
    install(TARGETS ${name} LIBRARY DESTINATION ${FLIPSIDE_LIBRARY_FOLDER}/plugins)
endfunction()
