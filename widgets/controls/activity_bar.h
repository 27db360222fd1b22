#pragma once

#include "core/workspace/activity.h"

#include <QTimer>
#include <QWidget>

class QProgressBar;

namespace plateau {

class PlainLabel;

/// The progress of the first busy activity, and a button to cancel it. Hidden while all are idle.
class ActivityBar : public QWidget {
    Q_OBJECT

public:
    explicit ActivityBar(std::vector<Activity*> activities, QWidget* parent = nullptr);

private:
    Activity* busy() const;
    void refresh();

    std::vector<Activity*> m_activities;
    PlainLabel* m_label;
    QProgressBar* m_progress;
    QTimer m_timer;
};

} // namespace plateau
