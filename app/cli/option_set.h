#pragma once

#include <QStringList>

#include <functional>
#include <list>
#include <memory>

namespace CLI { // NOLINT(readability-identifier-naming)
class App;
class Option;
} // namespace CLI

namespace flipside::cli {

/// CLI11 with Qt's strings, numbers that no locale changes, and errors that name the valid choices. A handler rejects a
/// value by throwing Error. A name without dashes is a positional argument.
class OptionSet {
public:
    OptionSet(const QString& name, const QString& description, const QString& version, const QString& footer);
    explicit OptionSet(std::shared_ptr<CLI::App> app) : app_(std::move(app)) {}

    OptionSet& command(const QString& name, const QString& description);
    /// Called once the command's options are read, if it was the one given.
    void onChosen(std::function<void()> handler);
    /// The heading for the options that follow.
    void group(const QString& heading) { group_ = heading; }
    bool has(const QString& name) const;

    void flag(const QString& names, const QString& help, const std::function<void()>& handler);
    void flag(const QString& names, const QString& help, bool& target);
    OptionSet& values(const QString& names, const QString& type, const QString& help, int count,
                      const std::function<void(const QStringList&)>& handler);
    OptionSet& repeated(const QString& names, const QString& type, const QString& help,
                        const std::function<void(const QString&)>& handler);
    OptionSet& text(const QString& names, const QString& type, const QString& help,
                    const std::function<void(const QString&)>& handler);
    /// Text that is no other option.
    OptionSet& path(const QString& names, const QString& type, const QString& help, QString& target,
                    bool mayBeEmpty = false);
    void choice(const QString& names, const QString& help, const QStringList& choices,
                const std::function<void(int)>& handler);
    void number(const QString& names, const QString& type, const QString& help, double least, double most,
                const std::function<void(double)>& handler);
    void integer(const QString& names, const QString& type, const QString& help, int least, int most,
                 const std::function<void(int)>& handler);
    /// Applies to the option that was added last.
    void required();

    /// Runs the handlers. Returns the help or the version if one was asked for. Throws UsageError.
    QString parse(int argc, const char* const* argv);

private:
    std::shared_ptr<CLI::App> app_;
    CLI::Option* last_ = nullptr;
    QString group_ = QStringLiteral("Options");
    std::list<OptionSet> commands_;
};

} // namespace flipside::cli
