flipside_add_module(pdf SOURCES module.cpp pdf_report.cpp pdf_sheet.cpp USES flipside-report flipside-draw)
