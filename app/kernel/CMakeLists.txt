flipside_add_part(kernel
    SOURCES analysis.cpp approximation.cpp export.cpp formula.cpp kernel_cells.cpp kernel_file.cpp kernel_text.cpp npy.cpp presets.cpp
        search.cpp trial.cpp trial_images.cpp verdicts.cpp
    USES flipside-compare)
flipside_add_resources(flipside-kernel kernel templates)
