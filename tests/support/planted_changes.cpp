#include "tests/support/planted_changes.h"

#include <cmath>

namespace flipside::test {
namespace {

double uniform(Random& random, double low, double high)
{
    return low + (high - low) * random.unit();
}

int eitherSign(Random& random)
{
    return 2 * random.between(0, 1) - 1;
}

double encoded(double linear)
{
    return linear <= 0.0031308 ? 12.92 * linear : 1.055 * std::pow(linear, 1 / 2.4) - 0.055;
}

double decoded(double value)
{
    return value <= 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4);
}

Image mixed(const Image& image, const std::array<float, 9>& m)
{
    return eachPixel(image, [&](Rgb c, int, int) {
        return Rgb{m[0] * c[0] + m[1] * c[1] + m[2] * c[2], m[3] * c[0] + m[4] * c[1] + m[5] * c[2],
                   m[6] * c[0] + m[7] * c[1] + m[8] * c[2]};
    });
}

Planted plantGeometry(const QString& kind, const Image& image, Random& random)
{
    if (kind == "upside-down")
        return {warped(image, [&](QPointF p) { return QPointF(p.x(), image.height() - 1 - p.y()); })};
    if (kind == "mirrored")
        return {warped(image, [&](QPointF p) { return QPointF(image.width() - 1 - p.x(), p.y()); })};
    if (kind == "shift") {
        QPointF by(eitherSign(random) * uniform(random, 0.3, 3), uniform(random, -3, 3));
        if (random.between(0, 1) == 1)
            by = QPointF(eitherSign(random) * random.between(1, 20), random.between(-12, 12));
        return {warped(image, [&](QPointF p) { return p - by; }), {{"x", {by.x(), 0.1}}, {"y", {by.y(), 0.1}}}};
    }
    const double sigma = uniform(random, 0.6, 2.5);
    Image soft = blurred(image, sigma);
    if (kind == "softer")
        return {std::move(soft), {{"sigma", {sigma, 0.15 * sigma}}}};
    const auto amount = float(uniform(random, 0.4, 1.2));
    return {eachPixel(image, [&](Rgb color, int x, int y) {
        for (int c = 0; c < 3; ++c)
            color[c] += amount * (color[c] - soft[c].at(x, y));
        return color;
    })};
}

Planted plantMix(const QString& kind, const Image& image, Random& random)
{
    if (kind == "primaries") {
        // From Rec.709 to AP1, Rec.2020 and P3-D65.
        constexpr std::array<std::array<float, 9>, 3> matrices{
            {{0.6131F, 0.3395F, 0.0474F, 0.0702F, 0.9164F, 0.0135F, 0.0206F, 0.1096F, 0.8698F},
             {0.6274F, 0.3293F, 0.0433F, 0.0691F, 0.9195F, 0.0114F, 0.0164F, 0.0880F, 0.8956F},
             {0.8225F, 0.1775F, 0, 0.0332F, 0.9668F, 0, 0.0171F, 0.0724F, 0.9105F}}};
        return {mixed(image, matrices[random.between(0, 2)])};
    }
    std::array order{0, 1, 2};
    for (int turns = random.between(1, 5); turns > 0; --turns)
        std::ranges::next_permutation(order);
    const std::array gains{uniform(random, 0.6, 0.92), uniform(random, 0.95, 1.05), uniform(random, 1.08, 1.4)};
    std::array<float, 9> matrix{};
    for (int c = 0; c < 3; ++c)
        matrix[3 * c + (kind == "tint" ? c : order[c])] = kind == "tint" ? float(gains[order[c]]) : 1;
    return {mixed(image, matrix)};
}

Planted plantCurve(const QString& kind, const Image& image, Random& random)
{
    if (kind == "exposure") {
        const double stops = eitherSign(random) * uniform(random, 0.1, 2);
        return {eachValue(image, [gain = std::exp2(stops)](double v) { return v * gain; }), {{"stops", {stops, 0.05}}}};
    }
    if (kind == "gamma") {
        const double exponent = std::pow(uniform(random, 1.08, 1.7), eitherSign(random));
        return {eachValue(image, [&](double v) { return std::pow(std::max(0.0, v), exponent); }),
                {{"exponent", {exponent, 0.04}}}};
    }
    if (kind == "video-range" && random.between(0, 1) == 0)
        return {eachValue(image, [](double v) { return decoded((16 + 219 * encoded(v)) / 255); })};
    if (kind == "video-range")
        return {eachValue(image, [](double v) { return decoded((255 * encoded(v) - 16) / 219); })};
    if (kind == "clamped") {
        std::vector<float> values(image[1].values().begin(), image[1].values().end());
        std::ranges::sort(values);
        const double at = 0.9 * std::min(1.0F, values[size_t(uniform(random, 0.9, 0.995) * double(values.size()))]);
        return {eachValue(image, [&](double v) { return std::min(v, at); }), {{"at", {at, 0.03 * at}}}};
    }
    return {eachValue(image, kind == "srgb-twice" ? encoded : decoded)};
}

} // namespace

