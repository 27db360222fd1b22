#include "core/io/layouts/record_roles.h"

#include "core/data/base/number.h"
#include "core/io/layouts/date_column.h"
#include "core/io/layouts/header_meaning.h"
#include "core/io/layouts/record_signs.h"
#include "core/io/layouts/value_roles.h"
#include "core/io/refusal.h"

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

constexpr int rankOfAnyDate = 1000;

bool namesALaterDate(const Phrase& header)
{
    return header.means("otherDate") || header.means("resolved");
}

Rank rankAsCreated(const Phrase& header)
{
    if (namesALaterDate(header))
        return std::nullopt;
    if (const Rank rank = header.rank("created"))
        return rank;
    return header.means("date") ? Rank(rankOfAnyDate + (header.is("date") ? 0 : 1)) : std::nullopt;
}

Rank rankAsResolved(const Phrase& header)
{
    const Rank rank = header.means("planned") ? std::nullopt : header.rank("resolved");
    return rank && header.means("otherDate") && !header.is("resolved") ? Rank(rankOfAnyDate + *rank) : rank;
}

SampledColumn sampledColumn(const Table& raw, const TableStart& start, int index, const std::vector<int>& rows)
{
    SampledColumn column{start.names[index], Phrase(start.names[index]), ColumnSample(raw, index, rows)};
    column.isGiven = start.givenRoles[index].has_value();
    column.role = start.givenRoles[index].value_or(ColumnRole::Other);
    // "Time" and "Bugs found" head numbers that only look like dates once they are large.
    const bool isClockOrCount =
        meaningOfHeader(column.name) != HeaderMeaning::Unknown && !column.header.means("date")
        && column.values.shareOfCells([](std::string_view cell) { return parseNumber(cell) < 1e9; }) > 0.5;
    const bool isCalledADate = rankAsCreated(column.header) || column.header.means("resolved");
    if (holdsDates(raw, index, start.firstRow,
                   isCalledADate && !isClockOrCount ? BareNumbers::AreDates : BareNumbers::AreNoDates))
        column.dates = sampleDates(raw, index, rows);
    return column;
}

class RecordRoleChooser {
public:
    RecordRoleChooser(const Table& raw, const TableStart& start)
        : m_raw(raw),
          m_start(start),
          m_rows(sampledRows(raw, start.firstRow))
    {
        for (int index = 0; index < std::ssize(start.names); ++index)
            m_columns.push_back(sampledColumn(raw, start, index, m_rows));
        m_filledRows = static_cast<int>(std::ranges::count_if(m_rows, [&raw](int row) { return !raw.isBlank(row); }));
    }

    std::optional<RecordRoles> choose()
    {
        for (const ColumnRole role : {ColumnRole::Time, ColumnRole::Interval, ColumnRole::PeriodStart,
                                      ColumnRole::Count, ColumnRole::CumulativeCount}) {
            if (find(role))
                return std::nullopt;
        }
        assign(ColumnRole::Date,
               [](const SampledColumn& each) { return each.isDates() ? rankAsCreated(each.header) : std::nullopt; });
        assign(ColumnRole::Resolved,
               [](const SampledColumn& each) { return each.isDates() ? rankAsResolved(each.header) : std::nullopt; });
        assignLevel();
        for (const auto& named : namedRoles)
            assignByName(named.first, named.second);
        preferTellingType();
        for (const ColumnRole role :
             {ColumnRole::Type, ColumnRole::Status, ColumnRole::Resolution, ColumnRole::Key, ColumnRole::PullRequest})
            assignByValues(role);
        if (m_filledRows == 0)
            throw noRows();
        if (!listsRecords(m_columns, m_raw, m_start.firstRow))
            return std::nullopt;
        if (!find(ColumnRole::Date))
            guessDate();
        guessResolved();
        guessRepeatedKey();
        warnIfNoneIsResolved();
        warnOfUnnamedFixDates();
        for (const SampledColumn& column : m_columns)
            m_roles.columns.push_back({column.name, column.role});
        return m_roles;
    }

private:
    SampledColumn* find(ColumnRole role)
    {
        const auto found = std::ranges::find(m_columns, role, &SampledColumn::role);
        return found == m_columns.end() ? nullptr : &*found;
    }

    Text label(const SampledColumn& column) const
    {
        return column.name.empty() ? Text::tr("column %1").arg(&column - m_columns.data() + 1)
                                   : Text::tr("“%1”").arg(excerpt(column.name));
    }

    bool shows(ColumnRole role, const SampledColumn& column) const
    {
        return !column.isDates() && valuesShowRole(role, column.values, column.header, m_filledRows);
    }

