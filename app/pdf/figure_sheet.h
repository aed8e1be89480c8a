#pragma once

#include "app/report/figure.h"

namespace flipside {

/// A figure as a PDF with its text as text, or as a PNG. It needs a QGuiApplication.
QByteArray drawFigure(const Figure& figure, bool asPdf);

} // namespace flipside
