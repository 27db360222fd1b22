#include "core/io/layouts/record_roles.h"

#include "core/data/number.h"
#include "core/io/layouts/date_column.h"
#include "core/io/layouts/header_meaning.h"
#include "core/io/layouts/number_style.h"
#include "core/io/refusal.h"
#include "core/io/vocabulary.h"

#include <algorithm>

namespace plateau {
namespace {

constexpr std::array<std::pair<ColumnRole, std::string_view>, 9> namedRoles{{
    {ColumnRole::Key, "keyColumn"},
    {ColumnRole::Type, "typeColumn"},
    {ColumnRole::Labels, "labelsColumn"},
    {ColumnRole::Status, "statusColumn"},
    {ColumnRole::Resolution, "resolutionColumn"},
    {ColumnRole::Severity, "severityColumn"},
    {ColumnRole::Level, "levelColumn"},
    {ColumnRole::Message, "messageColumn"},
    {ColumnRole::PullRequest, "pullRequestColumn"},
}};

/// Lower is more telling.
using Rank = std::optional<int>;

Rank rankAsCreated(const Phrase& header)
{
    if (header.means("otherDate") || header.means("resolved"))
        return std::nullopt;
    if (const Rank rank = header.rank("created"))
        return rank;
    const Rank rank = header.rank("date");
    return rank ? Rank(1000 + *rank) : std::nullopt;
}

class RoleChooser {
public:
    RoleChooser(const Table& raw, const TableStart& start) : m_raw(raw), m_start(start)
    {
        for (int column = 0; column < std::ssize(start.names); ++column) {
            m_headers.emplace_back(start.names[column]);
            m_layout.columns.push_back({start.names[column], start.givenRoles[column].value_or(ColumnRole::Other)});
            const bool isCalledADate = rankAsCreated(m_headers.back()) || m_headers.back().means("resolved");
            m_isDates.push_back(
                holdsDates(raw, column, start.firstRow,
                           isCalledADate && !isClockOrCount(column) ? BareNumbers::AreDates : BareNumbers::AreNoDates));
        }
    }

    std::optional<RecordRoles> choose()
    {
        for (const ColumnRole role : {ColumnRole::Time, ColumnRole::Interval, ColumnRole::PeriodStart,
                                      ColumnRole::Count, ColumnRole::CumulativeCount}) {
            if (m_layout.find(role))
                return std::nullopt;
        }
        assign(ColumnRole::Date,
               [this](int column) { return m_isDates[column] ? rankAsCreated(m_headers[column]) : std::nullopt; });
        assign(ColumnRole::Resolved,
               [this](int column) { return m_isDates[column] ? m_headers[column].rank("resolved") : std::nullopt; });
        assign(ColumnRole::Level, [this](int column) { return holdsLevels(column) ? Rank(0) : std::nullopt; });
        for (const auto& named : namedRoles) {
            if (named.first != ColumnRole::Level)
                assign(named.first, [&](int column) {
                    return m_start.names[column] == "#" && named.first == ColumnRole::Key
                               ? 0
                               : m_headers[column].rank(named.second);
                });
        }
        if (!listsRecords())
            return std::nullopt;
        RecordRoles roles;
        if (!m_layout.find(ColumnRole::Date))
            roles.warnings.push_back(guessDate());
        roles.columns = m_layout.columns;
        return roles;
    }

private:
    bool isFree(int column) const
    {
        return !m_start.givenRoles[column] && m_layout.columns[column].role == ColumnRole::Other;
    }

    /// "Time" and "Bugs found" head numbers that only look like dates once they are large.
    bool isClockOrCount(int column) const
    {
        const HeaderMeaning meaning = meaningOfHeader(m_start.names[column]);
        return meaning != HeaderMeaning::Unknown && !m_headers[column].means("date")
               && sample(column, [](std::string_view cell) { return parseNumber(cell) < 1e9; });
    }

    /// Whether most of the first filled cells pass the test.
    template <typename Test>
    bool sample(int column, Test passes) const
    {
        int balance = 0;
        for (int row = m_start.firstRow; row < std::min(m_raw.rowCount(), m_start.firstRow + 50); ++row) {
            if (const std::string_view cell = m_raw.cell(row, column); !cell.empty())
                balance += passes(cell) ? 1 : -1;
        }
        return balance > 0;
    }

    /// "Critical" is a severity too, so a column of another name needs the lower levels to prove itself.
    bool holdsLevels(int column) const
    {
        const bool isNamed = m_headers[column].means("levelColumn");
        return (isNamed || m_headers[column].means("severityColumn"))
               && sample(column, [isNamed](std::string_view cell) {
                      const Phrase level(cell);
                      return (isNamed || !parseNumber(cell))
                             && (level.means("lowLevel") || (isNamed && level.means("errorLevel")));
                  });
    }

