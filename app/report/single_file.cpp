#include "app/report/single_file.h"

#include "app/io/file_errors.h"
#include "app/io/formats/codecs_module.h"
#include "app/io/formats/formats.h"
#include "app/io/modules.h"
#include "app/report/html_report.h"
#include "app/report/sizes.h"
#include "app/report/summary.h"

#include <QFileInfo>

namespace flipside {
namespace {

/// A way to pack a pair's pictures, from the best to the smallest.
struct Packing {
    int divisor;
    int quality;
};
constexpr std::array<Packing, 10> packings{
    {{1, 92}, {1, 80}, {1, 65}, {2, 88}, {2, 72}, {3, 80}, {4, 80}, {6, 80}, {8, 80}, {16, 80}}};
constexpr int narrowest = 320; // A picture that is shrunk further shows no more than its thumbnail.

using Files = QMap<QString, QByteArray>;

QByteArray dataUrl(const QByteArray& type, const QByteArray& bytes)
{
    return "data:" + type + ";base64," + bytes.toBase64();
}

/// What they add to the page.
qint64 costOf(const Files& files)
{
    qint64 cost = 0;
    for (auto file = files.begin(); file != files.end(); ++file)
        cost += 2 * file.key().size() + file->size() + 12;
    return cost;
}

class Packer {
public:
    Packer(const ReportContent& content, const ReportFolder& folder, const Execution& execution)
        : content_(content), folder_(folder), execution_(execution.quiet()),
          order_(content.run.winnerFirst(content.lead())), pairs_(content.assets.size())
    {
    }

    QByteArray pack(qint64 most, const QString& path)
    {
        left_ = most - page().size();
        if (left_ < most / 2) {
            constexpr size_t alwaysFull = 20;
            for (size_t place = alwaysFull; place < order_.size(); ++place)
                pairs_[order_[place]].isBrief = true;
            left_ = most - page().size();
        }
        if (left_ < 0)
            throw scoresDoNotFit(path, most - left_, most);

        // Each kind gets a share first, so that none crowds out the others, and then whatever is left.
        const qint64 whole = left_;
        addEach("note-", whole / 2);
        addEach("thumb-", whole / 4);
        addEach("crop-1-", whole / 5);
        addEach("preview-", whole / 10);
        addEach("crop-2-", whole / 25);
        addEach("crop-3-", whole / 25);
        addPictures();
        for (const char* prefix : {"thumb-", "preview-", "crop-1-", "crop-2-", "crop-3-"})
            addEach(prefix, left_);
        return page();
    }

private:
    QByteArray page() const { return htmlText(content_, &pairs_); }
    QByteArray read(int i, const QString& file) const { return readFile(folder_.filePath(content_.assets[i], file)); }

    Raster decode(int i, const QString& file) const
    {
        const QByteArray png = read(i, file);
        Raster raster = decodeRaster(asBytes(png));
        if (raster.channels < 3 || raster.type != Raster::Type::UInt8)
            throw cannotRead(folder_.filePath(content_.assets[i], file), Text("Report", "Flipside did not write it"));
        return raster;
    }

    static QByteArray jpegUrl(const Raster& raster, Packing packing)
    {
        return dataUrl("image/jpeg", module<CodecsModule>().jpegOf(picture(raster, packing.divisor), packing.quality));
    }

    QByteArray embedded(int i, const QString& file) const
    {
        if (file.endsWith(".js"))
            return read(i, file);
        if (kindOf(file) != AssetKind::Thumbnail && kindOf(file) != AssetKind::Preview)
            return dataUrl("image/png", read(i, file));
        const QByteArray exact = dataUrl("image/png", read(i, file));
        const QByteArray lossy = jpegUrl(decode(i, file), {1, 80});
        return lossy.size() < exact.size() ? lossy : exact;
    }

