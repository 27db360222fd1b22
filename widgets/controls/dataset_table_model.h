#pragma once

#include "core/presentation/tables/editor_columns.h"
#include "core/workspace/project.h"
#include "core/workspace/table_edits.h"

#include <QAbstractTableModel>

namespace plateau {

/// The current data set for an item view. Every change goes through the project's undo stack.
///
/// Records that count come before those that do not, and a search hides some, so the model's rows are not the table's.
/// An edit leaves its row where it is. After the last row comes an empty one, which joins the table when it is typed
/// in.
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

    /// Shows the table's rows in their own order, without the empty one, and takes no edits.
    void setReadOnly();
    /// Shows only the rows that hold all these words, once a worker has found them.
    void setSearch(const QString& words);
    bool isSearching() const { return m_searchJob.has_value(); }
    /// The number of rows on show, without the empty one.
    int shownRows() const { return static_cast<int>(m_rows.size()); }
    const EditorColumns& columns() const { return m_columns; }

    /// Inserts a blank row, or at the end of a table of periods the next period.
    void insertRowAt(int row);
    void deleteRows(const std::vector<int>& rows);
    /// Leaves the records out, or counts them again if all were left out.
    void toggleLeftOut(const std::vector<int>& rows);
    /// Writes the same text into each of these cells that is not computed.
    void fill(const QModelIndexList& cells, const QString& text, const QString& label);
    /// Writes the block from `corner` on, adding rows as needed. If any of its cells would be lost, it writes nothing
    /// and returns the reason.
    std::optional<QString> paste(const QModelIndex& corner, const std::vector<Row>& block);

signals:
    /// The rows on show have been chosen anew.
    void arranged();

private:
    const Dataset& dataset() const { return m_project.current()->dataset; }
    /// The table's number for a row on show. From the empty row on, the numbers lie beyond the table's end.
    int tableRow(int row) const;
    std::vector<int> tableRows(const std::vector<int>& rows) const;
    QVariant dataOfEmptyRow(int column, int role) const;
    std::optional<Text> problemAt(const QModelIndex& index) const;
    /// Names the first of these cells of computed columns that the edits would not give by themselves.
    std::optional<QString> lossAmong(const std::vector<CellEdit>& computed, const std::vector<CellEdit>& edits) const;
    void write(const std::vector<CellEdit>& edits, const QString& label);

    void followTable();
    void followReading();
    void arrange();
    std::vector<int> ordered(std::vector<int> rows) const;
    void showRows(std::vector<int> rows);
    void beginSplice(int first, int removed);
    void endSplice(int first, int removed, int inserted);

    Project& m_project;
    EditorColumns m_columns;
    /// The table's number for each row on show.
    std::vector<int> m_rows;
    QString m_search;
    std::optional<Job> m_searchJob;
    bool m_isReadOnly = false;
    bool m_isSplicing = false;
    /// Whether the next reading comes from an edit of rows, which must not move them.
    bool m_keepsOrder = false;
};

} // namespace plateau
