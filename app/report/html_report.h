#pragma once

#include "app/report/content.h"

namespace flipside {

/// What a page that stands alone holds of a pair, in place of its folder.
struct EmbeddedPair {
    QMap<QString, QByteArray> files{}; ///< A picture's data URL, or a script's text.
    QString loss{};                    ///< Says how its pictures were made smaller.
    bool isBrief = false;              ///< It has no histogram and no settings.
};

/// The page, with its data, style and scripts inside. Without `embedded`, it is a folder's index.html.
QByteArray htmlText(const ReportContent& content, const std::vector<EmbeddedPair>* embedded = nullptr);

} // namespace flipside
