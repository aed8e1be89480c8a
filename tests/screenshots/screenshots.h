#pragma once

#include "tests/screenshots/shot.h"

namespace flipside::test {

/// Every picture of docs/images.
void takeManualPictures(const Shot& shot, const QString& folder);

/// Every state of the window, to look through. Each file's name starts with `prefix`.
void takeEveryState(const Shot& shot, QSize size, const QString& prefix);

} // namespace flipside::test
