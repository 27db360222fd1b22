#pragma once

#include "core/planning/verdict.h"
#include "core/presentation/charts/chart_spec.h"
#include "core/presentation/tables/text_table.h"
#include "core/presentation/wording/outlook_wording.h"

#include <QSizeF>
#include <QStringList>

#include <variant>

/// What a report says, apart from where it falls on the page. All its text is plain.
namespace plateau::report {

/// The width is in the logical pixels of 1/96 inch that every length in a report uses. It is the same on either paper.
inline constexpr double textWidth = 682;
inline constexpr double chartGap = 8;

enum class Paper { A4, Letter };

enum class Style { Title, Heading, Subheading, Lead, Body, Note, Warning };

struct Paragraph {
    QString text;
    Style style = Style::Body;
    /// Puts this model's colour before the text.
    const Model* model = nullptr;
    /// Makes it a banner in the colour of this verdict.
    std::optional<Decision> decision = {};
};

/// A table's header is repeated on each page.
using Table = TextTable;

/// The title and the line under it, with a logo beside them if one is named.
struct Letterhead {
    QString title;
    QString byline;
    QString logoPath;
};

/// Headline figures, side by side.
using Tiles = std::vector<Tile>;

struct Chart {
    ChartSpec spec;
    std::optional<ChartMarker> marker = {};
    QSizeF size = {};
};

struct ChartRow {
    /// They share the width of the text.
    ChartRow(std::vector<Chart> row, double height);

    std::vector<Chart> charts;
};

using Block = std::variant<Paragraph, Table, ChartRow, Letterhead, Tiles>;

/// Blocks that stay on one page, if any page can hold them.
using Section = std::vector<Block>;

struct Contents {
    QString title;
    Paper paper = Paper::A4;
    /// The first has a page to itself, unless too little follows to fill another.
    std::vector<Section> sections;

    std::vector<const Chart*> charts() const;
};

} // namespace plateau::report
