#pragma once

#include "app/compare/settings/rules_file.h"

namespace flipside {

/// A rules file's text, as the user's part and the rules between the two comment lines that `calibrate` writes.
class LearnedRules {
public:
    /// `path` is for messages. Throws Error.
    LearnedRules(const QByteArray& text, const QString& path, const OptionTable& table);

    /// The file without the learned rules.
    const Rules& own() const { return own_; }
    /// The file with these in place of the learned rules. Throws Error.
    QByteArray textWith(std::vector<Rule> rules) const;

    std::vector<Rule> learned;

private:
    QString path_;
    const OptionTable& table_;
    QByteArray before_, after_;
    QByteArray lineEnd_;
    Rules own_;
};

/// As it stands in such a file.
QString ruleText(const Rule& rule);

} // namespace flipside
