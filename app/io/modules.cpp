#include "app/io/modules.h"

#include "metrics/system/platform.h"

#include <QHash>
#include <QLibrary>

#include <mutex>

namespace flipside {

const void* loadModule(const QString& name, const QString& library)
{
    static std::mutex mutex;
    static QHash<QString, const void*> loaded;
    const std::scoped_lock lock(mutex);
    if (!loaded.contains(name)) {
        QLibrary file(platform::libraryFolder() + "/modules/" + name + ".so");
        file.setLoadHints(QLibrary::PreventUnloadHint);
        const auto entry = reinterpret_cast<const void* (*)()>(file.resolve("flipsideModule"));
        if (!entry)
            throw Error(Text("Reading", "this needs %1; install it, and a Flipside that was built with it (%2)")
                            .arg(library)
                            .arg(file.errorString()));
        loaded[name] = entry();
    }
    return loaded[name];
}

} // namespace flipside
