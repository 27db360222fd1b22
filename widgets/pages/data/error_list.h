#pragma once

#include "core/data/series/log_errors.h"
#include "core/workspace/job.h"
#include "core/workspace/project.h"

#include <QTreeWidget>

namespace plateau {

/// The different errors of a log, each with its count and when it was first and last seen. Unticking one leaves it out.
class ErrorList : public QTreeWidget {
    Q_OBJECT

public:
    explicit ErrorList(Project& project, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    void present(const std::vector<LogError>& errors);
    void applyTick(const QTreeWidgetItem* item);

    Project& m_project;
    /// Goes through a long log.
    std::optional<Job> m_counting;
};

} // namespace plateau
