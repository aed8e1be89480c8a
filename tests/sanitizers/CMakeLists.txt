# Replaces a C library function in every program, if the build has that sanitizer.
function(flipside_interpose name sanitizer)
    add_library(${name} OBJECT ${name}.cpp)
    if(FLIPSIDE_SANITIZE MATCHES ${sanitizer})
        target_link_libraries(flipside-io INTERFACE $<TARGET_OBJECTS:${name}>)
        add_dependencies(flipside-io ${name})
    endif()
endfunction()

flipside_interpose(kept_libraries address)
flipside_interpose(unshared_clone thread)
