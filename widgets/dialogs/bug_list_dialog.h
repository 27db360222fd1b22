#pragma once

#include "core/assessment/readiness.h"

#include <QDialog>

namespace plateau {

/// Lists the bugs behind a count, with key and title.
class BugListDialog : public QDialog {
    Q_OBJECT

public:
    /// Opens one over the window of `source`. It deletes itself.
    static void display(QWidget* source, const QString& title, std::shared_ptr<const ReleaseToday> today,
                        std::vector<Bug> bugs);

private:
    using QDialog::QDialog;
};

} // namespace plateau
