#pragma once

#include <QStringList>

#include <exception>
#include <vector>

namespace flipside {

/// Words for a person, kept untranslated until they are shown, so that one message can reach the window in the user's
/// language and the JSON in English. lupdate collects each `Text("Context", "Words")`.
class Text {
public:
    Text() = default;
    Text(const char* context, const char* source);

    /// Text that is the same in every language: a file name, a unit, a library's message.
    static Text verbatim(const QString& text);

    /// Supplies the next of %1 to %9. A placeholder inside an argument stays as it is.
    [[nodiscard]] Text arg(const Text& argument) const;
    [[nodiscard]] Text arg(const QString& argument) const;
    [[nodiscard]] Text arg(const char* argument) const;
    [[nodiscard]] Text arg(double number) const;

    QString english() const { return render(false); }
    QString translated() const { return render(true); }
    bool isEmpty() const { return source_.isEmpty(); }

    /// A form that can be stored, and translated after it is read back.
    QStringList pack() const;
    static Text unpack(QStringList packed);

private:
    static Text take(QStringList& packed, int depth);
    QString render(bool translate) const;

    QByteArray context_;
    QString source_;
    std::vector<Text> arguments_;
};

/// A failure whose cause a user can read.
class Error : public std::exception {
public:
    explicit Error(Text text) : text_(std::move(text)), english_(text_.english().toUtf8()) {}
    const Text& text() const { return text_; }
    const char* what() const noexcept override { return english_.constData(); }

private:
    Text text_;
    QByteArray english_;
};

/// Something that a result's reader should know. `code` is stable, for scripts.
struct Warning {
    QString code;
    Text message;
};

/// Words for the exception that is being handled. Call it only inside a catch block.
Text describeCurrentException();

} // namespace flipside
