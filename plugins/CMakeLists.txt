flipside_add_plugin(flip
    flip/changed_areas.cpp flip/cpu_backend.cpp flip/cpu_kernel.cpp flip/declaration.cpp flip/exposures.cpp
    flip/gl_backend.cpp flip/model.cpp flip/plugin.cpp flip/shaders/shaders.qrc)
set_target_properties(flip PROPERTIES UNITY_BUILD ${CMAKE_UNITY_BUILD})

flipside_add_plugin(bias bias/cells.cpp bias/plugin.cpp)

flipside_add_plugin(flicker flicker/plugin.cpp)

flipside_add_plugin(mse mse/plugin.cpp)

flipside_add_plugin(pixels pixels/plugin.cpp)

flipside_add_plugin(ssim ssim/kernel.cpp ssim/plugin.cpp)

set_source_files_properties(flip/cpu_kernel.cpp flip/plugin.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
