#pragma once

#include "app/compare/pairing/pairing.h"

namespace flipside {

/// With commas, and a count in place of the items beyond `most`.
Text listOf(const std::vector<Text>& items, size_t most = 24);
Text listOf(const QStringList& items, size_t most = 24);
/// Likewise, with a word for the unnamed layer.
Text listOfLayers(const QStringList& layers);

/// Each name without the words at its start and its end that all share.
QStringList varyingParts(const QStringList& names);

/// The word that a mistyped one most likely stands for. Empty if none is near.
QString likelyWord(const QString& given, const QStringList& words);

/// The folder that holds all of the inputs, with its slash. Empty if there is none but the root.
QString sharedFolder(const Inputs& inputs);

/// A message with its paths cut down to the part that tells the inputs apart, for where room is short.
QString withoutFolders(QString message, const Inputs& inputs);

} // namespace flipside