    /// Gives pair after pair its files with this prefix, until they exceed `share`.
    void addEach(const QString& prefix, qint64 share)
    {
        for (const int i : order_) {
            Files files;
            for (const QString& file : content_.assets[i].files) {
                if (file.startsWith(prefix) && !pairs_[i].files.contains(file))
                    files[file] = embedded(i, file);
            }
            const qint64 cost = costOf(files);
            if (cost > std::min(share, left_))
                return;
            share -= cost;
            left_ -= cost;
            pairs_[i].files.insert(files);
        }
    }

    void addPictures()
    {
        std::vector<int> pictured;
        std::ranges::copy_if(order_, std::back_inserter(pictured),
                             [&](int i) { return content_.assets[i].hasPictures(); });
        for (size_t place = 0; place < pictured.size(); ++place) {
            // The worst pairs get the most. A small budget goes to one pair rather than to none.
            const qint64 share = left_ / std::min<qint64>(4, qint64(pictured.size() - place));
            if (!addPictures(pictured[place], share) && !addPictures(pictured[place], left_))
                return;
        }
    }

    bool addPictures(int i, qint64 share)
    {
        const PairAssets& assets = content_.assets[i];
        const MapInfo* map = content_.lead().map(MapInfo::Role::Error);
        QStringList names{"reference.png", "test.png", "matte.png",
                          content_.lead().id + u'.' + (map ? map->key : "") + ".png"};
        for (const QString& id : content_.run.settings.general().metrics) {
            if (const MapInfo* other = requireMetric(content_.registry, id).info().map(MapInfo::Role::SignedError))
                names << id + u'.' + other->key + ".png";
        }
        names.removeDuplicates();
        names.removeIf([&](const QString& name) { return !assets.files.contains(name); });
        const auto attempt = [&](const QString& note, const std::function<QByteArray(int)>& urlOf) {
            std::vector<QByteArray> urls(names.size());
            parallelFor(int(urls.size()), execution_, [&](int n) { urls[n] = urlOf(n); });
            Files files;
            for (qsizetype n = 0; n < names.size(); ++n)
                files[names.at(n)] = urls[n];
            const qint64 cost = costOf(files) + note.toUtf8().size();
            if (cost > share)
                return false;
            left_ -= cost;
            pairs_[i].files.insert(files);
            pairs_[i].loss = note;
            return true;
        };
        qint64 exactBytes = 0;
        for (const QString& name : std::as_const(names))
            exactBytes += QFileInfo(folder_.filePath(assets, name)).size();
        if (exactBytes < share && attempt({}, [&](int n) { return embedded(i, names.at(n)); }))
            return true;

        std::vector<Raster> rasters(names.size());
        parallelFor(int(rasters.size()), execution_, [&](int n) { rasters[n] = decode(i, names.at(n)); });
        const QSize size = rasters[0].size;
        // Shares only shrink, so what was too large for the last pair of this size is not tried again.
        for (size_t step = size == lastSize_ && share < left_ ? lastStep_ : 0; step < packings.size(); ++step) {
            const Packing packing = packings[step];
            const QSize shown(size.width() / packing.divisor, size.height() / packing.divisor);
            if (packing.divisor > 1 && std::max(shown.width(), shown.height()) < narrowest)
                break;
            if (attempt(lossNote(content_.run.pairs[i].size, shown, true),
                        [&](int n) { return jpegUrl(rasters[n], packing); })) {
                std::tie(lastSize_, lastStep_) = std::pair(size, step);
                return true;
            }
        }
        return false;
    }

    const ReportContent& content_;
    const ReportFolder& folder_;
    const Execution execution_;
    const std::vector<int> order_;
    std::vector<EmbeddedPair> pairs_;
    qint64 left_ = 0;
    QSize lastSize_;
    size_t lastStep_ = 0;
};

} // namespace

QByteArray singleFileText(const ReportContent& content, const ReportFolder& folder, qint64 most, const QString& path,
                          const Execution& execution)
{
    return Packer(content, folder, execution).pack(most, path);
}

} // namespace flipside
