#include "core/workspace/job.h"

#include <QCoreApplication>

#include <mutex>

namespace plateau {

QThreadPool& Job::pool()
{
    static QThreadPool threads;
    // Work under way may use fonts and translations, which go with the application.
    static std::once_flag once;
    std::call_once(once, [] { qAddPostRoutine([] { threads.waitForDone(); }); });
    return threads;
}

} // namespace plateau
