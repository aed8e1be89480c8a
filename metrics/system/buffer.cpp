#include "metrics/system/buffer.h"

#include "metrics/system/platform.h"

#include <algorithm>
#include <atomic>
#include <cstring>
#include <memory>
#include <mutex>
#include <new>
#include <vector>

namespace flipside {
namespace {

constexpr size_t megabyte = size_t(1) << 20;
constexpr size_t alignment = 64;
#ifdef FLIPSIDE_SANITIZED
constexpr size_t smallestMapped = 64 * megabyte; // The sanitizers watch the heap, not mappings.
#else
constexpr size_t smallestMapped = megabyte;
#endif

/// Blocks start at different offsets, so that the same pixel of several planes does not fall into one cache set.
constexpr size_t staggerStep = 320;
constexpr size_t staggerCount = 12;

size_t mappedSize(size_t bytes)
{
    const size_t unit = bytes < 4 * megabyte ? megabyte / 4 : 2 * megabyte;
    return (bytes + staggerStep * staggerCount + unit - 1) / unit * unit;
}

class PagePool {
public:
    void* reuse(size_t bytes)
    {
        const std::lock_guard lock(mutex_);
        const auto found =
            std::find_if(idle_.rbegin(), idle_.rend(), [&](const Block& block) { return block.bytes == bytes; });
        if (found == idle_.rend()) {
            // Idle blocks of other sizes must not add to the peak.
            trimTo(idleBytes_ - std::min(idleBytes_, bytes));
            return nullptr;
        }
        void* pages = found->pages;
        idle_.erase(std::next(found).base());
        idleBytes_ -= bytes;
        return pages;
    }

    void release(void* pages, size_t bytes)
    {
        const std::lock_guard lock(mutex_);
        trimTo(capacity - std::min(capacity, bytes));
        if (bytes > capacity || idle_.size() == idle_.capacity()) {
            platform::unmapPages(pages, bytes);
            return;
        }
        idle_.push_back({pages, bytes});
        idleBytes_ += bytes;
    }

    static PagePool& instance()
    {
        static auto* pool = new PagePool; // Never destroyed: static objects may free buffers at exit.
        return *pool;
    }

private:
    struct Block {
        void* pages;
        size_t bytes;
    };
    static constexpr size_t capacity = 160 * megabyte;

    PagePool() { idle_.reserve(capacity / megabyte); }

    void trimTo(size_t bytes)
    {
        while (idleBytes_ > bytes) {
            platform::unmapPages(idle_.front().pages, idle_.front().bytes);
            idleBytes_ -= idle_.front().bytes;
            idle_.erase(idle_.begin());
        }
    }

    std::mutex mutex_;
    std::vector<Block> idle_;
    size_t idleBytes_ = 0;
};

void* mapBacked(size_t bytes)
{
    if (bytes < 160 * megabyte)
        return platform::mapPages(bytes);
    // The kernel grants more than it has and kills whoever touches it. So a huge block is checked against the free
    // memory and touched at once, which makes it count in the next check.
    static std::mutex oneAtATime;
    const std::lock_guard lock(oneAtATime);
    if (bytes + 256 * megabyte > platform::availableMemory())
        return nullptr;
    auto* pages = static_cast<uint8_t*>(platform::mapPages(bytes));
    for (size_t offset = 0; pages && offset < bytes; offset += 4096)
        pages[offset] = 0;
    return pages;
}

} // namespace

Buffer::Buffer(size_t bytes, Content content) : size_(bytes)
{
    bool zeroed = false;
    if (bytes < smallestMapped) {
        // glibc's aligned allocation cannot reuse a freed block of the same size, so its heap would grow with every
        // pair.
        size_t room = bytes + alignment - alignof(std::max_align_t);
        void* start = block_ = ::operator new(room);
        data_ = static_cast<uint8_t*>(std::align(alignment, bytes, start, room));
    } else {
        block_ = PagePool::instance().reuse(mappedSize(bytes));
        zeroed = !block_;
        if (!block_)
            block_ = mapBacked(mappedSize(bytes));
        if (!block_)
            throw std::bad_alloc();
        static std::atomic<size_t> counter = 0;
        data_ = static_cast<uint8_t*>(block_) + counter++ % staggerCount * staggerStep;
    }
    if (content == Content::Zeros && !zeroed)
        std::memset(data_, 0, bytes);
}

Buffer::~Buffer()
{
    if (size_ < smallestMapped)
        ::operator delete(block_);
    else
        PagePool::instance().release(block_, mappedSize(size_));
}

} // namespace flipside
