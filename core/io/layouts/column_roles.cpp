#include "core/io/layouts/column_roles.h"

#include "core/io/layouts/date_parser.h"
#include "core/io/refusal.h"
#include "core/io/vocabulary.h"

#include <algorithm>

namespace plateau {
namespace {

using Choice = ColumnRoles::Choice;

/// Whether the dates of a table of periods are their first days: by the header, or because they name whole months or
/// weeks.
bool datesAreStarts(const NumberColumn& column)
{
    const Phrase header(column.name);
    if (header.means("periodEnd") || header.means("periodStart"))
        return !header.means("periodEnd");
    DateParser parser;
    return std::ranges::all_of(column.cells, [&parser](const std::string& cell) {
        const std::optional<WrittenDate> date = parser.parse(cell);
        return !date || date->isPeriod || date->secondOfDay || date->fields[date->order ? 2 : 0] == 1;
    });
}

/// Times that go one way nearly throughout are times with a mistake in them, not lengths.
bool looksLikeLengths(const NumberColumn& column)
{
    const double rising = column.shareRising();
    const double falling = column.shareFalling();
    const double steps = column.values.size() - 1.0;
    if (falling == 0)
        return rising < 0.5;
    return falling < 0.9 && falling > 0.15 && falling * steps > 1.5;
}

class NumberRoleChooser {
public:
    NumberRoleChooser(const std::vector<NumberColumn>& columns, const Table& rows) : m_columns(columns), m_rows(rows) {}

    ColumnRoles choose()
    {
        takeGivenRoles();
        chooseIndicator();
        if (!m_roles.time)
            chooseTime();
        if (!m_roles.count)
            chooseCount();
        if (!m_roles.count && !m_roles.indicator)
            refuseEmptyCounts();
        preferDates();
        if (!m_roles.time && !m_roles.count)
            guessFromValues();
        else if (!m_roles.time)
            guessTime();
        else if (!m_roles.count)
            guessCount();
        settleBareTime();
        doubtCounts();
        return m_roles;
    }

private:
    std::optional<int> find(HeaderMeaning meaning) const
    {
        const std::vector<int> all = findAll(meaning);
        return all.empty() ? std::nullopt : std::optional(all.front());
    }

    std::vector<int> findAll(HeaderMeaning meaning) const
    {
        std::vector<int> found;
        for (int i = 0; i < std::ssize(m_columns); ++i) {
            if (m_columns[i].meaning == meaning && m_columns[i].isMostlyNumbers() && !m_columns[i].givenRole)
                found.push_back(i);
        }
        return found;
    }

    const std::string& name(int column) const { return m_columns[column].name; }

    Text label(int column) const
    {
        return name(column).empty() ? Text::tr("column %1").arg(column + 1)
                                    : Text::tr("“%1”").arg(excerpt(name(column)));
    }

    void chooseIndicator()
    {
        const std::optional<int> column = find(HeaderMeaning::Indicator);
        if (column && find(HeaderMeaning::BareTime) && !m_roles.time)
            m_roles.indicator = column;
    }

    void chooseTime()
    {
        // Beside "week", "test hours" that go up and down are effort, whichever column comes first.
        std::vector<int> times = findAll(HeaderMeaning::Time);
        std::ranges::copy(findAll(HeaderMeaning::BareTime), std::back_inserter(times));
        std::stable_partition(times.begin(), times.end(),
                              [this](int column) { return !looksLikeLengths(m_columns[column]); });

        const std::optional<int> gap = find(HeaderMeaning::Gap);
        std::optional<int> time;
        if (!times.empty())
            time = times.front();
        else if (!gap)
            time = find(HeaderMeaning::Effort);
        if (time && gap && m_columns[*time].countsRows() && m_columns[*time].departsFromTotalOf(m_columns[*gap]))
            time.reset(); // It only numbers periods whose lengths are given.
        if (time && gap)
            dropIfItAgrees(*gap, *time, *gap);
        if (time || gap)
            m_roles.time = time ? Choice{*time, ColumnRole::Time} : Choice{*gap, ColumnRole::Interval};
    }

    void chooseCount()
    {
        std::vector<int> counts = findAll(HeaderMeaning::Count);
        std::erase_if(counts, [this](int column) { return numbersTheFailures(column); });
        std::stable_partition(counts.begin(), counts.end(),
                              [this](int column) { return Phrase(name(column)).means("failure"); });
        const std::optional<int> cumulative = find(HeaderMeaning::Cumulative);
        if (counts.empty()) {
            if (cumulative)
                m_roles.count = Choice{*cumulative, ColumnRole::CumulativeCount};
            return;
        }
        m_roles.count = Choice{counts.front(), ColumnRole::Count};
        if (cumulative) {
            m_roles.totalConfirmsCounts = !m_columns[*cumulative].departsFromTotalOf(m_columns[counts.front()]);
            dropIfItAgrees(*cumulative, *cumulative, counts.front());
        }
        if (counts.size() > 1)
            m_roles.warnings.push_back(Text::tr("Both %1 and %2 could count failures. Only the first was read.")
                                           .arg(label(counts[0]))
                                           .arg(label(counts[1])));
    }

