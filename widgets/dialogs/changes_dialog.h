#pragma once

#include "core/assessment/since_last_time.h"

#include <QDialog>

namespace plateau {

class TaskQueue;

/// Shows each refresh, and how the likely date has moved. It deletes itself.
class ChangesDialog : public QDialog {
    Q_OBJECT

public:
    ChangesDialog(const SinceLastTime& since, TaskQueue& queue, QWidget* parent);
};

} // namespace plateau
