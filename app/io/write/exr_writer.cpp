#include "app/io/write/exr_writer.h"

#include "app/io/exr/exr_module.h"
#include "app/io/modules.h"

namespace flipside {

void writeExr(QIODevice& device, const ExrContent& content, const Execution& execution)
{
    module<ExrModule>().write(device, content, execution);
}

} // namespace flipside