    void refuseEmptyCounts() const
    {
        for (int column = 0; column < std::ssize(m_columns); ++column) {
            const NumberColumn& own = m_columns[column];
            const bool isCounting = own.meaning == HeaderMeaning::Count || own.meaning == HeaderMeaning::Cumulative;
            if (isCounting && !own.givenRole && Phrase(own.name).means("failure") && !Phrase(own.name).means("index")
                && std::ranges::all_of(own.cells, isNoValue))
                throw Refusal(
                    Text::tr("The column %1 is empty. Enter the failures of each period there.").arg(label(column)),
                    Remedy::Options);
        }
    }

    bool numbersTheFailures(int column)
    {
        const bool isNumbering =
            m_columns[column].countsRows() && m_roles.time && !m_columns[m_roles.time->column].countsRows();
        if (isNumbering)
            m_roles.redundant.push_back(column);
        return isNumbering;
    }

    void dropIfItAgrees(int spare, int totals, int steps)
    {
        const std::optional<int> row = m_columns[totals].departsFromTotalOf(m_columns[steps]);
        if (!row) {
            m_roles.redundant.push_back(spare);
            return;
        }
        m_roles.warnings.push_back(Text::tr("From row %1, %2 is not the running total of %3. Only %4 was read.")
                                       .arg(m_rows.sourceLine(*row))
                                       .arg(label(totals))
                                       .arg(label(steps))
                                       .arg(label(spare == totals ? steps : totals)));
    }

    void takeGivenRoles()
    {
        for (int column = 0; column < std::ssize(m_columns); ++column) {
            const ColumnRole role = m_columns[column].givenRole.value_or(ColumnRole::Other);
            if (role >= ColumnRole::Time && role <= ColumnRole::PeriodStart)
                m_roles.time = Choice{column, role};
            else if (role == ColumnRole::Count || role == ColumnRole::CumulativeCount)
                m_roles.count = Choice{column, role};
        }
    }

    /// With dates, every answer can be a date; so they win over a column that only numbers the periods.
    void preferDates()
    {
        const auto dated = std::ranges::find_if(
            m_columns, [](const NumberColumn& column) { return column.isDates && !column.givenRole; });
        if (dated == m_columns.end())
            return;
        const NumberColumn* time = m_roles.time ? &m_columns[m_roles.time->column] : nullptr;
        const bool mayYield = !time
                              || (m_roles.count && !time->givenRole && m_roles.time->role == ColumnRole::Time
                                  && dated->cells.size() == time->values.size() && time->isAllWhole());
        if (mayYield && (!time || std::ranges::none_of(dated->cells, &std::string::empty)))
            m_roles.time = Choice{static_cast<int>(dated - m_columns.begin()),
                                  datesAreStarts(*dated) ? ColumnRole::PeriodStart : ColumnRole::Date};
    }

    std::vector<int> unexplained() const
    {
        std::vector<int> columns = findAll(HeaderMeaning::Unknown);
        std::erase_if(columns, [this](int column) { return Phrase(name(column)).means("notFound"); });
        for (const int column : findAll(HeaderMeaning::Index))
            columns.push_back(column);
        std::ranges::sort(columns);
        return columns;
    }

    Choice asCount(int column) const
    {
        const bool grows = m_columns[column].shareFalling() == 0 && m_columns[column].shareRising() > 0.3;
        return {column, grows ? ColumnRole::CumulativeCount : ColumnRole::Count};
    }

    Choice asTime(int column) const
    {
        return {column, looksLikeLengths(m_columns[column]) ? ColumnRole::Interval : ColumnRole::Time};
    }

    void guessTime()
    {
        for (const int column : unexplained()) {
            if (m_columns[column].shareRising() == 1) {
                m_roles.time = Choice{column, ColumnRole::Time};
                tellGuess(*m_roles.time);
                return;
            }
        }
        // Among many measures, a row is more likely a module than a period.
        if (unexplained().size() > 3 && !m_columns[m_roles.count->column].givenRole)
            throw Refusal(Text::tr("No column gives the time. If each row is one period of testing, choose %1 as the "
                                   "column of failures.")
                              .arg(label(m_roles.count->column)),
                          Remedy::Question, "--time-column, --count-column");
        m_roles.warnings.push_back(Text::tr("No column gives the time, so each row was read as one period."));
    }

