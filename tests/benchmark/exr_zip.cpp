// Flipside's own reading and writing of ZIP blocks, in turn with OpenEXR's. It is a program by itself, so that it can
// be built against the downloads' OpenEXR too.
#include "app/io/modules/openexr/exr_zip.h"

#include "app/io/write/exr_writer.h"

#include <QBuffer>
#include <QElapsedTimer>
#include <QFloat16>

#include <ImfChannelList.h>
#include <ImfFrameBuffer.h>
#include <ImfHeader.h>
#include <ImfInputPart.h>
#include <ImfMultiPartInputFile.h>
#include <ImfOutputFile.h>
#include <ImfStdIO.h>
#include <ImfThreading.h>

#include <cstdio>

namespace flipside {
namespace {

void printInTurn(const char* job, const std::function<void()>& own, const std::function<void()>& theirs)
{
    std::array<std::vector<double>, 2> times;
    for (int run = 0; run < 42; ++run) {
        QElapsedTimer timer;
        timer.start();
        (run % 2 == 0 ? own : theirs)();
        times[run % 2].push_back(double(timer.nsecsElapsed()) / 1e6);
    }
    for (std::vector<double>& side : times)
        std::ranges::sort(side);
    std::printf("  %-24s %7.1f ms, OpenEXR %7.1f ms: %.2f times as fast\n", job, times[0][10], times[1][10],
                times[1][10] / times[0][10]);
}

void benchZip(const char* path, const Execution& execution)
{
    const int threads = execution.threadCount() > 1 ? execution.threadCount() : 0;
    Imf::setGlobalThreadCount(threads);
    const Imf::Header header = Imf::MultiPartInputFile(path).header(0);
    const QRect window = dataWindowOf(header);
    std::map<std::string, Plane> planes;
    std::vector<ExrChannelTarget> targets;
    Imf::FrameBuffer floats;
    ExrContent content;
    for (auto entry = header.channels().begin(); entry != header.channels().end(); ++entry) {
        Plane& plane = planes.emplace(entry.name(), Plane(window.size())).first->second;
        targets.push_back({entry.name(), &plane});
        floats.insert(entry.name(), Imf::Slice::Make(Imf::FLOAT, plane.row(0), header.dataWindow()));
        content.channels.emplace_back(entry.name(), &plane);
        if (entry.channel().type == Imf::HALF)
            content.halfChannels << entry.name();
    }
    std::printf("%s, %d channels, %d threads\n", path, int(planes.size()), execution.threadCount());

    const auto readOwn = [&] {
        Imf::MultiPartInputFile file(path, threads);
        if (!readZipPixels(file, 0, window, targets, execution))
            throw std::runtime_error("the file must have ZIP or ZIPS scanlines");
    };
    printInTurn("Reading", readOwn, [&] {
        Imf::MultiPartInputFile file(path, threads);
        Imf::InputPart part(file, 0);
        part.setFrameBuffer(floats);
        part.readPixels(window.top(), window.bottom());
    });

    std::array<qint64, 2> sizes{};
    const auto writeOwn = [&] {
        QBuffer buffer;
        buffer.open(QIODevice::WriteOnly);
        writeExr(buffer, content, execution);
        sizes[0] = buffer.size();
    };
    for (const int level : {1, 4}) {
        printInTurn(level == 1 ? "Writing, against level 1" : "Writing, against level 4", writeOwn, [&] {
            Imf::Header zipped = header;
            zipped.compression() = Imf::ZIP_COMPRESSION;
            zipped.zipCompressionLevel() = level;
            Imf::FrameBuffer stored = floats;
            std::vector<Buffer> halves;
            for (const QString& name : std::as_const(content.halfChannels)) {
                const std::span values = planes.at(name.toStdString()).values();
                auto* narrow = halves.emplace_back(2 * values.size()).as<qfloat16>();
                qFloatToFloat16(narrow, values.data(), qsizetype(values.size()));
                stored[name.toStdString()] = Imf::Slice::Make(Imf::HALF, narrow, header.dataWindow());
            }
            Imf::StdOSStream stream;
            Imf::OutputFile file(stream, zipped, threads);
            file.setFrameBuffer(stored);
            file.writePixels(window.height());
            sizes[1] = qint64(stream.tellp());
        });
        std::printf("  %-24s %7.2f times the size\n", "", double(sizes[0]) / double(sizes[1]));
    }
}

} // namespace
} // namespace flipside

int main(int argc, char** argv)
try {
    std::puts(OPENEXR_PACKAGE_STRING);
    for (const char* path : std::span(argv + 1, argc - 1)) {
        for (const int threads : {1, 0})
            flipside::benchZip(path, {.threads = threads});
    }
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
