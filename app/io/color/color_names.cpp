#include "app/io/color/color_names.h"

#include <QMap>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace flipside {
namespace {

using Curve = ColorTag::Curve;

struct Gamut {
    const char* id; ///< In interop ids.
    const char* name;
    int codePoint;
    Chromaticities space;
};

constexpr std::array<double, 2> acesWhite{0.32168, 0.33767};

constexpr std::array gamuts{
    Gamut{"rec709", "Rec.709", 1, {}},
    Gamut{"ap1", "AP1", -1, {{0.713, 0.293}, {0.165, 0.83}, {0.128, 0.044}, acesWhite}},
    Gamut{"ap0", "AP0", -1, {{0.7347, 0.2653}, {0, 1}, {0.0001, -0.077}, acesWhite}},
    Gamut{"p3d65", "P3-D65", 12, {{0.68, 0.32}, {0.265, 0.69}, {0.15, 0.06}}},
    Gamut{"p3dci", "DCI-P3", 11, {{0.68, 0.32}, {0.265, 0.69}, {0.15, 0.06}, {0.314, 0.351}}},
    Gamut{"rec2020", "Rec.2020", 9, {{0.708, 0.292}, {0.17, 0.797}, {0.131, 0.046}}},
    Gamut{"adobergb", "Adobe RGB", -1, {{0.64, 0.33}, {0.21, 0.71}, {0.15, 0.06}}},
    Gamut{"rec601pal", "Rec.601 (625 lines)", 5, {{0.64, 0.33}, {0.29, 0.6}, {0.15, 0.06}}},
    Gamut{"rec601", "Rec.601 (525 lines)", 6, {{0.63, 0.34}, {0.31, 0.595}, {0.155, 0.07}}},
    Gamut{"ciexyzd65", "CIE XYZ", 10, xyzPrimaries},
    Gamut{"xyzd65", "CIE XYZ", -1, xyzPrimaries},
};

template <typename Test>
const Gamut* gamutThat(const Test& test)
{
    const auto found = std::ranges::find_if(gamuts, test);
    return found == gamuts.end() ? nullptr : &*found;
}

bool isNear(const std::array<double, 2>& a, const std::array<double, 2>& b)
{
    return std::hypot(a[0] - b[0], a[1] - b[1]) < 1e-3;
}

std::optional<ColorTag> curveNamed(const QString& name)
{
    static const QMap<QString, Curve> curves{
        {"lin", Curve::Linear}, {"srgb", Curve::Srgb}, {"srgbe", Curve::Srgb}, {"pq", Curve::Pq}, {"hlg", Curve::Hlg}};
    if (curves.contains(name))
        return ColorTag{.curve = curves[name]};
    if (QStringList{"g18", "g22", "g24", "g26", "g28"}.contains(name))
        return ColorTag{.curve = Curve::Power, .gamma = name.mid(1).toInt() / 10.0};
    return {};
}

Text nameOfGamut(const Chromaticities& space)
{
    if (const Gamut* known = gamutThat([&](const Gamut& gamut) {
            return haveSamePrimaries(gamut.space, space) && haveSameWhite(gamut.space, space);
        }))
        return Text::verbatim(known->name);
    const auto point = [](const std::array<double, 2>& xy) {
        return QString::number(xy[0], 'g', 4) + ", " + QString::number(xy[1], 'g', 4);
    };
    if (const Gamut* known = gamutThat([&](const Gamut& gamut) { return haveSamePrimaries(gamut.space, space); }))
        return Text("Reading", "%1 with white at %2").arg(known->name).arg(point(space.white));
    return Text("Reading", "primaries at %1")
        .arg(point(space.red) + "; " + point(space.green) + "; " + point(space.blue));
}

} // namespace

std::optional<ColorTag> tagNamed(const QString& name)
{
    static const QMap<QString, QString> ids{{"linear", "lin_rec709_scene"},
                                            {"acescg", "lin_ap1_scene"},
                                            {"aces2065-1", "lin_ap0_scene"},
                                            {"srgb", "srgb_rec709_scene"}};
    const QString plain = name.section(u':', -1).trimmed().toLower();
    return tagOfPublicId(ids.value(plain, plain));
}

std::optional<ColorTag> tagOfPublicId(const QString& id)
{
    const QString plain = id.sliced(id.indexOf(u':') + 1).toLower();
    if (plain == "data")
        return ColorTag{.curve = Curve::Linear, .isData = true};
    const QStringList parts = plain.split(u'_');
    if (parts.size() != 3 || (parts[2] != "scene" && parts[2] != "display"))
        return {};
    std::optional<ColorTag> tag = curveNamed(parts[0]);
    const Gamut* gamut = gamutThat([&](const Gamut& known) { return parts[1] == known.id; });
    if (!tag || !gamut)
        return {};
    if (gamut != &gamuts.front())
        tag->primaries = gamut->space;
    if (parts[0] == "g22" && parts[1] == "adobergb")
        tag->gamma = 563.0 / 256;
    if (parts[0] == "g26" && parts[1] == "xyzd65")
        tag->gain = 52.37 / 48; // Digital cinema's headroom.
    return tag;
}

