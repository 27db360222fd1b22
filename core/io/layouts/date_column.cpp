#include "core/io/layouts/date_column.h"

#include "core/data/base/number.h"
#include "core/data/series/series_reading.h"
#include "core/io/refusal.h"

#include <algorithm>
#include <future>
#include <limits>
#include <utility>

namespace plateau {
namespace {

constexpr std::array allOrders{DateOrder::DayFirst, DateOrder::MonthFirst, DateOrder::YearFirst};

/// What a column's dates say about the order of their day and month.
class OrderEvidence {
public:
    void add(const WrittenDate& date, int row)
    {
        m_firstRow = m_firstRow.value_or(row);
        const std::array stamps{date.resolved(allOrders[0]), date.resolved(allOrders[1]),
                                date.hasShortYear ? date.resolved(allOrders[2]) : std::nullopt};
        for (std::size_t i = 0; i < stamps.size(); ++i) {
            if (!stamps.at(i))
                continue;
            Reading& reading = m_readings.at(i);
            ++reading.valid;
            reading.earliest = std::min(reading.earliest, stamps.at(i)->timestamp);
            reading.latest = std::max(reading.latest, stamps.at(i)->timestamp);
        }
        if (date.fields[0] != date.fields[1] && !m_tellingRow)
            m_tellingRow = row;
    }

    bool isNeeded() const { return m_firstRow.has_value(); }
    /// Whether one order reads more of its dates than the other does.
    bool isTelling() const { return m_readings[0].valid != m_readings[1].valid; }
    /// A row that reads differently in the two orders.
    int exampleRow() const { return m_tellingRow.value_or(m_firstRow.value_or(0)); }

    std::optional<DateOrder> order() const
    {
        const Reading& dayFirst = m_readings[0];
        const Reading& monthFirst = m_readings[1];
        const Reading& rival = monthFirst.valid > dayFirst.valid ? monthFirst : dayFirst;
        // With two-digit years, nearly any date also reads year first; the wrong reading scatters over decades.
        const Reading& yearFirst = m_readings[2];
        if (yearFirst.valid > rival.valid || (yearFirst.valid == rival.valid && 3 * yearFirst.span() < rival.span()))
            return DateOrder::YearFirst;
        if (dayFirst.valid == monthFirst.valid && m_tellingRow && dayFirst.valid > 0)
            return std::nullopt;
        return &rival == &dayFirst ? DateOrder::DayFirst : DateOrder::MonthFirst;
    }

private:
    struct Reading {
        int valid = 0;
        Timestamp earliest = std::numeric_limits<Timestamp>::max();
        Timestamp latest = std::numeric_limits<Timestamp>::min();

        Timestamp span() const { return valid > 0 ? latest - earliest : 0; }
    };

    std::array<Reading, allOrders.size()> m_readings;
    std::optional<int> m_firstRow;
    std::optional<int> m_tellingRow;
};

/// Reads at once the dates whose order is plain, and the rest when theirs has been settled. Only `finish` changes the
/// table, so several columns can be read side by side.
class DateColumn {
public:
    DateColumn(Dataset& dataset, int column) : m_dataset(dataset), m_column(column)
    {
        for (int row = 0; row < dataset.table.rowCount(); row += dataset.table.rowCount() / 500 + 1)
            m_parser.parse(dataset.table.cell(row, column));
        m_parser.settleLanguage();
        m_rewritten.reserve(dataset.table.rowCount());
        for (int row = 0; row < dataset.table.rowCount(); ++row) {
            const std::string_view cell = dataset.table.cell(row, column);
            if (const std::optional<DateTime> stamp = parseDateTime(cell)) {
                m_standardRows.push_back(row);
                m_standardDaysAreSmall = m_standardDaysAreSmall && dateOf(stamp->timestamp).day <= 12;
            } else if (const std::optional<WrittenDate> date = m_parser.parse(cell, BareNumbers::AreDates);
                       date && date->order) {
                rewrite(row, *date, *date->order);
            } else if (date) {
                m_evidence.add(*date, row);
                m_openRows.push_back(row);
            } else if (!cell.empty()) {
                m_firstUnread = m_firstUnread.value_or(row);
            }
        }
    }

    const OrderEvidence& evidence() const { return m_evidence; }
    bool tellsOrder() const { return m_evidence.isTelling(); }
    std::string name() const { return excerpt(m_dataset.layout.columns[m_column].name); }
    bool tellsTheTime() const { return m_column == m_dataset.layout.timeColumn(); }

    Refusal question() const
    {
        const int row = m_evidence.exampleRow();
        return Refusal(
            Text::tr("Row %1, column “%2”: “%3” could have the day or the month first, and no date in the file "
                     "settles it. Choose the date order.")
                .arg(m_dataset.table.sourceLine(row))
                .arg(name())
                .arg(excerpt(m_dataset.table.cell(row, m_column))),
            Remedy::Question, "--date-order dmy|mdy");
    }

