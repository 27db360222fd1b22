#pragma once

#include "core/workspace/project.h"

#include <QWidget>

class QDialog;
class QToolButton;

namespace plateau {

class TableView;
class TaskQueue;

/// The releases of a tracker's export, newest first, under a row for all of them. Hidden for other data.
class ReleaseList : public QWidget {
    Q_OBJECT

public:
    ReleaseList(Project& project, TaskQueue& queue, QWidget* parent = nullptr);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void refresh();
    void compareByAge();
    void addRelease();
    void removeRelease();
    /// Shows it, and closes it when the data change under it.
    void openDialog(QDialog* dialog);

    Project& m_project;
    TaskQueue& m_queue;
    /// The name of the release in each row.
    std::vector<std::string> m_names;
    TableView* m_table;
    QToolButton* m_compare;
    QToolButton* m_add;
    QToolButton* m_remove;
};

} // namespace plateau
