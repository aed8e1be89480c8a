flipside_add_part(batch
    SOURCES approval.cpp approval_journal.cpp batch.cpp kept_inputs.cpp omissions.cpp results_json.cpp review.cpp run.cpp shards.cpp
    USES flipside-compare)
