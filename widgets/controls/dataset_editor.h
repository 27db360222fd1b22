#pragma once

#include <QTableView>

namespace plateau {

class DatasetTableModel;
class Project;

/// The current data set as a small spreadsheet.
class DatasetEditor : public QTableView {
    Q_OBJECT

public:
    explicit DatasetEditor(Project& project, QWidget* parent = nullptr);

    /// Add, insert, delete, and leave out.
    const QList<QAction*>& rowActions() const { return m_rowActions; }
    /// For a preview.
    void setReadOnly();
    void copy() const;
    void paste();
    void goTo(int row, int column);
    QString columnName(int column) const;

signals:
    void refused(const QString& message);
    /// The clipboard holds a whole table under headers of its own.
    void tablePasted(const QString& text);

protected:
    void dataChanged(const QModelIndex& topLeft, const QModelIndex& bottomRight, const QList<int>& roles) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    void addRowAction(const QString& name, const QString& text, const QKeySequence& shortcut,
                      std::function<void()> act);
    void insertRowAt(int row);
    std::vector<int> selectedRowNumbers() const;
    void fitColumns();

    DatasetTableModel* m_model;
    QList<QAction*> m_rowActions;
};

} // namespace plateau
