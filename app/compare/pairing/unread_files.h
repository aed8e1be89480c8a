#pragma once

#include "app/compare/pairing/pairing.h"

// Files of kinds that are not read can still be compared byte for byte.
namespace flipside {

/// The files of one input that are in no pair.
struct LeftOverFiles {
    QString prefix;
    QStringList skipped; ///< Images and movies.
    QStringList others;  ///< Whose extensions say nothing of the kind.
};

/// Adds those that have a partner to Pairing::equalUnread or Pairing::changedUnread. A file of an unknown kind may be
/// a picture, unless it is text or is known to be something else.
void compareUnreadFiles(const LeftOverFiles& reference, const LeftOverFiles& test, int version, bool alignStart,
                        Pairing& pairing, const Execution& execution);

} // namespace flipside
