
#include "metrics/gl/pass.h"
#include "metrics/gl/tiles.h"

#include "plugins/flip/job.h"

#include <QFile>

namespace flipside::flip {
namespace {

QByteArray readShader(const QString& name)
{
    QFile file(":/flip/" + name);
    file.open(QIODevice::ReadOnly);
    return file.readAll();
}

QByteArray shaderSource(const Job& job, const QString& name)
{
    QByteArray source;
    const auto define = [&](const char* macro, int value) {
        source += QByteArray("#define ") + macro + ' ' + QByteArray::number(value) + '\n';
    };
    define("RADIUS", job.filters.radius);
    define("FEATURE_RADIUS", job.filters.featureRadius);
    define("HDR", job.isHdr());
    define("DETAILS", job.details);
    return source + readShader("common.glsl") + readShader(name);
}

/// Kept in the context, so that pairs of one size allocate nothing.
struct Textures {
    explicit Textures(gl::Context&) {}

    std::array<gl::Texture, 6> source;
    std::array<gl::Texture, 2> opponent;
    std::array<gl::Texture, 2> color;
    std::array<gl::Texture, 2> feature;
    // Each of these has a texel for every two rows. Exposures take turns to write one of a pair and read the other.
    std::array<gl::Texture, 2> result;
    std::array<gl::Texture, 2> upperDetails;
    std::array<gl::Texture, 2> lowerDetails;
};

class Pipeline {
public:
    Pipeline(gl::Context& context, const Job& job)
        : context_(context), job_(job), textures_(context.keep<Textures>()), convert_(load("convert.frag")),
          horizontal_(load("horizontal.frag")), vertical_(load("vertical.frag"))
    {
        const ColorModel& model = colorModel();
        const auto curve = toneCurve(job.toneMapper);
        convert_->set("rgbToOpponent", model.rgbToOpponent)
            .set("curve", std::vector<float>(curve.begin(), curve.end()));
        convert_->set("reinhard", int(job.toneMapper == ToneMapper::Reinhard));
        vertical_->set("opponentToRgb", model.opponentToRgb)
            .set("rgbToXyz", model.rgbToXyz)
            .set("largestDistance", model.largestDistance);
        vertical_->setBlock({&job.filters.taps.front().y, job.filters.taps.size() * sizeof(Tap) / sizeof(float)});
    }

    void run(const gl::Tile& tile, Maps& maps, const Execution& execution)
    {
        upload(tile.padded);
        for (int pass = 0; pass < job_.passCount(); ++pass) {
            execution.throwIfStopped();
            runExposure(pass);
        }
        const int last = (job_.passCount() - 1) % 2;
        readBack(textures_.result[last], tile,
                 {{{&maps.error, 0}, {&maps.exposure, 0}, {&maps.error, 1}, {&maps.exposure, 1}}});
        if (job_.details) {
            readBack(textures_.upperDetails[last], tile, {{{&maps.color, 0}, {&maps.edge, 0}, {&maps.point, 0}}});
            readBack(textures_.lowerDetails[last], tile, {{{&maps.color, 1}, {&maps.edge, 1}, {&maps.point, 1}}});
        }
    }

private:
    /// Where one channel of a half-height texture goes: the even or the odd rows of a tile.
    struct Target {
        Plane* plane = nullptr;
        int row = 0;
    };

    std::shared_ptr<gl::Pass> load(const QString& name)
    {
        return context_.keep<gl::PassCache>().get(shaderSource(job_, name));
    }

    void upload(const QRect& area)
    {
        Textures& t = textures_;
        for (int i = 0; i < 2; ++i) {
            for (gl::Texture* texture : {&t.opponent[i], &t.color[i], &t.feature[i]})
                texture->reserve(context_, area.size(), 4);
            const QSize halved(area.width(), (area.height() + 1) / 2);
            t.result[i].reserve(context_, halved, 4);
            if (job_.details) {
                t.upperDetails[i].reserve(context_, halved, 4);
                t.lowerDetails[i].reserve(context_, halved, 4);
            }
        }
        for (int i = 0; i < 6; ++i)
            t.source[i].upload(context_, (i < 3 ? job_.reference : job_.test)[i % 3], area);
    }

    void runExposure(int pass)
    {
        Textures& t = textures_;
        constexpr std::array names{"red0", "green0", "blue0", "red1", "green1", "blue1"};
        for (int i = 0; i < 6; ++i)
            convert_->set(names[i], t.source[i]);
        convert_->set("gain", job_.gain(pass)).run({&t.opponent[0], &t.opponent[1]});

        for (int i = 0; i < 2; ++i)
            horizontal_->set("opponent", t.opponent[i]).run({&t.color[i], &t.feature[i]});

        const int now = pass % 2;
        vertical_->set("color0", t.color[0])
            .set("feature0", t.feature[0])
            .set("color1", t.color[1])
            .set("feature1", t.feature[1]);
        vertical_->set("soFar", t.result[1 - now]).set("exposure", job_.exposureValue(pass));
        if (job_.details)
            vertical_->set("upperSoFar", t.upperDetails[1 - now])
                .set("lowerSoFar", t.lowerDetails[1 - now])
                .run({&t.result[now], &t.upperDetails[now], &t.lowerDetails[now]});
        else
            vertical_->run({&t.result[now]});
    }

    void readBack(const gl::Texture& texture, const gl::Tile& tile, const std::array<Target, 4>& targets)
    {
        const QRect inner = tile.innerInPadded();
        const QRect area(QPoint(inner.left(), inner.top() / 2), QPoint(inner.right(), inner.bottom() / 2));
        const Buffer texels = texture.read(context_, area);
        for (int y = inner.top(); y <= inner.bottom(); ++y) {
            const float* row = texels.as<float>() + ptrdiff_t(4) * area.width() * (y / 2 - area.top());
            for (int channel = 0; channel < 4; ++channel) {
                const Target& target = targets[channel];
                if (!target.plane || target.plane->isEmpty() || target.row != y % 2)
                    continue;
                float* out = target.plane->row(tile.padded.top() + y) + tile.inner.left();
                for (ptrdiff_t x = 0; x < area.width(); ++x)
                    out[x] = row[4 * x + channel];
            }
        }
    }

    gl::Context& context_;
    const Job& job_;
    Textures& textures_;
    std::shared_ptr<gl::Pass> convert_;
    std::shared_ptr<gl::Pass> horizontal_;
    std::shared_ptr<gl::Pass> vertical_;
};

} // namespace

void computeOnGl(const Job& job, Maps& maps, gl::Device& device, const Execution& execution)
{
    device.run([&](gl::Context& context) {
        Pipeline pipeline(context, job);
        const QSize halo(job.filters.radius, job.filters.radius);
        gl::forEachTile(context, job.reference.size(), halo, execution,
                        [&](const gl::Tile& tile) { pipeline.run(tile, maps, execution); });
    });
}

} // namespace flipside::flip
