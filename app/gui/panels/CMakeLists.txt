flipside_add_part(panels MOC
    SOURCES analysis_panel.cpp color_space_picker.cpp layer_panel.cpp limits_panel.cpp metadata_panel.cpp pair_delegate.cpp pair_model.cpp pair_panel.cpp parameter_editor.cpp
        pixel_values.cpp probe_panel.cpp
        region_colors_panel.cpp review_panel.cpp settings_panel.cpp statistics_panel.cpp timeline.cpp verdict_bar.cpp version_panel.cpp view_picker.cpp warnings_panel.cpp
    USES flipside-session flipside-widgets)
