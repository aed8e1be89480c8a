flipside_add_part(batch
    SOURCES batch.cpp kept_inputs.cpp omissions.cpp results_json.cpp run.cpp shards.cpp
    USES flipside-compare)
