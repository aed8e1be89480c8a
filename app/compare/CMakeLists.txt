flipside_add_part(compare
    SOURCES engine.cpp exposure_locking.cpp gpu/backend_chooser.cpp gpu/gpu_record.cpp gpu/gpu_trial.cpp headers.cpp image_store.cpp judging.cpp
        pair_result.cpp pairing/bystanders.cpp pairing/sequences.cpp pairing/unread_files.cpp
        pairing/folder_scan.cpp pairing/layer_pairing.cpp pairing/matching.cpp pairing/name_tokens.cpp
        pairing/natural_order.cpp pairing/pair_names.cpp pairing/pairing.cpp pairing/patterns.cpp ranking.cpp rectangles.cpp
        resources.cpp settings/fingerprint.cpp settings/globs.cpp settings/limit_edits.cpp settings/rule_matcher.cpp
        settings/option_rows.cpp settings/options.cpp settings/rules_editor.cpp
        settings/rules_file.cpp settings/rules_search.cpp settings/settings.cpp settings/settings_stack.cpp
        settings/treatment.cpp other_references.cpp stages.cpp wording.cpp
    HOT data_scale.cpp far_values.cpp ignoring.cpp pair_checks.cpp preparation.cpp
    USES flipside-io
    PRIVATE PkgConfig::Toml)
target_compile_definitions(flipside-compare PRIVATE FLIPSIDE_DATA_FROM_PROGRAMS="${FLIPSIDE_DATA_FROM_PROGRAMS}")
