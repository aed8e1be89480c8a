flipside_add_part(report
    SOURCES destinations.cpp facts.cpp figure.cpp html_report.cpp job.cpp markdown.cpp merge.cpp output_failures.cpp pair_assets.cpp
        report_folder.cpp single_file.cpp sizes.cpp summary.cpp tables.cpp writers.cpp
    HOT hdr_script.cpp map_files.cpp
    USES flipside-batch)
flipside_add_resources(flipside-report report page)