    void guessCount()
    {
        std::vector<int> columns = unexplained();
        std::erase_if(columns,
                      [this](int column) { return !m_columns[column].isAllWhole() || m_columns[column].countsRows(); });
        const NumberColumn& time = m_columns[m_roles.time->column];
        const bool saysFailureTimes =
            !time.isDates && (time.meaning == HeaderMeaning::Gap || Phrase(time.name).means("failure"));
        if (saysFailureTimes || m_roles.indicator
            || (columns.empty() && !time.countsRows() && !time.isDates
                && m_roles.time->role != ColumnRole::PeriodStart))
            return;
        if (columns.size() != 1)
            throw Refusal(Text::tr("No column is clearly the number of failures. Name it “failures” or “cumulative "
                                   "failures”."),
                          Remedy::Question, "--time-column, --gap-column, --count-column");
        m_roles.count = asCount(columns.front());
        tellGuess(*m_roles.count);
    }

    void guessFromValues()
    {
        const std::vector<int> columns = unexplained();
        if (std::ranges::none_of(m_columns, &NumberColumn::isMostlyNumbers))
            throw Refusal(Text::tr("No column holds a date or a number in most rows. A list of reports needs the date "
                                   "on which each was created."),
                          Remedy::Options);
        if (columns.empty() || columns.size() > 2 || m_columns.size() > columns.size() + 1)
            throw Refusal(Text::tr("No columns of times and failures were found. Head them, for example, “week” and "
                                   "“failures”, or “time between failures”."),
                          Remedy::Question, "--time-column, --gap-column, --count-column");
        if (columns.size() == 2 && m_columns[columns[1]].isAllWhole()) {
            m_roles.time = asTime(columns[0]);
            m_roles.count = asCount(columns[1]);
        } else if (columns.size() == 1 || m_columns[columns[0]].countsRows()) {
            m_roles.time = asTime(columns.back());
        } else {
            m_roles.time = asTime(columns[1]);
            m_roles.count = asCount(columns[0]);
        }
        tellGuess(*m_roles.time);
        if (m_roles.count)
            tellGuess(*m_roles.count);
    }

    void settleBareTime()
    {
        if (!m_roles.time || m_roles.time->role != ColumnRole::Time
            || m_columns[m_roles.time->column].meaning != HeaderMeaning::BareTime
            || m_columns[m_roles.time->column].givenRole)
            return;
        const NumberColumn& time = m_columns[m_roles.time->column];
        if (!m_roles.indicator && !looksLikeLengths(time))
            return;
        m_roles.time->role = ColumnRole::Interval;
        const bool isCertain = m_roles.indicator || time.shareRising() + time.shareFalling() == 0;
        if (!isCertain)
            tellGuess(*m_roles.time);
    }

    void doubtCounts()
    {
        if (!m_roles.count || m_roles.count->role != ColumnRole::Count || find(HeaderMeaning::Cumulative))
            return;
        const int column = m_roles.count->column;
        if (m_columns[column].givenRole || m_columns[column].values.size() < 5)
            return;
        if ((m_columns[column].levelsOff() || m_columns[column].risesLikeTheOthers)
            && !Phrase(name(column)).means("per")) {
            m_roles.count->role = ColumnRole::CumulativeCount;
            tellGuess(*m_roles.count);
        } else if (asCount(column).role == ColumnRole::CumulativeCount) {
            m_roles.warnings.push_back(Text::tr("The counts in %1 never fall. They were read as failures per period; "
                                                "if they are a running total, say so on the Data page.")
                                           .arg(label(column)));
        }
    }

    void tellGuess(const Choice& choice)
    {
        Text guess = Text::tr("Judging by its values, %1 holds the running total of failures.");
        if (choice.role == ColumnRole::Count)
            guess = Text::tr("Judging by its values, %1 holds the failures in each period.");
        else if (choice.role == ColumnRole::Time)
            guess = m_roles.count ? Text::tr("Judging by its values, %1 holds the end of each period.")
                                  : Text::tr("Judging by its values, %1 holds the time of each failure.");
        else if (choice.role == ColumnRole::Interval)
            guess = m_roles.count ? Text::tr("Judging by its values, %1 holds the length of each period.")
                                  : Text::tr("Judging by its values, %1 holds the time between failures.");
        m_roles.warnings.push_back(guess.arg(label(choice.column)));
    }

    const std::vector<NumberColumn>& m_columns;
    const Table& m_rows;
    ColumnRoles m_roles;
};

} // namespace

ColumnRoles chooseRoles(const std::vector<NumberColumn>& columns, const Table& rows)
{
    return NumberRoleChooser(columns, rows).choose();
}

} // namespace plateau
