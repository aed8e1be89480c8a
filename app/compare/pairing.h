#pragma once

#include "metrics/api/text.h"
#include "metrics/system/parallel.h"

#include <QStringList>

namespace flipside {

/// What the user opened: files or folders.
struct Inputs {
    QString reference{};
    QStringList tests{};

    Inputs absolute() const;
    bool operator==(const Inputs&) const = default;
};

/// A reference and a test file. An unpaired file has an empty path for the other.
struct Pair {
    QString name{}; ///< Unique; a relative path that is safe to write below an output folder.
    QString reference{};
    QString test{};
    int index = 0; ///< Among all pairs.
    int frame = 0; ///< The versions of one picture share this.
    int version = 0;
    Text problem{}; ///< Why it cannot be compared.

    bool isComplete() const { return problem.isEmpty(); }
};

struct Pairing {
    std::vector<Pair> pairs; ///< By frame in natural order, then by version.
    QStringList frames;      ///< A name for each.
    QStringList versions;

    QStringList files() const;
};

/// Throws Error if an input does not exist or no image is found. Folders in `excluded` are not read.
Pairing pairInputs(const Inputs& inputs, bool alignStart, const QStringList& excluded = {},
                   const Execution& execution = {});

} // namespace flipside
