#pragma once

#include "core/document/document.h"

#include <QCoreApplication>

namespace plateau {

/// The columns that the editor shows for a layout, and how their cells are written and typed.
class EditorColumns {
    Q_DECLARE_TR_FUNCTIONS(EditorColumns)

public:
    EditorColumns() = default;
    /// Records show their most telling columns first. Tables of numbers show the computed columns last.
    explicit EditorColumns(const Layout& layout);

    int count() const { return static_cast<int>(m_columns.size()); }
    const QString& name(int column) const { return m_columns[column].name; }
    /// The table's own column, or nothing for a computed one.
    std::optional<int> source(int column) const { return m_columns[column].source; }
    /// Where one of the table's own columns is shown.
    int placeOf(int source) const;
    ColumnRole role(int column) const { return m_columns[column].role; }
    QString text(const Document& document, int row, int column) const;
    /// A cell of this column, as the user reads and types it.
    QString shown(int column, std::string_view cell) const;
    /// What the analysis makes of the column, for its header's tooltip. May be empty.
    QString meaning(const Document& document, int column) const;
    /// Whether the column begins with a number, but is no activity because some later cell is not a number.
    bool isIncomplete(const Document& document, int column) const;
    /// Typed text in the form that the table keeps, read by the user's locale first.
    std::string stored(int column, const std::string& typed, DateOrder order) const;
    /// The order of day and month in these cells: the locale's, unless some can be read only the other way round.
    static DateOrder dateOrderOf(const std::vector<Row>& block);

private:
    struct Shown {
        QString name;
        ColumnRole role;
        std::optional<int> source;
    };

    static QString wordsFor(Disposition disposition);
    static QString nameOf(ColumnRole role, TableKind kind, int position);

    std::vector<Shown> m_columns;
    int m_timeColumn = 0;
};

} // namespace plateau
