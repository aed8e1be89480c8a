#pragma once

#include <functional>
#include <span>
#include <vector>

namespace flipside {

/// A 2D filter. Its rows are image rows, and its centre is at (columns / 2, rows / 2), rounded down.
class Kernel {
public:
    static constexpr int maxSide = 1024;

    Kernel() = default;
    Kernel(int rows, int columns) : rows_(rows), columns_(columns), values_(size_t(rows) * columns) {}

    /// A square of `weight(x, y)` for whole offsets up to `radius` from the centre.
    static Kernel fromOffsets(int radius, const std::function<double(int, int)>& weight);

    int rows() const { return rows_; }
    int columns() const { return columns_; }
    bool isEmpty() const { return values_.empty(); }
    double& at(int row, int column) { return values_[size_t(row) * columns_ + column]; }
    double at(int row, int column) const { return values_[size_t(row) * columns_ + column]; }
    std::span<double> values() { return values_; }
    std::span<const double> values() const { return values_; }

    double sum() const;
    double largestMagnitude() const;
    /// The Frobenius norm.
    double norm() const;
    /// Scaled so that its weights sum to 1 or, where they cancel as an edge filter's do, so that its positive ones do.
    Kernel normalized() const;

    Kernel operator-(const Kernel& other) const;
    bool operator==(const Kernel& other) const = default;

private:
    int rows_ = 0;
    int columns_ = 0;
    std::vector<double> values_;
};

/// A rank-1 kernel: the product of a column and a row.
struct SeparableTerm {
    std::vector<double> column;
    std::vector<double> row;
};

/// The kernel that the terms add up to.
Kernel sumOfTerms(std::span<const SeparableTerm> terms);

} // namespace flipside
