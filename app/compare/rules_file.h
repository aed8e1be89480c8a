#pragma once

#include "app/compare/settings.h"

// flipside.toml.
namespace flipside {

/// Where the rules of a reference folder, pattern or file are, whether or not they exist.
QString rulesPathFor(const QString& reference);

/// The rules of a folder above the reference's, which do not apply to it. Empty if there are none.
QString rulesAbove(const QString& reference);

/// `path` is for messages, and for the paths in it. Throws an Error that names the file and the line.
RulesFile parseRules(const QByteArray& content, const QString& path, const MetricRegistry& registry);

/// `base`, overridden by the top level of the rules and then by `given`. The rules are those of `path` or, if that is
/// empty, the reference's if it has any. Throws Error.
Settings settingsWithRules(Settings base, const QString& reference, const QString& path, const Options& given,
                           const MetricRegistry& registry);

/// `content` with the limits and the ignored regions of `settings` and of its rules. All else stays as it is, and so do
/// the comments. Throws Error.
QByteArray editedRules(const QByteArray& content, const QString& path, const Settings& settings,
                       const MetricRegistry& registry);

} // namespace flipside
