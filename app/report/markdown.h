#pragma once

#include "app/report/content.h"

namespace flipside {

/// A summary for a pull request. It stays under 60 kB, so that it also fits in a comment.
QByteArray markdownText(const ReportContent& content);

} // namespace flipside