Image eachValue(const Image& image, const std::function<double(double)>& change)
{
    Image result(image.size());
    for (int c = 0; c < 3; ++c)
        std::ranges::transform(image[c].values(), result[c].values().begin(),
                               [&](float v) { return float(change(v)); });
    return result;
}

Image eachPixel(const Image& image, const std::function<Rgb(Rgb, int, int)>& change)
{
    Image result(image.size());
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x)
            result.setPixel(x, y, change(image.pixel(x, y), x, y));
    }
    return result;
}

Image warped(const Image& image, const std::function<QPointF(QPointF)>& source)
{
    const QRect bounds = image.rect();
    return eachPixel(image, [&](Rgb, int x, int y) {
        const QPointF from = source(QPointF(x, y));
        const QPoint corner(int(std::floor(from.x())), int(std::floor(from.y())));
        const QPointF rest = from - corner;
        Rgb sum{};
        for (const QPoint step : {QPoint(0, 0), QPoint(1, 0), QPoint(0, 1), QPoint(1, 1)}) {
            const auto weight = float(std::abs((1 - step.x() - rest.x()) * (1 - step.y() - rest.y())));
            const Rgb color = image.pixel(std::clamp(corner.x() + step.x(), 0, bounds.right()),
                                          std::clamp(corner.y() + step.y(), 0, bounds.bottom()));
            for (int c = 0; c < 3; ++c)
                sum[c] += weight * color[c];
        }
        return sum;
    });
}

Image blurred(const Image& image, double sigma)
{
    const int radius = int(std::ceil(4 * sigma));
    std::vector<float> weights;
    float total = 0;
    for (int i = -radius; i <= radius; ++i)
        total += weights.emplace_back(float(std::exp(-i * i / (2 * sigma * sigma))));
    const QRect bounds = image.rect();
    const auto along = [&](const Image& from, QPoint step) {
        return eachPixel(from, [&](Rgb, int x, int y) {
            Rgb sum{};
            for (int i = -radius; i <= radius; ++i) {
                const Rgb color = from.pixel(std::clamp(x + i * step.x(), 0, bounds.right()),
                                             std::clamp(y + i * step.y(), 0, bounds.bottom()));
                for (int c = 0; c < 3; ++c)
                    sum[c] += weights[i + radius] / total * color[c];
            }
            return sum;
        });
    };
    return along(along(image, {1, 0}), {0, 1});
}

Image inEightBits(const Image& image)
{
    std::array<double, 256> levels{};
    for (size_t i = 0; i < levels.size(); ++i)
        levels[i] = decoded(double(i) / 255);
    return eachValue(image, [&](double v) { return levels[std::lround(255 * encoded(std::clamp(v, 0.0, 1.0)))]; });
}

Image screenshot(QSize size, unsigned seed)
{
    Random random(seed);
    Image image(size, {1, 1, 1});
    for (int i = 0; i < 14; ++i) {
        const QRect box(random.between(0, size.width() - 20), random.between(0, size.height() - 12),
                        random.between(16, 70), random.between(10, 30));
        image = painted(image, box & image.rect(), {random.unit(), random.unit(), random.unit()});
    }
    return eachPixel(image, [&](Rgb color, int x, int y) {
        const bool isInk = y % 16 < 7 && x % 30 < 22 && x < size.width() * 2 / 3 && random.between(0, 2) == 0;
        const float kept = isInk ? random.unit() * 0.7F : 1;
        return Rgb{color[0] * kept, color[1] * kept, color[2] * kept};
    });
}

