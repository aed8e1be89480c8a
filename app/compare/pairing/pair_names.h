#pragma once

#include "app/compare/pairing/pairing.h"

namespace flipside {

/// A pair before it has its place and its name.
struct Draft {
    Pair pair;
    QString relative; ///< The path that it is named after.
    QString position; ///< A path that sorts where it belongs.
};

/// As many of each path's last parts as tell the paths apart.
QStringList shortNames(const QStringList& paths);

/// Orders, names and numbers the drafts as the pairs and frames of `pairing`. Where names would collide, a version's
/// entry in `folderOfVersion` goes in front.
void settle(std::vector<Draft> drafts, const QStringList& folderOfVersion, Pairing& pairing);

} // namespace flipside