    void finish(DateOrder order)
    {
        for (const int row : m_openRows)
            rewrite(row, *m_parser.parse(m_dataset.table.cell(row, m_column)), order);
        for (const Rewritten& cell : std::exchange(m_rewritten, {}))
            m_dataset.table.setCell(cell.row, m_column, cell.text.view());
        if (m_firstUnread && tellsTheTime() && m_dataset.layout.kind() == TableKind::Records)
            m_dataset.origin.warnings.push_back(Text::tr("Row %1, column “%2”: “%3” is not a date.")
                                                    .arg(m_dataset.table.sourceLine(*m_firstUnread))
                                                    .arg(name())
                                                    .arg(excerpt(m_dataset.table.cell(*m_firstUnread, m_column))));
        // A spreadsheet set to the other order turns what it can into date cells, and leaves the rest as text.
        const bool looksSwapped = !m_openRows.empty() && !m_standardRows.empty() && m_standardDaysAreSmall;
        if (looksSwapped && m_dataset.origin.settings.swapDateCells) {
            for (const int row : m_standardRows)
                swapDayAndMonth(row);
        } else if (looksSwapped && tellsTheTime()) {
            m_dataset.origin.warnings.push_back(
                Text::tr("In “%1”, %n cell(s) look as if a spreadsheet swapped day and month, such as %2 in row %3. "
                         "The import "
                         "options can swap them back.",
                         nullptr, static_cast<int>(m_standardRows.size()))
                    .arg(name())
                    .arg(m_dataset.table.cell(m_standardRows.front(), m_column).substr(0, 10))
                    .arg(m_dataset.table.sourceLine(m_standardRows.front())));
        }
    }

private:
    struct Rewritten {
        int row;
        DateTimeText text;
    };

    void rewrite(int row, const WrittenDate& date, DateOrder order)
    {
        std::optional<DateTime> stamp = date.resolved(order);
        if (!stamp && tellsTheTime())
            throw Refusal(Text::tr("Row %1, column “%2”: “%3” is no real date, if it is written like the others.")
                              .arg(m_dataset.table.sourceLine(row))
                              .arg(name())
                              .arg(excerpt(m_dataset.table.cell(row, m_column))),
                          Remedy::Options);
        if (!stamp)
            return;
        // Summer time stays as written; another zone is moved to that of the first row.
        m_offset = m_offset ? m_offset : date.offset;
        if (date.offset && std::abs(*date.offset - *m_offset) > 3600)
            stamp->timestamp += *m_offset - *date.offset;
        m_rewritten.push_back({row, DateTimeText(*stamp)});
    }

    void swapDayAndMonth(int row)
    {
        std::string text(m_dataset.table.cell(row, m_column));
        std::swap_ranges(text.begin() + 5, text.begin() + 7, text.begin() + 8);
        m_dataset.table.setCell(row, m_column, text);
    }

    Dataset& m_dataset;
    int m_column;
    DateParser m_parser;
    OrderEvidence m_evidence;
    std::vector<Rewritten> m_rewritten;
    std::vector<int> m_openRows;
    std::vector<int> m_standardRows;
    bool m_standardDaysAreSmall = true;
    std::optional<int> m_offset;
    std::optional<int> m_firstUnread;
};

/// In a long table, the second column is read on another thread.
std::vector<DateColumn> readDateColumns(Dataset& dataset)
{
    std::vector<std::future<DateColumn>> readings;
    for (int column = 0; column < std::ssize(dataset.layout.columns); ++column) {
        const bool isAside = isLong(dataset.table) && readings.size() == 1;
        if (holdsDates(dataset.layout.columns[column].role))
            readings.push_back(std::async(isAside ? std::launch::async : std::launch::deferred,
                                          [&dataset, column] { return DateColumn(dataset, column); }));
    }
    std::vector<DateColumn> columns;
    columns.reserve(readings.size());
    for (std::future<DateColumn>& reading : readings)
        columns.push_back(reading.get());
    return columns;
}

/// A column without a role, such as "Updated", is not rewritten, but may tell day from month for the others.
std::optional<DateColumn> otherColumnThatTells(Dataset& dataset)
{
    for (int column = 0; column < std::ssize(dataset.layout.columns); ++column) {
        if (holdsDates(dataset.layout.columns[column].role)
            || !holdsDates(dataset.table, column, 0, BareNumbers::AreNoDates))
            continue;
        if (DateColumn other(dataset, column); other.tellsOrder())
            return other;
    }
    return std::nullopt;
}

} // namespace

bool holdsDates(const Table& table, int column, int firstRow, BareNumbers numbers)
{
    DateParser parser;
    int filled = 0;
    int dates = 0;
    for (int row = firstRow; row < std::min(table.rowCount(), firstRow + 5000) && filled < 30; ++row) {
        const std::string_view cell = table.cell(row, column);
        // A dash or "NULL" stands for a date that is still to come.
        const bool isPlaceholder = cell.size() < 5 && (cell.empty() || !isDigit(cell.front()));
        filled += isPlaceholder ? 0 : 1;
        const std::optional<WrittenDate> date = parser.parse(cell, numbers);
        dates +=
            date && std::ranges::any_of(allOrders, [&](DateOrder order) { return date->resolved(order).has_value(); })
                ? 1
                : 0;
    }
    return 2 * dates > filled;
}

void standardiseDates(Dataset& dataset)
{
    std::vector<DateColumn> columns = readDateColumns(dataset);
    const auto isOpen = [](const DateColumn& column) { return !column.evidence().order(); };
    const auto own = std::ranges::find_if(
        columns, [&](const DateColumn& column) { return column.evidence().isNeeded() && !isOpen(column); });
    const bool needsAnother =
        own == columns.end() && !dataset.origin.settings.dateOrder && std::ranges::any_of(columns, isOpen);
    const std::optional<DateColumn> other = needsAnother ? otherColumnThatTells(dataset) : std::nullopt;
    const DateColumn* settled = own == columns.end() ? nullptr : &*own;
    if (other)
        settled = &*other;
    for (DateColumn& column : columns) {
        std::optional<DateOrder> order =
            dataset.origin.settings.dateOrder ? dataset.origin.settings.dateOrder : column.evidence().order();
        if (!order && !settled)
            throw column.question();
        if (!order && column.tellsTheTime())
            dataset.origin.warnings.push_back(
                Text::tr("The dates in “%1” do not tell day from month. They were read like those in “%2”.")
                    .arg(column.name())
                    .arg(settled->name()));
        column.finish(order ? *order : *settled->evidence().order());
    }
}

} // namespace plateau
