flipside_add_part(batch
    SOURCES approval.cpp approval_journal.cpp approve_command_line.cpp batch.cpp calibration.cpp causes_json.cpp
        kept_inputs.cpp learned_limits.cpp learned_rules.cpp omissions.cpp pruning.cpp rating.cpp results_json.cpp review.cpp run.cpp
        run_notes.cpp settings_json.cpp shards.cpp shared_causes.cpp verdict.cpp
    HOT margins.cpp
    USES flipside-compare)
