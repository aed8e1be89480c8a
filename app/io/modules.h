#pragma once

#include "metrics/api/text.h"

namespace flipside {

/// Loads lib/flipside/modules/NAME.so, which wraps a library that is slow to start and that few runs need, and returns
/// what its `flipsideModule()` gives. Throws an Error that says to install `library`.
const void* loadModule(const QString& name, const QString& library);

/// `Interface` names its module and that module's library.
template <typename Interface>
const Interface& module()
{
    return *static_cast<const Interface*>(loadModule(Interface::moduleName, Interface::libraryName));
}

} // namespace flipside

/// Makes an object of this type the module's one export.
#define FLIPSIDE_MODULE(Interface, Type)                                                                               \
    extern "C" Q_DECL_EXPORT const void* flipsideModule()                                                              \
    {                                                                                                                  \
        static const Type instance;                                                                                    \
        return static_cast<const Interface*>(&instance);                                                               \
    }
