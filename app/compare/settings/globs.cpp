#include "app/compare/settings/globs.h"

#include <QRegularExpression>

#include <algorithm>

namespace flipside {
namespace {

/// People type a set with each character once, and a longer one in order.
bool isWord(const QString& text)
{
    QString letters = text;
    letters.removeIf([](QChar c) { return !c.isLetter(); });
    const bool repeats = std::ranges::any_of(letters, [&](QChar c) { return letters.count(c) > 1; });
    return repeats || (letters.size() >= 4 && !text.contains(u'-') && !std::ranges::is_sorted(letters.toLower()));
}

/// The stretches of a glob that are plain text.
QStringList piecesOf(const QString& glob)
{
    static const QRegularExpression special(R"([*?]|\[!?+.[^\]]*\])", QRegularExpression::DotMatchesEverythingOption);
    return glob.split(special, Qt::SkipEmptyParts);
}

} // namespace

bool fitsGlob(QStringView text, QStringView glob)
{
    // How much of the glob, from `at`, one character uses up, or 0 if it does not fit.
    const auto step = [&](qsizetype at, QChar c) -> qsizetype {
        const bool isNegated = glob.sliced(at).startsWith(u"[!");
        const qsizetype end = glob[at] == u'[' ? glob.indexOf(u']', at + 2 + isNegated) : -1;
        if (end < 0)
            return glob[at] == u'?' || glob[at] == c;
        bool isIn = false;
        for (qsizetype i = at + 1 + isNegated; i < end; ++i) {
            const bool isRange = i + 2 < end && glob[i + 1] == u'-';
            isIn |= glob[i] <= c && c <= glob[isRange ? i + 2 : i];
            i += isRange ? 2 : 0;
        }
        return isIn != isNegated ? end + 1 - at : 0;
    };
    qsizetype at = 0;
    qsizetype afterStar = -1;
    for (qsizetype i = 0, retry = 0; i < text.size();) {
        if (at < glob.size() && glob[at] == u'*') {
            afterStar = ++at;
            retry = i;
        } else if (const qsizetype used = at < glob.size() ? step(at, text[i]) : 0) {
            at += used;
            ++i;
        } else if (afterStar >= 0) {
            at = afterStar;
            i = ++retry;
        } else {
            return false;
        }
    }
    return glob.sliced(at).count(u'*') == glob.size() - at;
}

QString globFor(const QString& text)
{
    QString glob;
    for (const QChar c : text)
        glob += QStringView(u"*?[").contains(c) ? u'[' + QString(c) + u']' : QString(c);
    return glob;
}

NameGlob::NameGlob(const QString& glob) : glob_(glob)
{
    static const QRegularExpression lastBracket(R"(([ *])\[([^!\[\]][^\[\]]*)\]\z)");
    static const QRegularExpression letter(R"(\p{L})");
    const auto match = lastBracket.match(glob);
    const QString inside = match.captured(2);
    if (!inside.contains(letter))
        return;
    withLayer_ = glob.first(match.capturedStart(2) - 1) + "[[]" + inside + u']';
    endsInWord_ = isWord(inside);
    if (match.captured(1) == u'*' && (endsInWord_ || !inside.contains(u'-')))
        doubtfulBracket_ = inside;
}

bool NameGlob::fits(const QString& name) const
{
    return name == glob_ || (!endsInWord_ && fitsGlob(name, glob_)) ||
           (!withLayer_.isEmpty() && fitsGlob(name, withLayer_));
}

bool NameGlob::fitsAny(const QStringList& names) const
{
    return std::ranges::any_of(names, [this](const QString& name) { return fits(name); });
}

GlobIndex::GlobIndex(const QStringList& globs)
{
    std::vector<QStringList> pieces;
    QHash<QString, int> uses;
    for (const QString& glob : globs) {
        for (const QString& piece : pieces.emplace_back(piecesOf(glob)))
            ++uses[piece];
    }
    for (int place = 0; place < globs.size(); ++place) {
        const auto rarest = std::ranges::min_element(
            pieces[place], {}, [&](const QString& piece) { return std::pair(uses[piece], -piece.size()); });
        if (rarest == pieces[place].end()) {
            withoutPiece_.push_back(place);
        } else {
            byPiece_[*rarest].push_back(place);
            pieceLengths_.insert(rarest->size());
        }
    }
}

void GlobIndex::addCandidates(const QString& text, std::vector<int>& places) const
{
    places.insert(places.end(), withoutPiece_.begin(), withoutPiece_.end());
    for (const qsizetype length : pieceLengths_) {
        for (qsizetype start = 0; start + length <= text.size(); ++start) {
            if (const auto found = byPiece_.constFind(QString::fromRawData(text.constData() + start, length));
                found != byPiece_.cend())
                places.insert(places.end(), found->begin(), found->end());
        }
    }
}

} // namespace flipside
