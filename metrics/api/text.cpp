#include "metrics/api/text.h"

#include <QCoreApplication>

#include <system_error>

namespace flipside {

Text::Text(const char* context, const char* source) : context_(context), source_(QString::fromUtf8(source)) {}

Text Text::verbatim(const QString& text)
{
    Text result;
    result.source_ = text;
    return result;
}

Text Text::arg(const Text& argument) const
{
    Text result = *this;
    result.arguments_.push_back(argument);
    return result;
}

Text Text::arg(const QString& argument) const
{
    return arg(verbatim(argument));
}
Text Text::arg(const char* argument) const
{
    return arg(QString::fromUtf8(argument));
}
Text Text::arg(double number) const
{
    return arg(QString::number(number, 'g', 12));
}

QStringList Text::pack() const
{
    QStringList packed{QString::fromUtf8(context_), source_, QString::number(arguments_.size())};
    for (const Text& argument : arguments_)
        packed += argument.pack();
    return packed;
}

Text Text::unpack(QStringList packed)
{
    return take(packed, 0);
}

Text Text::take(QStringList& packed, int depth)
{
    Text text;
    if (packed.size() < 3 || depth > 16)
        return text;
    text.context_ = packed.takeFirst().toUtf8();
    text.source_ = packed.takeFirst();
    for (int count = std::min(packed.takeFirst().toInt(), 9); count > 0 && !packed.isEmpty(); --count)
        text.arguments_.push_back(take(packed, depth + 1));
    return text;
}

QString Text::render(bool translate) const
{
    // See Plural, whose count is the first argument.
    const bool isPlural =
        !context_.isEmpty() && !arguments_.empty() && source_.contains("%n") && source_.contains(u'|');
    const int count = isPlural ? int(std::min<qint64>(arguments_[0].source_.toLongLong(), INT_MAX)) : -1;
    QString pattern =
        translate && !context_.isEmpty()
            ? QCoreApplication::translate(context_.constData(), source_.toUtf8().constData(), nullptr, count)
            : source_;
    if (isPlural && pattern.contains(u'|'))
        pattern = pattern.section(u'|', count != 1, count != 1).replace("%n", QString::number(count));
    if (arguments_.empty())
        return pattern;
    QString result;
    for (qsizetype i = 0; i < pattern.size(); ++i) {
        const int number = pattern.at(i) == u'%' && i + 1 < pattern.size() ? pattern.at(i + 1).digitValue() : 0;
        if (number >= 1 && number + isPlural <= int(arguments_.size())) {
            result += arguments_[number + isPlural - 1].render(translate);
            ++i;
        } else {
            result += pattern.at(i);
        }
    }
    return result;
}

Text describeCurrentException()
{
    const auto noMemory = [] {
        return Text("Errors", "there is not enough memory; close other programs or use smaller images");
    };
    try {
        throw;
    } catch (const Error& error) {
        return error.text();
    } catch (const std::bad_alloc&) {
        return noMemory();
    } catch (const std::system_error& error) {
        // A thread that has no room for its stack fails with this code.
        return error.code() == std::errc::resource_unavailable_try_again
                   ? noMemory()
                   : Text::verbatim(QString::fromUtf8(error.what()));
    } catch (const std::exception& error) {
        return Text::verbatim(QString::fromUtf8(error.what()));
    } catch (...) {
        return Text("Errors", "an unknown error occurred");
    }
}

} // namespace flipside
