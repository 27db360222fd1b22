#include "core/io/layouts/joined_header.h"

#include "core/io/vocabulary.h"

#include <algorithm>
#include <set>

namespace plateau {
namespace {

/// Neither a title, which stands alone in the first column, nor data.
bool couldBeHeaderRow(const Sheet& sheet, int row, int header)
{
    const Table& raw = sheet.cells;
    if (row < 0 || row + 1 >= raw.rowCount())
        return false;
    const Census census = censusOf(raw, row);
    const bool isIndented = raw.cell(row, 0).empty();
    // Aligned text does not say which column a lone word stands over.
    if (sheet.separator == Separator::Spaces && census.width != censusOf(raw, header).width)
        return false;
    if (census.numbers > 0)
        return row < header && isIndented && census.numbers + census.words < census.width - 1;
    return (census.words > 1 || (census.words == 1 && isIndented)) && !Phrase(census.first).isBlank();
}

Row joinedNames(const Table& raw, int top, int bottom, int width)
{
    Row names(width);
    Row labels(bottom - top);
    for (int column = 0; column < width; ++column) {
        const std::string_view own = raw.cell(bottom, column);
        std::string_view previous;
        for (int row = top; row <= bottom; ++row) {
            std::string_view part = raw.cell(row, column);
            if (row < bottom && (!part.empty() || own.empty()))
                labels[row - top] = own.empty() || part == own ? std::string_view() : part;
            else if (row < bottom)
                part = labels[row - top];
            if (!part.empty() && part != previous)
                names[column].append(names[column].empty() ? "" : " ").append(part);
            previous = part.empty() ? previous : part;
        }
    }
    return names;
}

bool addsToNames(const Row& joined, Row single)
{
    single.resize(joined.size());
    std::set<std::string> singles;
    std::set<std::string> joins;
    for (std::size_t column = 0; column < joined.size(); ++column) {
        const Phrase whole(joined[column]);
        const Phrase part(single[column]);
        const auto gains = [&](std::string_view meaning) { return whole.means(meaning) && !part.means(meaning); };
        if ((part.isBlank() && !whole.isBlank()) || gains("cumulative") || gains("fixed") || gains("planned"))
            return true;
        singles.insert(single[column]);
        joins.insert(joined[column]);
    }
    return joins.size() > singles.size();
}

} // namespace

std::optional<JoinedHeader> joinedHeader(const Sheet& sheet, const TableStart& start)
{
    if (!start.headerRow || start.names.size() < 2)
        return std::nullopt;
    const int header = *start.headerRow;
    int top = header;
    int bottom = header;
    while (bottom - top < 2 && couldBeHeaderRow(sheet, bottom + 1, header))
        ++bottom;
    while (bottom - top < 2 && couldBeHeaderRow(sheet, top - 1, header))
        --top;
    if (top == bottom
        || (bottom > header && censusOf(sheet.cells, bottom + 1).words > 0
            && censusOf(sheet.cells, bottom + 1).numbers == 0))
        return std::nullopt;
    int width = 0;
    for (int row = top; row <= bottom; ++row)
        width = std::max(width, censusOf(sheet.cells, row).width);

    JoinedHeader joined{start};
    joined.start.names = joinedNames(sheet.cells, top, bottom, width);
    joined.start.firstRow = bottom + 1;
    joined.start.titles -= header - top;
    // A tracker repeats names such as "Labels", and its first record may lack a date.
    constexpr int namesOfATracker = 4;
    const bool isComplete = std::ranges::count(start.names, "") == 0 && std::ssize(start.names) == width;
    joined.isNeeded = addsToNames(joined.start.names, start.names)
                      && !(isComplete && recordRolesNamed(sheet.cells, header) >= namesOfATracker);
    return joined;
}

} // namespace plateau
