#pragma once

#include "app/io/color/color_config.h"
#include "app/io/modules/opencolorio/display.h"

namespace flipside {

/// Turns the library's exceptions into Error.
template <typename Work>
auto withErrors(const Work& work)
{
    try {
        return work();
    } catch (const ocio::Exception& error) {
        QString message = QString::fromUtf8(error.what()).simplified();
        throw Error(Text::verbatim(message.endsWith(u'.') ? message.chopped(1) : message));
    }
}

/// `archiveDigest` stands for the LUTs of an .ocioz, which are no files.
std::shared_ptr<const ColorConfig> wrapConfig(const ocio::ConstConfigRcPtr& config,
                                              const QByteArray& archiveDigest = {});

} // namespace flipside
