flipside_add_part(session MOC
    SOURCES frame_cache.cpp layer_survey.cpp playback.cpp reviewer.cpp scorer.cpp session.cpp task.cpp workspace.cpp view_state.h
    HOT frame.cpp pyramid.cpp
    USES flipside-batch flipside-draw)
