#include "core/io/formats/sheet.h"

#include "core/io/refusal.h"

namespace plateau {
namespace {

void checkRoomForRow(const Table& table, std::size_t width, int sourceLine)
{
    // The allowance is for a header and titles.
    if (table.rowCount() >= mostRows + 100)
        throw Refusal(Text::tr("The table has more than %1 rows, which is the limit.").arg(mostRows));
    if (width > mostColumns)
        throw Refusal(
            Text::tr("Row %1 has more than %2 columns, which is the limit.").arg(sourceLine).arg(mostColumns));
}

} // namespace

void appendWithinLimits(Table& table, const Row& cells, int sourceLine)
{
    checkRoomForRow(table, cells.size(), sourceLine);
    table.append(cells, sourceLine);
    checkSize(table.footprint() / 2);
}

void appendViewsWithinLimits(Table& table, std::span<const std::string_view> cells, int sourceLine)
{
    checkRoomForRow(table, cells.size(), sourceLine);
    table.appendViews(cells, sourceLine);
    checkSize(table.footprint() / 2);
}

void checkSize(quint64 bytes)
{
    if (bytes > mostBytes)
        throw Refusal(Text::tr("It holds more than 1 GiB of data, which is the limit."));
}

} // namespace plateau
