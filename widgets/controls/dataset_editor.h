#pragma once

#include <QTableView>

class QLineEdit;

namespace plateau {

class DatasetColumnMenu;
class DatasetTableModel;
class Project;

/// The current data set as a small spreadsheet, with a spreadsheet's keys.
class DatasetEditor : public QTableView {
    Q_OBJECT

public:
    explicit DatasetEditor(Project& project, QWidget* parent = nullptr);

    /// Add, insert, delete, and leave out.
    const QList<QAction*>& rowActions() const { return m_rowActions; }
    /// Adds, renames and removes columns.
    QMenu* columnMenu() const;
    /// Makes the part of a tool bar that follows the row actions: the menu of columns, or for records a search box.
    QWidget* makeTools();
    /// Makes the editor a preview, which shows the rows in the file's order.
    void setReadOnly();
    void copy() const;
    void paste();
    /// The row and the column are counted as they are shown.
    void goTo(int row, int column);
    QString columnName(int column) const;

    using QTableView::edit;

signals:
    void refused(const QString& message);
    /// The clipboard holds a whole table under headers of its own.
    void tablePasted(const QString& text);

protected:
    void dataChanged(const QModelIndex& topLeft, const QModelIndex& bottomRight, const QList<int>& roles) override;
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;
    bool edit(const QModelIndex& index, EditTrigger trigger, QEvent* event) override;
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    void addRowAction(const QString& name, const QString& text, const QKeySequence& shortcut,
                      std::function<void()> act);
    void followReset();
    /// Commits the open cell and moves on, if the key is one that leaves a cell. Returns whether it is.
    bool leaveCell(QLineEdit& cell, QKeyEvent& key);
    /// Moves to the next or the previous cell that takes typing. Returns false at either end of the table.
    bool tabBy(int step);
    void enterBy(int step);
    void insertRowAt(int row);
    std::vector<int> selectedRowNumbers() const;
    void fitColumns();

    Project& m_project;
    DatasetTableModel* m_model;
    DatasetColumnMenu* m_columnMenu = nullptr;
    QList<QAction*> m_rowActions;
    /// The column in which a run of Tab presses began. Enter returns to it.
    std::optional<int> m_homeColumn;
    /// Whether the open cell was opened by typing into it, so that the left and right arrows leave it.
    bool m_isTypingOver = false;
};

} // namespace plateau
