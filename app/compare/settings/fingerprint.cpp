#include "app/compare/settings/fingerprint.h"

#include <QCryptographicHash>

namespace flipside {
namespace {

/// A file that cannot be used has a digest too, and its pairs say what is wrong with it.
QString contentLoadedBy(const OptionInfo& info, const Settings& settings, const Pair& pair)
{
    try {
        return info.loadedContent(settings, pair);
    } catch (const Error&) {
        return "unusable";
    }
}

} // namespace

QString hashOf(const QStringList& parts)
{
    return QString::fromLatin1(
        QCryptographicHash::hash(parts.join(QChar(0)).toUtf8(), QCryptographicHash::Sha1).toHex().left(24));
}

QString digestOfOptions(const Settings& settings, OptionInfo::Effect effect, const OptionTable& table)
{
    QStringList parts;
    for (const OptionInfo& info : table.rows()) {
        if (const QStringList values = info.effect == effect ? info.type.get(settings) : QStringList();
            !values.isEmpty())
            parts << info.name << QString::number(values.size()) << values;
    }
    return hashOf(parts);
}

Fingerprints fingerprintsOf(const SettingsStack& settings, const std::vector<Pair>& pairs)
{
    Fingerprints fingerprints;
    // Most pairs have the settings of the one before.
    std::optional<Settings> last;
    QStringList ofOptions;
    for (const Pair& pair : pairs) {
        const Settings own = settings.forPair(pair);
        if (std::exchange(last, own) != own) {
            ofOptions = QStringList(digestOfOptions(own, OptionInfo::Effect::Score, settings.table()));
            for (const QString& metric : own.locked.keys()) {
                for (const QString& key : own.locked[metric].keys())
                    ofOptions << metric << key << optionValues(own.locked[metric][key]);
            }
        }
        QStringList parts = ofOptions;
        for (const OptionInfo& info : settings.table().rows()) {
            if (const QString digest = info.loadedContent ? contentLoadedBy(info, own, pair) : QString();
                !digest.isEmpty()) {
                parts << info.name << digest;
                fingerprints.loaded[info.name] << digest;
            }
        }
        fingerprints.ofPairs << hashOf(parts);
    }
    for (QStringList& digests : fingerprints.loaded)
        digests.removeDuplicates();
    return fingerprints;
}

} // namespace flipside
