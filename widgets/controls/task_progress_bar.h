#pragma once

#include "core/workspace/background_task.h"

#include <QTimer>
#include <QWidget>

class QProgressBar;

namespace plateau {

class PlainLabel;

/// The progress of the first busy task, and a button to cancel it. Hidden while all are idle.
class TaskProgressBar : public QWidget {
    Q_OBJECT

public:
    explicit TaskProgressBar(std::vector<BackgroundTask*> tasks, QWidget* parent = nullptr);

private:
    BackgroundTask* busy() const;
    void refresh();

    std::vector<BackgroundTask*> m_tasks;
    PlainLabel* m_label;
    QProgressBar* m_progress;
    QTimer m_timer;
};

} // namespace plateau
