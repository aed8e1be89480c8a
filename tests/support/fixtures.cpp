#include "tests/support/fixtures.h"

#include "app/io/write/exr_writer.h"
#include "app/io/write/outputs.h"
#include "app/io/write/pictures.h"
#include "app/io/write/png_writer.h"
#include "metrics/system/platform.h"

#include <QDirIterator>
#include <QJsonDocument>
#include <QProcess>

namespace flipside::test {

const MetricRegistry& plugins()
{
    static const MetricRegistry registry({platform::libraryFolder() + "/plugins"});
    return registry;
}

SettingsStack settingsWith(const Options& options)
{
    return SettingsStack::of(plugins(), options);
}

Result evaluate(const QString& metric, const Request& request)
{
    Result result = plugins().find(metric)->evaluate(request);
    if (result.status == Result::Status::Failed)
        throw Error(result.error);
    return result;
}

Image scene(QSize size, unsigned seed, float stops)
{
    Random random(seed);
    const Rgb phase{6 * random.unit(), 6 * random.unit(), 6 * random.unit()};
    Image image(size);
    for (int y = 0; y < size.height(); ++y) {
        for (int x = 0; x < size.width(); ++x) {
            const float block = (x / 9 + y / 7) % 3 == 0 ? 0.3F : 1;
            const float gain = std::exp2(stops * (float(x) / float(size.width()) - 0.6F));
            const bool isPoint = random.unit() < 0.01F;
            for (int c = 0; c < 3; ++c)
                image[c].at(x, y) = gain * (isPoint ? random.unit()
                                                    : block * (0.5F + 0.45F * std::sin(phase[c] + 0.11F * float(x) +
                                                                                       0.07F * float(y * (c + 1)))));
        }
    }
    return image;
}

Image noisy(const Image& image, float amount, unsigned seed)
{
    Random random(seed);
    Image result = image.clone();
    for (int c = 0; c < 3; ++c) {
        for (float& value : result[c].values())
            value *= 1 + amount * (2 * random.unit() - 1);
    }
    return result;
}

Image painted(const Image& image, const QRect& area, Rgb color)
{
    Image result = image.clone();
    for (int y = area.top(); y <= area.bottom(); ++y) {
        for (int x = area.left(); x <= area.right(); ++x)
            result.setPixel(x, y, color);
    }
    return result;
}

double largestDifference(const Plane& a, const Plane& b)
{
    if (a.size() != b.size())
        return HUGE_VAL;
    double largest = 0;
    for (size_t i = 0; i < a.values().size(); ++i) {
        const double difference = std::abs(double(a.values()[i]) - b.values()[i]);
        largest = std::isnan(difference) ? HUGE_VAL : std::max(largest, difference);
    }
    return largest;
}

double largestDifference(const Image& a, const Image& b)
{
    return std::max({largestDifference(a[0], b[0]), largestDifference(a[1], b[1]), largestDifference(a[2], b[2])});
}

QByteArray mutated(QByteArray bytes, Random& random)
{
    if (random.between(0, 3) == 0)
        return bytes.left(random.between(0, int(bytes.size()) - 1));
    for (int count = random.between(1, 4); count > 0; --count) {
        const int reach = random.between(0, 1) ? int(bytes.size()) : std::min(int(bytes.size()), 64);
        bytes[random.between(0, reach - 1)] = char(random.between(0, 255));
    }
    return bytes;
}

QString Folder::write(const QString& name, const QByteArray& bytes) const
{
    QFile file(*this / name);
    makeFolder(QFileInfo(file).path());
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size())
        throw Error(Text::verbatim(file.errorString()));
    return file.fileName();
}

QString Folder::save(const QString& name, const Image& image) const
{
    if (name.endsWith(".exr"))
        Outputs().write(*this / name, [&](QIODevice& file) {
            writeExr(file, {.channels = {{"R", &image[0]}, {"G", &image[1]}, {"B", &image[2]}}});
        });
    else
        write(name, encodePng(picture(image, image.rect(), image.size(), {})));
    return *this / name;
}

void Folder::saveSequences(int frames, const QString& extension, QSize size) const
{
    for (int frame = 1; frame <= frames; ++frame) {
        const Image reference = scene(size, 7, extension == "exr" ? float(3 + frame) : 0);
        const QString name = QStringLiteral("/f.%1.").arg(frame) + extension;
        save("reference" + name, reference);
        save("test" + name, noisy(reference, 0.9F * float(frame) / float(frames), frame));
    }
}

QStringList Folder::files(const QString& name) const
{
    const QDir root(*this / name);
    QStringList found;
    for (QDirIterator entry(root.path(), QDir::Files | QDir::Hidden, QDirIterator::Subdirectories); entry.hasNext();)
        found << root.relativeFilePath(entry.next());
    found.sort();
    return found;
}

QStringList codesOf(const std::vector<Warning>& warnings)
{
    QStringList codes;
    for (const Warning& warning : warnings)
        codes << warning.code;
    return codes;
}

QString errorOf(const std::function<void()>& action)
{
    try {
        action();
        return {};
    } catch (const Error& error) {
        return error.text().english();
    }
}

QJsonObject ProgramResult::json() const
{
    return QJsonDocument::fromJson(out.toUtf8()).object();
}

ProgramResult runProgram(const QString& program, const QStringList& arguments, const QStringList& environment)
{
    QProcessEnvironment variables = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM", "FLIPSIDE_PLUGIN_PATH"})
        variables.remove(name);
    for (const QString& entry : environment)
        variables.insert(entry.section(u'=', 0, 0), entry.section(u'=', 1));
    QProcess process;
    process.setProcessEnvironment(variables);
    process.start(program, arguments);
    const bool ended = process.waitForFinished(300'000) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, QString::fromUtf8(process.readAllStandardOutput()),
            QString::fromUtf8(process.readAllStandardError())};
}

QString cliPath()
{
    return platform::programFolder() + "/../bin/flipside-cli";
}

ProgramResult runCli(const QStringList& arguments, const QStringList& environment)
{
    return runProgram(cliPath(), arguments, environment);
}

} // namespace flipside::test
