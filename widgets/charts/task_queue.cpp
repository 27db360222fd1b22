#include "widgets/charts/task_queue.h"

#include <QDeadlineTimer>

namespace plateau {

TaskQueue::TaskQueue(QObject* parent) : QObject(parent)
{
    connect(&m_timer, &QTimer::timeout, this, &TaskQueue::runSlice);
}

void TaskQueue::post(QObject* owner, std::function<void()> task)
{
    m_tasks.push_back({owner, std::move(task)});
    m_timer.start(0);
}

void TaskQueue::runSlice()
{
    for (const QDeadlineTimer slice(8); !m_tasks.empty() && !slice.hasExpired();) {
        const Task task = std::move(m_tasks.front());
        m_tasks.pop_front();
        if (task.owner)
            task.run();
    }
    if (m_tasks.empty())
        m_timer.stop();
}

} // namespace plateau
