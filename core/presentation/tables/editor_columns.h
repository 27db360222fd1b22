#pragma once

#include "core/io/project/project_content.h"

#include <QCoreApplication>

namespace plateau {

/// The columns that the editor shows for a layout, and how their cells are written and typed.
class EditorColumns {
    Q_DECLARE_TR_FUNCTIONS(EditorColumns)

public:
    EditorColumns() = default;
    /// The telling columns first; then the rest; then those that are worked out.
    explicit EditorColumns(const Layout& layout);

    int count() const { return static_cast<int>(m_columns.size()); }
    const QString& name(int column) const { return m_columns[column].name; }
    /// The table's own column; absent for one that is worked out.
    std::optional<int> source(int column) const { return m_columns[column].source; }
    QString text(const Document& open, int row, int column) const;
    /// Typed text in the form that the table keeps, read by the user's locale first.
    std::string stored(int column, const std::string& typed) const;

private:
    struct Shown {
        QString name;
        ColumnRole role;
        std::optional<int> source;
    };

    static QString nameOf(ColumnRole role, TableKind kind, int position);

    std::vector<Shown> m_columns;
};

/// Without the last digits, which sums of decimals get wrong.
std::string tidyNumber(double value);

} // namespace plateau
