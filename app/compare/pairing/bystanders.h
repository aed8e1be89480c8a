#pragma once

#include "app/compare/pairing/pair_names.h"

// The images in a folder that are no tests.
namespace flipside {

/// Takes out the pictures that Playwright and Roborazzi save beside a test, such as its `-diff.png`. Returns those of
/// the references and those of the tests.
std::array<QStringList, 2> removeByProducts(QStringList& references, QStringList& tests);

/// `strays` have no partner, and are of formats that source files have too. This moves those among `drafts` that are
/// renders all the same: the frames of a sequence, and files of a format that takes part.
void adoptRenders(std::vector<Draft>& strays, std::vector<Draft>& drafts);

} // namespace flipside
