#pragma once

#include <QPointer>
#include <QTimer>

#include <deque>

namespace plateau {

/// Runs small tasks on the interface thread, a few milliseconds' worth at a time, so that drawing many
/// charts never holds up the mouse.
class TaskQueue : public QObject {
    Q_OBJECT

public:
    explicit TaskQueue(QObject* parent = nullptr);

    /// The task is dropped if `owner` is gone by then.
    void post(QObject* owner, std::function<void()> task);
    void clear() { m_tasks.clear(); }
    bool isEmpty() const { return m_tasks.empty(); }

private:
    struct Task {
        QPointer<QObject> owner;
        std::function<void()> run;
    };

    void runSlice();

    std::deque<Task> m_tasks;
    QTimer m_timer;
};

} // namespace plateau
