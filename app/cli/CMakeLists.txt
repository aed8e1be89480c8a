add_executable(flipside-cli
    approve_command.cpp arguments.cpp calibrate_command.cpp compare_command.cpp flip_command.cpp gpu_command.cpp kernel_command.cpp main.cpp metrics_command.cpp option_set.cpp
    printer.cpp terminal.cpp)
target_link_libraries(flipside-cli PRIVATE flipside-nvidia flipside-kernel CLI11::CLI11)
flipside_compile_lightly(flipside-cli)
