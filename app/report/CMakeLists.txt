flipside_add_part(report
    SOURCES destinations.cpp figure.cpp html_report.cpp job.cpp markdown.cpp merge.cpp output_failures.cpp pair_assets.cpp
        report_folder.cpp single_file.cpp sizes.cpp summary.cpp tables.cpp
    HOT hdr_script.cpp map_files.cpp
    USES flipside-batch)
flipside_add_resources(flipside-report report page)
