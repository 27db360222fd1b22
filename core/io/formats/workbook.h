#pragma once

#include "core/data/base/progress.h"
#include "core/io/formats/sheet.h"

#include <functional>

/// Readers of spreadsheets. Numbers come out in their plain form and date cells in that of `parseDateTime`;
/// a formula gives its saved value. Each throws a Refusal, and Cancelled.
namespace plateau {

/// A member of a zip file by its name; empty if there is none.
using PartReader = std::function<QByteArray(const QString&)>;

std::vector<Sheet> readXlsx(const PartReader& part, const Progress& progress);
std::vector<Sheet> readOds(const QByteArray& contentXml, const Progress& progress);
/// Reads the sheets from the stream "Workbook" of an xls file.
std::vector<Sheet> readBiff(std::string_view stream, const Progress& progress);

/// Days since 1899-12-30, as spreadsheets count them, in the form of `parseDateTime`. Absent if it is no date.
std::optional<std::string> serialDateText(double days);

/// Writes a number to 15 digits, as a spreadsheet shows it.
std::string cellNumberText(double value);

} // namespace plateau
