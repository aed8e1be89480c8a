#pragma once

#include "app/report/report_folder.h"

namespace flipside {

/// The page with as many of the folder's pictures inside as fit in `most` bytes. Throws an Error that names `path` if
/// the scores alone do not.
QByteArray singleFileText(const ReportContent& content, const ReportFolder& folder, qint64 most, const QString& path,
                          const Execution& execution);

} // namespace flipside
