#pragma once

#include "app/io/formats/ledger.h"

#include <tiffio.h>

#include <algorithm>
#include <memory>
#include <string_view>

namespace flipside {

/// A TIFF in memory, opened with libtiff.
class Tiff {
public:
    explicit Tiff(Bytes file) : file_(file)
    {
        const std::unique_ptr<TIFFOpenOptions, decltype(&TIFFOpenOptionsFree)> options(TIFFOpenOptionsAlloc(),
                                                                                       TIFFOpenOptionsFree);
        TIFFOpenOptionsSetErrorHandlerExtR(
            options.get(),
            [](TIFF*, void* self, const char*, const char* format, va_list arguments) {
                auto& message = static_cast<Tiff*>(self)->message_;
                std::vsnprintf(message.data(), message.size(), format, arguments);
                return 1;
            },
            this);
        TIFFOpenOptionsSetWarningHandlerExtR(
            options.get(),
            [](TIFF*, void* self, const char* module, const char* format, va_list) {
                static_cast<Tiff*>(self)->noteWarning(module ? module : "", format);
                return 1;
            },
            this);
        tiff_ = TIFFClientOpenExt(
            "TIFF", "rm", this, read, [](thandle_t, void*, tmsize_t) { return tmsize_t(-1); }, seek,
            [](thandle_t) { return 0; }, [](thandle_t self) { return toff_t(static_cast<Tiff*>(self)->file_.size()); },
            nullptr, nullptr, options.get());
        if (!tiff_ || readPastEnd_) {
            close();
            fail();
        }
    }
    ~Tiff() { close(); }
    Q_DISABLE_COPY_MOVE(Tiff)

    TIFF* handle() const { return tiff_; }
    /// Whether there are samples beyond the colours that the file says nothing about.
    bool extrasUndeclared() const { return extrasUndeclared_; }

    [[noreturn]] void fail() const
    {
        if (readPastEnd_)
            throw truncatedError();
        throw message_[0] ? damagedError(Text::verbatim(message_.data())) : badPixelsError();
    }

    template <typename T>
    T field(ttag_t tag, T value = 0) const
    {
        TIFFGetFieldDefaulted(tiff_, tag, &value);
        return value;
    }

    /// Fails if a codec has made up pixels that the file lacks.
    void checkNothingLost() const
    {
        if (pixelsLost_)
            throw badPixelsError();
    }

    /// Every strip or tile must lie in the file.
    void checkComplete() const
    {
        for (uint32_t i = 0; i < blockCount(); ++i) {
            const uint64_t size = TIFFGetStrileByteCount(tiff_, i);
            if (size == 0 || size > file_.size() || TIFFGetStrileOffset(tiff_, i) > file_.size() - size)
                throw truncatedError();
        }
    }

    /// As the current image's strips or tiles are stored.
    void leaveOutStored(const UnreadContent::Part& part, Ledger& ledger) const
    {
        checkComplete();
        for (uint32_t i = 0; i < blockCount(); ++i)
            ledger.leaveOut(part, file_.subspan(TIFFGetStrileOffset(tiff_, i), TIFFGetStrileByteCount(tiff_, i)));
    }

    /// Calls `visit` on each image after the current one, and then on those that hang below any of them.
    void forOtherImages(const std::function<void()>& visit) const
    {
        std::vector<toff_t> below;
        const auto noteThoseBelow = [&] {
            uint16_t count = 0;
            const toff_t* offsets = nullptr;
            if (TIFFGetField(tiff_, TIFFTAG_SUBIFD, &count, &offsets))
                below.insert(below.end(), offsets, offsets + count);
        };
        for (noteThoseBelow(); !TIFFLastDirectory(tiff_); noteThoseBelow()) {
            if (!TIFFReadDirectory(tiff_))
                fail();
            visit();
        }
        for (const toff_t offset : below) {
            if (!TIFFSetSubDirectory(tiff_, offset))
                fail();
            visit();
        }
    }

private:
    uint32_t blockCount() const { return TIFFIsTiled(tiff_) ? TIFFNumberOfTiles(tiff_) : TIFFNumberOfStrips(tiff_); }

    /// libtiff carries on after these, and only a warning tells.
    void noteWarning(std::string_view module, std::string_view format)
    {
        extrasUndeclared_ |= format.find("as ExtraSamples") != std::string_view::npos;
        pixelsLost_ |=
            module == "JPEGLib" || format.starts_with("Improper JPEG") || format.starts_with("Premature EOF");
    }

    void close()
    {
        if (tiff_)
            TIFFClose(std::exchange(tiff_, nullptr));
    }

    static tmsize_t read(thandle_t handle, void* out, tmsize_t wanted)
    {
        auto* self = static_cast<Tiff*>(handle);
        const Bytes rest = self->file_.subspan(std::min<size_t>(self->position_, self->file_.size()));
        const size_t count = std::min<size_t>(wanted, rest.size());
        self->readPastEnd_ |= count < size_t(wanted);
        std::copy_n(rest.begin(), count, static_cast<uint8_t*>(out));
        self->position_ += count;
        return tmsize_t(count);
    }

    static toff_t seek(thandle_t handle, toff_t offset, int from)
    {
        auto* self = static_cast<Tiff*>(handle);
        return self->position_ = offset + (from == SEEK_CUR   ? self->position_
                                           : from == SEEK_END ? self->file_.size()
                                                              : 0);
    }

    Bytes file_;
    toff_t position_ = 0;
    bool readPastEnd_ = false;
    bool extrasUndeclared_ = false;
    bool pixelsLost_ = false;
    std::array<char, 256> message_{};
    TIFF* tiff_ = nullptr;
};

} // namespace flipside
