#include "metrics/system/platform.h"

#include <QDir>
#include <QFileInfo>
#include <QSysInfo>

#include <algorithm>
#include <atomic>
#include <csignal>
#include <cstdint>
#include <fstream>
#include <limits>
#include <string>
#include <thread>
#include <vector>

#include <dlfcn.h>
#include <pthread.h>
#include <sched.h>
#include <sys/mman.h>
#include <unistd.h>

namespace flipside::platform {
namespace {

constexpr size_t unlimited = std::numeric_limits<size_t>::max();
constexpr size_t hugePage = size_t(2) << 20;
std::atomic<int> caughtSignal = 0;

/// The number that follows `label` in a file of "label number" lines, or the file's first number if there is no label.
size_t readNumber(const std::string& path, const std::string& label, size_t fallback)
{
    std::ifstream file(path);
    std::string word;
    while (!label.empty() && file >> word && word != label) {
    }
    size_t number = 0;
    return file >> number ? number : fallback;
}

size_t groupHeadroom()
{
    std::ifstream groups("/proc/self/cgroup");
    size_t headroom = unlimited;
    for (std::string line; std::getline(groups, line);) {
        const bool unified = line.starts_with("0::");
        if (!unified && line.find(":memory:") == std::string::npos)
            continue;
        for (std::string group = line.substr(line.find('/')) + "/"; !group.empty();) {
            group.erase(group.rfind('/'));
            const std::string prefix = (unified ? "/sys/fs/cgroup" : "/sys/fs/cgroup/memory") + group + "/memory.";
            const size_t limit = readNumber(prefix + (unified ? "max" : "limit_in_bytes"), "", unlimited);
            const size_t used = readNumber(prefix + "stat", unified ? "anon" : "total_rss", 0);
            headroom = std::min(headroom, limit - std::min(limit, used));
        }
    }
    return headroom;
}

size_t wholePages(size_t bytes)
{
    const auto page = size_t(sysconf(_SC_PAGESIZE));
    return (bytes + page - 1) / page * page;
}

} // namespace

QString programFolder()
{
    return QFileInfo(QFileInfo("/proc/self/exe").symLinkTarget()).path();
}

QString libraryFolder()
{
    Dl_info library{};
    dladdr(&caughtSignal, &library);
    return QFileInfo(QFile::decodeName(library.dli_fname)).canonicalPath();
}

int coreCount()
{
    cpu_set_t cores;
    if (sched_getaffinity(0, sizeof cores, &cores) == 0)
        return CPU_COUNT(&cores);
    return std::max(1, int(std::thread::hardware_concurrency()));
}

size_t availableMemory()
{
    return std::min(readNumber("/proc/meminfo", "MemAvailable:", unlimited / 1024) * 1024, groupHeadroom());
}

bool mayHaveGpu()
{
    return !QDir("/dev/dri").entryList({"renderD*"}, QDir::System).isEmpty() || QFileInfo::exists("/dev/nvidiactl") ||
           QFileInfo::exists("/dev/dxg");
}

QByteArray gpuSignature()
{
    if (!mayHaveGpu())
        return {};
    QByteArray signature = QSysInfo::kernelVersion().toUtf8();
    QStringList texts{"/proc/driver/nvidia/version"};
    for (const QFileInfo& node : QDir("/dev/dri").entryInfoList({"renderD*"}, QDir::System) +
                                     QDir("/dev").entryInfoList({"nvidia*"}, QDir::System)) {
        signature += ' ' + QFile::encodeName(node.fileName()) + (node.isWritable() ? '+' : '-');
        texts << "/sys/class/drm/" + node.fileName() + "/device/uevent";
    }
    for (const QString& path : texts) {
        if (QFile file(path); file.open(QIODevice::ReadOnly))
            signature += file.read(4096);
    }
    // Installing or upgrading any driver's libraries rewrites the loader's cache.
    if (const auto cache = regularFileStatus("/etc/ld.so.cache"))
        signature += QByteArray::number(cache->modified);
    for (const char* name :
         {"LD_LIBRARY_PATH", "__EGL_VENDOR_LIBRARY_FILENAMES", "__EGL_VENDOR_LIBRARY_DIRS", "LIBGL_ALWAYS_SOFTWARE",
          "MESA_LOADER_DRIVER_OVERRIDE", "GALLIUM_DRIVER", "DRI_PRIME", "CUDA_VISIBLE_DEVICES"})
        signature += '\n' + qgetenv(name);
    return signature;
}

void* mapPages(size_t bytes)
{
    // Only an aligned range gets huge pages, and those take a five-hundredth of the page faults.
    bytes = wholePages(bytes);
    void* mapping = mmap(nullptr, bytes + hugePage, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (mapping == MAP_FAILED) // NOLINT(performance-no-int-to-ptr)
        return nullptr;
    const size_t lead = -reinterpret_cast<uintptr_t>(mapping) % hugePage;
    char* pages = static_cast<char*>(mapping) + lead;
    if (lead > 0)
        munmap(mapping, lead);
    munmap(pages + bytes, hugePage - lead);
    madvise(pages, bytes, MADV_HUGEPAGE);
    return pages;
}

void unmapPages(void* pages, size_t bytes)
{
    munmap(pages, wholePages(bytes));
}

size_t untouchedBytes(void* pages, size_t bytes)
{
    const auto page = size_t(sysconf(_SC_PAGESIZE));
    std::vector<unsigned char> states(wholePages(bytes) / page);
    if (mincore(pages, bytes, states.data()) != 0)
        return 0;
    return page * size_t(std::ranges::count_if(states, [](unsigned char state) { return (state & 1) == 0; }));
}

bool isTerminal(int descriptor)
{
    return isatty(descriptor) != 0;
}

void onFork(void (*before)(), void (*inChild)())
{
    pthread_atfork(before, nullptr, inChild);
}

void catchInterruptions()
{
    struct sigaction action {};
    action.sa_handler = [](int number) { caughtSignal = number; };
    action.sa_flags = int(SA_RESETHAND | SA_RESTART);
    for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
        struct sigaction inherited {};
        sigaction(number, nullptr, &inherited);
        if (number != SIGHUP ||
            inherited.sa_handler != SIG_IGN) // NOLINT(performance-no-int-to-ptr): keeps nohup working
            sigaction(number, &action, nullptr);
    }
    for (const int number : {SIGPIPE, SIGXFSZ})
        std::signal(number, SIG_IGN); // NOLINT(performance-no-int-to-ptr)
}

int interruption()
{
    return caughtSignal;
}

} // namespace flipside::platform
