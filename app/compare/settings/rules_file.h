#pragma once

#include "app/compare/settings/options.h"

// flipside.toml.
namespace flipside {

/// Options for the pairs whose name fits a glob.
struct Rule {
    QString match{}; ///< Empty for a rule that goes by its layer alone.
    Options options{};
    bool isLearned = false; ///< It stands between the two lines below, and overrides nothing that the user has set.

    /// Where each layer is a pair, the rule is about this layer only. Elsewhere it may choose the layer to compare.
    std::optional<QString> layer() const;
    bool canChooseLayer() const;
    /// For people.
    QString label() const;

    bool operator==(const Rule&) const = default;
};

inline constexpr const char* firstLearnedLine =
    "# Learned limits, version 1. 'flipside-cli calibrate' replaces these rules.";
inline constexpr const char* lastLearnedLine = "# End of the learned limits.";

/// What a flipside.toml says, with its paths made whole.
struct Rules {
    Options options{};
    std::vector<Rule> rules{};
    bool isRoot = false; ///< The files above it do not apply.

    bool operator==(const Rules&) const = default;
};

struct RulesFile {
    QString path{};
    Rules content{};
    Rules saved{};        ///< What was last read or written. The window edits `content`.
    bool isNamed = false; ///< It was not searched for, but given in place of all others.
    // Where it lies. Each ends in a slash, and at least one is empty.
    QString toReferences{}; ///< From its folder down to the reference folder.
    QString subfolder{};    ///< From the reference folder down to its own. It applies only there.

    bool isEdited() const { return content != saved; }
    bool operator==(const RulesFile&) const = default;
};

/// `path` is for messages, and for the paths in it. Throws an Error that names the file and the line.
Rules parseRules(const QByteArray& text, const QString& path, const OptionTable& table);

/// The file's `text` with the limits and the ignored regions of its edited content. All else stays as it is, and so do
/// the comments. Throws Error.
QByteArray editedRules(const QByteArray& text, const RulesFile& file, const OptionTable& table);

QString tomlString(const QString& text);
/// Of a limit or of regions.
QString tomlLine(const QString& key, const QStringList& values);
/// With its sign. Empty if the line has none.
QString commentInToml(const QString& line);

/// The options that editedRules() writes.
inline const QStringList editedOptions{"fail-above", "fail-below", "ignore-region", "ignore-mask"};

} // namespace flipside
