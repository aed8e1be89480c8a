flipside_add_module(pdf SOURCES figure_sheet.cpp histogram_picture.cpp module.cpp pdf_report.cpp pdf_sheet.cpp USES flipside-report flipside-draw)
