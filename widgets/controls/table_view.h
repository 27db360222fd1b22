#pragma once

#include "core/presentation/tables/text_table.h"

#include <QTableWidget>

namespace plateau {

/// Shows a TextTable, and lets some of its columns be typed in.
class TableView : public QTableWidget {
    Q_OBJECT

public:
    /// `name` is its object name, and `title` its accessible one.
    TableView(const char* name, const QString& title, QWidget* parent = nullptr);

    void setEditableColumns(const QList<int>& columns) { m_editable = columns; }
    void setMeanings(const QStringList& byColumn) { m_meanings = byColumn; }
    /// Announces nothing.
    void present(const TextTable& table, std::optional<int> selected = {});
    int heightFor(int rows) const;
    /// Shows that a click on the cell leads somewhere.
    void setLink(int row, int column, bool leadsOn) { item(row, column)->setData(linkRole, leadsOn); }
    bool isLink(int row, int column) const { return item(row, column)->data(linkRole).toBool(); }
    /// Each gets its content's width and some air; the prose gets, or gives up, the rest.
    void fitColumns();

    static constexpr int linkRole = Qt::UserRole;

signals:
    /// The cell shows the text only until the next `present`.
    void typed(int row, int column, const QString& text);
    void rowChosen(int row);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    int m_proseColumn = 0;
    QList<int> m_editable;
    QStringList m_meanings;
};

/// Copies a table to the clipboard with its header, for a spreadsheet.
void copyTable(const QTableWidget& table);

} // namespace plateau
