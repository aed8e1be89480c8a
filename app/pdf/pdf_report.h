#pragma once

#include "app/report/report_folder.h"

namespace flipside {

/// A summary, then a page for each of the `pairCount` worst pairs that have pictures. It needs a QGuiApplication.
QByteArray pdfContent(const ReportContent& content, const ReportFolder& folder, int pairCount);

} // namespace flipside
