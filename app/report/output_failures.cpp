#include "app/report/output_failures.h"

#include "app/io/file_errors.h"

namespace flipside {

void OutputFailures::attempt(Kind kind, const std::function<void()>& write)
{
    if (const std::scoped_lock lock(mutex_);
        kind != Kind::Other && std::ranges::count(failures_, kind, &std::pair<Kind, Text>::first) > 0)
        return;
    try {
        write();
    } catch (const Error& error) {
        add(kind, error);
    }
}

void OutputFailures::prepare(Kind kind, const std::function<void()>& make)
{
    try {
        make();
    } catch (const NoRoomError& error) {
        add(kind, error);
    }
}

void OutputFailures::add(Kind kind, const Error& error)
{
    const std::scoped_lock lock(mutex_);
    if (kind == Kind::Other || std::ranges::count(failures_, kind, &std::pair<Kind, Text>::first) == 0)
        failures_.emplace_back(kind, error.text());
}

void OutputFailures::noteIn(Run& run) const
{
    const std::scoped_lock lock(mutex_);
    std::erase_if(run.notes, [](const Warning& note) { return note.code == "output-failed"; });
    for (const auto& failure : failures_)
        run.notes.push_back({"output-failed", failure.second});
}

void OutputFailures::raise() const
{
    const std::scoped_lock lock(mutex_);
    Text all;
    for (const auto& failure : failures_)
        all = all.isEmpty() ? failure.second : Text::verbatim("%1 %2").arg(all).arg(failure.second);
    if (!all.isEmpty())
        throw Error(all);
}

} // namespace flipside