    /// A tie between two dates goes to the earlier, and one between other columns to the first.
    template <typename RankOf>
    SampledColumn* assign(ColumnRole role, RankOf rankOf)
    {
        SampledColumn* best = nullptr;
        Rank bestRank;
        for (SampledColumn& column : m_columns) {
            const Rank rank = column.isFree() ? rankOf(column) : std::nullopt;
            if (rank
                && (!best || rank < bestRank
                    || (rank == bestRank && role == ColumnRole::Date && comesFirst(column.dates, best->dates)))) {
                best = &column;
                bestRank = rank;
            }
        }
        if (!best || find(role))
            return nullptr;
        best->role = role;
        return best;
    }

    /// An error tracker gives each issue a level too, but it has ids and open issues, and little that is only noted.
    bool listsIssuesWithLevels() const
    {
        const auto any = [this](auto passes) { return std::ranges::any_of(m_columns, passes); };
        return any([this](const SampledColumn& each) {
                   return each.header.means("statusColumn") && shows(ColumnRole::Status, each)
                          && each.values.shareMeaning({"open"}) > 0;
               })
               && any([this](const SampledColumn& each) {
                      return each.values.distinct() == m_filledRows
                             && (each.header.means("keyColumn") || shows(ColumnRole::Key, each));
                  })
               && !any([](const SampledColumn& each) {
                      return each.header.means("levelColumn") && each.values.shareMeaning({"lowLevel"}) > 0.5;
                  });
    }

    /// A tracker's severities may be Error and Warning too; unlike a log, it has a status.
    void assignLevel()
    {
        if (listsIssuesWithLevels()) {
            assignByName(ColumnRole::Severity, "severityColumn");
            assignByName(ColumnRole::Severity, "levelColumn");
            return;
        }
        const bool isTracker = std::ranges::any_of(
            m_columns, [this](const SampledColumn& each) { return shows(ColumnRole::Status, each); });
        const SampledColumn* level = assign(ColumnRole::Level, [&](const SampledColumn& each) {
            const bool isNamed = each.header.means("levelColumn");
            return (isNamed || !isTracker) && shows(ColumnRole::Level, each) ? Rank(isNamed ? 0 : 1) : std::nullopt;
        });
        if (level && !level->header.means("levelColumn") && !level->header.means("severityColumn"))
            m_roles.warnings.push_back(
                Text::tr("Judging by its values, %1 holds the level of each entry.").arg(label(*level)));
    }

    void assignByName(ColumnRole role, std::string_view meaning)
    {
        if (role == ColumnRole::Labels) {
            for (SampledColumn& column : m_columns)
                column.role = column.isFree() && column.header.means(meaning) ? role : column.role;
        } else if (role != ColumnRole::Level) {
            assign(role, [&](const SampledColumn& each) {
                if (each.isDates() && role != ColumnRole::Key && role != ColumnRole::Message)
                    return Rank();
                return role == ColumnRole::Key && each.name == "#" ? Rank(0) : each.header.rank(meaning);
            });
        }
    }

    /// A column that is only called the type gives way to one whose values say Bug and Task.
    void preferTellingType()
    {
        SampledColumn* named = find(ColumnRole::Type);
        if (named && !named->isGiven
            && named->values.shareMeaning({"defect", "enhancement", "otherWork", "pullRequestColumn"}) == 0
            && std::ranges::any_of(m_columns, [this](const SampledColumn& each) {
                   return each.isFree() && shows(ColumnRole::Type, each);
               }))
            named->role = ColumnRole::Other;
    }

    void assignByValues(ColumnRole role)
    {
        if (find(role) || (find(ColumnRole::Level) && role != ColumnRole::Status))
            return;
        const SampledColumn* column = assign(role, [&](const SampledColumn& each) {
            return shows(role, each) ? Rank(role == ColumnRole::Key ? -each.values.distinct() : 0) : std::nullopt;
        });
        if (!column)
            return;
        if (role == ColumnRole::Type)
            m_roles.warnings.push_back(
                Text::tr("Judging by its values, %1 holds the type of each record.").arg(label(*column)));
        else if (role == ColumnRole::Status || role == ColumnRole::Resolution)
            m_roles.warnings.push_back(
                Text::tr("Judging by its values, %1 says what became of each record.").arg(label(*column)));
    }

    void guessDate()
    {
        const SampledColumn* guess = assign(ColumnRole::Date, [](const SampledColumn& each) {
            return each.isDates() && !namesALaterDate(each.header) ? Rank(0) : std::nullopt;
        });
        if (!guess) {
            refuseUnreadableDates();
            // Which bugs are open can be told without knowing when they came.
            if (find(ColumnRole::Level)
                || !(find(ColumnRole::Status) || find(ColumnRole::Resolution) || find(ColumnRole::Resolved)))
                throw noCreationDate();
            return;
        }
        m_roles.warnings.push_back(Text::tr("No column is headed “Created”, so the dates in column %1 were used.")
                                       .arg(guess - m_columns.data() + 1));
    }

