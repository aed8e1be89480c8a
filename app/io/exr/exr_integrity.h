#pragma once

#include <QtGlobal>

class QIODevice;

namespace flipside {

/// What OpenEXR does not tell of a file.
struct ExrLayout {
    bool areChannelsSorted = true;
    qint64 end = 0; ///< Of its last chunk.
};

/// Throws Error unless every chunk that an EXR file's tables list lies within the file. OpenEXR would notice only on
/// reaching a missing chunk, after the pixels were allocated, and never if the gap is in another part or mip level.
ExrLayout checkExrComplete(QIODevice& file);

/// Empty for a method that is newer than OpenEXR 3.5.
QString nameOfCompression(int method);

} // namespace flipside
