#include "app/compare/pairing/folder_scan.h"

#include "app/compare/pairing/natural_order.h"
#include "app/io/formats/formats.h"

#include <QDir>
#include <QHash>

#include <algorithm>
#include <filesystem>

namespace flipside {
namespace {

class Scan {
public:
    Scan(const QString& root, const QStringList& excluded, bool wantsImages, const Execution& execution)
        : root_(root), wantsImages_(wantsImages), execution_(execution)
    {
        for (const QString& folder : excluded)
            excluded_ << QFileInfo(folder).canonicalFilePath();
    }

    Listing run()
    {
        enter({}, QFileInfo(root_.path()).canonicalFilePath());
        std::ranges::sort(listing_.files, naturalLess);
        std::ranges::sort(listing_.unread, naturalLess);
        std::ranges::sort(listing_.others, naturalLess);
        return listing_;
    }

private:
    bool shouldEnter(const QString& real)
    {
        // Folders that all link to one another have no end of paths even without a loop.
        constexpr int mostVisits = 32;
        const QString prefix = real.endsWith(u'/') ? real : real + u'/';
        const bool loops =
            std::ranges::any_of(open_, [&](const QString& above) { return (above + u'/').startsWith(prefix); });
        return !loops && !excluded_.contains(real) && ++visits_[real] <= mostVisits &&
               !QFile::exists(prefix + outputMarker);
    }

    void enter(const QString& prefix, const QString& real)
    {
        QStringList folders;
        std::error_code error;
        for (std::filesystem::directory_iterator entry(QFile::encodeName(real).toStdString(), error), end;
             !error && entry != end; entry.increment(error)) {
            execution_.throwIfStopped();
            const QString name = QFile::decodeName(entry->path().filename().c_str());
            std::error_code brokenLink;
            if (name.startsWith(u'.'))
                continue;
            if (entry->is_directory(brokenLink))
                folders << name;
            else if (name == QLatin1String(rulesFileName) && !prefix.isEmpty())
                listing_.rulesFiles << prefix + name;
            else if (const FileRole role = roleOf(name); wantsImages_)
                (role == FileRole::None     ? listing_.others
                 : role == FileRole::Unread ? listing_.unread
                                            : listing_.files)
                    << prefix + name;
        }
        if (error)
            listing_.unreadable.emplace_back(prefix.chopped(prefix.isEmpty() ? 0 : 1),
                                             Text::verbatim(QString::fromStdString(error.message())));

        std::ranges::sort(folders, naturalLess);
        open_ << real;
        for (const QString& name : folders) {
            const QString target = QFileInfo(real + u'/' + name).canonicalFilePath();
            if (target.isEmpty() && name.contains(QChar::ReplacementCharacter))
                listing_.unreadable.emplace_back(prefix + name,
                                                 Text("Reading", "its name is not valid UTF-8; rename it"));
            else if (shouldEnter(target))
                enter(prefix + name + u'/', target);
        }
        open_.removeLast();
    }

    QDir root_;
    bool wantsImages_;
    const Execution& execution_;
    QStringList excluded_;
    QStringList open_;
    QHash<QString, int> visits_;
    Listing listing_;
};

} // namespace

Listing listImages(const QString& root, const QStringList& excluded, const Execution& execution)
{
    return Scan(root, excluded, true, execution).run();
}

QStringList listRulesFiles(const QString& root, const QStringList& excluded)
{
    return Scan(root, excluded, false, {}).run().rulesFiles;
}

QStringList foldersAbove(const QString& path)
{
    QStringList folders;
    for (qsizetype slash = path.lastIndexOf(u'/'); slash > 0; slash = path.lastIndexOf(u'/', slash - 1))
        folders << path.first(slash + 1);
    return folders;
}

QString withoutExtension(const QString& path)
{
    return roleOf(path) != FileRole::None ? path.first(path.lastIndexOf(u'.')) : path;
}

bool isOptional(const QString& path)
{
    return roleOf(path) == FileRole::ImageIfPaired;
}

} // namespace flipside
