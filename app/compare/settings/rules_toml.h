#pragma once

#include "metrics/api/text.h"

#include <toml++/toml.h>

namespace flipside {

/// Throws an Error that names the file and the line.
toml::table parseToml(const QByteArray& content, const QString& path);

} // namespace flipside
