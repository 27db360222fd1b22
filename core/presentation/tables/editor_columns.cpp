#include "core/presentation/tables/editor_columns.h"

#include "core/data/base/number.h"
#include "core/io/layouts/date_parser.h"
#include "core/io/layouts/number_style.h"
#include "core/io/translation.h"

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

} // namespace

EditorColumns::EditorColumns(const Layout& layout)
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
                                 [&order](const Shown& shown) { return std::ranges::find(order, shown.role); });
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

QString EditorColumns::text(const Document& open, int row, int column) const
{
    const Shown& shown = m_columns[column];
    if (shown.source) {
        const std::string_view cell = open.dataset.table.cell(row, *shown.source);
        return holdsNumbers(shown.role) ? localNumber(cell) : toQString(cell);
    }
    if (open.reading.isPending)
        return {};
    if (shown.role == ColumnRole::LeftOut) {
        const std::array words{tr("yes"),
                               QString(),
                               tr("no: by hand"),
                               tr("no: pull request"),
                               tr("no: not a defect"),
                               tr("no: enhancement"),
                               tr("no: rejected"),
                               tr("no: low level"),
                               tr("no: filtered"),
                               tr("no: undated"),
                               tr("no: too early"),
                               tr("no: too late"),
                               tr("no: repeat")};
        return words.at(static_cast<std::size_t>(open.reading.dispositions[row]));
    }
    const std::optional<RowValues>& values = open.reading.rows[row];
    return values ? localNumber(tidyNumber(values->in(shown.role))) : QString();
}

std::string EditorColumns::stored(int column, const std::string& typed) const
{
    std::string text(trimmed(typed));
    if (holdsDates(m_columns[column].role)) {
        const std::optional<WrittenDate> date = DateParser().parse(text);
        const std::optional<DateTime> stamp = date ? date->resolved(localDateOrder()) : std::nullopt;
        return stamp ? toText(*stamp) : text;
    }
    if (!holdsNumbers(m_columns[column].role))
        return text;
    const bool usesComma = QLocale().decimalPoint() == ",";
    return toPlainNumber(text, usesComma ? DecimalMark::Comma : DecimalMark::Point)
        .value_or(toPlainNumber(text, usesComma ? DecimalMark::Point : DecimalMark::Comma).value_or(text));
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

std::string tidyNumber(double value)
{
    return plainNumber(QString::number(value, 'g', 12).toDouble());
}

} // namespace plateau
