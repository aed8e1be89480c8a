#pragma once

#include <QStringList>

// The words of a file's name, as withoutCaseAndPadding() leaves it.
namespace flipside {

/// Split at dots, underscores, dashes and spaces. A slash is a token, and a negative frame keeps its sign.
QStringList tokensOf(const QString& name);

/// As `v1`.
bool isVersionToken(const QString& token);
/// A word that says which side of a comparison a file is, as `expected`.
bool isRoleToken(const QString& token);

} // namespace flipside
