#pragma once

#include "metrics/api/text.h"
#include "metrics/system/parallel.h"

#include <QStringList>

#include <map>
#include <memory>
#include <optional>

namespace flipside {

/// What the user opened: files, folders or patterns.
struct Inputs {
    QString reference{};
    QStringList tests{};

    Inputs absolute() const;
    bool operator==(const Inputs&) const = default;
};

/// A reference and a test file, or one layer of them. What has no partner has an empty path for the other.
struct Pair {
    QString name{}; ///< Unique but for the layer; a relative path that is safe to write below an output folder.
    QString reference{};
    QString test{};
    int index = 0; ///< Among all pairs.
    int frame = 0; ///< The versions of one picture share this.
    int version = 0;
    Text problem{};                     ///< Why it cannot be compared.
    bool isAmbiguous = false;           ///< It lacks a partner because there are several.
    int fileFrame = 0;                  ///< The frame before it was split into layers.
    std::optional<QString> layer{};     ///< Set where each layer is a pair of its own.
    std::optional<QString> testLayer{}; ///< If the test calls that layer something else.
    qsizetype versionPrefix = 0;        ///< How much of the name is the version's folder.
    bool isAlone = false;               ///< Only to be looked at: the inputs have no test.
    std::shared_ptr<const Pair>
        previous{}; ///< The frame before, of the same sequence, version and layer. It has none itself.

    /// Where rules files take it to be: its reference's path below the folder that was opened, or else its test's,
    /// without the extension.
    QString place{};

    /// The references of its sequence, by frame number. Null for a still.
    std::shared_ptr<const std::map<qint64, QString>> sequence{};
    qint64 frameNumber = 0;
    bool followsGap = false; ///< Neither side has the frame before it, though there are earlier ones.

    QString placeOrName() const { return place.isEmpty() ? name.sliced(versionPrefix) : place; }
    /// What a glob may call it if it is at `path`: with and without a version's folder, the layer or the extension.
    QStringList spellingsOf(const QString& version, const QString& path, const QString& layerName) const;
    /// Those of its name.
    QStringList spellings() const
    {
        return spellingsOf(name.first(versionPrefix), name.sliced(versionPrefix), layer.value_or(QString()));
    }
    bool isComplete() const { return problem.isEmpty(); }
    /// The name and the layer, for people.
    QString label() const;
    /// The same, for the names of files.
    QString fileStem() const;
};

struct Pairing {
    std::vector<Pair> pairs; ///< By frame in natural order, then by version.
    QStringList frames;      ///< A name for each.
    QStringList versions;
    QStringList skipped{};        ///< Images and movies among the inputs that are in no pair.
    std::vector<Warning> notes{}; ///< On pairings that follow the rules, but may not be what was meant.
    QStringList rulesFiles{};     ///< In the reference's subfolders, relative to it.
    /// Files of kinds that are not read, with their partners: those whose bytes differ, and the others.
    std::vector<Pair> changedUnread{};
    std::vector<Pair> equalUnread{};

    /// Every input file, the skipped ones too.
    QStringList files() const;
};

struct PairingOptions {
    bool alignStart = false;
    bool allLayers = false;
    QStringList masks{};                   ///< Images that a folder may hold, but that are no frames.
    bool allowsNoReference = false;        ///< A reference folder that is not there counts as empty.
    std::map<QString, bool> allLayersIn{}; ///< Overrides `allLayers` in subfolders, each given with its slash.
    QStringList otherReferences{};         ///< Folders that the reference folder may hold, but that are no part of it.

    bool splitsIntoLayers(const Pair& pair) const;
    bool operator==(const PairingOptions&) const = default;
};

/// With no tests, each image of the reference is alone. Throws Error if an input does not exist or no image is found.
/// Folders in `excluded` are not read.
Pairing pairInputs(const Inputs& inputs, const PairingOptions& options = {}, const QStringList& excluded = {},
                   const Execution& execution = {});

} // namespace flipside
