flipside_add_part(window MOC
    SOURCES action_registry.cpp command_palette.cpp dialogs.cpp export_actions.cpp export_dialog.cpp figure_dialog.cpp file_menu.cpp guide_dialog.cpp
        kernel_window.cpp key_choices.cpp keys_dialog.cpp main_window.cpp preferences.cpp review_actions.cpp
        unsaved_limits.cpp view_dialog.cpp start_page.cpp
        status_bar.cpp display_tool_bar.cpp main_tool_bar.cpp window_layout.cpp view_actions.cpp workbench.cpp
    USES flipside-inspector flipside-panels flipside-report flipside-view)
