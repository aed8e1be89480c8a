#include "app/compare/settings/rule_matcher.h"

namespace flipside {

RuleMatcher::RuleMatcher(const RulesFile& file) : file_(file)
{
    QStringList names;
    QStringList layers;
    for (int place = 0; place < std::ssize(file.content.rules); ++place) {
        const Rule& rule = file.content.rules[place];
        if (const auto layer = rule.layer(); layer && (rule.match.isEmpty() || rule.match == "*")) {
            layers << layer->toLower();
            layered_.push_back(place);
            if (rule.canChooseLayer())
                choosingForAll_.push_back(place);
        } else {
            names << rule.match;
            named_.push_back(place);
            globs_.emplace_back(rule.match);
        }
    }
    byName_ = GlobIndex(names);
    byLayer_ = GlobIndex(layers);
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

std::vector<int> RuleMatcher::byName(const Pair& pair, const QString& layer, bool mayChooseLayer) const
{
    std::vector<int> candidates;
    const QStringList names = globs_.empty() ? QStringList() : namesOf(pair, layer);
    for (const QString& name : names)
        byName_.addCandidates(name, candidates);
    std::ranges::sort(candidates);
    candidates.erase(std::unique(candidates.begin(), candidates.end()), candidates.end());
    std::vector<int> places = mayChooseLayer ? choosingForAll_ : std::vector<int>();
    for (const int glob : candidates) {
        if (globs_[glob].fitsAny(names))
            places.push_back(named_[glob]);
    }
    std::ranges::sort(places);
    return places;
}

std::vector<int> RuleMatcher::candidatesFor(const QString& layer) const
{
    std::vector<int> places;
    byLayer_.addCandidates(layer.toLower(), places);
    for (int& place : places)
        place = layered_[place];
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
