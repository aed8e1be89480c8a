#include "app/io/write/folder_lock.h"

#include "app/io/file_errors.h"
#include "app/io/write/outputs.h"
#include "metrics/system/platform.h"

#include <cerrno>

namespace flipside {

FolderLock::FolderLock(const QString& folder) : file_(folder + "/.flipside-lock")
{
    makeFolder(folder);
    // The first try fails too if the holder removes the file between its opening and its locking here.
    for (int tries = 0; tries < 2; ++tries) {
        file_.close();
        if (!file_.open(QIODevice::ReadWrite))
            throwWriteError(file_.fileName(), errno);
        if (platform::tryLock(file_.handle(), file_.fileName()))
            return;
    }
    throw cannotWrite(folder,
                      Text("Writing", "another run is writing to it; wait for that one, or choose another folder"));
}

FolderLock::~FolderLock()
{
    QFile::remove(file_.fileName()); // While it is still locked.
}

} // namespace flipside
