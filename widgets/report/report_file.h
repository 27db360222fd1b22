#pragma once

#include "core/io/refusal.h"
#include "core/presentation/report/report_options.h"
#include "core/workspace/findings.h"
#include "widgets/report/pages.h"

namespace plateau {

enum class ReportFormat { Pdf, Html, Workbook };

/// Goes by the ending: .html, .xlsx, or anything else for a PDF.
ReportFormat reportFormatOf(const QString& path);

/// The draft from which a report is written, in any format.
struct ReportDraft {
    std::shared_ptr<const Findings> findings;
    ReportOptions options;
    /// A workbook does without.
    std::shared_ptr<const report::Pages> pages;
};

/// Whole or not at all, on any thread. Returns the reason if it cannot; if `progress` stops it, nothing is written.
std::optional<Refusal> writeReportFile(const ReportDraft& draft, ReportFormat format, const QString& path,
                                       const Progress& progress = runToTheEnd);

} // namespace plateau
