flipside_add_part(widgets MOC
    SOURCES box_editor.cpp chart_view.cpp controls.cpp elided_label.cpp folder_chooser.cpp 
        fitting_bar.cpp frame_bars.cpp key_field.cpp question.cpp rail.cpp theme.cpp value_table.cpp
    USES flipside-draw Qt6::Widgets)
flipside_add_resources(flipside-widgets icons ${PROJECT_SOURCE_DIR}/resources/icons)
flipside_add_resources(flipside-widgets theme ${PROJECT_SOURCE_DIR}/resources/theme)
