# A kind of cause is a file in causes/kinds, and nothing more.
file(GLOB kinds CONFIGURE_DEPENDS causes/kinds/*.cpp)
list(TRANSFORM kinds REPLACE "^.*/(.*)[.]cpp$" "FLIPSIDE_KINDS_IN(\\1)\n" OUTPUT_VARIABLE lines)
list(JOIN lines "" lines)
file(CONFIGURE OUTPUT kinds.inc CONTENT "${lines}")
include_directories(${CMAKE_CURRENT_BINARY_DIR})

flipside_add_part(compare
    SOURCES engine.cpp exposure_locking.cpp gpu/backend_chooser.cpp gpu/gpu_record.cpp gpu/gpu_trial.cpp headers.cpp image_store.cpp judging.cpp
        pair_result.cpp pairing/bystanders.cpp pairing/sequences.cpp pairing/unread_files.cpp
        pairing/folder_scan.cpp pairing/layer_pairing.cpp pairing/matching.cpp pairing/name_tokens.cpp
        pairing/natural_order.cpp pairing/pair_names.cpp pairing/pairing.cpp pairing/patterns.cpp ranking.cpp rectangles.cpp
        resources.cpp settings/fingerprint.cpp settings/globs.cpp settings/limit_edits.cpp settings/rule_matcher.cpp
        settings/option_rows.cpp settings/options.cpp settings/rules_editor.cpp
        settings/rules_file.cpp settings/rules_search.cpp settings/settings.cpp settings/settings_stack.cpp
        settings/treatment.cpp other_references.cpp stages.cpp wording.cpp
        causes/diagnosis.cpp causes/explanation.cpp explaining.cpp outline_store.cpp
    HOT data_scale.cpp far_values.cpp ignoring.cpp pair_checks.cpp preparation.cpp
        causes/cell_survey.cpp causes/correlation.cpp causes/evidence.cpp causes/fitting.cpp causes/kind.cpp causes/outline.cpp causes/prediction.cpp
        causes/probes.cpp causes/remainder.cpp causes/sample.cpp causes/search.cpp causes/tiles.cpp ${kinds}
    ALONE causes/powers.cpp
    USES flipside-io
    PRIVATE Eigen3::Eigen PkgConfig::Toml)
target_compile_definitions(flipside-compare PRIVATE FLIPSIDE_DATA_FROM_PROGRAMS="${FLIPSIDE_DATA_FROM_PROGRAMS}")
