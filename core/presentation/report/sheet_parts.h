#pragma once

#include "core/data/base/day.h"
#include "core/io/output/output_sheet.h"
#include "core/presentation/report/contents.h"

#include <QCoreApplication>

namespace plateau {

/// What the sheets of a workbook share.
class SheetParts {
    Q_DECLARE_TR_FUNCTIONS(SheetParts)

public:
    static SheetCell day(std::optional<Day> day);
    static SheetCell share(std::optional<double> share);
    /// "Expected", "90% range, from" and "90% range, to", after the name of what is forecast.
    static QStringList rangeHeader(const QString& name);

    /// A time of a series takes a column for its number and, with a calendar, one for its date. `series` may be null.
    static QStringList timeHeader(const QString& name, const Series* series);
    static void addTime(SheetRow& row, std::optional<double> time, const Series* series);
    static void add(SheetRow& row, const SheetRow& more) { row.insert(row.end(), more.begin(), more.end()); }

    /// Each table as it is printed, all in words, under the name of the heading above it.
    static std::vector<OutputSheet> asPrinted(const std::vector<report::Section>& sections);
};

} // namespace plateau
