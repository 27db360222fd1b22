#include "core/presentation/report/sheet_parts.h"

#include "core/presentation/wording/wording.h"

namespace plateau {

SheetCell SheetParts::day(std::optional<Day> day)
{
    return day ? SheetCell(DateTime{startOfDay(*day), false}) : SheetCell();
}

SheetCell SheetParts::share(std::optional<double> share)
{
    return share ? SheetCell(Share{*share}) : SheetCell();
}

QStringList SheetParts::rangeHeader(const QString& name)
{
    return {name, tr("90% range, from"), tr("90% range, to")};
}

QStringList SheetParts::timeHeader(const QString& name, const Series* series)
{
    QStringList header{tr("%1 (%2)").arg(name, Wording::units(series ? series->unit : TimeUnit::Unspecified))};
    if (series && series->calendar)
        header += tr("%1 (date)").arg(name);
    return header;
}

void SheetParts::addTime(SheetRow& row, std::optional<double> time, const Series* series)
{
    row.emplace_back(time);
    if (!series || !series->calendar)
        return;
    if (time)
        row.emplace_back(series->calendar->stampAt(*time));
    else
        row.emplace_back();
}

std::vector<OutputSheet> SheetParts::asPrinted(const std::vector<report::Section>& sections)
{
    std::vector<OutputSheet> sheets;
    QString heading;
    for (const report::Section& section : sections) {
        for (const report::Block& block : section) {
            const auto* paragraph = std::get_if<report::Paragraph>(&block);
            if (paragraph && paragraph->style <= report::Style::Subheading)
                heading = paragraph->text;
            const auto* table = std::get_if<report::Table>(&block);
            if (!table)
                continue;
            std::vector<SheetRow> rows;
            for (const report::Table::Row& row : table->rows)
                rows.emplace_back(row.cells.begin(), row.cells.end());
            sheets.push_back(OutputSheet::of(heading, table->header, std::move(rows)));
        }
    }
    return sheets;
}

} // namespace plateau
