# The engine behind both programs. It links no widgets.
add_library(flipside-core STATIC
    compare/engine.cpp compare/folder_scan.cpp compare/image_store.cpp compare/matching.cpp compare/natural_order.cpp
    compare/pair_checks.cpp compare/pair_result.cpp compare/pairing.cpp compare/resources.cpp compare/settings.cpp
    compare/backend_chooser.cpp compare/gpu_record.cpp compare/gpu_trial.cpp compare/judging.cpp
    compare/layer_pairing.cpp compare/name_tokens.cpp compare/pair_names.cpp compare/patterns.cpp
    compare/preparation.cpp compare/treatment.cpp compare/wording.cpp
    io/folder_lock.cpp report/omissions.cpp report/kept_inputs.cpp
    draw/chart.cpp draw/legend.cpp
    io/bmp_decoder.cpp io/color_space.cpp io/exr_integrity.cpp io/exr_layers.cpp io/exr_pixels.cpp io/exr_reader.cpp
    io/exr_writer.cpp io/file_errors.cpp io/jpeg_decoder.cpp io/linearize.cpp io/outputs.cpp io/netpbm_decoder.cpp
    io/color_config.cpp io/color_names.cpp io/exr_headers.cpp io/file_stamp.cpp io/foreign_reader.cpp io/formats.cpp io/icc_profile.cpp
    io/layer_names.cpp io/matte.cpp io/modules.cpp
    io/pictures.cpp io/png_decoder.cpp io/png_filters.cpp io/png_writer.cpp io/radiance_decoder.cpp io/raster.cpp
    io/read_image.cpp io/source_image.cpp io/tga_decoder.cpp io/tiff_decoder.cpp io/webp_decoder.cpp
    kernel/analysis.cpp kernel/export.cpp kernel/formula.cpp kernel/kernel_cells.cpp kernel/kernel_file.cpp
    kernel/kernel_text.cpp kernel/presets.cpp kernel/trial.cpp
    report/batch.cpp report/destinations.cpp report/hdr_script.cpp report/html_report.cpp report/map_files.cpp
    report/merge.cpp report/pair_assets.cpp report/pdf_report.cpp report/pdf_sheet.cpp report/report_folder.cpp
    report/results_json.cpp report/run.cpp report/summary.cpp report/tables.cpp)
set_target_properties(flipside-core PROPERTIES AUTOMOC OFF)
target_compile_definitions(flipside-core PUBLIC FLIPSIDE_VERSION="${PROJECT_VERSION}")
target_link_libraries(flipside-core PUBLIC Flipside::Metrics Qt6::Gui PRIVATE OpenEXR::OpenEXR PkgConfig::Codecs)
if(FLIPSIDE_FUZZERS)
    target_compile_options(flipside-core PRIVATE -fsanitize=fuzzer-no-link)
endif()
flipside_add_resources(flipside-core report report/page)
flipside_add_resources(flipside-core kernel kernel/templates)

# Libraries that are slow to start and that few runs need. Each is left out if it is not installed.
add_custom_target(modules)
function(flipside_add_module name source)
    add_library(module-${name} MODULE ${source})
    target_link_libraries(module-${name} PRIVATE flipside-core ${ARGN})
    target_link_options(module-${name} PRIVATE LINKER:--as-needed)
    set_target_properties(module-${name} PROPERTIES AUTOMOC OFF OUTPUT_NAME ${name} PREFIX "" INSTALL_RPATH $ORIGIN/..
                          LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/flipside/modules)
    install(TARGETS module-${name} LIBRARY DESTINATION lib/flipside/modules)
    add_dependencies(modules module-${name})
endfunction()
pkg_check_modules(OpenColorIO IMPORTED_TARGET OpenColorIO)
if(OpenColorIO_FOUND)
    flipside_add_module(opencolorio io/modules/opencolorio.cpp PkgConfig::OpenColorIO)
endif()
pkg_check_modules(OpenImageIO IMPORTED_TARGET OpenImageIO)
if(OpenImageIO_FOUND)
    add_executable(flipside-openimageio io/modules/openimageio_reader.cpp)
    target_link_libraries(flipside-openimageio PRIVATE flipside-core PkgConfig::OpenImageIO)
    set_target_properties(flipside-openimageio PROPERTIES AUTOMOC OFF INSTALL_RPATH $ORIGIN/..
                          RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/flipside/modules)
    install(TARGETS flipside-openimageio RUNTIME DESTINATION lib/flipside/modules)
    add_dependencies(modules flipside-openimageio)
endif()

add_executable(flipside-cli
    cli/arguments.cpp cli/compare_command.cpp cli/gpu_command.cpp cli/printer.cpp cli/kernel_command.cpp cli/main.cpp cli/metrics_command.cpp
    cli/option_set.cpp cli/terminal.cpp)
set_target_properties(flipside-cli PROPERTIES AUTOMOC OFF)
target_link_libraries(flipside-cli PRIVATE flipside-core CLI11::CLI11)

# The window is a library, so that the tests and the benchmark drive the real one.
add_library(flipside-gui STATIC
    gui/inspector/kernel_charts.cpp gui/inspector/kernel_inspector.cpp gui/inspector/kernel_maps.cpp
    gui/inspector/kernel_model.cpp gui/inspector/kernel_source.cpp gui/inspector/kernel_trial.cpp
    gui/panels/color_space_picker.cpp gui/panels/notes_panel.cpp
    gui/panels/pair_model.cpp gui/panels/pair_panel.cpp gui/panels/parameter_editor.cpp gui/panels/probe_panel.cpp
    gui/panels/settings_panel.cpp gui/panels/statistics_panel.cpp gui/panels/timeline.cpp
    gui/session/frame.cpp gui/session/frame_cache.cpp gui/session/pyramid.cpp gui/session/scorer.cpp
    gui/session/session.cpp gui/session/task.cpp gui/session/workspace.cpp
    gui/view/annotations.cpp gui/view/canvas.cpp gui/view/cpu_renderer.cpp gui/view/gl_renderer.cpp
    gui/view/playback.cpp gui/view/scene.cpp gui/view/surface.cpp gui/view/view_state.h
    gui/widgets/chart_view.cpp gui/widgets/controls.cpp gui/widgets/folder_chooser.cpp gui/widgets/theme.cpp
    gui/widgets/value_table.cpp
    gui/window/action_registry.cpp gui/window/dialogs.cpp gui/window/export_dialog.cpp gui/window/main_window.cpp
    gui/window/preferences.cpp gui/window/start_page.cpp gui/window/status_bar.cpp gui/window/tool_bars.cpp
    gui/window/view_actions.cpp gui/window/workbench.cpp)
target_link_libraries(flipside-gui PUBLIC flipside-core Qt6::Widgets PRIVATE Qt6::OpenGL Qt6::OpenGLWidgets)
flipside_add_resources(flipside-gui canvas gui/view/shaders)
flipside_add_resources(flipside-gui icons ${PROJECT_SOURCE_DIR}/resources/icons)
flipside_add_resources(flipside-gui theme ${PROJECT_SOURCE_DIR}/resources/theme)

add_executable(flipside gui/main.cpp)
set_target_properties(flipside PROPERTIES AUTOMOC OFF)
target_link_libraries(flipside PRIVATE flipside-gui)
