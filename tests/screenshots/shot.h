#pragma once

#include "tests/support/fixtures.h"

namespace flipside::test {

/// A shot as a studio has it, made of the orbit's renders: long names, layers, a gap, versions, and a limit.
struct Shot {
    Shot();

    /// A folder by the end of its name: ref, 16spp, 64spp, 256spp, or v003, which has two bright frames and lacks one.
    QString operator[](const QString& version) const { return folder / ("sq010_lgt_" + version); }
    QStringList all() const { return {(*this)["ref"], (*this)["16spp"], (*this)["64spp"], (*this)["256spp"]}; }

    Folder folder;
};

} // namespace flipside::test
