#pragma once

#include <QStringList>

#include <optional>
#include <vector>

namespace plateau {

struct Model;

/// A table in words, for the window, the report and the terminal. All its text is plain.
struct TextTable {
    struct Row {
        QStringList cells;
        /// Puts this model's colour before the row.
        const Model* model = nullptr;
    };

    /// Empty for a table without a header.
    QStringList header;
    std::vector<Row> rows;
    /// The columns from `firstFigure` up to `endOfFigures` are set flush right.
    int firstFigure = 0;
    int endOfFigures = 0;
    /// The column that takes the spare width, and on paper wraps; without one, all share it.
    std::optional<int> proseColumn;

    /// Makes a table with figures in every column from `first` on.
    static TextTable ofFigures(const QStringList& header, int first = 1)
    {
        return {header, {}, first, static_cast<int>(header.size()), {}};
    }
    /// Pairs of a name and its explanation.
    static TextTable ofFacts() { return {{}, {}, 0, 0, 1}; }
};

} // namespace plateau
