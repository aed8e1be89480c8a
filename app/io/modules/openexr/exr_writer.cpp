#include "app/io/modules/openexr/exr_threads.h"
#include "app/io/modules/openexr/openexr.h"

#include <QIODevice>

#include <ImfChannelList.h>
#include <ImfFrameBuffer.h>
#include <ImfHeader.h>
#include <ImfIO.h>
#include <ImfOutputFile.h>
#include <ImfStringAttribute.h>

namespace flipside {
namespace {

class DeviceStream : public Imf::OStream {
public:
    explicit DeviceStream(QIODevice& device) : Imf::OStream("EXR"), device_(device) {}

    void write(const char* bytes, int count) override
    {
        if (device_.write(bytes, count) != count)
            noteFailure();
    }
    uint64_t tellp() override { return device_.pos(); }
    void seekp(uint64_t position) override
    {
        if (!device_.seek(qint64(position)))
            noteFailure();
    }

    /// OpenEXR would reword an exception from the functions above, or swallow it in a destructor.
    void throwIfFailed() const
    {
        if (failure_)
            throw std::runtime_error(failure_->toStdString());
    }

private:
    void noteFailure() { failure_ = failure_.value_or(device_.errorString()); }

    std::optional<QString> failure_;
    QIODevice& device_;
};

Imath::Box2i toBox(const QRect& rect)
{
    return {{rect.left(), rect.top()}, {rect.right(), rect.bottom()}};
}

} // namespace

void OpenExr::write(QIODevice& device, const ExrContent& content, const Execution& execution) const
{
    const QRect display(content.origin, content.channels.front().second->size());
    const QRect data = content.dataWindow.intersects(display) ? content.dataWindow & display : display;
    Imf::Header header(toBox(display), toBox(data), float(std::clamp(content.pixelAspect, 1e-5, 1e5)));
    header.compression() = Imf::ZIP_COMPRESSION;
    header.zipCompressionLevel() = 1;
    for (auto entry = content.attributes.begin(); entry != content.attributes.end(); ++entry)
        header.insert(entry.key().toStdString(), Imf::StringAttribute(entry->toStdString()));
    Imf::FrameBuffer frame;
    for (const auto& [name, plane] : content.channels) {
        header.channels().insert(name.toStdString(), Imf::Channel(Imf::FLOAT));
        frame.insert(name.toStdString(), Imf::Slice::Make(Imf::FLOAT, plane->row(0), toBox(display)));
    }

    DeviceStream stream(device);
    {
        Imf::OutputFile file(stream, header, exrThreads(execution));
        file.setFrameBuffer(frame);
        constexpr int band = 256;
        for (int done = 0; done < data.height(); done += band) {
            execution.throwIfStopped();
            stream.throwIfFailed();
            file.writePixels(std::min(band, data.height() - done));
        }
    }
    stream.throwIfFailed();
}

} // namespace flipside
