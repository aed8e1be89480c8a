#pragma once

#include <QString>

#include <vector>

namespace flipside {

struct Cell {
    QString text;
    int line;
};

struct CellGrid {
    std::vector<std::vector<Cell>> rows; ///< None is empty.
    double factor = 1;                   ///< As in "1/16 * [...]", "[...] / 16" and MATLAB's "1.0e-03 *".
};

/// Works out which notation a matrix is in, and cuts it into cells. Throws Error for brackets that do not match.
CellGrid splitCells(QString text);

} // namespace flipside
