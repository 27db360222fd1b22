#pragma once

#include "core/io/output/output_sheet.h"
#include "core/presentation/report/contents.h"

namespace plateau {

/// In the order in which they follow the first page, which is always there. A new one is a file with its sections,
/// an enumerator before Methods, and its case in `infoOf`, without which nothing compiles.
enum class ReportPart {
    Products,
    Changes,
    Backlog,
    Data,
    Comparison,
    Models,
    Backtest,
    Demonstration,
    Release,
    Staffing,
    Methods
};

struct ReportPartInfo {
    /// The name in options and settings. It never changes.
    const char* key;
    Text name;
    /// Whether a project has anything for it to tell.
    bool (&applies)(const ProjectContent&);
    /// Call this only with the findings of a project to which the part applies.
    std::vector<report::Section> (&sections)(const Findings&);
    /// Gives the part's figures as numbers and dates, for the workbook. If it is null, the workbook gets the tables of
    /// the sections, in words.
    std::vector<OutputSheet> (*sheets)(const Findings&) = nullptr;
};

ReportPartInfo infoOf(ReportPart part);
std::set<ReportPart> allReportParts();
/// The keys are in the order of the parts.
QStringList reportPartKeys();

} // namespace plateau
