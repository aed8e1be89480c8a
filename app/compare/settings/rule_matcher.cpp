#include "app/compare/settings/rule_matcher.h"

namespace flipside {

RuleMatcher::RuleMatcher(const RulesFile& file) : file_(file)
{
    QStringList globs;
    for (const Rule& rule : file.content.rules) {
        globs << (rule.match.isEmpty() && rule.layer() ? "*" : rule.match);
        globs_.emplace_back(globs.back());
    }
    index_ = GlobIndex(globs);
}

QStringList RuleMatcher::namesOf(const Pair& pair, const QString& layer) const
{
    const QString version = pair.name.first(pair.versionPrefix);
    const QString printed = pair.name.sliced(pair.versionPrefix);
    QStringList paths{file_.toReferences + pair.placeOrName().sliced(file_.subfolder.size())};
    if (printed.startsWith(file_.subfolder))
        paths << file_.toReferences + printed.sliced(file_.subfolder.size());
    // A file that is named may lie anywhere, so its globs may also start at the references.
    if (file_.isNamed)
        paths << pair.placeOrName() << printed;
    paths.removeDuplicates();
    QStringList names;
    for (const QString& path : paths)
        names << pair.spellingsOf(version, path, layer);
    return names;
}

std::vector<int> RuleMatcher::byName(const Pair& pair, const QString& layer) const
{
    std::vector<int> places;
    const QStringList names = globs_.empty() ? QStringList() : namesOf(pair, layer);
    for (const QString& name : names)
        index_.addCandidates(name, places);
    std::ranges::sort(places);
    places.erase(std::unique(places.begin(), places.end()), places.end());
    std::erase_if(places, [&](int place) { return !globs_[place].fitsAny(names); });
    return places;
}

bool fitsLayer(const Rule& rule, const QString& layer)
{
    const std::optional<QString> wanted = rule.layer();
    if (!wanted)
        return true;
    const QString glob = wanted->toLower();
    const QString name = layer.toLower();
    return name == glob || fitsGlob(name, glob) || fitsGlob(QStringView(name).sliced(name.lastIndexOf(u'.') + 1), glob);
}

} // namespace flipside
