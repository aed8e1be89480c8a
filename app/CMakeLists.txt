add_compile_definitions(FLIPSIDE_VERSION="${PROJECT_VERSION}")
if(FLIPSIDE_FUZZERS)
    add_compile_options(-fsanitize=fuzzer-no-link)
endif()

# Each folder may use those before it.
foreach(folder io compare batch kernel report nvidia cli draw pdf gui)
    add_subdirectory(${folder})
endforeach()
