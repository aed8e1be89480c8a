#include "metrics/system/buffer.h"

#include "metrics/system/platform.h"

#include <algorithm>
#include <atomic>
#include <cstring>
#include <map>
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

constexpr size_t poolCapacity = 160 * megabyte;

/// Keeps freed blocks for the next pair.
class PagePool {
public:
    /// An idle block that is large enough and at most twice as large, or else new pages, which are zeroed.
    void* take(size_t bytes, bool& isZeroed)
    {
        const std::lock_guard lock(mutex_);
        auto best = idle_.rend();
        for (auto block = idle_.rbegin(); block != idle_.rend(); ++block) {
            if (block->bytes >= bytes && block->bytes <= 2 * bytes &&
                (best == idle_.rend() || block->bytes < best->bytes))
                best = block;
        }
        isZeroed = best == idle_.rend();
        Block block{nullptr, bytes};
        if (isZeroed) {
            // Idle blocks of other sizes must not add to the peak.
            trimTo(idleBytes_ - std::min(idleBytes_, bytes));
            block.pages = platform::mapPages(bytes);
        } else {
            block = *best;
            idle_.erase(std::next(best).base());
            idleBytes_ -= block.bytes;
        }
        if (block.pages)
            sizes_[block.pages] = block.bytes;
        return block.pages;
    }

    void release(void* pages)
    {
        const std::lock_guard lock(mutex_);
        const size_t bytes = sizes_.extract(pages).mapped();
        trimTo(limit_ - std::min(limit_, bytes));
        if (bytes > limit_ || idle_.size() == idle_.capacity()) {
            platform::unmapPages(pages, bytes);
            return;
        }
        idle_.push_back({pages, bytes});
        idleBytes_ += bytes;
    }

    size_t limit(size_t bytes)
    {
        const std::lock_guard lock(mutex_);
        limit_ = std::min(bytes, poolCapacity);
        trimTo(limit_);
        return limit_;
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
    PagePool() { idle_.reserve(poolCapacity / megabyte); }

    void trimTo(size_t bytes)
    {
        while (idleBytes_ > bytes) {
            platform::unmapPages(idle_.front().pages, idle_.front().bytes);
            idleBytes_ -= idle_.front().bytes;
            idle_.erase(idle_.begin());
        }
    }

    std::mutex mutex_;
    std::map<void*, size_t> sizes_; ///< Of the blocks in use.
    std::vector<Block> idle_;
    size_t idleBytes_ = 0;
    size_t limit_ = poolCapacity;
};

/// Blocks too large for the pool. The kernel grants more than it has and kills whoever touches it, so each is checked
/// against the free memory, less what earlier blocks have yet to touch. Nothing is touched here: a file whose header
/// lies about its size fails before it has cost any memory.
class HugeBlocks {
public:
    void* map(size_t bytes)
    {
        const std::lock_guard lock(mutex_);
        size_t needed = bytes + 256 * megabyte;
        for (const auto& [pages, size] : blocks_)
            needed += platform::untouchedBytes(pages, size);
        void* pages = needed <= platform::availableMemory() ? platform::mapPages(bytes) : nullptr;
        if (pages)
            blocks_[pages] = bytes;
        return pages;
    }

    void unmap(void* pages, size_t bytes)
    {
        const std::lock_guard lock(mutex_);
        blocks_.erase(pages);
        platform::unmapPages(pages, bytes);
    }

    static HugeBlocks& instance()
    {
        static auto* blocks = new HugeBlocks; // Never destroyed, like the pool.
        return *blocks;
    }

private:
    std::mutex mutex_;
    std::map<void*, size_t> blocks_;
};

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
        const size_t mapped = mappedSize(bytes);
        zeroed = true;
        block_ = mapped > poolCapacity ? HugeBlocks::instance().map(mapped) : PagePool::instance().take(mapped, zeroed);
        if (!block_)
            throw std::bad_alloc();
        static std::atomic<size_t> counter = 0;
        data_ = static_cast<uint8_t*>(block_) + counter++ % staggerCount * staggerStep;
    }
    if (content == Content::Zeros && !zeroed)
        std::memset(data_, 0, bytes);
}

size_t Buffer::limitIdleBytes(size_t bytes)
{
    return PagePool::instance().limit(bytes);
}

Buffer::~Buffer()
{
    if (size_ < smallestMapped)
        ::operator delete(block_);
    else if (mappedSize(size_) > poolCapacity)
        HugeBlocks::instance().unmap(block_, mappedSize(size_));
    else
        PagePool::instance().release(block_);
}

} // namespace flipside
