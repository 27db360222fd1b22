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

signals:
    /// The cell shows the text only until the next `present`.
    void typed(int row, int column, const QString& text);
    void rowChosen(int row);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    /// Each gets its content's width and some air; the prose gets, or gives up, the rest.
    void fitColumns();

    int m_proseColumn = 0;
    QList<int> m_editable;
    QStringList m_meanings;
};

/// To the clipboard, with its header, for a spreadsheet.
void copyTable(const QTableWidget& table);

} // namespace plateau