Image clouds(QSize size, unsigned seed)
{
    Image sum(size, {0, 0, 0});
    for (int cell = 64; cell >= 2; cell /= 2) {
        Random random(seed + cell);
        const Image knots = eachPixel(Image(size / cell + QSize(2, 2), {}), [&](Rgb, int, int) {
            const float grey = random.unit();
            return Rgb{grey + random.unit() / 2, grey + random.unit() / 2, grey + random.unit() / 2};
        });
        sum = eachPixel(sum, [&](Rgb color, int x, int y) {
            const float u = float(x % cell) / float(cell);
            const float v = float(y % cell) / float(cell);
            for (int c = 0; c < 3; ++c) {
                const auto row = [&](int n) {
                    return std::lerp(knots[c].at(x / cell, n), knots[c].at(x / cell + 1, n), u);
                };
                color[c] += (std::lerp(row(y / cell), row(y / cell + 1), v) - 0.75F) * std::pow(float(cell) / 8, 0.4F);
            }
            return color;
        });
    }
    return eachValue(sum, [](double stops) { return 0.15 * std::exp2(stops); });
}

QStringList plantableKinds()
{
    return {"upside-down", "mirrored", "shift", "softer",     "sharper",      "primaries",   "channels",
            "gamma",       "exposure", "tint",  "srgb-twice", "srgb-missing", "video-range", "clamped"};
}

Planted plant(const QString& kind, const Image& image, Random& random)
{
    if (plantableKinds().indexOf(kind) < plantableKinds().indexOf("primaries"))
        return plantGeometry(kind, image, random);
    if (QStringList{"primaries", "channels", "tint"}.contains(kind))
        return plantMix(kind, image, random);
    return plantCurve(kind, image, random);
}

QStringList changesWithoutCause()
{
    return {"new object", "object's colour", "object moved", "object blurred", "another picture", "vignette",
            "zoom",       "rotation",        "contrast",     "saturation",     "tone mapper"};
}

Image changeWithoutCause(const QString& name, const Image& image, Random& random)
{
    const QPointF centre = QRectF(image.rect()).center();
    const QPointF spot(uniform(random, 0.2, 0.8) * image.width(), uniform(random, 0.2, 0.8) * image.height());
    const double radius = uniform(random, 0.06, 0.35) * image.height();
    const auto inSpot = [&](const Image& other) {
        return eachPixel(image, [&](Rgb color, int x, int y) {
            return std::hypot(x - spot.x(), y - spot.y()) < radius ? other.pixel(x, y) : color;
        });
    };
    const double amount = uniform(random, 0.3, 1);
    if (name == "new object")
        return inSpot(Image(image.size(), {random.unit(), random.unit(), random.unit()}));
    if (name == "object's colour")
        return inSpot(plantMix("tint", image, random).image);
    if (name == "object moved")
        return inSpot(warped(image, [&](QPointF p) { return p + QPointF(8 * amount, 0); }));
    if (name == "object blurred")
        return inSpot(blurred(image, 1 + amount));
    if (name == "another picture")
        return clouds(image.size(), unsigned(random.between(1000, 2000)));
    if (name == "zoom")
        return warped(image, [&](QPointF p) { return centre + (p - centre) / (1 + amount / 15); });
    if (name == "rotation")
        return warped(image,
                      [&](QPointF p) { return p + QPointF(centre.y() - p.y(), p.x() - centre.x()) * amount / 20; });
    if (name == "tone mapper")
        return eachValue(image, [](double v) { return v / (1 + std::abs(v)); });
    if (name == "contrast") {
        return eachValue(image, [&](double v) {
            const double e = encoded(std::clamp(v, 0.0, 1.0));
            return decoded(std::lerp(e, e * e * (3 - 2 * e), amount));
        });
    }
    return eachPixel(image, [&](Rgb color, int x, int y) {
        const float grey = (color[0] + color[1] + color[2]) / 3;
        const double distance = std::hypot(x / centre.x() - 1, y / centre.y() - 1);
        for (float& value : color)
            value = name == "vignette" ? value * float(1 - 0.45 * amount * distance * distance)
                                       : std::lerp(value, grey, float(amount));
        return color;
    });
}

} // namespace flipside::test
