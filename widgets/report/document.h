#pragma once

#include "widgets/charts/chart_drawing.h"

#include <QStringList>

#include <variant>

/// What a report says, apart from where it falls on the page. All its text is plain.
namespace plateau::report {

/// A4, in the logical pixels of 1/96 inch that every length in a report uses.
inline constexpr QSizeF pageSize(793.7, 1122.5);
inline constexpr double margin = 56;
inline constexpr double textWidth = pageSize.width() - 2 * margin;
inline constexpr double chartGap = 8;

enum class Style { Title, Heading, Subheading, Lead, Body, Note, Warning };

struct Paragraph {
    QString text;
    Style style = Style::Body;
    /// Puts this model's colour before the text.
    const Model* model = nullptr;
};

struct Table {
    struct Row {
        QStringList cells;
        const Model* model = nullptr;
    };

    /// Empty for a table without a header. Repeated on each page.
    QStringList header;
    std::vector<Row> rows;
    /// The columns from `firstFigure` up to `endOfFigures` are set flush right.
    int firstFigure = 0;
    int endOfFigures = 0;
    /// The column that takes the spare width, and wraps; without one, all share it.
    std::optional<int> proseColumn;
};

struct Chart {
    ChartSpec spec;
    std::optional<ChartMarker> marker;
    QSizeF size;
    /// Made on the interface thread, by `draw`, before the document is written on any.
    std::optional<ChartDrawing> drawing;

    void draw();
};

struct ChartRow {
    std::vector<Chart> charts;
};

using Block = std::variant<Paragraph, Table, ChartRow>;

/// Blocks that stay on one page, if any page can hold them.
using Section = std::vector<Block>;

struct Document {
    QString title;
    std::vector<Section> sections;

    std::vector<Chart*> charts();
};

QFont fontOf(Style style);

} // namespace plateau::report
