#include "core/presentation/tables/editor_columns.h"

#include "core/data/base/number.h"
#include "core/io/layouts/date_parser.h"
#include "core/io/layouts/number_style.h"
#include "core/io/translation.h"
#include "core/workspace/table_edits.h"

#include <QLocale>

namespace plateau {
namespace {

bool holdsNumbers(ColumnRole role)
{
    return role == ColumnRole::Time || role == ColumnRole::Interval || role == ColumnRole::Count
           || role == ColumnRole::CumulativeCount;
}

DateOrder localDateOrder()
{
    const QString format = QLocale().dateFormat(QLocale::ShortFormat);
    if (format.startsWith('y'))
        return DateOrder::YearFirst;
    return format.indexOf('d') < format.indexOf('M') ? DateOrder::DayFirst : DateOrder::MonthFirst;
}

QString localNumber(std::string_view plain)
{
    return parseNumber(plain) ? toQString(plain).replace('.', QLocale().decimalPoint()) : toQString(plain);
}

std::optional<std::string> typedDate(const std::string& text, DateOrder order)
{
    const std::optional<WrittenDate> date = DateParser().parse(text);
    const std::optional<DateTime> stamp = date ? date->resolved(order) : std::nullopt;
    return stamp ? std::optional(toText(*stamp)) : std::nullopt;
}

std::optional<std::string> typedAmount(const std::string& text)
{
    const bool usesComma = QLocale().decimalPoint() == ",";
    const std::optional<std::string> local = toPlainNumber(text, usesComma ? DecimalMark::Comma : DecimalMark::Point);
    return local ? local : toPlainNumber(text, usesComma ? DecimalMark::Point : DecimalMark::Comma);
}

} // namespace

EditorColumns::EditorColumns(const Layout& layout) : m_timeColumn(layout.timeColumn())
{
    const TableKind kind = layout.kind();
    for (int column = 0; column < std::ssize(layout.columns); ++column) {
        const Column& own = layout.columns[column];
        // The further columns of a table of numbers are numbers too; a record's are whatever they are.
        const ColumnRole role = isFurther(own.role) && kind != TableKind::Records ? ColumnRole::Time : own.role;
        if (own.role == ColumnRole::LeftOut)
            m_columns.push_back({tr("Counted"), role, std::nullopt});
        else
            m_columns.push_back(
                {own.name.empty() ? nameOf(own.role, kind, column) : toQString(excerpt(own.name)), role, column});
    }
    if (kind == TableKind::Records) {
        constexpr std::array order{ColumnRole::LeftOut,    ColumnRole::Key,      ColumnRole::Date,
                                   ColumnRole::Level,      ColumnRole::Type,     ColumnRole::Status,
                                   ColumnRole::Resolution, ColumnRole::Severity, ColumnRole::Message,
                                   ColumnRole::Labels,     ColumnRole::Resolved};
        std::ranges::stable_sort(m_columns, {},
                                 [&order](const Shown& each) { return std::ranges::find(order, each.role); });
        return;
    }
    const auto derive = [&](ColumnRole role) { m_columns.push_back({nameOf(role, kind, 0), role, std::nullopt}); };
    if (layout.find(ColumnRole::Interval))
        derive(ColumnRole::Time);
    else if (kind == TableKind::FailureTimes)
        derive(ColumnRole::Interval);
    if (kind == TableKind::Periods)
        derive(layout.find(ColumnRole::Count) ? ColumnRole::CumulativeCount : ColumnRole::Count);
}

int EditorColumns::placeOf(int source) const
{
    return static_cast<int>(std::ranges::find(m_columns, std::optional(source), &Shown::source) - m_columns.begin());
}

QString EditorColumns::text(const Document& document, int row, int column) const
{
    const Shown& own = m_columns[column];
    if (own.source)
        return shown(column, document.dataset.table.cell(row, *own.source));
    if (document.reading.isPending)
        return {};
    if (own.role == ColumnRole::LeftOut)
        return wordsFor(document.reading.dispositions[row]);
    const std::optional<RowValues>& values = document.reading.rows[row];
    return values ? localNumber(tidyNumber(values->in(own.role))) : QString();
}

QString EditorColumns::shown(int column, std::string_view cell) const
{
    return holdsNumbers(m_columns[column].role) ? localNumber(cell) : toQString(cell);
}

QString EditorColumns::meaning(const Document& document, int column) const
{
    const Layout& layout = document.dataset.layout;
    const std::optional<int> own = source(column);
    if (!own)
        return tr("Worked out from the other columns");
    if (layout.kind() != TableKind::Periods)
        return {};
    if (countsTests(layout, *own))
        return tr("A number of tests, in each period or so far");
    if (isIncomplete(document, column))
        return tr("Not used as an activity until every period has a number");
    switch (layout.columns[*own].role) {
    case ColumnRole::Effort:
        return tr("The effort spent in each period");
    case ColumnRole::CumulativeEffort:
        return tr("The effort spent so far");
    case ColumnRole::Fixed:
        return tr("The faults fixed in each period");
    case ColumnRole::CumulativeFixed:
        return tr("The faults fixed so far");
    case ColumnRole::Other:
        return tr("With a number for each period, this is an activity for the covariate models");
    default:
        return {};
    }
}

bool EditorColumns::isIncomplete(const Document& document, int column) const
{
    const Dataset& dataset = document.dataset;
    const std::optional<int> own = source(column);
    if (!own || !takesFurtherColumns(dataset.layout) || dataset.layout.columns[*own].role != ColumnRole::Other
        || countsTests(dataset.layout, *own))
        return false;
    const Series* series = document.reading.series.get();
    if (series && std::ranges::count(series->covariates, dataset.layout.columns[*own].name, &Covariate::name) > 0)
        return false;
    bool beginsWithNumber = false;
    for (int row = 0; row < std::ssize(document.reading.rows); ++row) {
        if (!document.reading.rows[row])
            continue;
        if (!parseNumber(dataset.table.cell(row, *own)))
            return beginsWithNumber;
        beginsWithNumber = true;
    }
    return false;
}

DateOrder EditorColumns::dateOrderOf(const std::vector<Row>& block)
{
    const DateOrder local = localDateOrder();
    const DateOrder other = local == DateOrder::MonthFirst ? DateOrder::DayFirst : DateOrder::MonthFirst;
    DateParser parser;
    bool needsOther = false;
    for (const Row& cells : block) {
        for (const std::string& cell : cells) {
            const std::optional<WrittenDate> date = parser.parse(cell);
            if (date && date->resolved(local) && !date->resolved(other))
                return local;
            needsOther = needsOther || (date && !date->resolved(local) && date->resolved(other));
        }
    }
    // One such date alone may be a slip of the finger, and the dates around it have been read by the locale.
    return needsOther && block.size() > 1 ? other : local;
}

std::string EditorColumns::stored(int column, const std::string& typed, DateOrder order) const
{
    std::string text(trimmed(typed));
    const Shown& own = m_columns[column];
    if (holdsDates(own.role))
        return typedDate(text, order).value_or(text);
    if (!holdsNumbers(own.role))
        return text;
    if (const std::optional<std::string> number = typedAmount(text))
        return *number;
    // A column of times may become one of dates.
    return own.source == m_timeColumn ? typedDate(text, order).value_or(text) : text;
}

QString EditorColumns::wordsFor(Disposition disposition)
{
    switch (disposition) {
    case Disposition::Counted:
        return tr("yes");
    case Disposition::Blank:
        break;
    case Disposition::ByHand:
        return tr("no: by hand");
    case Disposition::PullRequest:
        return tr("no: pull request");
    case Disposition::NotDefect:
        return tr("no: not a defect");
    case Disposition::Enhancement:
        return tr("no: enhancement");
    case Disposition::Rejected:
        return tr("no: rejected");
    case Disposition::BelowError:
        return tr("no: low level");
    case Disposition::Filtered:
        return tr("no: filtered");
    case Disposition::OtherRelease:
        return tr("no: other release");
    case Disposition::Undated:
        return tr("no: undated");
    case Disposition::BeforeStart:
        return tr("no: too early");
    case Disposition::AfterEnd:
        return tr("no: too late");
    case Disposition::Repeat:
        return tr("no: repeat");
    }
    return {};
}

QString EditorColumns::nameOf(ColumnRole role, TableKind kind, int position)
{
    switch (role) {
    case ColumnRole::Time:
        return kind == TableKind::Periods ? tr("Period end") : tr("Failure time");
    case ColumnRole::Interval:
        return kind == TableKind::Periods ? tr("Period length") : tr("Time since last");
    case ColumnRole::Count:
        return tr("Failures");
    case ColumnRole::CumulativeCount:
        return tr("Running total");
    default:
        return holdsDates(role) ? tr("Date") : tr("Column %1").arg(position + 1);
    }
}

} // namespace plateau
