#pragma once

#include "app/batch/run.h"

#include <mutex>

namespace flipside {

/// Outputs that could not be written. One that fails must not cost the user the others. Thread-safe.
class OutputFailures {
public:
    enum class Kind { Maps, Report, Other };

    /// Calls `write` and keeps its Error, unless the maps or the report that it is for have failed already.
    void attempt(Kind kind, const std::function<void()>& write);
    /// The same, but any Error other than a full disk is thrown.
    void prepare(Kind kind, const std::function<void()>& make);
    /// Adds the failures that the run does not have yet to its notes.
    void noteIn(Run& run) const;
    /// Throws an Error with all of them, if there are any.
    void raise() const;

private:
    void add(Kind kind, const Error& error);

    mutable std::mutex mutex_;
    std::vector<std::pair<Kind, Text>> failures_;
};

} // namespace flipside
