#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>

namespace flipside {

/// Uninitialised memory for pixels, aligned to 64 bytes. Large blocks come in huge pages and are reused, because page
/// faults would otherwise cost as much as the metrics. Throws std::bad_alloc when the machine cannot back the block.
class Buffer {
public:
    enum class Content { Undefined, Zeros };

    Buffer() = default;
    explicit Buffer(size_t bytes, Content content = Content::Undefined);
    Buffer(Buffer&& other) noexcept { swap(other); }
    Buffer& operator=(Buffer&& other) noexcept
    {
        Buffer(std::move(other)).swap(*this);
        return *this;
    }
    ~Buffer();

    /// Keeps at most this much of what is freed for reuse. Returns the limit that now holds, which may be lower.
    static size_t limitIdleBytes(size_t bytes);

    uint8_t* data() const { return data_; }
    size_t size() const { return size_; }

    template <typename T>
    T* as() const
    {
        return reinterpret_cast<T*>(data_);
    }

private:
    void swap(Buffer& other) noexcept
    {
        std::swap(data_, other.data_);
        std::swap(size_, other.size_);
        std::swap(block_, other.block_);
    }

    uint8_t* data_ = nullptr;
    size_t size_ = 0;
    void* block_ = nullptr;
};

} // namespace flipside
