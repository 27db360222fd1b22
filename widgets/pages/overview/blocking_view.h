#pragma once

#include "core/assessment/readiness.h"

#include <QWidget>

class QToolButton;

namespace plateau {

class Project;
class TableView;

/// The bugs that block the release, and then those that are waived or planned for later. The user waives and defers
/// them here, and a key opens its bug in the tracker.
class BlockingView : public QWidget {
    Q_OBJECT

public:
    explicit BlockingView(Project& project, QWidget* parent = nullptr);

    /// Returns the words under it.
    QString present(const Readiness& readiness);

private:
    /// Null unless a bug with a key is selected.
    const ListedBug* chosen() const;
    std::string keyOf(const ListedBug& listed) const;
    void refreshButtons();
    void waive();
    void defer();
    void openInTracker(int row, int column);

    Project& m_project;
    std::shared_ptr<const ReleaseToday> m_today;
    std::vector<std::string> m_deferredKeys;
    TableView* m_table;
    QToolButton* m_waive;
    QToolButton* m_defer;
};

} // namespace plateau
