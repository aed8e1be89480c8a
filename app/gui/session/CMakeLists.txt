flipside_add_part(session MOC
    SOURCES answers.cpp cause_finder.cpp folder_watcher.cpp frame_cache.cpp history.cpp layer_survey.cpp limits_editor.cpp
        opening.cpp playback.cpp reviewer.cpp score_board.cpp score_scale.cpp scorer.cpp
        selection.cpp session.cpp task.cpp workspace.cpp view_state.h
    HOT frame.cpp pyramid.cpp
    USES flipside-batch flipside-draw)
