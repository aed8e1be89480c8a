set(folder ${PROJECT_BINARY_DIR}/share/flipside/translations)
file(MAKE_DIRECTORY ${folder})
foreach(language de ja)
    set(source ${CMAKE_CURRENT_SOURCE_DIR}/flipside_${language}.ts)
    add_custom_command(OUTPUT ${folder}/flipside_${language}.qm DEPENDS ${source}
                       COMMAND Qt6::lrelease -silent ${source} -qm ${folder}/flipside_${language}.qm VERBATIM)
    list(APPEND sources ${source})
    list(APPEND catalogues ${folder}/flipside_${language}.qm)
endforeach()
add_custom_target(catalogues ALL DEPENDS ${catalogues})
install(FILES ${catalogues} DESTINATION ${FLIPSIDE_DATA_FOLDER}/translations)

add_custom_target(update-translations COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/update $<TARGET_FILE:Qt6::lupdate> ${sources} VERBATIM)