QString spaceOfId(const QString& id, const QString& configName, const QStringList& names)
{
    const auto likeAnId = [](const QString& name) {
        static const QRegularExpression punctuation("[^a-z0-9]");
        return name.toLower().replace(punctuation, "_");
    };
    for (const QString& wanted : {id, id.sliced(id.indexOf(u':') + 1)}) {
        if (names.contains(wanted, Qt::CaseInsensitive))
            return wanted;
    }
    const QStringList parts = id.split(u':');
    if (parts.size() != 3 || parts[1] != "local" || configName.isEmpty() || likeAnId(parts[0]) != likeAnId(configName))
        return {};
    const auto found = std::ranges::find(names, likeAnId(parts[2]), likeAnId);
    return found == names.end() ? QString() : *found;
}

QString spaceInFileName(const QString& path, const QStringList& names)
{
    const QString file = path.section(u'/', -1);
    const auto isEdge = [&](qsizetype at) { return at < 0 || at >= file.size() || !file[at].isLetterOrNumber(); };
    std::pair<qsizetype, qsizetype> bestPlace{}; // Where it ends, and its length.
    QString best;
    for (const QString& name : names) {
        for (qsizetype at = 0; !name.isEmpty() && (at = file.indexOf(name, at, Qt::CaseInsensitive)) >= 0; ++at) {
            if (const std::pair place(at + name.size(), name.size());
                isEdge(at - 1) && isEdge(place.first) && place > bestPlace)
                std::tie(bestPlace, best) = std::tie(place, name);
        }
    }
    return best;
}

QStringList commonSpaceNames()
{
    return {"linear",
            "sRGB",
            "ACEScg",
            "ACES2065-1",
            "lin_p3d65_scene",
            "lin_rec2020_scene",
            "lin_adobergb_scene",
            "srgb_p3d65_display",
            "g22_rec709_display",
            "g24_rec709_display",
            "pq_rec2020_display",
            "hlg_rec2020_display",
            "data"};
}

ColorTag tagOfCodePoints(int primaries, int transfer)
{
    // Browsers take the camera curve of BT.709, under any of its four numbers, as sRGB.
    static const QMap<int, QString> curves{{1, "srgb"}, {6, "srgb"}, {13, "srgb"}, {14, "srgb"}, {15, "srgb"},
                                           {4, "g22"},  {5, "g28"},  {8, "lin"},   {16, "pq"},   {18, "hlg"}};
    const Gamut* gamut = gamutThat([&](const Gamut& known) { return known.codePoint == primaries; });
    ColorTag tag = (gamut ? tagNamed(curves.value(transfer) + u'_' + gamut->id + "_display") : std::nullopt)
                       .value_or(ColorTag{.unsupported = QString("cICP %1/%2").arg(primaries).arg(transfer)});
    tag.origin = Text::verbatim("cICP");
    return tag;
}

Text nameOf(const ColorTag& tag)
{
    const Text gamut = nameOfGamut(tag.primaries.value_or(Chromaticities()));
    if (tag.isData)
        return Text("Reading", "data");
    if (tag.curve == Curve::Srgb && gamut.english() == "Rec.709")
        return Text::verbatim("sRGB");
    if (tag.curve == Curve::Linear && gamut.english().startsWith("AP") && gamut.english().size() == 3)
        return Text::verbatim(gamut.english() == "AP1" ? "ACEScg" : "ACES2065-1");
    if (tag.curve == Curve::Linear)
        return Text("Reading", "linear %1").arg(gamut);
    if (tag.curve == Curve::Power)
        return Text("Reading", "%1 with gamma %2").arg(gamut).arg(QString::number(tag.gamma, 'g', 3));
    return Text("Reading", "%1 with the %2 curve")
        .arg(gamut)
        .arg(tag.curve == Curve::Pq       ? "PQ"
             : tag.curve == Curve::Hlg    ? "HLG"
             : tag.curve == Curve::Cineon ? "Cineon"
                                          : "sRGB");
}

bool haveSamePrimaries(const Chromaticities& a, const Chromaticities& b)
{
    return isNear(a.red, b.red) && isNear(a.green, b.green) && isNear(a.blue, b.blue);
}

bool haveSameWhite(const Chromaticities& a, const Chromaticities& b)
{
    return isNear(a.white, b.white);
}

bool isXyz(const ColorTag& tag)
{
    return tag.primaries && haveSamePrimaries(*tag.primaries, xyzPrimaries);
}

} // namespace flipside