    template <typename RankOf>
    void assign(ColumnRole role, RankOf rankOf)
    {
        std::optional<std::pair<int, int>> best;
        for (int column = 0; column < std::ssize(m_headers); ++column) {
            const Rank rank = isFree(column) ? rankOf(column) : std::nullopt;
            if (rank && role == ColumnRole::Labels)
                m_layout.columns[column].role = role;
            if (rank)
                best = std::min(best.value_or(std::pair(*rank, column)), std::pair(*rank, column));
        }
        if (best && !m_layout.find(role))
            m_layout.columns[best->second].role = role;
    }

    /// Whether a column of numbers is about the row's period, or is the time of its failure.
    bool measuresTesting(int column) const
    {
        if (!isFree(column) || m_isDates[column] || !sample(column, isNumberInSomeStyle) || numbersTheRows(column))
            return false;
        const HeaderMeaning meaning = meaningOfHeader(m_start.names[column]);
        const Phrase& header = m_headers[column];
        // "Reopen count" and "Hours to fix" are about one report, and "Bug #" names it.
        const bool namesFailures = header.means("failure") && !isSerialNumber(column);
        return namesFailures || header.is("found") || meaning == HeaderMeaning::Cumulative || header.is("gap")
               || m_headers.size() == 2;
    }

    bool isSerialNumber(int column) const
    {
        std::set<std::string_view> seen;
        const bool isCalledSo = m_headers[column].means("index") || m_start.names[column].ends_with('#');
        for (int row = m_start.firstRow; row < std::min(m_raw.rowCount(), m_start.firstRow + 50); ++row) {
            if (!isCalledSo || (!m_raw.cell(row, column).empty() && !seen.insert(m_raw.cell(row, column)).second))
                return false;
        }
        return seen.size() > 12 || m_start.names[column].ends_with('#');
    }

    bool numbersTheRows(int column) const
    {
        const auto number = [&](int row) { return parseNumber(m_raw.cell(row, column)).value_or(-1); };
        const int end = std::min(m_raw.rowCount(), m_start.firstRow + 12);
        int steps = 0;
        for (int row = m_start.firstRow + 1; row < end; ++row)
            steps += std::abs(number(row) - number(row - 1)) == 1
                             && number(row) - number(row - 1) == number(m_start.firstRow + 1) - number(m_start.firstRow)
                         ? 1
                         : 0;
        return steps > 3 && steps == end - m_start.firstRow - 1;
    }

    bool listsRecords() const
    {
        int signs = 0;
        for (const ColumnRole role : {ColumnRole::Type, ColumnRole::Labels, ColumnRole::Status, ColumnRole::Resolution,
                                      ColumnRole::Message, ColumnRole::Level})
            signs += m_layout.find(role) ? 1 : 0;
        bool measures = false;
        for (int column = 0; column < std::ssize(m_headers); ++column)
            measures = measures || measuresTesting(column);
        const bool hasDates = m_layout.find(ColumnRole::Date) || std::ranges::count(m_isDates, true) > 0;
        if (hasDates)
            return !measures || signs >= 2;
        return signs >= 2 && !measures;
    }

    Text guessDate()
    {
        std::optional<int> unsuitable;
        for (int column = 0; column < std::ssize(m_headers); ++column) {
            if (!m_isDates[column])
                continue;
            if (isFree(column) && !m_headers[column].means("otherDate") && !m_headers[column].means("resolved")) {
                m_layout.columns[column].role = ColumnRole::Date;
                return Text::tr("No column is headed “Created”, so the dates in column %1 were used.").arg(column + 1);
            }
            unsuitable = unsuitable.value_or(column);
        }
        if (!unsuitable)
            throw Refusal(
                Text::tr("The records have no dates. Export them again with the column “Created” or “Opened”."),
                Remedy::Options);
        throw Refusal(
            Text::tr("No column says when each report was created; “%1” is a later date, and would put the failures at "
                     "the wrong time. Export again with the column “Created” or “Opened”.")
                .arg(excerpt(m_start.names[*unsuitable])),
            Remedy::Options);
    }

    const Table& m_raw;
    const TableStart& m_start;
    std::vector<Phrase> m_headers;
    std::vector<bool> m_isDates;
    Layout m_layout;
};

} // namespace

ColumnRole recordRoleOfHeader(std::string_view name)
{
    const Phrase header(name);
    for (const auto& named : namedRoles) {
        if (header.means(named.second))
            return named.first;
    }
    if (name == "#")
        return ColumnRole::Key;
    if (rankAsCreated(header))
        return ColumnRole::Date;
    return header.is("resolved") ? ColumnRole::Resolved : ColumnRole::Other;
}

std::optional<RecordRoles> chooseRecordRoles(const Table& raw, const TableStart& start)
{
    return RoleChooser(raw, start).choose();
}

} // namespace plateau
