#pragma once

#include "core/data/table/dataset.h"

#include <QMenu>

class QTableView;

namespace plateau {

class DatasetTableModel;
class Project;

/// Adds columns for effort, fixes, tests and activities to a table of periods, and renames or removes the column of
/// the view's current cell. It also opens from the view's header.
class DatasetColumnMenu : public QMenu {
    Q_OBJECT

public:
    DatasetColumnMenu(Project& project, const DatasetTableModel& model, QTableView& view);

signals:
    void refused(const QString& message);
    /// Gives the place, among those shown, of a column that is new or has a new name.
    void columnChanged(int column);

private:
    QAction* addCommand(const char* name, const QString& text, const std::function<void()>& act);
    const Layout* currentLayout() const;
    /// The table's own number for the column of the current cell, unless that is computed or belongs to records.
    std::optional<int> currentColumn() const;
    void refresh();
    std::vector<Column> missingTestColumns() const;
    void add(const std::vector<Column>& columns);
    void askForName();
    void rename(int column, const std::string& name);
    void remove();
    /// Replaces the data set, and makes the choices that name the column follow it. An empty `name` drops them.
    void changeColumn(const Dataset& changed, int column, const std::string& name, const QString& label);

    Project& m_project;
    const DatasetTableModel& m_model;
    QTableView& m_view;
    QAction* m_addEffort;
    QAction* m_addFixes;
    QAction* m_addTests;
    QAction* m_addActivity;
    QAction* m_rename;
    QAction* m_remove;
};

} // namespace plateau
