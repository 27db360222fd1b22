#include "core/data/base/large_buffers.h"

#include <memory>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace plateau {

void preferLargePages([[maybe_unused]] void* start, [[maybe_unused]] std::size_t bytes)
{
#ifdef MADV_HUGEPAGE
    constexpr std::size_t largePage = std::size_t(2) << 20U;
    if (std::align(largePage, largePage, start, bytes))
        madvise(start, bytes - bytes % largePage, MADV_HUGEPAGE);
#endif
}

} // namespace plateau
