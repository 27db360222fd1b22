#pragma once

#include "core/data/base/progress.h"

#include <cstddef>

namespace plateau {

/// Runs `task(index, progress)` for each index below `count`, on up to `threads` threads, the caller's among them.
/// Only that one calls `progress`; a task's own callback tells it when to give up. False if it was stopped.
bool inParallel(std::size_t count, int threads, const Progress& progress,
                const std::function<void(std::size_t, const Progress&)>& task);

/// A part of a longer computation: its 0 to 1 become `from` to `to`. Refers to `whole`.
inline Progress partOf(const Progress& whole, double from, double to)
{
    return [&whole, from, to](double fraction) { return whole(from + (to - from) * fraction); };
}

} // namespace plateau
