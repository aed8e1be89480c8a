#pragma once

#include "metrics/api/text.h"

namespace flipside {

/// Words whose form depends on a count, as in `Plural("Context", "%n pair fails.|%n pairs fail.").of(2)`.
///
/// The translations are Qt's plural forms. Both English ones are in the source, since the JSON and the Python package
/// have no catalogue to take them from.
class Plural {
public:
    Plural(const char* context, const char* forms) : forms_(context, forms) {}

    /// Text::arg() then supplies %1 to %8.
    [[nodiscard]] Text of(qint64 count) const { return forms_.arg(QString::number(count)); }

private:
    Text forms_;
};

} // namespace flipside
