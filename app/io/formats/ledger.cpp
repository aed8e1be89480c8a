#include "app/io/formats/ledger.h"

#include <algorithm>

namespace flipside {
namespace {

bool isPadding(Bytes bytes)
{
    const auto consistsOf = [&](std::string_view fillers) {
        return asText(bytes).find_first_not_of(fillers) == std::string_view::npos;
    };
    return consistsOf({"\0", 1}) || consistsOf("\xFF") || consistsOf(" \t\r\n\x1A");
}

} // namespace

void Ledger::cover(Bytes part)
{
    const std::less<> isBefore;
    if (isBefore(part.data(), file_.data()) || isBefore(file_.data() + file_.size(), part.data() + part.size()))
        return;
    const auto start = size_t(part.data() - file_.data());
    if (!covered_.empty() && covered_.back().second == start)
        covered_.back().second += part.size();
    else
        covered_.emplace_back(start, start + part.size());
}

void Ledger::leaveOut(const UnreadContent::Part& part, Bytes content)
{
    cover(content);
    unread_.add(part, content);
}

void Ledger::leaveOut(const UnreadContent::Part& part, const Raster& picture)
{
    const double top = picture.type == Raster::Type::Float ? 1 : picture.type == Raster::Type::UInt8 ? 255 : 65535;
    const auto valueAt = [&](int x, int y, int channel) { return float(picture.sample(x, y, channel) / top); };
    std::vector<std::array<float, 4>> row(picture.size.width());
    for (int y = 0; y < picture.size.height(); ++y) {
        for (int x = 0; x < picture.size.width(); ++x) {
            for (int c = 0; c < 3; ++c)
                row[x][c] = valueAt(x, y, picture.channels < 3 ? 0 : c);
            row[x][3] = picture.hasAlpha() ? valueAt(x, y, picture.channels - 1) : 1;
        }
        unread_.add(part, bytesOfNumbers(row));
    }
}

UnreadContent Ledger::close()
{
    covered_.emplace_back(file_.size(), file_.size());
    std::ranges::sort(covered_);
    size_t reached = 0;
    for (const auto& [start, end] : covered_) {
        if (start > reached && !isPadding(file_.subspan(reached, start - reached)))
            unread_.add({restKind_}, file_.subspan(reached, start - reached));
        reached = std::max(reached, end);
    }
    return std::move(unread_);
}

} // namespace flipside
