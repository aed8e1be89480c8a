#pragma once

#include <QFile>

namespace flipside {

/// Keeps other runs out of a folder. The system lets go of it if the process dies.
class FolderLock {
public:
    /// Makes the folder. Throws Error at once if another run holds it.
    explicit FolderLock(const QString& folder);
    ~FolderLock();
    Q_DISABLE_COPY_MOVE(FolderLock)

private:
    QFile file_;
};

} // namespace flipside
