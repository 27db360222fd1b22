#pragma once

#include <cstddef>

namespace plateau {

/// Asks the system to back a long stretch of memory with large pages, if it has any. Filling it then costs a page
/// fault for every 2 MB, and not for every 4 kB. It is only a hint, and changes no byte.
void preferLargePages(void* start, std::size_t bytes);

/// `reserve`, for a vector or a string that may hold millions.
template <typename Container>
void reserveLarge(Container& container, std::size_t count)
{
    container.reserve(count);
    preferLargePages(container.data(), container.capacity() * sizeof(*container.data()));
}

} // namespace plateau
