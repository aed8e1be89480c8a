#pragma once

#include "metrics/api/text.h"

namespace flipside {

Error cannotRead(const QString& path, const Text& reason);
Error cannotWrite(const QString& path, const Text& reason);

/// For a path that does not exist: the likely mistake, or else `plainReason`.
Text whyMissing(const QString& path, const Text& plainReason);

} // namespace flipside
