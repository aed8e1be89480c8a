#pragma once

#include "metrics/system/parallel.h"

#include <QString>

namespace flipside::platform {

/// A program that answers requests on its standard input and output. Any thread may use it, one at a time.
class HelperProcess {
public:
    /// If it cannot be started, every call fails.
    explicit HelperProcess(const QString& program);
    /// Ends the program.
    ~HelperProcess();
    Q_DISABLE_COPY_MOVE(HelperProcess)

    // Each returns false if the program has ended.
    bool write(const QByteArray& bytes) const;
    /// Throws Cancelled.
    bool read(void* bytes, size_t count, const Execution& execution) const;

private:
    int socket_ = -1;
    int id_ = -1;
};

/// For the helper itself: it is ended after this many seconds, or never if they are 0, and leaves no core dump.
void setDeadline(unsigned seconds);

} // namespace flipside::platform
