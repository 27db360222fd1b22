#include "core/data/base/parallel.h"

#include <algorithm>
#include <atomic>
#include <chrono>
#include <future>
#include <vector>

namespace plateau {

bool inParallel(std::size_t count, int threads, const Progress& progress,
                const std::function<void(std::size_t, const Progress&)>& task)
{
    std::atomic<std::size_t> next = 0;
    std::atomic<std::size_t> done = 0;
    std::atomic<bool> stopped = false;
    const Progress listen = [&](double) { return stopped ? Proceed::Stop : Proceed::Continue; };
    const Progress report = [&](double) {
        if (progress(1.0 * done / std::max<std::size_t>(count, 1)) == Proceed::Stop)
            stopped = true;
        return listen(0);
    };
    const auto work = [&](const Progress& own) {
        for (std::size_t index = next++; index < count && own(0) == Proceed::Continue; index = next++) {
            task(index, own);
            ++done;
        }
    };
    std::vector<std::future<void>> helpers;
    for (std::size_t i = 1; i < std::min<std::size_t>(std::max(threads, 1), count); ++i)
        helpers.push_back(std::async(std::launch::async, work, listen));
    work(report);
    for (std::future<void>& helper : helpers) {
        while (helper.wait_for(std::chrono::milliseconds(20)) != std::future_status::ready)
            report(0);
        helper.get();
    }
    return !stopped;
}

} // namespace plateau
