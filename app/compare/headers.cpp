#include "app/compare/headers.h"

#include <QRegularExpression>

namespace flipside {

std::vector<HeaderRow> headerRows(const SourceImage* reference, const SourceImage* test)
{
    const auto headerOf = [](const SourceImage* image) {
        Metadata header = image ? image->metadata : Metadata();
        if (image && !image->colorSpace.name.isEmpty())
            header["colour space"] = image->colorSpace.name.english();
        return header;
    };
    const Metadata first = headerOf(reference);
    const Metadata second = headerOf(test);
    QStringList keys = first.keys() + second.keys();
    keys.removeDuplicates();
    keys.sort(Qt::CaseInsensitive);
    std::vector<HeaderRow> rows;
    for (const QString& key : std::as_const(keys))
        rows.push_back({key, first.value(key), second.value(key)});
    static const QRegularExpression telling(
        "sample|spp|seed|denois|colou?r|chromatic|camera|compression|channel|window|size",
        QRegularExpression::CaseInsensitiveOption);
    std::ranges::stable_sort(rows, {}, [](const HeaderRow& row) {
        return std::pair(row.reference == row.test, !row.key.contains(telling));
    });
    return rows;
}

std::vector<HeaderRow> headerDifferences(const SourceImage& reference, const SourceImage& test)
{
    constexpr size_t mostRows = 24;
    constexpr qsizetype longest = 160;
    std::vector<HeaderRow> rows;
    if (reference.metadata == test.metadata && reference.colorSpace.name.english() == test.colorSpace.name.english())
        return rows;
    for (HeaderRow row : headerRows(&reference, &test)) {
        if (row.reference == row.test || rows.size() == mostRows)
            break;
        for (QString* text : {&row.key, &row.reference, &row.test})
            *text = text->size() > longest ? text->first(longest) + u'…' : *text;
        rows.push_back(row);
    }
    return rows;
}

} // namespace flipside
