flipside_add_part(kernel
    SOURCES analysis.cpp export.cpp formula.cpp kernel_cells.cpp kernel_file.cpp kernel_text.cpp presets.cpp trial.cpp
    USES flipside-compare)
flipside_add_resources(flipside-kernel kernel templates)
