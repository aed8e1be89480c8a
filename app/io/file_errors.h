#pragma once

#include "metrics/api/text.h"

namespace flipside {

Error cannotRead(const QString& path, const Text& reason);
Error cannotWrite(const QString& path, const Text& reason);

/// For what this build's libraries are too old for, and those of packaging/recipe are not.
Error onlyDownloadsReadError(const Text& reason);

/// An output's disk is full, or its quota is used up.
class NoRoomError : public Error {
public:
    using Error::Error;
};

/// For the system's error number. It is a NoRoomError if that is the cause.
[[noreturn]] void throwWriteError(const QString& path, int errorNumber);

/// For a path that does not exist: the likely mistake, or else `plainReason`.
Text whyMissing(const QString& path, const Text& plainReason);

} // namespace flipside
