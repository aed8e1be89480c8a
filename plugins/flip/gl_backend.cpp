#include "metrics/gl/functions.h"
#include "metrics/gl/pass.h"
#include "metrics/gl/tiles.h"
#include "plugins/flip/changed_areas.h"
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
    const auto define = [&](const char* macro, int value) { source += QByteArray("#define ") + macro + ' ' + QByteArray::number(value) + '\n'; };
    define("RADIUS", job.filters.radius);
    define("FEATURE_RADIUS", job.filters.featureRadius);
    define("HDR", job.isHdr());
    define("DETAILS", job.details);
    source += "#define FOR_EACH_TAP";
    if (qEnvironmentVariableIsSet("LOOP"))
        source += " for (int i = 1; i <= RADIUS; ++i) TAP(i)";
    else
        for (int k = 1; k <= job.filters.radius; ++k)
            source += " TAP(" + QByteArray::number(k) + ')';
    return source + '\n' + readShader("common.glsl") + readShader(name);
}

/// Kept in the context, so that pairs of one size allocate nothing.
struct Textures {
    explicit Textures(gl::Context&) {}

    std::array<gl::Texture, 6> source;
    std::array<gl::Texture, 2> opponent;
    std::array<gl::Texture, 2> color;
    std::array<gl::Texture, 2> feature;
    std::array<gl::Texture, 2> result;
    std::array<gl::Texture, 2> details;
};

class Pipeline {
public:
    Pipeline(gl::Context& context, const Job& job) : context_(context), job_(job), textures_(context.keep<Textures>()),
        convert_(load("convert.frag")), horizontal_(load("horizontal.frag")), vertical_(load("vertical.frag"))
    {
        const ColorModel& model = colorModel();
        const auto curve = toneCurve(job.toneMapper);
        convert_->set("rgbToOpponent", model.rgbToOpponent).set("curve", std::vector<float>(curve.begin(), curve.end()));
        convert_->set("reinhard", int(job.toneMapper == ToneMapper::Reinhard));
        vertical_->set("opponentToRgb", model.opponentToRgb).set("rgbToXyz", model.rgbToXyz).set("largestDistance", model.largestDistance);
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
        readBack(textures_.result[last], tile, {&maps.error, &maps.exposure});
        if (job_.details)
            readBack(textures_.details[last], tile, {&maps.color, &maps.edge, &maps.point, nullptr});
    }

private:
    std::shared_ptr<gl::Pass> load(const QString& name) { return context_.keep<gl::PassCache>().get(shaderSource(job_, name)); }

    void upload(const QRect& area)
    {
        Textures& t = textures_;
        for (int i = 0; i < 2; ++i) {
            for (gl::Texture* texture : {&t.opponent[i], &t.color[i], &t.feature[i]})
                texture->reserve(context_, area.size(), 4);
            t.result[i].reserve(context_, area.size(), 2);
            if (job_.details)
                t.details[i].reserve(context_, area.size(), 4);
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
        vertical_->set("color0", t.color[0]).set("feature0", t.feature[0]).set("color1", t.color[1]).set("feature1", t.feature[1]);
        vertical_->set("soFar", t.result[1 - now]).set("exposure", job_.exposureValue(pass));
        if (job_.details)
            vertical_->set("detailsSoFar", t.details[1 - now]).run({&t.result[now], &t.details[now]});
        else
            vertical_->run({&t.result[now]});
    }

    /// `planes` has an entry for each of the texture's channels.
    void readBack(const gl::Texture& texture, const gl::Tile& tile, const std::vector<Plane*>& planes)
    {
        const Buffer texels = texture.read(context_, tile.innerInPadded());
        for (size_t channel = 0; channel < planes.size(); ++channel) {
            if (!planes[channel] || planes[channel]->isEmpty())
                continue;
            const float* texel = texels.as<float>() + channel;
            for (int y = tile.inner.top(); y <= tile.inner.bottom(); ++y) {
                for (float& value : std::span(planes[channel]->row(y) + tile.inner.left(), tile.inner.width())) {
                    value = *texel;
                    texel += planes.size();
                }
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
        gl::forEachTile(context, job.reference.size(), halo, execution, [&](const gl::Tile& tile) { pipeline.run(tile, maps, execution); });
    });
}

} // namespace flipside::flip
