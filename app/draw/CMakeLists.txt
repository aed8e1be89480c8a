flipside_add_part(draw
    SOURCES chart.cpp images.cpp legend.cpp
    USES flipside-io Qt6::Gui)
