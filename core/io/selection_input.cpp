#include "core/io/selection_input.h"

#include "core/data/base/number.h"
#include "core/data/table/row_filter.h"
#include "core/io/refusal.h"
#include "core/io/translation.h"
#include "core/io/vocabulary.h"

#include <QRegularExpression>

#include <unordered_map>

namespace plateau {

std::vector<Timestamp> parseHolidays(const QString& text)
{
    static const QRegularExpression separators("[,;\\s]+");
    WorkingDays days;
    for (const QString& part : text.split(separators, Qt::SkipEmptyParts)) {
        const std::optional<DateTime> first = parseDateTime(part.section("..", 0, 0).toStdString());
        const std::optional<DateTime> last = parseDateTime(part.section("..", -1).toStdString());
        if (!first || !last || last->timestamp < first->timestamp
            || last->timestamp - first->timestamp > 366 * secondsPerDay)
            throw Refusal(Text::tr("“%1” is no holiday. Write a day as 2026-05-01, and up to a year of them as "
                                   "2026-12-24..2026-12-31.")
                              .arg(excerpt(part.toStdString())));
        for (Timestamp day = first->timestamp; day <= last->timestamp; day += secondsPerDay)
            days.addHoliday(day);
    }
    return days.holidays;
}

QString holidaysText(const std::vector<Timestamp>& holidays)
{
    QStringList parts;
    for (std::size_t first = 0, last = 0; first < holidays.size(); first = ++last) {
        while (last + 1 < holidays.size() && holidays[last + 1] == holidays[last] + secondsPerDay && last - first < 365)
            ++last;
        parts += toQString(dateText(holidays[first]) + (last > first ? ".." + dateText(holidays[last]) : ""));
    }
    return parts.join(", ");
}

bool canBeClock(const Dataset& dataset, int column)
{
    const Column& own = dataset.layout.columns[column];
    return dataset.layout.kind() == TableKind::Periods && !dataset.layout.rowsSharePeriods && isFurther(own.role)
           && !own.name.empty() && dataset.table.rowCount() > 0 && parseNumber(dataset.table.cell(0, column));
}

EffortClock effortClock(const Dataset& dataset, int column)
{
    const std::string& name = dataset.layout.columns[column].name;
    int rises = 0;
    int falls = 0;
    for (int row = 1; row < dataset.table.rowCount(); ++row) {
        const std::optional<double> value = parseNumber(dataset.table.cell(row, column));
        const std::optional<double> before = parseNumber(dataset.table.cell(row - 1, column));
        rises += before && value > before ? 1 : 0;
        falls += value && value < before ? 1 : 0;
    }
    const Phrase header(name);
    return {name, header.means("cumulative") || (falls == 0 && 2 * rises >= dataset.table.rowCount()), header.unit()};
}

std::vector<FieldValue> valuesOfField(const Dataset& dataset, const std::string& field, std::size_t most)
{
    // Beyond this many it is free text, and counting the rest would only take long.
    constexpr std::size_t mostDifferent = 20'000;
    const std::vector<int> columns = dataset.layout.named(field);
    std::unordered_map<std::string_view, int> counts;
    for (int row = 0; row < dataset.table.rowCount() && counts.size() < mostDifferent; ++row) {
        bool isEmpty = true;
        for (const int column : columns) {
            for (const std::string_view value :
                 valuesIn(dataset.table.cell(row, column), dataset.layout.columns[column].isList())) {
                counts[value] += value.empty() ? 0 : 1;
                isEmpty = isEmpty && value.empty();
            }
        }
        counts[{}] += isEmpty && !dataset.table.isBlank(row) ? 1 : 0;
    }
    std::vector<FieldValue> values;
    for (const auto& entry : counts) {
        if (entry.second > 0)
            values.push_back({std::string(entry.first), entry.second});
    }
    std::ranges::sort(values, [](const FieldValue& a, const FieldValue& b) {
        return std::tie(b.rows, a.value) < std::tie(a.rows, b.value);
    });
    values.resize(std::min(values.size(), most));
    return values;
}

} // namespace plateau
