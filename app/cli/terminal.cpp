#include "app/cli/terminal.h"

#include "metrics/system/platform.h"

#include <cmath>
#include <cstdio>

namespace flipside::cli {
namespace {

QByteArray harmless(QString line)
{
    std::ranges::replace_if(
        line, [](QChar c) { return c.category() == QChar::Other_Control; }, u'?');
    return line.toUtf8() + '\n';
}

void writeError(const QByteArray& bytes)
{
    std::fwrite(bytes.constData(), 1, bytes.size(), stderr);
}

const QByteArray eraseLine = "\r\033[K";

} // namespace

void print(const QByteArray& bytes)
{
    if (std::fwrite(bytes.constData(), 1, bytes.size(), stdout) != size_t(bytes.size()) || std::fflush(stdout) != 0)
        throw Error(Text::verbatim("Cannot write to standard output: %1.").arg(qt_error_string(errno)));
}

void printLine(const QString& line)
{
    // A reader such as `head` may leave early, which must not cost the user the report.
    const QByteArray bytes = harmless(line);
    std::fwrite(bytes.constData(), 1, bytes.size(), stdout);
    std::fflush(stdout);
}

void complain(const QString& line)
{
    writeError(harmless(line));
}

void deliver(const QString& path, const QByteArray& content, const Outputs& outputs)
{
    if (path == "-")
        print(content);
    else
        outputs.write(path, content);
}

ProgressBar::ProgressBar(bool wanted) : shown_(wanted && platform::isTerminal(2) && qgetenv("TERM") != "dumb") {}

void ProgressBar::start(const QString& step, int count)
{
    const std::scoped_lock lock(mutex_);
    step_ = step;
    count_ = count;
    done_ = 0;
    stopwatch_ = {};
    draw();
}

void ProgressBar::advance(double done)
{
    const std::scoped_lock lock(mutex_);
    done_ = done;
    draw();
}

void ProgressBar::finish()
{
    above([&] { step_.clear(); });
}

void ProgressBar::above(const std::function<void()>& printing)
{
    const std::scoped_lock lock(mutex_);
    if (shown_ && !step_.isEmpty())
        writeError(eraseLine);
    printing();
    draw();
}

void ProgressBar::draw() const
{
    if (!shown_ || step_.isEmpty())
        return;
    constexpr int width = 24;
    const int filled = int(done_ * width);
    QString line = QStringLiteral("%1 [%2%3] %4/%5")
                       .arg(step_, QString(filled, u'#'), QString(width - filled, u'.'))
                       .arg(std::lround(done_ * count_))
                       .arg(count_);
    if (done_ > 0) {
        const long left = std::lround(stopwatch_.seconds() * (1 - done_) / done_);
        line += QString::asprintf(", %ld:%02ld left", left / 60, left % 60);
    }
    writeError(eraseLine + line.toUtf8());
}

} // namespace flipside::cli
