#pragma once

#include "core/presentation/tables/editor_columns.h"
#include "core/workspace/project.h"

#include <QAbstractTableModel>

namespace plateau {

/// The current data set for an item view. Every change goes through the project's undo stack.
class DatasetTableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    explicit DatasetTableModel(Project& project, QObject* parent = nullptr);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

    /// A blank row; at the end of a table of periods, the next period.
    void insertRowAt(int row);
    void deleteRows(const std::vector<int>& sortedRows);
    /// Leaves the records out, or counts them again if all were left out.
    void toggleLeftOut(const std::vector<int>& sortedRows);
    void clearCells(const QModelIndexList& cells);
    /// Writes the block from `corner` on, adding rows as needed. Returns the reason if it does not fit.
    std::optional<QString> paste(const QModelIndex& corner, const std::vector<Row>& block);

    QString columnName(int column) const { return m_columns.name(column); }

private:
    const Dataset& dataset() const { return m_project.current()->dataset; }
    std::optional<Text> problemAt(const QModelIndex& index) const;
    /// Copies of these rows at the table's full width, blank past its end, to be changed and spliced back.
    RowSplice spliceOver(int first, int count) const;
    void beginSplice(int first, int removed, int inserted);
    void endSplice(int first, int removed, int inserted);

    Project& m_project;
    EditorColumns m_columns;
};

} // namespace plateau