    void refuseUnreadableDates() const
    {
        for (int column = 0; column < std::ssize(m_columns); ++column) {
            const auto row = std::ranges::find_if(m_rows, [&](int each) { return !m_raw.cell(each, column).empty(); });
            const Phrase& header = m_columns[column].header;
            if (m_columns[column].isFree() && rankAsCreated(header) && row != m_rows.end()
                && (header.is("created") || header.means("date")))
                throw Refusal(Text::tr("Row %1, column “%2”: “%3” is not a date with a day, a month and a year. Write "
                                       "the dates like 2026-03-02.")
                                  .arg(m_raw.sourceLine(*row))
                                  .arg(excerpt(m_columns[column].name))
                                  .arg(excerpt(m_raw.cell(*row, column))),
                              Remedy::Options);
        }
    }

    Refusal noCreationDate() const
    {
        const auto later = std::ranges::find_if(m_columns, &SampledColumn::isDates);
        if (later == m_columns.end())
            return Refusal(
                Text::tr("The records have no dates. Export them again with the column “Created” or “Opened”."),
                Remedy::Options);
        return Refusal(
            Text::tr("No column says when each report was created; “%1” is a later date, and would put the failures at "
                     "the wrong time. Export again with the column “Created” or “Opened”.")
                .arg(excerpt(later->name)),
            Remedy::Options);
    }

    /// Whether a column has a date just where the status is closed, in a sample with open records too.
    bool datesTheClosed(const SampledColumn& column, int status) const
    {
        std::array<int, 2> agreeing{};
        int disagreeing = 0;
        for (std::size_t i = 0; i < m_rows.size(); ++i) {
            const Phrase state(m_raw.cell(m_rows[i], status));
            if (state.means("closed") != state.means("open"))
                ++(state.means("closed") == column.dates[i].has_value() ? agreeing.at(state.means("closed") ? 1 : 0)
                                                                        : disagreeing);
        }
        return std::ranges::min(agreeing) >= 2 && 20 * disagreeing <= agreeing[0] + agreeing[1];
    }

    void guessResolved()
    {
        const SampledColumn* status = find(ColumnRole::Status);
        if (!status || find(ColumnRole::Resolved))
            return;
        const SampledColumn* guess = assign(ColumnRole::Resolved, [&](const SampledColumn& each) {
            const bool isUnnamed = each.isDates() && !each.header.means("otherDate") && !each.header.means("created");
            return isUnnamed && datesTheClosed(each, static_cast<int>(status - m_columns.data())) ? Rank(0)
                                                                                                  : std::nullopt;
        });
        if (guess)
            m_roles.warnings.push_back(
                Text::tr("Judging by its values, %1 holds the date of each fix.").arg(label(*guess)));
    }

    void guessRepeatedKey()
    {
        const bool hasSteps =
            std::ranges::any_of(m_columns, [](const SampledColumn& each) { return each.header.means("stepColumn"); });
        if (find(ColumnRole::Level) || !(hasSteps || find(ColumnRole::Status)))
            return;
        assign(ColumnRole::Key, [hasSteps](const SampledColumn& each) {
            const bool isOfTheRow = !each.isDates() && (hasSteps || !each.header.means("otherThing"));
            return isOfTheRow && valuesShowRepeatedIds(each.values, each.header) ? Rank(-each.values.distinct())
                                                                                 : std::nullopt;
        });
    }

    /// Where there is a status, the reading itself gives this warning.
    void warnIfNoneIsResolved()
    {
        if (find(ColumnRole::Status) || find(ColumnRole::Resolved) || find(ColumnRole::Level))
            return;
        bool isAsked = false;
        for (const SampledColumn& column : m_columns) {
            if (!column.header.is("resolved") && column.role != ColumnRole::Resolution)
                continue;
            if (column.values.shareOfCells(
                    [](std::string_view cell) { return !Phrase(cell).isBlank() && !Phrase(cell).is("open"); })
                > 0)
                return;
            isAsked = true;
        }
        if (isAsked)
            m_roles.warnings.push_back(
                Text::tr("No record is closed. If the export left out closed ones, the early failures are missing."));
    }

    /// Nothing else tells which records are closed. The column may as well hold deadlines, so it is only pointed out.
    void warnOfUnnamedFixDates()
    {
        if (find(ColumnRole::Status) || find(ColumnRole::Resolved) || find(ColumnRole::Resolution)
            || find(ColumnRole::Level))
            return;
        const auto unnamed = std::ranges::find_if(m_columns, [this](const SampledColumn& each) {
            return each.isFree() && each.isDates() && each.values.filled() < m_filledRows
                   && !each.header.means("otherDate") && !each.header.means("created");
        });
        if (unnamed != m_columns.end())
            m_roles.warnings.push_back(Text::tr("Nothing tells which records are closed. If %1 holds the date of each "
                                                "fix, give it that role in the import options.")
                                           .arg(label(*unnamed)));
    }

    const Table& m_raw;
    const TableStart& m_start;
    std::vector<int> m_rows;
    int m_filledRows = 0;
    std::vector<SampledColumn> m_columns;
    RecordRoles m_roles;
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
    return RecordRoleChooser(raw, start).choose();
}

} // namespace plateau
