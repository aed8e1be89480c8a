flipside_add_part(nvidia SOURCES flip_files.cpp flip_options.cpp USES flipside-report)
