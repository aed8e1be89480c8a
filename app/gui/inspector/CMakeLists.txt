flipside_add_part(inspector MOC
    SOURCES kernel_charts.cpp kernel_export.cpp kernel_inspector.cpp kernel_maps.cpp kernel_model.cpp kernel_search.cpp
        kernel_source.cpp kernel_trial.cpp
    USES flipside-kernel flipside-session flipside-widgets)
